// The choices of a larger part of a simple shape, and of a wound vessel.
import type { StructureModel } from "../../core/bundles/structure";
import type { Flaws } from "../../core/multiaxial/field";
import type { Coupon } from "../material/material";
import type { Needs, TableChoices } from "../table/choices";

/** What both have. Their cells "tests" hold strengths or burst pressures that were measured at full size. */
export interface ScaledChoices {
  reliability?: number;
  /** Two-sided. */
  confidence: number;
  model: StructureModel;
  /** Of the study's own dimensions. */
  lengthUnit?: string;
  /** Of the stresses or pressures that are typed into the study. */
  unit?: string;
  /** From settings of version 1: a unit that is not stated is the material's, whatever that is. */
  sameUnits?: boolean;
  /** The Weibull parameters of tests at full size, where their cells are not given. */
  tests: { shape?: number; scale?: number };
  testsTable?: TableChoices;
}

export const TESTS_NEEDS: Needs = { noun: "measured values", values: ["strength"], key: "tested" };

export interface SizeChoices extends ScaledChoices {
  part: Coupon;
  flaws: Flaws;
  /** The peak stress in service. */
  stress?: number;
}

export interface VesselChoices extends ScaledChoices {
  radius?: number;
  cylinderLength?: number;
  angle?: number;
  helicalThickness?: number;
  hoopThickness?: number;
  fiberFraction?: number;
  helicalFraction?: number;
  /** In service. */
  pressure?: number;
}

const SCALED_DEFAULTS: ScaledChoices = { confidence: 0.9, model: "WEAKEST-LINK", lengthUnit: "mm", tests: {} };

export const SIZE_DEFAULTS: SizeChoices = {
  ...SCALED_DEFAULTS,
  part: { specimen: "TENSION", dimensions: [] },
  flaws: "VOLUME",
};

export const VESSEL_DEFAULTS: VesselChoices = SCALED_DEFAULTS;

export const hasWinding = (choices: VesselChoices): boolean =>
  (["radius", "cylinderLength", "angle", "hoopThickness", "helicalThickness", "fiberFraction"] as const).every(
    (name) => choices[name] !== undefined,
  );

/** The multi-step models stack coupons into a part, so both must be bars in tension whose flaws fill their volume. */
export const sharesLoad = ({ part, flaws }: SizeChoices, coupon: Coupon | undefined): boolean =>
  coupon?.specimen === "TENSION" && part.specimen === "TENSION" && flaws === "VOLUME";

export const MODEL_NAMES: Record<StructureModel, string> = {
  "WEAKEST-LINK": "Weakest link",
  LAMINATE: "Multi-step, laminate",
  VESSEL: "Multi-step, vessel wall",
};
