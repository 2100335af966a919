import { Cancelled, Connection, type Job } from '../../worker/connection';

/** Starting a worker afresh costs about this much, so a job that is younger is left to finish. */
const GRACE_MILLISECONDS = 200;

/** A worker that does only the newest job it was given. An older one is skipped or stopped, and rejects as `Cancelled`. */
export class LatestJob<Service> {
  private readonly connection: Connection<Service>;
  private running: { settled: Promise<unknown>; since: number } | null = null;
  private newest = 0;

  constructor(Script: new () => Worker) {
    this.connection = new Connection(Script);
  }

  async run<Result>(job: Job<Service, Result>, patience: number): Promise<Result> {
    const ticket = ++this.newest;
    if (this.running) {
      const { settled, since } = this.running;
      const timer = setTimeout(
        () => ticket === this.newest && this.connection.stop(),
        since + GRACE_MILLISECONDS - performance.now(),
      );
      await settled;
      clearTimeout(timer);
    }
    if (ticket !== this.newest) throw new Cancelled();
    const result = this.connection.call(job, patience);
    const finish = (): null => (this.running = null);
    this.running = { settled: result.then(finish, finish), since: performance.now() };
    return result;
  }

  cancel(): void {
    this.newest++;
    if (this.running) this.connection.stop();
  }
}
