import { pow, square } from '../../numerics/portable';
import { seededRandom } from '../../numerics/random';
import { evaluate } from '../evaluate';
import { goodsIn, type Expression } from '../expression';

/** Two bundles whose midpoint is worth less than their average, which no concave function allows. */
export interface Counterexample {
  first: Float64Array;
  second: Float64Array;
  midpointValue: number;
  averageValue: number;
}

const RANDOM_CHORDS = 3000;
const REFINEMENTS = 1000;
/** A shortfall below this share of the values could be rounding. */
const NOISE = 1e-9;

/** Tries round bundles first, which read best in a message, and then seeded chords at every scale. */
export function findCounterexample(root: Expression, box: Float64Array): Counterexample | null {
  const goods = goodsIn(root);
  const random = seededRandom(7);
  // Bundles where the formula reads 0/0 are passed over: nobody could check a message that used one.
  const valueAt = (bundle: Float64Array): number => evaluate(root, bundle);
  const bundleOf = (amount: (good: number) => number): Float64Array => {
    const bundle = new Float64Array(box.length);
    for (const good of goods) bundle[good] = Math.min(Math.max(amount(good), 0), box[good]);
    return bundle;
  };
  // Sums such as 1 − exp(−x) lose their digits near 0, so noise is measured against a typical value too.
  const typical = 1e-5 * Math.abs(valueAt(bundleOf((good) => box[good] / 2))) || 0;

  let nearest = { first: box, second: box, sag: -Infinity };
  const test = (first: Float64Array, second: Float64Array): Counterexample | null => {
    const [a, b] = [valueAt(first), valueAt(second)];
    const midpointValue = valueAt(bundleOf((good) => (first[good] + second[good]) / 2));
    const averageValue = (a + b) / 2;
    const shortfall = averageValue - midpointValue;
    if (!Number.isFinite(shortfall)) return null;
    const size = Math.abs(a) + Math.abs(b) + typical;
    if (shortfall > NOISE * size) return { first, second, midpointValue, averageValue };
    const length = goods.reduce((total, good) => total + square((first[good] - second[good]) / box[good]), 0);
    const sag = shortfall / length;
    if (length > 1e-4 && sag > nearest.sag) nearest = { first, second, sag };
    return null;
  };

  function* chords(): Generator<[Float64Array, Float64Array]> {
    for (const size of [2, Infinity]) {
      const along = (only: number): Float64Array => bundleOf((good) => (good === only ? size : 0));
      yield [bundleOf(() => 0), bundleOf(() => size)];
      for (const [k, good] of goods.entries()) {
        yield [bundleOf(() => 0), along(good)];
        if (k > 0) yield [along(goods[k - 1]), along(good)];
      }
    }
    const short = (amount: number): number => Number(amount.toPrecision(3));
    for (let chord = 0; chord < RANDOM_CHORDS; chord++) {
      const spread = chord % 3 === 0 ? 6 : 0;
      const anywhere = (good: number): number => short(box[good] * random() * pow(10, -spread * random()));
      const first = bundleOf(anywhere);
      const [moved, stretch] = [goods[Math.floor(random() * goods.length)], 0.5 + random()];
      const seconds = [
        anywhere,
        (good: number) => (good === moved ? anywhere(good) : first[good]),
        (good: number) => short(first[good] * stretch),
        (good: number) => short(first[good] * (0.7 + 0.6 * random())),
      ];
      yield [first, bundleOf(seconds[chord % seconds.length])];
    }
    // The flattest chord so far may lie beside a narrow cone of directions that bend the wrong way.
    for (let step = 0; step < REFINEMENTS; step++) {
      const reach = pow(10, -0.5 - 2.5 * random());
      const jiggle = (bundle: Float64Array): Float64Array =>
        bundleOf((good) => Number((bundle[good] + box[good] * reach * (random() - 0.5)).toPrecision(5)));
      yield [jiggle(nearest.first), jiggle(nearest.second)];
    }
  }

  for (const [first, second] of chords()) {
    const found = test(first, second);
    if (found) return found;
  }
  return null;
}
