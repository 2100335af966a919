import { gridProblem, shown, type Findings, type Grid } from '../grid';
import { withOptions, type Role } from '../reading';
import { isWhole } from './contents';
import type { Field } from './fields';
import { fieldChoices } from './given';
import { mentionsRank } from './vocabulary';

/** In a ranking 1 is the best, so ranks read as weights would turn every taste round. */
export function questionRanks(grid: Grid, weights: Field[], role: Role, { problems }: Findings): void {
  const ranked = weights.filter(
    ({ given, heading, cells, isSupplied }) =>
      !given && !isSupplied && mentionsRank(heading) && cells.every(isWhole),
  );
  if (ranked.length === 0) return;
  const options = ranked.map(({ at }) => fieldChoices(grid, at, [role])[0].options).reduce(withOptions);
  const cause = `${shown(ranked[0].heading)} seems to hold rankings, which are no weights. Give each person a number for each good, larger for better.`;
  problems.push(
    gridProblem(grid, 0, ranked[0].at, cause, [
      { label: 'They are weights: larger is better', options: { roles: options.roles } },
    ]),
  );
}
