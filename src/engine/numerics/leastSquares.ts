import { factorCholesky, solveCholesky } from './cholesky';
import { dot, largest } from './vectors';

const NUDGE = 1e-5;
const MOST_STEPS = 25;
const LONGEST_STEP = 1;
/** Tried in turn. The first gives the shortest Gauss-Newton step, which keeps to the nearest of many solutions. */
const DAMPINGS = [1e-7, 1e-4, 1e-2, 1, 30];

/** Levenberg and Marquardt's method, for a few unknowns of about unit size. It stops when every residual is within `enough`. */
export function leastSquares(
  residualsAt: (point: Float64Array) => Float64Array,
  start: Float64Array,
  enough: number,
): Float64Array {
  const size = start.length;
  let point = start;
  let residuals = residualsAt(point);
  for (let step = 0; step < MOST_STEPS && size > 0 && largest(residuals.map(Math.abs)) > enough; step++) {
    const [from, before] = [point, residuals];
    const slopes = Array.from(from, (_, nudged) =>
      residualsAt(from.map((value, k) => (k === nudged ? value + NUDGE : value))).map(
        (value, at) => (value - before[at]) / NUDGE,
      ),
    );
    for (const damping of DAMPINGS) {
      const normal = Float64Array.from(
        slopes.flatMap((a) => slopes.map((b) => dot(a, b) + (a === b ? damping : 0))),
      );
      const move = Float64Array.from(slopes, (slope) => -dot(slope, before));
      factorCholesky(normal, size);
      solveCholesky(normal, size, move);
      const shorten = Math.min(1, LONGEST_STEP / largest(move.map(Math.abs)));
      const tried = from.map((value, k) => value + shorten * move[k]);
      if (!tried.every(Number.isFinite)) return point;
      const after = residualsAt(tried);
      if (!(dot(after, after) < 0.99 * dot(before, before))) continue;
      [point, residuals] = [tried, after];
      break;
    }
    if (point === from) break;
  }
  return point;
}
