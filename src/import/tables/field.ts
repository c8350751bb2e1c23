// Applies the symmetry factor to an assembled table, and says in words what was done.
import { SIZE_WORDS } from "../../input/stresses/sizes";
import { InputError } from "../../core/errors";
import { formatList, formatNumber } from "../../core/format";
import type { Flaws } from "../../core/multiaxial/field";
import { findSizeUnit, findUnit } from "../../units/units";
import type { Assembly } from "./assemble/assemble";
import { sliceDoubts } from "./assemble/doubts";
import { calculix } from "./formats/calculix";
import { findReferences } from "./references";
import type { Choices, LoadedField, StressSource } from "../source";
import { labelRow } from "./assemble/tables";
import { AXES, STRESS_USES, titleOf } from "./scan/uses";

const FACTORS = {
  symmetry: "The symmetry factor",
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
  const { symmetry = 1 } = source.choices;
  function checked(values: Float64Array = new Float64Array()): Float64Array {
    const row = values.findIndex((value) => !Number.isFinite(value));
    if (row < 0) return values;
    throw new InputError(
      `${labelRow(table, row)} is beyond the range of numbers. Check the units and the symmetry factor.`,
    );
  }
  const sizes = checked(symmetry === 1 ? rows.size : rows.size?.map((size) => size * symmetry));
  const field = { s1: checked(rows.s1), s2: checked(rows.s2), s3: checked(rows.s3), sizes };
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
      stress: findUnit(stressUnitOf(table), "stress")?.symbol,
      length: findSizeUnit(table.sizeUnit)?.length.symbol,
    },
    references: findReferences(source, table, field, flaws),
  };
}

const stressColumnsOf = ({ layout: { columns, uses } }: Assembly) =>
  STRESS_USES.flatMap((use) => (uses[use] === undefined ? [] : [{ use, column: columns[uses[use]] }]));

export const stressUnitOf = (table: Assembly): string | undefined => stressColumnsOf(table)[0].column.unit;

function describe(table: Assembly, choices: Choices, flaws: Flaws): string {
  const { symmetry = 1 } = choices;
  const word = SIZE_WORDS[flaws];
  const count = table.rows.line.length;
  const stresses = stressColumnsOf(table).map(({ use, column }) =>
    column.role === use ? column.title : `${titleOf(column)} as ${use}`,
  );
  return (
    `${formatNumber(count, 9)} ${count === 1 ? "row" : "rows"} of ${table.name}${table.set && ` (${table.set})`}, ` +
    `with stresses from ${formatList(stresses, "and")}, and ${word}s from ${table.sizeOrigin}.` +
    (symmetry === 1 ? "" : ` Multiplied: ${word}s by ${formatNumber(symmetry, 7)} for symmetry.`)
  );
}
