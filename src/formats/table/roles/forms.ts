import { isNumber } from '../numerals';
import { filled, type Cell, type SheetRow } from '../sheets/sheet';

const isImportRow = ({ cells }: SheetRow): boolean => /^\{\s*["']ImportId/.test(String(cells[0]));
const CODE = /^(ResponseId|StartDate|[QV]\d+(?:[_.#]\w+)*)$/i;

/** Qualtrics puts a row of codes above its headings, and may put a row of JSON below them. */
export function machineHeaders(rows: SheetRow[]): SheetRow[] {
  const [codes, labels, third] = rows;
  if (!third) return [];
  const hasLabels =
    codes.cells.filter((cell) => CODE.test(String(cell))).length >= 2 &&
    !isImportRow(labels) &&
    filled(labels.cells).length === filled(codes.cells).length &&
    !labels.cells.some(isNumber) &&
    // An answer in words is no row of labels: it repeats itself, or has a time in it.
    (isImportRow(third) ||
      (new Set(labels.cells).size === labels.cells.length &&
        !labels.cells.some((cell) => /\d:\d\d/.test(String(cell))) &&
        third.cells.some(isNumber)));
  return [...(hasLabels ? [codes] : []), ...[labels, third].filter(isImportRow)];
}

/** "How much do you like it? [Tea]", "Rate these - Tea" or "Q01_Rate->Tea", as a question and its subject. */
function partsOf(heading: Cell): [question: string, subject: string] | null {
  const text = String(heading).slice(0, 1000);
  const found = /^(.*\S)\s*\[([^[\]]+)\]$/s.exec(text) ?? /^(.*\S)(?: - |->)(.+)$/s.exec(text);
  return found && !/^(points|feedback|timing)\b/i.test(text) ? [found[1], found[2].trim()] : null;
}

/** For each heading that shares its question with another, the subject. */
export function subjectsOf(headings: Cell[]): (string | undefined)[] {
  const parts = headings.map(partsOf);
  const counts = new Map<string, number>();
  for (const part of parts) if (part) counts.set(part[0], (counts.get(part[0]) ?? 0) + 1);
  return parts.map((part) => (part && (counts.get(part[0]) ?? 0) > 1 ? part[1] : undefined));
}
