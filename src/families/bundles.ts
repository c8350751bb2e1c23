// Reads the arguments of bundles and wound vessels.
import { MAX_ELEMENTS } from "../core/bundles/bundle";
import { STEEPEST_ANGLE, type Winding } from "../core/bundles/netting";
import { BLOCK_DIMENSIONS, describeStructure, type Structure, STRUCTURE_MODELS } from "../core/bundles/structure";
import type { Argument } from "../input/cell";
import { type Domain, FRACTION, POSITIVE, readList, readNumber, readOptionalNumber } from "../input/numbers";
import { readOption } from "../input/options";
import { type CouponArguments, readCouponData } from "./coupon-data";

/** A thickness over a ply's, such as 0.6/0.2, misses a whole number by a rounding error that Excel does not show. */
const ELEMENTS: Domain = {
  accepts: (n) => Math.abs(n - Math.round(n)) < 1e-14 * n && Math.round(n) >= 1 && Math.round(n) <= MAX_ELEMENTS,
  expected: "a whole number of plies or fibers, from 1 to 50,000",
};
const SIZE_RATIO: Domain = { accepts: (x) => x >= 0, expected: "a number above 0, or blank for 1" };
export const ANGLE: Domain = {
  accepts: (x) => x >= 0 && x <= STEEPEST_ANGLE,
  expected:
    "in degrees from the vessel's axis, from 0 to 54.7. Netting theory has no equilibrium for a steeper helical " +
    "winding; if yours is measured from the hoop direction, take it from 90",
};

export function bundleRanges(n: Argument, shape: Argument, scale: Argument, sizeRatio: Argument) {
  return {
    n: [n, ELEMENTS],
    shape: [shape, POSITIVE],
    scale: [scale, POSITIVE],
    size_ratio: [sizeRatio, SIZE_RATIO],
  } as const;
}

export function toBundle({ n, shape, scale, size_ratio }: Record<"n" | "shape" | "scale" | "size_ratio", number>) {
  return { n: Math.round(n), shape, scale, sizeRatio: size_ratio || 1 };
}

export const toStructure = ({ n, size_ratio }: Record<"n" | "size_ratio", number>): Structure => ({
  bundles: [Math.round(n)],
  logSizeRatio: Math.log(size_ratio || 1),
});

/** `shape` and `scale` as they were given, or as fitted to the coupons. */
export function readBundleMaterial(given: CouponArguments) {
  const coupons = readCouponData(given);
  const parameter = (name: "shape" | "scale"): Argument => (coupons ? [[coupons.fit.parameter(name)]] : given[name]);
  return { coupons, shape: parameter("shape"), scale: parameter("scale") };
}

/** In microseconds, from the cost of one strength: a bound needs it at a few dozen shapes, and an integral over them. */
export const boundCost = (strength: number): number => 30 * strength + 2000;

export function readStructure(coupon: Argument, part: Argument, model: Argument): Structure {
  return describeStructure(
    readList("coupon", coupon, BLOCK_DIMENSIONS, POSITIVE),
    readList("part", part, BLOCK_DIMENSIONS, POSITIVE),
    readOption("model", model, STRUCTURE_MODELS, "LAMINATE"),
  );
}

export function readWinding(
  radius: Argument,
  angle: Argument,
  helicalThickness: Argument,
  hoopThickness: Argument,
  fiberFraction: Argument,
  helicalFraction: Argument,
): Winding {
  return {
    radius: readNumber("radius", radius, POSITIVE),
    angle: readNumber("angle", angle, ANGLE),
    helicalThickness: readNumber("helical_thickness", helicalThickness, POSITIVE),
    hoopThickness: readNumber("hoop_thickness", hoopThickness, POSITIVE),
    fiberFraction: readNumber("fiber_fraction", fiberFraction, FRACTION),
    helicalFraction: readOptionalNumber("helical_fraction", helicalFraction, FRACTION),
  };
}
