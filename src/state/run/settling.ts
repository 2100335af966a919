import { LIMITS } from '../../engine/market/limits';

/** Within this a market counts as settled. */
export const SETTLED = 0.01;
/** A market that never settles would otherwise play for ever, and every edit would replay all its rounds. */
const FIRST_LIMIT = 1e6;
const FINEST = 1e-6;

/** Where a press of Play ends. */
export interface Stop {
  /** Left out where the market is as close as the screen can say. */
  tolerance?: number;
  limit: number;
}

/** Play goes on until the market has settled, or if it has, until it is ten times closer. */
export function stopAfter(round: number, distance: number): Stop {
  const tolerance = [SETTLED, 1e-3, 1e-4, 1e-5, FINEST].find((closer) => closer < distance);
  return { tolerance, limit: Math.min(LIMITS.rounds, round < FIRST_LIMIT ? FIRST_LIMIT : 10 * round) };
}
