// A Weibull distribution of strengths: of the coupons, or of tests at full size.
import { logHazardOf, strengthAtHazard } from "../../core/bundles/bundle";
import type { Sample } from "../../core/fitting/sample";

export interface Strengths {
  shape: number;
  scale: number;
  /** Absent where the parameters were typed. */
  sample?: Sample;
}

export const strengthAt = (probability: number, { shape, scale }: Strengths): number =>
  strengthAtHazard(logHazardOf(probability), shape, scale);

/** Formula text for the strength at `{reliability}`, from formula text for the parameters. */
export const strengthFormula = (shape = "{shape}", scale = "{scale}"): string =>
  `${scale}*(-LN({reliability}))^(1/${shape})`;
