import { DEFAULTS } from '../market/defaults';
import { compileEconomy } from '../market/economy';
import type { AlgorithmName, Market } from '../market/market';
import type { Algorithm } from './algorithm';
import { auction } from './auction';
import type { Dynamics } from './dynamics';
import { proportionalResponse } from './proportionalResponse';
import { restarted } from './restarted';
import { tatonnement } from './tatonnement';

export type { Algorithm, SettingName } from './algorithm';

export const ALGORITHMS: Record<AlgorithmName, Algorithm> = {
  auction,
  restarted,
  tatonnement,
  'proportional-response': proportionalResponse,
};

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as AlgorithmName[];

export function algorithmOf(market: Market): Algorithm {
  return ALGORITHMS[market.auction?.algorithm ?? DEFAULTS.algorithm];
}

/** Round 0 of a valid market, under the algorithm that it names. */
export function startRun(market: Market): Dynamics {
  return algorithmOf(market).start(compileEconomy(market));
}
