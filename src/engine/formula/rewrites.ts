import type { Fix } from '../market/problem';
import { curvatureOn } from './concavity';
import { asTerm, childrenOf, powerOf, productOf, sumOf, withChildren, type Expression } from './expression';
import { printExpression } from './print';
import { rangesOn } from './ranges';

const SAME = 'the same preferences';

/** Formulas to offer in place of a refused one, best first. The caller offers one only if it is accepted. */
export function rewritesOf(root: Expression, box: Float64Array): Fix[] {
  const { low, concaveTo } = curvatureOn(root, box);
  const candidates: [Expression | null, string][] = [
    [concaveRoot(withoutLogarithms(root), box), SAME],
    [low >= 0 && concaveTo > 0 ? concaveRoot(root, box) : null, SAME],
    [concaveRoot(increasingCore(root), box), SAME],
    [Number.isFinite(low) && low < 0 ? sumOf([{ coefficient: 1, of: root }], roundedUp(-low)) : null, SAME],
    [shiftLogarithms(root, box), 'similar preferences, though not the same'],
  ];
  return candidates.flatMap(([candidate, note]) =>
    candidate ? { value: printExpression(candidate), note } : [],
  );
}

function roundedUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value) - 1);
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

/** Peels off an outer increasing function: a shift, exp, or the −1/f of a CES written as a negative sum. */
function increasingCore(node: Expression): Expression | null {
  if (node.kind === 'exp') return node.input;
  if (node.kind !== 'sum') return null;
  const unshifted = sumOf(node.terms);
  if (node.terms.every((term) => term.coefficient > 0)) return unshifted;
  const allNegative = node.terms.every((term) => term.coefficient < 0);
  return allNegative ? powerOf(sumOf([{ coefficient: -1, of: unshifted }]), -1) : null;
}

/** ln f becomes ln(1 + f) wherever f can be below 1. */
function shiftLogarithms(node: Expression, box: Float64Array): Expression {
  const children = childrenOf(node).map((child) => shiftLogarithms(child, box));
  const needsShift = node.kind === 'ln' && rangesOn(box)(node.input).low < 1;
  return withChildren(node, needsShift ? [sumOf([{ coefficient: 1, of: children[0] }], 1)] : children);
}
