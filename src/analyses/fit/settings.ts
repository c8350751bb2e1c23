import type { DistributionName } from "../../core/distributions/table";
import type { BoundsName, MethodName } from "../../core/fitting/options";
import type { RanksName } from "../../core/fitting/ranks";
import { MATERIAL_DEFAULTS, type MaterialChoices } from "../material/material";
import type { ColumnChoices } from "./columns";

export interface FitSettings extends ColumnChoices, MaterialChoices {
  /** The label of the one group on show. */
  group?: string;
  question: "fit" | "compare" | "curve";
  /** What the values are. Left out, their header decides. */
  kind?: "strength" | "fatigue";
  distribution: DistributionName;
  method: MethodName;
  ranks: RanksName;
  /** Two-sided. */
  confidence: number;
  bounds: BoundsName;
  reliability: number;
  /** The stress or life that a specimen must reach. */
  demand?: number;
  /** What the axis calls the values, and their unit. Left out, they are read from the header. */
  name?: string;
  unit?: string;
  curveDistribution: DistributionName;
  /** The stress at which an S-N curve is read. */
  curveStress?: number;
}

export const FIT_DEFAULTS: FitSettings = {
  ...MATERIAL_DEFAULTS,
  question: "fit",
  distribution: "WEIBULL",
  method: "MLE",
  ranks: "MEDIAN",
  confidence: 0.9,
  bounds: "AUTO",
  reliability: 0.9,
  curveDistribution: "WEIBULL",
};

/** What must not carry over to other cells. */
export const FOR_NEW_DATA: Partial<FitSettings> = {
  valueColumn: undefined,
  runOutColumn: undefined,
  runOutLimit: undefined,
  groupColumn: undefined,
  subgroupColumn: undefined,
  stressColumn: undefined,
  group: undefined,
  kind: undefined,
  demand: undefined,
  name: undefined,
  unit: undefined,
  curveStress: undefined,
};
