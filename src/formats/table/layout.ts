import type { Edges } from './edges';
import { fieldCells, fieldWord, gridProblem, lineWord, placeName, shown, turn } from './grid';
import type { Findings, Grid } from './grid';
import { isNumber } from './numerals';
import type { Role } from './reading';
import type { Cell } from './sheets/sheet';
import { headingRole, isIdHeading, isRemarksHeading, isSummary, isSupply } from './words';

/** A grid in which a line is a consumer, with what each line and field is. */
export interface Layout {
  grid: Grid;
  /** Whether the first line holds the fields' headings. */
  headed: boolean;
  lineRoles: Role[];
  fieldRoles: Role[];
  /** The lines and fields that call themselves totals. They are skipped, once they are shown to be. */
  summaryLines: number[];
  summaryFields: number[];
}

/** With no names, the word "supply" stands under wealth or utility. */
const LABELLED: Role[] = ['name', 'wealth', 'utility', 'rho'];

export function indicesOf(roles: Role[], wanted: Role): number[] {
  return roles.flatMap((role, at) => (role === wanted ? at : []));
}

const holdsOnlyText = (cells: Cell[]): boolean => cells.some((cell) => cell !== '') && !cells.some(isNumber);

function findFieldRoles(grid: Grid, headed: boolean, named: boolean, findings: Findings): Role[] {
  const headings = grid.cells[0];
  if (!headed) return headings.map((_, field) => (named && field === 0 ? 'name' : 'good'));
  const nameField = headings.findIndex((cell, field) => field > 0 && headingRole(cell) === 'name');
  const seen = new Set<Role>();

  return headings.map((heading, field): Role => {
    const fail = (cause: string): void => void findings.problems.push(gridProblem(grid, 0, field, cause));
    const isIndex = field === 0 ? named && nameField > 0 : isIdHeading(heading);
    if (isIndex) {
      if (seen.has('good') && !holdsOnlyText(fieldCells(grid, field).slice(1)))
        fail(
          `${shown(heading)} is among the goods, but could hold ids. Remove it, or write '${heading} if it is a good.`,
        );
      findings.notes.push(`${placeName(grid, null, field)} is skipped as an index.`);
      return 'skipped';
    }
    if (field === 0 && named) return 'name';
    if (isSummary(heading)) return 'skipped';
    if (isRemarksHeading(heading) && holdsOnlyText(fieldCells(grid, field).slice(1))) {
      findings.notes.push(
        `${placeName(grid, null, field)}, ${shown(heading)}, is skipped, since it holds only text.`,
      );
      return 'skipped';
    }
    if (heading === '') {
      const line = fieldCells(grid, field).findIndex((cell) => cell !== '');
      const cause = `${shown(grid.cells[line][field])} is in a ${fieldWord(grid)} with no heading. Add the heading, or look for a stray separator in this ${lineWord(grid)}.`;
      findings.problems.push(gridProblem(grid, line, field, cause));
    }
    const role = headingRole(heading);
    if (!role || (role === 'name' && field === 0)) {
      seen.add('good');
      return 'good';
    }
    if (seen.has(role))
      fail(
        `${shown(heading)} is a second ${fieldWord(grid)} for ${role}. Remove one, or write '${heading} if it is a good.`,
      );
    seen.add(role);
    return role;
  });
}

export function findLayout(upright: Grid, edges: Edges, findings: Findings): Layout {
  const turned = edges.consumers === 'columns';
  const grid = turned ? turn(upright) : upright;
  const [headed, named] = turned ? [edges.names, edges.header] : [edges.header, edges.names];
  const fieldRoles = findFieldRoles(grid, headed, named, findings);
  const summaryFields = indicesOf(fieldRoles, 'skipped').filter((field) => isSummary(grid.cells[0][field]));

  const labelFields = LABELLED.flatMap((role) => indicesOf(fieldRoles, role).slice(0, 1));
  if (fieldRoles[0] === 'skipped') labelFields.push(0);
  const summaryLines: number[] = [];
  const lineRoles = grid.cells.map((cells, line): Role => {
    if (headed && line === 0) return 'header';
    if (labelFields.some((field) => isSupply(cells[field]))) return 'supply';
    if (!labelFields.some((field) => isSummary(cells[field]))) return 'consumer';
    summaryLines.push(line);
    return 'skipped';
  });

  const [, secondSupply] = indicesOf(lineRoles, 'supply');
  if (secondSupply !== undefined) {
    const cause = `This is a second supply ${lineWord(grid)}. Add them up into one.`;
    findings.problems.push(gridProblem(grid, secondSupply, labelFields[0], cause));
  }
  return { grid, headed, lineRoles, fieldRoles, summaryLines, summaryFields };
}
