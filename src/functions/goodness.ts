import { readData } from "../input/specimens/data";
import { readDistribution, readFitOptions } from "../families/fit";
import { comparisonResult, testResult } from "../families/goodness";

/**
 * The Kolmogorov-Smirnov test of a distribution, with a p-value that allows for the parameters having been fitted.
 * @customfunction GOF.KS
 * @param data Strengths or lives: a column, a row, a block, or a headed table with censored, count or upper columns.
 * @param distribution WEIBULL (default), WEIBULL3, NORMAL or LOGNORMAL.
 * @param output statistic, p_value, critical, verdict, p_textbook or modified; or a range of names. Leave out for the
 * table.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param method MLE (default), UNBIASED, RRX or RRY.
 * @param ranks Plotting positions: MEDIAN (default), BENARD, MEAN or HAZEN.
 * @param parameters Known parameters to test instead of fitting, such as shape and scale, in the order of DIST.FIT.
 * @remarks The table has the rows `distribution`, `n`, `statistic`, `p_value`, `critical` (at 5%), `verdict` (`accept`
 * or `reject`) and `note`. By name only: `p_textbook`, which takes the fitted parameters as known and is far too
 * lenient; `modified`, Kang's figure in percent, where lower is better; `failures` and `skipped`.
 *
 * The p-value comes from 10,000 seeded samples, each censored and fitted as the data were; its standard error is at
 * most 0.005. With `parameters` and no run-outs it is exact.
 * @example =GOF.KS({1681;1171;2123;2094;812;1218;2687}, "WEIBULL", "verdict") → "accept"
 * @example =GOF.KS({1681;1171;2123;2094;812;1218;2687}, , "modified", , "RRX") → 0.000061689
 */
export function GOF_KS(
  data: unknown[][],
  distribution?: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  method?: unknown[][],
  ranks?: unknown[][],
  parameters?: unknown[][],
): unknown[][] {
  const options = readFitOptions(readDistribution(distribution, "WEIBULL"), { method, ranks });
  return testResult("KS", readData(data, censored), options, parameters, output);
}

/**
 * The Anderson-Darling test of a distribution, which weighs the tails more than Kolmogorov-Smirnov does.
 * @customfunction GOF.AD
 * @param data Strengths or lives: a column, a row, a block, or a headed table with censored, count or upper columns.
 * @param distribution WEIBULL (default), WEIBULL3, NORMAL or LOGNORMAL.
 * @param output statistic, p_value, critical or verdict; or a range of names. Leave out for the table.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param method MLE (default), UNBIASED, RRX or RRY.
 * @param ranks Plotting positions: MEDIAN (default), BENARD, MEAN or HAZEN.
 * @param parameters Known parameters to test instead of fitting, such as shape and scale, in the order of DIST.FIT.
 * @remarks The table has the rows `distribution`, `n`, `statistic`, `p_value`, `critical` (at 5%), `verdict` (`accept`
 * or `reject`) and `note`. The statistic is A², with no small-sample adjustment; the p-value is simulated as for
 * `GOF.KS`. With run-outs, A² is taken from the Kaplan-Meier estimate up to the last observation.
 * @example =GOF.AD({1;1;1;1;1;1;1;1;1;1;1;1;1;10}, "WEIBULL", "statistic", , , , {2;1}) → 12.6083
 */
export function GOF_AD(
  data: unknown[][],
  distribution?: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  method?: unknown[][],
  ranks?: unknown[][],
  parameters?: unknown[][],
): unknown[][] {
  const options = readFitOptions(readDistribution(distribution, "WEIBULL"), { method, ranks });
  return testResult("AD", readData(data, censored), options, parameters, output);
}

/**
 * Compares the Weibull, three-parameter Weibull, normal and lognormal distributions on the same data.
 * @customfunction DIST.COMPARE
 * @param data Strengths or lives: a column, a row, a block, or a headed table with censored, count or upper columns.
 * @param output best, first_accepted, best_fatigue, best_reason or best_fatigue_reason. Leave out for the table.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param method MLE (default), UNBIASED, RRX or RRY.
 * @param ranks Plotting positions: MEDIAN (default), BENARD, MEAN or HAZEN.
 * @remarks Spills a header and a row for each distribution: `distribution`; `parameters` (their names) and
 * `parameter_1` to `parameter_3`; overall fit as `loglik`, `aicc`, `r`, `r_critical`, `modified` and the K-S `p_value`;
 * tail fit as `tail_1` and `tail_2`; fatigue physics as `rising_hazard`, `skewness` and `physics`; then `rank`,
 * `aicc_rank` and `note`. One that cannot be fitted keeps its row and says why.
 *
 * `best` has the lowest AICc of the maximum-likelihood fits. `first_accepted` is the first of Weibull, normal and
 * lognormal that K-S accepts at 5%. `best_fatigue` has `rank` 1: fits that agree with fatigue physics and have no
 * negative threshold come first, then the sum of the places for overall fit and tail fit decides. `best_reason` and
 * `best_fatigue_reason` explain the choice in a sentence.
 * @example =DIST.COMPARE({1681;1171;2123;2094;812;1218;2687}, "first_accepted") → "WEIBULL"
 */
export function DIST_COMPARE(
  data: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  method?: unknown[][],
  ranks?: unknown[][],
): unknown[][] {
  return comparisonResult(readData(data, censored), readFitOptions("WEIBULL", { method, ranks }), output);
}
