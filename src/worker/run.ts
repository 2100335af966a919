import { algorithmOf, startRun } from '../engine/dynamics/algorithms';
import { Auction } from '../engine/dynamics/auction';
import type { Dynamics } from '../engine/dynamics/dynamics';
import { reportRound, type Report } from '../engine/dynamics/report';
import { nextCheckedRound } from '../engine/dynamics/run';
import { roundSteps, type RoundSteps } from '../engine/dynamics/steps';
import { distanceOf } from '../engine/equilibrium/distance';
import type { Market } from '../engine/market/market';
import { Checkpoints } from './checkpoints';
import type { Focus } from './focus';
import { History, type Samples } from './history';
import { Pacer } from './pacer';

/** One round, and the series that lead up to it. */
export interface Frame {
  report: Report;
  samples: Samples;
}

const DETAIL_SAMPLES = 300;

/** An auction that can go to any round, forwards by playing and back by replaying from a checkpoint. */
export class Run {
  readonly auction: Dynamics;
  readonly checkpoints: Checkpoints;
  private readonly history: History;
  private readonly pacer = new Pacer();
  /** The last checked round's report, whose matrices the next one reuses. */
  private sample: Report;

  constructor(
    market: Market,
    private readonly focus: Focus,
  ) {
    this.auction = startRun(market);
    this.checkpoints = new Checkpoints(this.auction.state);
    this.history = new History(this.auction.economy, focus);
    this.history.record((this.sample = reportRound(this.auction)));
  }

  /**
   * Heads for round `goal`, and stops there, at the first checked round within `tolerance`, or when the
   * time is up. With `targets` the prices too must be within it. Working in slices is what lets an edit cancel stale work.
   */
  goTo(goal: number, milliseconds: number, tolerance?: number, targets?: Float64Array): void {
    const { auction, history, checkpoints } = this;
    if (tolerance === undefined) this.jumpTowards(auction, goal);
    const deadline = performance.now() + milliseconds;
    for (let inTime = true; inTime && auction.round < goal;) {
      const checked = nextCheckedRound(auction.round);
      inTime = this.pacer.play(auction, Math.min(goal, checked, checkpoints.nextRound), deadline);
      if (auction.round === checkpoints.nextRound) checkpoints.add(auction.state);
      if (auction.round === checked && (checked > history.lastRound || tolerance !== undefined)) {
        const report = (this.sample = reportRound(auction, this.sample));
        if (checked > history.lastRound) history.record(report);
        if (tolerance !== undefined && distanceOf(report, targets) <= tolerance) return;
      }
    }
  }

  frame(): Frame {
    const report = reportRound(this.auction);
    return { report, samples: this.history.upTo(report) };
  }

  /** This round step by step; null where consumers have no bids of their own. */
  steps(): RoundSteps | null {
    return this.auction instanceof Auction ? roundSteps(this.auction) : null;
  }

  /** Finer samples for a zoom into rounds already played, or null if replaying them takes too long. */
  detail(from: number, to: number, milliseconds: number): Samples | null {
    const deadline = performance.now() + milliseconds;
    const { economy } = this.auction;
    const replay = algorithmOf(economy.market).start(economy);
    const history = new History(economy, this.focus);
    const spacing = Math.max(1, Math.ceil((to - from) / DETAIL_SAMPLES));
    for (let round = from; ; round = Math.min(to, round + spacing)) {
      this.jumpTowards(replay, round);
      if (!this.pacer.play(replay, round, deadline)) return null;
      if (round >= to) return history.upTo(reportRound(replay));
      history.record(reportRound(replay, this.sample));
    }
  }

  private jumpTowards(auction: Dynamics, round: number): void {
    const checkpoint = this.checkpoints.before(round);
    if (round < auction.round || checkpoint.round > auction.round) auction.state.set(checkpoint.state);
  }
}
