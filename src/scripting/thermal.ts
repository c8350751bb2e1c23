import type { CriterionName } from "../core/multiaxial/criteria";
import type { SpecimenName } from "../core/specimens/specimens";
import type { BodyName } from "../core/thermal/bodies";
import { numberOf, type Prediction, predictionFromCoupons } from "./results";
import type { CouponInput, Weibull } from "./structures";

export interface ThermalInput extends Weibull {
  body: BodyName;
  dimensions: readonly number[];
  modulus: number;
  poisson: number;
  expansion: number;
  /** Default NORMAL. */
  criterion?: CriterionName;
  /** The moment of a quench. Without it, the result covers the whole quench. */
  fourier?: number;
  /** Without it, the surface cools at once. */
  biot?: number;
  shetty?: number;
}

/** THERMAL.PF: the failure probability under a temperature difference. `scale` is that of a unit volume. */
export const thermalFailureProbability = (input: ThermalInput & { deltaT: number }): number =>
  numberOf("THERMAL.PF", input);

/** THERMAL.LIMIT: the temperature difference that gives a failure probability. NEGATIVE reverses its direction. */
export const thermalLimit = (input: ThermalInput & { probability: number; sign?: "POSITIVE" | "NEGATIVE" }): number =>
  numberOf("THERMAL.LIMIT", input);

export interface ThermalCouponInput extends Omit<ThermalInput, keyof Weibull>, CouponInput {
  specimen: SpecimenName;
  specimenDimensions: readonly number[];
}

/** THERMAL.PF from raw coupon strengths, with the bounds of their fit. */
export const thermalFailureProbabilityFromCoupons = (input: ThermalCouponInput & { deltaT: number }): Prediction =>
  predictionFromCoupons("THERMAL.PF", input);

/** THERMAL.LIMIT from raw coupon strengths. For either sign, `lower` is the milder difference. */
export const thermalLimitFromCoupons = (
  input: ThermalCouponInput & { probability: number; sign?: "POSITIVE" | "NEGATIVE" },
): Prediction => predictionFromCoupons("THERMAL.LIMIT", input);
