import type { DistributionName } from "../distributions/table";
import type { RanksName } from "./ranks";

export const METHODS = {
  MLE: { title: "Maximum likelihood", regression: false },
  UNBIASED: { title: "Maximum likelihood, bias removed", regression: false },
  RRX: { title: "Rank regression on X", regression: true },
  RRY: { title: "Rank regression on Y", regression: true },
} as const;

export const BOUNDS = {
  AUTO: { title: "Automatic" },
  EXACT: { title: "Exact" },
  LR: { title: "Likelihood ratio" },
  FISHER: { title: "Fisher matrix" },
  PIVOTAL: { title: "Pivotal simulation" },
  CALIBRATED: { title: "Calibrated likelihood ratio" },
} as const;

export type MethodName = keyof typeof METHODS;
export type BoundsName = keyof typeof BOUNDS;

export interface FitOptions {
  distribution: DistributionName;
  method: MethodName;
  ranks: RanksName;
  /** Two-sided. */
  confidence: number;
  bounds: BoundsName;
  /** Holds the shape of a two-parameter Weibull at a known value. */
  shape?: number;
}

export const withDefaults = ({
  distribution = "WEIBULL",
  method = "MLE",
  ranks = "MEDIAN",
  confidence = 0.9,
  bounds = "AUTO",
  shape,
}: Partial<FitOptions>): FitOptions => ({ distribution, method, ranks, confidence, bounds, shape });

export type Side = "estimate" | "lower" | "upper";

/** The confidence that the true value lies below a bound: 0.05 and 0.95 for a two-sided 90%. */
export const levelOf = (side: Side, confidence: number): number =>
  (side === "lower" ? 1 - confidence : 1 + confidence) / 2;
