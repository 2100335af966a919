import { expect, test } from 'vitest';
import { EXAMPLES } from '../../engine/market/examples';
import type { Market } from '../../engine/market/market';
import { marketProblems, toMarket } from './marketSchema';
import { marketWarnings } from './marketWarnings';

const marketOf = (formulas: string[], goods = ['x', 'y']): Market => ({
  version: 1,
  goods,
  producers: [{ name: 'P', supply: [8, 2] }],
  consumers: formulas.map((formula, k) => ({
    name: `C${k + 1}`,
    wealth: 12,
    utility: { type: 'formula', formula },
  })),
});

test('a warning names the consumer, the reading in use and the other', () => {
  expect(marketWarnings(toMarket(marketOf(['x + y', '4x1/2\n+ y'])))).toEqual([
    'Consumer “C2”: the formula is read as 4x_1/2 + y (x1 as the good “x”). It could also mean 4x^(1/2) + y (the number as a power). Write the one you mean.',
  ]);
});

test('a refusal names both readings', () => {
  expect(() => toMarket(marketOf(['√xy']))).toThrow(
    /“C1”.*read as sqrt\(xy\) or as sqrt\(x\)\*y\..* Try sqrt\(xy\), .* Or try x1\^\(1\/3\)/,
  );
  expect(() => toMarket(marketOf(['1,000x1 + x2'], ['Tea', 'Cake']))).toThrow(
    /Try 1000x1 \+ x2, .* Or try 1x1 \+ x2/,
  );
});

test('a market with duplicate names opens, with a warning for each name', () => {
  const market = marketOf(Array(7).fill('x1'), ['Tea', ' tea']);
  market.consumers.forEach((consumer, k) => (consumer.name = k === 1 ? 'a' : 'A'));
  market.producers.push(market.producers[0]);
  expect(marketWarnings(toMarket(market)).map((warning) => warning.split('. ')[0])).toEqual([
    'Goods 1 and 2 are both called “Tea”',
    'Producers 1 and 2 are both called “P”',
    'Consumers 1, 3, 4 and 3 more are all called “A”',
  ]);
});

test('the warnings are few however large the market, and the examples have none', () => {
  const market = marketOf(Array.from({ length: 10_000 }, (_, k) => `√${k + 2}x`));
  market.consumers.forEach((consumer, k) => (consumer.name = `C${k >> 1}`));
  const warnings = marketWarnings(market);
  expect(warnings).toHaveLength(12);
  expect([warnings[5], warnings[11]]).toEqual([
    'Further formulas can be read in two ways.',
    'Further consumers share a name.',
  ]);
  expect(EXAMPLES.flatMap((example) => marketWarnings(example.market))).toEqual([]);
});

test('a cap of 0 that leaves a formula worthless is blamed, and only then', () => {
  const pathWith = (formula: string) => {
    const market = marketOf([formula]);
    market.consumers[0].caps = [null, 0];
    return marketProblems(market)[0].path.slice(2);
  };
  expect(pathWith('sqrt(x*y)')).toEqual(['caps', 1]);
  expect(pathWith('x^2 + y')).toEqual(['utility', 'formula']);
});
