// Cholesky's method, for a symmetric positive definite matrix of which the lower triangle is given, row after row.

/** Replaces the lower triangle by its factor. */
export function factorPositive(matrix: Float64Array, size: number): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i * size + j];
      for (let k = 0; k < j; k++) rest -= matrix[i * size + k] * matrix[j * size + k];
      matrix[i * size + j] = i === j ? Math.sqrt(rest) : rest / matrix[j * size + j];
    }
  }
}

/** Replaces the right-hand side by the solution. */
export function solveFactored(factor: Float64Array, values: Float64Array): Float64Array {
  const size = values.length;
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < i; k++) values[i] -= factor[i * size + k] * values[k];
    values[i] /= factor[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) values[i] -= factor[k * size + i] * values[k];
    values[i] /= factor[i * size + i];
  }
  return values;
}
