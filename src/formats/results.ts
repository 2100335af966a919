import type { Report } from '../engine/dynamics/report';
import type { FisherEquilibrium, GaleEquilibrium, Outcome } from '../engine/equilibrium/solve';
import type { Market } from '../engine/market/market';
import { toRows } from '../engine/numerics/vectors';

/** One round of a run as plain data. Matrices have a row for each consumer; docs/model.md defines the names. */
export interface RunResult {
  goods: string[];
  consumers: string[];
  round: number;
  /** Whether the round is within the tolerance. */
  converged: boolean;
  seconds: number;
  bids: number[][];
  demands: number[][];
  prices: number[];
  averageConsumption: number[][];
  utilityPrices: number[];
  tlr: number;
  welfare: number;
  averageWelfare: number;
  infeasibility: number;
  penalizedGap: number;
  remainder: number;
  bound: number;
  overdemand: number;
  certifiedGap: number;
}

export interface EquilibriumResult {
  prices: number[];
  allocation: number[][];
  utilities: number[];
  /** `null` is ∞: the consumer is sated. */
  utilityPrices: (number | null)[];
  spending: number[];
}

export interface SolveResult {
  goods: string[];
  consumers: string[];
  seconds: number;
  /** Exact only if `certified`; otherwise it is the best that was found. */
  gale: EquilibriumResult & { welfare: number; certifiedGap: number; certified: boolean };
  /** `null` when none was found. */
  fisher: EquilibriumResult | null;
}

const namesOf = ({ goods, consumers }: Market) => ({ goods, consumers: consumers.map(({ name }) => name) });

export function runResult(market: Market, report: Report, converged: boolean, seconds: number): RunResult {
  const rows = (matrix: Float64Array): number[][] => toRows(matrix, market.goods.length);
  const {
    round,
    tlr,
    welfare,
    averageWelfare,
    infeasibility,
    penalizedGap,
    remainder,
    bound,
    overdemand,
    certifiedGap,
  } = report;
  return {
    ...namesOf(market),
    round,
    converged,
    seconds,
    bids: rows(report.bids),
    demands: rows(report.demands),
    prices: [...report.prices],
    averageConsumption: rows(report.averageConsumption),
    utilityPrices: [...report.utilityPrices],
    ...{
      tlr,
      welfare,
      averageWelfare,
      infeasibility,
      penalizedGap,
      remainder,
      bound,
      overdemand,
      certifiedGap,
    },
  };
}

function equilibriumResult({
  prices,
  allocation,
  utilities,
  utilityPrices,
  spending,
}: Outcome): EquilibriumResult {
  return {
    prices: [...prices],
    allocation: toRows(allocation, prices.length),
    utilities: [...utilities],
    utilityPrices: Array.from(utilityPrices, (price) => (price === Infinity ? null : price)),
    spending: [...spending],
  };
}

export function solveResult(
  market: Market,
  gale: GaleEquilibrium,
  fisher: FisherEquilibrium | null,
  seconds: number,
): SolveResult {
  const { welfare, certifiedGap, certified } = gale;
  return {
    ...namesOf(market),
    seconds,
    gale: { ...equilibriumResult(gale), welfare, certifiedGap, certified },
    fisher: fisher && equilibriumResult(fisher),
  };
}
