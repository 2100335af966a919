import { wrap, type Remote } from 'comlink';
import type { Market } from '../engine/market/market';
import { LoadError } from '../engine/market/problem';

/** The call was given up on purpose. */
export class Cancelled extends Error {}

/** A long job calls `alive` to show that it is still working. */
export type Job<Service, Result> = (engine: Remote<Service>, alive: () => void) => Promise<Result>;

/** A new worker may have its script to download first. */
const PATIENCE_WHILE_STARTING = 60_000;

/** Milliseconds of silence after which a worker on this market is taken for dead. */
export function patienceFor({ consumers, goods }: Market): number {
  const formulas = consumers.filter(({ utility }) => utility.type === 'formula').length;
  return 4000 + 0.05 * consumers.length * goods.length + 20 * formulas * goods.length;
}

/** A worker that starts when it is first needed, and again after it has died or been cancelled. */
export class Connection<Service> {
  private live: { worker: Worker; engine: Remote<Service>; hasAnswered: boolean } | null = null;
  private readonly waiting = new Set<(error: Error) => void>();

  /** `onDeath` hears of a crash that no call was waiting to hear of. */
  constructor(
    private readonly Script: new () => Worker,
    private readonly onDeath?: () => void,
  ) {}

  /**
   * Rejects if the worker crashes, or is silent for `patience` milliseconds, since a worker that the
   * browser kills sends no event.
   */
  call<Result>(job: Job<Service, Result>, patience: number): Promise<Result> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let fail: (error: Error) => void;
    return new Promise<Result>((resolve, reject) => {
      const live = (this.live ??= this.start());
      this.waiting.add((fail = reject));
      const alive = (): void => {
        clearTimeout(timer);
        if (!this.waiting.has(fail)) return;
        const wait = live.hasAnswered ? patience : patience + PATIENCE_WHILE_STARTING;
        timer = setTimeout(() => this.stop(new Error('The worker does not answer.')), wait);
      };
      alive();
      job(live.engine, alive)
        .finally(() => (live.hasAnswered = true))
        .then(resolve, reject);
    }).finally(() => {
      clearTimeout(timer);
      this.waiting.delete(fail);
    });
  }

  /** Ends whatever the worker is doing, at once. */
  stop(reason: Error = new Cancelled()): void {
    this.live?.worker.terminate();
    this.live = null;
    for (const reject of this.waiting) reject(reason);
    this.waiting.clear();
  }

  private start(): NonNullable<Connection<Service>['live']> {
    const worker = new this.Script();
    const crash = (event: Event): void => {
      event.preventDefault();
      if (this.live?.worker !== worker) return;
      const unheard = this.waiting.size === 0;
      // A script that could not be fetched gives a plain event, with no error in it.
      this.stop(
        event.type === 'error' && !(event instanceof ErrorEvent)
          ? new LoadError()
          : new Error('The worker crashed.'),
      );
      if (unheard) this.onDeath?.();
    };
    worker.addEventListener('error', crash);
    worker.addEventListener('messageerror', crash);
    return { worker, engine: wrap<Service>(worker), hasAnswered: false };
  }
}
