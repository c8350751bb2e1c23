import type { DistributionName } from "../../core/distributions/table";
import type { BoundsName, MethodName } from "../../core/fitting/options";
import type { RanksName } from "../../core/fitting/ranks";
import { MATERIAL_DEFAULTS, type MaterialChoices } from "../material/material";
import type { Factor, Needs, TableChoices } from "../table/choices";

export interface FitSettings extends MaterialChoices {
  table?: TableChoices;
  question: "fit" | "compare";
  /** What the values are. Left out, their header decides. */
  kind?: "strength" | "fatigue";
  distribution: DistributionName;
  /** Holds a two-parameter Weibull shape at a known value. */
  shape?: number;
  method: MethodName;
  ranks: RanksName;
  /** Two-sided. */
  confidence: number;
  bounds: BoundsName;
  reliability: number;
  /** The stress or life that a specimen must reach. */
  demand?: number;
  /** What the axis calls the values. Left out, it is read from the header. */
  name?: string;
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
};

const ORIGIN: Factor = {
  key: "origin",
  label: "Competing kinds of flaw",
  kind: "cell",
  optional: true,
  offer: { meanings: ["mode"], label: "Fit each kind of flaw" },
};

export function fitNeeds({
  question,
  coupon,
  lengthUnit,
  poisson,
}: Pick<FitSettings, "question" | "coupon" | "lengthUnit" | "poisson">): Needs {
  return { factors: question === "fit" ? [ORIGIN] : [], coupon: { coupon, lengthUnit, poisson } };
}
