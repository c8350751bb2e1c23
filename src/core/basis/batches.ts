// The k-sample Anderson-Darling test with midranks (Scholz and Stephens 1987). The statistic is theirs over k − 1.
import { NoEstimateError } from "../errors";
import { ascending, sum, type Values } from "./summary";

export interface BatchTest {
  statistic: number;
  /** The 2.5% point. Batches agree unless the statistic exceeds it. */
  critical: number;
}

export function testBatches(batches: readonly Values[]): BatchTest {
  // Rounding keeps ties that arithmetic, such as normalizing, has broken in the last digit.
  const rounded = batches.map((batch) => batch.map((value) => Number(value.toPrecision(12))));
  const all = ascending(rounded.flat());
  const [k, n] = [batches.length, all.length];
  if (k < 2) throw new NoEstimateError("There is one batch, so batches cannot be compared.");
  if (k === n || n < 4 || all[0] === all[n - 1]) {
    throw new NoEstimateError("Comparing batches needs 4 or more values, not all equal, and a batch with two of them.");
  }

  const total = sum(rounded.map((batch) => distanceFromAll(ascending(batch), all) / batch.length));
  const deviation = Math.sqrt(variance(k, n, sum(batches.map((batch) => 1 / batch.length))));
  return {
    statistic: ((n - 1) / (n * n * (k - 1))) * total,
    critical: 1 + deviation * (1.96 + 1.149 / Math.sqrt(k - 1) - 0.391 / (k - 1)),
  };
}

/** Both lists are sorted. */
function distanceFromAll(batch: Float64Array, all: Float64Array): number {
  const n = all.length;
  let total = 0;
  for (let end = 0, ownEnd = 0; end < n;) {
    const [start, ownStart] = [end, ownEnd];
    while (all[end] === all[start]) end++;
    while (batch[ownEnd] === all[start]) ownEnd++;
    const [ties, rank, ownRank] = [end - start, (start + end) / 2, (ownStart + ownEnd) / 2];
    total += (ties * (n * ownRank - batch.length * rank) ** 2) / (rank * (n - rank) - (n * ties) / 4);
  }
  return total;
}

/** Of the statistic, where the batches agree. `s` is the sum of the reciprocals of their sizes. */
function variance(k: number, n: number, s: number): number {
  let t = 0;
  for (let i = 1; i < n; i++) t += 1 / i;
  let g = 0;
  for (let i = 1, harmonic = 1; i <= n - 2; harmonic += 1 / ++i) g += (t - harmonic) / (n - i);
  const a = (4 * g - 6) * (k - 1) + (10 - 6 * g) * s;
  const b = (2 * g - 4) * k * k + 8 * t * k + (2 * g - 14 * t - 4) * s - 8 * t + 4 * g - 6;
  const c = (6 * t + 2 * g - 2) * k * k + (4 * t - 4 * g + 6) * k + (2 * t - 6) * s + 4 * t;
  const d = (2 * t + 6) * k * k - 4 * t * k;
  return (((a * n + b) * n + c) * n + d) / ((n - 1) * (n - 2) * (n - 3) * (k - 1) ** 2);
}
