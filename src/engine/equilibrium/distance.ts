import type { Certificate } from './certificate';

/** The largest relative error among the prices that have a target above 0; undefined if none has. NaN is no target. */
export function priceError(prices: Float64Array, targets?: Float64Array): number | undefined {
  let error: number | undefined;
  targets?.forEach((target, good) => {
    if (target > 0) error = Math.max(error ?? 0, Math.abs(prices[good] / target - 1));
  });
  return error;
}

/** How far a round is from equilibrium. A small certificate allows a far larger error in the prices, so both count. */
export const distanceOf = (round: Certificate & { prices: Float64Array }, targets?: Float64Array): number =>
  Math.max(round.overdemand, round.certifiedGap, priceError(round.prices, targets) ?? 0);
