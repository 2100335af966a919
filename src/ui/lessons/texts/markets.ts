import { exampleMarket } from '../../../engine/market/examples';
import type { AuctionSettings, Consumer, Market } from '../../../engine/market/market';
import { replaced } from '../../../engine/numerics/lists';

/** An example without its own title and notes, which would give the lesson's answer away. */
export const example = (id: string, auction?: AuctionSettings): Market => ({
  ...exampleMarket(id),
  title: exampleMarket(id).goods.join(' and '),
  notes: undefined,
  auction,
});

export const withConsumer = (market: Market, index: number, change: Partial<Consumer>): Market => ({
  ...market,
  consumers: replaced(market.consumers, index, { ...market.consumers[index], ...change }),
});
