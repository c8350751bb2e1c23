// From a coupon to a laminate or a vessel wall, pictured as many coupons side by side and stacked.
import { InputError } from "../errors";
import { formatNumber } from "../format";
import { criticalLogHazard, logHazardOf, MAX_ELEMENTS, strengthAtHazard } from "./bundle";

export const BLOCK_DIMENSIONS = ["length", "width", "thickness"] as const;

/** For each model, the directions in which neighbors take over a broken element's load. The rest are chains. */
export const STRUCTURE_MODELS = {
  LAMINATE: ["width", "thickness"],
  VESSEL: ["thickness"],
  "WEAKEST-LINK": [],
} as const satisfies Record<string, readonly (typeof BLOCK_DIMENSIONS)[number][]>;

export type StructureModel = keyof typeof STRUCTURE_MODELS;

export interface Structure {
  /** The number of elements in each bundle, from the innermost outward. */
  bundles: number[];
  /** The log of the number of coupons that make up one element. */
  logSizeRatio: number;
}

/** `coupon` and `part` are length, width and thickness. */
export function describeStructure(
  coupon: readonly number[],
  part: readonly number[],
  model: StructureModel,
): Structure {
  const sharing: readonly string[] = STRUCTURE_MODELS[model];
  const structure: Structure = { bundles: [], logSizeRatio: 0 };
  BLOCK_DIMENSIONS.forEach((dimension, i) => {
    if (sharing.includes(dimension)) structure.bundles.push(countElements(dimension, part[i] / coupon[i]));
    else structure.logSizeRatio += Math.log(part[i]) - Math.log(coupon[i]);
  });
  return structure;
}

function countElements(dimension: string, ratio: number): number {
  // The nudge makes 0.35/0.1, which is just under 3.5 in doubles, round as 35/10 does.
  const count = Math.max(1, Math.round(ratio * (1 + 1e-12)));
  if (count <= MAX_ELEMENTS) return count;
  throw new InputError(
    `part has more than ${formatNumber(MAX_ELEMENTS)} times the ${dimension} of coupon, the limit for elements in a ` +
      "bundle. Check that both are in the same unit, or use the WEAKEST-LINK model.",
  );
}

/** The stress at which the structure fails with `probability`. */
export const structureStrength = (probability: number, shape: number, scale: number, structure: Structure): number =>
  strengthAtHazard(structureLogHazard(probability, shape, structure), shape, scale);

/**
 * The log of a coupon's hazard at that stress. Each bundle becomes an element of the next, as the Weibull distribution
 * of the same shape that has the same strength at that probability.
 */
export function structureLogHazard(probability: number, shape: number, structure: Structure): number {
  const single = logHazardOf(probability);
  let logHazard = single - structure.logSizeRatio;
  for (const n of structure.bundles) logHazard += criticalLogHazard(probability, n, shape) - single;
  return logHazard;
}
