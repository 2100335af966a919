import { quoted } from '../../engine/numerics/text';
import type { Choice, TableProblem } from './reading';
import { capitalised, placeWords, problemAt, type Cell, type Place, type SheetRow } from './sheets/sheet';

/**
 * The table as a rectangle with no empty rows or columns. A line is a row and a field is a column, or the other
 * way round once it is turned, so that in the end a line is always a consumer.
 */
export interface Grid {
  cells: Cell[][];
  /** The sheet's own number for each line and field. */
  lines: number[];
  fields: number[];
  turned: boolean;
  /** For a grid made from a long table: where each cell came from. */
  origin?: (line: number | null, field: number | null) => Place;
}

/** What is found out while a table is read. The first problem is the one to show. */
export interface Findings {
  defaults: string[];
  notes: string[];
  /** Each column that is ignored, with its heading. */
  leftOut: string[];
  problems: TableProblem[];
}

/** The numbers of the columns that hold anything. */
export function usedColumns(rows: SheetRow[]): number[] {
  const used = new Set<number>();
  const reach = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  for (const { cells } of rows) {
    if (used.size < reach) cells.forEach((cell, at) => cell !== '' && used.add(at + 1));
  }
  return [...used].sort((a, b) => a - b);
}

export function gridOf(rows: SheetRow[], isWanted: (column: number) => boolean = () => true): Grid {
  const fields = usedColumns(rows).filter(isWanted);
  const cells = rows.map((row) => fields.map((column) => row.cells[column - 1] ?? ''));
  return { cells, lines: rows.map(({ number }) => number), fields, turned: false };
}

export const fieldCells = ({ cells }: Grid, field: number): Cell[] => cells.map((line) => line[field]);

export function turn(grid: Grid): Grid {
  const cells = grid.fields.map((_, field) => fieldCells(grid, field));
  return { cells, lines: grid.fields, fields: grid.lines, turned: !grid.turned };
}

/** A null line or field stands for all of them. */
export function placeOf(grid: Grid, line: number | null, field: number | null): Place {
  if (grid.origin) return grid.origin(line, field);
  const along = line === null ? undefined : grid.lines[line];
  const across = field === null ? undefined : grid.fields[field];
  return grid.turned ? { row: across, column: along } : { row: along, column: across };
}

/** "Row 3", to start a sentence. */
export const placeName = (grid: Grid, line: number | null, field: number | null): string =>
  capitalised(placeWords(placeOf(grid, line, field)));

export const lineWord = ({ turned }: Grid): string => (turned ? 'column' : 'row');
export const fieldWord = ({ turned }: Grid): string => (turned ? 'row' : 'column');

export const shown = (cell: Cell): string => quoted(String(cell).slice(0, 100).replace(/\s+/g, ' '));

export function gridProblem(
  grid: Grid,
  line: number | null,
  field: number | null,
  cause: string,
  choices?: Choice[],
): TableProblem {
  return problemAt(placeOf(grid, line, field), cause, choices);
}

const MOST_LISTED = 12;

export function listed(items: (string | number)[], most = MOST_LISTED): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

/** "column C (“Age”)" */
export function fieldLabel(grid: Grid, field: number, headed: boolean): string {
  const heading = headed ? grid.cells[0][field] : '';
  return placeWords(placeOf(grid, null, field)) + (heading === '' ? '' : ` (${shown(heading)})`);
}

/** A name that may stand in several fields, as a first and a last name do. */
export const nameAt = ({ cells }: Grid, line: number, parts: number[]): string =>
  parts
    .map((field) => cells[line][field])
    .join(' ')
    .trim();
