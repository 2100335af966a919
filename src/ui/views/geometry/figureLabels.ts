import type { Market } from '../../../engine/market/market';
import type { FigureName } from '../../../formats/view';

export const fitsEdgeworthBox = ({ goods, consumers }: Market): boolean =>
  goods.length === 2 && consumers.filter(({ wealth }) => wealth > 0).length === 2;

export const FIGURE_LABELS: Record<FigureName, string> = {
  edgeworth: 'Edgeworth box',
  landscape: 'Price landscape',
  choice: 'One consumer',
  sweep: 'Comparative statics',
};
