import Papa from 'papaparse';
import { LIMITS } from '../../../engine/market/limits';
import { refuseIfTooLarge } from '../../text/decodeText';
import { EDGE_ROWS, isLongTable, longSizeProblemOf, sizeProblemOf } from '../shape/oversize';
import { SEPARATORS, type TableOptions } from '../reading';
import { unmarked } from '../words';
import { tidyText, withoutEmptyEnd, type Sheet, type SheetRow } from './sheet';
import { findDelimiter } from './text/findDelimiter';
import { readMatrix } from './text/matrices';
import { refuseRankings } from './text/rankings';
import { areSingleNumbers, withTabs } from './text/spaced';
import { splitLines, type Line } from './text/splitLines';

/** The lines that Markdown and terminals draw between rows. */
const RULE = /^[ \t|+:=─┼├┤┌┐└┘┬┴-]*(?:---|:-|-:|===|──)[ \t|+:=─┼├┤┌┐└┘┬┴-]*$|^\|(?: ?-+ ?\|)+$/;
const RULE_LINES = /^[ \t|+:=─┼├┤┌┐└┘┬┴-]{3,2000}$/gm;
const LARGE_TEXT = 200_000;

function readCell(raw: string): string {
  const text = tidyText(raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw);
  // Some programs write ="007" to keep a spreadsheet from dropping the zeros.
  return text.startsWith('="') ? text.replace(/^="([^"]*)"$/, '$1').trim() : text;
}

function readCells({ text }: Line, delimiter: string): string[] {
  const [cells = []] = text.includes('"')
    ? Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data
    : [text.split(delimiter)];
  const read = cells.map(readCell);
  return delimiter === '|' ? read.map((cell) => cell.replace(/^(\*\*|`)(.+)\1$/, '$2')) : read;
}

function readRows(
  text: string,
  delimiter: string,
  options: TableOptions,
): Pick<Sheet, 'rows' | 'doubt' | 'isPartial'> {
  const rowsOf = (lines: Line[]): SheetRow[] =>
    lines
      .map((line) => ({
        number: line.number,
        width: line.width,
        cells: withoutEmptyEnd(readCells(line, delimiter)),
      }))
      .filter(({ cells }) => cells.length > 0);
  const lines = splitLines(
    text,
    delimiter,
    'drop',
    (first) => first.length > EDGE_ROWS && isLongTable(rowsOf(first.slice(0, 10 * EDGE_ROWS)), options),
  );
  if (text.length > LARGE_TEXT && lines.length > 2 * EDGE_ROWS) {
    const isData = ({ width, text }: Line): boolean => width > 1 && text[0] !== '#' && text !== lines[0].text;
    // More lines than this have passed for a long table.
    const between =
      lines.length > 2 * LIMITS.consumers ? [] : lines.slice(EDGE_ROWS, -EDGE_ROWS).filter(isData);
    const rows = rowsOf([...lines.slice(0, EDGE_ROWS), ...lines.slice(-EDGE_ROWS)]);
    const cellOf = (row: number, column: number): string => {
      const line = lines[row];
      return (
        (line.text.includes('"') ? readCells(line, delimiter) : line.text.split(delimiter, column))[
          column - 1
        ]?.trim() ?? ''
      );
    };
    const doubt =
      sizeProblemOf(rows, between.length, options) ??
      longSizeProblemOf(rowsOf(lines.slice(0, 10 * EDGE_ROWS)), lines.length, cellOf, options);
    if (doubt) return { rows, doubt, isPartial: true };
  }
  return { rows: rowsOf(lines) };
}

/** A large text is judged by its ends first, since finding its cells is slow. */
function readSpaced(text: string, options: TableOptions): ReturnType<typeof readRows> {
  const most = 1.2 * LIMITS.consumers;
  const lines =
    text.length > LARGE_TEXT ? text.split('\n', most).filter((line) => /^\s*[^\s#]/.test(line)) : [];
  if (lines.length > 0.99 * most) readRows(withTabs(lines.join('\n')), '\t', options);
  else if (lines.length > 2 * EDGE_ROWS) {
    const { rows } = readRows(
      withTabs([...lines.slice(0, EDGE_ROWS), ...lines.slice(-EDGE_ROWS)].join('\n')),
      '\t',
      options,
    );
    const doubt = sizeProblemOf(rows, lines.length - 2 * EDGE_ROWS, options);
    if (doubt) return { rows, doubt, isPartial: true };
  }
  return readRows(withTabs(text.replace(/(\D)\u00a0|\u00a0(?!\d)/g, '$1 ')), '\t', options);
}

/** CSV, TSV, copied cells, or a table or matrix as programs print them, as a sheet. Throws `InputError`. */
export function readDelimited(text: string, options: TableOptions = {}): Sheet {
  refuseRankings(text);
  const matrix = options.separator ? null : readMatrix(text);
  if (matrix) {
    const read = readRows(matrix.text, '\t', { ...matrix.implied, ...options });
    return { name: '', ...read, delimiter: ' ', implied: matrix.implied, notes: [matrix.note] };
  }
  // Excel takes a first line of sep=; as an instruction, and does not count it as a row.
  const declared = /^"?sep=([^\r\n"])"?[,;\t ]*(?:\r\n?|\n)/i.exec(text);
  const body = (declared ? text.slice(declared[0].length) : text)
    .replace(RULE_LINES, (line) => (RULE.test(line) ? '' : line))
    .replaceAll('│', '|');
  const given = options.separator ? SEPARATORS[options.separator] : declared?.[1];
  const found = given ?? findDelimiter(body);
  const single = found === ' ' && !given && areSingleNumbers(body);
  const delimiter = single === true ? '\t' : found;
  return {
    name: '',
    delimiter,
    doubt: typeof single === 'object' ? single : undefined,
    ...(delimiter === ' ' ? readSpaced(body, options) : readRows(body, delimiter, options)),
    notes: single === true ? ['Each row is read as one number, with spaces between its thousands.'] : [],
  };
}

/**
 * A block of cells copied from a spreadsheet, as a rectangle of texts. Only tabs separate cells, since 1,5 is
 * one number. Empty cells and rows keep their places. Throws `InputError`.
 */
export function readPastedBlock(text: string): string[][] {
  refuseIfTooLarge(text.length, 'The pasted text');
  const lines = splitLines(text.replace(/(\r\n?|\n)$/, ''), '\t', 'keep');
  const width = Math.max(...lines.map((line) => line.width));
  return lines.map((line) => {
    const cells = readCells(line, '\t');
    return Array.from({ length: width }, (_, column) => unmarked(cells[column] ?? ''));
  });
}
