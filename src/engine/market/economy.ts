import { pooledFloats } from '../numerics/pool';
import { sum } from '../numerics/vectors';
import { compileUtility, type Utility } from '../utilities/families';
import { DEFAULTS } from './defaults';
import type { Consumer, Market } from './market';

/** A valid market, prepared for computing. Matrices over it are flat, with a row for each consumer. */
export interface Economy {
  market: Market;
  /** n */
  goodCount: number;
  /** I, counting those without wealth */
  consumerCount: number;
  /** e */
  supply: Float64Array;
  /** W */
  totalWealth: number;
  /** The consumers who take part: those with wealth. */
  buyers: Buyer[];
}

export interface Buyer extends Utility {
  /** i, the place in the market's list of consumers */
  index: number;
  /** Where this consumer's row starts in a matrix. */
  row: number;
  /** w_i */
  wealth: number;
  /** The far corner of the consumption set X_i. */
  box: Float64Array;
}

export function totalSupply(market: Market): Float64Array {
  return Float64Array.from(market.goods, (_, good) => sum(market.producers.map((p) => p.supply[good])));
}

/** X_i is 0 ≤ x_j ≤ min(own cap, headroom × e_j). */
export function consumptionBox(market: Market, consumer: Consumer, supply: Float64Array): Float64Array {
  const headroom = market.auction?.headroom ?? DEFAULTS.headroom;
  const box = pooledFloats(supply.length);
  for (let good = 0; good < box.length; good++)
    box[good] = Math.min(consumer.caps?.[good] ?? Infinity, headroom * supply[good]);
  return box;
}

export function compileEconomy(market: Market): Economy {
  const supply = totalSupply(market);
  const goodCount = market.goods.length;
  const buyers = market.consumers.flatMap((consumer, index): Buyer[] => {
    if (consumer.wealth === 0) return [];
    const box = consumptionBox(market, consumer, supply);
    const { shape, degree, logScale } = compileUtility(consumer.utility, box, market.goods);
    return [{ index, row: index * goodCount, wealth: consumer.wealth, box, shape, degree, logScale }];
  });
  const totalWealth = sum(buyers.map((buyer) => buyer.wealth));
  return { market, goodCount, consumerCount: market.consumers.length, supply, totalWealth, buyers };
}

/** Σ_i x_i, for each good. */
export function totalsByGood({ goodCount, buyers }: Economy, allocation: Float64Array): Float64Array {
  const totals = new Float64Array(goodCount);
  for (let i = 0; i < buyers.length; i++) {
    const { row } = buyers[i];
    for (let good = 0; good < goodCount; good++) totals[good] += allocation[row + good];
  }
  return totals;
}
