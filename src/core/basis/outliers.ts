// The maximum normed residual (Grubbs's test), two-sided at 5%.
import { NoEstimateError } from "../errors";
import { tCritical } from "../numeric/beta";
import { extent } from "../numeric/grids";
import { summarize, type Values } from "./summary";

export function maximumNormedResidual(values: Values): number {
  const { n, mean, sd } = summarize(values);
  if (n < 3 || !sd) throw tooFew();
  const [least, greatest] = extent(values);
  return Math.max(mean - least, greatest - mean) / sd;
}

export function criticalResidual(n: number): number {
  if (n < 3) throw tooFew();
  const t = tCritical(0.05 / n, n - 2);
  return ((n - 1) * t) / Math.sqrt(n * (n - 2 + t * t));
}

const tooFew = () => new NoEstimateError("The test for outliers needs 3 or more values that are not all equal.");

/** The indexes of the outliers. Each one found is set aside, and the test is repeated on the rest. */
export function findOutliers(values: Values): number[] {
  const order = [...values.keys()].sort((a, b) => values[a] - values[b]);
  const found: number[] = [];
  let [low, high] = [0, order.length - 1];
  let [mean, squares, summed] = [0, 0, Infinity];
  for (let n = order.length; n >= 3; n--) {
    // Taking a value out of the sums loses digits, so they are summed afresh when most of the scatter has gone.
    if (squares < summed / 100) {
      const rest = summarize(order.slice(low, high + 1).map((i) => values[i]));
      if (!rest.sd) break;
      mean = rest.mean;
      squares = summed = (n - 1) * rest.sd ** 2;
    }
    const index = mean - values[order[low]] >= values[order[high]] - mean ? order[low++] : order[high--];
    const residual = values[index] - mean;
    if (Math.abs(residual) <= criticalResidual(n) * Math.sqrt(squares / (n - 1))) break;
    found.push(index);
    mean -= residual / (n - 1);
    squares -= (residual * residual * n) / (n - 1);
  }
  return found;
}
