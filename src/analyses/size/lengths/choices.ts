import { MATERIAL_DEFAULTS, type MaterialChoices } from "../../material/material";
import type { Needs, TableChoices } from "../../table/choices";

export interface LengthsChoices extends MaterialChoices {
  reliability: number;
  /** Two-sided. */
  confidence: number;
  table?: TableChoices;
  /** Of the gauge lengths, where their header names none. */
  gaugeUnit?: string;
  /** By default, the longest tested. */
  designLength?: number;
}

export const lengthsNeeds = ({ coupon, lengthUnit }: Pick<LengthsChoices, "coupon" | "lengthUnit">): Needs => ({
  coupon: { coupon, lengthUnit },
  noun: "strengths",
  values: ["strength", "stress"],
  factors: [
    {
      key: "length",
      label: "Gauge length",
      kind: "number",
      isSlight: true,
      meanings: ["length"],
      matches: ({ name }) => /gauge|gage|size|volume/i.test(name),
      across: true,
    },
  ],
});

export const LENGTHS_DEFAULTS: LengthsChoices = {
  ...MATERIAL_DEFAULTS,
  coupon: { specimen: "TENSION-ROD", dimensions: [] },
  reliability: 0.99,
  confidence: 0.9,
};
