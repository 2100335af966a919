import type { Economy } from '../market/economy';
import type { Algorithm } from './algorithm';
import { Dynamics } from './dynamics';

/** One auctioneer moves common prices against the subgradient (21) of problem (P). */
export class Tatonnement extends Dynamics {
  readonly demands: Float64Array;
  /** Σ_i x_i[t] */
  private readonly totalDemand: Float64Array;
  private readonly bundle: Float64Array;

  constructor(economy: Economy) {
    const { goodCount, consumerCount, supply, totalWealth } = economy;
    super(economy, (consumerCount + 1) * goodCount);
    this.demands = this.take(consumerCount * goodCount);
    this.totalDemand = this.take(goodCount);
    this.bundle = new Float64Array(goodCount);
    this.prices.set(supply.map((amount) => totalWealth / (goodCount * amount)));
    this.demand();
  }

  advance(): void {
    const { prices, totalDemand } = this;
    const { supply } = this.economy;
    const step = 0.3 / Math.sqrt(this.round + 1);
    for (let good = 0; good < prices.length; good++)
      prices[good] *= Math.exp(Math.min(1, step * (totalDemand[good] / supply[good] - 1)));
    this.countRound();
    this.demand();
  }

  private demand(): void {
    const { prices, bundle, demands, demandSums, totalDemand, logValueSums } = this;
    const { buyers } = this.economy;
    for (let good = 0; good < bundle.length; good++) totalDemand[good] = 0;
    for (let i = 0; i < buyers.length; i++) {
      const { shape, degree, wealth, row } = buyers[i];
      logValueSums[i] += shape.demand(degree * wealth, prices, bundle, 0);
      for (let good = 0; good < bundle.length; good++) {
        const amount = (demands[row + good] = bundle[good]);
        demandSums[row + good] += amount;
        totalDemand[good] += amount;
      }
    }
  }
}

export const tatonnement: Algorithm = {
  label: 'Tâtonnement',
  summary: 'An auctioneer calls one price for each good, and raises it while demand is above supply.',
  knowledge: 'An auctioneer must know the total supply, and hear everyone’s demand in every round.',
  ownBids: false,
  averages: true,
  lemma2: 'none',
  settings: [],
  ownSettings: false,
  objection: () => null,
  start: (economy) => new Tatonnement(economy),
};
