// Applies the user's factors to an assembled table, and says in words what was done.
import { SIZE_WORDS } from "../../input/stresses/sizes";
import { InputError } from "../../core/errors";
import { formatList, formatNumber } from "../../core/format";
import type { Flaws } from "../../core/multiaxial/field";
import { findSizeUnit, findUnit } from "../../units/units";
import type { Assembly } from "./assemble/assemble";
import { sliceDoubts } from "./assemble/doubts";
import { calculix } from "./formats/calculix";
import { findReferences } from "./references";
import { type Choices, type LoadedField, type StressSource, unitAfter } from "../source";
import { labelRow } from "./assemble/tables";
import { AXES, STRESS_USES, titleOf } from "./scan/uses";

const FACTORS = {
  symmetry: "The symmetry factor",
  stressFactor: "The stress factor",
  sizeFactor: "The size factor",
  uniformSize: "The size of every row",
} as const;

export function checkFactors(choices: Choices): void {
  for (const [key, name] of Object.entries(FACTORS)) {
    const value = choices[key as keyof typeof FACTORS];
    if (value != null && !(Number.isFinite(value) && value > 0)) throw new InputError(`${name} must be above 0.`);
  }
}

export function toField(table: Assembly, source: StressSource, flaws: Flaws): LoadedField {
  const { rows, layout } = table;
  const { symmetry = 1, stressFactor = 1, sizeFactor = 1 } = source.choices;
  function scale(values: Float64Array = new Float64Array(), factor: number, valid: (value: number) => boolean) {
    const scaled = factor === 1 ? values : values.map((value) => value * factor);
    const row = scaled.findIndex((value) => !valid(value));
    if (row < 0) return scaled;
    throw new InputError(`${labelRow(table, row)} is beyond the range of numbers. Check the units and the factors.`);
  }
  const field = {
    s1: scale(rows.s1, stressFactor, Number.isFinite),
    s2: scale(rows.s2, stressFactor, Number.isFinite),
    s3: scale(rows.s3, stressFactor, Number.isFinite),
    sizes: scale(rows.size, symmetry * sizeFactor, (size) => size > 0 && size < Infinity),
  };
  const coordinates = AXES.flatMap((axis) => {
    const values = rows[axis];
    return values ? [{ name: layout.columns[layout.uses[axis] ?? -1]?.title || axis, values }] : [];
  });
  const slice = symmetry < 180 && table.format === calculix.name ? sliceDoubts(table) : [];
  return {
    field,
    label: (entry) => labelRow(table, entry),
    coordinates: coordinates.length > 1 ? coordinates : [],
    description: describe(table, source.choices, flaws),
    cautions: [...slice, ...table.cautions],
    units: {
      stress: findUnit(unitAfter(stressUnitOf(table), stressFactor), "stress")?.symbol,
      length: findSizeUnit(unitAfter(table.sizeUnit, sizeFactor))?.length.symbol,
    },
    stressUnit: unitAfter(stressUnitOf(table), stressFactor),
    conversions: {
      stress: { from: stressUnitOf(table), factor: stressFactor },
      size: { from: table.sizeUnit, factor: sizeFactor },
    },
    references: findReferences(source, table, field, flaws),
  };
}

const stressColumnsOf = ({ layout: { columns, uses } }: Assembly) =>
  STRESS_USES.flatMap((use) => (uses[use] === undefined ? [] : [{ use, column: columns[uses[use]] }]));

export const stressUnitOf = (table: Assembly): string | undefined => stressColumnsOf(table)[0].column.unit;

function describe(table: Assembly, choices: Choices, flaws: Flaws): string {
  const { symmetry = 1, stressFactor = 1, sizeFactor = 1 } = choices;
  const word = SIZE_WORDS[flaws];
  const count = table.rows.line.length;
  const stresses = stressColumnsOf(table).map(({ use, column }) =>
    column.role === use ? column.title : `${titleOf(column)} as ${use}`,
  );
  const factors = (
    [
      [`${word}s by %s for symmetry`, symmetry],
      [`${word}s by %s for their unit`, sizeFactor],
      ["stresses by %s for their unit", stressFactor],
    ] as const
  ).flatMap(([text, factor]) => (factor === 1 ? [] : [text.replace("%s", formatNumber(factor, 7))]));
  return (
    `${formatNumber(count, 9)} ${count === 1 ? "row" : "rows"} of ${table.name}${table.set && ` (${table.set})`}, ` +
    `with stresses from ${formatList(stresses, "and")}, and ${word}s from ${table.sizeOrigin}.` +
    (factors.length ? ` Multiplied: ${formatList(factors, "and")}.` : "")
  );
}
