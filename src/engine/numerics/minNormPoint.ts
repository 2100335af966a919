import { factorCholesky, solveCholesky } from './cholesky';
import { dot } from './vectors';

/** A convex set, known only by its point that lies furthest against a direction. */
export type LowestPoint = (direction: Float64Array) => Float64Array;

/** The point of a convex set that is nearest to the origin, by Wolfe's method. It stops early within `enough` of it. */
export function minNormPoint(size: number, lowest: LowestPoint, enough: number): Float64Array {
  let corners = [lowest(new Float64Array(size).fill(1))];
  let products = [[dot(corners[0], corners[0])]];
  let shares = [1];
  let point = corners[0];
  for (let step = 0; step < 100 + 10 * size; step++) {
    const norm = dot(point, point);
    if (norm <= enough * enough) break;
    const corner = lowest(point);
    if (dot(point, corner) >= (1 - 1e-9) * norm) break;
    corners.push(corner);
    products.push(corners.map((other) => dot(corner, other)));
    shares.push(0);
    for (;;) {
      const best = affineShares(products);
      if (best.every((share) => share > 0)) {
        shares = best;
        break;
      }
      // Go towards the best mix until a share reaches 0, and drop that corner.
      const reaches = best.map((share, k) => (share > 0 ? 1 : shares[k] / (shares[k] - share) || 0));
      const reach = Math.min(...reaches);
      const dropped = best.findIndex((share, k) => !(share > 0) && reaches[k] === reach);
      const stays = (_: unknown, k: number): boolean => k !== dropped;
      shares = shares.map((share, k) => Math.max(0, share + reach * (best[k] - share))).filter(stays);
      corners = corners.filter(stays);
      products = products.filter(stays).map((row) => row.filter(stays));
    }
    const next = new Float64Array(size);
    corners.forEach((used, k) => used.forEach((value, at) => (next[at] += shares[k] * value)));
    if (corners.length === 0 || !(dot(next, next) < norm)) break;
    point = next;
  }
  return point;
}

/** The shares, of any sign and with sum 1, that mix the corners to the least norm. `products` is a lower triangle. */
function affineShares(products: number[][]): number[] {
  const count = products.length;
  const matrix = new Float64Array(count * count);
  products.forEach((row, k) => row.forEach((product, other) => (matrix[k * count + other] = product + 1)));
  const shares = new Float64Array(count).fill(1);
  factorCholesky(matrix, count);
  solveCholesky(matrix, count, shares);
  const total = shares.reduce((all, share) => all + share, 0);
  return Array.from(shares, (share) => share / total);
}
