// Reads the rows of a `data` range whose layout is known.
import { InputError } from "../../core/errors";
import { describeCell, MAX_ROWS } from "../cell";
import { type DataLayout, isMissing } from "./data-layout";
import { checkFlag, splitRunOutMark } from "./flags";
import { numberReader } from "../number-text";
import { checkNumber, type Domain } from "../numbers";

const VALUE: Domain = {
  accepts: (x) => x >= 0,
  expected: "a strength or a life above 0. Correct the cell or clear it",
};
const COUNT: Domain = { accepts: (x) => Number.isInteger(x) && x >= 0, expected: "a whole count of specimens" };

/** `place` names a cell in an error. `runOuts` lists observations, and `cellIndexes` counts cells row by row. */
export function readObservations(
  name: string,
  rows: unknown[][],
  layout: DataLayout,
  place: (row: number, column: number) => string,
) {
  const numeric = [...layout.valueColumns, layout.upper, layout.count].filter((j) => j !== undefined);
  const bare = (cell: unknown) => (typeof cell === "string" ? splitRunOutMark(cell).text : cell);
  const read = numberReader(name, () => rows.slice(layout.firstRow).flatMap((row) => numeric.map((j) => bare(row[j]))));
  const number = (i: number, j: number, domain: Domain, content = rows[i][j]) =>
    isMissing(content) ? 0 : checkNumber(() => place(i, j), rows[i][j], read(content), domain);
  const flag = (i: number, j: number) => checkFlag(rows[i][j], () => place(i, j));

  // Growing a list of a million values would take longer than fitting them.
  const { valueColumns } = layout;
  const width = rows[0].length;
  const values = new Array<number>((rows.length - layout.firstRow) * valueColumns.length);
  const cellIndexes = new Int32Array(values.length);
  const runOuts: number[] = [];
  const counts: number[] = [];
  const upper: number[] = [];
  let kept = 0;
  let skipped = 0;
  let uncounted = 0;
  let specimens = 0;
  for (let i = layout.firstRow; i < rows.length; i++) {
    for (let k = 0; k < valueColumns.length; k++) {
      const j = valueColumns[k];
      const cell = rows[i][j];
      const value = typeof cell === "number" && cell > 0 && cell < Infinity ? cell : number(i, j, VALUE, bare(cell));
      const end = layout.upper === undefined ? 0 : number(i, layout.upper, VALUE);
      const count = layout.count === undefined ? 1 : number(i, layout.count, COUNT);
      if ((value === 0 && end === 0) || count === 0) {
        skipped++;
        if (value > 0) uncounted++;
        continue;
      }
      if (end > 0 && end < value) {
        throw new InputError(
          `${name}, row ${i + 1}: upper (${end}) is below the value (${value}). Swap or correct them.`,
        );
      }
      const flagged = layout.censored !== undefined && flag(i, layout.censored);
      if (flagged || (typeof cell === "string" && splitRunOutMark(cell).runOut)) runOuts.push(kept);
      if (layout.count !== undefined) counts.push(count);
      if (layout.upper !== undefined) upper.push(end > value ? end : 0);
      values[kept] = value;
      cellIndexes[kept++] = i * width + j;
      specimens += count;
    }
  }
  if (specimens > MAX_ROWS) throw tooMany(name);
  values.length = kept;
  if (!kept) {
    const hint = layout.label ? `, only text such as ${describeCell(layout.label)}` : "";
    throw new InputError(`${name} holds no numbers${hint}. Select the strengths or lives, as numbers without units.`);
  }
  return { values, runOuts, counts, upper, cellIndexes, skipped, uncounted };
}

export const tooMany = (name: string) =>
  new InputError(`${name} holds more than the limit of 1,048,576 specimens. Select fewer.`);
