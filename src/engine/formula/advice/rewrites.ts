import type { Fix } from '../../market/problem';
import { pow } from '../../numerics/portable';
import { curvatureOn } from '../curvature/concavity';
import { valueOnBox } from '../evaluate';
import {
  asTerm,
  childrenOf,
  keyOf,
  powerOf,
  productOf,
  sumOf,
  withChildren,
  type Expression,
} from '../expression';
import { judgeFormula } from '../judge';
import { printExpression } from '../text/print';
import { rangesOn } from '../curvature/ranges';
import { compareRankings } from './compare';

/** Fisher's consumer needs only the ranking of bundles. Gale's weighs ln u against money, so the numbers count too. */
function sameAs(rewritten: Expression, box: Float64Array): string {
  const valueAt = (scale: number, tilt: number): number =>
    valueOnBox(
      rewritten,
      box,
      box.map((cap, good) => (scale * cap) / (1 + tilt * good)),
    );
  const hasDegreeOne = [0, 3].every((tilt) =>
    [0.01, 0.4].every((scale) => Math.abs(valueAt(scale, tilt) / (scale * valueAt(1, tilt)) - 1) < 1e-3),
  );
  return hasDegreeOne
    ? 'the same preferences. Gale’s answer depends on the formula, and with this one the consumer chooses as Fisher’s does'
    : 'the same preferences, but it changes Gale’s answer. Only Fisher’s stays the same';
}

/** A formula to offer in place of a refused one, and whether it is meant to rank bundles the same. */
export interface Rewrite {
  value: string;
  same: boolean;
}

/** Best first. */
export function rewritesOf(root: Expression, box: Float64Array): Rewrite[] {
  const { low, concaveTo } = curvatureOn(root, box);
  const equivalents = [
    concaveRoot(withoutLogarithms(root), box),
    low >= 0 && concaveTo > 0 ? concaveRoot(root, box) : null,
    ...increasingCores(root, box).map((core) => concaveRoot(core, box)),
    Number.isFinite(low) && low < 0 ? sumOf([{ coefficient: 1, of: root }], roundedUp(-low)) : null,
  ];
  return [
    ...equivalents.flatMap((same) => (same ? { value: printExpression(same), same: true } : [])),
    { value: printExpression(shiftLogarithms(root, box)), same: false },
  ];
}

/** The rewrite as an offer, if its text is proved concave and the numbers bear out its claim. */
export function checked(
  { value, same }: Rewrite,
  root: Expression,
  box: Float64Array,
  goods: readonly string[],
): Fix | null {
  const verdict = judgeFormula(value, box, goods);
  if (verdict.status !== 'proved') return null;
  const likeness = compareRankings(root, verdict.expression, box);
  if (likeness === 'same') return { value, note: sameAs(verdict.expression, box) };
  return !same && likeness === 'similar' ? { value, note: 'similar preferences, though not the same' } : null;
}

function roundedUp(value: number): number {
  const unit = pow(10, Number(value.toExponential().split('e')[1]) - 1);
  return Math.ceil(value / unit - 1e-9) * unit;
}

/** Any positive power of a non-negative utility ranks bundles the same way. */
function concaveRoot(node: Expression | null, box: Float64Array): Expression | null {
  if (!node) return null;
  const { coefficient, of } = asTerm(node);
  const { low, concaveTo } = curvatureOn(of, box);
  return coefficient > 0 && low >= 0 && concaveTo > 0 && concaveTo < Infinity ? powerOf(of, concaveTo) : null;
}

/** Σ c ln f becomes Π f^c. */
function withoutLogarithms(node: Expression): Expression | null {
  const terms = node.kind === 'sum' ? node.terms : [{ coefficient: 1, of: node }];
  const factors = terms.flatMap(({ coefficient, of }) =>
    of.kind === 'ln' ? powerOf(of.input, coefficient) : [],
  );
  return factors.length === terms.length ? productOf(factors) : null;
}

/** What is left as outer increasing functions are peeled off, one after another. */
function increasingCores(node: Expression, box: Float64Array): Expression[] {
  const core = factored(node) ?? increasingCore(node, box);
  return core ? [core, ...increasingCores(core, box)] : [];
}

/** a f g + b f + c g is a (f + c/a)(g + b/a), but for a constant. */
function factored(node: Expression): Expression | null {
  const terms = node.kind === 'sum' ? node.terms : [];
  const cross = terms.find(({ of }) => of.kind === 'product' && of.factors.length === 2);
  if (!cross || cross.coefficient < 0) return null;
  const factors = childrenOf(cross.of);
  const own = factors.map((factor) => terms.find(({ of }) => keyOf(of) === keyOf(factor)));
  if (!terms.every((term) => term === cross || own.includes(term))) return null;
  return productOf(
    factors.map((of, k) =>
      sumOf([{ coefficient: 1, of }], (own[1 - k]?.coefficient ?? 0) / cross.coefficient),
    ),
  );
}

/** Peels off a shift, a multiple, exp, ln, or the −1/f of a CES written as a negative sum. */
function increasingCore(node: Expression, box: Float64Array): Expression | null {
  if (node.kind === 'exp' || node.kind === 'ln') return node.input;
  if (node.kind !== 'sum') return null;
  const unshifted = sumOf(node.terms);
  if (node.terms.every((term) => term.coefficient > 0)) {
    if (node.terms.length === 1) return node.terms[0].of;
    return node.constant === 0 ? null : unshifted;
  }
  const allNegative = node.terms.every((term) => term.coefficient < 0);
  const opposite = sumOf([{ coefficient: -1, of: unshifted }]);
  // 1/f reverses the order only where f keeps one sign.
  return allNegative && rangesOn(box)(opposite).low >= 0 ? powerOf(opposite, -1) : null;
}

/** ln f becomes ln(1 + f) wherever f can be below 1. */
function shiftLogarithms(node: Expression, box: Float64Array): Expression {
  const children = childrenOf(node).map((child) => shiftLogarithms(child, box));
  const needsShift = node.kind === 'ln' && rangesOn(box)(node.input).low < 1;
  return withChildren(node, needsShift ? [sumOf([{ coefficient: 1, of: children[0] }], 1)] : children);
}
