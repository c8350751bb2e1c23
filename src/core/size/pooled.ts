// Specimens of several sizes in one fit: F = 1 − exp(−size^γ·(x/scale)^m), where the weakest link has γ = 1.
import { lazy } from "../cache";
import { type Caution, caution, missing } from "../caution";
import { EXTREME_VALUE } from "../distributions/families";
import { attempt, NoEstimateError } from "../errors";
import { ratioBound } from "../fitting/bounds/likelihood";
import { testCommonSpread } from "../fitting/common-spread";
import { type Fit, fitDistribution } from "../fitting/fit";
import { optimismCautions } from "../fitting/cautions";
import { logJacobian, observe } from "../fitting/observations";
import { levelOf, type Side } from "../fitting/options";
import { regress } from "../fitting/regression";
import { countSpecimens, groupSample, isComplete, type Sample } from "../fitting/sample";
import { climb, type Quantity, STEEPNESS, valueOf, yAt } from "../fitting/surface";
import { formatNumber, formatPValue } from "../format";
import { extent } from "../numeric/grids";
import { chiSquareSurvival } from "../numeric/special";
import { testScaling } from "./scaling-test";

export interface SizeGroup {
  size: number;
  sample: Sample;
  /** Of this size alone. */
  fit: Fit | NoEstimateError;
}

export interface PooledFit {
  shape: number;
  /** Of unit size. */
  scale: number;
  loglik: number;
  n: number;
  failures: number;
  shapeBound(side: Side): number;
  /** Of the given size; default 1. */
  scaleBound(side: Side, size?: number): number;
  /** Smallest size first. */
  groups(): SizeGroup[];
  /** γ set free. */
  exponent(): number;
  /** The p-value that gives the verdict on weakest-link scaling. */
  scaling(): number;
  /** Whether that verdict is against it. False where there is no test. */
  rejected(): boolean;
  /** The large-sample p-values of its two parts, which tell why: γ = 1, and one shape for all sizes. */
  weakestLink(): number;
  commonShape(): number;
  /** The shape that the fall of mean strength with size implies. */
  slopeShape(): number;
  cautions(): Caution[];
}

export function fitPooledSizes(sample: Sample, sizes: readonly number[], confidence = 0.9): PooledFit {
  const largest = Math.log(extent(sizes)[1]);
  const observations = { ...observe(sample, true), covariate: sizes.map((size) => Math.log(size) - largest) };
  const { origin, unit } = observations;
  const surface = { family: EXTREME_VALUE, observations, free: [0, 1] };
  const top = climb(surface, [2, -2, 1]);
  const measure = (quantity: Quantity, side: Side) =>
    side === "estimate" ? valueOf(quantity, top.at) : ratioBound(surface, top, quantity, levelOf(side, confidence));
  const shapeBound = (side: Side) => measure(STEEPNESS, side) / unit;
  const scaleBound = (side: Side, size = 1) =>
    Math.exp(origin + unit * measure(yAt(0, Math.log(size) - largest), side));

  const unconstrained = lazy(() => {
    const [least, greatest] = extent(sizes.filter((_, i) => !sample.censored?.[i]));
    if (least === greatest) throw new NoEstimateError("Testing the size effect needs failures at 2 or more sizes.");
    const best = attempt(() => climb({ ...surface, free: [0, 1, 2] }, top.at));
    if (!(best instanceof NoEstimateError) && best.at[0] < 1e6) return best;
    throw new NoEstimateError("The exponent has no estimate, since the strengths show no scatter at a given size.");
  });
  const bySize = lazy(() => [...groupSample(sample, sizes)].sort(([a], [b]) => a - b));
  const shapeTest = lazy(() =>
    testCommonSpread(
      EXTREME_VALUE,
      bySize().map(([, group]) => group),
      "sizes",
    ),
  );

  const simulated = lazy(() => attempt(() => testScaling(sample, sizes).pValue()));
  /** Where the sizes cannot be fitted apart, the parts that can be tested share the 5% (Bonferroni). */
  function scaling(): number {
    const whole = simulated();
    if (typeof whole === "number") return whole;
    const [link, common] = [pooled.weakestLink(), attempt(pooled.commonShape)];
    return typeof common === "number" ? Math.min(1, 2 * link, 2 * common) : link;
  }

  const pooled: PooledFit = {
    shape: shapeBound("estimate"),
    scale: scaleBound("estimate"),
    loglik: top.loglik + logJacobian(observations, true),
    ...countSpecimens(sample),
    shapeBound,
    scaleBound,
    groups: lazy(() =>
      bySize().map(([size, group]) => ({
        size,
        sample: group,
        fit: attempt(() => fitDistribution(group, { confidence })),
      })),
    ),
    exponent: () => unconstrained().at[2],
    scaling,
    rejected: () => Number(attempt(scaling)) <= 0.05,
    weakestLink: () => chiSquareSurvival(2 * (unconstrained().loglik - top.loglik), 1),
    commonShape: () => shapeTest().pValue,
    slopeShape: () => slopeShape(bySize()),
    cautions() {
      const test = attempt(shapeTest);
      const isLargeSample = typeof simulated() !== "number" && typeof attempt(scaling) === "number";
      return [
        ...(pooled.rejected() ? [caution("scaling-rejected", "serious", explainRejection(pooled))] : []),
        ...(isLargeSample ? [caution("large-sample", "minor", LARGE_SAMPLE)] : []),
        ...(test instanceof NoEstimateError ? [missing("no-shape-test", test)] : test.cautions),
        ...(isComplete(sample) ? [] : [caution("fitted-means", "minor", FITTED_MEANS)]),
        ...optimismCautions("LR", pooled.failures),
      ];
    },
  };
  return pooled;
}

const FITTED_MEANS = "With run-outs or intervals, the shape from the slope uses the fitted mean of each size.";

function slopeShape(groups: [number, Sample][]): number {
  const means = groups.map(([, group]) =>
    isComplete(group) ? mean(group) : attempt(() => fitDistribution(group).model.moments().mean),
  );
  const indexes = Int32Array.from(means.keys()).filter((i) => typeof means[i] === "number");
  if (indexes.length < 2) throw new NoEstimateError("slope_shape needs a mean strength at 2 or more sizes.");
  const logMeans = means.map((value) => Math.log(Number(value)));
  const slope = regress(logMeans, {
    indexes,
    scores: Float64Array.from(indexes, (i) => Math.log(groups[i][0])),
  }).spread;
  if (slope < 0) return -1 / slope;
  throw new NoEstimateError("The mean strength does not fall with size, so slope_shape has no value.");
}

function mean(sample: Sample): number {
  const { n } = countSpecimens(sample);
  return Array.from(sample.values).reduce((sum, value, i) => sum + (value / n) * (sample.counts?.[i] ?? 1), 0);
}

const LARGE_SAMPLE =
  "With intervals or so few failures, the verdict on scaling rests on large-sample p-values, and rejects too readily.";

/** Names each part that fails by itself or, where neither does, the worse one. */
function explainRejection(pooled: PooledFit): string {
  const [link, common] = [pooled.weakestLink, pooled.commonShape]
    .map(attempt)
    .map((p) => (typeof p === "number" ? p : 1));
  const causes: string[] = [];
  if (link < 1 && (link < 0.05 || link <= common)) {
    causes.push(`strength falls ${pooled.exponent() > 1 ? "faster" : "more slowly"} with size than it predicts`);
  }
  if (common < 0.05 || common < link) {
    const shapes = pooled
      .groups()
      .flatMap(({ fit }) => (fit instanceof NoEstimateError ? [] : [fit.parameter("shape")]));
    const [first, last] = [shapes[0], shapes[shapes.length - 1]];
    causes.push(
      last < first
        ? `the shape falls from ${formatNumber(first, 3)} at the smallest size to ${formatNumber(last, 3)} at the ` +
            "largest, which points to a second flaw population"
        : "the shape differs between sizes, which one flaw population does not explain",
    );
  }
  // Neither part looks at whether the scales of three or more sizes lie on one line.
  const cause =
    Math.min(link, common) < 0.2 ? causes.join(", and ") : "the strengths of the sizes follow no one power law";
  return `Weakest-link scaling is rejected (${formatPValue(pooled.scaling())}): ${cause}. Do not extrapolate.`;
}
