import { type CriterionName, DEFAULT_CRITERION } from "../../core/multiaxial/criteria";
import type { Flaws } from "../../core/multiaxial/field";
import type { Origin } from "../../core/pool/likelihood";
import type { Coupon, MaterialChoices } from "../material/material";
import type { TableChoices } from "../table/choices";

/** What the user said of one type of specimen. */
export interface TypeChoice {
  /** As the table names it, in lower case. */
  name: string;
  coupon?: Coupon;
  /** Where all its fractures started, for a table that does not say. */
  origin?: Flaws;
}

/** A part stores these too, as its own. */
export interface Criteria {
  /** For volume flaws. */
  criterion: CriterionName;
  surfaceCriterion?: CriterionName;
  shetty?: number;
}

/** A study of unlike specimens. Its cells are "data". */
export interface PoolChoices extends Omit<MaterialChoices, "coupon">, Criteria {
  table?: TableChoices;
  types?: TypeChoice[];
  /** What entries of the column of origins mean, in lower case. */
  origins?: [word: string, Origin | "RUN-OUT"][];
  /** Where all fractures started, for a table that does not say. */
  origin?: Flaws;
  /** Says that the values are breaking forces, where their header has no unit. */
  forceUnit?: string;
  /** Two-sided. */
  confidence: number;
}

export const POOL_DEFAULTS: PoolChoices = { lengthUnit: "mm", criterion: DEFAULT_CRITERION, confidence: 0.9 };

export const criterionOf = ({ criterion, surfaceCriterion }: Criteria, flaws: Flaws): CriterionName =>
  flaws === "VOLUME" ? criterion : (surfaceCriterion ?? DEFAULT_CRITERION);

/** "volume flaws". */
export const flawsName = (flaws: Flaws): string => `${flaws.toLowerCase()} flaws`;

export const ORIGIN_LABELS: Record<Origin | "RUN-OUT", string> = {
  VOLUME: "A volume flaw",
  SURFACE: "A surface flaw",
  UNKNOWN: "One of those two, not known which",
  OTHER: "Neither, such as an edge chip",
  "RUN-OUT": "It did not break",
};
