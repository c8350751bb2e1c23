import { acceptResult } from "../families/basis/accept";
import { checksResult } from "../families/basis/checks";
import { normalizedResult } from "../families/basis/normalized";
import { readCv, readQualification } from "../families/basis/qualification";
import { basisResult, readBasisOptions } from "../families/basis/value";

/**
 * B-basis and A-basis design allowables of a composite, by the method that the checks of its batches and conditions allow.
 * @customfunction BASIS.VALUE
 * @param data Strengths, with no run-outs.
 * @param batches Beside data: the batch of each specimen, as text or a number other than 0.
 * @param conditions Beside data: the test condition of each specimen, such as RTD or ETW.
 * @param condition One of the conditions, to answer for it alone. It still pools with the others.
 * @param output A name such as b_basis, a_basis, method or reason, or a range of names. Leave out for the whole table.
 * @param method AUTO (default), SINGLE (never pools), NORMAL, LOGNORMAL, WEIBULL, NONPARAMETRIC, ANOVA, POOLED-SD or
 * POOLED-CV.
 * @param cv MEASURED (default), or MODIFIED to raise a scatter below 8%.
 * @param overrides Failed checks to take as passed, one in each row, with its condition beside it or blank for all.
 * @remarks With 95% confidence, 90% of specimens exceed the B-basis value and 99% exceed the A-basis value. The table has
 * the rows `b_basis`, `a_basis`, `method`, `n`, `batches`, `mean`, `sd`, `cv` (both as measured), `outliers`, `reason`
 * (the checks that chose the method, with their figures) and `note`. With `conditions` it spills a header and a row for
 * each condition, and `output` gives a column for each name.
 *
 * Outliers are counted and never removed. A method asked for by name is used even if its checks fail, and `note` says
 * so. Only `NORMAL` and the two pooled methods take `MODIFIED`. A value that is not above zero does not apply.
 *
 * `overrides` names `BATCHES`, `NORMAL`, `WEIBULL` or `LOGNORMAL` for a condition; `POOL-NORMAL`, `EQUAL-SD` or
 * `EQUAL-CV` for the pool; or `ALONE`, which keeps a condition out of the pool. `reason` and `note` record each one.
 * The methods follow those of CMH-17, but no conformance to that handbook is claimed.
 * @example =BASIS.VALUE({96;98;99;101;102;104}, {1;2;3;1;2;3}, , , "b_basis") → 91.2870
 * @example =BASIS.VALUE({96;98;99;101;102;104}, {1;2;3;1;2;3}, , , "method") → "NORMAL"
 */
export function BASIS_VALUE(
  data: unknown[][],
  batches?: unknown[][],
  conditions?: unknown[][],
  condition?: unknown[][],
  output?: unknown[][],
  method?: unknown[][],
  cv?: unknown[][],
  overrides?: unknown[][],
): unknown[][] {
  const qualification = readQualification(data, batches, conditions);
  return basisResult(qualification, condition, output, readBasisOptions(qualification, { method, cv, overrides }));
}

/**
 * The checks behind a basis value: outliers, agreement of batches, fit of each distribution, and pooling of conditions.
 * @customfunction BASIS.CHECKS
 * @param data Strengths, with no run-outs.
 * @param batches Beside data: the batch of each specimen, as text or a number other than 0.
 * @param conditions Beside data: the test condition of each specimen, such as RTD or ETW.
 * @param condition One of the conditions, to answer for it alone.
 * @param output A name such as adk, osl_normal or flags, or a range of names. Leave out for the whole table.
 * @param cv MEASURED (default), or MODIFIED to check data widened to the modified CV.
 * @remarks It is laid out as `BASIS.VALUE` is. Outliers, by the maximum normed residual: `n`, `mnr`, `mnr_critical`,
 * `outliers` (in the condition as a whole) and `batch_outliers`. Batches, by the k-sample Anderson-Darling test and
 * Levene's test: `adk`, `adk_critical`, `batches_agree` and `p_batch_variance`. Fit: `osl_normal`, `osl_lognormal` and
 * `osl_weibull`. All conditions together: `osl_pooled`, `p_equal_sd` and `p_equal_cv`. Then `note`. Each OSL and p-value
 * passes above 0.05.
 *
 * By name only: `f_batch_variance`, `f_equal_sd` and `f_equal_cv`. Asked for alone, `flags` spills cell for cell beside
 * `data`, and marks each outlier `batch`, `condition` or `both`.
 * @example =BASIS.CHECKS({96;98;99;101;102;104}, {1;2;3;1;2;3}, , , "batches_agree") → "yes"
 * @example =BASIS.CHECKS({99;100;101;100;60}, , , , "flags") → {"";"";"";"";"condition"}
 */
export function BASIS_CHECKS(
  data: unknown[][],
  batches?: unknown[][],
  conditions?: unknown[][],
  condition?: unknown[][],
  output?: unknown[][],
  cv?: unknown[][],
): unknown[][] {
  return checksResult(readQualification(data, batches, conditions), data, condition, output, readCv(cv));
}

/**
 * Normalizes a fiber-dominated strength or modulus to the nominal cured ply thickness.
 * @customfunction BASIS.NORMALIZE
 * @param value The measured strength or modulus. A blank or n/a gives a blank.
 * @param thickness The specimen's thickness.
 * @param nominal The nominal cured thickness of one ply, in the same unit.
 * @param plies The number of plies in thickness. Default 1.
 * @remarks The result is value × thickness / (plies × nominal). Every argument takes a range. A ply that is over three
 * times the nominal one, or under a third of it, is an error, since the plies or a unit must be wrong.
 * @example =BASIS.NORMALIZE(2000, 2.46, 0.2, 12) → 2050
 */
export function BASIS_NORMALIZE(
  value: unknown[][],
  thickness: unknown[][],
  nominal: unknown[][],
  plies?: unknown[][],
): unknown[][] {
  return normalizedResult(value, thickness, nominal, plies);
}

/**
 * Accepts or rejects a new lot of material against its qualification data, or gives the acceptance limits beforehand.
 * @customfunction BASIS.ACCEPT
 * @param data The qualification's values for one condition, or two columns with rows named mean, sd and n.
 * @param sample The new lot's values.
 * @param output A name such as verdict, mean_lower or minimum_lower, or a range of names. Leave out for the whole table.
 * @param test STRENGTH (default): the mean and the minimum must not be low. MODULUS: the mean must not move either way.
 * @param alpha The chance of failing a good lot, from 0.00001 to 0.5. Default 0.05.
 * @param cv MEASURED (default), or MODIFIED to raise a qualification's scatter below 8%.
 * @param count In place of sample: the number of specimens to be tested, from 2 to 1,000.
 * @remarks The table has the rows `verdict` (`pass` or `fail`), `mean_lower`, `mean_upper`, `minimum_lower`,
 * `sample_mean`, `sample_minimum`, `count` and `note`. By name only: `k_mean` and `k_minimum` for `STRENGTH`; `t` and
 * `p_value` for `MODULUS`.
 *
 * `STRENGTH` is Vangel's joint test of the mean and the minimum, as used for equivalency. It takes the qualification's
 * mean and scatter as exact, so good lots fail more often than `alpha`. `MODULUS` is the two-sample t test.
 * @example =BASIS.ACCEPT({"mean",100;"sd",5;"n",18}, {97;99;102;94;101}, "verdict") → "pass"
 * @example =BASIS.ACCEPT({"mean",100;"sd",5;"n",18}, , "minimum_lower", , , , 5) → 87.3571
 */
export function BASIS_ACCEPT(
  data: unknown[][],
  sample?: unknown[][],
  output?: unknown[][],
  test?: unknown[][],
  alpha?: unknown[][],
  cv?: unknown[][],
  count?: unknown[][],
): unknown[][] {
  return acceptResult({ data, sample, output, test, alpha, cv, count });
}
