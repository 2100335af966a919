/** Rounds a second. `rising` speeds up as it goes, so that curves on a logarithmic axis grow evenly. */
export type Speed = number | 'rising';

const SLOWEST_RISING = 3;
/** After a pause of the tab, play goes on from where it was and does not leap. */
const LONGEST_TICK_SECONDS = 0.25;

/** Turns the time that passes into whole rounds. */
export class Pace {
  private last = 0;
  private fraction = 0;

  restart(now: number): void {
    this.last = now;
    this.fraction = 0;
  }

  roundsDue(speed: Speed, round: number, now: number): number {
    const seconds = Math.min((now - this.last) / 1000, LONGEST_TICK_SECONDS);
    this.last = now;
    if (speed === Infinity) return Infinity;
    const due = this.fraction + seconds * (speed === 'rising' ? Math.max(SLOWEST_RISING, round) : speed);
    this.fraction = due % 1;
    return Math.floor(due);
  }
}
