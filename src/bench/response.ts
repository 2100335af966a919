import { EXAMPLES } from '../engine/market/examples';
import type { Market } from '../engine/market/market';
import { seededRandom } from '../engine/numerics/random';
import { largest, range } from '../engine/numerics/vectors';
import { play } from './markets';
import { atMost, short, type Finding, type Row } from './row';
import { bestSeconds } from './timing';

const REDRAWN_ROUNDS = 10_000;
const SCRUBBED_ROUNDS = 1_000_000;

const redraw = (market: Market): number => bestSeconds(5, () => play(market, REDRAWN_ROUNDS))[0];

function longestScrub(market: Market): number {
  const run = play(market, SCRUBBED_ROUNDS);
  const random = seededRandom(1);
  const scrubs = range(20).map(() => {
    const round = Math.floor(random() * SCRUBBED_ROUNDS);
    return () => {
      run.goTo(round, Infinity);
      run.frame();
    };
  });
  return largest(bestSeconds(3, ...scrubs));
}

function slowest(
  what: string,
  markets: Market[],
  seconds: (market: Market) => number,
  most: number,
): Finding {
  const times = markets.map((market) => 1e3 * seconds(market));
  const time = largest(times);
  return {
    what: `${what}: “${markets[times.indexOf(time)].title}”`,
    figure: short(time),
    target: atMost(time, most),
  };
}

export const response: Row = {
  title: 'Milliseconds of the engine’s work behind an edit and a scrub, in the slowest example',
  *measure() {
    const markets = EXAMPLES.map(({ market }) => market);
    const typed = markets.filter(({ consumers }) =>
      consumers.some(({ utility }) => utility.type === 'formula'),
    );
    const named = markets.filter((market) => !typed.includes(market));
    yield slowest('10,000 rounds afresh', named, redraw, 40);
    yield slowest('To any of 1,000,000 rounds', named, longestScrub, 30);
    yield slowest('10,000 rounds afresh, with formulas', typed, redraw, 40);
    yield slowest('To any of 1,000,000 rounds, with formulas', typed, longestScrub, 30);
  },
};
