import { expect, test } from 'vitest';
import * as api from './api';

const { check, InputError, readMarket, run, solve } = api;
const TABLE = 'name,wealth,Bread,Wine\nA,10,2,1\nB,6,1,3\nsupply,,4,2';
const ANSWER = {
  prices: [2.5, 3],
  allocation: [
    [4, 0],
    [0, 2],
  ],
};
const { market, notes } = await readMarket(TABLE);

test('the package exports these names and no others', () => {
  expect(Object.keys(api).sort()).toEqual(['InputError', 'check', 'mark', 'readMarket', 'run', 'solve']);
});

test('text and bytes are read alike, with what was filled in', async () => {
  expect(notes).toEqual(['Goods: “Bread”, “Wine”. Left out: no column.', expect.stringMatching(/linear/)]);
  expect((await readMarket(new TextEncoder().encode(TABLE).buffer)).market).toEqual(market);
  expect((await readMarket('a\n"1,234"', { decimal: 'comma' })).market.consumers[0].utility.weights).toEqual([
    1.234,
  ]);
});

test('results are plain data, and the market is left as it was', () => {
  const before = structuredClone(market);
  const results = [solve(market), run(market, { rounds: 50, algorithm: 'restarted' }), check(market, ANSWER)];
  for (const result of results) expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  expect(results[0].gale.prices).toEqual(ANSWER.prices.map((price) => expect.closeTo(price, 6)));
  expect(results[1]).toMatchObject({ round: 50, algorithm: 'restarted' });
  expect(market).toEqual(before);
});

test('check accepts the equilibrium, and says who breaks a wrong one', () => {
  expect(Object.values(check(market, ANSWER)).map(({ holds }) => holds)).toEqual([true, true, true]);
  const dear = { ...ANSWER, prices: [2.5, 3.03] };
  expect(check(market, dear).fisher.conditions.filter(({ holds }) => !holds)).toEqual([
    { name: 'withinBudget', about: 'consumer', holds: false, residuals: [0, expect.closeTo(0.01, 9)] },
  ]);
  expect(check(market, dear, { tolerance: 0.02 }).fisher.holds).toBe(true);
});

test.each([
  [/"decimal":"point"/, () => readMarket('a\n"1,234"')],
  [/contents of a file/, () => readMarket('market.csv')],
  [/contents of a file/, () => readMarket(market)],
  [/header: Give true or false/, () => readMarket(TABLE, { header: 'yes' })],
  [/not a market/, () => solve(null)],
  [/“A”, wealth/, () => solve({ ...market, consumers: [{ ...market.consumers[0], wealth: NaN }] })],
  [/“round” is not an option/, () => run(market, { round: 5 })],
  [/rounds: Give a whole number/, () => run(market, { rounds: 1.5 })],
  [/prices: Give an array of 2/, () => check(market)],
  [
    /allocation\[1\]/,
    () =>
      check(market, {
        ...ANSWER,
        allocation: [
          [4, 0],
          [0, NaN],
        ],
      }),
  ],
])('bad input gets an InputError: %s', async (message, call) => {
  const error = await Promise.resolve()
    .then(call)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
