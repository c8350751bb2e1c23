// What a fit of crack-growth tests, and a life predicted from it, should be read with.
import { type Caution, caution } from "../caution";
import { attempt } from "../errors";
import { fitDistribution } from "../fitting/fit";
import { formatCount, formatNumber } from "../format";
import { testFit } from "../goodness/test";
import { extent } from "../numeric/grids";
import { chiSquareSurvival } from "../numeric/special";
import type { GrowthFit } from "./fit";
import type { LifePrediction } from "./prediction";
import { conditionsOf, countOf, failuresOf, type GrowthTest, logTestTime } from "./tests";
import { timeShare, WAVEFORMS } from "./waveforms";

const logRiskOf = (fit: GrowthFit, test: GrowthTest) => fit.level + fit.likelihood.logRisk(test, fit.growth);

export function growthCautions(fit: GrowthFit): Caution[] {
  const { failures } = fit.likelihood;
  const cautions: Caution[] = [];
  if (departsFromPowerLaw(fit)) {
    const text =
      "The rates or stresses do not lie on one power law. Fast tests may be near the inert strength, or slow ones near a " +
      "threshold: look at the plot, and add inert strengths.";
    cautions.push(caution("power-law-rejected", "serious", text));
  } else if (scatterRejected(fit)) {
    const text = "The Kolmogorov–Smirnov test rejects a Weibull distribution for the tests, on which all this rests.";
    cautions.push(caution("fit-rejected", "serious", text));
  }
  if (failures < 20) {
    const text = `Only ${failures} of the coupons broke. With so few, even the bounds are too narrow: test 40 or more.`;
    cautions.push(caution("few-specimens", "serious", text));
  }
  if (!fit.hasInert && fit.tests.some(({ kind }) => kind === "rate") && !fit.exponentKnown) {
    const text =
      "There are no inert strengths. If the fastest tests came near the inert strength, the exponent is too high, which is unsafe.";
    cautions.push(caution("no-inert", "minor", text));
  }
  return cautions;
}

/** The likelihood-ratio test, at 1%, of a level of its own for each rate or stress. The shapes stay as fitted, which makes it lenient. */
function departsFromPowerLaw(fit: GrowthFit): boolean {
  const conditions = conditionsOf(fit.tests);
  const degrees = conditions.length - 1 - Number(!fit.exponentKnown) - Number(fit.hasInert);
  if (degrees < 1 || 3 * conditions.length > fit.likelihood.failures) return false;
  const statistic = conditions.reduce((sum, tests) => {
    const observed = countOf(failuresOf(tests));
    const expected = tests.reduce((total, test) => total + test.count * Math.exp(logRiskOf(fit, test)), 0);
    return observed ? sum + 2 * observed * Math.log(observed / expected) : sum;
  }, 0);
  return chiSquareSurvival(statistic, degrees) < 0.01;
}

/** Under the model every coupon's risk at failure is exponential, so any root of it is Weibull. */
function scatterRejected(fit: GrowthFit): boolean {
  const { tests } = fit;
  const sample = {
    values: tests.map((test) => Math.exp(Math.max(-600, logRiskOf(fit, test) / 10))),
    censored: tests.some(({ runOut }) => runOut) ? tests.map(({ runOut }) => Number(runOut)) : undefined,
    counts: tests.some(({ count }) => count !== 1) ? tests.map(({ count }) => count) : undefined,
  };
  return attempt(() => testFit(fitDistribution(sample, {}), "KS").accepted()) === false;
}

/** The longest test, as a time at its peak stress. A ramp counts for 1/(N + 1) of its duration. */
export const longestTest = ({ tests, growth }: GrowthFit): number =>
  Math.exp(extent(tests.map((test) => logTestTime(test, growth.exponent)))[1]);

/** Measured by test/simulations/life.js. */
function optimismCautions(failures: number): Caution[] {
  if (failures >= 200) return [];
  const rate = failures < 20 ? "over 12%" : failures < 30 ? "about 12%" : failures < 80 ? "about 9%" : "about 7%";
  const text =
    `With ${formatCount(failures, "failure")} the bounds are optimistic: a 95% bound is on the unsafe side ${rate} of ` +
    "the time. From 20 failures up, bounds at 98% (a confidence of 0.96) bring that to 5%.";
  return [caution("optimistic-bounds", failures < 30 ? "serious" : "minor", text)];
}

/** About carrying the tests to this time and load. */
export function serviceCautions({ fit, cycle, stress }: LifePrediction, time: number, load: number): Caution[] {
  const { tests, likelihood, growth } = fit;
  const cautions: Caution[] = [];
  const logExposure =
    2 * (Math.log(load * stress) - likelihood.logUnit) + Math.log(time * timeShare(cycle, growth.exponent));
  const [least] = extent(tests.map((test) => likelihood.logExposure(test, growth.exponent)));
  if (load * stress > 0 && logExposure < least) {
    const text =
      "The load is briefer than any test. Without inert strengths the risk then falls toward 0, not to that of fast " +
      "fracture, so it is too low. Add inert strengths.";
    cautions.push(caution("briefer-than-tests", "serious", text));
  }
  if (WAVEFORMS[cycle.waveform].cyclic) {
    const text =
      "Cycles count only for their time under stress. Ceramics with true cyclic fatigue, such as zirconia, fail sooner.";
    cautions.push(caution("cyclic-fatigue", "serious", text));
  }
  const reach = time / longestTest(fit);
  if (reach > 1 && Number.isFinite(reach)) {
    const text = `This extrapolates: the time is ${formatNumber(reach, 2)} times the longest test, counted as its time at peak stress.`;
    cautions.push(caution("beyond-tests", "minor", text));
  }
  return [...cautions, ...optimismCautions(likelihood.failures)];
}
