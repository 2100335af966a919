import { expect, test } from 'vitest';
import { forAll, formulas } from '../fixtures/arbitraries';
import { expectNear } from '../fixtures/helpers';
import { seededRandom } from '../numerics/random';
import { adviceOn } from './advice/advice';
import { curvatureOn, isConcave } from './curvature/concavity';
import { evaluate } from './evaluate';
import { toExpression } from './expression';
import { judgeFormula } from './judge';
import { parseFormula } from './text/parse';
import { steadied } from './steady';

const GOODS = ['Bread', 'Wine', 'Cheese'];
const BOX = Float64Array.of(8, 4, 6);
const judge = (text: string, box = BOX) => judgeFormula(text, box, GOODS);
const fixOf = (text: string) => adviceOn(text, BOX, GOODS).fixes[0];
const expressionOf = (text: string) => toExpression(parseFormula(text, GOODS));

test.for([
  '2x1 + 3x2',
  'x1^.5 x2^.5',
  'x1^0.1 * x2^0.2 * x3^0.7',
  '(x1 x2 x3)^(1/3)',
  'x1^0.3 (x2 + x3)^0.5',
  '(x1^0.5 + x2^0.5)^2',
  '(0.3x1^-2 + 0.7x2^-2)^(-1/2)',
  '(x1^-50 + x2^-50)^(-0.02)',
  '((x1^-1 + x2^-1)^-0.5 + x3^0.5)^2',
  '1/(1/x1 + 1/x2)',
  'x1*x2/(x1 + x2)',
  'x1/(1 + x1)',
  'min(x1, min(2x2, x3 + 1))',
  'sqrt(min(x1, x2) * x3)',
  'x1 + ln(1 + x2)',
  'sqrt(ln(1 + x1) ln(1 + x2))',
  '1 - exp(-x1)',
  '1 - 2^-x1',
  '1 - ln(exp(-x1) + exp(-x2))',
  'x1(20 - x1)',
  '20x1 + 20x2 - x1^2 - x2^2 - x1x2',
  '100 - (x1 - 5)^2 - (x2 - 3)^2',
  'x1 + x2 - sqrt(x1^2 + x2^2)',
  'x1 + x2 - sqrt((x1 - x2)^2)',
])('%s is proved concave', (text) => expect(judge(text).status).toBe('proved'));

test.for(['x1(3 - ln(x1))', 'sqrt(x1x2 + x1)'])('%s is accepted, with its concavity assumed', (text) => {
  expect(judge(text).status).toBe('assumed');
});

test.for<[string, RegExp, string?]>([
  ['x1*x2', /not concave/, 'sqrt(x1*x2)'],
  ['ln(x1) + ln(x2)', /negative near zero/, 'sqrt(x1*x2)'],
  ['x1^2 x2', /not concave/, 'x1^(2/3) * x2^(1/3)'],
  ['2ln(x1) + 3ln(x2)', /negative near zero/, 'x1^0.4 * x2^0.6'],
  ['x1x2 + x1', /not concave/, 'sqrt(x1*(1 + x2))'],
  ['ln(1 + x1x2)', /not concave/, 'sqrt(x1*x2)'],
  ['(x1 + x2)^2', /not concave/, 'x1 + x2'],
  ['min(x1, x2)^2', /not concave/, 'min(x1, x2)'],
  ['-1/x1 - 1/x2', /negative near zero/, '(x1^(-1) + x2^(-1))^(-1)'],
  ['-exp(-x1)', /negative near zero/, '1 - exp(-x1)'],
  ['4x1 - x1^2', /negative at \(x1 = 8\)/, '32 + 4*x1 - x1^2'],
  ['x1 + ln(x2)', /negative near zero/, 'x1 + ln(1 + x2)'],
  ['x1^1/2 + x2^2/3', /fraction in brackets/, 'x1^(1/2) + x2^(2/3)'],
  ['U(x,y) = x^0,5 * y^0,5', /not a good/, 'x1^0.5 * x2^0.5'],
  ['xy', /not a good/, 'sqrt(x1*x2)'],
  ['sqrt x1', /in brackets/, 'sqrt(x1)'],
  ['1 - e^-2x1', /in brackets/, '1 - e^(-2x1)'],
  ['x1^2 + x2^2', /not concave/],
  ['x1/(x1 + x2)', /not concave/],
  ['x1/x2', /no finite value at \(x1 = 8, x2 = 0\)/],
  ['sqrt(x1 - 1)', /no finite value/],
  ['x1/0', /no finite value/],
  ['5', /wants nothing/],
  ['10 - x1', /wants nothing/],
])('%s is refused, with a fix where there is one', ([text, message, fix]) => {
  const verdict = judge(text);
  expect(verdict).toMatchObject({ status: 'refused', message: expect.stringMatching(message) });
  expect(fixOf(text)?.value).toBe(fix);
});

test('a fix that changes the preferences says so', () => {
  expect(fixOf('x1*x2').note).toMatch(/^the same preferences.*chooses as Fisher’s does$/);
  expect(fixOf('(x1+1)*(x2+1)').note).toMatch(/^the same preferences, but it changes Gale’s answer/);
  expect(fixOf('x1 + ln(x2)').note).toMatch(/not the same/);
});

test('the verdict is about the consumer’s own box', () => {
  expect(judge('4x1 - x1^2', Float64Array.of(4, 4, 6)).status).toBe('proved');
  expect(judge('x1 + x2*x3', Float64Array.of(8, 0, 6)).status).toBe('proved');
  expect(judge('sqrt(x1*x2)', Float64Array.of(8, 0, 6)).message).toMatch(/wants nothing/);
});

test.for(['x1*x2', 'x1^0.501 x2^0.5', '(x1^2 + x2^2)^0.5', 'x1/(x1 + x2)', 'x1 + x2 + 0.001x1x2'])(
  'the two bundles that refute %s can be checked by hand',
  (text) => {
    const { message } = judge(text);
    const [a, b] = [...message.matchAll(/x1 = (\S+), x2 = (\S+)\)/g)].map((found) =>
      found.slice(1).map(Number),
    );
    const at = (bundle: number[]) => evaluate(expressionOf(text), bundle);
    const [midpoint, average] = [at(a.map((amount, k) => (amount + b[k]) / 2)), (at(a) + at(b)) / 2];
    expect(midpoint).toBeLessThan(average);
    expectNear(
      /it is (\S+), below their average of (\S+)\./.exec(message).slice(1).map(Number),
      [midpoint, average],
      1e-3,
    );
  },
);

test('deep nests that are rewritten inside are still answered', () => {
  expect(judge(`${'sqrt((x2-'.repeat(22)}x1${')^2)'.repeat(22)}`).message).toMatch(/not concave/);
  const { expression } = judge(`${'(x3+(x2^-10+'.repeat(22)}x1${'^-10)^-0.1)'.repeat(22)}`);
  expectNear(evaluate(steadied(expression), [1, 2, 3]), evaluate(expression, [1, 2, 3]), 1e-12);
});

const random = seededRandom(1);
const PAIRS = Array.from({ length: 150 }, (_, k) =>
  [0, 1].map(() => BOX.map((cap) => cap * (0.001 + 0.999 * random() ** (1 + (k % 4))))),
);

test('nothing that is proved concave bends the wrong way or leaves its proved range', () => {
  let proofs = 0;
  forAll(formulas, 4000, (text) => {
    const expression = expressionOf(text);
    const curvature = curvatureOn(expression, BOX);
    if (!isConcave(curvature)) return;
    proofs++;
    const broken = PAIRS.find(([a, b]) => {
      const [first, second, middle] = [a, b, a.map((amount, k) => (amount + b[k]) / 2)].map((bundle) =>
        evaluate(expression, bundle),
      );
      const noise = 1e-9 * (1 + Math.abs(first) + Math.abs(second));
      return (
        middle < (first + second) / 2 - noise ||
        first < curvature.low - noise ||
        first > curvature.high + noise
      );
    });
    expect(broken).toBeUndefined();
  });
  expect(proofs).toBeGreaterThan(500);
});

test('every fix is accepted, and one that claims the same preferences ranks bundles the same', () => {
  let fixes = 0;
  forAll(formulas, 800, (text) => {
    const fix = judge(text).status === 'refused' && fixOf(text);
    if (!fix) return;
    expect(judge(fix.value).status).not.toBe('refused');
    if (!fix.note.startsWith('the same preferences')) return;
    fixes++;
    const [before, after] = [text, fix.value].map(expressionOf).map((expression) =>
      PAIRS.map(([a, b]) => {
        const [first, second] = [evaluate(expression, a), evaluate(expression, b)];
        return Math.abs(first - second) > 1e-9 * (1 + Math.abs(first)) ? Math.sign(first - second) : 0;
      }),
    );
    expect(before.filter((order, k) => order * after[k] < 0)).toEqual([]);
  });
  expect(fixes).toBeGreaterThan(25);
});
