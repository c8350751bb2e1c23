// A study's table with the user's choices applied: a role for each column, and a verdict on the rows they touched.
import { lazy } from "../../core/cache";
import type { Value } from "../../input/cell";
import { roughNumber, unitIn } from "../../input/specimens/cells";
import type { Column, Role } from "../../input/specimens/column";
import { sourceOf } from "../../input/specimens/data";
import type { ReadOptions } from "../../input/specimens/doubt";
import { findLayout, type Layout } from "../../input/specimens/roles";
import { columnName } from "../../sheets/address";
import type { HeldRange } from "../input";
import { assignNeeds, looksSideBySide } from "./assigning";
import type { ChosenRole, Factor, Needs, Positions, TableChoices } from "./choices";
import { dimensionFactors } from "./dimensions";
import { type Grid, gridOf } from "./grid";
import { columnKey, findColumn, findRows, rowKey } from "./matching";
import { carriedDown } from "./merged";
import { isTitleRow } from "./sections";

export const BY_HAND = "left out by hand";
export const HIDDEN = "hidden or filtered out";
const TITLE = "a title";

export interface TableColumn extends Column {
  /** Its header, or "Column B". */
  title: string;
  /** The role that the user gave it, or that the study's needs did. */
  chosen?: ChosenRole;
  /** Its entry for each row, where a blank stands for the entry above it. */
  carried(): Value[] | undefined;
}

export interface Table {
  grid: Grid;
  /** With the places of format version 1 turned into content. */
  choices: TableChoices;
  needs: Needs;
  /** The needs' factors, and the dimensions that turn forces into strengths. */
  factors: Factor[];
  layout: Layout;
  columns: TableColumn[];
  sideBySide: boolean;
  options: ReadOptions;
  /** The place of each stored choice. Undefined where it no longer matches. */
  found: { columns: (number | undefined)[]; rows: ReturnType<typeof findRows> };
  /** The columns among which a factor could not be told. */
  rivals: Map<Factor, number[]>;
}

const readerRole = (role: ChosenRole): Role =>
  role === "split" || role.startsWith("factor:") ? "factor" : (role as Role);

/** Never asks: the form shows the columns while a question is open. */
export function tableOf(ranges: HeldRange[], stored: TableChoices = {}, needs: Needs = {}): Table {
  const grid = gridOf(ranges, stored.transposed);
  const { values } = grid;
  const base: ReadOptions = {
    numbersAsNames: stored.numbersAsNames,
    place: (row, column) =>
      column === undefined && !grid.sideways ? `row ${grid.lineOf(row) + 1}` : grid.cell(row, column ?? 0),
  };
  const layOut = (options: ReadOptions) => findLayout(sourceOf(values, "The table", { ...base, ...options }));
  const plain = layOut({});
  const choices =
    stored.positions?.width === values[0].length ? byContent(values, plain, stored, stored.positions, needs) : stored;
  const found = {
    columns: (choices.columns ?? []).map(({ column }) => findColumn(values, plain, column)),
    rows: findRows(values, plain, choices.rows ?? []),
  };
  const chosen = new Map<number, ChosenRole>();
  choices.columns?.forEach(({ role }, k) => found.columns[k] !== undefined && chosen.set(found.columns[k], role));

  const factors = [...(needs.factors ?? []), ...(choices.forces ? dimensionFactors(needs) : [])];
  const sideBySide = choices.layout
    ? choices.layout === "side-by-side"
    : !chosen.size && looksSideBySide(values, plain, needs);
  const inSections = choices.layout === "sections";
  const rivals =
    choices.layout === "block" || sideBySide ? new Map() : assignNeeds(values, plain, chosen, factors, needs);

  const verdicts = new Map(
    choices.rows?.map(({ use }, k) => [`${found.rows[k]?.row}:${found.rows[k]?.column}`, use || BY_HAND] as const),
  );
  const hides = !choices.includeHidden && grid.hidden.size > 0;
  function verdict(row: number, column: number): string | true | undefined {
    if (hides && grid.hidden.has(row)) return HIDDEN;
    if (inSections && isTitleRow(values[row]) && !unitIn(values[row][column])) return TITLE;
    return verdicts.get(`${row}:${column}`) ?? verdicts.get(`${row}:undefined`);
  }
  const options: ReadOptions = {
    ...base,
    sideBySide: sideBySide || choices.layout === "block",
    words: new Map(choices.words),
    runOutLimit: choices.runOutLimit,
    assign: ({ index }) => (chosen.has(index) ? readerRole(chosen.get(index) as ChosenRole) : undefined),
    verdict: verdicts.size || hides || inSections ? verdict : undefined,
  };
  const layout = chosen.size || options.sideBySide ? layOut(options) : plain;
  function titleOf({ header, index }: Column): string {
    const { row, column } = grid.area(index, 0);
    const place = grid.sideways ? `Row ${row + 1}` : `Column ${columnName(column)}`;
    const isShared = layout.columns.some((other) => other.header === header && other.index !== index);
    return header && isShared ? `${header}, ${place[0].toLowerCase()}${place.slice(1)}` : header || place;
  }
  const columns = layout.columns.map((column) => ({
    ...column,
    title: titleOf(column),
    carried: lazy(() => carriedDown(values, layout, column)),
    chosen: chosen.get(column.index),
  }));
  return { grid, choices, needs, factors, layout, columns, sideBySide, options, found, rivals };
}

/** Format version 1 used the columns that were chosen and those headed as flags, counts or upper ends, and no others. */
function byContent(
  values: Value[][],
  layout: Layout,
  stored: TableChoices,
  positions: Positions,
  needs: Needs,
): TableChoices {
  const { values: which, runOuts, splits = [], factors = {} } = positions;
  const roles = new Map<number | undefined, ChosenRole>([
    ...Object.entries(factors).map(([key, index]) => [index, `factor:${key}`] as const),
    ...splits.map((index) => [index, "split"] as const),
    [runOuts, "status"],
    [typeof which === "number" ? which : undefined, "value"],
  ]);
  roles.delete(undefined);
  for (const { index, numeric, role } of typeof which === "number" ? layout.columns : []) {
    // Where only the values were chosen, a factor is still to be found among the other columns.
    const mayBeFactor = needs.factors?.some(({ key, optional }) => !optional && factors[key] === undefined);
    if (!roles.has(index) && numeric && !mayBeFactor && /value|unknown|measurement/.test(role))
      roles.set(index, "unused");
  }
  const several = layout.columns.filter(({ role }) => role === "value" || role === "unknown").length > 1;
  const columns = [...roles].flatMap(([index = -1, role]) =>
    layout.columns[index] ? [{ column: columnKey(values, layout, index), role }] : [],
  );
  const side = which === "each" ? "side-by-side" : which === "all" && several ? "block" : undefined;
  return { ...stored, positions: undefined, layout: side, columns: side ? undefined : columns };
}

/** A column's entry for a row. */
export const entryOf = ({ columns, grid }: Table, row: number, column: number): Value =>
  columns[column].carried()?.[row] ?? grid.values[row][column];

/** Whether a column was chosen as a factor that the study does not need now. */
export const isIdle = ({ factors }: Table, { chosen }: TableColumn): boolean =>
  Boolean(chosen?.startsWith("factor:")) && !factors.some(({ key }) => chosen === `factor:${key}`);

/** The choices with some columns' roles changed. An undefined role hands a column back to the reader. */
export function withRoles(table: Table, ...changes: (readonly [number, ChosenRole | undefined])[]): TableChoices {
  const { choices, found, grid, layout } = table;
  const isSingle = (role: ChosenRole) => role.startsWith("factor:") || /^(value|count|upper|end)$/.test(role);
  const kept = (choices.columns ?? []).filter(
    ({ role }, k) =>
      !changes.some(([index, given]) => index === found.columns[k] || (given === role && isSingle(role))),
  );
  const added = changes.flatMap(([index, role]) =>
    role ? [{ column: columnKey(grid.values, layout, index), role }] : [],
  );
  const regroups = changes.some(
    ([index, role]) => role === "split" || role === "value" || table.columns[index].chosen === "split",
  );
  return {
    ...choices,
    columns: [...kept, ...added],
    layout: added.some(({ role }) => role === "value") && choices.layout !== "sections" ? undefined : choices.layout,
    group: regroups ? undefined : choices.group,
  };
}

/** The choices with one cell of the values left out or used. An undefined `use` hands it back to the reader. */
export function withRow(table: Table, row: number, column: number, use: boolean | undefined): TableChoices {
  const { choices, found, grid, layout, columns } = table;
  const kept = (choices.rows ?? []).filter(
    (_, k) => found.rows[k]?.row !== row || (found.rows[k]?.column ?? column) !== column,
  );
  if (use === undefined) return { ...choices, rows: kept };
  const cells = grid.values[row];
  const isAmongSeveral = columns.filter(({ role }) => role === "value").length > 1;
  // The start of an interval may be blank.
  const known = cells[column] === "" ? cells.findIndex((cell) => roughNumber(cell)) : column;
  const key = isAmongSeveral
    ? { value: cells[column], column: columnKey(grid.values, layout, column) }
    : rowKey(cells, known, columns.find(({ role }) => role === "id")?.index);
  return { ...choices, rows: [...kept, { ...key, use }] };
}

/** Names a cell of the values on a chart, for `togglePoint`. */
export const pointId = (row: number, column: number): string => `${row}:${column}`;

/** The choices with a clicked specimen left out, or restored if the user had left it out. */
export function togglePoint(table: Table, id: string | number): TableChoices {
  const [row, column] = String(id).split(":").map(Number);
  return withRow(table, row, column, table.options.verdict?.(row, column) === BY_HAND ? undefined : false);
}
