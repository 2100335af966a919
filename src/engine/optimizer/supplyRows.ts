import { factorCholesky, solveCholesky } from '../numerics/cholesky';
import { square } from '../numerics/portable';
import type { Block } from './block';
import { Inequalities } from './inequalities';

/**
 * The constraints Σ_i x_i ≤ e, whose multipliers are the prices. They alone couple the consumers,
 * so a Newton step comes down to one n × n system for the change of prices.
 */
export class SupplyRows {
  readonly inequalities: Inequalities;
  private readonly matrix: Float64Array;
  /** Σ_i x_i + slack − e, which is rounding alone. */
  private readonly excess: Float64Array;

  constructor(private readonly supply: Float64Array) {
    this.inequalities = new Inequalities(supply.length);
    this.matrix = new Float64Array(square(supply.length));
    this.excess = new Float64Array(supply.length);
  }

  get prices(): Float64Array {
    return this.inequalities.multiplier;
  }

  /** Starts with `used` of the supply taken, at prices that value every good alike. */
  start(used: Float64Array, totalWeight: number): void {
    const { slack, multiplier, slackStep, multiplierStep } = this.inequalities;
    this.supply.forEach((amount, good) => {
      slack[good] = amount - used[good];
      multiplier[good] = (2 * totalWeight) / (slack.length * amount);
    });
    slackStep.fill(0);
    multiplierStep.fill(0);
  }

  factor(blocks: readonly Block[]): void {
    const { matrix, excess, supply } = this;
    const { slack, multiplier } = this.inequalities;
    const goodCount = supply.length;
    matrix.fill(0);
    for (let good = 0; good < goodCount; good++) {
      excess[good] = slack[good] - supply[good];
      matrix[good * (goodCount + 1)] = slack[good] / multiplier[good];
    }
    for (const block of blocks) {
      block.addResponse(matrix, goodCount);
      block.addBundle(block.variables, excess);
    }
    // Chasing the last digits would only shake slacks that are as small.
    for (let good = 0; good < goodCount; good++)
      if (Math.abs(excess[good]) < 1e-13 * supply[good]) excess[good] = 0;
    factorCholesky(matrix, goodCount);
  }

  /** The change of prices that keeps the blocks' steps within supply. */
  findPriceStep(blocks: readonly Block[]): Float64Array {
    const { slack, multiplier, target, slackStep, multiplierStep } = this.inequalities;
    for (let good = 0; good < slack.length; good++) {
      slackStep[good] = (slack[good] / multiplier[good]) * (target[good] - multiplier[good]);
      multiplierStep[good] = slackStep[good] + this.excess[good];
    }
    for (const block of blocks) block.addDrift(multiplierStep);
    solveCholesky(this.matrix, slack.length, multiplierStep);
    for (let good = 0; good < slack.length; good++) {
      slackStep[good] -= (slack[good] / multiplier[good]) * multiplierStep[good];
    }
    return multiplierStep;
  }
}
