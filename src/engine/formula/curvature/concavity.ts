import { cornersOf, MOST_GOODS_FOR_ALL_CORNERS } from './corners';
import { evaluate } from '../evaluate';
import { asPower, childrenOf, goodsIn, keyOf, perNode, sumOf, type Expression } from '../expression';
import { isConcaveQuadratic } from './quadratic';
import { combineRanges, type Range } from './ranges';

/**
 * What is proved about an expression f on the box. For f ≥ 0, call f r-concave when f^r / r is
 * concave (ln f, for r = 0), and r-convex likewise. `concaveTo` is the largest such r that is proved and
 * `convexFrom` the smallest; 1 is the ordinary meaning, and the only one claimed where f can be negative.
 * The exponents carry the textbook forms: x^k is 1/k-concave, and a product's reciprocals add.
 */
export interface Curvature extends Range {
  concaveTo: number;
  convexFrom: number;
}

type Exponents = Pick<Curvature, 'concaveTo' | 'convexFrom'>;

/** Lets exponents such as 0.1 + 0.2 + 0.7 sum to 1 in floating point. */
const ROUNDING = 1e-12;
const UNKNOWN: Exponents = { concaveTo: -Infinity, convexFrom: Infinity };

export const isConcave = ({ concaveTo }: Exponents): boolean => concaveTo >= 1 - ROUNDING;
const isConvex = ({ convexFrom }: Exponents): boolean => convexFrom <= 1 + ROUNDING;
const ordinary = (concave: boolean, convex: boolean): Exponents => ({
  concaveTo: concave ? 1 : -Infinity,
  convexFrom: convex ? 1 : Infinity,
});
const better = (a: Exponents, b: Exponents): Exponents => ({
  concaveTo: Math.max(a.concaveTo, b.concaveTo),
  convexFrom: Math.min(a.convexFrom, b.convexFrom),
});

export function curvatureOn(root: Expression, box: Float64Array): Curvature {
  const curvatureOf = perNode((node): Curvature => {
    const parts = childrenOf(node).map(curvatureOf);
    const bounds = combineRanges(node, box, parts);
    let proved = byRules(node, parts, curvatureOf);
    if (!isConcave(proved) && isConcaveQuadratic(node)) proved = better(proved, ordinary(true, false));
    // A concave function is least at a corner, which is sharper than interval arithmetic.
    if (bounds.low < 0 && isConcave(proved) && goodsIn(node).length <= MOST_GOODS_FOR_ALL_CORNERS) {
      const least = Math.min(...cornersOf(goodsIn(node), box).map((corner) => evaluate(node, corner)));
      if (least > bounds.low) return { ...proved, low: least, high: bounds.high };
    }
    return { ...proved, ...bounds };
  });
  return curvatureOf(root);
}

function byRules(
  node: Expression,
  parts: Curvature[],
  curvatureOf: (node: Expression) => Curvature,
): Exponents {
  const allNonNegative = parts.every((part) => part.low >= 0);
  const [first] = parts;
  switch (node.kind) {
    case 'constant':
      return { concaveTo: Infinity, convexFrom: -Infinity };
    case 'good':
      return ordinary(true, true);
    case 'sum':
      return sumRule(node, parts);
    case 'product':
      if (!allNonNegative) return UNKNOWN;
      return better(
        {
          concaveTo: productExponent(parts.map((part) => part.concaveTo)),
          convexFrom: -productExponent(parts.map((part) => -part.convexFrom)),
        },
        ordinary(isSaturating(node.factors, curvatureOf) || isHarmonic(node.factors, curvatureOf), false),
      );
    case 'power': {
      const { exponent } = node;
      if (!allNonNegative)
        return ordinary(false, exponent > 0 && exponent % 2 === 0 && isConcave(first) && isConvex(first));
      const [lower, upper] =
        exponent > 0 ? [first.concaveTo, first.convexFrom] : [first.convexFrom, first.concaveTo];
      return { concaveTo: lower / exponent, convexFrom: upper / exponent };
    }
    case 'ln':
      return allNonNegative ? ordinary(first.concaveTo >= 0, first.convexFrom <= 0) : UNKNOWN;
    case 'exp':
      return { concaveTo: isConcave(first) ? 0 : -Infinity, convexFrom: isConvex(first) ? 0 : Infinity };
    case 'min':
      if (!allNonNegative) return ordinary(parts.every(isConcave), false);
      return { concaveTo: Math.min(...parts.map((part) => part.concaveTo)), convexFrom: Infinity };
  }
}

function sumRule({ constant, terms }: Extract<Expression, { kind: 'sum' }>, parts: Curvature[]): Exponents {
  const adds = terms.map((term) => term.coefficient > 0);
  const plain = ordinary(
    parts.every((part, k) => (adds[k] ? isConcave(part) : isConvex(part))),
    parts.every((part, k) => (adds[k] ? isConvex(part) : isConcave(part))),
  );
  if (constant < 0 || !parts.every((part, k) => adds[k] && part.low >= 0)) return plain;
  if (constant === 0 && parts.length === 1)
    return { concaveTo: parts[0].concaveTo, convexFrom: parts[0].convexFrom };
  // Minkowski's inequality: sums keep r-concavity for r ≥ 1 and r-convexity for r ≤ 1. This proves CES.
  return {
    concaveTo: isConcave(plain) ? Math.min(...parts.map((part) => part.concaveTo)) : -Infinity,
    convexFrom: isConvex(plain) ? Math.max(...parts.map((part) => part.convexFrom)) : Infinity,
  };
}

/** Hölder's inequality: a product of r_k-concave factors is r-concave for 1/r = Σ 1/r_k. */
function productExponent(exponents: number[]): number {
  const negatives = exponents.filter((exponent) => exponent < 0);
  if (negatives.length === 0)
    return 1 / exponents.reduce((total, exponent) => total + 1 / Math.abs(exponent), 0);
  // One factor may be below 0, if the others leave the sum negative.
  const reciprocal = exponents.reduce((total, exponent) => total + 1 / (exponent + 0), 0);
  return negatives.length === 1 && reciprocal < 0 ? 1 / reciprocal : -Infinity;
}

/** f / (c + k f) with c, k > 0 is a concave, increasing function of a concave f. */
function isSaturating(factors: Expression[], curvatureOf: (node: Expression) => Curvature): boolean {
  const below = factors.map(asPower).find(({ exponent }) => exponent === -1)?.base;
  const above = factors.find((factor) => asPower(factor).exponent !== -1);
  if (factors.length !== 2 || !above || below?.kind !== 'sum' || !isConcave(curvatureOf(above))) return false;
  const lead = above.kind === 'sum' ? above.terms[0] : { coefficient: 1, of: above };
  const multiple =
    (below.terms.find((term) => keyOf(term.of) === keyOf(lead.of))?.coefficient ?? 0) / lead.coefficient;
  const rest = sumOf([
    { coefficient: 1, of: below },
    { coefficient: -multiple, of: above },
  ]);
  return multiple > 0 && rest.kind === 'constant' && rest.value > 0;
}

/** f g / (a f + b g) with a, b > 0 is 1 / (a/g + b/f), a CES function of concave f and g. */
function isHarmonic(factors: Expression[], curvatureOf: (node: Expression) => Curvature): boolean {
  const below = factors.map(asPower).find(({ exponent }) => exponent === -1)?.base;
  const above = factors.filter((factor) => asPower(factor).exponent !== -1);
  if (factors.length !== 3 || above.length !== 2 || below?.kind !== 'sum') return false;
  const keys = (nodes: Expression[]): string => nodes.map(keyOf).sort().join();
  return (
    below.constant === 0 &&
    below.terms.every((term) => term.coefficient > 0) &&
    keys(childrenOf(below)) === keys(above) &&
    above.every((factor) => isConcave(curvatureOf(factor)))
  );
}
