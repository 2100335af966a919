import { certify, welfareOf, type Certificate } from '../equilibrium/certificate';
import { totalsByGood, type Economy } from '../market/economy';
import { dot, sum } from '../numerics/vectors';
import { Auction, Total } from './auction';
import type { Dynamics } from './dynamics';

/**
 * Everything that is said about one round. docs/model.md defines each quantity. One that is not true of
 * the algorithm in use is NaN.
 */
export interface Report extends Certificate {
  round: number;
  /** The round in which the current epoch began, and with it the averages. */
  epochStart: number;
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
  /** TLR[t] − Φ[t] + C₂ F[t] / d_t, less Σ_i ⟨anchor_i, z_i[t]⟩ / (t+1) where there are anchors */
  penalizedGap: number;
  /** ρ_t + s_t */
  remainder: number;
  /** C₃ b_t + s_t */
  bound: number;
  /** d_t / 4C₂: times Σ (p*_j)² it is the C₁ d_t of Lemma 2's lower bound. */
  slackPerSquaredPrice: number;
}

type Terms = Pick<Report, 'bids' | 'tlr' | 'penalizedGap' | 'remainder' | 'bound' | 'slackPerSquaredPrice'>;

export function averageConsumption({ demandSums, averagedRounds }: Dynamics): Float64Array {
  const average = new Float64Array(demandSums.length);
  for (let at = 0; at < average.length; at++) average[at] = demandSums[at] / averagedRounds;
  return average;
}

/** Reads a round without changing it. */
export function reportRound(dynamics: Dynamics): Report {
  const { economy, prices, averagedRounds } = dynamics;
  const { buyers, supply } = economy;
  const average = averageConsumption(dynamics);

  const utilityPrices = new Float64Array(economy.consumerCount);
  let averageWelfare = 0;
  buyers.forEach(({ index, wealth, degree, logScale }, i) => {
    const meanLogUtility = logScale + (degree * dynamics.logValueSums[i]) / averagedRounds;
    utilityPrices[index] = wealth * Math.exp(-meanLogUtility);
    averageWelfare += wealth * meanLogUtility;
  });

  const welfare = welfareOf(economy, average);
  const infeasibility = sum(
    totalsByGood(economy, average).map((total, good) => Math.max(0, total - supply[good]) ** 2),
  );
  return {
    round: dynamics.round,
    epochStart: dynamics.epochStart,
    prices: prices.slice(),
    demands: dynamics.demands.slice(),
    averageConsumption: average,
    utilityPrices,
    welfare,
    averageWelfare: dynamics.averages ? averageWelfare : NaN,
    infeasibility,
    ...(dynamics instanceof Auction
      ? ownBidTerms(dynamics, welfare, infeasibility)
      : commonPriceTerms(economy, prices)),
    ...certify(economy, prices, average),
  };
}

/** TLR at each consumer's own bids (22), and Lemma 2. */
function ownBidTerms(auction: Auction, welfare: number, infeasibility: number): Terms {
  const { economy, bids, prices, demands, totals, scaling, averagedRounds: rounds } = auction;
  const { buyers, supply, goodCount } = economy;
  let tlr = dot(prices, supply) - dot(bids, demands) + totals[Total.demandError];
  let smallestScaling = Infinity;
  buyers.forEach(({ row, wealth, degree, logScale }, i) => {
    tlr += wealth * (logScale + degree * auction.logValues[i]);
    for (let at = row; at < row + goodCount; at++)
      if (scaling[at] < smallestScaling) smallestScaling = scaling[at];
  });
  const c2 = smallestScaling / 2;
  const lowerRemainder = sum(auction.confidence) / rounds; // d_t
  const opening = totals[Total.opening] / rounds; // s_t
  const anchorTerm = auction.anchored ? dot(auction.anchors, auction.accumulatedExcess) / rounds : 0;
  return {
    bids: bids.slice(),
    tlr,
    penalizedGap: tlr - anchorTerm - welfare + (c2 * infeasibility) / lowerRemainder,
    remainder: totals[Total.remainder] / rounds + opening,
    bound: (totals[Total.largestExcess] * totals[Total.inverseConfidence]) / rounds + opening,
    slackPerSquaredPrice: auction.anchored ? NaN : lowerRemainder / (4 * c2),
  };
}

/** TLR as in problem (P). Nobody bids a price, and Lemma 2 says nothing. */
function commonPriceTerms(economy: Economy, prices: Float64Array): Terms {
  const bundle = new Float64Array(economy.goodCount);
  let tlr = dot(prices, economy.supply);
  for (const { shape, wealth, degree, logScale } of economy.buyers) {
    tlr += wealth * (logScale + degree * shape.demand(degree * wealth, prices, bundle, 0));
    tlr += shape.demandError - dot(prices, bundle);
  }
  const bids = new Float64Array(economy.consumerCount * economy.goodCount).fill(NaN);
  return { bids, tlr, penalizedGap: NaN, remainder: NaN, bound: NaN, slackPerSquaredPrice: NaN };
}

/** C₁ d_t, with the square that the paper's Lemma 4 lacks: C₁ = Σ (p*_j)² / 4C₂. */
export function lowerSlack(slackPerSquaredPrice: number, equilibriumPrices: ArrayLike<number>): number {
  return slackPerSquaredPrice * dot(equilibriumPrices, equilibriumPrices);
}
