// What the pane, a report and an inserted block all lead with.
import { ranked } from "../core/caution";
import { formatConfidence } from "../core/format";
import type { Decision, Verdict } from "./decision";
import { safeBound } from "./figure";
import type { Finding, FindingCaution } from "./finding";

export interface Answer {
  /** Undefined where the study judges nothing. */
  verdict?: Verdict;
  /** The verdict in a few words. */
  wording?: string;
  /** Why the result is outside its model. */
  reason?: string;
  conclusion: string;
  /** Undefined outside the model, as is the margin of a result that must not be used. */
  margin?: number;
}

/** The gravest first. */
export const cautionsOf = ({ cautions = [] }: Pick<Finding, "cautions">): FindingCaution[] => ranked(cautions);

/** An `invalid` caution suspends the verdict here, for every study and every printer. */
export function answerOf(finding: Finding): Answer {
  const { decision, conclusion } = finding;
  const invalid = cautionsOf(finding).find(({ severity }) => severity === "invalid");
  if (invalid || decision?.verdict === "outside-model") {
    const wording = "Outside the model: do not rely on this result";
    return { verdict: "outside-model", wording, reason: invalid?.text, conclusion };
  }
  if (!decision) return { conclusion };
  return {
    verdict: decision.verdict,
    wording: decision.wording ?? word(decision),
    conclusion,
    margin: decision.margin,
  };
}

function word({ verdict, headline, confidence, target }: Decision): string {
  const bounded = safeBound(headline) !== undefined;
  if (verdict === "meets") return bounded ? "Meets the target" : "Meets the target, if the given parameters are exact";
  if (verdict === "misses") return "Misses the target";
  if (verdict === "no-target")
    return target ? "No verdict: no design value was given" : "No verdict: no target was given";
  return bounded && confidence
    ? `Not sure: the estimate meets the target, but not with ${formatConfidence(confidence)}`
    : "Not sure: there is no confidence bound";
}
