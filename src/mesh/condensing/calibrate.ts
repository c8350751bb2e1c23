// Adjusts the sizes of a table's rows as little as possible, so that it has given moments. This is the raking of
// survey weights (Deville and Särndal 1992): each size is multiplied by an exponential, and so stays positive.
import type { StressField } from "../../core/multiaxial/field";
import { factorPositive, solveFactored } from "../../core/numeric/cholesky";
import { modulusOf, MOMENTS, type Moments } from "./moments";

const STEPS = 12;
/** Many moments are nearly alike. This keeps their small differences from being chased with large changes. */
const RIDGE = 1e-4;

export function calibrate(field: StressField, moments: Moments, totals: Float64Array): StressField {
  const { s1, s2, s3, sizes } = field;
  // Each row's share of each moment. A row's largest share is the cost of changing its size.
  const shares = Array.from(sizes, (size, i) => {
    moments.evaluate(s1[i], s2[i], s3[i]);
    return moments.values.map((value, k) => (totals[k] > 0 ? (size * value) / totals[k] : 0));
  });
  const costs = shares.map((row) => row.reduce((most, share) => Math.max(most, share), 1e-12));
  const matrix = new Float64Array(MOMENTS * MOMENTS);
  shares.forEach((row, i) => {
    for (let k = 0; k < MOMENTS; k++) {
      const scaled = row[k] / costs[i];
      if (scaled > 1e-9) for (let j = 0; j <= k; j++) matrix[k * MOMENTS + j] += scaled * row[j];
    }
  });
  const ridges = totals.map((_, k) => RIDGE * (k ? Math.max(1, modulusOf(k) / 32) ** 3 : 0.01));
  ridges.forEach((ridge, k) => (matrix[k * MOMENTS + k] += ridge));
  factorPositive(matrix, MOMENTS);

  const multipliers = new Float64Array(MOMENTS);
  const factors = new Float64Array(sizes.length).fill(1);
  for (let step = 0; step < STEPS; step++) {
    const misses = totals.map((total, k) => (total > 0 ? 1 - ridges[k] * multipliers[k] : 0));
    shares.forEach((row, i) => {
      for (let k = 0; k < MOMENTS; k++) misses[k] -= factors[i] * row[k];
    });
    if (misses.every((miss) => Math.abs(miss) < 1e-5)) break;
    solveFactored(matrix, misses).forEach((change, k) => (multipliers[k] += change));
    shares.forEach((row, i) => {
      let sum = 0;
      for (let k = 0; k < MOMENTS; k++) sum += row[k] * multipliers[k];
      factors[i] = Math.exp(Math.max(-0.6, Math.min(0.6, sum / costs[i])));
    });
  }
  const total = sizes.reduce((sum, size, i) => sum + size * factors[i], 0);
  return { s1, s2, s3, sizes: sizes.map((size, i) => (size * factors[i] * totals[0]) / total) };
}
