// Strengths at several gauge lengths as a material. Each is carried to the middle length by the pooled modulus, and the
// whole is then one sample of coupons. At that length the scale is best known, and hardly depends on the modulus.
import { withUnit } from "../../../charts/chart";
import { caution } from "../../../core/caution";
import { InputError } from "../../../core/errors";
import { fitDistribution } from "../../../core/fitting/fit";
import { hasRunOuts } from "../../../core/fitting/sample";
import { formatQuantity } from "../../../core/format";
import { couponCautions } from "../../../core/multiaxial/prediction";
import { scaleStrength } from "../../../core/size/scaling";
import type { Calculation } from "../../../sheets/calculation";
import { call, literal } from "../../../sheets/formulas";
import { factor, findUnit } from "../../../units/units";
import type { StudyInput } from "../../input";
import { hasDimensions, type Strengths } from "../../material/material";
import { Question } from "../../needs";
import type { LengthsChoices } from "./choices";
import { type LengthsModel, modelLengths } from "./model";

const REJECTED = "These tests reject weakest-link scaling between their own lengths, on which the prediction rests.";

/** Measured by test/simulations/parts.js. Without run-outs the bounds hold their confidence. */
const CARRIED_RUN_OUTS = caution(
  "optimistic-bounds",
  "serious",
  "With run-outs among several gauge lengths the bounds are optimistic: a 95% lower bound is too high 7 to 11% of the time. Bounds at 98% bring that to 5%.",
);

export function lengthsStrengths(input: StudyInput<LengthsChoices>): Strengths {
  const model = modelLengths(input);
  const { data, lengths, pooled, unit } = model;
  const { lengthUnit = "mm" } = input.choices;
  const coupon = data.coupon ?? input.choices.coupon;
  const { sample } = data;
  if (sample.counts || sample.upper)
    throw new InputError("As a material, it needs a row and a strength for each specimen.");
  if (model.lengthUnit && !findUnit(model.lengthUnit, "length")) {
    throw new InputError(`As a material, it needs gauge lengths, and its sizes are in ${model.lengthUnit}.`);
  }
  if (!model.lengthUnit) {
    const answers = ["mm", "cm", "in"].map((name) => ({ label: name, choices: { gaugeUnit: name } }));
    throw new Question("In which unit are the gauge lengths?", answers);
  }

  const middle = Number(
    Math.exp(lengths.reduce((sum, length) => sum + Math.log(length), 0) / lengths.length).toPrecision(3),
  );
  const values = lengths.map((length, i) => scaleStrength(sample.values[i], pooled.shape, length, middle));
  const fit = fitDistribution({ ...sample, values });
  const dimensions = [middle * factor(model.lengthUnit, lengthUnit), ...coupon.dimensions.slice(1)];
  return {
    shape: fit.parameter("shape"),
    scale: fit.parameter("scale"),
    stressUnit: unit,
    coupon: hasDimensions({ ...coupon, dimensions }) ? { ...coupon, dimensions } : undefined,
    lengthUnit,
    tests: {
      fit,
      references: { data: "{carried.2}", censored: sample.censored && "{carried.3}" },
      lines: carriedLines(model, middle),
    },
    origin: `Strengths in ${data.source.description} Each is carried to a gauge length of ${formatQuantity(middle, model.lengthUnit)} by the pooled modulus.`,
    leftOut: data.leftOut,
    cautions: [
      ...model.cautions,
      ...(pooled.rejected()
        ? [{ ...caution("scaling-rejected", "serious", REJECTED), remedies: [{ label: "Show the tests" }] }]
        : []),
      ...(hasRunOuts(sample) ? [CARRIED_RUN_OUTS] : []),
      ...couponCautions(fit),
    ],
  };
}

function carriedLines(model: LengthsModel, middle: number): Calculation {
  const { data, lengths, references, unit, lengthUnit } = model;
  const { censored } = data.sample;
  const pooled = call("SIZE.FIT", references.data, references.lengths, literal("shape"), references.censored);
  const header = [withUnit("Strength", unit), withUnit("Gauge length", lengthUnit), "Carried", "Censored"];
  const carried = { formula: "=SIZE.SCALE({@0},{pooledShape},{@1},{middle})" };
  return [
    ...references.lines,
    { key: "pooledShape", label: "Pooled modulus of all lengths", formula: `=${pooled}` },
    { key: "middle", label: "Length that the strengths are carried to", value: middle, unit: lengthUnit },
    {
      key: "carried",
      table: [header, ...lengths.map((length, i) => [data.entry(i), length, carried, censored?.[i] ?? 0])],
    },
  ];
}
