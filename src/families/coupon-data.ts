// For functions that take a Weibull shape and scale, or in their place the coupons' strengths, which give bounds too.
import { lazy } from "../core/cache";
import type { Caution } from "../core/caution";
import { InputError, NoEstimateError } from "../core/errors";
import { type Fit, fitDistribution } from "../core/fitting/fit";
import { levelOf } from "../core/fitting/options";
import { type CouponUncertainty, couponUncertainty, RISK_BOUNDS } from "../core/fitting/risk-bounds";
import { couponCautions } from "../core/multiaxial/prediction";
import { type Argument, isAbsent } from "../input/cell";
import { readConfidence } from "../input/numbers";
import { readOption } from "../input/options";
import { readData } from "../input/specimens/data";
import type { Outputs } from "../output/results";
import { noteOf } from "./fit";

export type CouponArguments = Record<"shape" | "scale" | "data" | "confidence" | "censored" | "bounds", Argument>;

export interface CouponData {
  fit: Fit;
  uncertainty: CouponUncertainty;
  confidence: number;
  /** `others` are the cautions of the prediction itself. */
  note(others: readonly Caution[]): string;
}

/** Undefined where `data` is left out. */
export function readCouponData(given: CouponArguments): CouponData | undefined {
  const confidence = readConfidence(given.confidence);
  const bounds = readOption("bounds", given.bounds, RISK_BOUNDS, "AUTO");
  if (isAbsent(given.data)) return undefined;
  if (!isAbsent(given.shape) || !isAbsent(given.scale)) {
    throw new InputError("data is given, so shape and scale are fitted to it. Enter 0 for both, or leave data out.");
  }
  const data = readData(given.data, given.censored);
  const fit = fitDistribution(data.sample);
  const cautions = lazy(() => couponCautions(fit, bounds));
  return {
    fit,
    uncertainty: couponUncertainty(data.sample, bounds),
    confidence,
    note: (others) => noteOf(data, () => [...cautions(), ...others]),
  };
}

/** The outputs `estimate`, `lower`, `upper`, `bounds` and `note`. The truth lies below a `bound` with confidence `level`. */
export function predictionOutputs<Input>(
  coupons: CouponData | undefined,
  estimate: (input: Input) => number,
  bound: (input: Input, level: number, coupons: CouponData) => number,
  cautions: readonly Caution[] = [],
): Outputs<Input> {
  function tested(): CouponData {
    if (coupons) return coupons;
    throw new NoEstimateError("Bounds need the coupons' strengths. Give them as data, with 0 for shape and scale.");
  }
  return {
    estimate,
    lower: (input) => bound(input, levelOf("lower", tested().confidence), tested()),
    upper: (input) => bound(input, levelOf("upper", tested().confidence), tested()),
    bounds: () => tested().uncertainty.bounds,
    note: lazy(() => coupons?.note(cautions) ?? ""),
  };
}

export const isBound = (output: string): boolean => output === "lower" || output === "upper";
