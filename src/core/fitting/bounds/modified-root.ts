// Barndorff-Nielsen's modified signed root, r* = r + ln(u/r)/r, is nearly normal where the signed root r of the
// likelihood ratio is not. u is a Wald statistic in a parameter φ in which the model is locally an exponential family.
import { NoEstimateError } from "../../errors";
import type { Coefficients, Expansion } from "../likelihood";
import type { Observations } from "../observations";
import { dot, gradientOf, type Quantity, type Surface, times } from "../surface";

/** r* − r for a quantity, at the best fit `held` among those whose signed root is `root`. */
type Correction = (quantity: Quantity, held: Expansion, root: number) => number;

/** φ, and its 3 × 3 matrix of derivatives in the coefficients, row by row. */
type Canonical = (at: Coefficients) => { value: number[]; slopes: number[] };

/**
 * The empirical form rests on sums over specimens, which in a small test with scattered run-outs can nearly cancel. So
 * it may differ from the tangent form by no more than it ever did in simulated tests stopped at a limit.
 */
const MOST_APART = 0.7;

/** Undefined where there are fewer failures than coefficients, which leaves nothing to calibrate by. */
export function rootCorrection(surface: Surface, top: Expansion): Correction | undefined {
  const { failures, stopped } = readCensoring(surface.observations);
  if (failures < surface.free.length) return undefined;
  const tangent = correctionBy(tangentParameter(surface), surface, top);
  if (stopped) return tangent;
  const empirical = correctionBy(empiricalParameter(surface, top.at), surface, top);
  return (quantity, held, root) => {
    const steady = tangent(quantity, held, root);
    return steady + limited(empirical(quantity, held, root) - steady, MOST_APART);
  };
}

/** NaN counts as 0. */
const limited = (value: number, most: number) => Math.max(-most, Math.min(most, value || 0));

/** `stopped` is true if every run-out equals the largest failure. */
function readCensoring({ y, upper, counts, covariate }: Observations) {
  let failures = 0;
  let [lastFailure, firstRunOut, lastRunOut] = [-Infinity, Infinity, -Infinity];
  for (let i = 0; i < y.length; i++) {
    if (upper?.[i] === Infinity) {
      firstRunOut = Math.min(firstRunOut, y[i]);
      lastRunOut = Math.max(lastRunOut, y[i]);
    } else if (upper && upper[i] !== y[i]) {
      throw new NoEstimateError("There are no CALIBRATED bounds for intervals. Use bounds LR.");
    } else {
      failures += counts ? counts[i] : 1;
      lastFailure = Math.max(lastFailure, y[i]);
    }
  }
  const complete = firstRunOut === Infinity;
  return { failures, stopped: complete || (!covariate && firstRunOut === lastFailure && lastRunOut === lastFailure) };
}

function correctionBy(canonical: Canonical, { free }: Surface, top: Expansion): Correction {
  const isFree = [0, 1, 2].map((k) => free.includes(k));
  const within = (vector: readonly number[]) => vector.map((part, k) => (isFree[k] ? part : 0));
  // The rows and columns of held coefficients become those of the identity, which leaves them out of determinants.
  const block = (matrix: number[]) =>
    matrix.map((part, k) => (isFree[k % 3] && isFree[Math.floor(k / 3)] ? part : Number(k % 4 === 0)));
  const fitted = canonical(top.at);
  const scale = Math.sqrt(determinant(block(top.information))) / determinant(block(fitted.slopes));

  return (quantity, held, root) => {
    const { value, slopes } = canonical(held.at);
    const normal = within(gradientOf(quantity, held.at));
    const information = block(held.information);
    if (quantity.bend && isFree[0]) information[0] += quantity.bend * held.gradient[1];
    // Determinants over the nuisance directions, which are those at right angles to `normal`, come from adjugates.
    const departure = dot(normal, times(adjugate(block(slopes)), within(value.map((v, k) => v - fitted.value[k]))));
    const u = (scale * departure) / Math.sqrt(dot(normal, times(adjugate(information), normal)));
    // Sound corrections stay inside this limit, down to a single degree of freedom. It makes sure that r* has no ceiling.
    return limited(Math.log(Math.max(0, u / root)) / root, 2 + 0.6 * Math.abs(root));
  };
}

/**
 * φ = Σ (y, 1, covariate)·∂l/∂y (Fraser, Reid and Wu 1999). It needs data that would shift and stretch with the line:
 * failures, and run-outs that were taken off at a failure.
 */
function tangentParameter({ family, observations: { y, upper, counts, covariate } }: Surface): Canonical {
  return ([steepness, height, effect]) => {
    const sums = emptySums();
    for (let i = 0; i < y.length; i++) {
      if (y[i] === -Infinity) continue;
      const count = counts ? counts[i] : 1;
      const x = covariate ? covariate[i] : 0;
      const z = steepness * y[i] + height + effect * x;
      const failed = !upper || upper[i] !== Infinity;
      const slope = failed ? family.score(z) : -family.hazard(z);
      const bend = steepness * (failed ? family.curvature(z) : slope * (family.score(z) - slope));
      addTerm(sums, count * y[i], count, count * x, steepness * slope, bend * y[i] + slope, bend, bend * x);
    }
    return sums;
  };
}

/** φ = Σ (score at the fit)·l, specimen by specimen: Severini's (1999) empirical form of Skovgaard's approximation. */
function empiricalParameter({ family, observations }: Surface, fit: Coefficients): Canonical {
  const { y, upper, counts, covariate } = observations;
  const zAt = (at: Coefficients, i: number) => at[0] * y[i] + at[1] + (covariate ? at[2] * covariate[i] : 0);
  const slopeAt = (z: number, i: number) => (upper?.[i] === Infinity ? -family.hazard(z) : family.score(z));
  const fitted = y.map((_, i) => slopeAt(zAt(fit, i), i));
  return (at) => {
    const sums = emptySums();
    const logSteepness = Math.log(at[0]);
    for (let i = 0; i < y.length; i++) {
      if (y[i] === -Infinity) continue;
      const count = counts ? counts[i] : 1;
      const x = covariate ? covariate[i] : 0;
      const z = zAt(at, i);
      const failed = upper?.[i] === Infinity ? 0 : 1;
      const loglik = failed ? family.logDensity(z) + logSteepness : family.logSurvival(z);
      const slope = slopeAt(z, i);
      const weight = count * fitted[i];
      const first = weight * y[i] + (count * failed) / fit[0];
      addTerm(sums, first, weight, weight * x, loglik, slope * y[i] + failed / at[0], slope, slope * x);
    }
    return sums;
  };
}

const emptySums = () => ({ value: [0, 0, 0], slopes: [0, 0, 0, 0, 0, 0, 0, 0, 0] });

/** Adds the weights w times a term f, whose derivatives in the three coefficients are d. */
function addTerm(
  { value, slopes }: ReturnType<Canonical>,
  w0: number,
  w1: number,
  w2: number,
  f: number,
  d0: number,
  d1: number,
  d2: number,
): void {
  for (let k = 0; k < 3; k++) {
    const weight = k === 0 ? w0 : k === 1 ? w1 : w2;
    value[k] += weight * f;
    slopes[3 * k] += weight * d0;
    slopes[3 * k + 1] += weight * d1;
    slopes[3 * k + 2] += weight * d2;
  }
}

const adjugate = ([a, b, c, d, e, f, g, h, i]: number[]) => [
  ...[e * i - f * h, c * h - b * i, b * f - c * e],
  ...[f * g - d * i, a * i - c * g, c * d - a * f],
  ...[d * h - e * g, b * g - a * h, a * e - b * d],
];

const determinant = (matrix: number[]) => times(adjugate(matrix), [matrix[0], matrix[3], matrix[6]])[0];
