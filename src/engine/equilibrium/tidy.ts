import { totalsByGood, type Economy } from '../market/economy';
import { least } from '../numerics/vectors';

/** Where an interior-point method stopped. */
export interface Reading {
  prices: Float64Array;
  allocation: Float64Array;
  /** The share of each good's supply that nobody takes. */
  leftOver: Float64Array;
}

/** Takes off what rounding put beyond a cap or the supply. */
export function withinBounds(economy: Economy, reading: Reading): Reading {
  const { buyers, supply } = economy;
  const allocation = reading.allocation.slice();
  const totals = totalsByGood(economy, allocation);
  for (const { row, box } of buyers) {
    for (let good = 0; good < supply.length; good++) {
      allocation[row + good] = Math.min(
        allocation[row + good] * Math.min(1, supply[good] / totals[good]),
        box[good],
      );
    }
  }
  return { ...reading, allocation };
}

/** An interior point is never exactly 0. This gives a left-over good the price 0, and drops crumbs. */
export function tidy(
  economy: Economy,
  reading: Reading,
  weights: Float64Array,
  requiredGap: number,
): Reading {
  const { buyers, supply } = economy;
  const poorest = least(weights);
  const prices = reading.prices.map((price, good) => {
    const value = (price * supply[good]) / poorest;
    return value < requiredGap && value < reading.leftOver[good] ? 0 : price;
  });
  const { allocation } = withinBounds(economy, reading);
  buyers.forEach(({ row, shape }, i) => {
    const bundle = allocation.subarray(row, row + supply.length);
    const crumbless = bundle.map((amount, good) =>
      amount < 10 * requiredGap * supply[good] && amount * prices[good] < 10 * requiredGap * weights[i]
        ? 0
        : amount,
    );
    if (shape.logValue(bundle, 0) - shape.logValue(crumbless, 0) < requiredGap / 20) bundle.set(crumbless);
  });
  return { ...reading, prices, allocation };
}
