import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll, markets } from '../fixtures/arbitraries';
import { expectNear, marketOf, solved } from '../fixtures/helpers';
import { compileEconomy } from '../market/economy';
import { CHECK_TOLERANCE, checkClaim, type DefinitionCheck } from './check';

/** By hand: the prices are (4, 4, 0), and the bundles (½, 1½, 0) and (1½, ½, 0). */
const economy = compileEconomy(
  marketOf(
    [2, 2, 1],
    [
      [8, { type: 'cobb-douglas', weights: [1, 3, 0] }, { caps: [null, null, 0.5] }],
      [0, { type: 'linear', weights: [1, 1, 1] }],
      [8, { type: 'cobb-douglas', weights: [3, 1, 0] }],
    ],
  ),
);
const RIGHT = { prices: [4, 4, 0], first: [0.5, 1.5, 0], idle: [0, 0, 0], last: [1.5, 0.5, 0] };

function check(changes: object, logUtilityPrices?: number[], tolerance?: number) {
  const { prices, first, idle, last } = { ...RIGHT, ...changes };
  const claim = {
    prices: Float64Array.from(prices),
    allocation: Float64Array.of(...first, ...idle, ...last),
  };
  return checkClaim(economy, { ...claim, logUtilityPrices }, tolerance);
}

/** Each condition that fails, with the consumer or good that it fails for. */
const failures = ({ conditions }: DefinitionCheck) =>
  conditions.flatMap(({ name, residuals }) =>
    Array.from(residuals).flatMap((residual, index) =>
      residual > CHECK_TOLERANCE ? `${name} ${index}` : [],
    ),
  );

test('an equilibrium worked out by hand meets all three definitions', () => {
  expect(Object.values(check({})).map(({ holds }) => holds)).toEqual([true, true, true]);
});

test.for<[string, object, string[], string[]]>([
  ['a negative price', { prices: [4, 4, -1] }, ['nonNegativePrices 2'], ['nonNegativePrices 2']],
  ['a price on a good left over', { prices: [4, 4, 1] }, ['soldOrFree 2'], ['soldOrFree 2']],
  ['more than the supply', { last: [1.5, 0.5, 1.5] }, ['withinSupply 2'], ['withinSupply 2']],
  ['more than a cap', { first: [0.5, 1.5, 0.8] }, ['withinBox 0'], ['withinBox 0']],
  ['a negative amount', { last: [1.5, 0.5, -1] }, ['withinBox 2'], ['withinBox 2']],
  ['a gift to someone without wealth', { idle: [0, 0, 0.1] }, ['withinBox 1'], ['withinBox 1']],
  [
    'an affordable but worse split',
    { first: [1, 1, 0], last: [1, 1, 0] },
    ['bestUtility 0', 'bestUtility 2'],
    ['bestLogRevenue 0', 'bestLogRevenue 2'],
  ],
  [
    'doubled prices',
    { prices: [8, 8, 0] },
    ['withinBudget 0', 'withinBudget 2'],
    ['bestLogRevenue 0', 'bestLogRevenue 2'],
  ],
  [
    'money left unspent',
    { last: [0.75, 0.25, 0] },
    ['bestUtility 2', 'soldOrFree 0', 'soldOrFree 1'],
    ['bestLogRevenue 2', 'soldOrFree 0', 'soldOrFree 1'],
  ],
  [
    'an empty bundle',
    { first: [0, 0, 0] },
    ['bestUtility 0', 'soldOrFree 0', 'soldOrFree 1'],
    ['bestLogRevenue 0', 'soldOrFree 0', 'soldOrFree 1'],
  ],
])('%s fails the right condition, for the right consumer or good', ([, changes, fisher, gale]) => {
  const checks = check(changes);
  expect([failures(checks.fisher), failures(checks.gale)]).toEqual([fisher, gale]);
  expect(Object.values(checks).map(({ holds }) => holds)).toEqual([false, false, false]);
});

test('a residual is the share of utility or money at stake', () => {
  const residualOf = (changes, name) =>
    check(changes).fisher.conditions.find((one) => one.name === name).residual;
  expectNear(residualOf({ last: [0.75, 0.25, 0] }, 'bestUtility'), 0.5, 1e-9);
  expectNear(residualOf({ prices: [5, 5, 0] }, 'withinBudget'), 0.25, 1e-9);
});

test('Definition 3 is checked at the utility prices given', () => {
  const right = Math.log(8 / (0.5 ** 0.25 * 1.5 ** 0.75));
  expect(failures(check({}, [right, NaN, right]).fisherGale)).toEqual([]);
  for (const wrong of [right + 0.1, right - 0.1, Infinity, -Infinity])
    expect(failures(check({}, [right, NaN, wrong]).fisherGale)).toEqual(['bestRevenue 2']);
});

test('a rounded answer passes only with a wider tolerance', () => {
  const rounded = { prices: [4.01, 4, 0] };
  expect([check(rounded).fisher.holds, check(rounded, undefined, 0.01).fisher.holds]).toEqual([false, true]);
});

test('a claim with a number missing holds nowhere', () => {
  for (const changes of [
    { prices: [NaN, 4, 0] },
    { prices: [4, 4, NaN] },
    { idle: [NaN, 0, 0] },
    { first: [0.5, 1.5, NaN] },
  ])
    expect(Object.values(check(changes)).map(({ holds }) => holds)).toEqual([false, false, false]);
});

test('where the two equilibria differ, each fails the other’s definition', () => {
  const tastes = { type: 'cobb-douglas', weights: [1, 1] } as const;
  const { economy, gale, fisher } = solved(
    marketOf(
      [4, 2],
      [
        [10, tastes],
        [10, { ...tastes, degree: 0.5 }],
      ],
    ),
  );
  expect(failures(checkClaim(economy, gale).fisher)).toEqual(['bestUtility 1']);
  expect(failures(checkClaim(economy, fisher()).gale)).toEqual(['bestLogRevenue 1']);
});

test('taking a tenth of the dearest purchase from any equilibrium is noticed', () => {
  forAll(markets(), 60, (market) => {
    const { economy, gale } = solved(market);
    const outlays = gale.allocation.map((amount, at) => amount * gale.prices[at % economy.goodCount]);
    const dearest = outlays.indexOf(Math.max(...outlays));
    fc.pre(outlays[dearest] > 0.01);
    const allocation = gale.allocation.with(dearest, 0.9 * gale.allocation[dearest]);
    const failed = failures(checkClaim(economy, { prices: gale.prices, allocation }).gale);
    expect(failed).toContain(`soldOrFree ${dearest % economy.goodCount}`);
  });
});
