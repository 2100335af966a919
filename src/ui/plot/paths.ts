import type { Scale } from './scales';

/** Far enough outside any picture, and near enough for a browser to draw the line towards it. */
const OFF_SCREEN = 1e5;

export const pixel = (value: number): number =>
  Math.round(10 * Math.max(-OFF_SCREEN, Math.min(OFF_SCREEN, value))) / 10;

/** The samples from `first` to `last` that fall on one pixel column, for each column. */
export type Columns = { x: number; first: number; last: number }[];

/** Groups rising `xs` by pixel. One sample beyond each edge is kept, so that lines reach the edges. */
export function columnsOf(xs: ArrayLike<number>, scale: Scale): Columns {
  const [low, high] = scale.domain();
  const columns: Columns = [];
  for (let k = 0; k < xs.length; k++) {
    if (xs[k + 1] <= low || xs[k - 1] >= high) continue;
    const x = pixel(scale(xs[k]));
    const column = columns.at(-1);
    if (column && x - column.x < 1) column.last = k;
    else columns.push({ x, first: k, last: k });
  }
  return columns;
}

/** Draws each column's lowest and highest value, so that thinning keeps the spikes. It breaks where a value cannot be drawn. */
export function linePath(columns: Columns, values: ArrayLike<number>, scale: Scale): string {
  let path = '';
  let pen = 'M';
  for (const { x, first, last } of columns) {
    let [lowest, highest] = [first, first];
    for (let k = first + 1; k <= last; k++) {
      if (values[k] < values[lowest]) lowest = k;
      if (values[k] > values[highest]) highest = k;
    }
    const [from, to] = [scale(values[Math.min(lowest, highest)]), scale(values[Math.max(lowest, highest)])];
    if (!Number.isFinite(from + to)) {
      pen = 'M';
      continue;
    }
    // A stroke of no length shows as a dot, so a lone sample is seen.
    path += `${pen}${x},${pixel(from)}${Math.abs(to - from) > 0.3 || pen === 'M' ? `V${pixel(to)}` : ''}`;
    pen = 'L';
  }
  return path;
}

export function bandPath(
  columns: Columns,
  low: ArrayLike<number>,
  high: ArrayLike<number>,
  scale: Scale,
): string {
  const drawn = columns.filter(({ last }) => Number.isFinite(scale(low[last]) + scale(high[last])));
  const edge = (values: ArrayLike<number>): string[] =>
    drawn.map(({ x, last }) => `${x},${pixel(scale(values[last]))}`);
  return drawn.length > 0 ? `M${[...edge(high), ...edge(low).reverse()].join('L')}Z` : '';
}

export const polyline = (points: readonly (readonly number[])[], x: Scale, y: Scale): string =>
  points.map((point, k) => `${k === 0 ? 'M' : 'L'}${pixel(x(point[0]))},${pixel(y(point[1]))}`).join('');

/** The part of a path since it last came into the box from the origin to `corner`; the first rounds fly far out. */
export function sinceLastEntry<Point extends readonly number[]>(path: Point[], corner: Point): Point[] {
  const outside = path.findLastIndex((point) =>
    point.some((value, axis) => value < 0 || value > corner[axis]),
  );
  return path.slice(Math.max(0, outside));
}
