// A fit study as a material.
import { caution } from "../../core/caution";
import { DISTRIBUTIONS } from "../../core/distributions/table";
import { InputError } from "../../core/errors";
import { fitDistribution } from "../../core/fitting/fit";
import { couponCautions } from "../../core/multiaxial/prediction";
import type { FindingCaution } from "../../finding/finding";
import { fitNeeds, type FitSettings } from "../fit/settings";
import { unitOf } from "../fit/study";
import type { StudyInput } from "../input";
import { Missing } from "../needs";
import { readSpecimens } from "../table/specimens";
import type { Strengths } from "./material";

export function fittedStrengths({ choices, cells, name }: StudyInput<FitSettings>): Strengths {
  if (!cells.data?.length) throw new Missing([`the cells of ${name}`]);
  const specimens = readSpecimens(cells.data, choices.table, fitNeeds({ ...choices, question: "fit" }));
  const { unit, cautions } = unitOf(specimens, choices.unit);
  if (specimens.meaning === "life" && !choices.unit)
    throw new InputError("Its values are lives. A material needs strengths.");
  const fit = fitDistribution(specimens.sample);
  const { data, censored, lines } = specimens.references();
  return {
    shape: fit.parameter("shape"),
    scale: fit.parameter("scale"),
    stressUnit: unit,
    ...(specimens.coupon && { coupon: specimens.coupon }),
    tests: { fit, references: { data, censored }, lines },
    origin: `Strengths in ${specimens.source.description}`,
    leftOut: specimens.leftOut,
    cautions: [
      ...cautions,
      ...specimens.cautions,
      ...otherFitCautions(choices, name),
      ...(specimens.factors.origin ? [caution("populations-pooled", "serious", POOLED)] : []),
      ...couponCautions(fit).filter(({ kind }) => kind !== "unmarked-run-outs"),
    ],
  };
}

const POOLED =
  "The coupons broke from several kinds of flaw, which scale differently with size, but are taken as one population here.";

/** Weakest-link scaling holds for the two-parameter Weibull distribution alone, whatever the study shows. */
function otherFitCautions({ distribution, method, shape }: FitSettings, name: string): FindingCaution[] {
  if (distribution === "WEIBULL" && method === "MLE" && !shape) return [];
  const shown =
    distribution === "WEIBULL"
      ? shape
        ? "a known modulus"
        : "another estimator"
      : `a ${DISTRIBUTIONS[distribution].title} fit`;
  const text =
    `${name} shows ${shown}, but scaling to another size rests on the two-parameter Weibull fit by maximum ` +
    "likelihood, which is used here.";
  const remedy = {
    label: "Show that fit there",
    choices: { distribution: "WEIBULL", method: "MLE", shape: undefined },
  };
  return [{ ...caution("other-fit", "minor", text), remedies: [remedy] }];
}
