// Vessels and strands that netting theory and the size effect do not describe.
import { caution, type Severity } from "../../../core/caution";
import { formatPercent } from "../../../core/format";
import type { FindingCaution, Remedy } from "../../../finding/finding";
import { convert } from "../../../units/units";
import { AT_SCALE } from "../../figures";
import type { VesselModel } from "./model";

/** In mm². The finest tow, of 1,000 carbon filaments, has 0.04; the thickest filament, of boron, 0.016. */
const SMALLEST_STRAND = 0.02;

/** Wound vessels reach 60 to 90% of their strands' strength. */
const LEAST_TRANSLATION = 0.35;

/** The hoop fibers' characteristic strength in the vessel, over that in a strand. */
export const translationOf = ({ coupons, layers: [hoop], alone }: VesselModel): number =>
  (alone(AT_SCALE, hoop) * hoop.stressPerPressure) / coupons.scale;

export function vesselCautions(vessel: VesselModel, helicalFirst: boolean): FindingCaution[] {
  const { winding, strand, material } = vessel;
  const [hoop, helical] = vessel.layers;
  const cautions: FindingCaution[] = [];
  const add = (kind: string, severity: Severity, text: string, remedy: Remedy) =>
    cautions.push({ ...caution(kind, severity, text), remedies: [remedy] });

  const section = material.lengthUnit && convert(strand[1] * strand[2], material.lengthUnit, "mm", 2);
  const translation = translationOf(vessel);
  const toMaterial = { label: "Choose the material", field: "Material" };
  const needed = "A vessel needs the strength of impregnated strands, in which the resin bridges broken filaments.";
  if (section && section < SMALLEST_STRAND) {
    add("not-a-strand", "invalid", `These coupons are as thin as single filaments. ${needed}`, toMaterial);
  } else if (translation < LEAST_TRANSLATION) {
    const text = `The coupons scatter so much that only ${formatPercent(translation, 2)} of their strength would be left.`;
    add("not-a-strand", "invalid", `${text} ${needed}`, toMaterial);
  }

  const ratio = helical.stressPerPressure / hoop.stressPerPressure;
  if (helicalFirst || ratio > 0.85) {
    const text =
      `The helical fibers carry ${formatPercent(ratio)} of the hoop fibers' stress. They also form the domes, which ` +
      "are not analyzed here and may burst sooner.";
    add("domes", "serious", text, { label: "Thicken them", field: "Helical thickness" });
  }
  const fraction = Math.min(winding.fiberFraction, winding.helicalFraction ?? 1);
  if (fraction < 0.2) {
    const text = `The fiber fraction is only ${formatPercent(fraction)}, and wound layers have about 60%.`;
    add("fiber-fraction", "serious", text, { label: "Correct it", field: "Fiber fraction" });
  }
  const wall = (winding.hoopThickness + winding.helicalThickness) / winding.radius;
  if (wall > 0.1) {
    const text = `The wall is ${formatPercent(wall, 2)} of the radius. Above a tenth, netting theory understates the inner layers' stress.`;
    add("thick-wall", wall > 0.25 ? "invalid" : "serious", text, { label: "Check the radius", field: "Radius" });
  }
  return cautions;
}
