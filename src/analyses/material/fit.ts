// A fit study as a material.
import { caution } from "../../core/caution";
import { DISTRIBUTIONS } from "../../core/distributions/table";
import { fitDistribution } from "../../core/fitting/fit";
import { countSpecimens } from "../../core/fitting/sample";
import { couponCautions } from "../../core/multiaxial/prediction";
import type { FindingCaution } from "../../finding/finding";
import { formatAddress } from "../../sheets/address";
import { readGroups } from "../fit/groups";
import { unitOfValues } from "../fit/quantity";
import type { FitSettings } from "../fit/settings";
import type { StudyInput } from "../input";
import { Missing, Question } from "../needs";
import type { Strengths } from "./material";

export function fittedStrengths({ choices, cells, name }: StudyInput<FitSettings>): Strengths {
  const [range] = cells.data ?? [];
  if (!range) throw new Missing([`the cells of ${name}`]);
  const { groups, label, doubts, warnings } = readGroups(choices, range);
  const group = groups.length === 1 ? groups[0] : groups.find((other) => other.label === choices.group);
  if (!group) {
    const answers = groups.map((one) => ({ label: one.label, choices: { group: one.label } }));
    throw new Question("It has several groups. Which one is the material?", answers);
  }
  const fit = fitDistribution(group.observed.sample);
  const { unit, doubts: ofUnit } = unitOfValues(label, choices.unit);
  const place = formatAddress(range.area) + (group.label ? `, group ${group.label}` : "");
  return {
    shape: fit.parameter("shape"),
    scale: fit.parameter("scale"),
    stressUnit: unit,
    tests: { fit, references: group.references },
    origin: `${countSpecimens(fit.sample).n} strengths in ${place}.`,
    cautions: [
      ...[...ofUnit, ...doubts(), ...warnings].map((text) => caution("reading", "serious", text)),
      ...otherFitCautions(choices, name),
      ...couponCautions(fit),
    ],
  };
}

/** Weakest-link scaling holds for the two-parameter Weibull distribution alone, whatever the study shows. */
function otherFitCautions({ distribution, method }: FitSettings, name: string): FindingCaution[] {
  if (distribution === "WEIBULL" && method === "MLE") return [];
  const shown = distribution === "WEIBULL" ? "another estimator" : `a ${DISTRIBUTIONS[distribution].title} fit`;
  const text =
    `${name} shows ${shown}, but scaling to another size rests on the two-parameter Weibull fit by maximum ` +
    "likelihood, which is used here.";
  const remedy = { label: "Show that fit there", choices: { distribution: "WEIBULL", method: "MLE" } };
  return [{ ...caution("other-fit", "minor", text), remedies: [remedy] }];
}
