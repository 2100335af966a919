import { spreadsheetWouldChange } from '../table/words';

export type CsvCell = string | number | null;

function cellText(cell: CsvCell): string {
  if (typeof cell === 'string')
    return /[",;|\t\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  if (cell === null || Number.isNaN(cell)) return '';
  return Number.isFinite(cell) ? String(cell) : cell > 0 ? 'inf' : '-inf';
}

/** For texts that are already safe. The byte-order mark makes Excel read the file as UTF-8. */
export function joinCsv(rows: CsvCell[][]): string {
  return `\ufeff${rows.map((row) => `${row.map(cellText).join(',')}\r\n`).join('')}`;
}

/** CSV with every digit of each number. Text that a spreadsheet would run or convert gets an apostrophe in front. */
export function writeCsv(rows: CsvCell[][]): string {
  const safe = (cell: CsvCell): CsvCell =>
    typeof cell === 'string' && spreadsheetWouldChange(cell) ? `'${cell}` : cell;
  return joinCsv(rows.map((row) => row.map(safe)));
}
