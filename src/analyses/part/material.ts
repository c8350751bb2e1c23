// From what the user knows about the material to the Weibull scale of a unit size.
import { readTestPiece } from "../../input/mechanics";
import { POSITIVE, readNumber } from "../../input/numbers";
import type { FailureModel } from "../../core/multiaxial/criteria";
import type { CouponTest } from "../../core/multiaxial/prediction";
import { scaleStrength } from "../../core/size/scaling";
import type { TestPiece } from "../../core/specimens/specimens";
import { fitStrengths } from "../coupons";
import { describesCoupon, type PartCells, type PartSettings } from "./settings";

export interface Material {
  shape: number;
  couponScale?: number;
  piece?: TestPiece;
  /** About the measured strengths. A prediction from `test` tells them itself. */
  warnings?: string[];
  /** Only measured strengths give bounds. */
  test?: CouponTest;
  /** Absent while only the shape is known. Biaxial coupons give each criterion a scale of its own. */
  unitScale?: (model: FailureModel) => number;
}

export function readMaterial(settings: PartSettings, cells: PartCells): Material {
  const { material, coupon, poisson, couponScale, unitScale } = settings;
  const piece = describesCoupon(settings)
    ? readTestPiece([[coupon.specimen]], [coupon.dimensions], [[poisson]])
    : undefined;
  if (material !== "fit") {
    const shape = readNumber("The shape", [[settings.shape]], POSITIVE);
    if (material === "coupon") return fromCoupons(shape, couponScale, piece);
    return { shape, unitScale: unitScale ? () => unitScale : undefined };
  }
  const { shape, scale, fit, warnings } = fitStrengths(cells.fit);
  return { ...fromCoupons(shape, scale, piece), warnings, test: piece && { sample: fit.sample, piece, warnings } };
}

function fromCoupons(shape: number, couponScale?: number, piece?: TestPiece): Material {
  if (!couponScale || !piece) return { shape };
  const unitScale = (model: FailureModel) => scaleStrength(couponScale, shape, piece.effectiveSize(model, shape), 1);
  return { shape, couponScale, piece, unitScale };
}
