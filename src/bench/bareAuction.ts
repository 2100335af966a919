/** A linear market as plain numbers. `weights` is flat, with a row for each consumer. */
export interface BareMarket {
  weights: Float64Array;
  wealth: Float64Array;
  supply: Float64Array;
  /** ζ_j */
  scaling: Float64Array;
}

/**
 * The yardstick for the engine: the paper's auction for linear utilities on default settings, and
 * nothing else. It keeps no history, checkpoints, utility prices or terms of Lemma 2, and touches
 * z only where something was demanded or delivered.
 */
export function bareAuction(
  { weights, wealth, supply, scaling }: BareMarket,
  rounds: number,
): { bids: Float64Array; demandSums: Float64Array } {
  const goods = supply.length;
  const pairs = weights.length;
  const bids = new Float64Array(pairs);
  const excess = new Float64Array(pairs);
  const demandSums = new Float64Array(pairs);
  const costs = new Float64Array(goods);

  for (let round = 0; ; round++) {
    for (let good = 0; good < goods; good++) {
      let highest = -1;
      let winner = 0;
      let count = 0;
      for (let at = good; at < pairs; at += goods) {
        const bid = bids[at];
        if (bid > highest) {
          highest = bid;
          winner = at;
          count = 1;
        } else if (bid === highest) count++;
      }
      if (count === 1) excess[winner] += supply[good];
      else
        for (let at = winner; at < pairs; at += goods)
          if (bids[at] === highest) excess[at] += supply[good] / count;
    }

    for (let i = 0, row = 0; row < pairs; i++, row += goods) {
      let best = -1;
      let cheapest = Infinity;
      for (let good = 0; good < goods; good++) {
        const cost = (costs[good] = bids[row + good] / weights[row + good]);
        if (cost < cheapest) {
          cheapest = cost;
          best = good;
        }
      }
      // The cheapest utility first, moving on only when a good's box is full.
      for (let utility = 0; best >= 0 && wealth[i] / cheapest > utility;) {
        const at = row + best;
        const amount = Math.min((wealth[i] / cheapest - utility) / weights[at], 2 * supply[best]);
        excess[at] -= amount;
        demandSums[at] += amount;
        if (amount < 2 * supply[best]) break;
        utility += weights[at] * amount;
        costs[best] = cheapest = Infinity;
        best = -1;
        for (let good = 0; good < goods; good++) if (costs[good] < cheapest) cheapest = costs[(best = good)];
      }
    }
    if (round === rounds) return { bids, demandSums };

    const oldShare = (round + 1) / (round + 2);
    const response = 1 / ((round + 2) * Math.sqrt(round + 1));
    for (let row = 0; row < pairs; row += goods) {
      for (let good = 0, at = row; good < goods; good++, at++) {
        const shortage = -excess[at];
        bids[at] = oldShare * bids[at] + (shortage > 0 ? response * scaling[good] * shortage : 0);
      }
    }
  }
}
