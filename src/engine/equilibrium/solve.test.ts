import { describe, expect, test } from 'vitest';
import { forAll, markets } from '../fixtures/arbitraries';
import { ABSOLUTE, expectNear, marketOf, solved } from '../fixtures/helpers';
import type { Market, UtilitySpec } from '../market/market';
import { randomMarket } from '../market/randomMarket';
import { range } from '../numerics/vectors';
import { checkClaim } from './check';
import { elasticity } from './elasticity';
import { memberOf } from './sets/member';
import { findAmbiguity } from './sets/uniqueness';

const linear = (...weights: number[]): UtilitySpec => ({ type: 'linear', weights });

/** Solves, and holds both answers to their own definition and to Theorem 1. */
function checked(market: Market) {
  const { economy, gale, fisher: findFisher } = solved(market);
  const fisher = findFisher();
  expect(gale.certified).toBe(true);
  expect(checkClaim(economy, gale)).toMatchObject({ gale: { holds: true }, fisherGale: { holds: true } });
  if (fisher)
    expect(checkClaim(economy, fisher)).toMatchObject({
      fisher: { holds: true },
      fisherGale: { holds: true },
    });
  return { economy, gale, fisher };
}

test('Theorem 1: Gale’s and Fisher’s answers pass the checker, and are Fisher–Gale equilibria', () => {
  const found: boolean[] = [];
  forAll(markets(), 200, (market) => void found.push(checked(market).fisher !== null));
  expect(found.filter(Boolean).length / found.length).toBeGreaterThan(0.95);
});

test('Example 1: with degree γ, Gale’s consumer spends γw and Fisher’s spends w', () => {
  const types = ['linear', 'leontief', 'cobb-douglas', 'ces'] as const;
  const uncapped = markets({ types }).map((market) => ({
    ...market,
    consumers: market.consumers.map((consumer) => ({ ...consumer, caps: undefined })),
  }));
  forAll(uncapped, 60, (market) => {
    const { economy, gale, fisher } = checked(market);
    for (const { index, wealth, degree } of economy.buyers) {
      expectNear([gale.spending[index], fisher.spending[index]], [degree * wealth, wealth], 1e-6);
      // u(y*) is the utility of one unit of money, best spent.
      const [galeUnit, fisherUnit] = [gale, fisher].map(
        ({ logUtilities, spending }) => logUtilities[index] - degree * Math.log(spending[index]),
      );
      const logs = [gale.logUtilityPrices[index] + galeUnit, fisher.logUtilityPrices[index] + fisherUnit];
      const closedForms = [degree ** degree, degree].map((below) => Math.log(wealth ** (1 - degree) / below));
      expectNear(logs, closedForms, 1e-5, ABSOLUTE);
    }
  });
});

describe('published markets', () => {
  test('Erel Segal-Halevi’s lecture on competitive markets (Ariel University)', () => {
    const { gale } = checked(
      marketOf(
        [1, 1, 1],
        [
          [60, linear(8, 4, 2)],
          [40, linear(2, 6, 5)],
        ],
      ),
    );
    expectNear(gale.prices, [1200 / 23, 600 / 23, 500 / 23], 1e-8);
    expectNear(gale.utilities, [9.2, 9.2], 1e-8);
  });

  test('Christian Kroer’s lecture note 10, Example 1 (Columbia IEOR 8100)', () => {
    const weights = [
      [1, 1 / 16],
      [1 / 2, 1],
    ];
    const { gale } = checked(
      marketOf(
        [1, 1],
        weights.map((own) => [1, { type: 'leontief', weights: own }]),
      ),
    );
    expectNear(gale.utilities, [16 / 31, 30 / 31], 1e-8);
  });
});

describe('hard markets', () => {
  const drawn = (type, seed: number) => randomMarket({ seed, consumers: 6, goods: 4, types: [type] });

  test.for([0.999, -50])('CES with ρ = %d clears at its closed-form demand', (rho) => {
    for (const seed of range(10)) {
      const market = drawn('ces', seed);
      for (const { utility } of market.consumers) Object.assign(utility, { rho });
      const { economy, gale } = checked(market);
      const demands = market.consumers.map(({ wealth, utility: { weights } }) => {
        const logs = weights.map((a, good) => (Math.log(a) - rho * Math.log(gale.prices[good])) / (1 - rho));
        const shares = logs.map((log, good) =>
          weights[good] > 0 ? Math.exp(log - Math.max(...logs.filter(Number.isFinite))) : 0,
        );
        return shares.map((share) => (wealth * share) / shares.reduce((a, b) => a + b));
      });
      const spent = range(4).map((good) => demands.reduce((total, own) => total + own[good], 0));
      expectNear(
        spent,
        gale.prices.map((price, good) => price * economy.supply[good]),
        1e-5,
        () => economy.totalWealth,
      );
    }
  });

  test.for([
    'linear',
    'leontief',
    'cobb-douglas',
    'ces',
    'logarithmic',
    'power',
    'piecewise-linear',
    'budget-additive',
  ])('the poor are served exactly at a wealth ratio of a million: %s', (type) => {
    for (const seed of range(5)) {
      const market = drawn(type, seed);
      market.consumers.forEach((consumer, i) => (consumer.wealth = i % 2 ? 1 : 1e6));
      checked(market);
    }
  });

  test('identical consumers get equal utility, and their bundles are marked as one of many', () => {
    const { economy, gale } = solved(
      marketOf(
        [1, 3],
        [
          [2, linear(1, 1)],
          [2, linear(1, 1)],
        ],
      ),
    );
    expectNear([...gale.prices, ...gale.utilities], [1, 1, 2, 2], 1e-8);
    expect(findAmbiguity(economy, 'gale', memberOf(economy, gale))).toEqual({
      prices: [false, false],
      amounts: [true, true, true, true],
    });
  });

  test('prices that are one of many are marked', () => {
    const { economy, gale } = solved(marketOf([1, 1], [[2, { type: 'leontief', weights: [1, 1] }]]));
    expectNear(gale.prices[0] + gale.prices[1], 2, 1e-8);
    expect(findAmbiguity(economy, 'gale', memberOf(economy, gale))).toEqual({
      prices: [true, true],
      amounts: [false, false],
    });
  });

  test('a good that nobody wants is free, and a consumer without wealth gets nothing', () => {
    const { gale, fisher } = checked(
      marketOf(
        [2, 5],
        [
          [0, linear(1, 1)],
          [4, linear(1, 0)],
        ],
      ),
    );
    for (const { prices, allocation } of [gale, fisher])
      expectNear([...prices, ...allocation], [2, 0, 0, 0, 2, 0], 1e-9);
  });

  test('a sated consumer keeps money, and has an infinite utility price in Fisher’s equilibrium', () => {
    const { fisher } = checked(
      marketOf(
        [3],
        [
          [10, { type: 'budget-additive', weights: [1], limit: 1 }],
          [4, linear(1)],
        ],
      ),
    );
    expectNear([...fisher.prices, ...fisher.spending], [2, 2, 4], 1e-6);
    expect(fisher.utilityPrices[0]).toBe(Infinity);
  });
});

test('elasticities give Remark 2’s shares, and a range at a kink', () => {
  const { economy } = solved(
    marketOf(
      [4, 4],
      [
        [1, { type: 'cobb-douglas', weights: [1, 3], degree: 0.5 }],
        [1, { type: 'leontief', weights: [1, 2] }],
      ],
    ),
  );
  const [smooth, kinked] = economy.buyers;
  const bundle = Float64Array.of(1, 2);
  const found = [
    elasticity(smooth, bundle, 0),
    elasticity(smooth, bundle),
    elasticity(kinked, bundle, 0),
    elasticity(kinked, bundle),
  ];
  expectNear(
    found.map(({ low, high }) => [low, high]),
    [
      [0.125, 0.125],
      [0.5, 0.5],
      [0, 1],
      [1, 1],
    ],
    1e-6,
    ABSOLUTE,
  );
});
