// From a material to the Weibull scale of one cubic millimeter, in MPa.
import { scaleStrength } from "../../core/size/scaling";
import type { TestPiece } from "../../core/specimens/specimens";
import type { Strength } from "../../core/thermal/shock";
import { THERMAL_SHAPE } from "../../families/thermal";
import { readFailureModel } from "../../input/mechanics";
import { readNumber } from "../../input/numbers";
import { factor } from "../../units/units";
import { type Material, testPieceOf } from "../material/material";
import { requireFlaws, requireLengthUnit, requirePoisson, requireScale, requireStressUnit } from "../material/read";
import { type ThermalChoices, within } from "./choices";

export interface BodyStrength extends Strength {
  material: Material;
  poisson: number;
  /** What the material's stresses and lengths are multiplied by to be in MPa and millimeters. */
  toStress: number;
  toLength: number;
  /** In millimeters. Absent where the scale was given for a unit volume. */
  piece?: TestPiece;
  /** In mm³: of a coupon, or of the material's unit volume. */
  effectiveVolume: number;
}

const STRENGTH_IN_MPA = within(0.01, 1e5, "a strength from 0.01 to 100,000 MPa; check its unit");

export function readBodyStrength({ criterion, shetty, assumedUnit }: ThermalChoices, given: Material): BodyStrength {
  const material = { ...given, stressUnit: given.stressUnit ?? assumedUnit };
  requireFlaws(material, "VOLUME", false);
  const [ownScale, poisson] = [requireScale(material), requirePoisson(material)];
  const [toStress, toLength] = [factor(requireStressUnit(material), "MPa"), factor(requireLengthUnit(material), "mm")];
  const model = readFailureModel([[criterion]], [[poisson]], null, [[shetty]]);
  const shape = readNumber("The Weibull modulus", [[material.shape]], THERMAL_SHAPE);
  const scale = readNumber("The characteristic strength in MPa", [[toStress * ownScale]], STRENGTH_IN_MPA);
  const { coupon } = material;
  const piece = testPieceOf({
    poisson,
    coupon: coupon && { ...coupon, dimensions: coupon.dimensions.map((length) => length * toLength) },
  });
  const effectiveVolume = piece?.effectiveSize(model, shape) ?? toLength ** 3;
  return {
    material,
    poisson,
    toStress,
    toLength,
    piece,
    effectiveVolume,
    model,
    shape,
    scale: scaleStrength(scale, shape, effectiveVolume, 1),
  };
}
