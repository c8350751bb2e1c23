// The criteria side by side.
import { type Chart, type Layer, withUnit } from "../../../charts/chart";
import { caution } from "../../../core/caution";
import { formatPercent } from "../../../core/format";
import { CRITERIA, criteriaFor, type CriterionName } from "../../../core/multiaxial/criteria";
import { effectiveSize, fieldRisk, meanLoad } from "../../../core/multiaxial/risk";
import { linearGrid } from "../../../core/numeric/grids";
import { fieldOfPieces } from "../../../core/specimens/pieces";
import type { FindingCaution, Table } from "../../../finding/finding";
import { sizeUnitOf, usesUpMargin } from "../answer";
import { sizeWord } from "../choices";
import type { Part } from "../part";
import type { Forecast } from "../prediction";
import type { Assessment, Outcome } from "./assessment";

export function criteriaTable(part: Part, { outcomes }: Assessment, forecast?: Forecast): Table {
  const { choices, loads, conversion } = part;
  const size = withUnit(`Effective ${sizeWord(choices)}`, sizeUnitOf(part));
  const curves = forecast?.criteria;
  if (!curves) {
    const rows = outcomes.map(({ criterion, risk }) => [CRITERIA[criterion].label, effectiveSize(risk)]);
    return { title: "Criteria compared", header: ["Criterion", size], rows };
  }
  const targets = choices.probability ? [choices.probability] : [];
  return {
    title: "Criteria compared, by their estimates",
    header: [
      "Criterion",
      "Chance of failure",
      ...targets.map(() => withUnit(`Estimated ${loads.noun} at the target`, loads.unit)),
      withUnit("Mean strength", conversion.to.stress),
      size,
    ],
    kinds: [undefined, "probability"],
    rows: outcomes.map(({ criterion, risk, unitScale = NaN }, i) => [
      CRITERIA[criterion].label,
      curves[i].probability(loads.working),
      ...targets.map(curves[i].load),
      meanLoad(risk, unitScale) * risk.stress,
      effectiveSize(risk),
    ]),
  };
}

export const describeCriterion = (name: CriterionName): string =>
  `The criterion is "${CRITERIA[name].label}". ${CRITERIA[name].advice}`;

/** Undefined where no criterion gives markedly less load than the chosen one. */
function mostCautious(forecast: Forecast | undefined): { criterion: CriterionName; gap: number } | undefined {
  if (!forecast?.criteria) return undefined;
  // Every criterion has the same modulus, so the ratio of loads is the same at every chance.
  const { criterion, load } = forecast.criteria.reduce((a, b) => (b.load(0.5) < a.load(0.5) ? b : a));
  const gap = 1 - load(0.5) / forecast.estimate.load(0.5);
  return gap > 0.005 ? { criterion, gap } : undefined;
}

/** Coupons do not tell which criterion holds, so a verdict that turns on it says so. */
export function criteriaCautions(part: Part, forecast: Forecast | undefined): FindingCaution[] {
  const lowest = mostCautious(forecast);
  if (!forecast || !lowest || !usesUpMargin(part, forecast, lowest.gap)) return [];
  const { label } = CRITERIA[lowest.criterion];
  const text =
    `The verdict turns on the criterion: "${label}" gives ${formatPercent(lowest.gap, 2)} less load, which uses up the ` +
    "margin. Design by it, unless tests show that the chosen one suits this material.";
  const remedies = [{ label: `Use "${label}"`, choices: { criterion: lowest.criterion } }];
  return [{ ...caution("criterion-decides", "serious", text), remedies }];
}

export function criteriaRemarks(part: Part, { outcomes }: Assessment, forecast?: Forecast): string[] {
  const { choices } = part;
  const remarks = [describeCriterion(choices.criterion)];
  const lowest = mostCautious(forecast);
  if (lowest && !criteriaCautions(part, forecast).length) {
    const { label } = CRITERIA[lowest.criterion];
    remarks.push(`"${label}", the most cautious criterion here, gives ${formatPercent(lowest.gap, 2)} less load.`);
  }
  if (outcomes.length < criteriaFor(choices.flaws).length) {
    remarks.push("The criteria that need Poisson's ratio are not compared, since it is not given.");
  }
  return remarks;
}

/** The plane stresses that are as likely to break a piece as a uniaxial tension of 1. */
export function envelopeChart({ chosen, outcomes }: Assessment): Chart {
  const ratios = [...linearGrid(-8, -2.25, 8), ...linearGrid(-2, 1, 61)];
  const envelope = ({ criterion, model, risk: { shape } }: Outcome): Layer => {
    const half = ratios.map((ratio) => {
      const field = fieldOfPieces([{ x: 0, z: 0, size: 1, stresses: [1, ratio] }]);
      const x = Math.exp(-fieldRisk(field, model, shape).logSize / shape);
      return { x, y: ratio * x };
    });
    return {
      kind: "line",
      points: [...half, ...half.map(({ x, y }) => ({ x: y, y: x })).reverse()],
      name: CRITERIA[criterion].label,
      color: criteriaFor(model.flaws).indexOf(criterion),
      faint: criterion !== chosen.criterion,
    };
  };
  return {
    title: "Envelopes",
    description: "For each criterion, the pairs of principal stresses that are as risky as uniaxial tension.",
    x: { label: "σ1 / uniaxial strength", domain: [-1.5, 1.25] },
    y: { label: "σ2 / uniaxial strength", domain: [-1.5, 1.25] },
    square: true,
    layers: [{ kind: "rule", x: 0, color: "gray" }, { kind: "rule", y: 0, color: "gray" }, ...outcomes.map(envelope)],
  };
}
