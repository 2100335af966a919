import { useMemo, useState } from 'react';
import { algorithmOf } from '../../../engine/dynamics/algorithms';
import { CHECK_TOLERANCE } from '../../../engine/equilibrium/check';

import type { Shown } from '../../../state/run/player';
import { sameEconomy } from '../../../state/market/sameness';
import type { Solving } from '../../../state/run/solutions';
import type { Examined } from '../../../worker/solution';
import { equilibriaDiffer } from '../../common/hooks/shown';
import { useJob, type ViewJob } from '../../common/hooks/useJob';

/** One of the answers that are set side by side. */
export interface Column {
  title: string;
  /** For the run, the round that its numbers are from. */
  round?: number;
  /** Left out while it is being found, and where none was. */
  examined?: Examined;
  tolerance: number;
}

/** A run is never exact, so its ticks allow this much. */
const RUN_TOLERANCE = 0.01;

/** The run so far, examined as often as the worker can keep up. */
export function useRunColumn(shown: Shown): Column {
  const [asked, setAsked] = useState(shown);
  const job = useMemo(
    (): ViewJob<{ of: Shown; examined: Examined }> => async (engine) => {
      const { prices, averageConsumption: allocation, utilityPrices } = asked.report;
      const found = await engine.examine(asked.market, { prices, allocation }, RUN_TOLERANCE);
      return {
        of: asked,
        examined: { ...found, outcome: { ...found.outcome, logUtilityPrices: utilityPrices.map(Math.log) } },
      };
    },
    [asked],
  );
  const { result, pending } = useJob(job);
  if (asked !== shown && (!pending || !sameEconomy(asked.market, shown.market))) setAsked(shown);
  const current = result && sameEconomy(result.of.market, shown.market) ? result : undefined;
  const { market, report } = current?.of ?? shown;
  return {
    title: algorithmOf(market).ownBids ? 'Auction' : 'Run',
    round: report.round,
    examined: current?.examined,
    tolerance: RUN_TOLERANCE,
  };
}

/** Gale's and Fisher's, or one column where they are the same. */
export function exactColumns(solution: Solving | undefined): Column[] {
  const { gale, fisher } = solution ?? {};
  const column = (title: string, examined?: Examined | null): Column => ({
    title,
    examined: examined ?? undefined,
    tolerance: CHECK_TOLERANCE,
  });
  if (gale?.outcome.certified !== false && !equilibriaDiffer(solution)) {
    // Fisher's may be one of many where Gale's is not.
    return [
      column(
        'Equilibrium',
        gale && {
          ...gale,
          ambiguity: fisher?.ambiguity?.prices.includes(true) ? fisher.ambiguity : gale.ambiguity,
        },
      ),
    ];
  }
  return [
    column(gale?.outcome.certified ? 'Gale' : 'Gale (not proved)', gale),
    column(fisher === null ? 'Fisher (not found)' : 'Fisher', fisher),
  ];
}
