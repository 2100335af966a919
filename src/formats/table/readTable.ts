import { sizeProblem } from '../../engine/market/limits';
import type { Market } from '../../engine/market/market';
import { buildMarket, shapeProblem } from './buildMarket';
import { CellReader, MISSING_AS_ZERO } from './cellReader';
import { findDecimalMark } from './decimalMark';
import { findEdges } from './edges';
import { gridOf, shown, type Findings, type Grid } from './grid';
import { findLayout } from './layout';
import { trimMargins } from './margins';
import { isNumber } from './numerals';
import { NO_PREVIEW, previewOf } from './preview';
import { TableError, type TableOptions, type TableReading } from './reading';
import { columnLetters, filled, problemAt, type Sheet, type SheetRow } from './sheets/sheet';
import { checkSummaries } from './summaries';

const MOST_LISTED = 5;

function listed(items: (string | number)[]): string {
  const more = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function chooseSheet(sheets: Sheet[], wanted: string | undefined, findings: Findings): Sheet {
  const ask = (among: Sheet[], cause: string): Sheet => {
    const choices = among.map(({ name }) => ({ label: `Sheet ${shown(name)}`, options: { sheet: name } }));
    findings.problems.push(problemAt({}, `${cause} Say which to read.`, choices));
    return among[0];
  };
  if (wanted !== undefined && sheets[0].delimiter === undefined) {
    const found = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    return found ?? ask(sheets, `The workbook has no sheet ${shown(wanted)}.`);
  }
  const used = sheets.filter(({ rows, problem }) => problem ?? rows.length > 0);
  if (used.length <= 1) return used[0] ?? sheets[0];
  const tables = used.filter(
    ({ rows, problem }) => problem ?? rows.some(({ cells }) => cells.some(isNumber)),
  );
  if (tables.length > 1) return ask(tables, `The workbook has ${tables.length} sheets with numbers.`);
  const [chosen = used[0]] = tables;
  findings.notes.push(`Sheet ${shown(chosen.name)} is read; the others hold no numbers.`);
  return chosen;
}

function noteSkipped(margins: SheetRow[], { fields }: Grid, { notes }: Findings): void {
  if (margins.length > 0) {
    const rows = listed(margins.map(({ number, cells }) => `${number} (${shown(filled(cells)[0])})`));
    notes.push(
      `Skipped as a title, a note or a repeated header: ${margins.length > 1 ? 'rows' : 'row'} ${rows}.`,
    );
  }
  const gaps = fields.flatMap((column, at) =>
    at > 0 && column > fields[at - 1] + 1 ? fields[at - 1] + 1 : [],
  );
  if (gaps.length > 0) notes.push(`Empty columns are skipped, at ${listed(gaps.map(columnLetters))}.`);
}

/** A line of text that stops early may have lost a cell anywhere, or be where the file was cut off. */
function checkWidths(rows: SheetRow[], { fields }: Grid, findings: Findings): void {
  const needed = fields[fields.length - 1];
  const { number, width } = rows.find(({ width = needed }) => width < needed) ?? {};
  if (width === undefined) return;
  const cause = `The row stops after ${width} of ${needed} cells. Fill it in, look for a stray separator in a longer row, or see if the file is cut off.`;
  findings.problems.push(problemAt({ row: number, column: width + 1 }, cause, [MISSING_AS_ZERO]));
}

/** One column with decimal commas, under its heading, splits like two columns under a title. */
function checkSplitDecimals({ rows, delimiter }: Sheet, table: SheetRow[], findings: Findings): void {
  const [{ cells, width }] = rows;
  const isOneWord =
    table.some((row) => row.cells.length === 2) &&
    rows[0] !== table[0] &&
    width === 1 &&
    /^\p{L}+$/u.test(String(cells[0]));
  if (delimiter !== ',' || !isOneWord || !table.every((row) => /^\d+(,\d+)?$/.test(row.cells.join()))) return;
  const cause = `${shown(table[0].cells.join())} could be two weights, or one under the heading ${shown(cells[0])}. If it is one, write it with a decimal point.`;
  const choice = { label: 'Each row has two weights, and there is no header', options: { header: false } };
  findings.problems.push(problemAt({ row: table[0].number, column: 1 }, cause, [choice]));
}

/** Reads sheets of cells as a market. Bad input gives a reading with a problem, and never throws. */
export function readTable(sheets: Sheet[], given: TableOptions = {}): TableReading {
  const findings: Findings = { defaults: [], notes: [], problems: [] };
  const { defaults, notes, problems } = findings;
  const sheet = chooseSheet(sheets, given.sheet, findings);
  notes.push(...sheet.notes);
  const always = { sheets: sheets.map(({ name }) => name), defaults, notes };
  const { missing = 'ask' } = given;

  if (sheet.rows.length === 0) {
    const empty = problemAt({}, 'The table is empty. It needs a row of weights for each consumer.');
    const { consumers = 'rows', header = true, names = true, decimal = 'point' } = given;
    const options = { consumers, header, names, decimal, sheet: sheet.name, missing };
    const problem = problems[0] ?? sheet.problem ?? empty;
    return { ...always, options, preview: NO_PREVIEW, market: null, problem };
  }

  const { table, margins } = trimMargins(sheet.rows);
  const grid = gridOf(table);
  noteSkipped(margins, grid, findings);
  if (given.header !== false) checkSplitDecimals(sheet, table, findings);
  const beforeEdges = problems.length;
  const edges = findEdges(grid, given, findings);
  const layout = findLayout(grid, edges, findings);
  const misshapen = shapeProblem(layout);
  if (misshapen) {
    // No answer helps a table that is too large even without its first row and column.
    const hopeless = sizeProblem(layout.grid.lines.length - 1, layout.grid.fields.length - 1, 1);
    problems.splice(hopeless ? beforeEdges : problems.length, 0, problemAt({}, misshapen));
  }
  if (missing === 'ask') checkWidths(table, grid, findings);
  const decimal = given.decimal ?? (misshapen ? 'point' : findDecimalMark(layout, sheet.delimiter, findings));

  let market: Market | undefined;
  try {
    if (problems.length === 0) {
      const reader = new CellReader(layout, { decimal, missing }, findings);
      market = buildMarket(reader);
      checkSummaries(reader, decimal);
    }
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    problems.push(error.problem);
  }
  const [problem] = problems;
  return {
    ...always,
    options: { ...edges, decimal, sheet: sheet.name, missing },
    preview: previewOf(sheet.rows, layout, decimal, problem ?? {}),
    ...(market && !problem ? { market, problem: null } : { market: null, problem }),
  };
}
