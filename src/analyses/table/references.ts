// Formula text that gives exactly the specimens that the pane shows. A formula sees hidden rows and knows nothing of the
// user's choices, so each form is tried on the reader first. The plainest one that gives the same sample is taken.
import { InputError } from "../../core/errors";
import { type Sample, subsample } from "../../core/fitting/sample";
import type { Value } from "../../input/cell";
import { isMissing, labelKey } from "../../input/specimens/cells";
import { readData } from "../../input/specimens/data";
import { formatAddress } from "../../sheets/address";
import { literal } from "../../sheets/formulas";
import { listing, type References, type Subset } from "./listing";
import type { Reading } from "./reading";
import { BY_HAND } from "./table";

/** Excel allows a formula 8,192 characters, and one may hold several references. */
const MAX_LENGTH = 1500;

function gives(sample: Sample, data: Value[][], censored?: Value[][]): boolean {
  try {
    const read = readData(data, censored).sample;
    const same = (list: keyof Sample, usual: number) =>
      Array.prototype.every.call(sample.values, (_, i) => (read[list]?.[i] ?? usual) === (sample[list]?.[i] ?? usual));
    return (
      read.values.length === sample.values.length &&
      same("values", 0) &&
      same("censored", 0) &&
      same("upper", 0) &&
      same("counts", 1)
    );
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function referencesOf(reading: Reading, subset: Subset): References {
  const isAll = subset.members.length === reading.sample.values.length;
  const sample = isAll ? reading.sample : subsample(reading.sample, subset.members);
  const direct = reading.conversion
    ? undefined
    : (isAll && !reading.table.needs.oneColumn && wholeRange(reading)) || oneColumn(reading, subset, sample);
  if (direct) return direct;
  const { counts, upper } = sample;
  const isPlain =
    !counts &&
    !upper &&
    gives(
      sample,
      Array.from(sample.values, (x) => [x]),
      sample.censored && Array.from(sample.censored, (x) => [x]),
    );
  return listing(reading, subset, sample, !isPlain);
}

/** The factors' columns over some rows. Undefined where a formula would read one differently from the pane. */
function factorColumns({ table, factors, data }: Reading, from: number, to: number): References["factors"] | undefined {
  const references: References["factors"] = {};
  for (const [key, own] of Object.entries(factors)) {
    if (!own) continue;
    if (own.column === undefined || table.columns[own.column].carried()) return undefined;
    const address = formatAddress(table.grid.area(own.column, from, to), "$");
    const written = data.cellsOf(own.column);
    const isNegated = written.some((cell, i) => cell !== 0 && cell === -own.cells[i]);
    if (isNegated && key !== "stress") return undefined;
    // A formula takes a 0 for a blank, which no label may be.
    references[key] = written.includes(0) ? `IF(${address}=0,"0",${address})` : address;
  }
  return references;
}

function wholeRange(reading: Reading): References | undefined {
  const { grid } = reading.table;
  const factors = factorColumns(reading, 0, grid.values.length - 1);
  if (!grid.whole || !factors || !gives(reading.sample, grid.values)) return undefined;
  return { data: formatAddress(grid.whole, "$"), factors, lines: [] };
}

const anyOf = (tests: string[]) => (tests.length > 1 ? `(${tests.join("+")})` : tests[0]);

/** Tests a range for some entries. Excel's = takes no notice of letter case, but does of spaces. */
export function isAmong(range: string, cells: Value[]): string {
  const distinct = new Map(cells.map((cell) => [typeof cell === "string" ? `"${cell.toLowerCase()}` : cell, cell]));
  return anyOf([...distinct.values()].map((cell) => `(${range}=${literal(cell)})`));
}

/** The column of the values, with a dash for every row that is not among the specimens. */
function oneColumn(reading: Reading, { members, by: picking }: Subset, sample: Sample): References | undefined {
  const { table, data } = reading;
  const { grid, layout, columns, choices } = table;
  const { column } = data.position(members[0]);
  if (members.some((i) => data.position(i).column !== column)) return undefined;
  const from = layout.firstRow;
  const skipped = new Map(
    data.leftOut().flatMap((cell) => (cell.column === column ? [[cell.row, cell.reason] as const] : [])),
  );
  let to = grid.values.length - 1;
  while (skipped.has(to) && skipped.get(to) !== BY_HAND) to--;
  const range = (j: number) => formatAddress(grid.area(j, from, to), "$");
  const rows = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  const own = new Map(members.map((i, k) => [data.position(i).row, k]));
  const entriesOf = (j: number, which = [...own.keys()]) => which.map((row) => grid.values[row][j]);

  // A formula sees the blanks below a merged label, so such a group is picked by its rows.
  const by = picking.filter((j) => !columns[j].carried());
  const tests = by.map((j) => isAmong(range(j), entriesOf(j)));
  const keys = by.map((j) => new Set(entriesOf(j).map((cell) => String(cell).toLowerCase())));
  // To Excel, a blank equals 0.
  const isPicked = (row: number) =>
    by.every(
      (j, k) =>
        keys[k].has(String(grid.values[row][j]).toLowerCase()) || (grid.values[row][j] === "" && keys[k].has("0")),
    );
  const unwanted = rows.filter(
    (row) => !own.has(row) && isPicked(row) && (!isMissing(grid.values[row][column]) || !grid.covers(row, column)),
  );
  // A specimen's name still finds it after the table is sorted.
  const id = columns.find(({ role }) => role === "id")?.index;
  const names = new Set(id === undefined ? [] : entriesOf(id).map(labelKey));
  const byName = (row: number) =>
    id !== undefined &&
    unwanted.length < 10 &&
    !isMissing(grid.values[row][id]) &&
    !names.has(labelKey(grid.values[row][id]));
  for (const row of unwanted.filter(byName))
    tests.push(`(${range(id as number)}<>${literal(grid.values[row][id as number])})`);
  const lines = unwanted.filter((row) => !byName(row)).map(grid.lineOf);
  tests.push(...outside(reading, column, from, to, new Set(lines)));

  const factors = factorColumns(reading, from, to);
  const text = tests.length ? `IF(${tests.join("*")},${range(column)},"-")` : range(column);
  if (!factors || text.length > MAX_LENGTH || rows.length < 2) return undefined;
  const dropped = new Set(unwanted);
  const cells = rows.map((row) => [isPicked(row) && !dropped.has(row) ? grid.values[row][column] : "-"]);
  if (gives(sample, cells)) return { data: text, factors, lines: [] };

  // The run-outs: a status column as it is, or tested for the words that the pane took so, or a limit.
  const runOuts = [...own].filter(([, k]) => sample.censored?.[k]).map(([row]) => row);
  const forms = columns.flatMap(({ role, index }): [string, (row: Value[]) => Value][] => {
    if ((role !== "status" && role !== "label") || !runOuts.length) return [];
    const words = entriesOf(index, runOuts);
    const marks = new Set(words.flatMap((cell) => (cell === 0 ? ["0", ""] : [String(cell).toLowerCase()])));
    return [
      [range(index), (row) => row[index]],
      [`SIGN(1*${isAmong(range(index), words)})`, (row) => Number(marks.has(String(row[index]).toLowerCase()))],
    ];
  });
  const limit = choices.runOutLimit;
  if (limit !== undefined) {
    forms.push([
      `ISNUMBER(${range(column)})*(${range(column)}>=${literal(limit)})`,
      (row) => Number(typeof row[column] === "number" && row[column] >= limit),
    ]);
  }
  const form = forms.find(
    ([formula, flagOf]) =>
      formula.length <= MAX_LENGTH &&
      gives(
        sample,
        cells,
        rows.map((row) => [flagOf(grid.values[row])]),
      ),
  );
  return form && { data: text, censored: form[0], factors, lines: [] };
}

/** Tests that pass every row but the sheet's `lines` and those between two areas. They follow inserted rows. */
function outside({ table: { grid } }: Reading, column: number, from: number, to: number, lines: Set<number>): string[] {
  const area = grid.area(column, from, to);
  const place = grid.sideways ? "COLUMN" : "ROW";
  const all = `${place}(${formatAddress(area, "$")})`;
  const at = (line: number) =>
    `${place}(${formatAddress({ ...area, rows: 1, columns: 1, [grid.sideways ? "column" : "row"]: line }, "$")})`;
  const runs: [number, number][] = [];
  function add(first: number, last: number) {
    const run = runs[runs.length - 1];
    if (run?.[1] === first - 1) run[1] = last;
    else runs.push([first, last]);
  }
  for (let row = from; row <= to; row++) {
    const line = grid.lineOf(row);
    if (row > from && line > grid.lineOf(row - 1) + 1) add(grid.lineOf(row - 1) + 1, line - 1);
    if (lines.has(line)) add(line, line);
  }
  return runs
    .slice(0, MAX_LENGTH / 10)
    .map(([first, last]) =>
      first === last ? `(${all}<>${at(first)})` : `((${all}<${at(first)})+(${all}>${at(last)}))`,
    );
}
