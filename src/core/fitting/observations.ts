import { NoEstimateError } from "../errors";
import { countSpecimens, hasIntervals, isComplete, type Sample } from "./sample";

/**
 * A sample along the straightened axis x, as y = (x − origin)/unit. The first failure is at y = 0 and the last value
 * that a specimen is known to have reached at y = 1, so no fit depends on the user's units or can overflow.
 */
export interface Observations {
  /** −Infinity where all that is known is the upper end. */
  y: Float64Array;
  /** Equal to y for a failure there, and Infinity for a run-out. Absent in a complete sample. */
  upper?: Float64Array;
  counts?: ArrayLike<number>;
  /** What the location depends on, such as ln stress. */
  covariate?: ArrayLike<number>;
  origin: number;
  unit: number;
}

/** z = (y − location)/spread. */
export interface Line {
  location: number;
  spread: number;
}

/** Where the spread of x is known it becomes the unit, and y = 0 at the greatest value instead. */
export function observe(sample: Sample, logarithmic: boolean, knownSpread?: number): Observations {
  const { values, censored, counts } = sample;
  const y = new Float64Array(values.length);
  const upper = isComplete(sample) ? undefined : new Float64Array(y.length);
  let first = Infinity;
  let last = -Infinity;
  for (let i = 0; i < y.length; i++) {
    const x = logarithmic ? Math.log(values[i]) : values[i] || -Infinity;
    let end = (y[i] = x);
    if (upper) {
      const given = sample.upper?.[i];
      if (given) end = logarithmic ? Math.log(given) : given;
      upper[i] = end = censored?.[i] ? Infinity : end;
    }
    if (end < first) first = end;
    if (x > last) last = x;
  }
  if (first === Infinity || last === -Infinity || (!knownSpread && last <= first)) throw noScatter(sample);

  const [origin, unit] = knownSpread ? [last, knownSpread] : [first, last - first];
  for (let i = 0; i < y.length; i++) y[i] = (y[i] - origin) / unit;
  if (upper) for (let i = 0; i < y.length; i++) upper[i] = (upper[i] - origin) / unit;
  return { y, upper, counts, origin, unit };
}

function noScatter(sample: Sample): NoEstimateError {
  const { n, failures } = countSpecimens(sample);
  if (!failures)
    return new NoEstimateError(
      "data holds only run-outs. A fit needs a failure: test longer or harder. With a known shape, lower bounds exist.",
    );
  if (hasIntervals(sample)) {
    return new NoEstimateError(
      "One value lies in every interval of data, so the scatter (shape) has no estimate. Use narrower intervals.",
    );
  }
  let cause = "The failures in data are all equal";
  if (failures === 1) cause = n === 1 ? "data holds one value" : "The only failure in data is its largest value";
  else if (failures < n) cause += ", with no run-out above them";
  return new NoEstimateError(
    `${cause}, so the scatter (shape) has no estimate. Add failures, or give WEIBULL.FIT a known shape.`,
  );
}

/**
 * Observations of plain values, moved to the logarithm of their excess over a threshold at y = −gap. The ends 0 and 1
 * stay put, and digits are kept however near or far the threshold is.
 */
export function aboveThreshold(plain: Observations, gap: number): Observations {
  const unit = Math.log1p(1 / gap);
  const move = (from: Float64Array) => {
    const to = new Float64Array(from.length);
    for (let i = 0; i < to.length; i++) to[i] = from[i] > -gap ? Math.log1p(from[i] / gap) / unit : -Infinity;
    return to;
  };
  const origin = Math.log(gap) + Math.log(plain.unit);
  return { y: move(plain.y), upper: plain.upper && move(plain.upper), counts: plain.counts, origin, unit };
}

/** What turns the log-likelihood of y into that of the user's values. */
export function logJacobian({ y, upper, counts, origin, unit }: Observations, logarithmic: boolean): number {
  let failures = 0;
  let sum = 0;
  for (let i = 0; i < y.length; i++) {
    if (upper && upper[i] !== y[i]) continue;
    const count = counts ? counts[i] : 1;
    failures += count;
    sum += count * y[i];
  }
  return -failures * Math.log(unit) - (logarithmic ? failures * origin + unit * sum : 0);
}
