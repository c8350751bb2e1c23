import { withUnit } from "../../../charts/chart";
import { NoEstimateError } from "../../../core/errors";
import type { Calculation, Entry } from "../../../sheets/calculation";
import { call, literal } from "../../../sheets/formulas";
import { orMissing } from "../../figures";
import { P_VALUE, percentLine } from "../../lines";
import type { LengthsModel } from "./model";
import { whatIfLines } from "../lines";
import type { LengthsChoices } from "./choices";
import { strengthAt, strengthFormula } from "../strengths";

export function lengthsFormulas(model: LengthsModel, { reliability, confidence }: LengthsChoices): Calculation {
  const { pooled, unit } = model;
  const { data, lengths, censored } = model.references;
  const fit = (output: string) => `=${call("SIZE.FIT", data, lengths, literal(output), censored, "{confidence}")}`;
  const ifAny = (label: string, output: string, compute: () => number, format?: string): Calculation =>
    orMissing(compute) === undefined ? [] : [{ label, formula: fit(output), format }];
  return [
    { heading: "Strength and gauge length" },
    { key: "length", label: "Design length", value: model.designLength, unit: model.lengthUnit },
    percentLine("reliability", "Reliability", reliability),
    percentLine("confidence", "Confidence, two-sided", confidence),

    { heading: "Results" },
    { key: "designShape", label: "Pooled shape", formula: fit("shape") },
    ...ifAny("Pooled shape, lower bound", "shape_lower", () => pooled.shapeBound("lower")),
    ...ifAny("Pooled shape, upper bound", "shape_upper", () => pooled.shapeBound("upper")),
    { key: "scale", label: "Scale at unit length", formula: fit("scale"), unit },
    { key: "designScale", label: "Scale at the design length", formula: carried("{length}"), unit },
    { label: "Design strength", formula: `=${strengthFormula("{designShape}", "{designScale}")}`, unit },
    ...["lower", "upper"].map((side) => ({
      label: `Design strength, ${side} bound`,
      formula: `=${call("SIZE.FIT", data, lengths, literal(`scale_${side}`), censored, "{confidence}", "-{length}/LN({reliability})")}`,
      unit,
    })),
    ...ifAny("Size exponent (1 for a weakest link)", "exponent", pooled.exponent, "0.000"),
    ...ifAny("p-value, weakest link", "p_weakest_link", pooled.weakestLink, P_VALUE),
    ...ifAny("p-value, one shape", "p_common_shape", pooled.commonShape, P_VALUE),
    ...ifAny("Shape from the slope of the means", "slope_shape", pooled.slopeShape),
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
  return [["Length", "Shape", "Scale", "Pooled scale"], ...rows];
}

export function lengthsWhatIf(
  { pooled, designLength, at, unit, lengthUnit }: LengthsModel,
  reliability: number,
): Calculation {
  return whatIfLines({
    load: ["Stress", strengthAt(1 - reliability, at(designLength))],
    size: [withUnit("Length", lengthUnit), designLength],
    noun: "stress",
    scale: ["Scale at unit length", pooled.scale],
    shape: pooled.shape,
    reliability,
    unit,
  });
}
