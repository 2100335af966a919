import { goodsIn, type Expression } from './expression';

/** The plain value, which is NaN outside the formula's domain. */
export function evaluate(node: Expression, bundles: ArrayLike<number>, at = 0): number {
  switch (node.kind) {
    case 'constant':
      return node.value;
    case 'good':
      return bundles[at + node.good];
    case 'sum': {
      let total = node.constant;
      for (const term of node.terms) total += term.coefficient * evaluate(term.of, bundles, at);
      return total;
    }
    case 'product': {
      let total = 1;
      for (const factor of node.factors) total *= evaluate(factor, bundles, at);
      return total;
    }
    case 'power':
      return raise(evaluate(node.base, bundles, at), node.exponent);
    case 'ln':
      return Math.log(evaluate(node.input, bundles, at));
    case 'exp':
      return Math.exp(evaluate(node.input, bundles, at));
    case 'min': {
      let least = Infinity;
      for (const input of node.inputs) least = Math.min(least, evaluate(input, bundles, at));
      return least;
    }
  }
}

export function raise(base: number, exponent: number): number {
  return exponent === 0.5 ? Math.sqrt(base) : base ** exponent;
}

const JUST_ABOVE_ZERO = 1e-60;

/** The value on the box, reading 0/0 and 0 × ∞ at its edge as the limit from inside. */
export function valueOnBox(node: Expression, box: Float64Array, bundles: ArrayLike<number>, at = 0): number {
  const value = evaluate(node, bundles, at);
  if (!Number.isNaN(value)) return value;
  const inside = new Float64Array(box.length);
  for (const good of goodsIn(node)) inside[good] = Math.max(bundles[at + good], JUST_ABOVE_ZERO * box[good]);
  return evaluate(node, inside);
}
