// Which column of the selected cells plays which part.
import type { Value } from "../../input/cell";
import { countHeadingRows, holdsNumber, isHeading, isMissing } from "../../input/specimens/cells";
import { readFlag } from "../../input/specimens/flags";
import { plainWord } from "../../input/options";
import { columnName, type SheetRange } from "../../sheets/address";

/** The user's choices. Columns count from the left edge of the range. */
export interface ColumnChoices {
  /** "each" makes every column of numbers a group of its own, and "all" pools a block. */
  valueColumn?: number | "each" | "all";
  runOutColumn?: number;
  /** Values at or above it are run-outs. */
  runOutLimit?: number;
  groupColumn?: number;
  subgroupColumn?: number;
  stressColumn?: number;
}

export interface Column {
  index: number;
  header: string;
  /** The header, or "Column B". */
  name: string;
  numeric: boolean;
  /** The part that its header gives it. */
  role?: Role;
}

const MAX_COLUMNS = 200;

type Role = "censored" | "count" | "upper";

function roleOf(header: string): Role | undefined {
  const word = plainWord(header.replace(/[([?].*/s, ""));
  if (/^(censored|status|runouts?|suspended)$/.test(word)) return "censored";
  return /^(counts?|quantity|qty)$/.test(word) ? "count" : word === "upper" ? word : undefined;
}

function marksRunOuts(cells: unknown[]): boolean {
  const runOuts = cells.filter((cell) => readFlag(cell));
  const flags = cells.filter((cell) => readFlag(cell) !== undefined);
  return runOuts.some((cell) => String(cell).trim().length > 1 || flags.length >= cells.length / 2);
}

export function listColumns({ area, values }: SheetRange): Column[] {
  if (values.length === 1) return [];
  const headings = values.slice(0, countHeadingRows(values));
  return values[0].slice(0, MAX_COLUMNS).map((_, index) => {
    const above = headings.map((row) => row[index]).filter(isHeading);
    const header = (above.find(roleOf) ?? above.at(-1) ?? "").trim();
    const name = header || `Column ${columnName(area.column + index)}`;
    return { index, header, name, numeric: values.some((row) => holdsNumber(row[index])), role: roleOf(header) };
  });
}

/** The columns that could hold the strengths or lives. */
export function valueCandidates(columns: Column[], choices: ColumnChoices): Column[] {
  const taken = [choices.runOutColumn, choices.groupColumn, choices.subgroupColumn, choices.stressColumn];
  return columns.filter(({ index, numeric, role }) => numeric && !role && !taken.includes(index));
}

/** Where the values are. "all" is the range as `data` takes it; "ask" means that only the user can say. */
export function findValues(columns: Column[], choices: ColumnChoices): number | "each" | "all" | "ask" {
  if (columns.length < 2) return "all";
  if (choices.valueColumn !== undefined) return choices.valueColumn;
  const candidates = valueCandidates(columns, choices);
  if (!candidates.length) return "all";
  const assigned = [choices.runOutColumn, choices.groupColumn, choices.subgroupColumn, choices.stressColumn];
  if (assigned.every((column) => column === undefined)) return candidates.length === 1 ? "all" : "ask";
  return candidates.length === 1 ? candidates[0].index : "ask";
}

/** Run-outs that are fitted as failures bias every result, so a column that may mark them is pointed out. */
export function unusedFlagWarnings({ values }: SheetRange, columns: Column[], choices: ColumnChoices): string[] {
  if (choices.runOutColumn !== undefined || choices.runOutLimit !== undefined) return [];
  if (columns.some(({ role }) => role === "censored")) return [];
  const body = values.slice(countHeadingRows(values));
  const used = [choices.valueColumn, choices.groupColumn, choices.subgroupColumn, choices.stressColumn];
  return columns
    .filter(({ index, role }) => !role && !used.includes(index) && couldBeFlags(body.map((row) => row[index])))
    .map(
      ({ name }) => `"${name}" may mark run-outs, but is not used. If it does, choose it under Data in the Fit view.`,
    );
}

export function couldBeFlags(column: unknown[]): boolean {
  const cells = column.filter((cell) => cell !== "");
  return marksRunOuts(cells) && cells.every((cell) => typeof cell !== "number" || cell === 0 || cell === 1);
}

/** The one column of numbers, besides the values, that is headed as a stress or a load. */
export function guessStressColumn(columns: Column[], choices: ColumnChoices): number | undefined {
  const values = findValues(columns, choices);
  const headed = columns.filter(
    ({ index, numeric, role, header }) => numeric && !role && index !== values && /stress|load|amplitude/i.test(header),
  );
  return headed.length === 1 && values !== "all" ? headed[0].index : undefined;
}

/** Whether a selection could be data, and not a few cells picked in passing. */
export function looksLikeData(values: Value[][]): boolean {
  let numbers = 0;
  return values.some((row) => row.some((cell) => !isMissing(cell) && holdsNumber(cell) && ++numbers > 2));
}
