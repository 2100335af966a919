import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll, markets } from '../engine/fixtures/arbitraries';
import { marketOf, reportAt } from '../engine/fixtures/helpers';
import type { Market } from '../engine/market/market';
import { focusOn } from './focus';
import { Run } from './run';

function expectExactReplay(market: Market, rounds: number[]): void {
  const run = new Run(market, focusOn(market));
  for (const round of rounds) {
    run.goTo(round, Infinity);
    expect(run.frame().report).toEqual(reportAt(market, round));
  }
}

test('going to any round, in any order, gives the bits of a straight run', () => {
  const rounds = fc.array(fc.noBias(fc.nat(200)), { minLength: 3, maxLength: 4 });
  forAll(fc.tuple(markets({ settings: true }), rounds), 40, ([market, stops]) =>
    expectExactReplay(market, stops),
  );
});

test('a replay is exact with formulas and random ties, after the checkpoints have been thinned', () => {
  const twin = [3, { type: 'leontief', weights: [1, 2] }] as const;
  const market = marketOf([4, 2], [twin, twin, [5, { type: 'formula', formula: 'min(x1, 1) + sqrt(x2)' }]], {
    ties: 'random',
    seed: 7,
  });
  expectExactReplay(market, [8300, 97, 0, 1025]);
});
