import { SIZE_WORDS } from "../../input/stresses/sizes";
import { CRITERIA, type CriterionName, DEFAULT_CRITERION } from "../../core/multiaxial/criteria";
import type { Flaws } from "../../core/multiaxial/field";
import { type SpecimenName, SPECIMENS } from "../../core/specimens/specimens";
import type { SourceSettings } from "../../import/source";
import type { SheetRange } from "../../sheets/address";
import type { FitSample } from "../coupons";

export interface PartSettings {
  source: SourceSettings;
  flaws: Flaws;
  criterion: CriterionName;
  poisson?: number;
  shetty?: number;
  /** The Fit view's data, or a typed shape with the scale of the coupons or of a unit size. */
  material: "fit" | "coupon" | "unit";
  coupon: { specimen: SpecimenName; dimensions: number[] };
  shape?: number;
  couponScale?: number;
  unitScale?: number;
  /** The load that the table was computed for. Without it, loads are factors on the table's stresses. */
  modelLoad?: number;
  loadUnit: string;
  /** By default, the table's own. */
  load?: number;
  /** A stress to state the effective size at, besides the table's largest. */
  nominalStress?: number;
  probability: number;
  confidence: number;
  /** The address of strengths measured on whole parts. */
  measured?: string;
  measuredAs: "stress" | "load";
  /** The coordinate that the risk map looks along. By default, the one of least extent. */
  mapAlong?: string;
}

export const PART_DEFAULTS: PartSettings = {
  source: {},
  flaws: "VOLUME",
  criterion: DEFAULT_CRITERION,
  material: "fit",
  coupon: { specimen: "BEND4", dimensions: [] },
  loadUnit: "",
  probability: 0.001,
  confidence: 0.9,
  measuredAs: "load",
};

/** What the analysis takes from the sheet, besides the stresses. */
export interface PartCells {
  fit?: FitSample;
  measured?: SheetRange;
}

export const describesCoupon = ({ material, coupon: { specimen, dimensions } }: PartSettings): boolean =>
  material !== "unit" && SPECIMENS[specimen].dimensions.every((_, i) => dimensions[i] > 0);

export const needsPoisson = (settings: PartSettings): boolean =>
  CRITERIA[settings.criterion].needsPoisson ||
  (describesCoupon(settings) && SPECIMENS[settings.coupon.specimen].needsPoisson);

export const sizeWord = ({ flaws }: PartSettings): string => SIZE_WORDS[flaws];
