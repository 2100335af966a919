import type { Problem } from '../market/problem';
import { quoted } from '../numerics/text';
import { range } from '../numerics/vectors';

/** The goods with a positive weight. */
export function wantedGoods(weights: readonly number[]): number[] {
  return range(weights.length).filter((good) => weights[good] > 0);
}

/** The wanted goods that the consumer's caps allow. */
export function usableGoods(weights: readonly number[], box: Float64Array): Int32Array {
  return Int32Array.from(wantedGoods(weights).filter((good) => box[good] > 0));
}

/** The problems of a utility that is positive only with `any` or with `all` of its wanted goods. */
export function wantProblems(
  needs: 'any' | 'all',
  weights: readonly number[],
  box: Float64Array,
  goods: readonly string[],
): Problem[] {
  const wanted = wantedGoods(weights);
  if (wanted.length === 0) {
    const message = 'This consumer wants nothing. Give at least one good a weight above 0.';
    return [{ path: ['utility', 'weights'], message }];
  }
  const barred = wanted.filter((good) => box[good] === 0);
  if (barred.length < (needs === 'any' ? wanted.length : 1)) return [];
  return [capProblem(barred[0], goods)];
}

export function capProblem(good: number, goods: readonly string[]): Problem {
  const message = `A cap of 0 on ${quoted(goods[good])} leaves this consumer with no utility at all. Raise or clear it.`;
  return { path: ['caps', good], message };
}

const MOST_TERMS = 12;

/** Typesets a term for each wanted good, leaving out the middle of a long list. */
export function texTerms(weights: readonly number[], joint: string, term: (good: number) => string): string {
  const wanted = wantedGoods(weights);
  if (wanted.length <= MOST_TERMS) return wanted.map(term).join(joint);
  return [...wanted.slice(0, 3).map(term), '\\dots', term(wanted[wanted.length - 1])].join(joint);
}
