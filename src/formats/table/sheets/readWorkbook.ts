import { strToU8, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { LIMITS } from '../../../engine/market/limits';
import { InputError } from '../../../engine/market/problem';
import { refuseIfTooLarge } from '../../text/decodeText';
import { sizeProblemOf } from '../shape/oversize';
import type { TableOptions } from '../reading';
import { fillMerged } from './merged';
import { readOds } from './readOds';
import { dateText, problemAt, tidyText, withoutEmptyEnd, type Cell, type Sheet } from './sheet';
import { attribute, checkSheetXml, edgesOf, mergesOf, refusedSheet, type CheckedSheet } from './sheetXml';
import { damagedWorkbook, unzipXml } from './unzip';

const [WORKBOOK, RELATIONS] = ['xl/workbook.xml', 'xl/_rels/workbook.xml.rels'];
const MOST_SHEETS = 250;
/** Of all sheets together, counting the empty cells that the library fills in. */
const MOST_CELLS = 4 * LIMITS.pairs;

function tagsNamed(xml: string, name: string, most: number): string[] {
  const tags: string[] = [];
  for (const [tag] of xml.matchAll(new RegExp(`<(?:\\w+:)?${name}\\s[^<]*`, 'g'))) {
    if (tags.push(tag) > most)
      throw new InputError(
        `The workbook has more than the limit of ${MOST_SHEETS} sheets. Save the one sheet as CSV.`,
      );
  }
  return tags;
}

/** The worksheets that the user can see: each one's place among all sheets, from 1, and its part of the zip. */
function visibleSheets(workbook: string, relations: string): { position: number; path: string }[] {
  const paths = new Map(
    tagsNamed(relations, 'Relationship', 4 * MOST_SHEETS)
      .filter((tag) => attribute(tag, 'Type')?.endsWith('/worksheet'))
      .map((tag) => [attribute(tag, 'Id'), `xl/${attribute(tag, 'Target')}`.replace(/^xl\/\//, '')]),
  );
  return tagsNamed(workbook, 'sheet', MOST_SHEETS).flatMap((tag, at) => {
    const path = paths.get(attribute(tag, 'id'));
    return path && !/hidden/i.test(attribute(tag, 'state') ?? '') ? { position: at + 1, path } : [];
  });
}

/** A date or a truth value becomes text, which is right in a heading and refused as a weight. */
function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (value instanceof Date) return dateText(value);
  return typeof value === 'boolean' ? String(value).toUpperCase() : tidyText(String(value ?? ''));
}

async function loadSheets(bytes: Uint8Array, options: TableOptions): Promise<Sheet[]> {
  const parts = unzipXml(bytes);
  if (parts.has('content.xml') && !parts.has(WORKBOOK)) return readOds(parts.get('content.xml') ?? '');
  const [workbook, relations] = [parts.get(WORKBOOK), parts.get(RELATIONS)];
  if (!workbook || !relations) {
    throw new InputError(
      'The file is a zip archive or a document, and not an .xlsx workbook or an .ods one. Unpack it, or save the table as .xlsx or as CSV.',
    );
  }
  const visible = visibleSheets(workbook, relations);
  if (visible.length === 0)
    throw new InputError('The workbook shows no sheet of cells. Unhide one, or add one.');
  if (new Set(visible.map(({ path }) => path)).size < visible.length) throw damagedWorkbook();

  const whole = visible.map(({ path }) => parts.get(path) ?? '');
  if (whole.includes('')) throw damagedWorkbook();
  const edges = whole.map(edgesOf);
  const samples = edges.some(Boolean)
    ? await parse(
        parts,
        visible,
        edges.map((edge) => edge?.xml ?? ''),
      )
    : [];
  const doubts = edges.map((edge, at) => edge && sizeProblemOf(samples[at].rows, edge.between, options));
  const sheets = await parse(
    parts,
    visible,
    whole.map((xml, at) => (doubts[at] ? '' : xml)),
  );
  return sheets.map((sheet, at) => {
    const doubt = doubts[at];
    return doubt
      ? { ...samples[at], doubt, isPartial: true }
      : { ...sheet, notes: [...sheet.notes, ...fillMerged(sheet.rows, mergesOf(whole[at]))] };
  });
}

/** Reads the sheets with these contents in place of their own.  */
async function parse(
  original: Map<string, string>,
  visible: ReturnType<typeof visibleSheets>,
  contents: string[],
): Promise<Sheet[]> {
  const parts = new Map(original);
  let cells = 0;
  const checked = visible.map(({ path }, at): CheckedSheet => {
    let sheet = checkSheetXml(contents[at]);
    if ((cells += sheet.width * sheet.rowNumbers.length) > MOST_CELLS) {
      const cause = 'The sheets together have more than the limit of 4,000,000 cells. Save this one as CSV.';
      sheet = refusedSheet(problemAt({}, cause));
    }
    parts.set(path, sheet.xml);
    return sheet;
  });

  const files = Object.fromEntries([...parts].map(([path, xml]) => [path, strToU8(xml)]));
  const options = { trim: false, sheets: visible.map(({ position }) => position) };
  const loaded = await readExcelFile(zipSync(files, { level: 0 }).buffer, options);
  // Any number of cells can share one long text.
  let letters = 0;
  for (const row of loaded.flatMap(({ data }) => data)) {
    for (const value of row) letters += typeof value === 'string' ? value.length : 0;
  }
  refuseIfTooLarge(letters, 'Unpacked, the workbook');
  return loaded.map(({ sheet: name, data }, at): Sheet => {
    const { rowNumbers, hasHidden, problem } = checked[at];
    const rows = data
      .map((row, line) => ({ number: rowNumbers[line], cells: withoutEmptyEnd(row.map(toCell)) }))
      .filter((row) => row.cells.length > 0);
    const notes = hasHidden ? ['The sheet has hidden rows or columns, which are read like the others.'] : [];
    return { name, rows, problem, notes };
  });
}

/** The visible sheets of an .xlsx or .ods file. Throws `InputError`. */
export async function readWorkbook(bytes: Uint8Array, options: TableOptions = {}): Promise<Sheet[]> {
  try {
    return await loadSheets(bytes, options);
  } catch (error) {
    // The zip and XML libraries report damage with errors of many kinds.
    throw error instanceof InputError ? error : damagedWorkbook();
  }
}
