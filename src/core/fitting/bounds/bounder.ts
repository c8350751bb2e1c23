import type { Caution } from "../../caution";

/**
 * One way of setting confidence bounds. The true value lies below each result with confidence `level`. A bound that
 * does not exist throws `NoEstimateError`.
 */
export interface Bounder {
  /** The parts of the placement. */
  location(level: number): number;
  spread(level: number): number;
  threshold?(level: number): number;
  /** The value at which the standardized variable reaches z, and the z of a value. */
  valueAt(z: number, level: number): number;
  standardize(value: number, level: number): number;
  /** Of a part of the placement, where the method has a notion of one. */
  standardError?(part: "location" | "spread" | "threshold"): number;
  /** About the bounds at this level and its mirror image. */
  cautions?(level: number): Caution[];
}

/** Bounds along the straightened axis x, for a distribution without a threshold. */
export interface AxisBounds {
  spread(level: number): number;
  xAt(z: number, level: number): number;
  zAt(x: number, level: number): number;
}

export const alongAxis = (logarithmic: boolean, { spread, xAt, zAt }: AxisBounds): Bounder => ({
  spread,
  location: (level) => xAt(0, level),
  valueAt: (z, level) => (logarithmic ? Math.exp(xAt(z, level)) : xAt(z, level)),
  standardize: (value, level) =>
    logarithmic && value <= 0 ? -Infinity : zAt(logarithmic ? Math.log(value) : value, level),
});
