/**
 * Seconds that a task takes. The clock also counts other programs, and processor time also counts the
 * collector's and the compiler's threads, so the lesser is nearer to the time on a quiet machine.
 */
export function secondsOf(task: () => unknown): number {
  const [processor, clock] = [process.cpuUsage(), performance.now()];
  task();
  const elapsed = (performance.now() - clock) / 1e3;
  const { user, system } = process.cpuUsage(processor);
  // Some systems count processor time in ticks that are longer than a short task.
  return elapsed < 0.05 ? elapsed : Math.min(elapsed, (user + system) / 1e6);
}

/** Each task's best time. They take turns, so that a busy spell hits them alike. */
export function bestSeconds(turns: number, ...tasks: (() => unknown)[]): number[] {
  const best = tasks.map(() => Infinity);
  for (let turn = 0; turn < turns; turn++) {
    tasks.forEach((task, k) => (best[k] = Math.min(best[k], secondsOf(task))));
  }
  return best;
}
