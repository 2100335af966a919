import { certify, welfareOf, type Certificate } from '../equilibrium/certificate';
import { totalsByGood } from '../market/economy';
import { dot, sum } from '../numerics/vectors';
import { Total, type Auction } from './auction';

/** Everything that is said about one round. docs/model.md defines each quantity. */
export interface Report extends Certificate {
  round: number;
  /** p_i[t] */
  bids: Float64Array;
  /** p[t] */
  prices: Float64Array;
  /** x_i(p_i[t]) */
  demands: Float64Array;
  /** x_i[t] */
  averageConsumption: Float64Array;
  /** q_i[t]; 0 for a consumer without wealth */
  utilityPrices: Float64Array;
  /** TLR[t] */
  tlr: number;
  /** Φ[t] */
  welfare: number;
  /** Φ_av[t] */
  averageWelfare: number;
  /** F[t] */
  infeasibility: number;
  /** TLR[t] − Φ[t] + C₂ F[t] / d_t */
  penalizedGap: number;
  /** ρ_t + s_t */
  remainder: number;
  /** C₃ b_t + s_t */
  bound: number;
  /** d_t / 4C₂: times Σ (p*_j)² it is the C₁ d_t of Lemma 2's lower bound. */
  slackPerSquaredPrice: number;
}

export function averageConsumption({ demandSums, round }: Auction): Float64Array {
  return demandSums.map((total) => total / (round + 1));
}

/** Reads a round without changing it. */
export function reportRound(auction: Auction): Report {
  const { economy, bids, prices, demands, totals, round } = auction;
  const { buyers, supply, goodCount } = economy;
  const rounds = round + 1;
  const average = averageConsumption(auction);

  const utilityPrices = new Float64Array(economy.consumerCount);
  let tlr = dot(prices, supply) - dot(bids, demands) + totals[Total.demandError];
  let averageWelfare = 0;
  let smallestScaling = Infinity;
  buyers.forEach(({ index, row, wealth, degree, logScale }, i) => {
    const meanLogUtility = logScale + (degree * auction.logValueSums[i]) / rounds;
    utilityPrices[index] = wealth * Math.exp(-meanLogUtility);
    averageWelfare += wealth * meanLogUtility;
    tlr += wealth * (logScale + degree * auction.logValues[i]);
    for (let at = row; at < row + goodCount; at++)
      smallestScaling = Math.min(smallestScaling, auction.scaling[at]);
  });

  const welfare = welfareOf(economy, average);
  const infeasibility = sum(
    totalsByGood(economy, average).map((total, good) => Math.max(0, total - supply[good]) ** 2),
  );
  const c2 = smallestScaling / 2;
  const lowerRemainder = sum(auction.confidence) / rounds; // d_t
  const opening = totals[Total.opening] / rounds; // s_t

  return {
    round,
    bids: bids.slice(),
    prices: prices.slice(),
    demands: demands.slice(),
    averageConsumption: average,
    utilityPrices,
    tlr,
    welfare,
    averageWelfare,
    infeasibility,
    penalizedGap: tlr - welfare + (c2 * infeasibility) / lowerRemainder,
    remainder: totals[Total.remainder] / rounds + opening,
    bound: (totals[Total.largestExcess] * totals[Total.inverseConfidence]) / rounds + opening,
    slackPerSquaredPrice: lowerRemainder / (4 * c2),
    ...certify(economy, prices, average),
  };
}

/** C₁ d_t, with the square that the paper's Lemma 4 lacks: C₁ = Σ (p*_j)² / 4C₂. */
export function lowerSlack(slackPerSquaredPrice: number, equilibriumPrices: ArrayLike<number>): number {
  return slackPerSquaredPrice * dot(equilibriumPrices, equilibriumPrices);
}
