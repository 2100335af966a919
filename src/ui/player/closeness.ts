import type { Report } from '../../engine/dynamics/report';
import type { GaleEquilibrium } from '../../engine/equilibrium/solve';
import type { Ambiguity } from '../../engine/equilibrium/sets/uniqueness';
import { formatPercentUp } from '../../formats/text/numberText';

/** Below this a share is rounding, and is reported as this. */
const FINEST = 1e-6;
const percent = (share: number): string => formatPercentUp(Math.max(share, FINEST));

function priceClause({ prices }: Report, gale: GaleEquilibrium, ambiguity?: Ambiguity): string | null {
  const goods = [...prices.keys()].filter((good) => gale.prices[good] > 0 && !ambiguity?.prices[good]);
  if (goods.length === 0) return null;
  const error = Math.max(...goods.map((good) => Math.abs(prices[good] / gale.prices[good] - 1)));
  const which =
    goods.length === prices.length
      ? 'prices'
      : ambiguity?.prices.includes(true)
        ? 'the prices that are unique'
        : 'prices of scarce goods';
  return `${which} are at most ${percent(error)} off`;
}

/**
 * One sentence on how close a round is to equilibrium. `[[…]]` marks a glossary term.
 * The tolerance is no error in the prices, so those are only ever compared with the exact equilibrium.
 */
export function closeness(
  report: Report,
  averages: boolean,
  gale?: GaleEquilibrium,
  ambiguity?: Ambiguity,
): string {
  const { overdemand, certifiedGap } = report;
  const distance = Math.max(overdemand, certifiedGap);
  const verdict =
    distance <= 0.01
      ? 'Close to equilibrium'
      : distance <= 0.1
        ? 'Nearing equilibrium'
        : 'Far from equilibrium';
  const demand = averages ? 'average demand' : 'demand';
  const clauses = [
    overdemand === 0
      ? `${demand} is within supply`
      : `${demand} is at most ${percent(overdemand)} above supply`,
    certifiedGap < Infinity
      ? `the [[certified gap]] is at most ${percent(certifiedGap)}`
      : 'no [[certified gap]] is known yet',
    gale && priceClause(report, gale, ambiguity),
  ].filter(Boolean);
  return `${verdict}: ${clauses.slice(0, -1).join(', ')}${clauses.length > 2 ? ',' : ''} and ${clauses.at(-1)}.`;
}
