import { caution } from "../../caution";
import { EXTREME_VALUE, GAUSSIAN } from "../../distributions/families";
import { DISTRIBUTIONS } from "../../distributions/table";
import { NoEstimateError } from "../../errors";
import { solveIncreasing } from "../../numeric/roots";
import { normalCdf } from "../../numeric/special";
import { conditionalWeibull, logGammaPivot } from "../conditional";
import { maximizeLikelihood } from "../maximum-likelihood";
import { createMixture, findSupport } from "../mixture";
import { observe } from "../observations";
import type { FitOptions } from "../options";
import { countSpecimens, hasIntervals, hasRunOuts, type Sample, stopsAtFailures } from "../sample";
import { alongAxis, type AxisBounds, type Bounder } from "./bounder";

const APPROXIMATE = caution(
  "approximate-bounds",
  "minor",
  "EXACT bounds are exact only where tests stop at a failure; with these run-outs they are an approximation.",
);

export function exactBounds(sample: Sample, { distribution, shape }: FitOptions): Bounder {
  const { family, logarithmic, hasThreshold } = DISTRIBUTIONS[distribution];
  const refusal = (subject: string) => new NoEstimateError(`There are no EXACT bounds for ${subject}. Use bounds LR.`);
  if (hasThreshold) throw refusal("a distribution with a threshold");
  if (hasIntervals(sample)) throw refusal("intervals");
  if (family === GAUSSIAN) {
    if (hasRunOuts(sample)) throw refusal(`${distribution} with run-outs`);
    return alongAxis(logarithmic, gaussianBounds(sample, logarithmic));
  }
  if (!shape && countSpecimens(sample).failures < 2) throw refusal("a single failure");
  return {
    ...alongAxis(logarithmic, shape ? knownShapeBounds(sample, shape) : weibullBounds(sample)),
    cautions: () => (stopsAtFailures(sample) ? [] : [APPROXIMATE]),
  };
}

function weibullBounds(sample: Sample): AxisBounds {
  const conditional = conditionalWeibull(sample);
  const { logLoad, logRisk } = conditional.risk();
  return { spread: (level) => 1 / conditional.shapeBound(1 - level), xAt: logLoad, zAt: logRisk };
}

/** Σ (x/scale)^m is Gamma(r, 1): the chi-square bounds of an exponential mean. */
function knownShapeBounds(sample: Sample, shape: number): AxisBounds {
  const observations = observe(sample, true, 1 / shape);
  const location = observations.origin + maximizeLikelihood(EXTREME_VALUE, observations, true).location / shape;
  const { cdf, center, width } = logGammaPivot(countSpecimens(sample).failures);
  const shift = (level: number) => solveIncreasing((t) => cdf(t) - level, center, width) - center;
  return {
    spread: () => 1 / shape,
    xAt: (z, level) => location + (z - shift(1 - level)) / shape,
    zAt: (x, level) => shape * (x - location) + shift(level),
  };
}

/** Chi-square for the spread, and given the spread a normal mean: their mixture is the t and the noncentral t. */
function gaussianBounds(sample: Sample, logarithmic: boolean): AxisBounds {
  const observations = observe(sample, logarithmic);
  const line = maximizeLikelihood(GAUSSIAN, observations);
  const [mean, sd] = [observations.origin + observations.unit * line.location, observations.unit * line.spread];
  const { n } = countSpecimens(sample);
  const width = 1 / Math.sqrt(n);
  const logDensity = (b: number) => (n - 2) * Math.log(b) - (n * (b * b - 1)) / 2;
  const pivot = { cdf: (t: number) => normalCdf(t / width), least: -8 * width, greatest: 8 * width, center: 0, width };
  const mixture = createMixture(logDensity, 1, findSupport(logDensity, 1, n), pivot);
  return {
    spread: (level) => sd / mixture.steepness(1 - level),
    xAt: (z, level) => mean + sd * mixture.yBound(z, () => 0, level),
    zAt: (x, level) => mixture.zBound((x - mean) / sd, () => 0, level),
  };
}
