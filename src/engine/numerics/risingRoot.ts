/** An increasing function, which may jump. `valueAt` leaves the derivative in `slope`. */
export interface Rising {
  slope: number;
  valueAt(point: number): number;
}

const VALUE_TOLERANCE = 2e-15;
const MAX_STEPS = 300;

/** Finds where an increasing function crosses zero: Newton's method inside a shrinking bracket. */
export class RisingRoot {
  /** After `solve`: the root, or the two sides of the jump across zero. */
  low = -Infinity;
  high = Infinity;

  constructor(private readonly rising: Rising) {}

  reset(): void {
    this.low = -Infinity;
    this.high = Infinity;
  }

  /** Narrows the bracket with the value at one point. */
  probe(point: number): number {
    const value = this.rising.valueAt(point);
    if (value <= VALUE_TOLERANCE) this.low = Math.max(this.low, point);
    if (value >= -VALUE_TOLERANCE) this.high = Math.min(this.high, point);
    return value;
  }

  solve(guess: number): void {
    let point = Math.min(Math.max(guess, this.low), this.high);
    let reach = 8;
    let lastMove = Infinity;
    for (let step = 0; step < MAX_STEPS && !this.isTight(point); step++) {
      const value = this.probe(point);
      let next = point - value / this.rising.slope;
      // Always move by something representable, so that the bracket closes from both sides.
      if (next === point) next -= Math.sign(value) * Number.EPSILON * Math.max(1, Math.abs(point));
      const move = Math.abs(next - point);
      if (!Number.isFinite(this.high - this.low)) {
        if (!(move <= reach)) next = point - Math.sign(value) * (reach *= 2);
      } else if (!(next > this.low && next < this.high && move <= lastMove / 2)) {
        next = (this.low + this.high) / 2;
      }
      lastMove = Math.abs(next - point);
      point = next;
    }
  }

  private isTight(point: number): boolean {
    return this.high - this.low <= 4 * Number.EPSILON * Math.max(1, Math.abs(point));
  }
}
