// Fits the user's groups: each alone, and under each hypothesis.
import type { Family } from "../distributions/families";
import { NoEstimateError } from "../errors";
import { countSpecimens, type Sample } from "../fitting/sample";
import { extent, linearGrid } from "../numeric/grids";
import { createLikelihood, type GroupLikelihood, JointLikelihood, type Surface } from "./likelihood";
import { SharedFit } from "./shared-fit";

/** One distribution for all; one shape, the scales being free; one scale, the shapes being free. */
export const HYPOTHESES = ["SAME", "SHAPE", "SCALE"] as const;

export type Hypothesis = (typeof HYPOTHESES)[number];

/** A sample whose values lie along the straightened axis y. */
export interface Straightened extends Sample {
  /** Of each specimen, where the weakest link carries all to one size. */
  sizes?: ArrayLike<number>;
}

/** z = b·(y − center) + h, for the center of a group. */
export interface GroupLine {
  b: number;
  h: number;
}

export interface ObservedGroup extends GroupLine {
  sample: Straightened;
  likelihood: GroupLikelihood;
  loglik: number;
  /** The least and the greatest y. */
  range: [number, number];
  /** An h that suits a line so flat that all its z are alike. */
  level: number;
}

const TOLERANCE = 1e-10;

/** The group must have two different failures. */
export function observeGroup(family: Family, sample: Straightened): ObservedGroup {
  const { values, censored, counts, sizes } = sample;
  const { n, failures } = countSpecimens(sample);
  const likelihood = createLikelihood(family, values.length, 0);
  let meanSize = 0;
  for (let i = 0; i < values.length; i++) {
    const count = counts?.[i] ?? 1;
    meanSize += (count * (sizes?.[i] ?? 1)) / n;
    if (!censored?.[i]) likelihood.center += (count * values[i]) / failures;
  }
  for (let i = 0; i < values.length; i++) {
    likelihood[censored?.[i] ? "addRunOut" : "addFailure"](
      values[i] - likelihood.center,
      counts?.[i] ?? 1,
      sizes?.[i] ?? 1,
    );
  }
  const range = extent(Array.from(values));
  const level = -Math.log(meanSize);
  const { lines, loglik } = fitSteepness([likelihood], 1 / (range[1] - range[0]), [level]);
  return { sample, likelihood, range, level, loglik, ...lines[0] };
}

export interface NullFit {
  lines: GroupLine[];
  loglik: number;
}

export function fitHypothesis(hypothesis: Hypothesis, groups: readonly ObservedGroup[]): NullFit {
  const surfaces = groups.map(({ likelihood }) => likelihood);
  const levels = groups.map(({ level }) => level);
  if (hypothesis === "SCALE") return fitLocation(groups);
  if (hypothesis === "SHAPE") return fitSteepness(surfaces, Math.min(...groups.map(({ b }) => b)), levels);

  const [least, greatest] = extent(groups.flatMap(({ range }) => range));
  const flat = 1 / (greatest - least);
  const { lines, loglik } = fitSteepness([new JointLikelihood(surfaces)], flat, [
    Math.min(...levels) - flat * greatest,
  ]);
  const [{ b, h }] = lines;
  return { loglik, lines: surfaces.map(({ center }) => ({ b, h: h + b * center })) };
}

function fitSteepness(surfaces: readonly Surface[], b: number, heights: number[]): NullFit {
  const fit = new SharedFit(surfaces, "steepness");
  fit.shared = b;
  fit.own.set(heights);
  const loglik = found(fit.climb(TOLERANCE));
  return { loglik, lines: Array.from(fit.own, (h) => ({ b: fit.shared, h })) };
}

/** The profile of the common location can peak near each group's own, so it is scanned and every peak is climbed. */
function fitLocation(groups: readonly ObservedGroup[]): NullFit {
  const fit = new SharedFit(
    groups.map(({ likelihood }) => likelihood),
    "location",
  );
  const own = groups.map(({ likelihood, b, h }) => likelihood.center - h / b);
  const scan = [...own, ...linearGrid(...extent(own), 18).slice(1, -1)]
    .sort((a, b) => a - b)
    .map((location) => {
      fit.shared = location;
      fit.own.set(groups.map(({ range }) => 1 / Math.max(location - range[0], range[1] - location)));
      return { location, loglik: found(fit.climb(1e-6, true)), steepness: fit.own.slice() };
    });
  const peaks = scan
    .filter(({ loglik }, i) => !(scan[i - 1]?.loglik > loglik || scan[i + 1]?.loglik > loglik))
    .map(({ location, steepness }) => {
      fit.shared = location;
      fit.own.set(steepness);
      const loglik = found(fit.climb(TOLERANCE));
      return {
        loglik,
        lines: Array.from(fit.own, (b, i) => ({ b, h: b * (groups[i].likelihood.center - fit.shared) })),
      };
    });
  return peaks.reduce((best, peak) => (peak.loglik > best.loglik ? peak : best));
}

function found(loglik: number): number {
  if (Number.isFinite(loglik)) return loglik;
  throw new NoEstimateError("The groups cannot be fitted together. Check the sizes and units of data.");
}
