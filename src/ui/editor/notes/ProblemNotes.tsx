import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { EVERY, type Path, type Problem } from '../../../engine/market/problem';
import { describeProblem } from '../../../formats/market/describeProblem';
import { useMarket } from '../../../state/market/market';
import { problemId, startsWith } from '../useField';
import { Note } from './Note';

/** A note stands by the first field that it marks. */
const placeOf = ({ path, fields = path }: Problem): Path => fields.map((key) => (key === EVERY ? 0 : key));

/** Says what to do about each bad field under a path. */
export function ProblemNotes({ under, most }: { under: Path; most?: number }): ReactNode {
  const problems = useMarket(
    useShallow((state) =>
      state.problems.filter((problem) => startsWith(placeOf(problem), under)).slice(0, most),
    ),
  );
  return problems.map(({ path, message, fixes }) => (
    <Note key={problemId(path)} id={problemId(path)} severity="error" offers={fixes && { path, fixes }}>
      {describeProblem({ path, message }, useMarket.getState().draft)}
    </Note>
  ));
}
