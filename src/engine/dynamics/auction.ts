import type { Economy } from '../market/economy';
import { dot } from '../numerics/vectors';
import { scalingMatrix, schedulesOf, startBidMatrix } from './bidding';
import type { Schedule } from './confidence';
import { sellersOf, shareOut, type Seller } from './sellers';

/** Places in `Auction.totals`. */
export const Total = {
  /** t */
  round: 0,
  /** (t+1) ρ_t = Σ_r Σ_i ‖g_i[r]‖² / 2χ_i[r−1] */
  remainder: 1,
  /** (t+1) b_t = Σ_r Σ_i 1 / χ_i[r−1] */
  inverseConfidence: 2,
  /** C₃, the largest ‖g_i[r]‖² / 2 so far */
  largestExcess: 3,
  /** (t+1) s_t = Σ_i ⟨g_i[0], p_i[0]⟩ */
  opening: 4,
  /** How far inexact demands may have lowered this round's TLR. */
  demandError: 5,
} as const;

/**
 * The paper's auction (AFG, equations 30 to 33). In round t it holds the bids p[t], the demands at
 * those bids, and sums over rounds 0..t. A round updates flat arrays in place and allocates nothing.
 */
export class Auction {
  /** Everything that changes from round to round; a copy of it is a checkpoint. */
  readonly state: Float64Array;
  /** p_i[t] */
  readonly bids: Float64Array;
  /** x_i(p_i[t]) */
  readonly demands: Float64Array;
  /** Σ_k μ_ik[t] ∘ e_k */
  readonly deliveries: Float64Array;
  /** z_i[t] */
  readonly accumulatedExcess: Float64Array;
  /** Σ_r x_i(p_i[r]) */
  readonly demandSums: Float64Array;
  /** p[t] = max_i p_i[t] */
  readonly prices: Float64Array;
  /** ln v_i of this round's demand, for each buyer */
  readonly logValues: Float64Array;
  /** Σ_r ln v_i, for each buyer */
  readonly logValueSums: Float64Array;
  /** χ_i[t], for each buyer */
  readonly confidence: Float64Array;
  readonly totals: Float64Array;

  /** ζ_ij */
  readonly scaling: Float64Array;
  readonly schedules: Schedule[];
  private readonly sellers: Seller[];
  private readonly winners: Int32Array;

  constructor(readonly economy: Economy) {
    const { goodCount, consumerCount, buyers, market } = economy;
    const pairs = consumerCount * goodCount;
    const totalCount = Object.keys(Total).length;
    this.state = new Float64Array(5 * pairs + goodCount + 3 * buyers.length + totalCount);
    let used = 0;
    const take = (length: number): Float64Array => this.state.subarray(used, (used += length));
    this.bids = take(pairs);
    this.demands = take(pairs);
    this.deliveries = take(pairs);
    this.accumulatedExcess = take(pairs);
    this.demandSums = take(pairs);
    this.prices = take(goodCount);
    this.logValues = take(buyers.length);
    this.logValueSums = take(buyers.length);
    this.confidence = take(buyers.length);
    this.totals = take(totalCount);

    this.scaling = scalingMatrix(economy);
    this.schedules = schedulesOf(economy);
    this.sellers = sellersOf(market);
    this.winners = new Int32Array(buyers.length);

    this.bids.set(startBidMatrix(economy));
    this.updateConfidence(); // χ[−1] = χ[0]
    this.trade();
    this.totals[Total.opening] = dot(this.bids, this.accumulatedExcess);
  }

  get round(): number {
    return this.totals[Total.round];
  }

  /** From round t to round t + 1. */
  advance(): void {
    this.forecastAndBid();
    this.totals[Total.round]++;
    this.trade();
    this.updateConfidence();
  }

  private trade(): void {
    this.demand();
    this.sellToHighestBidders();
    this.accumulateExcessSupply();
  }

  /** Step 1a: each consumer's best bundle at their own bids. */
  private demand(): void {
    const { bids, demands, logValues, logValueSums } = this;
    const { buyers } = this.economy;
    let error = 0;
    for (let i = 0; i < buyers.length; i++) {
      const { shape, degree, wealth, row } = buyers[i];
      logValueSums[i] += logValues[i] = shape.demand(degree * wealth, bids, demands, row);
      error += shape.demandError;
    }
    this.totals[Total.demandError] = error;
  }

  /** Step 1b: each producer sells each good to the highest bidders, also when they bid 0. */
  private sellToHighestBidders(): void {
    const { economy, bids, deliveries, winners } = this;
    const { buyers, goodCount, supply } = economy;
    for (let good = 0; good < goodCount; good++) {
      let highest = -1;
      let count = 0;
      for (let i = 0; i < buyers.length; i++) {
        const { row } = buyers[i];
        const bid = bids[row + good];
        deliveries[row + good] = 0;
        if (bid < highest) continue;
        if (bid > highest) count = 0;
        highest = bid;
        winners[count++] = row;
      }
      this.prices[good] = highest;
      if (count === 1) deliveries[winners[0] + good] = supply[good];
      else
        for (const seller of this.sellers)
          shareOut(economy, seller, good, this.round, winners, count, deliveries);
    }
  }

  /** Steps 1c and 2: g_i = received − demanded (30), and z_i += g_i (31). `confidence` is still χ[t−1]. */
  private accumulateExcessSupply(): void {
    const { deliveries, demands, accumulatedExcess, demandSums, scaling, confidence, totals } = this;
    const { buyers, goodCount } = this.economy;
    for (let i = 0; i < buyers.length; i++) {
      let squaredNorm = 0;
      for (let at = buyers[i].row, end = at + goodCount; at < end; at++) {
        const excess = deliveries[at] - demands[at];
        accumulatedExcess[at] += excess;
        demandSums[at] += demands[at];
        squaredNorm += scaling[at] * excess * excess;
      }
      totals[Total.remainder] += squaredNorm / (2 * confidence[i]);
      totals[Total.inverseConfidence] += 1 / confidence[i];
      if (squaredNorm / 2 > totals[Total.largestExcess]) totals[Total.largestExcess] = squaredNorm / 2;
    }
  }

  /** Steps 3 and 4: forecast p⁺ = ζ (−z)₊ / χ (32), and average it into the bid (33). */
  private forecastAndBid(): void {
    const { bids, accumulatedExcess, scaling, confidence, round } = this;
    const { buyers, goodCount } = this.economy;
    const oldShare = (round + 1) / (round + 2);
    for (let i = 0; i < buyers.length; i++) {
      const newShare = 1 / ((round + 2) * confidence[i]);
      for (let at = buyers[i].row, end = at + goodCount; at < end; at++) {
        const shortage = -accumulatedExcess[at];
        bids[at] = oldShare * bids[at] + (shortage > 0 ? newShare * scaling[at] * shortage : 0);
      }
    }
  }

  private updateConfidence(): void {
    const { schedules, confidence, round } = this;
    for (let i = 0; i < schedules.length; i++) {
      confidence[i] = i > 0 && schedules[i] === schedules[i - 1] ? confidence[i - 1] : schedules[i].at(round);
    }
  }
}
