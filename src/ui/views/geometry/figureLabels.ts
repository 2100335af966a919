import type { FigureName } from '../../../formats/view';

export const FIGURE_LABELS: Record<FigureName, string> = {
  edgeworth: 'Edgeworth box',
  landscape: 'Price landscape',
  choice: 'One consumer',
  sweep: 'Comparative statics',
};
