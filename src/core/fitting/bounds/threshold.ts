// Bounds for a distribution with a threshold, built from two-parameter fits at fixed thresholds.
import { boundedCache, lazy } from "../../cache";
import { caution } from "../../caution";
import type { Family } from "../../distributions/families";
import { NoEstimateError } from "../../errors";
import { linearGrid } from "../../numeric/grids";
import { findPeak } from "../../numeric/peak";
import { findRoot } from "../../numeric/roots";
import { normalQuantile } from "../../numeric/special";
import { thresholdAt } from "../estimate";
import { expandLikelihood, toCoefficients } from "../likelihood";
import { lineSurface, maximizeLikelihood } from "../maximum-likelihood";
import { aboveThreshold, logJacobian, type Observations } from "../observations";
import { extremeOf, type Quantity, STEEPNESS, valueOf, varianceOf, yAt, zAt } from "../surface";
import { FARTHEST, NEAREST } from "../threshold";
import type { Bounder } from "./bounder";

interface Peak {
  plain: Observations;
  logGap: number;
}

/** The two-parameter fit at one threshold. */
function sliceAt(family: Family, plain: Observations, logGap: number) {
  const observations = aboveThreshold(plain, Math.exp(logGap));
  const line = maximizeLikelihood(family, observations);
  return {
    ...observations,
    threshold: thresholdAt(plain, logGap),
    loglik: line.loglik + logJacobian(observations, true),
    surface: lineSurface(family, observations),
    top: lazy(() => expandLikelihood(family, observations, toCoefficients(line))),
  };
}

type Slice = ReturnType<typeof sliceAt>;

/** What is to be bounded, as a rising function of one quantity of a slice; `measure` evaluates that quantity. */
type Target = (slice: Slice, measure: (quantity: Quantity) => number) => number;

const location: Target = ({ origin, unit }, measure) => origin + unit * measure(yAt(0));
const logShape: Target = ({ unit }, measure) => Math.log(measure(STEEPNESS) / unit);
const valueAt =
  (z: number): Target =>
  ({ origin, unit, threshold }, measure) =>
    threshold + Math.exp(origin + unit * measure(yAt(z)));
const standardize =
  (value: number): Target =>
  ({ origin, unit, threshold }, measure) =>
    value > threshold ? measure(zAt((Math.log(value - threshold) - origin) / unit)) : -Infinity;

const OPEN_BELOW =
  "The data cannot rule out a threshold of minus infinity, so it has no lower bound, and shape and scale no upper bound.";
const OPEN_ABOVE =
  "The data cannot rule out a threshold at the smallest failure, so it has no other upper bound, and shape no lower bound.";

/** The extreme of each target over the hill of the likelihood on which the estimate stands. */
export function thresholdRatioBounds(family: Family, { plain, logGap }: Peak): Bounder {
  const slice = (at: number) => sliceAt(family, plain, at);
  const height = slice(logGap).loglik;
  const cutFor = (level: number) => height - normalQuantile(level) ** 2 / 2;

  /** Where the profile meets the cut. An open end stops at the valley before the first failure, or far away. */
  function findEnd(cut: number, direction: number): { at: number; open: boolean } {
    let [at, loglik] = [logGap, height];
    for (let step = 0.05; at > NEAREST && at < FARTHEST; step = Math.min(2 * step, 0.5)) {
      const next = at + direction * step;
      const value = slice(next).loglik;
      if (value < cut)
        return { at: findRoot((x) => slice(x).loglik - cut, at, next, 1e-10, loglik - cut, value - cut), open: false };
      if (direction < 0 && value > loglik) break;
      [at, loglik] = [next, value];
    }
    return { at, open: true };
  }
  const regions = boundedCache<{ at: number; open: boolean }[]>(4);
  const region = (level: number) =>
    regions(cutFor(level).toPrecision(14), () => [-1, 1].map((way) => findEnd(cutFor(level), way)));
  const requireClosed = (level: number, far: boolean) => {
    if (region(level)[far ? 1 : 0].open) throw new NoEstimateError(far ? OPEN_BELOW : OPEN_ABOVE);
  };

  function bound(target: Target, level: number): number {
    const direction = level < 0.5 ? -1 : 1;
    const [near, far] = region(level);
    const reach = (at: number) => {
      const here = slice(at);
      const cut = here.top().loglik - (here.loglik - cutFor(level));
      return direction * target(here, (quantity) => extremeOf(here.surface, here.top(), cut, quantity, direction));
    };
    const grid = linearGrid(near.at, far.at, plain.y.length > 2000 ? 4 : 9).map((x) => ({ x, value: reach(x) }));
    const i = grid.reduce((best, { value }, k) => (value > grid[best].value ? k : best), 0);
    if (!Number.isFinite(grid[i].value)) return direction * grid[i].value;
    const [left, right] = [grid[Math.max(i - 1, 0)], grid[Math.min(i + 1, grid.length - 1)]];
    return direction * findPeak(reach, left, grid[i], right, 1e-5 * (far.at - near.at)).value;
  }

  return {
    location(level) {
      if (level > 0.5) requireClosed(level, true);
      return bound(location, level);
    },
    spread(level) {
      requireClosed(level, level < 0.5);
      return Math.exp(-bound(logShape, 1 - level));
    },
    threshold(level) {
      requireClosed(level, level < 0.5);
      return thresholdAt(plain, region(level)[level < 0.5 ? 1 : 0].at);
    },
    valueAt: (z, level) => bound(valueAt(z), level),
    standardize: (value, level) => bound(standardize(value), level),
    cautions: (level) =>
      [OPEN_ABOVE, OPEN_BELOW]
        .filter((_, end) => region(level)[end].open)
        .map((text) => caution("open-threshold", "minor", text)),
  };
}

/** The variance of a target is its variance at a fixed threshold, plus what the threshold's own variance adds. */
export function thresholdWaldBounds(family: Family, { plain, logGap }: Peak): Bounder {
  const step = 2e-3;
  const [nearer, middle, farther] = [-step, 0, step].map((shift) => sliceAt(family, plain, logGap + shift));
  const gapVariance = step ** 2 / (2 * middle.loglik - nearer.loglik - farther.loglik);

  function deviation(target: Target): number {
    const shifted = (slice: Slice, deviations: number) =>
      target(slice, (quantity) => {
        const sd = Math.sqrt(varianceOf(slice.surface, slice.top(), quantity));
        return valueOf(quantity, slice.top().at) + deviations * sd;
      });
    const within = (shifted(middle, step) - shifted(middle, -step)) / (2 * step);
    const across = (shifted(farther, 0) - shifted(nearer, 0)) / (2 * step);
    const result = Math.hypot(within, across * Math.sqrt(gapVariance));
    if (Number.isFinite(result)) return result;
    throw new NoEstimateError(
      "FISHER bounds do not exist at or below the threshold, or on so flat a likelihood. Use bounds LR.",
    );
  }
  const center = (target: Target) => target(middle, (quantity) => valueOf(quantity, middle.top().at));
  const bound = (target: Target, level: number) => center(target) + normalQuantile(level) * deviation(target);
  const threshold: Target = (slice) => slice.threshold;

  return {
    location: (level) => bound(location, level),
    spread: (level) => Math.exp(-bound(logShape, 1 - level)),
    threshold: (level) => Math.min(bound(threshold, level), plain.origin),
    valueAt: (z, level) => bound(valueAt(z), level),
    standardize: (value, level) => bound(standardize(value), level),
    standardError: (part) =>
      part === "spread"
        ? deviation(logShape) / Math.exp(center(logShape))
        : deviation(part === "location" ? location : threshold),
    cautions: () =>
      center(logShape) > Math.LN2
        ? []
        : [
            caution(
              "invalid-bounds",
              "serious",
              "FISHER bounds are not valid with a threshold and a shape of 2 or less. Use LR.",
            ),
          ],
  };
}
