import type { RoundSteps } from '../engine/dynamics/steps';
import type { Claim } from '../engine/equilibrium/check';
import { markAnswer, type Answer, type Marking } from '../engine/equilibrium/mark';
import type { EquilibriumKind } from '../engine/equilibrium/sets/member';
import {
  consumerProblem,
  type ConsumerProblem,
  type ProblemSetting,
} from '../engine/geometry/consumerProblem';
import { dialsOf } from '../engine/geometry/dials';
import { edgeworthBox, type EdgeworthBox } from '../engine/geometry/edgeworth';
import type { Field } from '../engine/geometry/field';
import { priceLandscape } from '../engine/geometry/landscape';
import { sweep, type Sweep } from '../engine/geometry/sweep';
import { compileEconomy } from '../engine/market/economy';
import type { Market } from '../engine/market/market';
import type { Focus } from './focus';
import type { Samples } from './history';
import { Race, type Lane } from './race';
import { Run, type Frame } from './run';
import { examineClaim, solveInStages, type Examined, type Progress, type Solution } from './solution';

export interface Moment extends Frame {
  /** Left out unless asked for; null for an algorithm that is no auction. */
  steps?: RoundSteps | null;
}

export interface SolveUpdate {
  progress?: Progress;
  partial?: Solution;
}

/** Quick solves finish in silence; a slower one reports this often. */
const MILLISECONDS_PER_UPDATE = 80;

function present<Thing>(thing: Thing | null | undefined, what: string): Thing {
  if (thing === null || thing === undefined) throw new Error(`There is no ${what}.`);
  return thing;
}

/** What a worker can be asked. The page starts one for each job that must not wait for another. */
export class Engine {
  private run: Run | null = null;

  load(market: Market, focus: Focus): void {
    this.run = new Run(market, focus);
  }

  goTo(
    round: number,
    milliseconds: number,
    options: { tolerance?: number; targets?: Float64Array; withSteps?: boolean } = {},
  ): Moment {
    const run = present(this.run, 'market');
    run.goTo(round, milliseconds, options.tolerance, options.targets);
    return { ...run.frame(), steps: options.withSteps ? run.steps() : undefined };
  }

  detail(from: number, to: number, milliseconds: number): Samples | null {
    return present(this.run, 'market').detail(from, to, milliseconds);
  }

  solve(market: Market, onUpdate: (update: SolveUpdate) => void): Solution {
    let lastUpdate = performance.now();
    let partial: Solution | undefined;
    const onProgress = (progress: Progress): void => {
      if (performance.now() - lastUpdate < MILLISECONDS_PER_UPDATE) return;
      onUpdate({ progress, partial });
      [lastUpdate, partial] = [performance.now(), undefined];
    };
    return solveInStages(compileEconomy(market), onProgress, (found, isUrgent) => {
      if (isUrgent) onUpdate({ partial: found });
      else partial = found;
    });
  }

  examine(market: Market, claim: Claim, tolerance: number): Examined {
    return examineClaim(compileEconomy(market), claim, tolerance);
  }

  mark(market: Market, answer: Answer, tolerance: number, kinds?: EquilibriumKind[]): Marking {
    return markAnswer(compileEconomy(market), answer, tolerance, kinds);
  }

  race(markets: Market[], goal: number, onUpdate: (lanes: Lane[]) => void): Lane[] {
    const race = new Race(markets);
    for (;;) {
      const lanes = race.advance(goal, MILLISECONDS_PER_UPDATE);
      if (lanes.every(({ finished }) => finished)) return lanes;
      onUpdate(lanes);
    }
  }

  edgeworthBox(market: Market): EdgeworthBox {
    return edgeworthBox(compileEconomy(market));
  }

  priceLandscape(market: Market, centre: Float64Array, goods: [number, number]): Field {
    return priceLandscape(compileEconomy(market), centre, goods);
  }

  consumerProblem(market: Market, consumer: number, setting: ProblemSetting): ConsumerProblem {
    const buyer = compileEconomy(market).buyers.find(({ index }) => index === consumer);
    return consumerProblem(present(buyer, 'such buyer'), setting);
  }

  sweep(market: Market, id: string, range: number[], kind: 'gale' | 'fisher'): Sweep {
    const dial = dialsOf(market).find((candidate) => candidate.id === id);
    return sweep(market, present(dial, 'such number'), range, kind);
  }
}
