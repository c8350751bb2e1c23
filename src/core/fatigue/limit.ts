// The S-N curve with a random fatigue limit: ln life = intercept + slope·ln(stress − limit) + scatter.
import { boundedCache } from "../cache";
import { type Caution, caution } from "../caution";
import { DISTRIBUTIONS } from "../distributions/table";
import { InputError, NoEstimateError } from "../errors";
import { testLimitCautions } from "../fitting/cautions";
import type { Side } from "../fitting/options";
import type { Sample } from "../fitting/sample";
import { formatNumber, formatPercent } from "../format";
import { normalCdf, normalQuantile } from "../numeric/special";
import { type CurveOptions, type FatigueCurve, fitLine } from "./curve";
import { type LimitModel, logLifeAt, type Outcome, strengthAt } from "./limit-model";
import { type Extreme, searchLimit, type Target } from "./limit-search";

/** A life, or a bound on one, is infinite. */
export class EndlessLifeError extends NoEstimateError {}

const MOST_OUTCOMES = 2000;

/** A sheet has many formulas on one table. */
const searches = boundedCache<ReturnType<typeof searchLimit>>(8);

/** Specimens with the same stress and the same fate are one outcome. */
function outcomesOf({ values, censored, upper, counts }: Sample, stresses: readonly number[]): Outcome[] {
  const found = new Map<string, Outcome>();
  stresses.forEach((stress, i) => {
    const [from, to] = [values[i], censored?.[i] ? Infinity : upper?.[i] || values[i]].map(Math.log);
    const key = [stress, from, to].join();
    found.set(key, { stress, from, to, count: (found.get(key)?.count ?? 0) + (counts?.[i] ?? 1) });
    if (found.size > MOST_OUTCOMES) {
      throw new InputError(
        "data has over 2,000 different lives, which is too many for model LIMIT. Use the model LINE, or fewer lives.",
      );
    }
  });
  return [...found.values()];
}

function fitLimit(sample: Sample, stresses: readonly number[], options: CurveOptions = {}): FatigueCurve {
  if (options.bounds === "CALIBRATED") throw new InputError("bounds is CALIBRATED, which model LIMIT lacks. Use LR.");
  const given = outcomesOf(sample, stresses);
  const failed = given.filter(({ to }) => to < Infinity);
  if (new Set(failed.map(({ stress }) => stress)).size < 3 || failed.length < 6) {
    throw new NoEstimateError(
      "A fatigue limit needs 6 or more different failures, at 3 or more stresses. Add stress levels, or use the model LINE.",
    );
  }
  const line = fitLine(sample, stresses, options);
  if (!(line.slope < -0.2)) {
    throw new NoEstimateError(
      "Life does not fall as stress rises, so data shows no fatigue limit. Check the two ranges.",
    );
  }

  const { family } = DISTRIBUTIONS[line.distribution];
  const middle = failed.reduce((sum, { to }) => sum + to, 0) / failed.length;
  const unit = Math.exp((middle - line.intercept) / line.slope);
  const outcomes = given.map((one) => ({
    ...one,
    stress: one.stress / unit,
    from: one.from - middle,
    to: one.to - middle,
  }));
  const search = searches(JSON.stringify([line.distribution, given]), () =>
    searchLimit(family, outcomes, -1 / line.slope, -line.spread / line.slope),
  );
  const { model } = search;
  const [limit, limitSpread, excess, excessSpread, fall] = model;
  const loglik = failed.reduce((sum, { from, to, count }) => (from === to ? sum - count * to : sum), search.loglik);
  const isLine = !(loglik > line.loglik + 1e-4);
  // What each scatter adds to the strength at the middle life.
  const [ofLimit, ofLife] = [limit * limitSpread, Math.exp(excess) * excessSpread];
  if (!isLine && ofLimit + ofLife < (-5e-4 * line.spread) / line.slope) {
    throw new NoEstimateError("One curve passes through every failure of data, which leaves no scatter. Add failures.");
  }
  const [fixedLimit, fixedLife] = [limitSpread < 1e-3 * excessSpread, excessSpread < 1e-3 * limitSpread];

  const drop = normalQuantile((1 + (options.confidence ?? 0.9)) / 2) ** 2 / 2;
  /** The least or the greatest that `read` gives among the models that the data do not rule out. */
  function measure(side: Side, target: Target, read: (extreme: Extreme) => number): number {
    const estimate = read({ model, rest: 0 });
    if (side === "estimate" || (side === "upper" && estimate === Infinity)) return estimate;
    const found = search.extremes(target, side === "lower" ? -1 : 1, drop).map(read);
    return Math[side === "lower" ? "min" : "max"](estimate, ...found);
  }
  const quantity = (side: Side, of: ReturnType<Target>) =>
    measure(
      side,
      () => of,
      (at) => of(at.model).value + at.rest,
    );
  const strength = (life: number, probability: number, side: Side = "estimate") =>
    unit * quantity(side, (at) => strengthAt(family, at, Math.log(life) - middle, probability));

  function life(stress: number, probability: number, side: Side = "estimate"): number {
    const logLife = (at: LimitModel, rest = 0) => logLifeAt(family, at, stress / unit - rest, probability);
    // The model with the shortest life at this stress is also the one with the least strength at that life.
    const target: Target = (reached) => {
      const w = logLife(reached);
      return (at) => strengthAt(family, at, w, probability);
    };
    const found = measure(side, target, (at) => logLife(at.model, at.rest));
    if (found < Infinity) return Math.exp(middle + found);
    const [at, share] = [`At a stress of ${formatNumber(stress)}`, formatPercent(probability, 6)];
    const below = normalCdf(Math.log(stress / unit / limit) / limitSpread);
    throw new EndlessLifeError(
      below > probability
        ? `${at}, the life has no upper bound: fewer than ${share} of specimens may have a fatigue limit below it.`
        : `${at}, fewer than ${share} of specimens have a fatigue limit below it, so that share never fails. Ask for a higher stress, or for the stress at a life.`,
    );
  }

  function slopeBound(side: Side): number {
    const logFall = quantity(side, (at) => ({ value: Math.log(at[4]), change: (near) => Math.log(near[4] / at[4]) }));
    return -Math.exp(-logFall);
  }

  function cautions(): Caution[] {
    const found = [...testLimitCautions(sample), ...optimism(line.failures)];
    const add = (...parts: Parameters<typeof caution>) => found.unshift(caution(...parts));
    if (isLine)
      add("no-limit", "minor", "The fatigue limit goes to zero: the data show none, and the model LINE serves.");
    else {
      if (fixedLimit)
        add(
          "fixed-limit",
          "minor",
          "The scatter of the limit goes to zero: the best fit gives every specimen the same limit.",
        );
      if (fixedLife)
        add("fixed-life", "minor", "The scatter of life goes to zero: the best fit puts all scatter in the limit.");
      if (loglik - line.loglik < drop)
        add(
          "weak-limit",
          "serious",
          "The data do not rule out a limit of zero, so do not count on one. The model LINE serves.",
        );
      if (search.runsOff)
        add(
          "unsettled-limit",
          "serious",
          "The fit runs to the edge of what the model allows, so its parameters mean little. Test more stress levels.",
        );
    }
    return found;
  }

  const fitted: FatigueCurve = {
    ...line,
    model: "LIMIT",
    bounds: "LR",
    intercept: middle + (excess + Math.log(unit)) / fall,
    slope: -1 / fall,
    spread: fixedLife ? 0 : excessSpread / fall,
    limit: (side = "estimate") => (side === "lower" && loglik - line.loglik < drop ? 0 : strength(Infinity, 0.5, side)),
    limitSigma: fixedLimit ? 0 : limitSpread,
    loglik,
    slopeBound,
    life,
    strength,
    cautions,
  };
  if (!isLine) return fitted;
  // The estimates are the line's. The bounds still allow for a limit.
  return {
    ...line,
    model: "LIMIT",
    bounds: "LR",
    limit: (side) => (side === "upper" ? fitted.limit(side) : 0),
    slopeBound: (side) => (side === "estimate" ? line : fitted).slopeBound(side),
    life: (stress, probability, side = "estimate") =>
      (side === "estimate" ? line : fitted).life(stress, probability, side),
    strength: (at, probability, side = "estimate") =>
      (side === "estimate" ? line : fitted).strength(at, probability, side),
    cautions,
  };
}

/** Measured by test/simulations/curves.js. */
function optimism(failures: number): Caution[] {
  if (failures >= 60) return [];
  const rate = failures < 30 ? "11 to 14% of the time from 15" : "6 to 8% of the time from 40";
  const text = `With ${failures} failures, the bounds are optimistic: with a fatigue limit, a 95% lower bound is too high ${rate} specimens.`;
  return [caution("optimistic-bounds", failures < 30 ? "serious" : "minor", text)];
}

export const CURVE_FITS = { LINE: fitLine, LIMIT: fitLimit };
