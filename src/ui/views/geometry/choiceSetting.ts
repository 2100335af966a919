import { useState } from 'react';
import type { GaleEquilibrium } from '../../../engine/equilibrium/solve';
import { totalSupply } from '../../../engine/market/economy';
import type { Market } from '../../../engine/market/market';
import { rounded } from '../../../engine/numerics/text';
import { sum } from '../../../engine/numerics/vectors';
import type { View } from '../../../formats/scene/view';
import { followedGoods } from '../Pickers';

/** The picture spans this many times what the wealth buys at the starting prices. */
const SPAN = 1.5;

/** The equilibrium prices to three digits. A free good gets a low price, so that the budget line has an end. */
export function startingPrices(market: Market, exact?: Float64Array): number[] {
  const money = sum(market.consumers.map(({ wealth }) => wealth)) / market.goods.length;
  return Array.from(totalSupply(market), (supply, good) =>
    Number(rounded(exact ? exact[good] || money / supply / 4 : money / supply, 3)),
  );
}

/** The two goods that were asked for, or else those on which the consumer spends most. */
export function pairFor(
  { goods }: Market,
  consumer: number,
  view: View,
  gale?: GaleEquilibrium,
): [number, number] {
  if (goods.length === 2) return [0, 1];
  const spending = (good: number): number =>
    gale ? gale.prices[good] * gale.allocation[consumer * goods.length + good] : 0;
  return followedGoods(
    [...goods.keys()].sort((a, b) => spending(b) - spending(a)),
    view,
  );
}

/**
 * How much of each good the picture spans. It widens to hold the budget line, and does not narrow again
 * until the prices are reset, or it would move under the hand that drags.
 */
export function useExtents(wealth: number, starting: number[], tried?: number[]): number[] {
  const key = [wealth, ...starting, tried === undefined].join();
  const [held, setHeld] = useState({ key, extents: [] as number[] });
  const extents = starting.map((price, good) => {
    const extent = (held.key === key && held.extents[good]) || (SPAN * wealth) / price;
    const reach = wealth / (tried?.[good] ?? price);
    return reach > 1.02 * extent ? SPAN * reach : extent;
  });
  if (held.key !== key || extents.some((extent, good) => extent !== held.extents[good]))
    setHeld({ key, extents });
  return extents;
}
