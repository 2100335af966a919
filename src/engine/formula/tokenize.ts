import { LIMITS } from '../market/limits';
import { quoted } from '../numerics/text';
import { FormulaError, FUNCTIONS, type FunctionName } from './syntax';

/** `start` and `end` are places in the text as `tidy` leaves it. */
export type Token = { start: number; end: number } & Meaning;
type Meaning =
  | { kind: 'number'; value: number }
  | { kind: 'good'; good: number; byName: boolean }
  | { kind: 'function'; name: FunctionName }
  | { kind: 'symbol'; symbol: string };

const SUPERSCRIPTS = /[⁺⁻]?[⁰¹²³⁴-⁹]+(?:[.·˙⋅ᐟ⁄][⁰¹²³⁴-⁹]+)?/g;
const SYMBOLS: Record<string, string> = {
  ...Object.fromEntries([...'+-*/^(),'].map((symbol) => [symbol, symbol])),
  ...Object.fromEntries([...'·⋅∙•×∗'].map((dot) => [dot, '*'])),
  ...Object.fromEntries([...'−–—‐'].map((dash) => [dash, '-'])),
  ...{ '÷': '/', '⁄': '/', '∕': '/', '[': '(', '{': '(', ']': ')', '}': ')', ';': ',' },
};
/** "u =", "U(x, y) =" and the like, which people copy along with the formula. */
const HEADING = /^\s*[uv]\w*\s*(?:\([^()=]*\))?\s*=/i;
const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;
const NUMBERED_GOOD = /^x_?(?:\{(\d+)\}|(\d+))/i;
const FUNCTION = new RegExp(`^(${FUNCTIONS.join('|')}|log)\\s*(?=[([{])`, 'i');
const WORD = /^[\p{L}_][\p{L}\p{N}_]*/u;

/** Spells pasted mathematics in plain characters: superscripts become powers and subscripts digits. */
export function tidy(text: string): string {
  return text
    .replace(SUPERSCRIPTS, (raised) => `^(${raised.replace(/[·˙⋅]/, '.').replace('ᐟ', '/')})`)
    .replace(/[¼-¾⅐-⅞]/g, '($&)')
    .normalize('NFKC')
    .replace(/[\u200b-\u200d\u2061\u2062\ufeff]/g, ' ')
    .replaceAll('**', '^');
}

export function tokenize(typed: string, goods: readonly string[]): Token[] {
  const text = tidy(typed);
  const names = goods.map((name) => tidy(name).trim().toLowerCase());
  const tokens: Token[] = [];
  let start = HEADING.exec(text)?.[0].length ?? 0;
  let wordStart = start;
  while (start < text.length) {
    if (/\s/.test(text[start])) {
      start++;
      continue;
    }
    if (!/\p{L}/u.test(text[start - 1] ?? '')) wordStart = start;
    const found = readToken(text.slice(start), names, goods);
    if (!found) throw unknown(text.slice(wordStart), text.slice(start), goods);
    tokens.push({ ...found.meaning, start, end: start + found.length });
    start += found.length;
  }
  return tokens;
}

interface Found {
  meaning: Meaning;
  length: number;
}

function readToken(rest: string, names: readonly string[], goods: readonly string[]): Found | null {
  const call = FUNCTION.exec(rest);
  if (call) {
    const name = call[1].toLowerCase().replace('log', 'ln') as FunctionName;
    return { meaning: { kind: 'function', name }, length: call[0].length };
  }
  if (rest[0] === '√') return { meaning: { kind: 'function', name: 'sqrt' }, length: 1 };
  const number = NUMBER.exec(rest);
  if (number) return { meaning: { kind: 'number', value: inRange(number[0]) }, length: number[0].length };
  if (Object.hasOwn(SYMBOLS, rest[0]))
    return { meaning: { kind: 'symbol', symbol: SYMBOLS[rest[0]] }, length: 1 };
  const good = readGood(rest, names, goods);
  if (good) return good;
  return /^e\s*\^/i.test(rest) ? { meaning: { kind: 'number', value: Math.E }, length: 1 } : null;
}

/** The longest name wins, so that "Good 12" is not read as "Good 1" and a 2. */
function readGood(rest: string, names: readonly string[], goods: readonly string[]): Found | null {
  const lower = rest.toLowerCase();
  const numbered = NUMBERED_GOOD.exec(rest);
  const length = names.reduce(
    (most, name) => (lower.startsWith(name) ? Math.max(most, name.length) : most),
    0,
  );
  const named = names.flatMap((name, good) => (length > 0 && name === lower.slice(0, length) ? good : []));

  if (numbered && numbered[0].length >= length) {
    const good = Number(numbered[1] ?? numbered[2]) - 1;
    if (numbered[0].length === length && !named.includes(good)) {
      throw new FormulaError(
        `${quoted(numbered[0])} could mean good number ${good + 1} or the good of that name. Rename the good.`,
      );
    }
    if (good < 0 || good >= goods.length) {
      throw new FormulaError(`There is no ${quoted(numbered[0])}. ${howToNameGoods(goods)}`);
    }
    return { meaning: { kind: 'good', good, byName: false }, length: numbered[0].length };
  }
  if (named.length > 1) {
    const choices = named.slice(0, 2).map((good) => `x${good + 1}`);
    throw new FormulaError(
      `Two goods are called ${quoted(goods[named[0]])}. Write ${choices.join(' or ')} instead.`,
    );
  }
  return named.length === 1 ? { meaning: { kind: 'good', good: named[0], byName: true }, length } : null;
}

function inRange(digits: string): number {
  const value = Number(digits);
  const isZero = !/[1-9]/.test(digits.split(/e/i)[0]);
  if (isZero || (value >= LIMITS.smallest && value <= LIMITS.largest)) return value;
  throw new FormulaError(`${quoted(digits)} is out of range. Use 0 or a number between 1e-12 and 1e15.`);
}

function howToNameGoods(goods: readonly string[]): string {
  const numbers = goods.length === 1 ? 'x1' : `x1 ${goods.length === 2 ? 'and' : 'to'} x${goods.length}`;
  return `Write the goods as ${numbers}, or by name, such as ${quoted(goods[0])}.`;
}

function unknown(fromWord: string, rest: string, goods: readonly string[]): FormulaError {
  const word = WORD.test(rest) ? WORD.exec(fromWord)?.[0] : undefined;
  if (word === undefined) {
    const [character] = rest;
    return new FormulaError(
      `${quoted(character)} has no meaning in a formula. Use numbers, goods, + - * / ^ and brackets.`,
    );
  }
  if (/^(sqrt|ln|log|exp|min)(x\d*)?$/i.test(word)) {
    return new FormulaError(`Put the argument of ${quoted(word)} in brackets, as in sqrt(x1).`);
  }
  if (/^\s*\(/.test(fromWord.slice(word.length))) {
    return new FormulaError(`${quoted(word)} is not a function here. Use sqrt, ln, log, exp or min.`);
  }
  return new FormulaError(`${quoted(word)} is not a good in this market. ${howToNameGoods(goods)}`);
}
