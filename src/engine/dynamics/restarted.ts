import type { Economy } from '../market/economy';
import type { Algorithm } from './algorithm';
import { auction, Auction } from './auction';
import { automaticScaling } from './bidding';
import { epochEndFrom, firstEpochEnd, firstScaling, leastFactorForGood, scalingFactor } from './epochs';

function firstAutomaticScaling(economy: Economy): Float64Array {
  return automaticScaling(economy, firstScaling(economy.buyers.length, economy.goodCount));
}

/** The paper's auction in epochs, each anchored at the bids with which the one before ended. */
export class RestartedAuction extends Auction {
  /** The last round of this epoch, as one number of the state. */
  private readonly epochEnd: Float64Array;
  /** How far each bid moved in the epoch before this one. */
  private readonly lastMoves: Float64Array;

  constructor(economy: Economy) {
    const { buyers, consumerCount, goodCount } = economy;
    super(economy, { automatic: firstAutomaticScaling(economy), ownLength: 1 + consumerCount * goodCount });
    this.lastMoves = this.take(consumerCount * goodCount);
    this.epochEnd = this.take(1).fill(firstEpochEnd(buyers.length));
  }

  override get restartsNext(): boolean {
    return this.round === this.epochEnd[0];
  }

  override advance(): void {
    if (this.restartsNext) this.restart();
    else super.advance();
  }

  private restart(): void {
    this.forecastAndBid(this.bids);
    this.rescale();
    this.anchors.set(this.bids);
    this.countRound();
    this.epochEnd[0] = epochEndFrom(this.round);
    this.beginEpoch();
    this.open();
  }

  /** Each consumer sets how far their bids moved against how large their excess supply was: nothing else. */
  private rescale(): void {
    const { bids, anchors, lastMoves, scaling, confidence, squaredNormSums, averagedRounds: rounds } = this;
    const { buyers, goodCount } = this.economy;
    buyers.forEach(({ row }, i) => {
      let [squaredMove, squaredLastMove, agreement] = [0, 0, 0];
      for (let at = row; at < row + goodCount; at++) {
        const move = bids[at] - anchors[at];
        squaredMove += (move * move) / scaling[at];
        squaredLastMove += (lastMoves[at] * lastMoves[at]) / scaling[at];
        agreement += (move * lastMoves[at]) / scaling[at];
        lastMoves[at] = move;
      }
      const squaredExcess = squaredNormSums[i] / rounds;
      const factor = scalingFactor({
        rounds,
        confidence: confidence[i],
        squaredExcess,
        squaredMove,
        squaredLastMove,
        agreement,
      });
      for (let at = row; at < row + goodCount; at++)
        scaling[at] *= Math.max(factor, leastFactorForGood(this.accumulatedExcess[at], this.demandSums[at]));
    });
  }
}

export const restarted: Algorithm = {
  ...auction,
  label: 'Restarted auction',
  summary: 'The same auction in epochs, each starting afresh from the bids that the last one reached.',
  knowledge: 'As in the paper’s auction, and everyone knows the rounds in which epochs end.',
  lemma2: 'epoch',
  automaticScaling: firstAutomaticScaling,
  start: (economy) => new RestartedAuction(economy),
};
