// Likelihood-ratio bounds on any quantity of a model with a few parameters.
import { type Box, maximize, type Maximum } from "./maximize";
import { findRoot } from "./roots";

export interface Profile {
  /** The log-likelihood with the quantity held at `value`, over the parameters that remain. */
  loglik(value: number, parameters: number[]): number;
  /** Those parameters at the fit, and the log-likelihood there. */
  top: Maximum;
  box: Box;
  /** The quantity at the fit. It may be −∞, where the fit lies below the quantity's range. */
  estimate: number;
  /** A bound is looked for no further than this. */
  range: readonly [least: number, greatest: number];
  /** A change in the quantity that is well within its uncertainty. */
  step: number;
  /**
   * Other points that are not ruled out, in order along a likelihood that may have several ridges. Searches also
   * start from the first, the last and the most extreme.
   */
  rivals?: { value: number; at: number[] }[];
}

export interface ProfileBound {
  value: number;
  /** False where the search stopped at an end of the range. */
  reached: boolean;
  /** The other parameters at the bound. */
  parameters: number[];
}

/** Where the signed root of the likelihood ratio equals the normal `deviate`, which is negative for a lower bound. */
export function profileBound(profile: Profile, deviate: number): ProfileBound {
  const { top, estimate, range, rivals = [] } = profile;
  const start = { value: Number.isFinite(estimate) ? estimate : range[0], at: top.at };
  const end = range[deviate > 0 ? 1 : 0];
  const outlying = rivals.find(({ value }) => value === end);
  if (outlying) return { value: end, reached: false, parameters: outlying.at };
  const furthest = Math.max(...rivals.map(({ value }) => deviate * value));
  return rivals
    .filter(({ value }, i) => i === 0 || i === rivals.length - 1 || deviate * value === furthest)
    .map((rival) => follow({ ...profile, estimate: -deviate * Infinity }, rival, deviate))
    .reduce((best, next) => (deviate * (next.value - best.value) > 0 ? next : best), follow(profile, start, deviate));
}

/** Follows one ridge of the likelihood from `start`. */
function follow(
  { loglik, top, box, estimate, range, step }: Profile,
  start: { value: number; at: number[] },
  deviate: number,
): ProfileBound {
  const solved = [start];
  const nearest = (value: number) => solved.sort((a, b) => Math.abs(a.value - value) - Math.abs(b.value - value));

  function excess(value: number): number {
    if (value === estimate) return -deviate;
    const f = (at: number[]) => loglik(value, at);
    // The ridge is narrow, so each search starts on the line through the two nearest points of it.
    const [a, b] = nearest(value);
    const along = b && b.value !== a.value ? (value - a.value) / (b.value - a.value) : 0;
    const guess = a.at.map((x, i) => Math.min(Math.max(along ? x + along * (b.at[i] - x) : x, box[i][0]), box[i][1]));
    const best = maximize(f, along && f(guess) > f(a.at) ? guess : a.at, box);
    solved.unshift({ value, at: best.at });
    const drop = Number.isNaN(best.value) ? Infinity : Math.max(0, top.value - best.value);
    return Math.sign(value - estimate) * Math.sqrt(2 * drop) - deviate;
  }
  const found = (value: number, reached: boolean) => ({ value, reached, parameters: nearest(value)[0].at });

  let [from, atFrom] = [start.value, excess(start.value)];
  if (atFrom === 0) return found(from, true);
  const direction = atFrom > 0 ? -1 : 1;
  const end = range[direction > 0 ? 1 : 0];
  for (let stride = step, i = 0; i < 100 && direction * (end - from) > 0; i++) {
    const to = from + direction * Math.min(stride, Math.abs(end - from));
    const atTo = excess(to);
    if (direction * atTo >= 0) return found(findRoot(excess, from, to, 1e-6 * step, atFrom, atTo), true);
    // Aim a little beyond where the secant meets the deviate.
    const remaining = atTo / (atFrom - atTo);
    stride *= remaining > 0 ? Math.min(4, 1.1 * remaining + 0.05) : 4;
    [from, atFrom] = [Math.abs(end - to) < 1e-12 ? end : to, atTo];
  }
  return found(end, false);
}
