// Confidence bounds on a larger part, by the same ways as PART.LOAD and MULTISTEP.STRENGTH.
import { structureBounds } from "../../core/bundles/bounds";
import type { Structure } from "../../core/bundles/structure";
import { couponUncertainty } from "../../core/fitting/risk-bounds";
import type { Sample } from "../../core/fitting/sample";
import type { FailureModel } from "../../core/multiaxial/criteria";
import type { StressField } from "../../core/multiaxial/field";
import { predictPart } from "../../core/multiaxial/prediction";
import type { TestPiece } from "../../core/specimens/specimens";
import { call, literal } from "../../sheets/formulas";
import { TWO_SIDED } from "../lines";
import type { Material } from "../material/material";
import type { BoundsAtLevel } from "../uncertainty";

/** `field` holds the stresses at a load of 1. */
export function weakestLinkBounds(
  sample: Sample,
  piece: TestPiece,
  field: StressField,
  model: FailureModel,
): BoundsAtLevel {
  const { loadBound, probabilityBound } = predictPart({ sample, piece }, field, model);
  return { limit: loadBound, chance: probabilityBound };
}

export function multiStepBounds(sample: Sample, structure: Structure): BoundsAtLevel {
  const { strength, probability } = structureBounds(couponUncertainty(sample), structure);
  return { limit: strength, chance: probability };
}

/** Formula text for the arguments of PART.LOAD that describe the coupon and the part. */
interface PartArguments {
  specimen: string;
  dimensions: string;
  stresses: string;
  sizes: string;
  poisson?: string;
  flaws?: string;
}

/** Formula text for the cautious ends of `weakestLinkBounds`. */
export function weakestLinkFormulas({ tests }: Material, part: PartArguments) {
  const { data, censored } = tests?.references ?? {};
  const given = [data, part.specimen, part.dimensions, part.stresses, part.sizes];
  const rest = [part.flaws, TWO_SIDED, undefined, censored];
  return {
    limit: call("PART.LOAD", ...given, "1-{reliability}", literal("lower"), undefined, part.poisson, ...rest),
    chance: (load: string) => call("PART.PF", ...given, literal("upper"), undefined, part.poisson, load, ...rest),
  };
}

/** Formula text for the lower end of `multiStepBounds`, at the reliability. */
export function multiStepFormula({ tests }: Material, coupon: string, part: string, model: string): string {
  const { data, censored } = tests?.references ?? {};
  return call(
    "MULTISTEP.STRENGTH",
    "1-{reliability}",
    0,
    0,
    coupon,
    part,
    literal(model),
    data,
    literal("lower"),
    TWO_SIDED,
    censored,
  );
}
