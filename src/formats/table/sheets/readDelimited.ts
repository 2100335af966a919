import Papa from 'papaparse';
import { refuseIfTooLarge } from '../../text/decodeText';
import { tidyText, withoutEmptyEnd, type Sheet } from './sheet';
import { splitLines, type Line } from './splitLines';
import { unmarked } from '../words';

/** In order of precedence: a table with semicolons may have a comma in every cell. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 200_000;
const QUOTED_CELL = /(^|[\t;|,]) ?"[^"]*(?:""[^"]*)*"/gm;

/** Papa Parse's own guess prefers the delimiter that gives the most cells, which splits decimal commas. */
function findDelimiter(text: string): string {
  const start = text.lastIndexOf('\n', text.search(/[^\s,;|]/)) + 1;
  const sample = text
    .slice(start, start + SAMPLE_LENGTH)
    .replace(QUOTED_CELL, (cell, before: string) => before + (/\d/.test(cell) ? '0' : 'x'));
  const lines = sample
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => /\d/.test(line) && !line.startsWith('# '))
    // A tab beside a comma or semicolon is only padding.
    .map((line) => line.replace(/\t+/g, '\t').replace(/\t?([,;])\t?/g, '$1'));
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  const most = Math.max(...counts);
  if (most === 0) return DELIMITERS.find((delimiter) => sample.includes(delimiter)) ?? '\t';
  return DELIMITERS[counts.findIndex((count) => count > 0.6 * most)];
}

function readCell(raw: string): string {
  const text = tidyText(raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw);
  // Some programs write ="007" to keep a spreadsheet from dropping the zeros.
  return text.startsWith('="') ? text.replace(/^="([^"]*)"$/, '$1').trim() : text;
}

function readCells({ text }: Line, delimiter: string): string[] {
  const [cells = []] = Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data;
  return cells.map(readCell);
}

/** CSV, TSV or copied cells as a sheet. Throws `InputError`. */
export function readDelimited(text: string): Sheet {
  // Excel takes a first line of sep=; as an instruction, and does not count it as a row.
  const declared = /^"?sep=([^\r\n"])"?[,;\t ]*(?:\r\n?|\n)/i.exec(text);
  const body = declared ? text.slice(declared[0].length) : text;
  const delimiter = declared?.[1] ?? findDelimiter(body);
  const rows = splitLines(body, delimiter, 'drop')
    .map((line) => ({
      number: line.number,
      width: line.width,
      cells: withoutEmptyEnd(readCells(line, delimiter)),
    }))
    .filter(({ cells }) => cells.length > 0);
  return { name: '', rows, delimiter, notes: [] };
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
