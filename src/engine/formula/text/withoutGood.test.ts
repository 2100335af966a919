import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll, formulas } from '../../fixtures/arbitraries';
import { parseFormula } from './parse';
import { usesGood, withoutGood } from './withoutGood';

const GOODS = ['Tea', 'Cake', 'Red wine'];

test.for([
  ['x1 + 2x2 + 3x3', 'x1 + 3*x2'],
  ['1 + x2 + x1', '1 + x1'],
  ['2 cake + sqrt(red wine)', 'sqrt(red wine)'],
  ['5 x2^0.3 x1^0.2 x3^0.5', '5*x1^0.2*x2^0.5'],
  ['√(x1x2) + x3', 'sqrt(x1) + x2'],
  ['x1 + 4ln(1 + x2)', 'x1'],
  ['min(x1, 2x2, x3/3)', 'min(x1, x2/3)'],
  ['2min(x1 + x3, x2)', '2*(x1 + x2)'],
  ['20x1 + 20x2 - x1^2 - x2^2 - x1x2', '20*x1 - x1^2'],
  ['(x1^-1 + x2^-1 + x3^-1)^-1', '(x1^-1 + x2^-1)^-1'],
  ['x2 - e^-x1 + 1', '-e^-x1 + 1'],
  ['∛(x1x2)', 'x1^(1/3)'],
  ['min(x2, 3)', ''],
  ['x₁ + 2x₃', 'x1 + 2x2'],
  ['x2 + x3 +', '? + x2 +'],
])('without the second good, %s is %j', ([before, after]) =>
  expect(withoutGood(before, GOODS, 1)).toBe(after),
);

test('what is left can be read, and has every other good that stood in a sum', () => {
  forAll(fc.tuple(formulas, fc.nat(1)), 500, ([text, good]) => {
    const left = GOODS.filter((_, place) => place !== good);
    const after = withoutGood(`${text} + x3`, GOODS, good);
    parseFormula(after, left);
    expect(usesGood(after, left, 1)).toBe(true);
    expect(after).not.toContain('(0)');
  });
});
