const MOST_CHECKPOINTS = 256;
const FEWEST_CHECKPOINTS = 4;
const BYTE_BUDGET = 64_000_000;

/** Evenly spaced copies of a run's state. When they fill their budget the spacing doubles, so memory stays flat. */
export class Checkpoints {
  private spacing = 32;
  private states: Float64Array[];
  private readonly capacity: number;

  constructor(initialState: Float64Array) {
    this.states = [initialState.slice()];
    const affordable = 2 * Math.floor(BYTE_BUDGET / (2 * initialState.byteLength));
    this.capacity = Math.max(FEWEST_CHECKPOINTS, Math.min(MOST_CHECKPOINTS, affordable));
  }

  get count(): number {
    return this.states.length;
  }

  /** The round whose state `add` expects next. */
  get nextRound(): number {
    return this.states.length * this.spacing;
  }

  add(state: Float64Array): void {
    this.states.push(state.slice());
    if (this.states.length < this.capacity) return;
    this.states = this.states.filter((_, index) => index % 2 === 0);
    this.spacing *= 2;
  }

  /** The last checkpoint at or before a round. */
  before(round: number): { round: number; state: Float64Array } {
    const index = Math.min(Math.floor(round / this.spacing), this.states.length - 1);
    return { round: index * this.spacing, state: this.states[index] };
  }
}
