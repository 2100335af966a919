import type { DecimalMark } from './reading';
import type { Cell } from './sheets/sheet';

/** A cell's value with each decimal mark: NaN where it is no number with that mark. */
export interface Numeral extends Record<DecimalMark, number> {
  currency?: string;
  form?: 'percent' | 'fraction';
}

const LONGEST = 400;
/** The common case, which must be quick. */
const SIMPLE = /^(\d+)(?:([.,])(\d+))?$/;
const PLAIN = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^[1-9](?:\d{0,2}([, '])\d{3}(?:\1\d{3})*|\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/;
const CURRENCY =
  /(?:US|CA?|AU?|NZ|HK|R)?\p{Sc}|(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|CZK|BRL|kr\.?|zł|Kč)(?![a-z])/iu;

function withPoint(digits: string): number {
  if (!PLAIN.test(digits)) return GROUPED.test(digits) ? Number(digits.replace(/[, ']/g, '')) : NaN;
  // What is too small for a double must still break the limit on small numbers, and not pass as 0.
  return Number(digits) || (/^[0.]*[1-9]/.test(digits) ? Number.MIN_VALUE : 0);
}

function withComma(digits: string): number {
  return /[.,]$/.test(digits)
    ? NaN
    : withPoint(digits.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')));
}

/** Reads 1.5, 1,5, 1 234,50 €, $1,234.50, (2), 50% or 1/3. Null for what is no number with either mark. */
export function readNumeral(cell: Cell): Numeral | null {
  if (typeof cell === 'number') return { point: cell, comma: cell };
  if (cell === '' || cell.length > LONGEST) return null;
  const simple = SIMPLE.exec(cell);
  if (simple) {
    const [, whole, mark, part] = simple;
    const value = Number(mark === ',' ? `${whole}.${part}` : cell);
    if (!mark) return { point: value, comma: value };
    const thousands = part.length === 3 && whole.length <= 3 && whole[0] !== '0' ? Number(whole + part) : NaN;
    return mark === '.' ? { point: value, comma: thousands } : { point: thousands, comma: value };
  }
  const numeral = /^[\d.,]+$/.test(cell) ? { point: withPoint(cell), comma: withComma(cell) } : dressed(cell);
  return numeral && !(Number.isNaN(numeral.point) && Number.isNaN(numeral.comma)) ? numeral : null;
}

function dressed(cell: string): Numeral | null {
  const text = cell
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'");
  const currency = CURRENCY.exec(text)?.[0];
  // The sign must not stand between digits, as in 1€50.
  const bare = currency ? text.replace(currency, '  ').trim() : text;
  const parts = /^(?:\( *(\S.*?) *\)|([+-]?) *(\S.*?))( ?%)?$/.exec(bare);
  if (!parts) return null;
  const [, bracketed, sign, digits = bracketed, percent] = parts;
  const signed = (value: number): number => (bracketed || sign === '-' ? -value : value) + 0;
  const fraction = /^(\d+) ?\/ ?([1-9]\d*)$/.exec(digits);
  if (fraction && !percent) {
    const value = signed(Number(fraction[1]) / Number(fraction[2]));
    return { point: value, comma: value, currency, form: 'fraction' };
  }
  const [point, comma] = [withPoint(digits), withComma(digits)].map((value) =>
    signed(percent ? Number((value / 100).toPrecision(15)) : value),
  );
  return { point, comma, currency, form: percent ? 'percent' : undefined };
}

export const isNumber = (cell: Cell): boolean => readNumeral(cell) !== null;

/** NaN for what is no number with this mark. */
export const valueOf = (cell: Cell, mark: DecimalMark): number => readNumeral(cell)?.[mark] ?? NaN;
