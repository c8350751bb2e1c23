// Climbs a concave log-likelihood, and measures it around its top.
import type { Family } from "../distributions/families";
import { NoEstimateError } from "../errors";
import { type Coefficients, expandLikelihood, type Expansion } from "./likelihood";
import type { Observations } from "./observations";

export interface Surface {
  family: Family;
  observations: Observations;
  /** The indexes of the coefficients that are estimated; the others are held. */
  free: readonly number[];
}

/** Everything that gets a bound is linear in the coefficients, or such a term over the steepness. */
export interface Quantity {
  weights: Coefficients;
  constant?: number;
  overSteepness?: boolean;
  /** Where the quantity is the tangent of one that has height + g(steepness) in place of the height: g″ there. */
  bend?: number;
}

export const STEEPNESS: Quantity = { weights: [1, 0, 0] };

/** The y at which the standardized variable reaches z. */
export const yAt = (z: number, covariate = 0): Quantity => ({
  weights: [0, -1, -covariate],
  constant: z,
  overSteepness: true,
});

export const zAt = (y: number): Quantity => ({ weights: [y, 1, 0] });

export const valueOf = ({ weights, constant = 0, overSteepness }: Quantity, at: Coefficients): number =>
  (constant + dot(weights, at)) / (overSteepness ? at[0] : 1);

export function gradientOf(quantity: Quantity, at: Coefficients): readonly number[] {
  const [steepness, height, effect] = quantity.weights;
  if (!quantity.overSteepness) return quantity.weights;
  return [(steepness - valueOf(quantity, at)) / at[0], height / at[0], effect / at[0]];
}

/** The maximum, by Newton's method with halved steps. */
export function climb(surface: Surface, start: Coefficients): Expansion {
  let here = expandLikelihood(surface.family, surface.observations, start);
  for (let i = 0; i < 200; i++) {
    const step = solve(surface, here, here.gradient);
    const gain = dot(step, here.gradient);
    const floor = here.loglik - roundoff(here);
    const next = advance(surface, here, step, (trial) => trial.loglik >= floor);
    if (!next) break;
    // Where the likelihood only levels off, the gain vanishes too, but the steps stay long.
    if (gain < 1e-12 && Math.hypot(step[0] / here.at[0], step[2] / (1 + Math.abs(here.at[2]))) < 1e-6) return next;
    here = next;
  }
  throw new NoEstimateError(
    "The likelihood of data has no maximum: the values say too little about the scatter (shape). Add failures at known values.",
  );
}

/** By the delta method, from the observed information. */
export function varianceOf(surface: Surface, top: Expansion, quantity: Quantity): number {
  const gradient = gradientOf(quantity, top.at);
  return dot(gradient, solve(surface, top, gradient));
}

/** The greatest (direction 1) or least (−1) value of a quantity where the log-likelihood is at least `cut`. */
export const extremeOf = (surface: Surface, top: Expansion, cut: number, quantity: Quantity, direction: number) =>
  valueOf(quantity, extremePoint(surface, top, cut, quantity, direction));

/**
 * The coefficients at that extreme, which are also the best fit among those with that value of the quantity. Each step
 * aims at the answer for the local quadratic. The region is convex, so the point where the steps end is the answer.
 */
export function extremePoint(
  surface: Surface,
  start: Expansion,
  cut: number,
  quantity: Quantity,
  direction: number,
): Coefficients {
  let here = start;
  for (let i = 0; i < 500; i++) {
    const { loglik, gradient } = here;
    const uphill = solve(surface, here, gradient);
    const normal = normalize(gradientOf(quantity, here.at));
    const outward = solve(surface, here, normal);
    const room = Math.max(0, 2 * (loglik - cut) + dot(uphill, gradient));
    const reach = room && direction * Math.sqrt(room / dot(outward, normal));
    const step = uphill.map((part, k) => part + reach * outward[k]);
    const length = dot(step, times(here.information, step));
    if (length < 1e-9) return moved(here.at, step, 1);

    const slack = roundoff(here);
    const next = advance(surface, here, step, (trial, share) => {
      const bend = (share * share * length) / 2;
      return Math.abs(trial.loglik - (loglik + share * dot(gradient, step) - bend)) <= bend / 3 + slack;
    });
    if (!next) break;
    here = next;
  }
  throw new NoEstimateError(
    "The data set no limit on this side at this confidence. Lower confidence, or add failures.",
  );
}

function advance(
  { family, observations }: Surface,
  from: Expansion,
  step: number[],
  accepts: (trial: Expansion, share: number) => boolean,
): Expansion | undefined {
  if (!step.every(Number.isFinite)) return undefined;
  for (let share = 1; share > 1e-18; share /= 2) {
    const at = moved(from.at, step, share);
    if (at[0] <= 0) continue;
    const trial = expandLikelihood(family, observations, at);
    if (accepts(trial, share)) return trial;
  }
  return undefined;
}

/** The inverse information times a vector, within the free coefficients. NaN where the surface is flat. */
function solve({ free }: Surface, { information }: Expansion, vector: readonly number[]): number[] {
  const matrix = information.slice();
  const result = [0, 0, 0];
  for (const k of free) result[k] = vector[k];
  for (const k of free) {
    if (!(matrix[4 * k] > 0)) return [NaN, NaN, NaN];
    for (const row of free) {
      if (row === k) continue;
      const factor = matrix[3 * row + k] / matrix[4 * k];
      for (const column of free) matrix[3 * row + column] -= factor * matrix[3 * k + column];
      result[row] -= factor * result[k];
    }
  }
  for (const k of free) result[k] /= matrix[4 * k];
  return result;
}

const roundoff = ({ loglik, information }: Expansion) => 1e-11 * (1 + Math.abs(loglik) + information[4]);

export const dot = (a: readonly number[], b: readonly number[]) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** A 3 × 3 matrix, row by row, times a vector. */
export const times = (m: readonly number[], [a, b, c]: readonly number[]): number[] => [
  m[0] * a + m[1] * b + m[2] * c,
  m[3] * a + m[4] * b + m[5] * c,
  m[6] * a + m[7] * b + m[8] * c,
];

function normalize(vector: readonly number[]): number[] {
  const length = Math.hypot(vector[0], vector[1], vector[2]);
  return vector.map((part) => part / length);
}

const moved = (at: Coefficients, step: number[], share: number): Coefficients => [
  at[0] + share * step[0],
  at[1] + share * step[1],
  at[2] + share * step[2],
];
