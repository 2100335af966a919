import { totalSupply } from '../market/economy';
import { LIMITS } from '../market/limits';
import type { Consumer, Market } from '../market/market';
import { replaced } from '../numerics/lists';

/** One number of a market that can be swept. */
export interface Dial {
  /** Its name in links. */
  id: string;
  label: string;
  /** Whose number it is, unless it is a supply. */
  consumer?: number;
  value: number;
  /** A sweep that shows something. */
  range: [number, number];
  /** What to say of a value that the market cannot take, or null. */
  objection(value: number): string | null;
  turn(value: number): Market;
}

const positive = (value: number): string | null =>
  value >= LIMITS.smallest && value <= LIMITS.largest ? null : 'Give a number above 0.';
const atMostOne = (value: number): string | null => (value <= 1 ? null : 'Give a number that is at most 1.');
const around = (value: number): [number, number] => (value > 0 ? [value / 4, value * 3] : [0.1, 3]);

export function dialsOf(market: Market): Dial[] {
  const supply = totalSupply(market);
  const supplies = market.goods.map((name, good): Dial => ({
    id: `supply/${good}`,
    label: `Supply of ${name}`,
    value: supply[good],
    range: around(supply[good]),
    objection: positive,
    turn: (value) => ({
      ...market,
      producers: market.producers.map((producer) => ({
        ...producer,
        supply: replaced(producer.supply, good, (producer.supply[good] * value) / supply[good]),
      })),
    }),
  }));
  const own = market.consumers.map((consumer, index) => consumerDials(market, consumer, index));
  return [...own.map(([wealth]) => wealth), ...supplies, ...own.flatMap((dials) => dials.slice(1))];
}

/** Wealth first, then the utility's parameters. */
function consumerDials(market: Market, consumer: Consumer, index: number): Dial[] {
  const { name, wealth, utility, caps } = consumer;
  const dial = (
    id: string,
    label: string,
    value: number,
    change: (value: number) => Partial<Consumer>,
    range = around(value),
    objection = positive,
  ): Dial => ({
    id: `${id}/${index}`,
    label: `${label} of ${name}`,
    consumer: index,
    value,
    range,
    objection,
    turn: (turned) => ({
      ...market,
      consumers: replaced(market.consumers, index, { ...consumer, ...change(turned) }),
    }),
  });
  const dials = [dial('wealth', 'Wealth', wealth, (value) => ({ wealth: value }))];
  if (wealth === 0) return dials;
  market.goods.forEach((good, j) => {
    if ('weights' in utility) {
      const { weights } = utility;
      dials.push(
        dial(`weight/${j}`, `${good} weight`, weights[j], (value) => ({
          utility: { ...utility, weights: replaced(weights, j, value) },
        })),
      );
    }
    const cap = caps?.[j];
    if (caps && typeof cap === 'number')
      dials.push(dial(`cap/${j}`, `${good} cap`, cap, (value) => ({ caps: replaced(caps, j, value) })));
  });
  if (utility.type === 'ces') {
    const range: [number, number] = [Math.min(-3, utility.rho), 1];
    dials.push(dial('rho', 'ρ', utility.rho, (rho) => ({ utility: { ...utility, rho } }), range, atMostOne));
  }
  if (utility.type === 'budget-additive')
    dials.push(dial('limit', 'Limit', utility.limit, (limit) => ({ utility: { ...utility, limit } })));
  const withDegree = (degree: number): Partial<Consumer> => ({ utility: { ...utility, degree } });
  return [
    ...dials,
    dial(
      'degree',
      'Degree γ',
      utility.degree ?? 1,
      withDegree,
      [0.1, 1],
      (value) => positive(value) ?? atMostOne(value),
    ),
  ];
}
