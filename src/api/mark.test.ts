import { describe, expect, test } from 'vitest';
import { marketOf } from '../engine/fixtures/helpers';
import { exampleMarket } from '../engine/market/examples';
import { randomMarket } from '../engine/market/randomMarket';
import { NAMED_TYPES } from '../engine/utilities/families';
import { printSolve } from '../cli/print';
import { writeEquilibriumCsv } from '../formats/export/equilibriumCsv';
import { writeEquilibriumLatex } from '../formats/export/equilibriumLatex';
import { InputError, mark, solve } from './api';

const linear = (...weights) => ({ type: 'linear', weights });
const leontief = (...weights) => ({ type: 'leontief', weights });
const cobbDouglas = (...weights) => ({ type: 'cobb-douglas', weights });
const formula = (text) => ({ type: 'formula', formula: text });
const town = exampleMarket('fixed-shares');

/** Each answer is its prices, or its prices and then a row for each consumer. */
function expectMarks(market, right, wrong, options = {}) {
  const marked = (answer) => {
    const [prices, ...allocation] = Array.isArray(answer[0]) ? answer : [answer];
    return mark(market, { prices, ...(allocation.length > 0 && { allocation }) }, options).correct;
  };
  expect(right.filter((answer) => !marked(answer))).toEqual([]);
  expect(wrong.filter(marked)).toEqual([]);
}

describe('where there is one equilibrium', () => {
  test('prices alone suffice, and each number must be within the tolerance', () => {
    expectMarks(
      town,
      [
        [5, 12.5],
        [5.05, 12.375],
        [
          [5, 12.5],
          [2, 1.6],
          [3, 0.4],
        ],
        [
          [5, 12.5],
          [2.01, null],
          [null, null],
        ],
      ],
      [
        [5.051, 12.5],
        [5, 12.37],
        [12.5, 5],
        [0, 0],
        [-5, 12.5],
        [
          [5, 12.5],
          [2, 1.6],
          [3, 0.41],
        ],
        [
          [5.4, 11.5],
          [2.15, 1.6],
          [2.85, 0.4],
        ],
      ],
    );
    expectMarks(
      town,
      [
        [5, 12.5],
        [5.000004, 12.5],
      ],
      [[5.00001, 12.5]],
      { tolerance: 1e-6 },
    );
  });

  test('wrong prices are told which market fails to clear, and which way', () => {
    const { excessDemand, hints, pricesCorrect } = mark(town, { prices: [5.4, 11.5] });
    expect(pricesCorrect).toBe(false);
    expect(excessDemand[0]).toBeCloseTo(25 / 5.4 - 5, 4);
    expect(hints).toEqual([
      'There is a shortage of Housing: at your prices 2.17 is wanted, and 2 is for sale.',
      'Food is left over: at your prices 4.63 is wanted, and 5 is for sale.',
    ]);
  });

  test('at a tie, a market that could clear is not blamed', () => {
    // The first consumer is indifferent between the first two goods, and can take all of both.
    const market = marketOf(
      [1, 1, 1],
      [
        [3, linear(2, 1, 0)],
        [4, linear(0, 0, 1)],
      ],
    );
    expect(mark(market, { prices: [2, 1, 8] }).hints).toEqual([
      'Good 3 is left over: at your prices 0.5 is wanted, and 1 is for sale.',
    ]);
  });

  test('with right prices, the wrong amount is named', () => {
    expect(
      mark(town, {
        prices: [5, 12.5],
        allocation: [
          [3, 1.6],
          [3, 0.4],
        ],
      }),
    ).toMatchObject({
      correct: false,
      pricesCorrect: true,
      hints: [
        'There is a shortage of Food: your amounts add up to 6, and 5 is for sale.',
        'Family gets less Food than you typed.',
      ],
    });
  });

  test('a free good costs 0, and whoever likes may take more of it', () => {
    const { prices, allocation } = solve(exampleMarket('complements')).gale;
    const withMilk = (latte, espresso) => [prices, [allocation[0][0], latte], [allocation[1][0], espresso]];
    expectMarks(
      exampleMarket('complements'),
      [[3.33, 0], withMilk(3.6, 0.3), withMilk(5, 3)],
      [[3.33, 0.01], withMilk(3.4, 0.3), withMilk(6, 3)],
    );
  });

  test('where Gale and Fisher differ either is right, unless one is asked for', () => {
    const market = marketOf(
      [10, 10],
      [
        [10, formula('x1^0.25*x2^0.25')],
        [10, formula('sqrt(x1*x2)')],
      ],
    );
    expect([1, 0.75, 0.9].map((price) => mark(market, { prices: [price, price] }).equilibria)).toEqual([
      ['fisher'],
      ['gale'],
      [],
    ]);
    expectMarks(market, [[1, 1]], [[0.75, 0.75]], { equilibrium: 'fisher' });
    expectMarks(
      market,
      [],
      [
        [
          [0.75, 0.75],
          [5, 5],
          [5, 5],
        ],
      ],
    );
  });

  test('in seeded markets of every family, 0.9% off is right and 1.2% off is wrong', () => {
    for (let seed = 0; seed < 24; seed++) {
      const types = [NAMED_TYPES[seed % 8], NAMED_TYPES[(3 * seed + (seed >> 3)) % 8]];
      const market = randomMarket({ seed, consumers: 3, goods: 3, types });
      for (const equilibrium of ['gale', 'fisher']) {
        const { prices, allocation, uniquePrices } = solve(market)[equilibrium];
        const off = (share) => prices.map((price, good) => price * (1 + share * (-1) ** good));
        const isScarce = uniquePrices && prices.some((price) => price > 0);
        expectMarks(market, [[off(0.009), ...allocation]], isScarce ? [off(0.012), off(-0.012)] : [], {
          equilibrium,
        });
      }
    }
  });
});

describe('where there are many, any one is right', () => {
  const pairs = marketOf(
    [2, 2],
    [
      [3, leontief(1, 1)],
      [1, leontief(1, 1)],
    ],
  );

  test.for([
    ['named', pairs],
    [
      'typed',
      marketOf(
        [2, 2],
        [
          [3, formula('min(x1, x2)')],
          [1, formula('min(x1, x2)')],
        ],
      ),
    ],
  ])('prices along a line, for %s complements', ([, market]) => {
    expectMarks(
      market,
      [
        [1, 1],
        [2, 0],
        [0, 2],
        [0.3, 1.7],
        [0.001, 2.018],
        [0.3029, 1.7165],
        [
          [1.5, 0.5],
          [1.5, 1.5],
          [0.5, 0.5],
        ],
      ],
      [
        [1.011, 1.011],
        [2.03, 0],
        [0.297, 1.68],
        [2.5, -0.5],
        [
          [1.5, 0.5],
          [1, 1],
          [1, 1],
        ],
      ],
    );
  });

  test('prices in a range that ends where someone would switch', () => {
    // The cap holds the consumer to just the supply of their favourite.
    const market = marketOf([1, 1], [[4, linear(3, 1), { caps: [1, null] }]]);
    // Gale: the second good costs 1, and the first anything from 0 to 3.
    expectMarks(
      market,
      [
        [3, 1],
        [0.2, 1],
        [3.02, 1],
      ],
      [
        [3.04, 1],
        [2, 1.02],
      ],
      { equilibrium: 'gale' },
    );
    // Fisher: any two prices that add up to 4, with the first at most three times the second.
    expectMarks(
      market,
      [
        [3, 1],
        [2, 2],
        [0.5, 3.5],
      ],
      [
        [3.1, 0.9],
        [2, 1],
        [2.03, 2.03],
      ],
      { equilibrium: 'fisher' },
    );
  });

  test('amounts at a tie', () => {
    const market = marketOf(
      [1, 3],
      [
        [2, linear(1, 1)],
        [2, linear(1, 1)],
      ],
    );
    expectMarks(
      market,
      [
        [
          [1, 1],
          [1, 1],
          [0, 2],
        ],
        [
          [1, 1],
          [0, 2],
          [1, 1],
        ],
        [
          [1, 1],
          [0.333, 1.67],
          [0.667, 1.33],
        ],
        [
          [1, 1],
          [0.9, null],
          [null, null],
        ],
      ],
      [
        [
          [1, 1],
          [1, 1],
          [1, 1],
        ],
        [
          [1, 1],
          [0.5, 1.53],
          [0.5, 1.47],
        ],
        [
          [1, 1],
          [1.02, null],
          [null, null],
        ],
        [
          [1, 1],
          [0.9, null],
          [0.105, 1.8],
        ],
      ],
    );
  });

  test('amounts among twelve consumers who are all tied', () => {
    const market = marketOf(
      [4, 4, 4],
      Array.from({ length: 12 }, () => [1, linear(1, 1, 1)]),
    );
    const rows = market.consumers.map((_, i) => [0, 1, 2].map((good) => [0.7, 0.3, 0][(i + good) % 3]));
    expectMarks(
      market,
      [[[1, 1, 1], ...rows]],
      [
        [[1, 1, 1], ...rows.with(0, [0.65, 0.3, 0])],
        [[1, 1, 1], ...rows.with(0, [0, 0.3, 0.7])],
      ],
    );
  });

  test('Fisher’s prices and amounts where both move along a line', () => {
    // The first consumer can use only 1 of the first good, whatever it costs, and spends the rest on the second: p₁ + p₂ = 3, p₁ ≤ 2 p₂.
    const stops = {
      type: 'piecewise-linear',
      segments: [[{ slope: 2, length: 1 }], [{ slope: 1, length: null }]],
    };
    const market = marketOf(
      [1, 1],
      [
        [2.5, stops],
        [0.5, linear(0, 1)],
      ],
    );
    const at = (price, off = 1) => [
      [price * off, (3 - price) * off],
      [1, (2.5 - price) / (3 - price)],
      [0, 0.5 / (3 - price)],
    ];
    expectMarks(
      market,
      [at(0.5), at(1.9), at(1.9).with(0, [1.915, 1.09])],
      [at(2.1), at(1, 1.02), at(1.9).with(0, [1, 2])],
      { equilibrium: 'fisher' },
    );
    expect(solve(market).fisher.pricesVary).toEqual([true, true]);
  });

  test('and the result, the command and the exports say so', () => {
    const [many, one] = [solve(pairs), solve(town)];
    expect([many.gale, many.fisher, one.gale, one.fisher].map(({ uniquePrices }) => uniquePrices)).toEqual([
      false,
      false,
      true,
      true,
    ]);
    for (const write of [printSolve, writeEquilibriumCsv, writeEquilibriumLatex]) {
      expect(write(many)).toMatch(/one of many/i);
      expect(write(one)).not.toMatch(/one of many/i);
    }
    const partly = solve(
      marketOf(
        [1, 1, 1],
        [
          [2, leontief(1, 1, 0)],
          [3, cobbDouglas(0, 0, 1)],
        ],
      ),
    );
    expect(partly.fisher.pricesVary).toEqual([true, true, false]);
  });

  test('in a crowd too', () => {
    const crowd = marketOf(
      [5, 5],
      Array.from({ length: 2600 }, (_, i) => [1 + (i % 3), leontief(1, 1)]),
    );
    expect(solve(crowd).gale.uniquePrices).toBe(false);
  });
});

test.for([
  [{ prices: [5] }, {}, /prices: Give an array of 2/],
  [{ prices: [5, NaN] }, {}, /finite/],
  [{ prices: [5, 1], allocation: [[1, 1]] }, {}, /2 rows/],
  [{ prices: [5, 1] }, { tolerance: 0 }, /tolerance/],
  [{ prices: [5, 1] }, { equilibrium: 'walras' }, /"fisher" or "gale"/],
])('bad input %j %j is named', ([answer, options, message]) => {
  expect(() => mark(town, answer, options)).toThrow(InputError);
  expect(() => mark(town, answer, options)).toThrow(message);
});
