import { seededRandom } from '../../numerics/random';
import { range } from '../../numerics/vectors';
import { evaluate } from '../evaluate';
import { keyOf, type Expression } from '../expression';

/** Seeded bundles inside the box, half of them lopsided or near its empty corner. */
function bundlesIn(box: Float64Array, count: number): Float64Array[] {
  const random = seededRandom(11);
  return range(count).map((k) => box.map((cap) => cap * random() * (k % 2 === 0 ? random() * random() : 1)));
}

/** 1, −1, or 0 if the two differ by less than this share or cannot be compared. */
function order(a: number, b: number, noise: number): number {
  return Math.abs(a - b) > noise * (Math.abs(a) + Math.abs(b)) ? Math.sign(a - b) : 0;
}

export function haveSameValues(first: Expression, second: Expression, box: Float64Array): boolean {
  return bundlesIn(box, 24).every((bundle) => {
    const [a, b] = [evaluate(first, bundle), evaluate(second, bundle)];
    return Object.is(a, b) || (Number.isFinite(a - b) && order(a, b, 1e-10) === 0);
  });
}

/** Whether two utilities rank bundles the same, or at least most pairs of them. */
export function compareRankings(
  first: Expression,
  second: Expression,
  box: Float64Array,
): 'same' | 'similar' | 'different' {
  // 1 − exp(−x) rounds to 1 while it still rises, so its ties say nothing.
  const tiesCount = !(keyOf(first) + keyOf(second)).includes('exp');
  const valuesAt = (bundle: Float64Array): number[] => [evaluate(first, bundle), evaluate(second, bundle)];
  const disagree = (a: number[], b: number[], withTies: boolean): boolean =>
    order(a[0], b[0], 1e-11) * order(a[1], b[1], 1e-11) < 0 ||
    (withTies && [0, 1].some((k) => a[k] === b[k] && order(a[1 - k], b[1 - k], 1e-3) !== 0));
  const bundles = bundlesIn(box, 60).filter((bundle) => Number.isFinite(evaluate(first, bundle)));
  if (bundles.length < 10) return 'different';
  const values = bundles.map(valuesAt);
  const pairs = values.flatMap((a, k) => values.slice(0, k).map((b) => disagree(a, b, tiesCount)));
  const swapped = pairs.filter(Boolean).length;
  if (swapped > 0) return swapped < pairs.length / 3 ? 'similar' : 'different';

  // Slightly wrong shares show only between bundles that are almost as good as each other, so these are sought.
  for (let k = 3; k <= bundles.length; k++) {
    const three = bundles.slice(k - 3, k).sort((a, b) => evaluate(first, a) - evaluate(first, b));
    let [worse, , better] = three;
    const level = valuesAt(three[1]);
    for (let step = 0; step < 20; step++) {
      const between = worse.map((amount, good) => (amount + better[good]) / 2);
      const found = valuesAt(between);
      if (disagree(found, level, false)) return 'similar';
      if (found[0] < level[0]) worse = between;
      else better = between;
    }
  }
  return 'same';
}
