import type { Economy } from '../market/economy';
import { draw } from '../numerics/random';
import { least, sum } from '../numerics/vectors';
import { BasketBlock } from '../optimizer/basketBlock';
import type { Block } from '../optimizer/block';
import { CentralPath, type Pace } from '../optimizer/centralPath';
import { FormulaBlock } from '../optimizer/formulaBlock';
import { SmoothBlock } from '../optimizer/smoothBlock';
import { SupplyRows } from '../optimizer/supplyRows';
import { certify } from './certificate';
import { tidy, withinBounds, type Reading } from './tidy';

/** Prices and an allocation within supply, with the gap that they prove. */
export interface GalePoint {
  prices: Float64Array;
  allocation: Float64Array;
  certifiedGap: number;
}

export interface GaleOptions {
  /** A seed for uneven barrier weights, which lead to another solution if there is more than one. */
  tilt?: number;
  /** Ends on the central path at this μ, where a choice among many solutions varies smoothly with the weights. */
  centreAt?: number;
  /** Called after every step with the share of the way gone. */
  onProgress?: (share: number) => void;
}

/** The gap at which an answer counts as exact. */
export function requiredGap({ market, buyers }: Economy): number {
  return buyers.some(({ index }) => market.consumers[index].utility.type === 'formula') ? 1e-7 : 1e-9;
}

interface Route {
  pace: Pace;
  /**
   * Whether the barrier starts with even weights. That path is longer, but has no sharp bends where
   * rich, sated consumers compete with poor ones.
   */
  evenStart: boolean;
  mostSteps: number;
  /** Steps without progress after which the route is given up. */
  patience: number;
}

/** Tried in turn until one settles. */
const ROUTES: Route[] = [
  { pace: 'bold', evenStart: false, mostSteps: 100, patience: 25 },
  { pace: 'bold', evenStart: true, mostSteps: 200, patience: 40 },
  { pace: 'careful', evenStart: true, mostSteps: 600, patience: 100 },
];
/** The path is followed far past the required gap, since at a tie the error in amounts is its square root. */
const FINAL_MU = 1e-13;
const CENTRING_STEPS = 8;

/** Gale's program (3), max Σ weight_i ln u_i(x_i) with Σ x_i ≤ e, for any weights. */
export class GaleProgram {
  private readonly blocks: Block[];
  private readonly rows: SupplyRows;
  private readonly path: CentralPath;
  private readonly required: number;

  constructor(private readonly economy: Economy) {
    const { buyers, supply } = economy;
    const scratch = new Float64Array(supply.length);
    this.blocks = buyers.map(({ shape }) => {
      const program = shape.program();
      if (program.kind === 'smooth') return new SmoothBlock(program, supply, scratch);
      return program.kind === 'basket' ? new BasketBlock(program) : new FormulaBlock(program, supply);
    });
    this.rows = new SupplyRows(supply);
    this.path = new CentralPath(this.blocks, this.rows.prices, this.rows);
    this.required = requiredGap(economy);
  }

  /** The best point found. The caller must look at its gap. */
  solve(weights: Float64Array, options: GaleOptions = {}): GalePoint {
    let best: GalePoint | null = null;
    for (const route of ROUTES) {
      const { reading, settled } = this.follow(weights, route, options);
      const point = this.certified(reading, weights);
      if (settled && point.certifiedGap <= this.required) return point;
      if (!best || point.certifiedGap < best.certifiedGap) best = point;
    }
    return best as GalePoint;
  }

  private follow(
    weights: Float64Array,
    route: Route,
    options: GaleOptions,
  ): { reading: Reading; settled: boolean } {
    const { path, required } = this;
    const goal = options.centreAt ?? FINAL_MU;
    const average = sum(weights) / weights.length;
    // Once even the poorest consumer is near their optimum, the weights can follow wealth.
    let evenUntil = route.evenStart ? Math.max(10 * goal, (1e-5 * least(weights)) / average) : 0;
    this.start(weights, route.evenStart, options.tilt);
    let best: Reading | null = null;
    let [bestError, lowestMu] = [Infinity, Infinity];
    for (let step = 0, idle = 0; step < route.mostSteps && idle < route.patience; step++, idle++) {
      if (!path.step(goal / 2, route.pace)) break;
      if (path.mu < evenUntil) {
        this.weighBarrier(false, options.tilt);
        path.begin();
        evenUntil = 0;
      }
      const error = Math.max(path.mu, path.residual / 10);
      if (error < 0.8 * bestError || path.mu < 0.8 * lowestMu)
        [idle, lowestMu] = [0, Math.min(lowestMu, path.mu)];
      if (error < bestError) {
        bestError = error;
        if (error < 10 * required) best = this.read();
        options.onProgress?.(Math.min(1, Math.max(0, Math.log(error) / Math.log(goal))));
      }
      if (error <= goal || (bestError < required / 10 && idle >= 3)) break;
    }
    const settled = bestError <= required;
    if (options.centreAt && settled && this.centre(goal)) best = this.read();
    return { reading: best ?? this.read(), settled };
  }

  private centre(mu: number): boolean {
    for (let step = 0; step < CENTRING_STEPS; step++) if (!this.path.centre(mu)) return false;
    return this.path.residual <= this.required;
  }

  /** Half of every good is shared out, by weight or evenly. */
  private start(weights: Float64Array, even: boolean, tilt: number | undefined): void {
    const { supply, buyers } = this.economy;
    const total = sum(weights);
    const used = new Float64Array(supply.length);
    const bundle = new Float64Array(supply.length);
    this.blocks.forEach((block, i) => {
      const share = even ? 0.5 / buyers.length : (0.5 * weights[i]) / total;
      for (let good = 0; good < supply.length; good++) bundle[good] = share * supply[good];
      block.start(bundle, weights[i] * buyers[i].degree);
      block.addBundle(block.variables, used);
    });
    this.weighBarrier(even, tilt);
    for (const block of this.blocks) block.inequalities.centre(1);
    this.rows.start(used, total);
    this.path.begin();
  }

  private weighBarrier(even: boolean, tilt: number | undefined): void {
    const weights = this.blocks.map((block) => block.weight);
    const average = sum(weights) / weights.length;
    // A good may be one that only the poorest consumer wants.
    weights.push(least(weights));
    [...this.blocks, this.rows].forEach(({ inequalities: { weight } }, part) => {
      weight.fill((even ? average : weights[part]) / weight.length);
      if (tilt !== undefined)
        weight.forEach((level, k) => (weight[k] = level * 4 ** (draw(tilt, part, k) - 0.5)));
    });
  }

  /** The point that the path has reached. */
  private read(): Reading {
    const { economy, blocks } = this;
    const { buyers, goodCount, consumerCount, supply } = economy;
    const { slack, multiplier } = this.rows.inequalities;
    const allocation = new Float64Array(consumerCount * goodCount);
    blocks.forEach((block, i) =>
      block.addBundle(block.variables, allocation.subarray(buyers[i].row, buyers[i].row + goodCount)),
    );
    return {
      prices: multiplier.slice(),
      allocation,
      leftOver: slack.map((amount, good) => amount / supply[good]),
    };
  }

  private certified(reading: Reading, weights: Float64Array): GalePoint {
    const attempt = (point: Omit<GalePoint, 'certifiedGap'>): GalePoint => ({
      prices: point.prices,
      allocation: point.allocation,
      certifiedGap: certify(this.economy, point.prices, point.allocation, weights).certifiedGap,
    });
    const tidied = attempt(tidy(this.economy, reading, weights, this.required));
    if (tidied.certifiedGap <= this.required / 10) return tidied;
    const untouched = attempt(withinBounds(this.economy, reading));
    return untouched.certifiedGap < tidied.certifiedGap ? untouched : tidied;
  }
}
