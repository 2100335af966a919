import type { ReactNode } from 'react';
import type { Market } from '../../engine/market/market';
import { digitsToTell, formatNumber } from '../../formats/text/numberText';
import type { Solving } from '../../state/run/solutions';
import { setView } from '../../state/view';
import type { Examined } from '../../worker/solution';
import { shortened } from '../common/words';
import { GlossedText } from '../lessons/GlossedText';
import { Remark } from './Remark';

function contrast({ goods }: Market, gale: Examined, fisher: Examined): string {
  const [own, textbook] = [gale.outcome.prices, fisher.outcome.prices];
  const apart = (good: number): number =>
    Math.abs(own[good] - textbook[good]) / (own[good] + textbook[good]) || 0;
  const good = goods.reduce((most, _, other) => (apart(other) > 1.001 * apart(most) ? other : most), 0);
  if (apart(good) < 1e-6) return 'The prices are the same, but not who gets what.';
  const price = ({ outcome, ambiguity }: Examined): string =>
    formatNumber(outcome.prices[good], digitsToTell(own[good], textbook[good], 4)) +
    (ambiguity?.prices[good] ? ' (one of many)' : '');
  return `${shortened(goods[good])} costs ${price(gale)} in Gale’s and ${price(fisher)} in Fisher’s.`;
}

/** Warns that the run's answer is not the one that a textbook gives. */
export function TwoEquilibria({
  market,
  solution: { gale, fisher },
}: {
  market: Market;
  solution: Solving;
}): ReactNode {
  return (
    <Remark severity="warning" action={['See both', () => setView({ tab: 'equilibrium' })]}>
      <GlossedText text="This run heads for [[Gale]]’s equilibrium, which here is not the textbook’s, [[Fisher]]’s." />{' '}
      {fisher === null ? 'Fisher’s was not found.' : gale && fisher && contrast(market, gale, fisher)}
    </Remark>
  );
}
