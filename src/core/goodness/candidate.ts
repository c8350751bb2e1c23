import type { DistributionName } from "../distributions/table";
import type { Fit } from "../fitting/fit";
import type { GoodnessTest } from "./test";

/** One distribution under each criterion. Every method throws `NoEstimateError` where it does not apply. */
export interface Candidate {
  distribution: DistributionName;
  title: string;
  /** By the chosen method. */
  fit(): Fit;
  /** Always of the maximum-likelihood fit. */
  aicc(): number;
  criticalCorrelation(): number;
  modified(): number;
  test(): GoodnessTest;
  tail(place: 1 | 2): number;
  /** Fatigue damage accumulates: the failure rate should rise, and long lives should trail to the right. */
  physics(): { hazardRises: boolean; skewness: number; agrees: boolean };
  /** From 1: under the three fatigue criteria together, and by AICc. */
  rank(): number;
  aiccRank(): number;
}
