import type { Economy } from '../market/economy';
import type { Algorithm } from './algorithm';
import { auction, Auction } from './auction';
import { nextCheckedRound } from './checkedRounds';

/** The paper's auction in epochs, each anchored at the bids with which the one before ended. */
export class RestartedAuction extends Auction {
  /** The last round of this epoch, always a checked round. */
  private readonly epochEnd: Float64Array;

  constructor(economy: Economy) {
    super(economy, true, 1);
    this.epochEnd = this.take(1).fill(nextCheckedRound(50 * economy.buyers.length));
  }

  override get restartsNext(): boolean {
    return this.round === this.epochEnd[0];
  }

  override advance(): void {
    if (!this.restartsNext) return super.advance();
    const { bids, anchors, scaling } = this;
    this.forecastAndBid(bids);
    this.countRound();
    anchors.set(bids);
    for (let at = 0; at < scaling.length; at++) scaling[at] *= 0.7;
    this.epochEnd[0] = nextCheckedRound(2 * this.round);
    this.beginEpoch();
    this.open();
  }
}

export const restarted: Algorithm = {
  ...auction,
  label: 'Restarted auction',
  summary: 'The same auction in epochs, each starting afresh from the bids that the last one reached.',
  knowledge: 'As in the paper’s auction, and everyone knows the rounds in which epochs end.',
  lemma2: 'epoch',
  start: (economy) => new RestartedAuction(economy),
};
