import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forAll, formulas } from '../../fixtures/arbitraries';
import { expectNear } from '../../fixtures/helpers';
import { evaluate } from '../evaluate';
import { toExpression } from '../expression';
import { judgeFormula } from '../judge';
import { parseFormula } from './parse';
import { printExpression } from './print';
import { respellGoods } from './renumber';
import type { Syntax } from '../syntax';
import { syntaxTex } from '../tex';

const GOODS = ['Bread', 'Red wine', 'Café'];
const [x, y, z] = [1.7, 0.6, 2.3];
const { sqrt, log, exp, min } = Math;
const valueOf = (text: string, goods = GOODS) => evaluate(toExpression(parseFormula(text, goods)), [x, y, z]);

describe('formulas as people type them', () => {
  test.for<[string, number]>([
    ['2x1 + 3x2', 2 * x + 3 * y],
    ['x1**0.5 * x2**.25', x ** 0.5 * y ** 0.25],
    ['SQRT(X1)+Ln(1+X2)+LOG (x3)', sqrt(x) + log(1 + y) + log(z)],
    ['2 bread + red wine + CAFÉ', 2 * x + y + z],
    ['RedWine + 2red_wine + 4red  wine + cafe', 7 * y + z],
    ['Cafe\u0301', z],
    ['x₁^0.5·x₂ × x₃', sqrt(x) * y * z],
    ['x₁⁰·⁵ ⋅ x₂⁻¹ − x₃²', sqrt(x) / y - z ** 2],
    ['𝑥₁ ÷ 2 + ½x₂', x / 2 + y / 2],
    ['x1x2', x * y],
    ['x1^.5x2^.5', sqrt(x * y)],
    ['x1^(1/3)*x2^(2/3)', x ** (1 / 3) * y ** (2 / 3)],
    ['(x1^-1+x2^-1)^-1', 1 / (1 / x + 1 / y)],
    ['-x1^2', -(x ** 2)],
    ['2^x2^2', 2 ** (y ** 2)],
    ['2^-x2^2', 2 ** -(y ** 2)],
    ['x1 - x2 - x3', x - y - z],
    ['x1/x2/x3', x / y / z],
    ['10x1 - x1^2/2', 10 * x - x ** 2 / 2],
    ['1/2x1', x / 2],
    ['2(x1+1)(x2+1)', 2 * (x + 1) * (y + 1)],
    ['min{x1; 2x2}', min(x, 2 * y)],
    ['min(4,2x2)', 2 * y],
    ['min(x1, min(5x2, x3 - 1))', z - 1],
    ['1-e^-x1', 1 - exp(-x)],
    ['2√x1 + √(x2x3)', 2 * sqrt(x) + sqrt(y * z)],
    ['1e3x1', 1000 * x],
    ['U(x1, x2) = x_1 + x_{2}', x + y],
    ['$u = \\sqrt{x_1} \\cdot x_2^{\\frac{1}{2}}$', sqrt(x * y)],
    ['\\min\\left\\{x_1, \\frac{x_{2}}{3}\\right\\}', y / 3],
    ['\\sqrt[3]{x_1 x_2}', (x * y) ** (1 / 3)],
    ['2\\sqrt[5]{\\sqrt[4]{x_1}}x_2', 2 * x ** (1 / 20) * y],
    ['\\sqrt[3]x_1 + \\sqrt x_2 + \\sqrt\\frac{x_3}2', x ** (1 / 3) + sqrt(y) + sqrt(z / 2)],
    ['\\frac12x_1 + \\frac1{4}x_2 + \\tfrac {1} 8x_3', x / 2 + y / 4 + z / 8],
    ['x_1^\\frac13 x_2^{2 \\over 3}', x ** (1 / 3) * y ** (2 / 3)],
    ['\\frac{\\frac12}{\\frac x_1 4}', 2 / x],
    ['\\( \\operatorname{min}\\bigl(\\text{Bread}, 2\\mathrm{x}_2\\bigr) \\)', 2 * y],
    ['2∛x1 + ∜(x2x3) + ⁵√x3', 2 * x ** (1 / 3) + (y * z) ** 0.25 + z ** 0.2],
    ['2·³√x1', 2 * x ** (1 / 3)],
  ])('%s', ([text, expected]) => expectNear(valueOf(text), expected, 1e-14));

  test.for<[string, string[], number]>([
    ['good 12 + 2 good1', ['Good 1', 'Good 12', 'Good 2'], y + 2 * x],
    ['7up + tea (green) + 2coca-cola', ['7up', 'Tea (green)', 'Coca-Cola'], x + y + 2 * z],
    ['café + 2cafe + 4incir', ['Cafe', 'Café', 'İncir'], y + 2 * x + 4 * z],
    ['хлеб + 2パン + 4ΟΙΝΟΣ', ['Хлеб', 'パン', 'Οίνος'], x + 2 * y + 4 * z],
    ['min(mint, log) + log(x)', ['Mint', 'Log', 'x'], y + log(z)],
    ['constructor + 2__proto__', ['constructor', '__proto__'], x + 2 * y],
  ])('%s, by name', ([text, goods, expected]) => expectNear(valueOf(text, goods), expected, 1e-14));
});

test.for<[string, RegExp, string[]?]>([
  ['', /is empty/],
  ['x1 +', /stops short/],
  ['(x1', /still open/],
  ['x1)', /never opened/],
  ['x1 * / x2', /missing before “\/”/],
  ['x1 2', /operator is missing/],
  ['x4', /no “x4”.*x1 to x3/],
  ['beer', /“beer” is not a good.*“Bread”/],
  ['x1^a', /parameter as a number/],
  ['sin(x1)', /“sin” is not a function/],
  ['max(x1, x2)', /not concave/],
  ['lnx1', /“ln” in brackets/],
  ['0,5x1', /decimals with a point/],
  ['min(x1, 1,5x2)', /could be a decimal comma/],
  ['x1^1/2', /fraction in brackets/],
  ['1 - e^-2x1', /power in brackets/],
  ['x_1^\\alpha', /“\\alpha” has no meaning/],
  ['∛2x1', /under the root in brackets/],
  ['\\frac1', /“\\frac” has no meaning/],
  ['1e16x1', /out of range/],
  ['x1.toString()', /“\.” has no meaning/],
  ['2e+3a', /could be one number or an amount/, ['A', 'E']],
  ['tea', /Two goods are called/, ['Tea', 'Tea']],
  ['x1', /good number 1 or the good of that name/, ['x2', 'x1']],
])('%j is refused with the cause', ([text, message, goods = GOODS]) => {
  expect(() => parseFormula(text, goods)).toThrow(message);
});

test('the limits on length and nesting are named, and can be reached', () => {
  const nested = (depth: number) => `${'('.repeat(depth)}x1${')'.repeat(depth)}`;
  expect(valueOf(nested(50))).toBe(x);
  expect(() => valueOf(nested(51))).toThrow(/50 levels/);
  expect(() => valueOf(`${'-'.repeat(1990)}x1`)).toThrow(/50 levels/);
  expect(() => valueOf(`x1${'^2'.repeat(900)}`)).toThrow(/50 levels/);
  expectNear(valueOf(`x1${'+x1'.repeat(666)}`), 667 * x, 1e-13);
  expect(() => valueOf(`x1${'+x1'.repeat(666)} `)).toThrow(/limit is 2,000/);
});

test('any text gets a verdict or a clear refusal', () => {
  const pieces = `x1 x2 x9 bread 0 1 2 .5 1e15 1e-12 + - * / ^ ** ( ) { } , ; . = e √ ∛ ³ \\sqrt[3] ² ½ sqrt( ln( exp( min( \\frac{ u`;
  const soup = fc
    .array(fc.constantFrom(' ', ...pieces.split(' ')), { maxLength: 12 })
    .map((all) => all.join(''));
  forAll(fc.oneof(fc.string({ unit: 'binary' }), fc.string(), soup, soup, soup), 4000, (text) => {
    const verdict = judgeFormula(text, Float64Array.of(8, 4, 6), GOODS);
    if (verdict.status === 'refused')
      expect(verdict.message).toMatch(/^(?!.*(NaN|undefined)).{15,400}[.)]$/s);
    else expect(evaluate(verdict.expression, [x, y, z])).toBeGreaterThanOrEqual(0);
  });
});

/** The value as written, with nothing simplified. */
function literally(node: Syntax): number {
  if (node.kind === 'number') return node.value;
  if (node.kind === 'good') return [x, y, z][node.good];
  if (node.kind === 'group') return literally(node.inner);
  if (node.kind === 'negate') return -literally(node.inner);
  const parts = (node.kind === 'call' ? node.inputs : [node.left, node.right]).map(literally);
  if (!parts.every((part) => Math.abs(part) > 1e-5 && Math.abs(part) < 1e5)) return NaN;
  if (node.kind === 'call') return { sqrt, ln: log, exp, min }[node.name](...(parts as [number]));
  const [a, b] = parts;
  return { '+': a + b, '-': a - b, '*': a * b, '/': a / b, '^': a ** b }[node.operator];
}

test('the normal form, its text and the typeset formula all mean what was typed', () => {
  forAll(formulas, 1000, (text) => {
    const syntax = parseFormula(text, GOODS);
    const expected = literally(syntax);
    fc.pre(Math.abs(expected) < 1e5);
    const printed = printExpression(toExpression(syntax));
    fc.pre(!/\de-?\d|\d{16}/.test(printed));
    for (const spelling of [text, printed, syntaxTex(syntax)])
      expectNear(valueOf(spelling), expected, 1e-7, (value) => 1 + Math.abs(value));
  });
});

test('a steep CES keeps its value at amounts where its powers overflow', () => {
  const ces = toExpression(parseFormula('(x1^-50 + (x2/1e7)^-50)^-0.02', GOODS));
  for (const amount of [1e-9, 1, 1e9])
    expectNear(evaluate(ces, [amount, 1e7 * amount]), amount * 2 ** -0.02, 1e-12);
  expect(evaluate(ces, [0, 1])).toBe(0);
});

test('goods are respelled in place, and unreadable text is left alone', () => {
  const spell = (good: number, byName: boolean) => (byName ? `x${good + 1}` : null);
  expect(respellGoods('2 red wine + sqrt(x1*Cafe)', GOODS, spell)).toBe('2 x2 + sqrt(x1*x3)');
  expect(respellGoods('x₁ + x₂', GOODS, spell)).toBe('x₁ + x₂');
  expect(respellGoods('bread + ?', GOODS, spell)).toBe('bread + ?');
});
