import { Auction } from '../engine/dynamics/auction';
import { reportRound, type Report } from '../engine/dynamics/report';
import { advanceTo, nextCheckedRound } from '../engine/dynamics/run';
import { isWithin } from '../engine/equilibrium/certificate';
import { compileEconomy } from '../engine/market/economy';
import type { Market } from '../engine/market/market';
import { Checkpoints } from './checkpoints';
import type { Focus } from './focus';
import { History, type Samples } from './history';

/** One round, and the series that lead up to it. */
export interface Frame {
  report: Report;
  samples: Samples;
}

/** The clock is read about this often while rounds are played. */
const MILLISECONDS_PER_BURST = 1;
const DETAIL_SAMPLES = 300;

/** An auction that can go to any round, forwards by playing and back by replaying from a checkpoint. */
export class Run {
  readonly auction: Auction;
  readonly checkpoints: Checkpoints;
  private readonly history: History;
  private burst = 1;

  constructor(
    market: Market,
    private readonly focus: Focus,
  ) {
    this.auction = new Auction(compileEconomy(market));
    this.checkpoints = new Checkpoints(this.auction.state);
    this.history = new History(this.auction.economy, focus);
    this.history.record(reportRound(this.auction));
  }

  /**
   * Heads for round `goal`, and stops there, at the first checked round within `tolerance`, or when the
   * time is up. Working in slices is what lets an edit cancel stale work.
   */
  goTo(goal: number, milliseconds: number, tolerance?: number): void {
    const { auction, history, checkpoints } = this;
    if (tolerance === undefined) this.jumpTowards(auction, goal);
    let now = performance.now();
    for (const deadline = now + milliseconds; auction.round < goal;) {
      const checked = nextCheckedRound(auction.round);
      const burstEnd = auction.round + this.burst;
      advanceTo(auction, Math.min(goal, checked, checkpoints.nextRound, burstEnd));
      const before = now;
      now = performance.now();
      if (auction.round === burstEnd) {
        this.burst = now - before < MILLISECONDS_PER_BURST ? 2 * this.burst : Math.ceil(this.burst / 2);
      }
      if (auction.round === checkpoints.nextRound) checkpoints.add(auction.state);
      if (auction.round === checked && (checked > history.lastRound || tolerance !== undefined)) {
        const report = reportRound(auction);
        if (checked > history.lastRound) history.record(report);
        if (tolerance !== undefined && isWithin(report, tolerance)) return;
      }
      if (now >= deadline) return;
    }
  }

  frame(): Frame {
    const report = reportRound(this.auction);
    return { report, samples: this.history.upTo(report) };
  }

  /** Finer samples for a zoom into rounds already played, or null if replaying them takes too long. */
  detail(from: number, to: number, milliseconds: number): Samples | null {
    const deadline = performance.now() + milliseconds;
    const replay = new Auction(this.auction.economy);
    const history = new History(replay.economy, this.focus);
    const spacing = Math.max(1, Math.ceil((to - from) / DETAIL_SAMPLES));
    for (let round = from; ; round = Math.min(to, round + spacing)) {
      this.jumpTowards(replay, round);
      while (replay.round < round) {
        if (performance.now() > deadline) return null;
        advanceTo(replay, Math.min(round, replay.round + this.burst));
      }
      if (round >= to) return history.upTo(reportRound(replay));
      history.record(reportRound(replay));
    }
  }

  private jumpTowards(auction: Auction, round: number): void {
    const checkpoint = this.checkpoints.before(round);
    if (round < auction.round || checkpoint.round > auction.round) auction.state.set(checkpoint.state);
  }
}
