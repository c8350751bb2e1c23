import { fatigueResult, readCurve, readFatigueTest } from "../families/fatigue";

/**
 * Fits an S-N curve, ln life = intercept + slope × ln stress, with its scatter. Run-outs count as such.
 * @customfunction FATIGUE.FIT
 * @param data Lives, such as cycles to failure.
 * @param stresses Beside data: the stress at which each specimen was tested.
 * @param output A name such as slope, intercept or shape, or a range of names. Leave out for the whole table.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param distribution The scatter of life at one stress: WEIBULL (default) or LOGNORMAL.
 * @param confidence Two-sided confidence of the bounds. Default 0.9, so that each end is a one-sided 95% bound.
 * @param model LINE (default), straight in the logarithms; or LIMIT, a curve with a random fatigue limit.
 * @param bounds AUTO (default), CALIBRATED or LR. AUTO is CALIBRATED, or LR for intervals and for LIMIT.
 * @remarks The table has the rows `distribution`, `intercept`, `slope`, `shape` (`sigma` for `LOGNORMAL`),
 * `slope_lower`, `slope_upper`, `n`, `failures`, `loglik`, `p_constant_scatter` and `note`. With `LIMIT`, `limit` (the
 * median fatigue limit) and `limit_sigma` (the standard deviation of its logarithm) come before `note`. By name only:
 * `p_curvature`, `limit_lower`, `limit_upper`, `skipped` and `bounds`.
 *
 * The fit is by maximum likelihood, with calibrated likelihood-ratio bounds. The line gives the Weibull scale, or the
 * lognormal median. `p_constant_scatter` below 0.05 says that the scatter changes with stress, which the line does not
 * model. `p_curvature` below 0.05 says that the curve bends, so that the line misleads.
 *
 * `LIMIT` fits ln life = intercept + slope × ln(stress − limit), where each specimen has its own limit and never fails
 * below it. It needs failures at 3 or more stresses, and its bounds are plain likelihood-ratio bounds.
 * @example =FATIGUE.FIT({1000;4000;100000;400000}, {200;200;100;100}, "slope") → -6.64386
 */
export function FATIGUE_FIT(
  data: unknown[][],
  stresses: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  distribution?: unknown[][],
  confidence?: unknown[][],
  model?: unknown[][],
  bounds?: unknown[][],
): unknown[][] {
  const test = readFatigueTest(data, stresses, { censored, distribution, confidence, model, bounds });
  return fatigueResult(test, output);
}

/**
 * The life at a stress and a probability of failure, from an S-N curve fitted to the data, with confidence bounds.
 * @customfunction FATIGUE.LIFE
 * @param data Lives, such as cycles to failure.
 * @param stresses Beside data: the stress at which each specimen was tested.
 * @param stress The stress at which the life is wanted. Takes a range.
 * @param probability The probability of failure, such as 0.1 for the 10% point. Takes a range.
 * @param output estimate (default), lower, upper, bounds or note; or a range of these.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param distribution The scatter of life at one stress: WEIBULL (default) or LOGNORMAL.
 * @param confidence Two-sided confidence of the bounds. Default 0.9, so that each end is a one-sided 95% bound.
 * @param model LINE (default), straight in the logarithms; or LIMIT, a curve with a random fatigue limit.
 * @param bounds AUTO (default), CALIBRATED or LR. AUTO is CALIBRATED, or LR for intervals and for LIMIT.
 * @remarks The curve is that of `FATIGUE.FIT`. `note` says when `stress` lies outside the
 * stresses at which specimens failed. `LR` gives plain likelihood-ratio bounds, as most other software does; with few
 * failures they are too narrow.
 *
 * With `LIMIT`, the life is `#N/A` where too few specimens have a limit below `stress` for that share ever to fail. Its
 * lower bound may still exist, and is the figure to design to.
 * @example =FATIGUE.LIFE({1000;4000;100000;400000}, {200;200;100;100}, 100, 0.5, , , "LOGNORMAL") → 200000
 */
export function FATIGUE_LIFE(
  data: unknown[][],
  stresses: unknown[][],
  stress: unknown[][],
  probability: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  distribution?: unknown[][],
  confidence?: unknown[][],
  model?: unknown[][],
  bounds?: unknown[][],
): unknown[][] {
  const test = readFatigueTest(data, stresses, { censored, distribution, confidence, model, bounds });
  return readCurve(test, "stress", stress, probability, output);
}

/**
 * The fatigue strength: the stress at which a share of specimens fails within a life, with confidence bounds.
 * @customfunction FATIGUE.STRENGTH
 * @param data Lives, such as cycles to failure.
 * @param stresses Beside data: the stress at which each specimen was tested.
 * @param life The life at which the stress is wanted. Takes a range.
 * @param probability The probability of failure, such as 0.1 for the 10% point. Takes a range.
 * @param output estimate (default), lower, upper, bounds or note; or a range of these.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param distribution The scatter of life at one stress: WEIBULL (default) or LOGNORMAL.
 * @param confidence Two-sided confidence of the bounds. Default 0.9, so that each end is a one-sided 95% bound.
 * @param model LINE (default), straight in the logarithms; or LIMIT, a curve with a random fatigue limit.
 * @param bounds AUTO (default), CALIBRATED or LR. AUTO is CALIBRATED, or LR for intervals and for LIMIT.
 * @remarks The inverse of `FATIGUE.LIFE`. `lower` is the allowable stress: the one at which the lower bound on life is
 * `life`. `note` says when the estimate lies outside the stresses at which specimens failed.
 * @example =FATIGUE.STRENGTH({1000;4000;100000;400000}, {200;200;100;100}, 200000, 0.5, , , "LOGNORMAL") → 100
 */
export function FATIGUE_STRENGTH(
  data: unknown[][],
  stresses: unknown[][],
  life: unknown[][],
  probability: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  distribution?: unknown[][],
  confidence?: unknown[][],
  model?: unknown[][],
  bounds?: unknown[][],
): unknown[][] {
  const test = readFatigueTest(data, stresses, { censored, distribution, confidence, model, bounds });
  return readCurve(test, "life", life, probability, output);
}
