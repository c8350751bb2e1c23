// From coupons to a part. With K = B·scale^m of the part and Ve the coupons' effective size, B = K/(Ve·θ^m), where θ
// is the coupons' scale. K and Ve both depend on the shape m, so both follow it through its uncertainty.
import { lazy } from "../cache";
import { type Caution, caution } from "../caution";
import { attempt, NoEstimateError } from "../errors";
import { type Fit, fitDistribution } from "../fitting/fit";
import { type CouponUncertainty, couponUncertainty, type RiskBoundsName } from "../fitting/risk-bounds";
import type { Sample } from "../fitting/sample";
import { formatNumber } from "../format";
import { testFit } from "../goodness/test";
import type { TestPiece } from "../specimens/specimens";
import type { FailureModel } from "./criteria";
import type { StressField } from "./field";
import { MAX_SHAPE } from "./orientations";
import { fieldRisk, logRiskOfProbability, probabilityOfLogRisk, requireTension, type Risk } from "./risk";

export interface CouponTest {
  sample: Sample;
  piece: TestPiece;
  /** Default AUTO. */
  bounds?: RiskBoundsName;
}

/** Loads are not negative. The true value lies below a bound with confidence `level`. */
export interface PartPrediction {
  /** At the fitted shape. */
  risk: Risk;
  couponScale: number;
  couponSize: number;
  /** The kind of bounds in use. */
  bounds: CouponUncertainty["bounds"];
  probability(load: number): number;
  probabilityBound(load: number, level: number): number;
  load(probability: number): number;
  loadBound(probability: number, level: number): number;
  /** About the fit of the coupons. */
  cautions(): Caution[];
}

/** Bounds are far less certain than this, and coarser tables are quicker to build. */
const BOUND_ACCURACY = 2e-5;

export function predictPart(coupons: CouponTest, field: StressField, model: FailureModel): PartPrediction {
  const { sample, piece } = coupons;
  const fit = fitDistribution(sample, {});
  const [shape, couponScale] = [fit.parameter("shape"), fit.parameter("scale")];
  if (shape > MAX_SHAPE) {
    throw new NoEstimateError(
      `data gives a shape of ${formatNumber(shape)}, and the limit here is 1,000. Check that it holds measured strengths.`,
    );
  }
  const risk = fieldRisk(field, model, shape);
  const couponSize = piece.effectiveSize(model, shape);
  const logSizeRatio = risk.logSize - Math.log(couponSize);
  const logStress = Math.log(risk.stress);

  const logSizeRatioAt = (m: number) =>
    fieldRisk(field, model, m, BOUND_ACCURACY).logSize - Math.log(piece.effectiveSize(model, m));
  const uncertainty = couponUncertainty(sample, coupons.bounds);
  // Each shape costs a pass over the table, so a long one is sampled at fewer shapes.
  const bounds = lazy(() => uncertainty.risk(beyondMaxShape(logSizeRatioAt), field.sizes.length > 500 ? 1e-3 : 1e-5));
  const chance = (load: number, logRisk: (logPeak: number) => number) =>
    load === 0 || risk.stress === 0 ? 0 : probabilityOfLogRisk(logRisk(Math.log(load) + logStress));
  const factor = (probability: number, logPeak: (logRisk: number) => number) => {
    requireTension(risk);
    return Math.exp(logPeak(logRiskOfProbability(probability)) - logStress);
  };

  return {
    risk,
    couponScale,
    couponSize,
    bounds: uncertainty.bounds,
    probability: (load) => chance(load, (logPeak) => logSizeRatio + shape * (logPeak - Math.log(couponScale))),
    probabilityBound: (load, level) => chance(load, (logPeak) => bounds().logRisk(logPeak, level)),
    load: (probability) => factor(probability, (logRisk) => Math.log(couponScale) + (logRisk - logSizeRatio) / shape),
    loadBound: (probability, level) => factor(probability, (logRisk) => bounds().logLoad(logRisk, level)),
    cautions: lazy(() => couponCautions(fit, coupons.bounds)),
  };
}

/** What a prediction from this Weibull fit should be read with. */
export function couponCautions(fit: Fit, bounds?: RiskBoundsName): Caution[] {
  const { sample, failures } = fit;
  const cautions: Caution[] = [];
  if (attempt(() => testFit(fit, "KS").accepted()) === false) {
    const text = "The Kolmogorov–Smirnov test rejects a Weibull distribution for the coupons, on which all this rests.";
    cautions.push(caution("fit-rejected", "serious", text));
  }
  if (failures < 10) {
    const text = `Only ${failures} of the coupons broke, so go by the bounds, not the estimate.`;
    cautions.push(caution("few-specimens", "minor", text));
  }
  return [...cautions, ...couponUncertainty(sample, bounds).cautions()];
}

/** Few coupons leave room for shapes too high to integrate. There f tends to a + b·m + c·ln m, which carries it on. */
export function beyondMaxShape(f: (shape: number) => number): (shape: number) => number {
  const anchors = lazy(() => [MAX_SHAPE / 4, MAX_SHAPE / 2, MAX_SHAPE].map(f));
  return (shape) => {
    if (shape <= MAX_SHAPE) return f(shape);
    const [quarter, half, whole] = anchors();
    const linear = 4 * (whole - 2 * half + quarter);
    const perDoubling = whole - half - linear / 2;
    return whole + linear * (shape / MAX_SHAPE - 1) + perDoubling * Math.log2(shape / MAX_SHAPE);
  };
}
