import type { StructureModel } from "../core/bundles/structure";
import type { RiskBoundsName } from "../core/fitting/risk-bounds";
import type { CriterionName } from "../core/multiaxial/criteria";
import type { Flaws } from "../core/multiaxial/field";
import type { SpecimenName } from "../core/specimens/specimens";
import { numberOf, type Prediction, predictionFromCoupons, predictionOf } from "./results";

export interface Weibull {
  shape: number;
  scale: number;
}

export interface CriterionInput {
  /** Default NORMAL. */
  criterion?: CriterionName;
  /** Default VOLUME. */
  flaws?: Flaws;
  poisson?: number;
  shetty?: number;
}

export interface SpecimenInput {
  specimen: SpecimenName;
  dimensions: readonly number[];
}

export interface FieldInput extends CriterionInput {
  /** A row for each element: one uniaxial stress, two or three principal stresses, or xx, yy, zz, xy, yz, zx. */
  stresses: readonly ArrayLike<number>[];
  /** Each element's volume (its area for surface flaws), or one size for all. */
  sizes: number | ArrayLike<number>;
}

export interface CouponInput {
  /** The coupons' strengths. */
  data: ArrayLike<number>;
  /** True beside each run-out. */
  censored?: readonly boolean[];
  confidence?: number;
  bounds?: RiskBoundsName;
}

export interface PartInput extends FieldInput, SpecimenInput, CouponInput {}

export interface BundleInput extends Weibull {
  /** The number of plies or fibers. */
  n: number;
  /** One element's size over the coupon's. Default 1. */
  sizeRatio?: number;
}

/** SIZE.SCALE: a strength carried from one length, area or volume to another. */
export const scaleStrength = (input: {
  strength: number;
  shape: number;
  fromSize: number;
  toSize: number;
  threshold?: number;
}): number => numberOf("SIZE.SCALE", input);

/** SIZE.EFFECTIVE: the size in uniform tension that is as likely to fail as the specimen, at its peak stress. */
export const effectiveSize = (input: SpecimenInput & CriterionInput & { shape: number }): number =>
  numberOf("SIZE.EFFECTIVE", input);

/** MULTISTEP.PF: the failure probability of plies or fibers that share a load equally. */
export const bundleFailureProbability = (input: BundleInput & { stress: number }): number =>
  numberOf("MULTISTEP.PF", input);

/** MULTISTEP.INV: the stress at which such a bundle fails with a given probability. */
export const bundleStrength = (input: BundleInput & { probability: number }): number =>
  numberOf("MULTISTEP.INV", input);

/**
 * MULTISTEP.STRENGTH: the strength of a laminate or a vessel's wall, with the bounds of the coupons' fit. `coupon` and
 * `part` are length, width and thickness.
 */
export const structureStrengthFromCoupons = (
  input: CouponInput & {
    probability: number;
    coupon: readonly number[];
    part: readonly number[];
    model?: StructureModel;
  },
): Prediction => predictionFromCoupons("MULTISTEP.STRENGTH", input);

/** BATDORF.PF: the failure probability of a stress field. `scale` is that of a unit size in uniform tension. */
export const fieldFailureProbability = (input: FieldInput & Weibull & { load?: number }): number =>
  numberOf("BATDORF.PF", input);

/** BATDORF.LOAD: the factor on the stresses that gives a failure probability. */
export const fieldAllowableLoad = (input: FieldInput & Weibull & { probability: number }): number =>
  numberOf("BATDORF.LOAD", input);

/** PART.PF: a part's failure probability from raw coupon strengths, with the bounds of their fit. */
export const partFailureProbability = (input: PartInput & { load?: number }): Prediction =>
  predictionOf("PART.PF", input);

/** PART.LOAD: the factor on a part's stresses that gives a failure probability, with the bounds of the coupons' fit. */
export const partAllowableLoad = (input: PartInput & { probability: number }): Prediction =>
  predictionOf("PART.LOAD", input);
