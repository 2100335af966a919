import type { Market } from '../engine/market/market';
import { play, seeded } from './markets';
import { atLeast, short, type Row } from './row';
import { bestSeconds } from './timing';

const FORMULAS = [
  'sqrt(x1*x2) + ln(1 + x3)',
  'min(x1, 2*x2) + sqrt(x3)',
  'min(x1^0.3*x2^0.6, x3 + 0.5*x1, 2*min(x2, x3))',
];
const ROUNDS = 5000;

function withFormula(formula: string): Market {
  const market = seeded([4, 3], ['linear', 'linear', 'leontief', 'ces']);
  market.consumers[0].utility = { type: 'formula', formula };
  return market;
}

export const formulas: Row = {
  title: 'Rounds a second at 4 × 3, with one consumer’s utility typed as a formula',
  *measure() {
    for (const formula of FORMULAS) {
      const speed = ROUNDS / bestSeconds(3, () => play(withFormula(formula), ROUNDS))[0];
      yield { what: formula, figure: short(speed), target: atLeast(speed, 5000) };
    }
  },
};
