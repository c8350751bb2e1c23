// Turns breaking forces into strengths, with each specimen's own dimensions where the table has them.
import type { Sample } from "../../core/fitting/sample";
import { formatList } from "../../core/format";
import { type SpecimenName, SPECIMENS, testPiece } from "../../core/specimens/specimens";
import type { Value } from "../../input/cell";
import type { Data } from "../../input/specimens/data";
import { factor, findUnit } from "../../units/units";
import type { Coupon } from "../material/material";
import { Missing, Question } from "../needs";
import { remedy } from "./choices";
import type { Table } from "./table";

export interface Dimension {
  name: string;
  /** For each observation, or one for all. In the coupon's unit of length once multiplied by `factor`. */
  values: number[];
  factor: number;
  column?: number;
}

export interface Conversion {
  sample: Sample;
  specimen: SpecimenName;
  dimensions: Dimension[];
  poisson?: number;
  forceUnit: string;
  lengthUnit: string;
  unit: string;
  /** Takes a force over a length squared to `unit`. */
  factor: number;
  /** With the mean of each dimension that the table gives. */
  coupon: Coupon;
}

type Columns = Record<string, { cells: Value[]; unit?: string; column?: number } | undefined>;

export function conversionOf({ needs, choices }: Table, data: Data, columns: Columns): Conversion {
  const { coupon, lengthUnit = "mm", poisson } = needs.coupon as NonNullable<Table["needs"]["coupon"]>;
  const { specimen } = coupon;
  const forceUnit = findUnit(choices.forceUnit ?? data.unit, "force")?.symbol;
  if (!forceUnit) {
    throw new Question(
      "In which unit are the forces?",
      ["N", "kN", "cN", "lbf", "kgf"].map((unit) => remedy(unit, choices, { forceUnit: unit })),
    );
  }
  const names: readonly string[] = SPECIMENS[specimen].dimensions;
  const missing = names.filter((name, k) => !columns[name] && !(coupon.dimensions[k] > 0));
  if (missing.length) throw new Missing([`the kind of coupon, and its ${formatList(missing, "and")}`]);
  const dimensions = names.map((name, k): Dimension => {
    const own = columns[name];
    if (!own) return { name, values: [coupon.dimensions[k]], factor: 1 };
    return {
      name,
      values: own.cells as number[],
      factor: factor(own.unit ?? lengthUnit, lengthUnit),
      column: own.column,
    };
  });

  const unit = /^(in|ft|mil)$/.test(lengthUnit) ? "ksi" : "MPa";
  const toUnit = Number(((factor(forceUnit, "N") / factor(lengthUnit, "mm", 2)) * factor("MPa", unit)).toPrecision(15));
  const sizesOf = (i: number) => dimensions.map(({ values, factor }) => (values[i] ?? values[0]) * factor);
  const stresses = (forces: ArrayLike<number>) =>
    Array.from(forces, (force, i) => testPiece(specimen, sizesOf(i), poisson).peakStress(force) * toUnit);
  const { values, upper } = data.sample;
  const means = dimensions.map(({ values, factor }) =>
    Number(((values.reduce((a, b) => a + b) / values.length) * factor).toPrecision(6)),
  );
  return {
    sample: { ...data.sample, values: stresses(values), upper: upper && stresses(upper) },
    ...{ specimen, dimensions, poisson, forceUnit, lengthUnit, unit, factor: toUnit },
    coupon: { specimen, dimensions: means },
  };
}
