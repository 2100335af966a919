import { certify, isWithin } from '../equilibrium/certificate';
import type { Auction } from './auction';
import { averageConsumption } from './report';

/**
 * The first round after `round` at which runs are checked and charts are sampled: every round up
 * to 128, then 64 in each doubling, so that neighbours are at most 1.6% apart.
 */
export function nextCheckedRound(round: number): number {
  let spacing = 1;
  while (round >= 128 * spacing) spacing *= 2;
  return (Math.floor(round / spacing) + 1) * spacing;
}

export function advanceTo(auction: Auction, round: number): void {
  while (auction.round < round) auction.advance();
}

export function hasConverged(auction: Auction, tolerance: number): boolean {
  return isWithin(certify(auction.economy, auction.prices, averageConsumption(auction)), tolerance);
}

/** Stops at the first checked round within `tolerance`, or at round `limit`. Says whether it is within. */
export function advanceUntilWithin(auction: Auction, tolerance: number, limit: number): boolean {
  while (!hasConverged(auction, tolerance)) {
    if (auction.round >= limit) return false;
    advanceTo(auction, Math.min(nextCheckedRound(auction.round), limit));
  }
  return true;
}
