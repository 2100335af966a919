import type { Buyer } from '../market/economy';
import { pow } from '../numerics/portable';
import { dot } from '../numerics/vectors';

const STEPS = 6000;
const FIRST_STEP = 0.004;
const LAST_STEP = 1e-4;
const NUDGE = 1e-7;
/** A point is kept once it is this far from the last one kept. */
const SPACING = 0.006;

/** w ln u(x) − ⟨p, x⟩, but for a constant. */
export function logRevenue(
  { shape, degree, wealth }: Buyer,
  prices: Float64Array,
  bundle: Float64Array,
): number {
  return wealth * degree * shape.logValue(bundle, 0) - dot(prices, bundle);
}

/**
 * The path of the subgradient dynamics (19), ẋ = (w / u) ∇u − p, kept inside the box. Good j is counted
 * in `units[j]`. Steps have set lengths that shrink, which changes the speed along the path and not the path.
 */
export function climb(
  buyer: Buyer,
  prices: Float64Array,
  start: Float64Array,
  units: Float64Array,
): Float64Array[] {
  const { box } = buyer;
  const inBox = (amount: number, good: number): number =>
    Math.max(Math.min(amount, box[good]), Math.min(NUDGE * units[good], box[good]));
  let bundle: Float64Array = start.map(inBox);
  const path = [bundle];
  for (let step = 0; step < STEPS; step++) {
    const slopes = slopesAt(buyer, prices, bundle, units).map((slope, good) =>
      inBox(bundle[good] + Math.sign(slope) * units[good], good) === bundle[good] ? 0 : slope,
    );
    const steepness = Math.sqrt(dot(slopes, slopes));
    if (!(steepness > 0 && steepness < Infinity)) break;
    const length = FIRST_STEP * pow(LAST_STEP / FIRST_STEP, step / STEPS);
    bundle = bundle.map((amount, good) =>
      inBox(amount + (length * units[good] * slopes[good]) / steepness, good),
    );
    const last = path[path.length - 1];
    if (bundle.some((amount, good) => Math.abs(amount - last[good]) > SPACING * units[good]))
      path.push(bundle);
  }
  return [...path, bundle];
}

/** Central differences, which at a kink give a slope between the two sides: a subgradient. */
function slopesAt(
  buyer: Buyer,
  prices: Float64Array,
  bundle: Float64Array,
  units: Float64Array,
): Float64Array {
  const trial = bundle.slice();
  return bundle.map((amount, good) => {
    const reach = (NUDGE * units[good]) / 2;
    const [low, high] = [Math.max(0, amount - reach), Math.min(buyer.box[good], amount + reach)];
    const [below, above] = [low, high].map((end) => {
      trial[good] = end;
      return logRevenue(buyer, prices, trial);
    });
    trial[good] = amount;
    return high > low ? ((above - below) * units[good]) / (high - low) : 0;
  });
}
