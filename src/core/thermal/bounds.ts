// Confidence bounds from coupons to a thermal shock, as for any other part (fitting/risk-bounds.ts).
import { fitDistribution } from "../fitting/fit";
import { couponUncertainty, type RiskBoundsName } from "../fitting/risk-bounds";
import type { Sample } from "../fitting/sample";
import type { FailureModel } from "../multiaxial/criteria";
import { beyondMaxShape } from "../multiaxial/prediction";
import { logRiskOfProbability, probabilityOfLogRisk } from "../multiaxial/risk";
import type { TestPiece } from "../specimens/specimens";
import { refuseWithoutStress, riskByShape, type ThermalBody } from "./shock";

/** The true value lies below each bound with confidence `level`. Temperature differences are sizes. */
export interface ShockBounds {
  limit(probability: number, level: number): number;
  probability(deltaT: number, level: number): number;
}

export interface ShockCoupons {
  sample: Sample;
  piece: TestPiece;
  /** Turns a coupon's strength into the unit of the body's modulus. */
  toStress: number;
  /** Default AUTO. */
  bounds?: RiskBoundsName;
}

/** Of the risk. A whole quench is integrated no more closely than this. */
const TOLERANCE = 1e-3;

/** Without `fourier`, for the whole quench or the steady state. */
export function shockBounds(
  { sample, piece, toStress, bounds }: ShockCoupons,
  body: ThermalBody,
  model: FailureModel,
  sign: number,
  fourier?: number,
): ShockBounds {
  const fitted = fitDistribution(sample).parameter("shape");
  const riskAt = riskByShape(body, { shape: fitted, model }, sign, fourier);
  if (riskAt(fitted).stress === 0) return { limit: refuseWithoutStress, probability: () => 0 };
  const logRiskPerDegree = (shape: number) => {
    const { stress, logSize } = riskAt(shape);
    return logSize + shape * Math.log(stress / toStress) - Math.log(piece.effectiveSize(model, shape));
  };
  const { logLoad, logRisk } = couponUncertainty(sample, bounds).risk(beyondMaxShape(logRiskPerDegree), TOLERANCE);
  return {
    limit: (probability, level) => Math.exp(logLoad(logRiskOfProbability(probability), level)),
    probability: (deltaT, level) => (deltaT === 0 ? 0 : probabilityOfLogRisk(logRisk(Math.log(deltaT), level))),
  };
}
