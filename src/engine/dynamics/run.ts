import { certify, isWithin, type Certificate } from '../equilibrium/certificate';
import { nextCheckedRound } from './checkedRounds';
import type { Dynamics } from './dynamics';
import { averageConsumption } from './report';

export { nextCheckedRound };

export function advanceTo(dynamics: Dynamics, round: number): void {
  while (dynamics.round < round) dynamics.advance();
}

export function certifyRound(dynamics: Dynamics): Certificate {
  return certify(dynamics.economy, dynamics.prices, averageConsumption(dynamics));
}

export function hasConverged(dynamics: Dynamics, tolerance: number): boolean {
  return isWithin(certifyRound(dynamics), tolerance);
}

/** Stops at the first checked round within `tolerance`, or at round `limit`. Says whether it is within. */
export function advanceUntilWithin(dynamics: Dynamics, tolerance: number, limit: number): boolean {
  while (!hasConverged(dynamics, tolerance)) {
    if (dynamics.round >= limit) return false;
    advanceTo(dynamics, Math.min(nextCheckedRound(dynamics.round), limit));
  }
  return true;
}
