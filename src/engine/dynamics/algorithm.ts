import type { Economy } from '../market/economy';
import type { Market } from '../market/market';
import type { Dynamics } from './dynamics';

export type SettingName = 'confidence' | 'scaling' | 'startBids' | 'ties';

/** A way of finding prices. A new one is a file with one of these, and a line in `algorithms.ts`. */
export interface Algorithm {
  label: string;
  /** What it does, in one plain sentence. */
  summary: string;
  /** What it needs to know about whom. */
  knowledge: string;
  /** Whether each consumer has price bids of their own. If not, prices are common to all. */
  ownBids: boolean;
  /** Whether consumption and utility prices are reported as averages over rounds, or as this round's own. */
  averages: boolean;
  /** Where Lemma 2 holds: over the whole run, within each epoch, or nowhere. */
  lemma2: 'run' | 'epoch' | 'none';
  /** The auction settings that it uses. */
  settings: readonly SettingName[];
  /** Whether a consumer's own settings count. */
  ownSettings: boolean;
  /** The ζ_j with which it starts when no setting gives one. Only for an algorithm that uses `scaling`. */
  automaticScaling?(economy: Economy): Float64Array;
  /** Why it is not valid for a market that has no other problem, or null if it is valid. */
  objection(market: Market): string | null;
  /** Round 0. */
  start(economy: Economy): Dynamics;
}
