// The answer of a study that gives a limit at a reliability: a stress, a pressure or a temperature difference.
import { capitalize, formatPercent } from "../core/format";
import { decide } from "../finding/decision";
import { type Figure, showStated } from "../finding/figure";
import type { Finding } from "../finding/finding";
import type { Calculation } from "../sheets/calculation";
import { where } from "./lines";
import { asGiven, oneSided, withConfidence } from "./wording";

export interface Limit {
  /** Such as "pressure". */
  noun: string;
  /** Such as "vessels" and "hold". */
  things: string;
  verb: string;
  value: number;
  bounds?: { lower: number; upper: number };
  unit?: string;
  reliability: number;
  /** Two-sided. */
  confidence: number;
  /** The value in service. */
  demand?: number;
  /** Such as "on the first loading". */
  loading?: string;
  /** The parameters were given as exact. */
  exact?: boolean;
}

export const CHANCE_IN_SERVICE = "Chance of failure in service";

const estimateLabel = (noun: string) => `Estimated ${noun} at the reliability`;

/** "Allowable" is kept for the confidence bound. */
export function limitAnswer(limit: Limit): Required<Pick<Finding, "decision" | "conclusion">> {
  const { noun, things, verb, value, bounds, unit, reliability, confidence, demand, loading, exact } = limit;
  const label = bounds ? `Allowable ${noun}` : estimateLabel(noun);
  const quantity = bounds && `${capitalize(noun)} at the reliability`;
  const headline: Figure = { label, quantity, kind: "lower-limit", value, ...bounds, unit };
  const share = `${formatPercent(reliability, 6)} of ${things} ${verb}`;
  const lead = bounds
    ? `The allowable ${noun} is ${showStated(headline)}: ${share} it, ${withConfidence(confidence)}.`
    : `By estimate, ${share} a ${noun} of ${showStated(headline)}.`;
  return {
    decision: decide({
      headline,
      confidence: bounds && oneSided(confidence),
      demand: demand ? { label: `Service ${noun}`, value: demand } : undefined,
      target: `${share} it`,
      loading,
      exact,
    }),
    conclusion: demand ? `${lead} In service it is ${asGiven(demand, unit)}.` : lead,
  };
}

/** The same answer's lines in an inserted block, from formula text for its bound and its estimate. */
export const limitLines = (
  noun: string,
  unit: string | undefined,
  estimate: string,
  bound?: string,
  key = "limit",
): Calculation => [
  ...where(bound, { label: `Allowable ${noun}`, formula: `=${bound}`, unit, headline: "bound" }),
  { key, label: estimateLabel(noun), formula: `=${estimate}`, unit, headline: "estimate" },
];
