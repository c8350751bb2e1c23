// The confidence bounds that a material's tests give to whatever is predicted from them.
import { caution } from "../core/caution";
import { attempt, NoEstimateError } from "../core/errors";
import { levelOf } from "../core/fitting/options";
import { countSpecimens, type Sample } from "../core/fitting/sample";
import type { FindingCaution } from "../finding/finding";
import type { Material } from "./material/material";
import { describeConfidence } from "./wording";

export type Interval = Record<"lower" | "upper", number>;

export interface Bounds {
  /** On the stress, pressure or temperature difference at which so many fail. */
  limit(probability: number): Interval;
  /** On the chance of failure at one. */
  chance(load: number): Interval;
}

export interface Uncertainty {
  bounds?: Bounds;
  /** Why there are no bounds. */
  cautions: FindingCaution[];
}

/** The true value lies below each with the confidence `level`. */
export type BoundsAtLevel = Record<keyof Bounds, (at: number, level: number) => number>;

/** A material without tests has no bounds. */
export function uncertaintyOf(
  { tests }: Material,
  confidence: number,
  prepare: (sample: Sample) => BoundsAtLevel,
): Uncertainty {
  if (!tests) return { cautions: [] };
  const ends = (bound: BoundsAtLevel["limit"]) => (at: number) => ({
    lower: bound(at, levelOf("lower", confidence)),
    upper: bound(at, levelOf("upper", confidence)),
  });
  const bounds = attempt(() => {
    const { limit, chance } = prepare(tests.fit.sample);
    limit(0.5, levelOf("lower", confidence));
    return { limit: ends(limit), chance: ends(chance) };
  });
  if (!(bounds instanceof NoEstimateError)) return { bounds, cautions: [] };
  return { cautions: [caution("no-bounds", "serious", `There are no confidence bounds. ${bounds.message}`)] };
}

export function describeUncertainty({ tests, exact }: Material): string {
  if (tests)
    return "The coupons have a two-parameter Weibull fit by maximum likelihood, and the bounds cover only its uncertainty.";
  return exact
    ? "The Weibull parameters are taken as given, so there are no confidence bounds."
    : "There are no confidence bounds.";
}

/** The start and the end of a methods paragraph. */
export function describeFit({ tests }: Material, confidence: number): [string, string] {
  if (!tests) return ["The Weibull parameters of the coupons were taken as given.", ""];
  const { n, failures } = countSpecimens(tests.fit.sample);
  return [
    `A two-parameter Weibull distribution was fitted by maximum likelihood to ${n} specimens, of which ${failures} failed.`,
    `The confidence bounds allow for the uncertainty of both parameters; ${describeConfidence(confidence)}.`,
  ];
}
