import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Market } from '../../engine/market/market';
import { Cancelled, patienceFor } from '../../worker/connection';
import type { Engine, SolveUpdate } from '../../worker/engine';
import EngineWorker from '../../worker/entry?worker';
import type { Progress, Solution } from '../../worker/solution';
import { LatestJob } from './latestJob';
import { tellNotLoaded } from '../loading';
import { isLoadError, notify } from '../notices';
import { sameEconomy } from '../market/sameness';

export interface Solving extends Solution {
  market: Market;
  status: 'solving' | 'solved' | 'stopped';
  /** Set only once a solve has turned out to be long. */
  progress?: Progress;
}

/** The newest first. The one before stays for as long as its market may be on screen. */
export const useSolutions = create<{ recent: Solving[] }>(() => ({ recent: [] }));

const KEPT = 2;
/** One step of a solve can take much longer than a slice of the auction. */
const PATIENCE_FACTOR = 10;
const solver = new LatestJob<Engine>(EngineWorker);

export function solutionFor(market: Market, recent = useSolutions.getState().recent): Solving | undefined {
  return recent.find((entry) => sameEconomy(entry.market, market));
}

/** Finds the exact equilibria, unless they are known. It never rejects. */
export async function solve(market: Market, again = false): Promise<void> {
  const { recent } = useSolutions.getState();
  const known = solutionFor(market);
  const others = recent.filter((entry) => entry !== known).slice(0, KEPT - 1);
  if (known && !again && (known.status === 'solved' || known === recent[0])) {
    if (known !== recent[0]) solver.cancel();
    return useSolutions.setState({ recent: [known, ...others] });
  }
  let entry: Solving = { market, status: 'solving' };
  useSolutions.setState({ recent: [entry, ...others] });
  const update = (change: Partial<Solving>): void => {
    const before = entry;
    entry = { ...entry, ...change };
    useSolutions.setState((state) => ({
      recent: state.recent.map((other) => (other === before ? entry : other)),
    }));
  };
  try {
    const solution = await solver.run(
      (engine, alive) => {
        const onUpdate = ({ progress, partial }: SolveUpdate): void => {
          alive();
          if (entry.status === 'solving') update({ ...partial, progress });
        };
        return engine.solve(market, proxy(onUpdate));
      },
      PATIENCE_FACTOR * patienceFor(market),
    );
    update({ ...solution, status: 'solved', progress: undefined });
  } catch (error) {
    update({ status: 'stopped', progress: undefined });
    if (error instanceof Cancelled) return;
    if (isLoadError(error)) return tellNotLoaded();
    notify('warning', 'The worker that finds the exact equilibrium stopped. Your market is intact.', {
      label: 'Solve again',
      run: () => void solve(market, true),
    });
  }
}

export function stopSolving(): void {
  solver.cancel();
}

/** Gale's prices once they are proved, with NaN for one that is one of many: the run may settle on another. */
export function priceTargets({ gale }: Solution = {}): Float64Array | undefined {
  return gale?.outcome.certified
    ? gale.outcome.prices.map((price, good) => (gale.ambiguity?.prices[good] ? NaN : price))
    : undefined;
}
