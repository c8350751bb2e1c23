import type { Caution } from "../core/caution";
import { formatCount, formatNumber } from "../core/format";
import type { Flaws, StressField } from "../core/multiaxial/field";
import { condenseTable } from "./condensing/condense";
import { type RecordedTable, SOURCE, type Units, unitsFact } from "./record";

interface PlainTable {
  /** With the sizes of the whole part. */
  field: StressField;
  description: string;
  cautions: Caution[];
}

/** A table of elements or points, condensed if it is long, with a record like that of a mesh. */
export function condensePlain(table: PlainTable, flaws: Flaws, units: Units, copies = 1): RecordedTable {
  const { field, cautions } = condenseTable(table.field, flaws);
  const rows = formatCount(table.field.sizes.length, "row");
  const facts = [
    { label: SOURCE, value: table.description },
    unitsFact(units),
    {
      label: "Symmetry",
      value: copies === 1 ? "none" : `the sizes are those of all ${formatNumber(copies, 7)} copies`,
    },
    { label: "Method", value: field === table.field ? `the ${rows} as given` : `condensed from ${rows}` },
  ];
  return { field, flaws, units, record: { facts, cautions: [...table.cautions, ...cautions] } };
}
