import { LIMITS } from '../../market/limits';
import { quoted } from '../../numerics/text';
import { GoodNames, type Mention } from './goodNames';
import { withoutLatex } from './latex';
import { FormulaError, FUNCTIONS, type FunctionName } from '../syntax';

/** `start` and `end` are places in the text as `tidy` leaves it. */
export type Token = { start: number; end: number } & Meaning;
type Meaning =
  | { kind: 'number'; value: number }
  | { kind: 'good'; good: number; byName: boolean }
  | { kind: 'function'; name: FunctionName; index?: number }
  | { kind: 'symbol'; symbol: string };

export const isSymbol = (token: Token | undefined, symbols: string): boolean =>
  token?.kind === 'symbol' && symbols.includes(token.symbol);
export const endsValue = (token: Token | undefined): boolean =>
  token?.kind === 'number' || token?.kind === 'good' || isSymbol(token, ')');

export const SUPERSCRIPTS = /[⁺⁻]?[⁰¹²³⁴-⁹]+(?:[.·˙⋅ᐟ⁄][⁰¹²³⁴-⁹]+)?/g;
export const SYMBOLS: Record<string, string> = {
  ...Object.fromEntries([...'+-*/^(),'].map((symbol) => [symbol, symbol])),
  ...Object.fromEntries([...'·⋅∙•×∗'].map((dot) => [dot, '*'])),
  ...Object.fromEntries([...'−–—‐'].map((dash) => [dash, '-'])),
  ...{ '÷': '/', '⁄': '/', '∕': '/', '[': '(', '{': '(', ']': ')', '}': ')', ';': ',' },
};
/** "u =", "U(x, y) =" and the like, which people copy along with the formula. */
const HEADING = /^\s*(?:[fuv][\w{}]*\s*(?:\([^()=]*\)\s*)?)?=/i;
const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;
const NUMBERED_GOOD = /^x_?(?:\{(\d+)\}|(\d+))/i;
const FUNCTION = new RegExp(`^(${FUNCTIONS.join('|')}|log)\\s*(?=[([{])`, 'i');
/** ³√ as `tidy` leaves it. */
const INDEXED_ROOT = /^\^\(([2-9]|[1-9]\d)\)\s*√/;
const WORD = /^[\p{L}_][\p{L}\p{N}_]*/u;

/** Spells pasted mathematics in plain characters: superscripts become powers and subscripts digits. */
export function tidy(text: string): string {
  return withoutLatex(text)
    .replace(SUPERSCRIPTS, (raised) => `^(${raised.replace(/[·˙⋅]/, '.').replace('ᐟ', '/')})`)
    .replace(/[¼-¾⅐-⅞]/g, '($&)')
    .normalize('NFKC')
    .replace(/[\u200b-\u200d\u2061\u2062\ufeff]/g, ' ')
    .replaceAll('**', '^');
}

export const withoutHeading = (text: string): string => text.replace(HEADING, '').trim();

let known = { key: '', names: new GoodNames([]) };

/** A market's formulas all share its goods, so the last list of names is kept. */
export function namesOf(goods: readonly string[]): GoodNames {
  const key = JSON.stringify(goods);
  if (key !== known.key) known = { key, names: new GoodNames(goods.map((name) => tidy(name).trim())) };
  return known.names;
}

export function tokenize(typed: string, goods: readonly string[]): Token[] {
  const text = tidy(typed);
  const mentionAt = namesOf(goods).readerOf(text);
  const tokens: Token[] = [];
  let start = HEADING.exec(text)?.[0].length ?? 0;
  let wordStart = start;
  while (start < text.length) {
    if (/\s/.test(text[start])) {
      start++;
      continue;
    }
    if (!/\p{L}/u.test(text[start - 1] ?? '')) wordStart = start;
    const rest = text.slice(start);
    // After a value the same superscript is that value's power.
    const root = endsValue(tokens.at(-1)) ? null : INDEXED_ROOT.exec(rest);
    const found = root
      ? rootOf(Number(root[1]), root[0].length)
      : readToken(rest, (skipped) => mentionAt(start + skipped), goods);
    if (!found) throw unknown(text.slice(wordStart), rest, goods);
    tokens.push({ ...found.meaning, start, end: start + found.length });
    start += found.length;
  }
  return tokens;
}

interface Found {
  meaning: Meaning;
  length: number;
}

const rootOf = (index: number, length: number): Found => ({
  meaning: { kind: 'function', name: 'sqrt', index },
  length,
});

function readToken(
  rest: string,
  mentionAfter: (skipped: number) => Mention,
  goods: readonly string[],
): Found | null {
  const call = FUNCTION.exec(rest);
  if (call) {
    const name = call[1].toLowerCase().replace('log', 'ln') as FunctionName;
    return { meaning: { kind: 'function', name }, length: call[0].length };
  }
  if (rest[0] === '√') return { meaning: { kind: 'function', name: 'sqrt' }, length: 1 };
  if (Object.hasOwn(SYMBOLS, rest[0]))
    return { meaning: { kind: 'symbol', symbol: SYMBOLS[rest[0]] }, length: 1 };
  const mention = mentionAfter(0);
  const [number] = NUMBER.exec(rest) ?? [];
  // A name may start with digits, as 7up does, but digits alone are always a number.
  if (number && !(mention.length > number.length && /\p{L}/u.test(rest.slice(0, mention.length)))) {
    const signedExponent = number.search(/e[+-]/i);
    if (signedExponent > 0 && mentionAfter(signedExponent).length === 1) {
      throw new FormulaError(
        `${quoted(number)} could be one number or an amount of the good “E”. Put * before the good, or write the number in full.`,
      );
    }
    return { meaning: { kind: 'number', value: inRange(number) }, length: number.length };
  }
  const good = readGood(rest, mention, goods);
  if (good) return good;
  if (rest[0] === '∛' || rest[0] === '∜') return rootOf(rest[0] === '∛' ? 3 : 4, 1);
  return /^e\s*\^/i.test(rest) ? { meaning: { kind: 'number', value: Math.E }, length: 1 } : null;
}

function readGood(rest: string, { goods: named, length }: Mention, goods: readonly string[]): Found | null {
  const numbered = NUMBERED_GOOD.exec(rest);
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
    const [character] = /^(?:\\[a-z]+|.)/isu.exec(rest) ?? [rest];
    return new FormulaError(
      `${quoted(character)} has no meaning in a formula. Use numbers, goods, + - * / ^ and brackets.`,
    );
  }
  const bare = /^(sqrt|ln|log|exp|min)(?:x_?\d*)?$/i.exec(word)?.[1].toLowerCase();
  if (bare) {
    const example = `${bare}(${bare === 'min' ? 'x1, 2' : 'x1'})`;
    return new FormulaError(`Put the argument of “${bare}” in brackets, as in ${example}.`);
  }
  if (/^max$/i.test(word)) {
    return new FormulaError(
      '“max” is not offered, since the larger of two utilities is not concave. Use a sum for substitutes, or min for complements.',
    );
  }
  if (word.length > 1 && /^\s*\(/.test(fromWord.slice(word.length))) {
    return new FormulaError(`${quoted(word)} is not a function here. Use sqrt, ln, log, exp or min.`);
  }
  const orParameter = /^[^xyz]$/i.test(word) ? ' Write a parameter as a number.' : '';
  return new FormulaError(
    `${quoted(word)} is not a good in this market. ${howToNameGoods(goods)}${orParameter}`,
  );
}
