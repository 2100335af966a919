import { asPower, goodsIn, type Expression } from './expression';

const LAST_FULL_DIGITS = 1e-290;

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
    case 'power': {
      const base = evaluate(node.base, bundles, at);
      const isLost =
        node.base.kind === 'sum' && (base === Infinity || (base >= 0 && base < LAST_FULL_DIGITS));
      const log = isLost ? logOfSum(node.base, bundles, at) : NaN;
      return Number.isNaN(log) ? raise(base, node.exponent) : Math.exp(node.exponent * log);
    }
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

/** ln of a sum of powers that is itself out of range, as in a CES with ρ = −50. NaN unless all is positive. */
function logOfSum(node: Expression, bundles: ArrayLike<number>, at: number): number {
  if (node.kind !== 'sum') return NaN;
  const logs = node.terms.map(({ coefficient, of }) => {
    const { base, exponent } = asPower(of);
    return Math.log(coefficient) + exponent * Math.log(evaluate(base, bundles, at));
  });
  logs.push(Math.log(node.constant));
  const top = Math.max(...logs);
  return top + Math.log(logs.reduce((total, log) => total + Math.exp(log - top), 0));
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
