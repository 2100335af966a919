import { LIMITS } from '../../../engine/market/limits';
import { formatCount } from '../../text/numberText';
import type { Choice, TableProblem } from '../reading';

/** Text has no spaces around it, and '' is an empty cell. Only a workbook has cells that are numbers. */
export type Cell = string | number;

export interface SheetRow {
  /** Counted from 1. */
  number: number;
  /** From column A to the last cell that holds anything. */
  cells: Cell[];
  /** How many cells a line of text has, with the empty ones at its end. */
  width?: number;
}

export interface Sheet {
  name: string;
  /** Empty rows are left out. */
  rows: SheetRow[];
  /** What separates the cells of a text. */
  delimiter?: string;
  /** Set, with no rows, for a workbook's sheet that is too large to load. */
  problem?: TableProblem;
  notes: string[];
}

/** Direction marks and zero-width spaces come along with text that is copied from the web. */
const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]/g;

export const tidyText = (text: string): string => text.replace(INVISIBLE, '').trim();

export const filled = (cells: readonly Cell[]): Cell[] => cells.filter((cell) => cell !== '');

export function withoutEmptyEnd<Kind extends Cell>(cells: Kind[]): Kind[] {
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

/** 1 is A and 27 is AA. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? columnLetters(Math.floor((column - 1) / 26)) + last : last;
}

export interface Place {
  row?: number;
  column?: number;
}

/** "row 3, column E" */
export function placeWords({ row, column }: Place): string {
  return [row && `row ${row}`, column && `column ${columnLetters(column)}`].filter(Boolean).join(', ');
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function problemAt(place: Place, cause: string, choices: Choice[] = [], about = ''): TableProblem {
  const words = capitalised(placeWords(place));
  return { ...place, message: words ? `${words}${about && ` (${about})`}: ${cause}` : cause, choices };
}

/** Room for titles, headings, wealth, supply and the like. The exact limits are checked once these are known. */
const SPARE_LINES = 50;

/** Names the limit that a table of this size breaks whichever way round it is read, if any. */
export function extentProblem(rows: number, columns: number): string | null {
  const [down, across] = [rows - SPARE_LINES, columns - SPARE_LINES].map((count) => Math.max(count, 1));
  const past = (what: string, limit: number, counted: string): string =>
    `The table has too many ${what}; the limit is ${formatCount(limit)} ${counted}. Remove or merge some.`;
  if (down > LIMITS.consumers) return past('rows', LIMITS.consumers, 'consumers');
  if (across > LIMITS.consumers) return past('columns', LIMITS.goods, 'goods');
  if (down * across > LIMITS.pairs) return past('cells', LIMITS.pairs, 'consumer-good pairs');
  return null;
}
