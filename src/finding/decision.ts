import { type Figure, safeBound, safeSide, statedPart } from "./figure";

/** `unsure`: the estimate meets the target, but its confidence bound does not, or there is no bound. */
export type Verdict = "meets" | "misses" | "unsure" | "no-target" | "outside-model";

/** What a decision is made from. Whatever the user did not give stays undefined: nothing is assumed. */
export interface Question {
  /** The figure that the study leads with, such as "Allowable load". What is stated is its safe bound. */
  headline: Figure;
  /** The one-sided confidence of that bound, such as 0.95. */
  confidence?: number;
  /** What the headline is held against, in its unit: the design load, the required life, the accepted chance. */
  demand?: { label: string; value: number };
  /** What the headline assures, as a clause: "at most 1 in 1,000 parts fail in 10 years". */
  target?: string;
  /** The loading that the target is met under, such as "on the first loading". A report's decision adds it. */
  loading?: string;
  /** The parameters were given as exact, so the estimate decides. */
  exact?: boolean;
}

export interface Decision extends Question {
  verdict: Verdict;
  /** The verdict in the study's own few words, such as "The lot passes". */
  wording?: string;
  /** 0.15 where an allowable load is 1.15 times the design load. Negative where it falls short. */
  margin?: number;
}

/** Holds the headline's safe bound against the demand. */
export function decide(question: Question): Decision {
  const { headline, demand, exact } = question;
  if (!demand) return { ...question, verdict: "no-target" };
  const stated = headline[statedPart(headline)];
  if (typeof stated !== "number" || Number.isNaN(stated)) return { ...question, verdict: "unsure" };

  const capacity = safeSide(headline) === "lower";
  const passes = (value: number) => (capacity ? value >= demand.value : value <= demand.value);
  const assured = passes(stated) && (exact || safeBound(headline) !== undefined);
  const estimateFails = typeof headline.value === "number" && !Number.isNaN(headline.value) && !passes(headline.value);
  const margin = (capacity ? stated / demand.value : demand.value / stated) - 1;
  const hasMargin = headline.kind !== "probability" && demand.value > 0 && Number.isFinite(margin);
  return {
    ...question,
    verdict: estimateFails ? "misses" : assured ? "meets" : "unsure",
    margin: hasMargin ? margin : undefined,
  };
}
