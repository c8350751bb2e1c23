import { MATERIAL_DEFAULTS, type MaterialChoices } from "../../material/material";

export interface LengthsChoices extends MaterialChoices {
  reliability: number;
  /** Two-sided. */
  confidence: number;
  strengthColumn?: number;
  lengthColumn?: number;
  /** By default, the longest tested. */
  designLength?: number;
}

export const LENGTHS_DEFAULTS: LengthsChoices = { ...MATERIAL_DEFAULTS, reliability: 0.99, confidence: 0.9 };
