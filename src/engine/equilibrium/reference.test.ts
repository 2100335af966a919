import { expect, test } from 'vitest';
import { toMarket } from '../../formats/market/marketSchema';
import equilibria from '../fixtures/equilibria.json';
import { expectNear, solved } from '../fixtures/helpers';
import { checkClaim } from './check';

test.for(equilibria)('the equilibria of $market.title match the reference', (row) => {
  const { economy, gale, fisher } = solved(toMarket(row.market));
  const { totalWealth, supply } = economy;
  const hasFormulas = row.market.consumers.some(({ utility }) => utility.type === 'formula');
  const tolerance = hasFormulas ? 1e-4 : 1e-5;
  const expectOutcome = (found, expected) => {
    expectNear(found.utilities, expected.utilities, tolerance);
    expectNear(found.utilityPrices, expected.utilityPrices, tolerance);
    expectNear(found.prices, expected.prices, tolerance, (_, good) => totalWealth / supply[good]);
    if (expected.spending) expectNear(found.spending, expected.spending, tolerance, () => totalWealth);
  };

  expect(gale.certifiedGap).toBeLessThanOrEqual(hasFormulas ? 1e-7 : 1e-9);
  expectNear(gale.welfare, row.gale.welfare, hasFormulas ? 1e-7 : 1e-8, () => totalWealth);
  expectOutcome(gale, row.gale);
  expect(checkClaim(economy, gale).gale.holds).toBe(true);
  if (row.fisher) expectOutcome(fisher(), row.fisher);
});
