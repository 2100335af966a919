import { GaleProgram, requiredGap } from '../equilibrium/galeProgram';
import type { Economy } from '../market/economy';
import { exp } from '../numerics/portable';
import type { Point } from './field';
import { indifferenceMap, type IndifferenceMap } from './indifference';

/** The two consumers' bundles, each measured from their own corner. */
export type Split = [Point, Point];

export interface EdgeworthBox {
  maps: IndifferenceMap[];
  /** Efficient splits, from the best for the second consumer to the best for the first. */
  contractCurve: Split[];
}

/** The log of the ratio of the two weights runs this far each way. */
const WIDEST_TILT = 9;
const FINEST_TILT = 0.004;
/** Neighbouring points of the curve are at most this share of the box apart. */
const LONGEST_STEP = 0.025;

function splitOf({ buyers }: Economy, allocation: Float64Array): Split {
  const [first, second] = buyers.map(({ row }): Point => [allocation[row], allocation[row + 1]]);
  return [first, second];
}

/** For two buyers and two goods. Nothing in it depends on their wealth. */
export function edgeworthBox(economy: Economy): EdgeworthBox {
  const { buyers, supply } = economy;
  return {
    maps: buyers.map((buyer) => indifferenceMap(buyer, [supply[0], supply[1]])),
    contractCurve: contractCurve(economy),
  };
}

/** Every efficient split solves Gale's program for some weights (Remark 1). */
function contractCurve(economy: Economy): Split[] {
  const program = new GaleProgram(economy);
  const at = (tilt: number) => {
    const { allocation, certifiedGap } = program.solve(Float64Array.of(exp(tilt), 1));
    return { tilt, split: splitOf(economy, allocation), proved: certifiedGap <= requiredGap(economy) };
  };
  type Sample = ReturnType<typeof at>;
  const between = (low: Sample, high: Sample): Sample[] => {
    const near = low.split.every((bundle, i) =>
      bundle.every(
        (amount, good) => Math.abs(amount - high.split[i][good]) <= LONGEST_STEP * economy.supply[good],
      ),
    );
    if (near || high.tilt - low.tilt < FINEST_TILT) return [];
    const middle = at((low.tilt + high.tilt) / 2);
    return [...between(low, middle), middle, ...between(middle, high)];
  };
  const [first, last] = [at(-WIDEST_TILT), at(WIDEST_TILT)];
  return [first, ...between(first, last), last].filter(({ proved }) => proved).map(({ split }) => split);
}
