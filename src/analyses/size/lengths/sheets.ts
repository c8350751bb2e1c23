import { withUnit } from "../../../charts/chart";
import { NoEstimateError } from "../../../core/errors";
import type { Calculation, Entry } from "../../../sheets/calculation";
import { call, literal } from "../../../sheets/formulas";
import { orMissing } from "../../figures";
import { limitLines } from "../../limit";
import { confidenceLine, P_VALUE, percentLine, TWO_SIDED } from "../../lines";
import type { LengthsModel } from "./model";
import { whatIfLines } from "../lines";
import type { LengthsChoices } from "./choices";
import { strengthAt, strengthFormula } from "../strengths";

export function lengthsFormulas(
  model: LengthsModel,
  { reliability, confidence }: LengthsChoices,
  bounded: boolean,
): Calculation {
  const { pooled, unit } = model;
  const { data, lengths, censored } = model.references;
  const fit = (output: string) => `=${call("SIZE.FIT", data, lengths, literal(output), censored, TWO_SIDED)}`;
  const lower = call(
    "SIZE.FIT",
    data,
    lengths,
    literal("scale_lower"),
    censored,
    TWO_SIDED,
    "-{length}/LN({reliability})",
  );
  const ifAny = (label: string, output: string, compute: () => number, format?: string): Calculation =>
    orMissing(compute) === undefined ? [] : [{ label, formula: fit(output), format }];
  return [
    { heading: "Inputs" },
    { key: "length", label: "Design length", value: model.designLength, unit: model.lengthUnit },
    percentLine("reliability", "Reliability", reliability),
    confidenceLine(confidence),

    { heading: "Results" },
    ...limitLines("stress", unit, strengthFormula("{designShape}", "{designScale}"), bounded ? lower : undefined),
    { key: "designShape", label: "Pooled modulus", formula: fit("shape") },
    ...ifAny("Pooled modulus, lower bound", "shape_lower", () => pooled.shapeBound("lower")),
    ...ifAny("Pooled modulus, upper bound", "shape_upper", () => pooled.shapeBound("upper")),
    { key: "scale", label: "Characteristic strength at unit length", formula: fit("scale"), unit },
    { key: "designScale", label: "Characteristic strength at the design length", formula: carried("{length}"), unit },
    ...ifAny("p-value of weakest-link scaling", "p_scaling", pooled.scaling, P_VALUE),
    ...ifAny("Size exponent (1 for a weakest link)", "exponent", pooled.exponent, "0.000"),
    ...ifAny("Modulus from the slope of the means", "slope_shape", pooled.slopeShape),
    { label: "Specimens", formula: fit("n"), format: "#,##0" },
    ...(model.groups.length ? [{ heading: "Each length alone" }, { table: byLength(model) }] : []),
    ...model.references.lines,
  ];
}

const carried = (length: string) => `=SIZE.SCALE({scale},{designShape},1,${length})`;

function byLength({ groups, references: { data, lengths, censored } }: LengthsModel): Entry[][] {
  // Joining to "" lets a length that is stored as text match too.
  const own = (output: string) => ({
    formula: `=${call("WEIBULL.FIT", `IF(${lengths}&""={@0}&"",${data},"")`, literal(output), censored)}`,
  });
  const rows = groups.map(({ size, fit }) => [
    size,
    ...(fit instanceof NoEstimateError ? ["", ""] : [own("shape"), own("scale")]),
    { formula: carried("{@0}") },
  ]);
  return [["Length", "Modulus", "Characteristic strength", "By the pooled fit"], ...rows];
}

export function lengthsWhatIf(
  { pooled, designLength, at, unit, lengthUnit }: LengthsModel,
  reliability: number,
): Calculation {
  return whatIfLines({
    load: ["Stress", strengthAt(1 - reliability, at(designLength))],
    size: [withUnit("Length", lengthUnit), designLength],
    noun: "stress",
    scale: ["Characteristic strength at unit length", pooled.scale],
    shape: pooled.shape,
    reliability,
    unit,
  });
}
