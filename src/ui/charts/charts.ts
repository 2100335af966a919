import type { ChartName } from '../../formats/view';
import { bids } from './bids';
import type { Chart } from './chartInput';
import { consumption } from './consumption';
import { gap } from './gap';
import { offers } from './offers';
import { utilityPrices } from './utilityPrices';

/** `span` is the number of thirds of a wide screen that the chart takes. */
export const CHARTS: Record<ChartName, { label: string; build: Chart; span: number }> = {
  bids: { label: 'Bids', build: bids, span: 2 },
  offers: { label: 'Highest offers', build: offers, span: 1 },
  consumption: { label: 'Average consumption', build: consumption, span: 2 },
  'utility-prices': { label: 'Utility prices', build: utilityPrices, span: 1 },
  gap: { label: 'Gap and bound', build: gap, span: 3 },
};
