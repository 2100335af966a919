/** A pivot this small, against its diagonal entry, is rounding noise. */
const PIVOT_FLOOR = 1e-15;

/**
 * Factors the symmetric matrix held in the lower triangle, in place. A pivot lost to rounding or to
 * non-concavity is replaced by a positive one, so the solve still points uphill.
 */
export function factorCholesky(matrix: Float64Array, size: number): void {
  for (let row = 0; row < size; row++) {
    const start = row * size;
    for (let column = 0; column <= row; column++) {
      const other = column * size;
      const entry = matrix[start + column];
      let rest = entry;
      for (let k = 0; k < column; k++) rest -= matrix[start + k] * matrix[other + k];
      matrix[start + column] =
        column < row
          ? rest / matrix[other + column]
          : Math.sqrt(Math.max(Math.abs(rest), PIVOT_FLOOR * Math.abs(entry), 1e-300));
    }
  }
}

/** Overwrites `vector` with the solution. */
export function solveCholesky(factor: Float64Array, size: number, vector: Float64Array): void {
  for (let row = 0; row < size; row++) {
    let rest = vector[row];
    for (let k = 0; k < row; k++) rest -= factor[row * size + k] * vector[k];
    vector[row] = rest / factor[row * size + row];
  }
  for (let row = size - 1; row >= 0; row--) {
    const value = (vector[row] /= factor[row * size + row]);
    for (let k = 0; k < row; k++) vector[k] -= factor[row * size + k] * value;
  }
}
