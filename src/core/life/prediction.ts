// From crack-growth tests to a part under load. With G(x) the part's risk over the coupons' at a shape x, its risk is
// e^c·(b·G(m)^(1/q) + g·time·G(p)^(1/q))^q. That is exact for fast fracture and for long times, and joins the two as
// the coupons' own risk does. Under a reversing load the trough opens other flaws, which add a second such term.
import { lazy } from "../cache";
import { NoEstimateError } from "../errors";
import type { FailureModel } from "../multiaxial/criteria";
import { reversed, type StressField } from "../multiaxial/field";
import { MAX_SHAPE } from "../multiaxial/orientations";
import { fieldRisk, logRiskOfProbability, probabilityOfLogRisk, requireTension, type Risk } from "../multiaxial/risk";
import { logAdd, logSubtract } from "../numeric/logarithms";
import { solveIncreasing } from "../numeric/roots";
import type { TestPiece } from "../specimens/specimens";
import type { GrowthFit, Quantity } from "./fit";
import { type Growth, lifeShape, strengthShape } from "./likelihood";
import { type SizeRatio, sizeRatio } from "./size-ratio";
import { MAX_EXPONENT } from "./tests";
import { type Cycle, timeShare } from "./waveforms";

/**
 * `load` is a factor on the field at the peak of the cycle, and is not negative. Without `level` a result is the
 * estimate; with it, the bound that the true value lies below with that confidence.
 */
export interface LifePrediction {
  readonly fit: GrowthFit;
  readonly cycle: Cycle;
  /** At the peak of the cycle, for the shape p that crack growth weighs stresses by. */
  readonly risk: Risk;
  /** The largest tension in a cycle at a load of 1. */
  readonly stress: number;
  probability(time: number, load: number, level?: number): number;
  load(time: number, probability: number, level?: number): number;
  /** 0 if the part breaks on loading. */
  time(probability: number, load: number, level?: number): number;
}

/** The flaws that the peak opens, or those that the trough does. */
interface Stroke {
  /** ln of its largest tension at a load of 1, in the fit's unit. */
  logStress: number;
  cycle: Cycle;
  ratio: SizeRatio;
}

/** Beyond these a number cannot be held, or a probability is 1. */
const LOG_LIMIT = 700;
const CERTAIN = 4;

export function predictLife(
  fit: GrowthFit,
  piece: TestPiece,
  field: StressField,
  model: FailureModel,
  cycle: Cycle,
): LifePrediction {
  const { logUnit } = fit.likelihood;
  const p = strengthShape(fit.growth);
  const strokeOf = (loaded: StressField, factor: number, ratio: number) => {
    const risk = fieldRisk(loaded, model, Math.min(p, MAX_SHAPE));
    const stroke = { logStress: Math.log(factor * risk.stress) - logUnit, cycle: { ...cycle, ratio } };
    return { ...stroke, risk, ratio: sizeRatio(loaded, piece, model, risk) };
  };
  const peak = strokeOf(field, 1, cycle.ratio);
  const reverses = cycle.ratio < 0 && cycle.waveform !== "CONSTANT";
  const all = reverses ? [peak, strokeOf(reversed(field), -cycle.ratio, 1 / cycle.ratio)] : [peak];
  const strokes: Stroke[] = all.filter(({ logStress }) => logStress > -Infinity);
  const stress = Math.exp(Math.max(...all.map(({ logStress }) => logStress)) + logUnit);

  /** ln(risk) − c, as a function of ln time and ln load. */
  function riskCurve(growth: Growth, accuracy: keyof SizeRatio) {
    const { shape, exponent, logConstant } = growth;
    const q = lifeShape(growth);
    const terms = strokes.map(({ logStress, cycle, ratio }) => ({
      inert: fit.hasInert ? logConstant + (exponent - 2) * logStress + ratio[accuracy](shape) / q : -Infinity,
      growing: Math.log(timeShare(cycle, exponent)) + exponent * logStress + ratio[accuracy](q * exponent) / q,
    }));
    return (logTime: number, logLoad: number) =>
      terms.reduce(
        (sum, { inert, growing }) =>
          logAdd(sum, q * ((exponent - 2) * logLoad + logAdd(inert, growing + logTime + 2 * logLoad))),
        -Infinity,
      );
  }
  const fitted = lazy(() => riskCurve(fit.growth, "exact"));
  const logRisk = (logTime: number, logLoad: number) => fit.level + fitted()(logTime, logLoad);
  const levelFor = (growth: Growth, logRisk: number, logTime: number, logLoad: number) =>
    logRisk - riskCurve(growth, "tabulated")(logTime, logLoad);

  /** `hopeful` says whether this is the bound on the side of less risk. */
  function bound(quantity: Quantity, level: number, hopeful: boolean): number {
    const { value, reached, growth } = fit.bound(quantity, level);
    if (hopeful && !fit.exponentKnown && growth.exponent > MAX_EXPONENT - 1e-6) {
      throw new NoEstimateError(
        "The tests do not rule out that cracks hardly grow at all, so only the cautious bound exists. Use that one.",
      );
    }
    return reached ? value : value >= LOG_LIMIT ? Infinity : value;
  }

  return {
    fit,
    cycle,
    risk: peak.risk,
    stress,

    probability(time, load, level) {
      if (load === 0 || !strokes.length) return 0;
      const [logTime, logLoad] = [Math.log(time), Math.log(load)];
      const estimate = logRisk(logTime, logLoad);
      if (level === undefined) return probabilityOfLogRisk(estimate);
      const levelAt = (value: number, growth: Growth) => levelFor(growth, value, logTime, logLoad);
      const range = [-2 * LOG_LIMIT, CERTAIN] as const;
      return probabilityOfLogRisk(bound({ estimate, range, step: 0.5, levelAt }, level, level < 0.5));
    },

    load(time, probability, level) {
      requireTension({ stress });
      const [logTime, target] = [Math.log(time), logRiskOfProbability(probability)];
      // Without the inert term ln(risk) is a line of slope p in ln load, so this start is the answer.
      const start = (target - logRisk(logTime, 0)) / p;
      const estimate = fit.hasInert ? solveIncreasing((x) => logRisk(logTime, x) - target, start, 0.1) : start;
      if (level === undefined) return Math.exp(estimate);
      const levelAt = (value: number, growth: Growth) => levelFor(growth, target, logTime, value);
      const range = [-2 * LOG_LIMIT, LOG_LIMIT] as const;
      return Math.exp(bound({ estimate, range, step: 0.5 / p, levelAt }, level, level > 0.5));
    },

    time(probability, load, level) {
      requireTension({ stress });
      if (load === 0) throw new NoEstimateError("Without load no crack grows, so the life has no end. Give a load.");
      const [logLoad, target] = [Math.log(load), logRiskOfProbability(probability)];
      // The search is in ln(time + t₀), with t₀ the time in which growth catches up with the inert term. So it reaches 0.
      const origin = fit.growth.logConstant - 2 * (logLoad + Math.log(stress) - logUnit);
      const logTimeAt = (value: number) => logSubtract(value, origin);
      const q = lifeShape(fit.growth);
      const logLife =
        logRisk(-Infinity, logLoad) >= target
          ? -Infinity
          : solveIncreasing((x) => logRisk(x, logLoad) - target, (target - logRisk(0, logLoad)) / q);
      if (level === undefined) return Math.exp(logLife);
      const estimate = logLife === -Infinity ? logLife : logAdd(logLife, origin);
      const levelAt = (value: number, growth: Growth) => levelFor(growth, target, logTimeAt(value), logLoad);
      const range = [fit.hasInert ? origin : -2 * LOG_LIMIT, LOG_LIMIT] as const;
      return Math.exp(logTimeAt(bound({ estimate, range, step: 0.5 / q, levelAt }, level, level > 0.5)));
    },
  };
}
