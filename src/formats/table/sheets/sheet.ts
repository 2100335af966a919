import { LIMITS } from '../../../engine/market/limits';
import { formatCount } from '../../text/numberText';
import type { Choice, TableOptions, TableProblem } from '../reading';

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
  /** What stands in the way of these rows: a doubt about how a text was split, or the table's size. */
  doubt?: TableProblem;
  /** Set where only the first and last rows were read, since the table is too large with the options given. */
  isPartial?: boolean;
  /** What the kind of text settles, such as that a matrix from a program has no header. */
  implied?: TableOptions;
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

export const columnNumber = (letters: string): number => {
  let column = 0;
  for (let at = 0; letters.charCodeAt(at) >= 65; at++) column = 26 * column + letters.charCodeAt(at) - 64;
  return column;
};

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
export function extentProblem(rows: number, columns: number, isLong = false): string | null {
  const [down, across] = [rows - SPARE_LINES, columns - SPARE_LINES].map((count) => Math.max(count, 1));
  const past = (what: string, limit: number, counted: string): string =>
    `The table has too many ${what}; the limit is ${formatCount(limit)} ${counted}. Remove or merge some.`;
  if (isLong) return down > LIMITS.pairs ? past('rows', LIMITS.pairs, 'consumer-good pairs') : null;
  if (down > LIMITS.consumers) return past('rows', LIMITS.consumers, 'consumers');
  if (across > LIMITS.consumers) return past('columns', LIMITS.goods, 'goods');
  if (down * across > LIMITS.pairs) return past('cells', LIMITS.pairs, 'consumer-good pairs');
  return null;
}

/** A workbook's date, time of day, or both. Spreadsheets keep a bare time as a day of 1899 or 1904. */
export function dateText(date: Date): string {
  if (Number.isNaN(date.getTime())) return '#NUM!';
  const [day, time] = new Date(Math.round(date.getTime() / 1000) * 1000)
    .toISOString()
    .slice(0, 19)
    .split('T');
  const clock = time.replace(/:00$/, '');
  if (day < '1900-01-01' || day === '1904-01-01') return clock;
  return time === '00:00:00' ? day : `${day} ${clock}`;
}
