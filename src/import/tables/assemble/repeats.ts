// A point that a table lists twice would count twice.
import { caution } from "../../../core/caution";
import { InputError } from "../../../core/errors";
import { keepRows, matchRows, type Rows } from "../scan/rows";
import { labelRow, type OpenTable } from "./tables";

export const elementKeys = ({ element, instance }: Rows): Uint32Array[] => [element, instance].filter((keys) => !!keys);

/** Overlapping element sets repeat a point exactly, and it is kept once. Other values mean other results. */
export function dropRepeats(table: OpenTable): OpenTable {
  const { rows, name, place } = table;
  if (!rows.element) return table;
  if (!rows.point) return warnOfReturns(table);
  const first = matchRows([...elementKeys(rows), rows.point]);
  const values = [rows.s1, rows.s2, rows.s3, rows.size].filter((column) => !!column);
  const kept = keepRows(rows, (i) => {
    if (first[i] === i || values.every((column) => column[i] === column[first[i]])) return first[i] === i;
    throw new InputError(
      `${labelRow(table, i)} has different values in ${place.toLowerCase()}s ${rows.line[first[i]]} and ` +
        `${rows.line[i]} of ${name}. Export one load step of solid elements, with the part's name if there are several.`,
    );
  });
  const repeats = rows.line.length - kept.line.length;
  const cautions = repeats
    ? [caution("repeated-rows", "minor", `Rows that repeat an earlier one were left out (${repeats} of them).`)]
    : [];
  return { ...table, rows: kept, cautions: [...table.cautions, ...cautions] };
}

/** Without point numbers, only an element that comes back after others betrays a second load step. */
function warnOfReturns(table: OpenTable): OpenTable {
  const first = matchRows(elementKeys(table.rows));
  const row = first.findIndex((earlier, i) => earlier !== i && earlier !== first[i - 1]);
  if (row < 0 || !table.rows.s1) return table;
  const text =
    `${labelRow(table, row)} comes again in ${table.place.toLowerCase()} ${table.rows.line[row]}. ` +
    "All rows were counted; check that the table holds only one load step.";
  return { ...table, cautions: [...table.cautions, caution("repeated-elements", "minor", text)] };
}
