import { EXTREME_VALUE, type Family, GAUSSIAN } from "../distributions/families";
import { attempt, NoEstimateError } from "../errors";
import { expandLikelihood, toCoefficients, toLine } from "./likelihood";
import { type Line, type Observations, observe } from "./observations";
import { fitCensoredGaussian } from "./quick-fits";
import type { Sample } from "./sample";
import { climb, type Surface } from "./surface";

export const lineSurface = (family: Family, observations: Observations, spreadKnown = false): Surface => ({
  family,
  observations,
  free: spreadKnown ? [1] : [0, 1],
});

/** The maximum-likelihood line, with the log-likelihood of y. A known spread is the unit of y. */
export function maximizeLikelihood(
  family: Family,
  observations: Observations,
  spreadKnown = false,
): Line & { loglik: number } {
  if (family === EXTREME_VALUE && !spreadKnown && isLarge(observations)) {
    const line = fitExtremeValue(condensed(observations), false);
    if (line && binsResolve(line.spread)) return line;
  }
  const shortcut = family === EXTREME_VALUE ? fitExtremeValue(observations, spreadKnown) : fitGaussian(observations);
  if (shortcut) return shortcut;
  const top = climb(lineSurface(family, observations, spreadKnown), spreadKnown ? [1, 0, 0] : [2, -2, 0]);
  return { ...toLine(top.at), loglik: top.loglik };
}

/** Undefined where it has no estimate. */
export function weibullShape(sample: Sample): number | undefined {
  const shape = attempt(() => {
    const observations = observe(sample, true);
    return 1 / (maximizeLikelihood(EXTREME_VALUE, observations).spread * observations.unit);
  });
  return shape instanceof NoEstimateError ? undefined : shape;
}

const BINS = 16_384;

const isLarge = ({ y, upper }: Observations) => y.length > 6 * BINS && !upper;
const binsResolve = (spread: number) => spread * BINS > 300;

/** Fewer observations with the same sums of e^(y/spread) near this spread, where the sample is large enough to gain. */
export const forSums = (observations: Observations, spread: number): Observations =>
  isLarge(observations) && binsResolve(spread) ? condensed(observations) : observations;

/**
 * A large complete sample as two points in each of many narrow bins, with the bin's mean and variance. While a bin is
 * under 1/300 of the spread, sums of e^(y/spread) keep ten digits.
 */
function condensed({ y, counts, origin, unit }: Observations): Observations {
  const sums = new Float64Array(3 * (BINS + 1));
  for (let i = 0; i < y.length; i++) {
    const bin = (y[i] * BINS) | 0;
    const offset = y[i] * BINS - bin;
    const count = counts ? counts[i] : 1;
    sums[3 * bin] += count;
    sums[3 * bin + 1] += count * offset;
    sums[3 * bin + 2] += count * offset * offset;
  }
  const [points, weights] = [new Float64Array(2 * (BINS + 1)), new Float64Array(2 * (BINS + 1))];
  for (let bin = 0; bin <= BINS; bin++) {
    const count = sums[3 * bin];
    if (!count) continue;
    const mean = sums[3 * bin + 1] / count;
    const deviation = Math.sqrt(Math.max(0, sums[3 * bin + 2] / count - mean * mean));
    points[2 * bin] = (bin + mean - deviation) / BINS;
    points[2 * bin + 1] = (bin + mean + deviation) / BINS;
    weights[2 * bin] = weights[2 * bin + 1] = count / 2;
  }
  return { y: points, counts: weights, origin, unit };
}

/** For a complete sample, the mean and the root mean square deviation. */
function fitGaussian(observations: Observations) {
  const { y, upper, counts } = observations;
  if (upper) {
    const line = fitCensoredGaussian(observations, { location: 1, spread: 0.5 }, 1e-13);
    return line && { ...line, loglik: expandLikelihood(GAUSSIAN, observations, toCoefficients(line)).loglik };
  }
  let n = 0;
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < y.length; i++) {
    n += counts ? counts[i] : 1;
    sum += counts ? counts[i] * y[i] : y[i];
  }
  const location = sum / n;
  for (let i = 0; i < y.length; i++) squares += (counts ? counts[i] : 1) * (y[i] - location) ** 2;
  const spread = Math.sqrt(squares / n);
  return { location, spread, loglik: -n * (Math.log(spread) + (1 + Math.log(2 * Math.PI)) / 2) };
}

/**
 * Without intervals the location has a closed form, and the steepness b solves one rising equation: the mean of y
 * weighted by e^(b·y), less the mean of the failures, equals 1/b. Halley's method solves it inside a bracket.
 */
function fitExtremeValue({ y, upper, counts }: Observations, spreadKnown: boolean) {
  const top = spreadKnown ? 0 : 1;
  let failures = 0;
  let mean = 0;
  let square = 0;
  for (let i = 0; i < y.length; i++) {
    if (upper && upper[i] === Infinity) continue;
    if (upper && upper[i] !== y[i]) return undefined;
    const count = counts ? counts[i] : 1;
    const d = y[i] - top;
    failures += count;
    mean += count * d;
    square += count * d * d;
  }
  mean /= failures;

  let low = -1 / mean;
  let high = Infinity;
  let b = upper ? 1.2 * low : Math.max(low, Math.PI / Math.sqrt(6 * (square / failures - mean * mean)));
  if (spreadKnown) b = 1;
  for (let iteration = 0; ; iteration++) {
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    let s3 = 0;
    for (let i = 0; i < y.length; i++) {
      const d = y[i] - top;
      if (d === -Infinity) continue;
      const weight = counts ? counts[i] * Math.exp(b * d) : Math.exp(b * d);
      s0 += weight;
      s1 += weight * d;
      s2 += weight * d * d;
      s3 += weight * d * d * d;
    }
    const center = s1 / s0;
    const variance = s2 / s0 - center * center;
    const skew = s3 / s0 - center * (3 * variance + center * center);
    const excess = center - mean - 1 / b;
    const slope = variance + 1 / (b * b);
    const step = spreadKnown ? 0 : -excess / (slope - (excess * (skew / 2 - 1 / (b * b * b))) / slope);

    // Convergence is cubic: after a step this small, the error is below rounding.
    if (Math.abs(step) < 2e-5 * b || iteration === 100) {
      const height = Math.log(failures / s0) - step * (center + step * (variance / 2 + (step * skew) / 6));
      b += step;
      return { location: top - height / b, spread: 1 / b, loglik: failures * (Math.log(b) + b * mean + height - 1) };
    }
    if (excess < 0) low = b;
    else high = b;
    b = b + step > low && b + step < high ? b + step : Math.min(2 * low, (low + high) / 2);
  }
}
