// How every study speaks of confidence and of limits. A study's `confidence` is two-sided, and the user always reads
// the level of one bound: each end of a 90% interval holds with 95% confidence.
import { levelOf } from "../core/fitting/options";
import { formatChance, formatConfidence, formatPercent, formatQuantity, roundTo } from "../core/format";
import { DIGITS, showStated } from "../finding/figure";

/** 0.95 for a confidence of 0.9: one bound alone leaves out only one of the two tails. */
export const oneSided = (confidence: number): number => levelOf("upper", confidence);

/** "with 95% confidence". */
export const withConfidence = (confidence: number): string => `with ${formatConfidence(oneSided(confidence))}`;

/** Heads a pair of bounds, and names a band in a legend. */
export const boundsLabel = (confidence: number): string => `Bounds, each ${formatPercent(oneSided(confidence), 6)}`;

/** For a method, where both conventions are spelled out. */
export const describeConfidence = (confidence: number): string =>
  `each bound holds ${withConfidence(confidence)}, so that the two form a ${formatPercent(confidence, 6)} interval`;

/** "95%" for a confidence of 0.9. */
export const oneSidedPercent = (confidence: number): string => formatPercent(oneSided(confidence), 6);

/** A limit for a sentence, which must not promise more than was computed. */
export const roundDown = (limit: number, digits = DIGITS): number => roundTo(limit, digits, "down");

/** "917.3 N": a value that may be relied on, rounded down as its figure is. */
export const lowerLimit = (value: number, unit?: string): string =>
  showStated({ label: "", value, unit, kind: "lower-limit" });

/** A value that must be provided, rounded up as its figure is. */
export const upperLimit = (value: number, unit?: string): string =>
  showStated({ label: "", value, unit, kind: "upper-limit" });

/** A number as the user gave it. */
export const asGiven = (value: number, unit?: string): string => formatQuantity(value, unit, 7);

/** Follows an estimated chance of failure with its upper bound, where that says anything. */
export const atMost = (upper: number | undefined, confidence: number): string =>
  upper !== undefined && upper > 1e-12 && upper < 0.99
    ? `at most ${formatChance(upper, "up")} ${withConfidence(confidence)}`
    : "";
