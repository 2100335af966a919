import type { Market } from '../../engine/market/market';
import { buildMarket } from './buildMarket';
import { CellReader } from './cellReader';
import { findDecimalMark } from './decimalMark';
import { findShape } from './shape/findShape';
import { listed, shown, type Findings } from './grid';
import { isNumber } from './numerals';
import { NO_PREVIEW, previewOf } from './preview';
import {
  SEPARATORS,
  TableError,
  withOptions,
  type Separator,
  type TableOptions,
  type TableReading,
} from './reading';
import { applyRatings } from './roles/ratings';
import { problemAt, type Sheet } from './sheets/sheet';
import { checkSummaries } from './summaries';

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

const summaryOf = ({ goods }: Market, leftOut: string[]): string =>
  `Goods: ${listed(goods.map(shown), 30)}. Left out: ${listed(leftOut, 30) || 'no column'}.`;

/** Reads sheets of cells as a market. Bad input gives a reading with a problem, and never throws. */
export function readTable(sheets: Sheet[], asked: TableOptions = {}): TableReading {
  const findings: Findings = { defaults: [], notes: [], leftOut: [], problems: [] };
  const { defaults, notes, problems } = findings;
  const sheet = chooseSheet(sheets, asked.sheet, findings);
  const given = withOptions(
    sheet.implied ?? {},
    Object.fromEntries(Object.entries(asked).filter(([, value]) => value !== undefined)),
  );
  notes.push(...sheet.notes);
  if (sheet.doubt) problems.push(sheet.doubt);
  const always = { sheets: sheets.map(({ name }) => name), defaults, notes, summary: '', ratingWords: [] };
  const { missing = 'ask' } = given;
  const separator = (Object.keys(SEPARATORS) as Separator[]).find(
    (name) => SEPARATORS[name] === sheet.delimiter,
  );
  const settled = { ...given, separator, sheet: sheet.name, missing };

  const shape = sheet.rows.length > 0 ? findShape(sheet, given, findings) : null;
  if (!shape) {
    const empty = problemAt({}, 'The table is empty. It needs a row of weights for each consumer.');
    const options = {
      consumers: 'rows',
      header: true,
      names: true,
      decimal: 'point',
      layout: 'wide',
      ...settled,
    } as const;
    return {
      ...always,
      options,
      preview: NO_PREVIEW,
      market: null,
      problem: problems[0] ?? sheet.problem ?? empty,
    };
  }

  const { layout, asInFile, edges, isLong } = shape;
  const ratingWords = layout ? applyRatings(layout, given, findings) : [];
  const decimal = given.decimal ?? (layout ? findDecimalMark(layout, sheet.delimiter, findings) : 'point');
  let market: Market | undefined;
  try {
    if (layout && problems.length === 0) {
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
    ratingWords,
    options: { ...settled, ...edges, decimal, layout: isLong ? 'long' : 'wide' },
    preview: previewOf(sheet.rows, asInFile, decimal, problem ?? {}),
    ...(market && !problem
      ? { market, problem: null, summary: summaryOf(market, findings.leftOut) }
      : { market: null, problem }),
  };
}
