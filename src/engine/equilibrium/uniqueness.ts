import type { Economy } from '../market/economy';
import type { GaleEquilibrium, Solver } from './solve';

/** Which parts of Gale's equilibrium are one of many. The auction may settle on another. */
export interface Ambiguity {
  /** For each good. */
  prices: boolean[];
  /** For each consumer and good, as a flat matrix. */
  amounts: boolean[];
}

const TILTS = [1, 2];
const NOTICEABLE = 1e-4;

/** An interior-point method ends in the middle of the solutions, and tilting its barrier moves that middle. */
export function findAmbiguity(economy: Economy, solver: Solver, gale: GaleEquilibrium): Ambiguity {
  const { supply, goodCount, totalWealth } = economy;
  const others = TILTS.map((tilt) => solver.gale({ tilt })).filter((other) => other.certified);
  return {
    prices: Array.from(gale.prices, (price, good) =>
      others.some(
        ({ prices }) =>
          Math.abs(prices[good] - price) > NOTICEABLE * (price + (NOTICEABLE * totalWealth) / supply[good]),
      ),
    ),
    amounts: Array.from(gale.allocation, (amount, at) =>
      others.some(
        ({ allocation }) => Math.abs(allocation[at] - amount) > NOTICEABLE * supply[at % goodCount],
      ),
    ),
  };
}
