// The selected cells as one sample or several, each with formula text that yields the very same cells.
import type { Value } from "../../input/cell";
import type { Coupons } from "../../input/specimens/coupons";
import { type Data, readData } from "../../input/specimens/data";
import { countHeadingRows } from "../../input/specimens/cells";
import { InputError } from "../../core/errors";
import { cellName, columnOf, formatAddress, type SheetRange } from "../../sheets/address";
import { literal } from "../../sheets/formulas";
import {
  type Column,
  type ColumnChoices,
  findValues,
  listColumns,
  unusedFlagWarnings,
  valueCandidates,
} from "./columns";
import { mixingWarnings } from "./mixing";
import { describeKey, type Quantity, quantityOf } from "./quantity";

export interface Group extends Coupons {
  /** "" where the data is not grouped. */
  label: string;
  /** Its value in each grouping column. */
  keys: Value[];
  observed: Data;
  /** The cell of observation `i`, such as "B7". */
  cell(i: number): string;
}

export interface Grouping {
  groups: Group[];
  /** What the grouping columns hold. */
  by: Quantity[];
  /** The header of the values, or "". */
  label: string;
  skipped: number;
  /** What was assumed in reading the values. */
  warnings: string[];
  /**
   * What the other columns suggest, which a formula over the values alone cannot see. `modeled` is a column whose effect
   * the analysis allows for, as an S-N curve does for stress.
   */
  doubts(modeled?: number): string[];
}

const MAX_GROUPS = 48;

export function readGroups(choices: ColumnChoices, range: SheetRange): Grouping {
  return withSheetRows(range, () => {
    const columns = listColumns(range);
    const chosen = [choices.valueColumn, choices.runOutColumn, choices.groupColumn, choices.subgroupColumn];
    if (chosen.some((column) => typeof column === "number" && !columns[column])) {
      throw new InputError("A chosen column lies outside the cells. Choose the columns again.");
    }
    const values = findValues(columns, choices);
    if (values === "ask") throw new InputError("Several columns hold numbers. In the Fit view, choose the values.");
    if (values === "each") return sideBySide(range, valueCandidates(columns, {}), columns, choices);

    const whole =
      values === "all"
        ? sampleOf(range, undefined, { runOutLimit: choices.runOutLimit })
        : tableOf(range, values, columns, choices);
    const { label, skipped, warnings } = whole.observed;
    if (values === "all") {
      const words = columns.filter(({ numeric, role }) => !numeric && !role);
      return { groups: [whole], by: [], label, skipped, warnings, doubts: () => mixingWarnings(range, [whole], words) };
    }

    const by = [choices.groupColumn, choices.subgroupColumn].flatMap((j) => (j === undefined ? [] : [columns[j]]));
    const groups = by.length ? splitUp(range, whole, by) : [whole];
    const unused = columns.filter((column) => !column.role && ![values, ...chosen].includes(column.index));
    return {
      groups,
      by: by.map(({ name }) => quantityOf(name)),
      label,
      skipped,
      warnings,
      doubts: (modeled) => [
        ...unusedFlagWarnings(range, columns, { ...choices, valueColumn: values }),
        ...mixingWarnings(range, groups, unused, modeled),
      ],
    };
  });
}

/** The reader counts rows within its range; a person at the sheet counts the sheet's. */
export function withSheetRows<T>({ area }: SheetRange, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const place = /^(?:data|censored|stresses), row (\d+)(?:, column \d+)?(?= is)/;
    const message = error.message.replace(place, (_, row: string) => `The cell in row ${area.row + Number(row)}`);
    throw new InputError(message.replace(/^data\b/, "The selection"));
  }
}

export const columnCells = ({ values }: SheetRange, column: number): Value[][] => values.map((row) => [row[column]]);

export const columnReference = ({ area }: SheetRange, column: number): string =>
  formatAddress(columnOf(area, column), "$");

/** One column of values, with the columns that their headers give a part. */
function tableOf(range: SheetRange, values: number, columns: Column[], choices: ColumnChoices): Group {
  const headed = columns.filter(({ index, role }) => role && index !== values && index !== choices.runOutColumn);
  const onlyFlags = headed.length === 1 && headed[0].role === "censored";
  if (onlyFlags && choices.runOutColumn === undefined && choices.runOutLimit === undefined) {
    return sampleOf(range, [values], { runOutColumn: headed[0].index });
  }
  return sampleOf(range, [values, ...headed.map(({ index }) => index)], choices);
}

/** `picked` are the columns that make up `data`, the values first. Without it, `data` is the whole range. */
function sampleOf(range: SheetRange, picked: number[] | undefined, choices: ColumnChoices): Group {
  const { area, values } = range;
  const data = picked ? values.map((row) => picked.map((j) => row[j])) : values;
  const parts = picked?.map((j) => columnReference(range, j)) ?? [formatAddress(area, "$")];
  const coupons: Coupons = { data, references: { data: sideBySideReference(parts) } };

  const { runOutColumn, runOutLimit } = choices;
  if (runOutColumn !== undefined) {
    coupons.censored = columnCells(range, runOutColumn);
    coupons.references.censored = columnReference(range, runOutColumn);
  } else if (runOutLimit !== undefined) {
    const tested = picked ? columnCells(range, picked[0]) : values;
    coupons.censored = tested.map((row) =>
      row.map((cell) => (typeof cell === "number" && cell >= runOutLimit ? 1 : 0)),
    );
    coupons.references.censored = `ISNUMBER(${parts[0]})*(${parts[0]}>=${literal(runOutLimit)})`;
  }
  const group = observe(range, coupons, picked);
  if (runOutColumn === undefined && runOutLimit !== undefined) refuseTextAtLimit(group, runOutLimit);
  return group;
}

/** Columns from anywhere as one table. HSTACK would be plainer, but Excel 2021 lacks it. */
function sideBySideReference(columns: string[]): string {
  const only = (i: number) => columns.map((_, j) => Number(i === j)).join(",");
  return columns.reduceRight((rest, column, i) => `IF({${only(i)}},${column},${rest})`);
}

function observe({ area }: SheetRange, coupons: Coupons, picked?: number[]): Group {
  const observed = readData(coupons.data, coupons.censored);
  const cell = (i: number) => {
    const { row, column } = observed.position(i);
    return cellName(area.row + row, area.column + (picked?.[column] ?? column));
  };
  return { ...coupons, label: "", keys: [], observed, cell };
}

/** A formula cannot compare text with the limit, and must not disagree with the pane. */
function refuseTextAtLimit({ observed: { sample }, cell }: Group, limit: number): void {
  for (let i = 0; i < sample.values.length; i++) {
    if (sample.values[i] >= limit && !sample.censored?.[i]) {
      throw new InputError(`${cell(i)} is text at or above the run-out limit. Make it a number, or end it with "+".`);
    }
  }
}

function sideBySide(range: SheetRange, candidates: Column[], columns: Column[], choices: ColumnChoices): Grouping {
  const headed = columns.find(({ role }) => role);
  if (headed) {
    throw new InputError(
      `"${headed.name}" cannot belong to every column. Choose one column of values, or leave it out.`,
    );
  }
  if (!candidates.length) throw new InputError("The selection holds no numbers. Select the strengths or lives.");
  checkGroupCount(candidates.length);
  const groups = candidates.map(({ index, name }) => ({
    ...sampleOf(range, [index], { runOutLimit: choices.runOutLimit }),
    label: name,
    keys: [name],
  }));
  return { groups, by: [{ name: "Column" }], label: "", skipped: 0, warnings: [], doubts: () => [] };
}

function splitUp(range: SheetRange, whole: Group, by: Column[]): Group[] {
  const { area, values } = range;
  const found = new Map<string, { keys: Value[]; rows: Set<number>; first: number }>();
  for (let i = 0; i < whole.observed.sample.values.length; i++) {
    const { row } = whole.observed.position(i);
    const keys = by.map(({ index, name }) => {
      if (values[row][index] !== "") return values[row][index];
      throw new InputError(`${cellName(area.row + row, area.column + index)} is blank. Give every row its ${name}.`);
    });
    // Excel's = takes no notice of letter case.
    const id = JSON.stringify(keys).toLowerCase();
    if (!found.has(id)) checkGroupCount(found.set(id, { keys, rows: new Set(), first: i }).size);
    found.get(id)?.rows.add(row);
  }

  const headings = countHeadingRows(whole.data);
  const blank = whole.data[0].map(() => "");
  const sorted = [...found.values()].sort((a, b) => compareKeys(a.keys, b.keys));
  return sorted.map(({ keys, rows, first }) => {
    const tests = by.map(({ index }, k) => `(${columnReference(range, index)}=${literal(keys[k])})`);
    // A table needs its header to be read.
    const header = blank.length > 1 ? `+(ROW(${columnReference(range, 0)})-${firstRow(range)}<${headings})` : "";
    const references = { ...whole.references, data: `IF(${tests.join("*")}${header},${whole.references.data},"")` };
    const data = whole.data.map((cells, row) => (row < headings || rows.has(row) ? cells : blank));
    const observed = readData(data, whole.censored);
    const letters = whole.cell(first).replace(/\d+$/, "");
    const cell = (i: number) => `${letters}${area.row + observed.position(i).row + 1}`;
    const label = keys.map((key, k) => describeKey(key, quantityOf(by[k].name))).join(" / ");
    return { data, censored: whole.censored, references, label, keys, observed, cell };
  });
}

const firstRow = ({ area }: SheetRange) => `ROW(${formatAddress({ ...area, rows: 1, columns: 1 }, "$")})`;

function compareKeys([a, ...afterA]: Value[], [b, ...afterB]: Value[]): number {
  const numbers = typeof a === "number" && typeof b === "number";
  const order = numbers ? a - b : String(a).localeCompare(String(b), "en", { numeric: true, sensitivity: "accent" });
  return order || (afterA.length ? compareKeys(afterA, afterB) : 0);
}

function checkGroupCount(count: number): void {
  if (count > MAX_GROUPS) {
    throw new InputError(`There are more than ${MAX_GROUPS} groups. Group by a column with fewer different values.`);
  }
}
