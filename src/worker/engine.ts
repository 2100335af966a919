import type { Claim } from '../engine/equilibrium/check';
import { compileEconomy } from '../engine/market/economy';
import type { Market } from '../engine/market/market';
import type { Focus } from './focus';
import type { Samples } from './history';
import { Run, type Frame } from './run';
import { examineClaim, solveInStages, type Examined, type Progress, type Solution } from './solution';

export interface SolveUpdate {
  progress?: Progress;
  partial?: Solution;
}

/** Quick solves finish in silence; a slower one reports this often. */
const MILLISECONDS_PER_UPDATE = 80;

/** What a worker can be asked. The page starts one for each job that must not wait for another. */
export class Engine {
  private run: Run | null = null;

  load(market: Market, focus: Focus): void {
    this.run = new Run(market, focus);
  }

  goTo(round: number, milliseconds: number, tolerance?: number): Frame {
    this.loaded.goTo(round, milliseconds, tolerance);
    return this.loaded.frame();
  }

  detail(from: number, to: number, milliseconds: number): Samples | null {
    return this.loaded.detail(from, to, milliseconds);
  }

  solve(market: Market, onUpdate: (update: SolveUpdate) => void): Solution {
    let lastUpdate = performance.now();
    let partial: Solution | undefined;
    const onProgress = (progress: Progress): void => {
      if (performance.now() - lastUpdate < MILLISECONDS_PER_UPDATE) return;
      onUpdate({ progress, partial });
      [lastUpdate, partial] = [performance.now(), undefined];
    };
    return solveInStages(compileEconomy(market), onProgress, (found) => (partial = found));
  }

  examine(market: Market, claim: Claim, tolerance: number): Examined {
    return examineClaim(compileEconomy(market), claim, tolerance);
  }

  private get loaded(): Run {
    if (!this.run) throw new Error('No market is loaded.');
    return this.run;
  }
}
