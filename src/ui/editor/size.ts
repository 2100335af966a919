import type { Draft } from '../../state/market/draft';

/** Past this the form would be slow to draw and long to scroll, and the editor becomes a grid. */
export const isPastClassSize = ({ consumers, goods, producers }: Draft): boolean =>
  consumers.length > 40 || goods.length > 12 || (consumers.length + producers.length) * goods.length > 250;
