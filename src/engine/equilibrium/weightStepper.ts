import { factorCholesky, solveCholesky } from '../numerics/cholesky';
import { dot, largest } from '../numerics/vectors';

/** A weight changes by at most e^this in one step. */
export const LONGEST_STEP = 2.5;
/** Weights stay within e^this of wealth, beyond which Gale's program loses its digits. */
const FURTHEST = 25;
const REMEMBERED_STEPS = 6;
const PLAIN_STEPS_AFTER_SETBACK = 6;

export interface Strategy {
  /** How fast a weight's stride grows while its imbalance stays put, as it does at a kink. */
  growth: number;
  /** Whether to use Anderson's extrapolation for as long as it reduces the imbalance. */
  extrapolate: boolean;
}

interface Visit {
  logs: Float64Array;
  unspent: Float64Array;
}

/** Speeds up Negishi's step, ln weight += ln(wealth / spending), which crawls where spending hardly answers. */
export class WeightStepper {
  private history: Visit[] = [];
  private readonly strides: Float64Array;
  /** Below 0 while extrapolating. */
  private plainSteps: number;

  constructor(
    count: number,
    private readonly strategy: Strategy,
  ) {
    this.strides = new Float64Array(count).fill(1);
    this.plainSteps = strategy.extrapolate ? 1 : Infinity;
  }

  next(logs: Float64Array, unspent: Float64Array): Float64Array {
    const previous = this.history.at(-1);
    if (previous && this.plainSteps < 0) {
      const change = dot(unspent, unspent) / dot(previous.unspent, previous.unspent);
      if (change > 0.95) {
        this.history = [];
        this.plainSteps = PLAIN_STEPS_AFTER_SETBACK;
      }
      if (change > 1) ({ logs, unspent } = previous);
    }
    const step = this.plainSteps-- > 0 ? this.stridingStep(unspent) : this.extrapolatedStep(logs, unspent);
    this.history = [...this.history.slice(1 - REMEMBERED_STEPS), { logs, unspent }];
    const shorten = Math.min(1, LONGEST_STEP / largest(step.map(Math.abs)));
    // Gale's consumer never spends more than their weight, so no weight needs to be below wealth.
    return logs.map((log, i) => Math.min(Math.max(log + shorten * step[i], 0), FURTHEST));
  }

  private stridingStep(unspent: Float64Array): Float64Array {
    const { strides } = this;
    const last = this.history.at(-1)?.unspent;
    return unspent.map((now, i) => {
      const before = last?.[i] ?? 0;
      const kept = before === 0 ? 0 : now / before;
      if (kept > 0.7) strides[i] = Math.min(this.strategy.growth * strides[i], LONGEST_STEP / Math.abs(now));
      // After an overshoot, come back by the secant: never further than the step that caused it.
      else if (kept < 0) strides[i] = Math.max(strides[i] / (1 - kept), 1e-7);
      return strides[i] * now;
    });
  }

  /** The mix of the remembered steps whose imbalances cancel best, by least squares. */
  private extrapolatedStep(logs: Float64Array, unspent: Float64Array): Float64Array {
    const { history } = this;
    const changes = history.map((visit) => visit.unspent.map((value, i) => value - unspent[i]));
    const normal = Float64Array.from(
      changes.flatMap((a) => changes.map((b) => dot(a, b) * (a === b ? 1 + 1e-8 : 1))),
    );
    const mix = Float64Array.from(changes, (change) => -dot(change, unspent));
    factorCholesky(normal, history.length);
    solveCholesky(normal, history.length, mix);
    return unspent.map((now, i) =>
      now === 0
        ? 0
        : history.reduce((step, visit, k) => step + mix[k] * (visit.logs[i] - logs[i] + changes[k][i]), now),
    );
  }
}
