// Strengths measured on whole parts, which are the only real check of a criterion.
import { readData } from "../../input/specimens/data";
import { InputError } from "../../core/errors";
import { countSpecimens, isComplete, type Sample } from "../../core/fitting/sample";
import { formatPercent } from "../../core/format";
import { gammaCdf } from "../../core/numeric/special";
import { quantityOf } from "../fit/quantity";
import { meaningOf, requireTestsIn } from "../stress-units";
import type { Assessment } from "./assessment";
import { type Forecast, loadTerms } from "./loads";

export interface Measured {
  sample: Sample;
  /** The load for one unit of the sample's values. */
  toLoad: number;
}

const OR_SAY = ", or say under Tested parts what they are";

export function readMeasured({ cells, settings, chosen, stressUnit }: Assessment): Measured | undefined {
  if (!cells.measured) return undefined;
  const { sample, label } = readData(cells.measured.values, null, "Measured strengths");
  const asLoads = settings.measuredAs === "load";
  const tested = quantityOf(label).unit;
  if (asLoads && !settings.modelLoad && meaningOf(tested)) {
    throw new InputError(
      `The tests are in ${tested}, but loads are factors on the table's. Name the load in the table${OR_SAY}.`,
    );
  }
  requireTestsIn(asLoads ? loadTerms(settings).unit : stressUnit, label, OR_SAY);
  if (sample.upper)
    throw new InputError("Measured strengths holds intervals. Give the value at which each part broke.");
  return { sample, toLoad: asLoads ? 1 : loadTerms(settings).perFactor / chosen.risk.stress };
}

function total({ sample, toLoad }: Measured, term: (load: number) => number): number {
  return Array.from(sample.values).reduce((sum, value, i) => sum + (sample.counts?.[i] ?? 1) * term(value * toLoad), 0);
}

export function compareMeans(measured: Measured, { chosen, all }: Forecast): string[] {
  if (!isComplete(measured.sample)) return [];
  const mean = total(measured, (load) => load) / countSpecimens(measured.sample).n;
  const miss = ({ meanLoad }: typeof chosen) => meanLoad / mean - 1;
  const closest = all.reduce((best, other) => (Math.abs(miss(other)) < Math.abs(miss(best)) ? other : best), chosen);
  return [
    `The predicted mean strength is ${formatPercent(Math.abs(miss(chosen)), 2)} ${miss(chosen) > 0 ? "above" : "below"} ` +
      `the measured one; ${closest.criterion} comes closest.`,
  ];
}

/** If the prediction held, the risks at which r parts broke would add up to a Gamma(r, 1) variable. */
export function measuredWarnings(measured: Measured, { chosen, band }: Forecast): string[] {
  const { failures } = countSpecimens(measured.sample);
  const risk = total(measured, (load) => -Math.log1p(-(band?.cautious ?? chosen).probability(load)));
  if (!failures || gammaCdf(risk, failures) >= 0.01) return [];
  return ["The measured parts broke at clearly lower loads than predicted. Do not rely on this prediction."];
}
