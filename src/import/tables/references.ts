// The arguments with which a formula would read the same field. They are tried, not assumed.
import type { Argument } from "../../input/cell";
import { readStressField } from "../../input/stresses/table";
import { InputError } from "../../core/errors";
import type { Flaws, StressField } from "../../core/multiaxial/field";
import { type Area, formatAddress } from "../../sheets/address";
import { literal } from "../../sheets/formulas";
import type { Assembly } from "./assemble/assemble";
import type { LoadedField, StressSource } from "../source";
import { sizeColumnOf } from "./scan/uses";

interface SizesArgument {
  text?: string;
  cells: Argument;
}

export function findReferences(
  source: StressSource,
  table: Assembly,
  field: StressField,
  flaws: Flaws,
): LoadedField["references"] {
  const input = source.table;
  const sizes = "cells" in input ? sizesArgument(source, table) : undefined;
  if (!sizes || !("cells" in input)) return undefined;
  try {
    if (!sameField(readStressField(input.cells, sizes.cells, flaws).field, field)) return undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  return { stresses: formatAddress(input.area, "$"), sizes: sizes.text };
}

function sizesArgument(
  { table, sizeTable, choices }: StressSource,
  { layout, rows }: Assembly,
): SizesArgument | undefined {
  const factor = choices.symmetry ?? 1;
  if (!sizeTable && choices.uniformSize) {
    return { text: literal(choices.uniformSize * factor), cells: [[choices.uniformSize * factor]] };
  }
  const input = sizeTable ?? table;
  const column = sizeTable ? 0 : sizeColumnOf(layout.uses);
  if (!("cells" in input) || column === undefined || (sizeTable && input.area.columns > 1)) return undefined;
  if (factor === 1 && sizeTable) return { text: formatAddress(input.area, "$"), cells: input.cells };
  if (factor === 1 && layout.columns[column].role) return { cells: null };

  // Text times a factor is an error, so this range starts below the header.
  const top = sizeTable
    ? input.cells.findIndex(([cell]) => typeof cell === "number")
    : rows.line[0] - 1 - input.area.row;
  const values = input.cells.slice(top).map((cells) => cells[column] || 0);
  if (top < 0 || values.some((value) => typeof value !== "number")) return undefined;
  const area: Area = {
    ...input.area,
    row: input.area.row + top,
    rows: values.length,
    column: input.area.column + column,
    columns: 1,
  };
  return {
    text: formatAddress(area, "$") + (factor === 1 ? "" : `*${literal(factor)}`),
    cells: values.map((value) => [Number(value) * factor]),
  };
}

/** `read` keeps its empty rows, and those without stress add no risk. */
function sameField(read: StressField, field: StressField): boolean {
  const loaded = ({ s1, s3, sizes }: StressField) =>
    Array.from(sizes.keys()).filter((i) => sizes[i] && (s1[i] || s3[i]));
  const [rows, entries] = [loaded(read), loaded(field)];
  const near = (a: number, b: number) => Math.abs(a - b) <= 1e-14 * Math.abs(a);
  const columns = ["s1", "s2", "s3", "sizes"] as const;
  return (
    rows.length === entries.length &&
    rows.every((row, i) => columns.every((name) => near(read[name][row], field[name][entries[i]])))
  );
}
