// The observed significance level (OSL) of the Anderson-Darling statistic, by the fitted curves that are customary for
// composites. They differ a little from the simulated p-values of ../goodness.
import { EXTREME_VALUE, type Family, GAUSSIAN } from "../distributions/families";
import { NoEstimateError } from "../errors";
import type { Fit } from "../fitting/fit";
import { ascending, summarize, type Values } from "./summary";

export function normalOsl(values: Values): number {
  const { n, mean, sd } = testable(values);
  const adjusted = (1 + 4 / n - 25 / (n * n)) * andersonDarling(GAUSSIAN, values, (x) => (x - mean) / sd);
  return 1 / (1 + Math.exp(-0.48 + 0.78 * Math.log(adjusted) + 4.58 * adjusted));
}

export const lognormalOsl = (values: Values): number => normalOsl(values.map(Math.log));

/** `fit` is the maximum-likelihood Weibull fit of the values. */
export function weibullOsl(values: Values, fit: () => Fit): number {
  const { n } = testable(values);
  const { standardize } = fit().model;
  const adjusted = (1 + 0.2 / Math.sqrt(n)) * andersonDarling(EXTREME_VALUE, values, standardize);
  return 1 / (1 + Math.exp(-0.1 + 1.24 * Math.log(adjusted) + 4.48 * adjusted));
}

function testable(values: Values) {
  const summary = summarize(values);
  if (summary.n >= 4 && summary.sd) return summary;
  throw new NoEstimateError("The tests of fit need 4 or more values that are not all equal.");
}

function andersonDarling(family: Family, values: Values, standardize: (value: number) => number): number {
  const z = ascending(values).map(standardize);
  const n = z.length;
  let total = 0;
  for (let i = 0; i < n; i++) total += (2 * i + 1) * (family.logCdf(z[i]) + family.logSurvival(z[n - 1 - i]));
  return -n - total / n;
}
