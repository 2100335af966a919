import { LIMITS } from '../../../../engine/market/limits';
import { TableError } from '../../reading';
import { extentProblem, problemAt } from '../sheet';

export interface Line {
  /** Counted from 1; a quoted line break does not start a new one. */
  number: number;
  /** Up to the end of the last cell that holds anything. */
  text: string;
  width: number;
}

const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, NO_BREAK_SPACE] = [9, 10, 13, 32, 34, 160];

function refuse(row: number, column: number, cause: string): never {
  throw new TableError(problemAt({ row, column }, cause));
}

function closingQuote(text: string, opening: number): number {
  for (let at = opening + 1; at < text.length; at++) {
    if (text.charCodeAt(at) === QUOTE && text.charCodeAt(++at) !== QUOTE) return at - 1;
  }
  return -1;
}

/**
 * Splits a text into its rows. This pass stores no cells, so that a text past the limits, or with a million
 * empty rows, costs little. It also drops the spaces around quoted cells, where Papa Parse would keep the quotes.
 */
export function splitLines(
  text: string,
  delimiter: string,
  emptyCells: 'keep' | 'drop',
  isLong: (first: Line[]) => boolean = () => false,
): Line[] {
  let long: boolean | undefined;
  const checkSize = (rows: number, columns: number): void => {
    if (rows * columns <= LIMITS.consumers || (long && rows <= LIMITS.pairs)) return;
    const tooLarge = extentProblem(rows, columns) && extentProblem(rows, columns, (long ??= isLong(lines)));
    if (tooLarge) throw new TableError(problemAt({}, tooLarge));
  };
  const separator = delimiter.charCodeAt(0);
  const lines: Line[] = [];
  let [number, column, reach, widest] = [1, 1, 0, 0];
  let [kept, start, cellStart, end] = ['', 0, 0, 0];
  let cell: 'empty' | 'plain' | 'quoted' = 'empty';

  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : LINE_FEED;
    if (code === separator) {
      column++;
      cell = 'empty';
      cellStart = at + 1;
    } else if (code === LINE_FEED || code === RETURN) {
      if (emptyCells === 'keep') checkSize(lines.length + 1, (widest = Math.max(widest, column)));
      if (reach > 0 || emptyCells === 'keep')
        lines.push({ number, text: kept + text.slice(start, end), width: column });
      if (code === RETURN && text.charCodeAt(at + 1) === LINE_FEED) at++;
      number++;
      column = 1;
      reach = 0;
      kept = '';
      start = cellStart = at + 1;
      cell = 'empty';
    } else if (code !== SPACE && code !== TAB && code !== NO_BREAK_SPACE) {
      if (cell === 'quoted')
        refuse(number, column, 'Text follows the closing quote. Write a quote inside a quoted cell twice.');
      if (cell === 'empty') {
        cell = code === QUOTE ? 'quoted' : 'plain';
        if (code === QUOTE) {
          const opening = at;
          at = closingQuote(text, opening);
          if (at < 0)
            refuse(
              number,
              column,
              'A quote opens and never closes. Close it, or see if the file is cut off.',
            );
          if (at === opening + 1) continue;
          if (opening > cellStart) [kept, start] = [kept + text.slice(start, cellStart), opening];
        }
        if (reach === 0 || column > widest) checkSize(lines.length + 1, (widest = Math.max(widest, column)));
        reach = column;
      }
      end = at + 1;
    }
  }
  return lines;
}
