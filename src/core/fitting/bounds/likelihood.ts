// Calibrated, likelihood-ratio and Fisher-matrix bounds, for a distribution without a threshold.
import { DISTRIBUTIONS } from "../../distributions/table";
import { normalQuantile } from "../../numeric/special";
import type { Estimate } from "../estimate";
import { expandLikelihood, type Expansion, toCoefficients } from "../likelihood";
import { lineSurface } from "../maximum-likelihood";
import type { FitOptions } from "../options";
import { type Quantity, STEEPNESS, type Surface, valueOf, varianceOf, yAt, zAt } from "../surface";
import { alongAxis, type Bounder } from "./bounder";
import { profileBounds, type ProfileKind } from "./profile";

/** One likelihood-ratio bound. For several, or for calibrated ones, use `profileBounds`. */
export const ratioBound = (surface: Surface, top: Expansion, quantity: Quantity, level: number): number =>
  profileBounds(surface, top, "LR")(quantity, level).value;

/** The Wald bound, on the logarithm for the steepness. */
function waldBound(surface: Surface, top: Expansion, quantity: Quantity, level: number): number {
  const value = valueOf(quantity, top.at);
  const margin = normalQuantile(level) * Math.sqrt(varianceOf(surface, top, quantity));
  return quantity === STEEPNESS ? value * Math.exp(margin / value) : value + margin;
}

/** `best` is the maximum-likelihood estimate. */
export function likelihoodBounds(best: Estimate, options: FitOptions, kind: ProfileKind | "FISHER"): Bounder {
  const { family, logarithmic } = DISTRIBUTIONS[options.distribution];
  const { origin, unit } = best.observations;
  const surface = lineSurface(family, best.observations, options.shape !== undefined);
  const top = expandLikelihood(family, best.observations, toCoefficients(best.line));
  const profile = kind === "FISHER" ? undefined : profileBounds(surface, top, kind);
  const bound = (quantity: Quantity, level: number) =>
    profile ? profile(quantity, level).value : waldBound(surface, top, quantity, level);
  const deviation = (quantity: Quantity) => unit * Math.sqrt(varianceOf(surface, top, quantity));
  return {
    ...alongAxis(logarithmic, {
      spread: (level) => unit / bound(STEEPNESS, 1 - level),
      xAt: (z, level) => origin + unit * bound(yAt(z), level),
      zAt: (x, level) => bound(zAt((x - origin) / unit), level),
    }),
    standardError: (part) => (part === "spread" ? deviation(STEEPNESS) * best.line.spread ** 2 : deviation(yAt(0))),
  };
}
