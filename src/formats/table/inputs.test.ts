import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solveMarket } from '../../api/compute';
import expected from './fixtures/expected.json';
import { read, weightsOf } from './fixtures/read';

test.for(expected)(
  '$file is read rightly',
  async ({ file, refuse, goods, consumers, wealths, weights, supply, prices }) => {
    const reading = read(readFileSync(new URL(`fixtures/inputs/${file}`, import.meta.url)));
    if (refuse) return expect(reading).rejects.toThrow(/PrefLib file of rankings/);
    const { market, problem } = await reading;
    expect(problem).toBeNull();
    expect(market.goods).toEqual(goods);
    expect(market.consumers.map(({ name, wealth }) => [name, wealth])).toEqual(
      consumers.map((name, i) => [name, wealths[i]]),
    );
    expect([weightsOf({ market }), market.producers[0].supply]).toEqual([weights, supply]);
    expect(solveMarket(market).gale.prices).toEqual(prices.map((price) => expect.closeTo(price, 4)));
  },
);
