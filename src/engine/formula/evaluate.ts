import { exp, ln, pow } from '../numerics/portable';
import { asPower, goodsIn, type Expression, type Term } from './expression';

/** From this exponent down, x^ρ leaves the range of numbers for amounts that a solver may visit. */
export const STEEP = -5;
const isSteep = ({ of }: Term): boolean => of.kind === 'power' && of.exponent <= STEEP;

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
      return node.base.kind === 'sum' && node.base.terms.some(isSteep)
        ? powerOfSteepSum(node.base, node.exponent, bundles, at)
        : raise(evaluate(node.base, bundles, at), node.exponent);
    case 'ln':
      return ln(evaluate(node.input, bundles, at));
    case 'exp':
      return exp(evaluate(node.input, bundles, at));
    case 'min': {
      let least = Infinity;
      for (const input of node.inputs) least = Math.min(least, evaluate(input, bundles, at));
      return least;
    }
  }
}

/** A sum such as x1^−50 + x2^−50 can be out of range while its power is not. It is then taken in logarithms. */
function powerOfSteepSum(
  { constant, terms }: Extract<Expression, { kind: 'sum' }>,
  exponent: number,
  bundles: ArrayLike<number>,
  at: number,
): number {
  let total = constant;
  const logs = terms.map(({ coefficient, of }) => {
    const power = asPower(of);
    const base = evaluate(power.base, bundles, at);
    total += coefficient * raise(base, power.exponent);
    return ln(coefficient) + power.exponent * ln(base);
  });
  const top = Math.max(ln(constant), ...logs);
  if (!Number.isFinite(top) || Math.abs(top) < 100) return raise(total, exponent);
  const relative = [ln(constant), ...logs].reduce((sum, log) => sum + exp(log - top), 0);
  return exp(exponent * (top + ln(relative)));
}

export function raise(base: number, exponent: number): number {
  return exponent === 0.5 ? Math.sqrt(base) : pow(base, exponent);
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
