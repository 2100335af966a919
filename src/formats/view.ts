import * as z from 'zod/mini';
import { LIMITS } from '../engine/market/limits';
import { field, listOf, numberRule, WHOLE } from './fields';

export const TABS = ['market', 'charts', 'equilibrium'] as const;
export type Tab = (typeof TABS)[number];

export const CHART_NAMES = ['bids', 'offers', 'consumption', 'utility-prices', 'gap'] as const;
export type ChartName = (typeof CHART_NAMES)[number];

export const ROUND = numberRule(
  'a whole number from 0 to 1e12',
  (round) => Number.isInteger(round) && round >= 0 && round <= LIMITS.rounds,
);

/** What is on the screen, beyond the market and the round. Whatever is left out has its default. */
export const viewSchema = z.partial(
  z.strictObject({
    tab: z.enum(TABS),
    /** The one chart that is enlarged. */
    chart: z.enum(CHART_NAMES),
    axis: z.enum(['log', 'linear']),
    /** The first and last round of the zoom. */
    zoom: z.tuple([field(ROUND), field(ROUND)]),
    /** Who and what is drawn in colour, in a market too large to draw whole. */
    consumers: listOf(WHOLE),
    goods: listOf(WHOLE),
  }),
);

export type View = z.infer<typeof viewSchema>;
