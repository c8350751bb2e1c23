// Strengths measured on whole parts, which are the only real check of a criterion.
import { caution } from "../../core/caution";
import { InputError } from "../../core/errors";
import { countSpecimens, isComplete, type Sample } from "../../core/fitting/sample";
import { formatPercent } from "../../core/format";
import { CRITERIA } from "../../core/multiaxial/criteria";
import type { Risk } from "../../core/multiaxial/risk";
import { gammaCdf } from "../../core/numeric/special";
import type { FindingCaution } from "../../finding/finding";
import { factor, findUnit } from "../../units/units";
import { Question } from "../needs";
import { readOtherTable, type TableFacts } from "../table/specimens";
import { MEASURED_NEEDS } from "./choices";
import type { Part } from "./part";
import type { Curve, Forecast } from "./prediction";

export interface Measured extends Pick<TableFacts, "cautions" | "leftOut"> {
  sample: Sample;
  /** The load for one unit of the sample's values. */
  toLoad: number;
  description: string;
}

export function readMeasured({ input, choices, loads, conversion }: Part, risk: Risk): Measured | undefined {
  const { measured } = input.cells;
  if (!measured?.length) return undefined;
  const { sample, unit, cautions, leftOut, source } = readOtherTable(
    { key: "measuredTable", title: "Tested parts" },
    measured,
    choices.measuredTable,
    MEASURED_NEEDS[choices.measuredAs],
  );
  if (sample.upper) throw new InputError("The tested parts hold intervals. Give the value at which each part broke.");

  const asLoads = choices.measuredAs === "load";
  const [given, wanted] = [findUnit(unit), asLoads ? loads.unit : conversion.to.stress];
  if (given && given.dimension !== findUnit(wanted)?.dimension && (asLoads || wanted)) {
    const against = !asLoads ? `stresses in ${wanted}` : wanted ? `loads in ${wanted}` : "loads that have no unit";
    throw new Question(`The tested parts are in ${given.symbol}, and cannot be compared with ${against}.`, [
      asLoads
        ? { label: "They are the largest stress at failure", choices: { measuredAs: "stress" } }
        : { label: "They are the load at failure", choices: { measuredAs: "load" } },
      { label: "Name the load in the model", field: "Load in the model" },
    ]);
  }
  const toUnit = given && wanted ? factor(given.symbol, wanted) : 1;
  const taken = !given && wanted ? ` They are taken to be in ${wanted}.` : "";
  return {
    ...{ sample, cautions, leftOut },
    toLoad: toUnit * (asLoads ? 1 : loads.perFactor / risk.stress),
    description: `Tested parts: ${source.description}${taken}`,
  };
}

function total({ sample, toLoad }: Measured, term: (load: number) => number): number {
  return Array.from(sample.values).reduce((sum, value, i) => sum + (sample.counts?.[i] ?? 1) * term(value * toLoad), 0);
}

/** The mean load at failure, as the mean of the curve's quantiles. */
function meanLoadOf(curve: Curve, steps = 400): number {
  let sum = 0;
  for (let i = 0; i < steps; i++) sum += curve.load((i + 0.5) / steps);
  return sum / steps;
}

export function measuredRemarks(measured: Measured, { estimate, criteria = [], period }: Forecast): string[] {
  if (period || !isComplete(measured.sample)) return [];
  const mean = total(measured, (load) => load) / countSpecimens(measured.sample).n;
  const miss = (curve: Curve) => meanLoadOf(curve) / mean - 1;
  const [closest] = criteria.map((curve) => ({ ...curve, gap: Math.abs(miss(curve)) })).sort((a, b) => a.gap - b.gap);
  const own = miss(estimate);
  return [
    `The predicted mean strength is ${formatPercent(Math.abs(own), 2)} ${own > 0 ? "above" : "below"} the measured one` +
      (closest ? `; "${CRITERIA[closest.criterion].label}" comes closest.` : "."),
  ];
}

/** If the prediction held, the risks at which r parts broke would add up to a Gamma(r, 1) variable. */
export function measuredCautions(measured: Measured, { estimate, band }: Forecast): FindingCaution[] {
  const { failures } = countSpecimens(measured.sample);
  const risk = total(measured, (load) => -Math.log1p(-(band?.cautious ?? estimate).probability(load)));
  if (!failures || gammaCdf(risk, failures) >= 0.01) return measured.cautions;
  const text = "The tested parts broke at clearly lower loads than predicted.";
  const remedies = [{ label: "Check them", field: "Tested parts" }];
  return [{ ...caution("refuted", "invalid", text), remedies }, ...measured.cautions];
}
