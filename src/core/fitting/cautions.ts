import { type Caution, caution } from "../caution";
import type { Model } from "../distributions/model";
import { DISTRIBUTIONS } from "../distributions/table";
import { formatCount, formatNumber, formatPercent } from "../format";
import { extent } from "../numeric/grids";
import { weibullShape } from "./maximum-likelihood";
import { type BoundsName, type FitOptions, METHODS } from "./options";
import { countSpecimens, hasIntervals, hasRunOuts, isComplete, type Sample } from "./sample";

/** With fewer failures than these, one-sided 95% bounds miss clearly more than 5% of the time in simulations. */
const ENOUGH_FAILURES: Partial<Record<BoundsName, number>> = { LR: 60, FISHER: 200 };

/** Measured by test/simulations/run.js. */
const THRESHOLD_ADVICE =
  "From 30 specimens, the 95% lower bound of the 10% point is too high about 10% of the time. Bounds at 98.5% (a confidence of 0.97) bring that below 5%.";

/** A threshold takes about three times as many failures to pin down. */
export function optimismCautions(kind: BoundsName, failures: number, hasThreshold = false, advice = ""): Caution[] {
  if (failures >= (ENOUGH_FAILURES[kind] ?? 0) * (hasThreshold ? 3 : 1)) return [];
  const text = `With ${formatCount(failures, "failure")}, ${kind} bounds are optimistic: the truth lies outside them more often than stated.`;
  return [caution("optimistic-bounds", "serious", `${text} ${advice}`.trim())];
}

/** CALIBRATED bounds need as many failures as the fit has `coefficients`, and with fewer are those of LR. */
export function calibrationCautions(kind: BoundsName, failures: number, coefficients: number): Caution[] {
  if (kind !== "CALIBRATED" || failures > coefficients) return [];
  const few = `With ${formatCount(failures, "failure")}`;
  return failures < coefficients
    ? [caution("optimistic-bounds", "serious", `${few} the bounds cannot be calibrated, and may be far too narrow.`)]
    : [caution("approximate-bounds", "minor", `${few} the bounds hold their confidence only roughly.`)];
}

/** Lives that tie at a round number, with none longer, were more likely stopped there than broken. */
export function testLimitCautions(sample: Sample): Caution[] {
  if (!isComplete(sample)) return [];
  const values = Array.from(sample.values);
  const [least, greatest] = extent(values);
  if (greatest < 2 * least || greatest < 1000 || Number(greatest.toPrecision(1)) !== greatest) return [];
  const tied = values.reduce((sum, value, i) => (value === greatest ? sum + (sample.counts?.[i] ?? 1) : sum), 0);
  if (tied < 2) return [];
  const text = `${tied} specimens count as failing at exactly ${formatNumber(greatest)}. If they ran out, mark them so.`;
  return [caution("unmarked-run-outs", "serious", text)];
}

/**
 * Failures that stop long before the test does, as when only a defective share can fail (Meeker 1987). Let a share s of
 * the fitted Weibull exposure come after the last of r failures. Where few fail, the logarithms of limit/life are
 * exponential, and so large a share has the probability (1 + ln(1 − s))^(r − 1).
 */
function limitedFailureCautions(sample: Sample, failures: number): Caution[] {
  const shape = failures > 2 && hasRunOuts(sample) ? weibullShape(sample) : undefined;
  if (!shape) return [];
  const ends = Array.from(sample.values, (value, i) => sample.upper?.[i] || value);
  const [[, last], [, longest]] = [extent(ends.filter((_, i) => !sample.censored?.[i])), extent(ends)];
  const exposure = (until: number) =>
    ends.reduce((sum, end, i) => sum + (sample.counts?.[i] ?? 1) * (Math.min(end, until) / longest) ** shape, 0);
  const chance = Math.max(0, 1 + Math.log(exposure(last) / exposure(longest))) ** (failures - 1);
  if (!(chance < 0.002)) return [];
  const text =
    `Failures stop at ${formatNumber(last)}, though the test ran on to ${formatNumber(longest)}. Perhaps only a fraction ` +
    "of the specimens can fail, which one distribution does not describe.";
  return [caution("limited-failures", "serious", text)];
}

export const knownShapeCaution = (shape: number): Caution =>
  caution("known-shape", "minor", `The shape is held at ${formatNumber(shape)}; the bounds take it as certain.`);

/** What a reader of the fit should be warned of. `bounds` is the kind in use. */
export function fitCautions(sample: Sample, options: FitOptions, model: Model, bounds: BoundsName): Caution[] {
  const { logarithmic, hasThreshold } = DISTRIBUTIONS[options.distribution];
  const { failures } = countSpecimens(sample);
  const cautions = [...testLimitCautions(sample), ...limitedFailureCautions(sample, failures)];
  const add = (...parts: Parameters<typeof caution>) => cautions.push(caution(...parts));
  if (options.shape) cautions.push(knownShapeCaution(options.shape));
  if (failures < (hasThreshold ? 20 : 10)) {
    const rough = hasThreshold ? "threshold" : "estimate";
    add("few-specimens", "minor", `Only ${formatCount(failures, "failure")}: few specimens give a rough ${rough}.`);
  }
  if (model.threshold < 0)
    add("negative-threshold", "minor", "The threshold is negative, which no strength or life can be.");
  if ((!logarithmic || hasThreshold) && model.cdf(0) > 1e-3) {
    const share = formatPercent(model.cdf(0), 2);
    add("below-zero", "serious", `The fit puts ${share} of specimens below zero, so do not trust its lower tail.`);
  }
  if (hasIntervals(sample)) {
    add("intervals-plotted", "minor", "Intervals are fitted as such, but stand at their middles for the plot and r.");
  }
  if (options.method === "UNBIASED" && hasRunOuts(sample) && !options.shape) {
    add("approximate-bias", "minor", "With run-outs, the bias removed is that of a test stopped at a failure.");
  }
  if (METHODS[options.method].regression && bounds !== "PIVOTAL") {
    const text = `${bounds} bounds come from the likelihood, not from the regression line, and need not enclose it.`;
    add("bounds-off-line", "minor", text);
  }
  const advice = hasThreshold ? THRESHOLD_ADVICE : hasIntervals(sample) ? "" : "AUTO bounds give a safer design value.";
  return [
    ...cautions,
    ...optimismCautions(bounds, failures, hasThreshold, bounds === "LR" || !hasThreshold ? advice : ""),
    ...calibrationCautions(bounds, failures, options.shape ? 1 : 2),
  ];
}
