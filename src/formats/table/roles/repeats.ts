import { lineWord, listed, nameAt, shown, type Findings, type Grid } from '../grid';
import type { Role, TableOptions } from '../reading';
import { columnLetters } from '../sheets/sheet';
import type { Field } from './fields';
import { isCodeHeading, isSerialHeading } from './vocabulary';

/** By their times where those give one order whether the day or the month comes first, and otherwise as in the file. */
function inOrderOfTime(lines: number[], textOf: (line: number) => string): number[] {
  const keyOf = (line: number, isDayFirst: boolean): number => {
    const found =
      /^(\d+)[-/.](\d+)[-/.](\d+)[ ,T]+(\d+):(\d+)(?::(\d+))? ?([ap]m)?/i.exec(textOf(line)) ?? [];
    const [a, b, c, hour, minute, second] = [1, 2, 3, 4, 5, 6].map((at) =>
      Number(found[at] ?? (at === 6 ? 0 : NaN)),
    );
    const [year, month, day] = a > 31 ? [a, b, c] : isDayFirst ? [c, b, a] : [c, a, b];
    const hours = found[7] ? (hour % 12) + (/p/i.test(found[7]) ? 12 : 0) : hour;
    return ((((year * 32 + month) * 32 + day) * 24 + hours) * 60 + minute) * 60 + second;
  };
  const [one, other] = [true, false].map((isDayFirst) =>
    lines.slice().sort((x, y) => keyOf(x, isDayFirst) - keyOf(y, isDayFirst) || x - y),
  );
  return one.every((line, at) => line === other[at]) ? one : lines;
}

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
    nameAt(
      grid,
      line,
      clue.map(({ at }) => at),
    );
  const time = fields.find(({ kind }) => kind === 'times');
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
    const ordered = time ? inOrderOfTime(lines, (line) => String(grid.cells[line][time.at])) : lines;
    const kept = keep === 'first' ? ordered[0] : ordered[ordered.length - 1];
    for (const line of lines) if (line !== kept) lineRoles[line] = 'ignore';
    return `${shown(textOf(kept, names) || key)} (${lineWord(grid)}s ${listed(lines.map(label), 5)}; ${label(kept)} is kept)`;
  });
  if (told.length > 0)
    notes.push(
      `${listed(told, 5)} answered more than once. Only the ${keep} answer counts, unless you choose to keep other repeats.`,
    );
}
