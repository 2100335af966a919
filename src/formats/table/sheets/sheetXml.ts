import { UNCALCULATED } from '../cellReader';
import { EDGE_ROWS } from '../shape/oversize';
import type { TableProblem } from '../reading';
import type { Merge } from './merged';
import { columnLetters, columnNumber, extentProblem, problemAt } from './sheet';
import { damagedWorkbook } from './unzip';

const attributePattern = (name: string): RegExp => new RegExp(`\\s(?:\\w+:)?${name}\\s*=\\s*["']([^"']*)`);

/** The value of an attribute in a tag, as it is written. */
export const attribute = (tag: string, name: string): string | undefined =>
  attributePattern(name).exec(tag)?.[1];

const [ADDRESS, TYPE, STYLE, HIDDEN] = ['r', 't', 's', 'hidden'].map(attributePattern);
const VALUE = /<(?:\w+:)?(?:v|t)(?:\s(?:[^<>]*[^<>/])?)?>[^<]/;
const FORMULA = /<(?:\w+:)?f[\s>/]/;
const SAVED_RESULT = /<(?:\w+:)?v[\s>/]/;

/** The cell's attributes and content as the library should see them; null for an empty cell. */
function visibleCell(tag: string, content: string): string | null {
  const type = TYPE.exec(tag)?.[1];
  const hasValue = VALUE.test(content);
  if (type === 'e') return hasValue ? ` t="str">${content}` : ' t="str"><v>#N/A</v>';
  if (!hasValue) {
    const gaveEmptyText = type === 'str' && SAVED_RESULT.test(content);
    return FORMULA.test(content) && !gaveEmptyText ? ` t="str"><v>${UNCALCULATED}</v>` : null;
  }
  const style = STYLE.exec(tag)?.[1];
  return `${type ? ` t="${type}"` : ''}${style ? ` s="${style}"` : ''}>${content}`;
}

export interface CheckedSheet {
  xml: string;
  /** The sheet's own number for each row in `xml`. */
  rowNumbers: number[];
  width: number;
  hasHidden: boolean;
  problem?: TableProblem;
}

const wrapped = (rows: string): string => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;

export const refusedSheet = (problem: TableProblem): CheckedSheet => ({
  xml: wrapped(''),
  rowNumbers: [],
  width: 0,
  hasHidden: false,
  problem,
});

/**
 * Makes a sheet safe for read-excel-file, which reads an error or an uncalculated formula as an empty cell (here,
 * a weight of 0), and fills in the whole rectangle from A1 to the farthest cell, however far that is.
 */
export function checkSheetXml(xml: string): CheckedSheet {
  const tags = /<(?:\w+:)?(?:row|c|col)(?=[\s>/])[^<>]*>/g;
  const cellEnd = /<\/(?:\w+:)?c\s*>/g;
  const pieces: string[] = [];
  const rowNumbers: number[] = [];
  let [row, column, width, hasHidden] = [0, 0, 0, false];

  for (let found; (found = tags.exec(xml));) {
    const [tag] = found;
    const address = ADDRESS.exec(tag)?.[1];
    if (!/^<(?:\w+:)?c[\s>/]/.test(tag)) {
      hasHidden ||= /^(1|true)$/.test(HIDDEN.exec(tag)?.[1] ?? '');
      if (/^<(?:\w+:)?row/.test(tag)) [row, column] = [address ? Number(address) : row + 1, 0];
      continue;
    }
    if (address && !/^[A-Z]{1,3}[1-9]\d{0,8}$/.test(address)) throw damagedWorkbook();
    column = address ? columnNumber(address) : column + 1;
    if (address) row = Number(address.replace(/^[A-Z]+/, ''));
    if (tag.endsWith('/>')) continue;
    cellEnd.lastIndex = tags.lastIndex;
    const end = cellEnd.exec(xml);
    const content = xml.slice(tags.lastIndex, end?.index);
    if (!end || !(row >= 1) || /<(?:\w+:)?(?:row|c)[\s>/]/.test(content)) throw damagedWorkbook();
    tags.lastIndex = cellEnd.lastIndex;
    const cell = visibleCell(tag, content);
    if (cell === null) continue;

    const startsRow = row !== rowNumbers[rowNumbers.length - 1];
    if (startsRow) pieces.push(rowNumbers.push(row) > 1 ? '</row><row>' : '<row>');
    if (startsRow || column > width) {
      width = Math.max(width, column);
      const tooLarge = extentProblem(rowNumbers.length, width);
      if (tooLarge) return refusedSheet(problemAt({ row, column }, tooLarge));
    }
    pieces.push(`<c r="${columnLetters(column)}${rowNumbers.length}"${cell}</c>`);
  }
  return { xml: wrapped(pieces.join('') + (width > 0 ? '</row>' : '')), rowNumbers, width, hasHidden };
}

export function mergesOf(xml: string): Merge[] {
  const listed = xml.slice(xml.lastIndexOf('sheetData>'));
  return [...listed.matchAll(/<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)/g)].map(
    ([, left, top, right, bottom]) => ({
      top: Number(top),
      left: columnNumber(left),
      bottom: Number(bottom),
      right: columnNumber(right),
    }),
  );
}

/** A large sheet's first and last rows with values, and how many lie between. Null for a small one. */
export function edgesOf(xml: string): { xml: string; between: number } | null {
  const rows =
    xml.length < 1e6 ? [] : xml.split('</row>').filter((row) => row.includes('<v>') || row.includes('<t>'));
  if (rows.length <= 2 * EDGE_ROWS) return null;
  return {
    xml: [...rows.slice(0, EDGE_ROWS), ...rows.slice(-EDGE_ROWS), ''].join('</row>'),
    between: rows.length - 2 * EDGE_ROWS,
  };
}
