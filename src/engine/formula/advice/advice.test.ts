import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forAll, formulas } from '../../fixtures/arbitraries';
import { expectNear } from '../../fixtures/helpers';
import { evaluate } from '../evaluate';
import { toExpression } from '../expression';
import { judgeFormula } from '../judge';
import { parseFormula } from '../text/parse';
import { adviceOn, ambiguityOf } from './advice';
import { checked } from './rewrites';

const XY = ['x', 'y'];
const NAMED = ['Tea', 'Cake'];
const BOX = Float64Array.of(16, 4);
const [x, y] = [8, 2];
const { sqrt, cbrt, log, exp } = Math;
const expressionOf = (text: string, goods: string[]) => toExpression(parseFormula(text, goods));
const valueOf = (text: string, goods: string[]) => evaluate(expressionOf(text, goods), [x, y]);
const isRefused = (text: string, goods: string[]) => judgeFormula(text, BOX, goods).status === 'refused';

function expectOffers(offers: { value: string }[], goods: string[], values: number[]) {
  expect(offers).toHaveLength(values.length);
  expectNear(
    offers.map(({ value }) => valueOf(value, goods)),
    values,
    1e-9,
  );
  for (const { value } of offers) expect(ambiguityOf(value, BOX, goods)).toBeNull();
}

describe('an accepted formula keeps its meaning, and its other readings are named', () => {
  test.for<[string, string[], number[]]>([
    ['√2x', XY, [sqrt(2) * x, 4]],
    ['√2 x1 + x2', NAMED, [sqrt(2) * x + y, 6]],
    ['√x/2', XY, [sqrt(x) / 2, 2]],
    ['y + 2³√x', XY, [y + 8 * sqrt(x), 6]],
    ['2 ⁴√Tea', NAMED, [16 * sqrt(x), 2 * x ** 0.25]],
    ['sqrt[3]{x}', XY, [sqrt(3) * x, 2]],
    ['4x1/2 + y', XY, [18, 4 * sqrt(x) + y]],
    ['4x1/2', XY, [16, 4 * sqrt(x)]],
    ['20x − x2 + 2y', XY, [162, 100]],
    ['20x - x2/2 + y', XY, [161, 130]],
    ['(x + y)1/2', XY, [5, sqrt(10)]],
    ['x½ + y', XY, [6, sqrt(x) + y]],
    ['x₁¹/2 + x₂', NAMED, [6, sqrt(x) + y]],
    ['1½x + y', XY, [6, 14]],
    ['1.000x1', NAMED, [8, 8000]],
    ['min(9x1,1,500x2)', NAMED, [1, 72, 3]],
    ['1 - e^-x/2', XY, [1 - exp(-x) / 2, 1 - exp(-4)]],
  ])('%s', ([text, goods, values]) => {
    expect(isRefused(text, goods)).toBe(false);
    expectNear(valueOf(text, goods), values[0], 1e-12);
    const { used, others } = ambiguityOf(text, BOX, goods);
    expectOffers([used, ...others], goods, values);
  });
});

describe('a refusal offers each reading, or that reading’s own repair', () => {
  test.for<[string, string[], number[]]>([
    ['√xy', XY, [4, cbrt(x * y * y)]],
    ['√xy', NAMED, [4, cbrt(x * y * y)]],
    ['√x1x2', NAMED, [4, cbrt(x * y * y)]],
    ['√tea·cake', NAMED, [4, cbrt(x * y * y)]],
    ['sqrt xy', XY, [4, cbrt(x * y * y)]],
    ['√x^2y', XY, [cbrt(x * x * y), 4]],
    ['∛xy', XY, [cbrt(16), (x * y ** 3) ** 0.25]],
    ['³√2x', XY, [cbrt(16), cbrt(2) * x]],
    ['2 3√x', XY, [4, 6 * sqrt(x)]],
    ['20x - x2', XY, [96, 162]],
    ['20x - x2', NAMED, [96, 162]],
    ['x0.5y0.5', XY, [4]],
    ['x0,5 y0,5', NAMED, [4]],
    ['K1/4L1/2', ['K', 'L'], [x ** 0.25 * sqrt(y)]],
    ['(x1/2 + y1/2)2', XY, [18]],
    ['(x-1 + y-1)-1', XY, [1.6, 10]],
    ['x10.5x20.5', NAMED, [4]],
    ['x₁0.5x₂0.5', NAMED, [4]],
    ['x1/2 1 x1/2 2', NAMED, [4]],
    ['20x1 - x12', NAMED, [96]],
    ['x¹/² + y', XY, [sqrt(x) + y]],
    ['1 - e-x', XY, [1 - exp(-x)]],
    ['ln(1 + x).', XY, [log(9)]],
    ['1,000x1 + x2', NAMED, [8002, 10]],
    ['2,500x1 + 0,5x2', NAMED, [20001, 21]],
    ['1,000,000x1', NAMED, [8e6]],
    ['1\\,000x_1', NAMED, [8000]],
    ['1.000,5x1', NAMED, [8004]],
    ['1,000.5x1', NAMED, [8004]],
    ['0,500x1', NAMED, [4]],
    ['10,50x1', NAMED, [84]],
    ['min(x1, 1,5x2)', NAMED, [3, 1]],
  ])('%s, with %j', ([text, goods, values]) => {
    expect(isRefused(text, goods)).toBe(true);
    const { message, fixes } = adviceOn(text, BOX, goods);
    expectOffers(fixes, goods, values);
    expect(fixes.filter(({ value }) => isRefused(value, goods))).toEqual([]);
    expect(/can be read as .* or as /.test(message)).toBe(values.length > 1);
  });
});

test.for<[string, string[]]>([
  ...[
    '2x1 + x2',
    'x1/2 + x2',
    '2√x1 + x2',
    '3√x1',
    '1.125x1',
    'min(4,2x2)',
    'min(x1,2x2)',
    '½x1 + x2',
    '√2*x1',
    '10x1 - x1^2/4',
  ].map((text): [string, string[]] => [text, NAMED]),
  ...[
    'x1 + x2',
    'x₂ + x',
    'x_1/2 + y',
    '√x√y',
    '√x + y',
    '2∛x',
    '√(2)x',
    '2^3√x',
    '√x^2',
    '20x - x² + y',
  ].map((text): [string, string[]] => [text, XY]),
  ['Vitamin B12 + 2 CO₂', ['Vitamin B12', 'CO₂']],
  ['Room 1,000 + √Room 2', ['Room 1,000', 'Room 2']],
  ['x1/2 + x2', ['x1', 'x2']],
])('%s, with %j, has one reading', ([text, goods]) => {
  expect(isRefused(text, goods)).toBe(false);
  expect(ambiguityOf(text, BOX, goods)).toBeNull();
});

test('no formula in plain notation gets a warning', () => {
  forAll(formulas, 500, (text) =>
    expect(ambiguityOf(text, Float64Array.of(8, 4, 6), [...XY, 'z'])).toBeNull(),
  );
});

test('for any pasted text, the reading in use is the parser’s, and no offer is in doubt itself', () => {
  const pieces = 'x y x1 x2 x y 2 3 0.5 1/2 1,000 1,5 + + - * / ^ √ √ ∛ ³ ½ ( ) (x+y) min(x, e'.split(' ');
  const soup = fc.array(fc.constantFrom(' ', ...pieces), { minLength: 2, maxLength: 6 });
  let warnings = 0;
  forAll(soup, 3000, (parts) => {
    const text = parts.join('');
    const ambiguity = isRefused(text, XY) ? null : ambiguityOf(text, BOX, XY);
    if (ambiguity) {
      warnings++;
      expectNear(valueOf(ambiguity.used.value, XY), valueOf(text, XY), 1e-9);
    }
    const offers = ambiguity
      ? [ambiguity.used, ...ambiguity.others]
      : isRefused(text, XY)
        ? adviceOn(text, BOX, XY).fixes
        : [];
    for (const { value } of offers) {
      if (!isRefused(value, XY)) expect([value, ambiguityOf(value, BOX, XY)]).toEqual([value, null]);
    }
  });
  expect(warnings).toBeGreaterThan(30);
});

test('a long run of digits is answered at once', () => {
  const start = performance.now();
  expect(adviceOn('1'.repeat(2000), BOX, XY).fixes).toEqual([]);
  expect(performance.now() - start).toBeLessThan(1000);
});

describe('a repair is checked against its claim', () => {
  const offer = (refused: string, value: string, same = true) =>
    checked({ value, same }, expressionOf(refused, NAMED), BOX, NAMED);

  test.for([
    ['x1*x2', 'sqrt(x1*x2)', 'x1^0.5001 x2^0.4999'],
    ['x1^2 x2', 'x1^(2/3) x2^(1/3)', 'x1^0.667 x2^0.333'],
    ['(x1 + 2x2)^2', 'x1 + 2x2', 'x1 + 2.001x2'],
    ['(x1 + 1)x2', 'sqrt((x1 + 1)x2)', 'sqrt((x1 + 1.01)x2)'],
    ['min(x1, x2)^2', 'min(x1, x2)', 'min(x1, 1.01x2)'],
    ['x1^2', 'x1', 'min(x1, 10)'],
    ['-1/x1 - 1/x2', '1/(1/x1 + 1/x2)', '(x1^-1.01 + x2^-1.01)^-0.99'],
  ])('%s has the preferences of %s, and not of %s', ([refused, right, nearly]) => {
    expect(offer(refused, right).note).toMatch(/^the same preferences/);
    expect(judgeFormula(nearly, BOX, NAMED).status).toBe('proved');
    expect(offer(refused, nearly)).toBeNull();
  });

  test('similar preferences must rank most bundles the same', () => {
    expect(offer('x1 + ln(x2)', 'x1 + ln(1 + x2)', false).note).toMatch(/^similar/);
    expect(offer('x1 + ln(x2)', 'ln(1 + x2) + 20 - x1', false)).toBeNull();
  });
});
