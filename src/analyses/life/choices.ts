import { isStressRate, isTime } from "../../input/specimens/growth-columns";
import { findRateUnit } from "../../units/units";
import { MATERIAL_DEFAULTS, type MaterialChoices } from "../material/material";
import type { Needs, TableChoices } from "../table/choices";

/** A study of crack-growth tests. Its cells are "data". */
export interface LifeChoices extends MaterialChoices {
  table?: TableChoices;
  /** The unit of time that the rates are per, and that of the times. Their headers hold until one is chosen. */
  ratePer?: string;
  timeUnit?: string;
  /** Whether a time is one under a held stress, or the duration of a ramp. Asked where the table leaves a doubt. */
  timeIs?: "held" | "ramp";
  /** What the coupons that tie at this longest time did. */
  tied?: { time: number; runOut: boolean };
  /** Holds N at a known value. */
  exponent?: number;
  /** Two-sided. */
  confidence: number;
}

export const LIFE_DEFAULTS: LifeChoices = { ...MATERIAL_DEFAULTS, confidence: 0.9 };

export const lifeNeeds = ({ coupon, lengthUnit, poisson }: MaterialChoices): Needs => ({
  values: ["strength", "stress"],
  noun: "stresses or strengths",
  levels: true,
  coupon: { coupon, lengthUnit, poisson },
  factors: [
    {
      key: "rate",
      label: "Stress rate",
      kind: "cell",
      optional: true,
      matches: (column) => isStressRate(column) || findRateUnit(column.unit)?.of.dimension === "force",
    },
    { key: "time", label: "Time to failure", kind: "cell", optional: true, matches: isTime },
  ],
});
