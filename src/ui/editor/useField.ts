import { EVERY, type Path, type Problem } from '../../engine/market/problem';
import { rounded } from '../../engine/numerics/text';
import { valueAt } from '../../formats/market/describeProblem';
import { useMarket } from '../../state/market/market';

export const useValue = <Value>(path: Path): Value => useMarket(({ draft }) => valueAt(draft, path) as Value);

export const startsWith = (path: Path, prefix: Path): boolean => prefix.every((key, k) => path[k] === key);

/** Ties a field to the note that says what is wrong with it. */
export const problemId = (path: Path): string => `problem-${path.join('-')}`;

/** Whether a problem is about this field, or about a list that it is in. */
export function marks({ path, fields = path }: Problem, field: Path): boolean {
  return fields.length > 0 && fields.every((key, k) => key === EVERY || field[k] === key);
}

/** The note for this field. */
export function useProblemId(path: Path): string | undefined {
  return useMarket(({ problems }) => {
    const found = problems.find((problem) => marks(problem, path));
    return found && problemId(found.path);
  });
}

/** A long decimal from a file is shown rounded, and stays whole unless the field is edited. */
export function cellText(value: unknown): string {
  if (typeof value !== 'number') return typeof value === 'string' ? value : '';
  return Number.isInteger(value) || String(value).length <= 12 ? String(value) : rounded(value, 8);
}
