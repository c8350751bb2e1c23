import type { DistributionName } from "../../core/distributions/table";
import type { FatigueCurve } from "../../core/fatigue/curve";
import type { Needs, TableChoices } from "../table/choices";

/** A study of lives at several stresses. Its cells are "data". */
export interface CurveChoices {
  table?: TableChoices;
  /** `table` is that of a fit, which may be split by stress level. */
  fromFit?: boolean;
  distribution: DistributionName;
  model: FatigueCurve["model"];
  reliability: number;
  /** Two-sided. */
  confidence: number;
  /** In service. */
  stress?: number;
  /** Required. */
  life?: number;
  /** What the axis calls the lives, and their unit. Left out, they are read from the header. */
  name?: string;
  unit?: string;
}

export const CURVE_DEFAULTS: CurveChoices = {
  distribution: "WEIBULL",
  model: "LINE",
  reliability: 0.9,
  confidence: 0.9,
};

export const CURVE_NEEDS: Needs = {
  noun: "lives",
  values: ["life"],
  factors: [{ key: "stress", label: "Stress", kind: "number", meanings: ["stress"], across: true }],
};

export const MODEL_TITLES = { LINE: "Straight line", LIMIT: "With a fatigue limit" };
