// The straight S-N curve: ln life = intercept + slope·ln stress + scatter, by censored maximum likelihood.
import { lazy } from "../cache";
import { type Caution, caution, missing } from "../caution";
import { DISTRIBUTION_NAMES, type DistributionName, DISTRIBUTIONS, type Parameter } from "../distributions/table";
import { attempt, InputError, NoEstimateError } from "../errors";
import { profileBounds, type ProfileKind } from "../fitting/bounds/profile";
import { testCommonSpread } from "../fitting/common-spread";
import { calibrationCautions, optimismCautions, testLimitCautions } from "../fitting/cautions";
import { logJacobian, observe } from "../fitting/observations";
import { levelOf, type Side } from "../fitting/options";
import { countSpecimens, groupSample, hasIntervals, type Sample } from "../fitting/sample";
import { climb, type Quantity, valueOf, yAt } from "../fitting/surface";
import { formatList, formatNumber } from "../format";
import { extent } from "../numeric/grids";
import { solveIncreasing } from "../numeric/roots";
import { curvatureCautions, testCurvature } from "./curvature";

/** The distributions that can describe the scatter about the curve. */
export const FATIGUE_DISTRIBUTIONS = DISTRIBUTION_NAMES.filter(
  (name) => DISTRIBUTIONS[name].logarithmic && !DISTRIBUTIONS[name].hasThreshold,
);

export const scatterParameter = (distribution: DistributionName): Parameter =>
  DISTRIBUTIONS[distribution].parameters.filter(({ part }) => part === "spread")[0];

export const CURVE_MODELS = ["LINE", "LIMIT"] as const;

export interface FatigueCurve {
  model: (typeof CURVE_MODELS)[number];
  distribution: DistributionName;
  intercept: number;
  slope: number;
  /** Of ln life about the curve: sigma, or 1/shape. */
  spread: number;
  /** The median fatigue limit, which is 0 for a line. */
  limit(side?: Side): number;
  /** The standard deviation of ln limit. */
  limitSigma: number;
  loglik: number;
  n: number;
  failures: number;
  /** The least and the greatest stress at which a specimen failed. */
  stressRange: [number, number];
  /** The kind of bounds in use, with AUTO resolved. */
  bounds: ProfileKind;
  slopeBound(side: Side): number;
  /** The life by which that share of specimens has failed at a stress. */
  life(stress: number, probability: number, side?: Side): number;
  /** The stress at which that share of specimens has failed by a life. */
  strength(life: number, probability: number, side?: Side): number;
  /** The p-value of the straight line, against one that bends. */
  curvature(): number;
  /** The p-value of one scatter for all stress levels. */
  constantScatter(): number;
  cautions(): Caution[];
}

/** AUTO is CALIBRATED, or LR where there are intervals. */
export const CURVE_BOUNDS = ["AUTO", "CALIBRATED", "LR"] as const;

export interface CurveOptions {
  distribution?: DistributionName;
  confidence?: number;
  bounds?: (typeof CURVE_BOUNDS)[number];
}

/** Measured by test/simulations/curves.js. */
const FEW_FAILURES = caution(
  "approximate-bounds",
  "minor",
  "With run-outs and under 10 failures, a 95% lower bound on life is too high 6 to 7% of the time, not 5%.",
);

const SLOPE: Quantity = { weights: [0, 0, -1], overSteepness: true };

export function fitLine(
  sample: Sample,
  stresses: readonly number[],
  { distribution = "WEIBULL", confidence = 0.9, bounds: chosen = "AUTO" }: CurveOptions = {},
): FatigueCurve {
  const { family } = DISTRIBUTIONS[distribution];
  if (!FATIGUE_DISTRIBUTIONS.includes(distribution)) {
    throw new InputError(`distribution is ${distribution}. An S-N curve takes ${formatList(FATIGUE_DISTRIBUTIONS)}.`);
  }
  const stressRange = extent(stresses.filter((_, i) => !sample.censored?.[i]));
  const [least, greatest] = stressRange.map(Math.log);
  if (!(least < greatest)) {
    throw new NoEstimateError("An S-N curve needs failures at 2 or more different stresses. Add a stress level.");
  }
  const toCovariate = (stress: number) => (Math.log(stress) - least) / (greatest - least);
  const observations = { ...observe(sample, true), covariate: stresses.map(toCovariate) };
  const { origin, unit } = observations;
  const surface = { family, observations, free: [0, 1, 2] };
  const top = attempt(() => climb(surface, [2, -2, 0]));
  if (top instanceof NoEstimateError || top.at[0] > 1e6) {
    throw new NoEstimateError(
      "data fixes no curve with scatter, as when one straight line passes through every failure. Add failures at known lives.",
    );
  }

  const bounds = chosen !== "AUTO" ? chosen : hasIntervals(sample) ? "LR" : "CALIBRATED";
  const profile = lazy(() => profileBounds(surface, top, bounds));
  const measure = (quantity: Quantity, side: Side) =>
    side === "estimate" ? valueOf(quantity, top.at) : profile()(quantity, levelOf(side, confidence)).value;
  const slopeBound = (side: Side) => (unit * measure(SLOPE, side)) / (greatest - least);
  const logLife = (stress: number, z: number, side: Side) => origin + unit * measure(yAt(z, toCovariate(stress)), side);
  const scatterTest = lazy(() =>
    testCommonSpread(family, [...groupSample(sample, stresses).values()], "stress levels"),
  );
  const { n, failures } = countSpecimens(sample);
  const spread = unit / top.at[0];
  const bend = lazy(() => testCurvature(surface, top, failures));

  /** A bound is the stress at which the same bound on life is that life. */
  function strength(life: number, probability: number, side: Side = "estimate"): number {
    const [z, slope] = [family.quantile(probability), slopeBound("estimate")];
    if (!(slopeBound(side === "estimate" ? side : "upper") < 0)) {
      throw new NoEstimateError("data does not show that life falls as stress rises. Test a wider range of stresses.");
    }
    const estimate = (Math.log(life) - logLife(1, z, "estimate")) / slope;
    if (side === "estimate") return Math.exp(estimate);
    const shortfall = (x: number) => Math.log(life) - logLife(Math.exp(x), z, side);
    return Math.exp(solveIncreasing(shortfall, estimate, -spread / slope, 1e-9));
  }

  function cautions(): Caution[] {
    const found = [
      ...testLimitCautions(sample),
      ...optimismCautions(bounds, failures),
      ...calibrationCautions(bounds, failures, 3),
    ];
    if (bounds === "CALIBRATED" && failures > 3 && failures < 10 && failures < n) found.push(FEW_FAILURES);
    if (slopeBound("estimate") >= 0) {
      found.unshift(caution("rising-curve", "invalid", "Life does not fall as stress rises. Check the two ranges."));
    }
    const bent = attempt(bend);
    if (!(bent instanceof NoEstimateError)) found.push(...curvatureCautions(bent, failures));
    const test = attempt(scatterTest);
    if (test instanceof NoEstimateError) return [...found, missing("no-scatter-test", test)];
    if (test.pValue < 0.05) {
      const text = `The scatter differs between stress levels (p = ${formatNumber(test.pValue, 2)}), but the curve takes it as constant.`;
      found.push(caution("unequal-scatter", "serious", text));
    }
    return [...found, ...test.cautions];
  }

  return {
    model: "LINE",
    distribution,
    intercept: logLife(1, 0, "estimate"),
    slope: slopeBound("estimate"),
    spread,
    limit: () => 0,
    limitSigma: 0,
    loglik: top.loglik + logJacobian(observations, true),
    n,
    failures,
    stressRange,
    bounds,
    slopeBound,
    life: (stress, probability, side = "estimate") => Math.exp(logLife(stress, family.quantile(probability), side)),
    strength,
    curvature: () => bend().pValue,
    constantScatter: () => scatterTest().pValue,
    cautions,
  };
}
