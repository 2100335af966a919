import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import { LatestJob } from '../../../state/run/latestJob';
import { messageOf } from '../../../state/notices';
import { Cancelled } from '../../../worker/connection';
import type { Studies } from '../../../worker/studies';
import StudiesWorker from '../../../worker/studiesEntry?worker';

const PATIENCE_MILLISECONDS = 120_000;
/** Only one view with a job of its own is on screen at a time, except in an embed; so workers are pooled. */
const idle: LatestJob<Studies>[] = [];

export interface JobState<Result> {
  /** The latest that has arrived. While `pending`, it answers an earlier job. */
  result?: Result;
  pending: boolean;
  failure?: string;
}

/** `report` shows a partial result. */
export type ViewJob<Result> = (engine: Remote<Studies>, report: (partial: Result) => void) => Promise<Result>;

/** Runs a job in a worker whenever the job changes, so it must be memoised. Null runs nothing. */
export function useJob<Result>(job: ViewJob<Result> | null): JobState<Result> {
  const [worker] = useState(() => idle.pop() ?? new LatestJob<Studies>(StudiesWorker));
  const [state, setState] = useState<{ done?: ViewJob<Result>; result?: Result; failure?: string }>({});

  useEffect(() => {
    if (!job) return worker.cancel();
    let isCurrent = true;
    worker
      .run((engine, alive) => {
        return job(engine, (result) => {
          alive();
          if (isCurrent) setState((before) => (before.done === job ? before : { result }));
        });
      }, PATIENCE_MILLISECONDS)
      .then((result) => setState({ done: job, result }))
      .catch(
        (error: unknown) => error instanceof Cancelled || setState({ done: job, failure: messageOf(error) }),
      );
    return () => void (isCurrent = false);
  }, [job, worker]);

  useEffect(
    () => () => {
      worker.cancel();
      idle.push(worker);
    },
    [worker],
  );
  return { result: state.result, failure: state.failure, pending: job !== null && state.done !== job };
}
