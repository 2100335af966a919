import type { Economy } from '../market/economy';
import { dot } from '../numerics/vectors';
import type { Algorithm } from './algorithm';
import { scalingMatrix, schedulesOf, startBidMatrix } from './bidding';
import type { Schedule } from './confidence';
import { Dynamics } from './dynamics';
import { sellersOf, shareOut, type Seller } from './sellers';

/** Places in `Auction.totals`. Each runs over the rounds of the current epoch. */
export const Total = {
  /** (t+1) ρ_t = Σ_r Σ_i ‖g_i[r]‖² / 2χ_i[r−1] */
  remainder: 0,
  /** (t+1) b_t = Σ_r Σ_i 1 / χ_i[r−1] */
  inverseConfidence: 1,
  /** C₃, the largest ‖g_i[r]‖² / 2 so far */
  largestExcess: 2,
  /** (t+1) s_t = Σ_i ⟨g_i[0], p_i[0]⟩ */
  opening: 3,
  /** How far inexact demands may have lowered this round's TLR. */
  demandError: 4,
} as const;
const TOTALS = Object.keys(Total).length;

/**
 * The paper's auction (AFG, equations 30 to 33). In round t it holds the bids p[t], the demands at
 * those bids, and sums over rounds 0..t.
 */
export class Auction extends Dynamics {
  /** p_i[t] */
  readonly bids: Float64Array;
  /** Σ_k μ_ik[t] ∘ e_k */
  readonly deliveries: Float64Array;
  /** z_i[t] */
  readonly accumulatedExcess: Float64Array;
  /** ln v_i of this round's demand, for each buyer */
  readonly logValues: Float64Array;
  /** χ_i[t], for each buyer */
  readonly confidence: Float64Array;
  readonly totals: Float64Array;
  /** ζ_ij */
  readonly scaling: Float64Array;
  /** What a consumer forecasts when z is 0. In the paper that is 0. */
  readonly anchors: Float64Array;

  private readonly schedules: Schedule[];
  private readonly sellers: Seller[];
  private readonly winners: Int32Array;

  /** In an `anchored` auction the anchors start at the opening bids, and they and ζ are part of the state. */
  constructor(
    economy: Economy,
    readonly anchored = false,
    extraLength = 0,
  ) {
    const { goodCount, consumerCount, buyers, market } = economy;
    const pairs = consumerCount * goodCount;
    super(economy, (anchored ? 5 : 3) * pairs + 2 * buyers.length + TOTALS + extraLength);
    this.bids = this.take(pairs);
    this.deliveries = this.take(pairs);
    this.accumulatedExcess = this.take(pairs);
    this.logValues = this.take(buyers.length);
    this.confidence = this.take(buyers.length);
    this.totals = this.take(TOTALS);
    this.scaling = anchored ? this.take(pairs) : new Float64Array(pairs);
    this.anchors = anchored ? this.take(pairs) : new Float64Array(pairs);

    this.schedules = schedulesOf(economy);
    this.sellers = sellersOf(market);
    this.winners = new Int32Array(buyers.length);

    this.scaling.set(scalingMatrix(economy));
    this.bids.set(startBidMatrix(economy));
    if (anchored) this.anchors.set(this.bids);
    this.open();
    if (!anchored) this.totals[Total.opening] = dot(this.bids, this.accumulatedExcess);
  }

  /** Whether this round is the last of its epoch. */
  get restartsNext(): boolean {
    return false;
  }

  advance(): void {
    this.forecastAndBid(this.bids);
    this.countRound();
    this.trade();
    this.updateConfidence();
  }

  /** The first round of an epoch, in which χ[−1] = χ[0]. */
  protected open(): void {
    this.accumulatedExcess.fill(0);
    this.totals.fill(0);
    this.updateConfidence();
    this.trade();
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

  /** Steps 3 and 4: forecast p⁺ = (anchor − ζ z / χ)₊ (32), and average it into the bid (33). */
  forecastAndBid(nextBids: Float64Array): void {
    const { bids, anchors, accumulatedExcess, scaling, confidence, clock } = this;
    const { buyers, goodCount } = this.economy;
    const oldShare = (clock + 1) / (clock + 2);
    const newShare = 1 / (clock + 2);
    for (let i = 0; i < buyers.length; i++) {
      const response = 1 / ((clock + 2) * confidence[i]);
      for (let at = buyers[i].row, end = at + goodCount; at < end; at++) {
        const forecastPart = newShare * anchors[at] - response * scaling[at] * accumulatedExcess[at];
        nextBids[at] = oldShare * bids[at] + (forecastPart > 0 ? forecastPart : 0);
      }
    }
  }

  private updateConfidence(): void {
    const { schedules, confidence, clock } = this;
    for (let i = 0; i < schedules.length; i++) {
      confidence[i] = i > 0 && schedules[i] === schedules[i - 1] ? confidence[i - 1] : schedules[i].at(clock);
    }
  }
}

export const auction: Algorithm = {
  label: 'The paper’s auction',
  summary: 'Each consumer bids their own prices, and each good goes to the highest bidder.',
  knowledge:
    'Each consumer knows only their own bids and what they asked for and got; producers see only the bids.',
  ownBids: true,
  averages: true,
  lemma2: 'run',
  settings: ['confidence', 'scaling', 'startBids', 'ties'],
  ownSettings: true,
  objection: () => null,
  start: (economy) => new Auction(economy),
};
