import { exampleMarket } from '../../../engine/market/examples';
import type { AuctionSettings, Consumer, Market } from '../../../engine/market/market';

/** An example without its own title and notes, which would give the lesson's answer away. */
export const example = (id: string, auction?: AuctionSettings): Market => ({
  ...exampleMarket(id),
  title: exampleMarket(id).goods.join(' and '),
  notes: undefined,
  auction,
});

export const withConsumer = (market: Market, index: number, change: Partial<Consumer>): Market => ({
  ...market,
  consumers: market.consumers.with(index, { ...market.consumers[index], ...change }),
});
