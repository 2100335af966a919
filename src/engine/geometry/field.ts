export type Point = [x: number, y: number];

/** A function sampled on a square grid, row by row, from the origin to `corner` with both ends included. */
export interface Field {
  size: number;
  corner: Point;
  values: Float64Array;
}

export function sampleField(size: number, corner: Point, valueAt: (x: number, y: number) => number): Field {
  const values = new Float64Array(size * size).map((_, at) =>
    valueAt((corner[0] * (at % size)) / (size - 1), (corner[1] * Math.floor(at / size)) / (size - 1)),
  );
  return { size, corner, values };
}

/** Interpolated between the samples; NaN outside the grid. */
export function fieldAt({ size, corner, values }: Field, point: Point): number {
  const [x, y] = point.map((place, axis) => ((size - 1) * place) / corner[axis]);
  if (!(Math.min(x, y) >= 0 && Math.max(x, y) <= size - 1 + 1e-6)) return NaN;
  const [column, row] = [x, y].map((place) => Math.min(size - 2, Math.floor(place)));
  const along = (at: number): number => values[at] + (x - column) * (values[at + 1] - values[at]);
  const [below, above] = [along(row * size + column), along((row + 1) * size + column)];
  return below + (y - row) * (above - below);
}
