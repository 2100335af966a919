import type { Market } from '../engine/market/market';
import { toMarket } from '../formats/market/marketSchema';

/** The market under another algorithm, checked again, since not every algorithm suits every market. */
export function withAlgorithm(market: Market, algorithm: string | undefined): Market {
  return algorithm === undefined
    ? market
    : toMarket({ ...market, auction: { ...market.auction, algorithm } });
}
