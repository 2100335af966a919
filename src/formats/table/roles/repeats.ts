import { lineWord, listed, shown, type Findings, type Grid } from '../grid';
import type { Role, TableOptions } from '../reading';
import { columnLetters } from '../sheets/sheet';
import type { Field } from './fieldRoles';
import { isCodeHeading, isSerialHeading } from './vocabulary';

/** Leaves out the other answers of a person who gave several. A person is known by mail address, else by id, else by name. */
export function dropRepeats(
  grid: Grid,
  fields: Field[],
  roles: { lineRoles: Role[]; fieldRoles: Role[] },
  keep: NonNullable<TableOptions['repeats']>,
  isGiven: (line: number) => boolean,
  { notes }: Findings,
): void {
  const { lineRoles, fieldRoles } = roles;
  if (keep === 'all') return;
  const names = fields.filter(({ at }) => fieldRoles[at] === 'name');
  const ids = fields.filter(
    ({ at, heading, distinct }) =>
      fieldRoles[at] === 'ignore' && distinct > 1 && isCodeHeading(heading) && !isSerialHeading(heading),
  );
  const clues = [
    fields
      .filter(({ kind, distinct }) => kind === 'mail' && (distinct > 1 || names.length === 0))
      .slice(0, 1),
    ids.slice(0, 1),
    names,
  ];
  const textOf = (line: number, clue: Field[]): string =>
    clue
      .map(({ at }) => grid.cells[line][at])
      .join(' ')
      .trim();
  const answers = new Map<string, number[]>();
  lineRoles.forEach((role, line) => {
    const key = clues
      .map((clue) => textOf(line, clue).toLowerCase())
      .find((text) => text !== '' && !/^anonym/.test(text));
    if (role === 'consumer' && key !== undefined && !isGiven(line))
      (answers.get(key) ?? answers.set(key, []).get(key))?.push(line);
  });
  const label = (line: number): string =>
    grid.turned ? columnLetters(grid.lines[line]) : String(grid.lines[line]);
  const told = [...answers].flatMap(([key, lines]) => {
    if (lines.length < 2) return [];
    const kept = keep === 'first' ? lines[0] : lines[lines.length - 1];
    for (const line of lines) if (line !== kept) lineRoles[line] = 'ignore';
    return `${shown(textOf(kept, names) || key)} (${lineWord(grid)}s ${listed(lines.map(label), 5)})`;
  });
  if (told.length > 0)
    notes.push(
      `${listed(told, 5)} answered more than once. Only the ${keep} answer in the file counts; the option “repeats” changes that.`,
    );
}
