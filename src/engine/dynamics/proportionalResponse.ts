import { totalSupply, type Economy } from '../market/economy';
import { forGood, type Consumer, type Market } from '../market/market';
import { pow } from '../numerics/portable';
import { quoted } from '../numerics/text';
import type { SmoothProgram } from '../optimizer/program';
import { familyOf } from '../utilities/families';
import { wantedGoods } from '../utilities/weights';
import type { Algorithm } from './algorithm';
import { Dynamics } from './dynamics';

/**
 * Money on a losing good dwindles geometrically. It stops at this share of wealth, since 0 could never
 * recover. Like the opening split, it is part of format version 1.
 */
const LEAST_SHARE = pow(2, -200);

/**
 * Each good is shared in proportion to the money put on it, and each consumer then puts money on
 * each good in proportion to the utility that it brought: b_ij = γ w_i x_ij ∂_j ln v_i.
 */
export class ProportionalResponse extends Dynamics {
  /** b_ij for the next round, in money */
  private readonly spending: Float64Array;
  private readonly programs: SmoothProgram[];
  private readonly amounts: Float64Array;
  private readonly gradient: Float64Array;
  private readonly bend: Float64Array;

  constructor(economy: Economy) {
    const { goodCount, consumerCount, buyers } = economy;
    super(economy, consumerCount * goodCount);
    this.spending = this.take(consumerCount * goodCount);
    this.programs = buyers.map(({ shape }) => shape.program() as SmoothProgram);
    [this.amounts, this.gradient, this.bend] = [0, 1, 2].map(() => new Float64Array(goodCount));
    buyers.forEach(({ row, degree, wealth }, i) => {
      const { goods } = this.programs[i];
      for (const good of goods) this.spending[row + good] = (degree * wealth) / goods.length;
    });
    this.trade();
  }

  get demands(): Float64Array {
    return this.demandSums;
  }

  override get averages(): boolean {
    return false;
  }

  advance(): void {
    this.countRound();
    this.trade();
  }

  private trade(): void {
    const { prices, spending, demands, amounts, gradient, programs } = this;
    const { buyers, supply } = this.economy;
    for (let good = 0; good < prices.length; good++) {
      let money = 0;
      for (let at = good; at < spending.length; at += prices.length) money += spending[at];
      prices[good] = money / supply[good];
    }
    for (let i = 0; i < buyers.length; i++) {
      const { row, degree, wealth } = buyers[i];
      const { goods } = programs[i];
      for (let k = 0; k < goods.length; k++)
        amounts[k] = demands[row + goods[k]] = spending[row + goods[k]] / prices[goods[k]];
      this.logValueSums[i] = programs[i].logValue(amounts);
      programs[i].derivatives(amounts, gradient, this.bend);
      for (let k = 0; k < goods.length; k++)
        spending[row + goods[k]] = degree * wealth * Math.max(amounts[k] * gradient[k], LEAST_SHARE);
    }
  }
}

/** What keeps this consumer's utility from being a CES with 0 ≤ ρ ≤ 1 and no cap that can bind. */
function obstacle({ utility, caps }: Consumer, market: Market, supply: Float64Array): string | null {
  const needs =
    'Proportional response is only known to converge for linear, Cobb-Douglas and CES utilities with ρ ≥ 0';
  const { type } = utility;
  if (type !== 'linear' && type !== 'cobb-douglas' && type !== 'ces' && type !== 'power')
    return `has a utility of the kind “${familyOf(utility).label}”. ${needs}`;
  const wanted = wantedGoods(utility.weights);
  if (type === 'ces' && utility.rho < 0) return `treats the goods as complements (ρ is below 0). ${needs}`;
  if (type === 'power' && new Set(wanted.map((good) => forGood(utility.exponents, good))).size > 1)
    return `has a power utility whose exponents differ. ${needs}`;
  // A cap of 0 only takes a good off the consumer's list.
  const capped = wanted.find((good) => (caps?.[good] || Infinity) < supply[good]);
  if (capped === undefined) return null;
  return `has a cap on ${quoted(market.goods[capped])}. Proportional response shares out all of each good by the money put on it, so it cannot keep to a cap`;
}

function objection(market: Market): string | null {
  const supply = totalSupply(market);
  for (const consumer of market.consumers) {
    const reason = consumer.wealth > 0 && obstacle(consumer, market, supply);
    if (reason) return `${quoted(consumer.name)} ${reason}. Choose another algorithm.`;
  }
  return null;
}

export const proportionalResponse: Algorithm = {
  label: 'Proportional response',
  summary:
    'Goods are shared in proportion to the money put on them, and consumers move money to the goods that brought most utility.',
  knowledge:
    'Each producer adds up the money put on a good; each consumer must know what each good adds to their own utility.',
  ownBids: false,
  averages: false,
  lemma2: 'none',
  settings: [],
  ownSettings: false,
  objection,
  start: (economy) => new ProportionalResponse(economy),
};
