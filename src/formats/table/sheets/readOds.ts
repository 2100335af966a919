import { InputError } from '../../../engine/market/problem';
import { refuseIfTooLarge } from '../../text/decodeText';
import { UNCALCULATED } from '../cellReader';
import { fillMerged, type Merge } from './merged';
import { dateText, extentProblem, problemAt, tidyText, type Cell, type Sheet } from './sheet';
import { attribute } from './sheetXml';
import { damagedWorkbook } from './unzip';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescaped = (xml: string): string =>
  xml.replace(
    /&(?:#x([\da-f]{1,5})|#(\d{1,6})|(amp|lt|gt|quot|apos));/gi,
    (_, hex?: string, decimal?: string, name?: string) =>
      name ? (ENTITIES[name] ?? '') : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
  );

/** What a cell shows, without the comment that may hang on it. */
function textOf(content: string): string {
  const comment = content.lastIndexOf('</office:annotation>');
  return tidyText(
    unescaped(
      content
        .slice(Math.max(0, comment))
        .replace(/<text:(s|tab)\b[^<>]*>/g, ' ')
        .replace(/<\/text:p>|<text:line-break\/>/g, '\n')
        .replace(/<[^<>]*>/g, ''),
    ),
  );
}

function cellOf(tag: string, content: string): Cell {
  const type = attribute(tag, 'value-type');
  if (/value-type="error"/.test(tag)) return /^#/.test(textOf(content)) ? textOf(content) : '#VALUE!';
  if (type === 'float' || type === 'percentage' || type === 'currency') {
    const value = Number(attribute(tag, 'value'));
    return Number.isFinite(value) ? value : '#NUM!';
  }
  if (type === 'date')
    return dateText(new Date(`${attribute(tag, 'date-value')?.replace(/^[\d-]+$/, '$&T00:00')}Z`));
  if (type === 'boolean') return String(attribute(tag, 'boolean-value')).toUpperCase();
  return !type && content === '' && attribute(tag, 'formula') ? UNCALCULATED : textOf(content);
}

const count = (tag: string, name: string): number =>
  (tag.includes(name) && Math.max(1, Math.floor(Number(attribute(tag, name))))) || 1;

function readSheet(name: string, xml: string): Sheet {
  const tags = /<table:(table-row|table-cell|covered-table-cell)(?=[\s>/])[^<>]*>|<\/table:table-row>/g;
  const sheet: Sheet = { name, rows: [], notes: [] };
  const merges: Merge[] = [];
  let [row, column, repeats, width, letters] = [1, 1, 1, 0, 0];
  let cells: Cell[] = [];
  for (let found; (found = tags.exec(xml));) {
    const [tag, kind] = found;
    if (kind === 'table-row') [cells, column, repeats] = [[], 1, count(tag, 'number-rows-repeated')];
    if (!kind || kind === 'table-row') {
      if (kind && !tag.endsWith('/>')) continue;
      for (let copy = 0; copy < repeats && cells.length > 0; copy++)
        sheet.rows.push({ number: row + copy, cells: cells.slice() });
      [row, cells] = [row + repeats, []];
      continue;
    }
    const end = tag.endsWith('/>') ? tags.lastIndex : xml.indexOf(`</table:${kind}>`, tags.lastIndex);
    if (end < 0) throw damagedWorkbook();
    const cell = kind === 'table-cell' ? cellOf(tag, xml.slice(tags.lastIndex, end)) : '';
    tags.lastIndex = end;
    const copies = count(tag, 'number-columns-repeated');
    if (cell !== '') {
      // A few bytes can repeat a cell a billion times.
      const tooLarge = extentProblem(
        sheet.rows.length + repeats,
        (width = Math.max(width, column + copies - 1)),
      );
      if (tooLarge) return { name, rows: [], notes: [], problem: problemAt({ row, column }, tooLarge) };
      refuseIfTooLarge((letters += String(cell).length * copies * repeats), 'Unpacked, the workbook');
      while (cells.length < column + copies - 1) cells.push(cells.length < column - 1 ? '' : cell);
      const [down, across] = [count(tag, 'number-rows-spanned'), count(tag, 'number-columns-spanned')];
      if (down * across > 1)
        merges.push({ top: row, left: column, bottom: row + down - 1, right: column + across - 1 });
    }
    column += copies;
  }
  sheet.notes.push(...fillMerged(sheet.rows, merges));
  if (/table:visibility="(collapse|filter)"/.test(xml))
    sheet.notes.push('The sheet has hidden rows or columns, which are read like the others.');
  return sheet;
}

/** The visible sheets in the `content.xml` of an OpenDocument spreadsheet. Throws `InputError`. */
export function readOds(content: string): Sheet[] {
  if (!content.includes('<office:spreadsheet'))
    throw new InputError(
      'The file is an OpenDocument text or drawing, and not a spreadsheet. Copy the table into a spreadsheet.',
    );
  const [styles, ...tables] = content.split(/<table:table(?=\s)/);
  if (tables.length > 250)
    throw new InputError('The workbook has more than the limit of 250 sheets. Save the one sheet as CSV.');
  const hidden = styles
    .split('<style:style')
    .flatMap((style) => (style.includes('table:display="false"') ? attribute(style, 'name') : []));
  const sheets = tables.flatMap((xml) => {
    const tag = xml.slice(0, xml.indexOf('>'));
    const style = attribute(tag, 'style-name');
    return style && hidden.includes(style) ? [] : readSheet(unescaped(attribute(tag, 'name') ?? ''), xml);
  });
  if (sheets.length === 0)
    throw new InputError('The workbook shows no sheet of cells. Unhide one, or add one.');
  return sheets;
}
