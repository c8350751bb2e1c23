import { toCell } from "../input/cell";
import { readData } from "../input/specimens/data";
import { readSample } from "../input/specimens/plain";
import { curveResult, fitResult, readDistribution, readFitOptions } from "../families/fit";
import { modesResult } from "../families/modes";
import { ANY, PROBABILITY } from "../input/numbers";
import { paperPoints } from "../core/fitting/points";

/**
 * Fits a two-parameter Weibull distribution to strengths or lives, with confidence bounds.
 * @customfunction WEIBULL.FIT
 * @param data Strengths or lives: a column, a row, a block, or a headed table with censored, count or upper columns.
 * @param output A name such as shape, scale, shape_lower or mean, or a range of names. Leave out for the whole table.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param method MLE (default), UNBIASED, RRX or RRY.
 * @param ranks Plotting positions: MEDIAN (default), BENARD, MEAN or HAZEN.
 * @param confidence Two-sided confidence of the bounds. Default 0.9, so that each end is a one-sided 95% bound.
 * @param bounds AUTO (default), EXACT, CALIBRATED, LR, FISHER or PIVOTAL.
 * @param shape Holds the shape at a known value, so that one failure is enough.
 * @remarks The table has the rows `distribution`, `method`, `shape`, `scale`, `shape_lower`, `shape_upper`,
 * `scale_lower`, `scale_upper`, `confidence`, `bounds`, `n`, `failures`, `skipped`, `loglik`, `r` and `note`. By name
 * only: `mean`, `sd`, `cv`, `median`, `skewness`, `aicc`, `r_critical`, `tail_1`, `tail_2`, `shape_se` and `scale_se`.
 *
 * `AUTO` bounds are `EXACT` for a complete sample, `CALIBRATED` with run-outs, `LR` (likelihood ratio) with
 * intervals, and `PIVOTAL` (simulated) for rank regression. Read `note`: it says when the sample is too small to
 * trust them.
 * @example =WEIBULL.FIT({1681;1171;2123;2094;812;1218;2687}, "shape", , "RRX") → 2.62183
 * @example =WEIBULL.FIT({265708;1000000;79590;379488;1000000;801051;359356}, "scale", {0;1;0;0;1;0;0}) → 767110
 */
export function WEIBULL_FIT(
  data: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  method?: unknown[][],
  ranks?: unknown[][],
  confidence?: unknown[][],
  bounds?: unknown[][],
  shape?: unknown[][],
): unknown[][] {
  const options = readFitOptions("WEIBULL", { method, ranks, confidence, bounds, shape });
  return fitResult(readSample(data, censored), options, output);
}

/**
 * Fits a Weibull, three-parameter Weibull, normal or lognormal distribution, with confidence bounds.
 * @customfunction DIST.FIT
 * @param data Strengths or lives: a column, a row, a block, or a headed table with censored, count or upper columns.
 * @param distribution WEIBULL, WEIBULL3, NORMAL or LOGNORMAL.
 * @param output A parameter, or a name such as shape_lower, mean or aicc, or a range of names. Leave out for the whole
 * table.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param method MLE (default), UNBIASED, RRX or RRY.
 * @param ranks Plotting positions: MEDIAN (default), BENARD, MEAN or HAZEN.
 * @param confidence Two-sided confidence of the bounds. Default 0.9, so that each end is a one-sided 95% bound.
 * @param bounds AUTO (default), EXACT, CALIBRATED, LR, FISHER or PIVOTAL.
 * @remarks The parameters are `shape` and `scale` for `WEIBULL`, with `threshold` for `WEIBULL3`; `mean` and `sd` for
 * `NORMAL`; and `mu` and `sigma`, of the natural logarithm, for `LOGNORMAL`. The table and the other outputs are those
 * of `WEIBULL.FIT`, with `_lower`, `_upper` and `_se` for each parameter.
 *
 * Many samples have no best threshold. `WEIBULL3` then gives `#N/A` and says which way the threshold runs. Its `AUTO`
 * bounds are `LR`.
 * @example =DIST.FIT({1681;1171;2123;2094;812;1218;2687}, "LOGNORMAL", "sigma", , "RRX") → 0.458678
 */
export function DIST_FIT(
  data: unknown[][],
  distribution: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  method?: unknown[][],
  ranks?: unknown[][],
  confidence?: unknown[][],
  bounds?: unknown[][],
): unknown[][] {
  const options = readFitOptions(readDistribution(distribution), { method, ranks, confidence, bounds });
  return fitResult(readSample(data, censored), options, output);
}

/**
 * The strength or life by which a given share of specimens fails, with confidence bounds.
 * @customfunction DIST.PERCENTILE
 * @param data Strengths or lives: a column, a row, a block, or a headed table with censored, count or upper columns.
 * @param distribution WEIBULL, WEIBULL3, NORMAL or LOGNORMAL.
 * @param probability The probability of failure, such as 0.1 for the 10% point. Takes a range.
 * @param output estimate (default), lower, upper, bounds or note; or a range of these.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param method MLE (default), UNBIASED, RRX or RRY.
 * @param ranks Plotting positions: MEDIAN (default), BENARD, MEAN or HAZEN.
 * @param confidence Two-sided confidence of the bounds. Default 0.9, so that each end is a one-sided 95% bound.
 * @param bounds AUTO (default), EXACT, CALIBRATED, LR, FISHER or PIVOTAL.
 * @param shape Holds a WEIBULL shape at a known value. With no failure, the bound on the safe side still exists.
 * @remarks At the default confidence, `lower` at probability 0.1 is the B-basis value and at 0.01 the A-basis value,
 * for a single batch. `bounds` names the kind of bounds used, and `note` carries the warnings of the fit.
 *
 * With run-outs the default bounds are `CALIBRATED`: likelihood-ratio bounds with their small-sample error removed. `LR`
 * gives the plain ones, as version 0.1 did by default. From ten specimens, their B-basis value is too high 7 to 12% of
 * the time, not 5%.
 * @example =DIST.PERCENTILE({1681;1171;2123;2094;812;1218;2687}, "NORMAL", 0.5) → 1683.71
 */
export function DIST_PERCENTILE(
  data: unknown[][],
  distribution: unknown[][],
  probability: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  method?: unknown[][],
  ranks?: unknown[][],
  confidence?: unknown[][],
  bounds?: unknown[][],
  shape?: unknown[][],
): unknown[][] {
  const options = readFitOptions(readDistribution(distribution), { method, ranks, confidence, bounds, shape });
  return curveResult(
    readSample(data, censored),
    options,
    { probability: [probability, PROBABILITY] },
    output,
    (fit, x, side) => fit.percentile(x.probability, side),
  );
}

/**
 * The probability of failure at or below a stress or a life, with confidence bounds.
 * @customfunction DIST.PROBABILITY
 * @param data Strengths or lives: a column, a row, a block, or a headed table with censored, count or upper columns.
 * @param distribution WEIBULL, WEIBULL3, NORMAL or LOGNORMAL.
 * @param value The stress or life. Takes a range.
 * @param output estimate (default), lower, upper, bounds or note; or a range of these.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param method MLE (default), UNBIASED, RRX or RRY.
 * @param ranks Plotting positions: MEDIAN (default), BENARD, MEAN or HAZEN.
 * @param confidence Two-sided confidence of the bounds. Default 0.9, so that each end is a one-sided 95% bound.
 * @param bounds AUTO (default), EXACT, CALIBRATED, LR, FISHER or PIVOTAL.
 * @param shape Holds a WEIBULL shape at a known value. With no failure, the bound on the safe side still exists.
 * @remarks `upper` is the cautious figure. `bounds` names the kind of bounds used, and `note` carries the warnings of
 * the fit. Below its fitted threshold `WEIBULL3` gives an `estimate` of 0, which proves no stress safe: read `upper`.
 * @example =DIST.PROBABILITY({1681;1171;2123;2094;812;1218;2687}, "WEIBULL", 812, , , "RRX") → 0.101626
 */
export function DIST_PROBABILITY(
  data: unknown[][],
  distribution: unknown[][],
  value: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  method?: unknown[][],
  ranks?: unknown[][],
  confidence?: unknown[][],
  bounds?: unknown[][],
  shape?: unknown[][],
): unknown[][] {
  const options = readFitOptions(readDistribution(distribution), { method, ranks, confidence, bounds, shape });
  return curveResult(readSample(data, censored), options, { value: [value, ANY] }, output, (fit, x, side) =>
    fit.probability(x.value, side),
  );
}

/**
 * The points of a probability plot: a row for each failure, weakest first.
 * @customfunction DIST.POINTS
 * @param data Strengths or lives: a column, a row, a block, or a headed table with censored, count or upper columns.
 * @param distribution WEIBULL (default), WEIBULL3, NORMAL or LOGNORMAL.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param ranks Plotting positions: MEDIAN (default), BENARD, MEAN or HAZEN.
 * @param method For WEIBULL3, how the threshold is fitted: MLE (default), RRX or RRY.
 * @remarks Spills a header and the columns `value`, `rank` (adjusted for run-outs by Johnson's method), `probability`,
 * `x` and `y`. On the axes x and y the distribution is a straight line. A failure in an interval stands at its middle.
 * @example =DIST.POINTS({3;1;2}, "NORMAL", , "MEAN") → {"value","rank","probability","x","y";1,1,0.25,1,-0.67449;2,2,0.5,2,0;3,3,0.75,3,0.67449}
 */
export function DIST_POINTS(
  data: unknown[][],
  distribution?: unknown[][],
  censored?: unknown[][],
  ranks?: unknown[][],
  method?: unknown[][],
): unknown[][] {
  const options = readFitOptions(readDistribution(distribution, "WEIBULL"), { method, ranks });
  const columns = ["value", "rank", "probability", "x", "y"] as const;
  const points = paperPoints(readData(data, censored).sample, options);
  return [[...columns], ...points.map((point) => columns.map((name) => toCell(point[name])))];
}

/**
 * Fits a Weibull distribution to each flaw population or failure mode, with the other modes as run-outs.
 * @customfunction WEIBULL.MODES
 * @param data Strengths or lives: a column, a row, a block, or a headed table with censored, count or upper columns.
 * @param modes Beside data: the mode of each failure. A blank or a run-out word is a run-out for every mode.
 * @param mode One mode to fit. Leave out for a row for each.
 * @param output A name such as shape or scale, or a range of names, as in WEIBULL.FIT.
 * @param confidence Two-sided confidence of the bounds. Default 0.9, so that each end is a one-sided 95% bound.
 * @param bounds AUTO (default), EXACT, CALIBRATED, LR, FISHER or PIVOTAL.
 * @remarks Spills a header and a row for each mode, in alphabetical order: `mode`, `shape`, `scale`, `shape_lower`,
 * `shape_upper`, `scale_lower`, `scale_upper`, `n`, `failures`, `loglik` and `note`, or the columns that `output`
 * names. With `mode`, it answers as `WEIBULL.FIT` does. The modes are taken to act independently.
 *
 * Modes may be numbers. `S` and `C` are run-out words and get no row, but `mode` can ask for them.
 * @example =WEIBULL.MODES({265708;1000000;79590;379488;1000000;801051;359356}, {"edge";"void";"edge";"edge";"void";"edge";"edge"}, "edge", "shape") → 1.1402
 */
export function WEIBULL_MODES(
  data: unknown[][],
  modes: unknown[][],
  mode?: unknown[][],
  output?: unknown[][],
  confidence?: unknown[][],
  bounds?: unknown[][],
): unknown[][] {
  return modesResult(
    readData(data, null, "data", { paired: [modes] }),
    modes,
    mode,
    output,
    readFitOptions("WEIBULL", { confidence, bounds }),
  );
}
