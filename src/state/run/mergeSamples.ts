import type { ColumnName, Samples } from '../../worker/history';

/** The rounds of both, in order and each once. A zoom's even steps are coarser than the history's among the first rounds. */
export function mergeSamples(first: Samples, second: Samples): Samples {
  const places = new Map(
    [first, second].flatMap((from) => Array.from(from.round, (round, at) => [round, { from, at }] as const)),
  );
  const rows = [...places].sort(([a], [b]) => a - b).map(([, place]) => place);
  const names = Object.keys(first) as ColumnName[];
  return Object.fromEntries(
    names.map((name) => [name, Float64Array.from(rows, ({ from, at }) => from[name][at])]),
  ) as Samples;
}
