// A part's decision, and the sentence that states it.
import { capitalize, formatChance, formatNumber, formatQuantity, formatTarget } from "../../core/format";
import { effectiveSize } from "../../core/multiaxial/risk";
import { decide } from "../../finding/decision";
import { type Figure, showStated } from "../../finding/figure";
import type { Finding } from "../../finding/finding";
import { powerOf } from "../../units/units";
import { oneSided, withConfidence } from "../wording";
import { sizePower, sizeWord } from "./choices";
import type { Part } from "./part";
import type { Forecast, Prediction } from "./prediction";

type Answer = Pick<Finding, "decision" | "conclusion" | "figures">;

/** "Allowable" is kept for the confidence bound. */
const limitLabel = ({ loads: { noun } }: Part, bounded: boolean): string =>
  bounded ? `Allowable ${noun}` : `Estimated ${noun} at the target`;

export const chanceLabel = ({ loads }: Part): string =>
  `Chance of failure at the ${loads.design ? "design" : "model's"} load`;

export function forecastAnswer(part: Part, { estimate, band, exact, period, ...forecast }: Forecast): Answer {
  const { probability, confidence } = part.choices;
  const { working, design, unit, noun, describe } = part.loads;
  const during = period ? ` ${period}` : "";
  const sure = band ? `, ${withConfidence(confidence)}` : "";
  const chance: Figure = {
    label: chanceLabel(part),
    kind: "probability",
    value: estimate.probability(working),
    lower: band?.hopeful.probability(working),
    upper: band?.cautious.probability(working),
  };
  const loading = forecast.loading ?? "on the first loading";
  const question = { confidence: band && oneSided(confidence), loading, exact };

  if (probability === undefined) {
    const stated = band
      ? `${chance.upper && chance.upper > 1e-12 && chance.upper < 1 ? "at most " : ""}${showStated(chance)}${sure} ` +
        `(estimate: ${formatChance(estimate.probability(working))})`
      : `an estimated ${showStated(chance)}`;
    return {
      decision: decide({ ...question, headline: chance }),
      conclusion: `At ${describe(working)}, the chance of failure${during} is ${stated}. No target is given.`,
      figures: [chance],
    };
  }

  const limit: Figure = {
    label: limitLabel(part, band !== undefined),
    quantity: band && `${capitalize(noun)} at the target`,
    kind: "lower-limit",
    value: estimate.load(probability),
    lower: band?.cautious.load(probability),
    upper: band?.hopeful.load(probability),
    unit,
  };
  const target = `at most ${formatTarget(probability)} parts fail${during}`.replace("% parts", "% of parts");
  const demand = design === undefined ? undefined : { label: `Design ${noun}`, value: design };
  const lead = band
    ? `The allowable ${noun} is ${showStated(limit)}: ${target}${sure}.`
    : `By estimate, ${target} at ${describe(limit)}.`;
  const against = design ? `The design ${noun} is ${formatQuantity(design, unit, 7)}.` : "No design load is given.";
  return {
    decision: decide({ ...question, headline: limit, demand, target }),
    conclusion: `${lead} ${against}`,
    figures: [limit, chance],
  };
}

/** Whether the target is met, but would not be with this share less load to rely on. */
export function usesUpMargin({ choices, loads }: Part, { band, estimate }: Forecast, share: number): boolean {
  if (!choices.probability || !loads.design) return false;
  const limit = (band?.cautious ?? estimate).load(choices.probability);
  return limit >= loads.design && limit * (1 - share) < loads.design;
}

/** The unit of the part's volume or area. */
export const sizeUnitOf = ({ conversion: { to }, choices }: Part): string | undefined =>
  to.length && powerOf(to.length, sizePower(choices.flaws));

export const nominalStressOf = ({ choices, conversion }: Part): number | undefined =>
  choices.nominalStress && choices.nominalStress * conversion.stress;

/** All that a modulus alone can tell. */
export function sizeAnswer(part: Part, { risk }: Prediction): Answer {
  const nominal = nominalStressOf(part);
  const size = formatQuantity(effectiveSize(risk, nominal), sizeUnitOf(part));
  const stress = `${formatNumber(nominal ?? risk.stress, 6)} ${part.conversion.to.stress ?? ""}`.trim();
  const wanted = part.material.scale ? "the coupon's dimensions" : "the characteristic strength";
  return {
    conclusion:
      `The effective ${sizeWord(part.choices)} is ${size}, at the ${nominal ? "nominal" : "largest"} stress of ` +
      `${stress}. For a chance of failure, enter ${wanted}.`,
    figures: [],
  };
}
