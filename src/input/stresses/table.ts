// Reads `stresses` and `sizes` into principal stresses, row for row.
import type { Caution } from "../../core/caution";
import { InputError } from "../../core/errors";
import type { Flaws, StressField } from "../../core/multiaxial/field";
import { emptyStresses, type PrincipalStresses, setPrincipalStresses } from "../../core/multiaxial/principal";
import { type Argument, describeCell, describePlace, isBlank, type Result, rowsOf, toCell } from "../cell";
import { numberReader } from "../number-text";
import { ANY, checkNumber } from "../numbers";
import { chooseStressColumns, columnsByPosition, withRole } from "./columns";
import { findHeader, isSummaryLabel } from "./header";
import { readSizes, SIZE_WORDS } from "./sizes";

export interface StressTable<Field = StressField> {
  /** One entry for each row from `firstRow` on. An empty row has size 0 and no stress. */
  field: Field;
  /** How many rows of titles and headers stand above the first entry. */
  firstRow: number;
  /** What the reader assumed. */
  cautions: Caution[];
}

type Table = ReturnType<typeof openTable>;

export function readStressField(stresses: Argument, sizes: Argument, flaws: Flaws): StressTable {
  const table = openTable(stresses);
  const values = readSizes(sizes, flaws, table);
  if (!values.some((size) => size > 0)) {
    throw new InputError(`sizes: every row is of size 0, so there is no part. Give each row's ${SIZE_WORDS[flaws]}.`);
  }
  const { field, ...rest } = readRows(table, values);
  return { field: { ...field, sizes: values }, ...rest };
}

/** As `readStressField`, for a function that needs no sizes. */
export const readStresses = (stresses: Argument): StressTable<PrincipalStresses> => readRows(openTable(stresses));

/** A column that stands beside the table: `heading` next to its header, then one value for each entry. */
export function besideTable({ firstRow }: { firstRow: number }, heading: string, values: ArrayLike<number>): Result {
  return Array.from({ length: firstRow + values.length }, (_, i) => [
    i >= firstRow ? toCell(values[i - firstRow]) : i === firstRow - 1 ? heading : "",
  ]);
}

function openTable(stresses: Argument) {
  if (stresses == null) throw new InputError("stresses is missing. Select a table with a row for each element.");
  const rows = rowsOf("stresses", stresses);
  const header = findHeader(rows);
  const choice = header.columns ? chooseStressColumns(header.columns) : columnsByPosition(rows[0].length);
  if ("problem" in choice) throw new InputError(`stresses: ${choice.problem}`);
  if (header.firstRow === rows.length) {
    throw new InputError("stresses has text but no numbers. Select the rows below the header too.");
  }
  const sizeColumns = withRole(header.columns ?? [], "volume", "elementVolume", "area").map(({ index }) => index);
  const columns = [...choice.tensor.filter((column) => column >= 0), ...sizeColumns];
  function* numericCells() {
    for (let i = header.firstRow; i < rows.length; i++) for (const column of columns) yield rows[i][column];
  }
  return { rows, header, ...choice, read: numberReader("stresses", numericCells) };
}

function readRows(table: Table, sizes?: Float64Array): StressTable<PrincipalStresses> {
  const { rows, header, tensor: columns, assumption, read } = table;
  const { firstRow } = header;
  const field = emptyStresses(rows.length - firstRow);
  const tensor = new Float64Array(6);
  for (let i = firstRow; i < rows.length; i++) {
    const [row, entry] = [rows[i], i - firstRow];
    if (sizes?.[entry] === 0) continue;
    for (let k = 0; k < 6; k++) {
      if (columns[k] < 0) continue;
      tensor[k] = read(row[columns[k]]);
      if (Number.isFinite(tensor[k])) continue;
      checkNumber(() => describePlace("stresses", rows, i, columns[k]), row[columns[k]], tensor[k], ANY);
    }
    setPrincipalStresses(field, entry, tensor);
    if (field.s1[entry] === Infinity || field.s3[entry] === -Infinity) {
      throw new InputError(`stresses, row ${i + 1} is beyond the range of numbers. Use a larger unit of stress.`);
    }
  }
  if (sizes) refuseForeignRows(table, sizes);
  const cautions = assumption ? [assumption] : [];
  return { field, firstRow, cautions };
}

/** Footers, and the rows of a second load step, would add to the risk as if they were more of the part. */
function refuseForeignRows({ rows, header: { columns = [], firstRow }, tensor }: Table, sizes: Float64Array): void {
  for (const { index, role, title } of columns) {
    if (tensor.includes(index)) continue;
    let step: unknown;
    for (let i = firstRow; i < rows.length; i++) {
      const cell = rows[i][index];
      if (sizes[i - firstRow] === 0 || (isBlank(cell) && tensor.every((column) => isBlank(rows[i][column])))) continue;
      if (isSummaryLabel(cell)) {
        throw new InputError(`stresses, row ${i + 1} is a summary, ${describeCell(cell)}. Leave it out of the range.`);
      }
      if (role !== "step" || isBlank(cell) || cell === (step ??= cell)) continue;
      throw new InputError(
        `stresses holds more than one set of results: ${describeCell(title)} changes to ${describeCell(cell)} ` +
          `in row ${i + 1}. Select the rows of one.`,
      );
    }
  }
}
