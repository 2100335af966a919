import { ambiguityOf, type Ambiguity } from '../../engine/formula/advice/advice';
import { consumptionBox, totalSupply } from '../../engine/market/economy';
import type { Market } from '../../engine/market/market';

/** The first `most` consumers whose formula has another natural reading. Each text is looked at once. */
export function ambiguousFormulas(market: Market, most: number): (Ambiguity & { name: string })[] {
  const supply = totalSupply(market);
  const known = new Map<string, Ambiguity | null>();
  const found = [];
  for (const consumer of market.consumers) {
    if (consumer.utility.type !== 'formula') continue;
    const { formula } = consumer.utility;
    if (!known.has(formula))
      known.set(formula, ambiguityOf(formula, consumptionBox(market, consumer, supply), market.goods));
    const ambiguity = known.get(formula);
    if (ambiguity && found.push({ ...ambiguity, name: consumer.name }) === most) break;
  }
  return found;
}
