// Gives each column of a table its role, or says which column it cannot account for.
import { extent } from "../../core/numeric/grids";
import { isAbsent } from "../cell";
import { checkBlock, checkRowMeans } from "./block";
import { isMissing, isText, labelKey, unitIn } from "./cells";
import { type Column, contentOf, hasLevels, listsRunOuts, type Role, spread, titleOf } from "./column";
import { DoubtError, type Source } from "./doubt";
import { findHeadings, type Headings } from "./headings";
import { findLabeledSummaries, findStatisticsAside } from "./summaries";
import { accountFor, ask, checkCurve, chooseSamples, chooseValues, isId, type Open } from "./values";
import { endOf, hintsAtRunOut, isTick, markOf, namesIds, summaryLabel } from "./words";

export interface Layout extends Headings {
  columns: Column[];
  /** The rows that are labeled as summaries, with their labels. */
  summaries: Map<number, string>;
  /** The columns of statistics beside the table. */
  aside: number[];
  /** Why the roles are not settled. */
  error?: DoubtError;
}

export function findLayout(given: Source): Layout {
  const aside = findStatisticsAside(given.rows);
  const source = aside.length
    ? { ...given, rows: given.rows.map((row) => row.map((cell, j) => (aside.includes(j) ? null : cell))) }
    : given;
  const { rows } = source;
  const headings = findHeadings(source);
  if (rows[0].length === 1) {
    const only: Column = { ...headings.columns[0], index: 0, numeric: true, role: "value" };
    return { ...headings, columns: [only], summaries: summariesByPaired(source, headings.firstRow), aside };
  }
  const summaries = findLabeledSummaries(rows, headings.firstRow);
  const names = rows[headings.namesRow] ?? [];
  const repeatsNames = (row: unknown[]) => names.length > 0 && row.every((cell, j) => cell === names[j]);
  const body: number[] = [];
  // "25 mm", alone in its row among the specimens' numbers, is the title of a section.
  const ids = headings.columns.findIndex(({ name }) => namesIds(name));
  const isTitle = (row: unknown[]) => unitIn(row[ids]) && row.every((cell, j) => j === ids || isMissing(cell));
  for (let i = headings.firstRow; i < rows.length; i++) {
    if (!summaries.has(i) && !repeatsNames(rows[i]) && !isTitle(rows[i])) body.push(i);
  }
  const open = headings.columns.map((heading, index): Open => ({
    ...heading,
    ...contentOf(body.map((i) => rows[i][index])),
    index,
    role: "unknown",
  }));
  let error: DoubtError | undefined;
  try {
    assignRoles(source, open, body);
  } catch (thrown) {
    if (!(thrown instanceof DoubtError)) throw thrown;
    error = thrown;
  }
  const columns = open.map(({ index, numeric, role }) => ({ ...headings.columns[index], index, numeric, role }));
  return { ...headings, columns, summaries, aside, error };
}

/** Beside a single column, it is the range of batches or groups that says "Mean". */
function summariesByPaired({ rows, paired = [] }: Source, firstRow: number): Layout["summaries"] {
  const labels = paired.filter(
    (range) =>
      range?.length === rows.length &&
      range[0].length === 1 &&
      range.some(([cell], i) => i >= firstRow && isText(cell) && summaryLabel(cell)),
  ) as unknown[][][];
  if (!labels.length) return new Map();
  return findLabeledSummaries(
    rows.map((row, i) => [...labels.map((range) => range[i][0]), row[0]]),
    firstRow,
  );
}

function assignRoles(source: Source, columns: Open[], body: number[]): void {
  const having = (role: Role) => columns.filter((column) => column.role === role);
  // One text above the first column is the title of a block.
  const isBlock = !columns[0].kind && columns.slice(1).every(({ header }) => !header);
  const given = columns.map((column) => source.assign?.(column));
  for (const column of columns)
    column.role = given[column.index] ?? roleByHeader(column, source) ?? roleOfText(column) ?? "unknown";
  const paired = (source.paired ?? []).filter((range) => !isAbsent(range)) as unknown[][][];
  for (const column of [...having("unknown"), ...having("label"), ...having("count")]) {
    const isLastHope = column.role === "unknown" && having("unknown").length === 1 && !having("value").length;
    if (!given[column.index] && !isLastHope && paired.some((range) => repeats(range, source, column, body)))
      column.role = "factor";
  }
  if (!having("value").length && !source.sideBySide) {
    checkCurve(source, having("unknown"));
    findInterval(having("unknown"));
    findLists(having("unknown"));
  }

  const open = having("unknown");
  const hasOwnColumns = paired.some((range) => isPerColumn(range, source));
  if (having("value").length) accountFor(source, having("value")[0], open);
  else if (source.sideBySide || (hasOwnColumns && !having("factor").length)) {
    chooseSamples(source, open, isBlock);
    checkRowMeans(
      source,
      body,
      having("value").map(({ index }) => index),
    );
  } else if (isBlock && open.length > 1) {
    const label = having("label")[0];
    if (label) {
      const text = `the columns have no header, and ${titleOf(label)} holds text.`;
      const doubt = { kind: "values", columns: open.map(({ index }) => index), text } as const;
      throw new DoubtError(source.name, doubt, "Put a header over each column, with a specimen in each row.");
    }
    checkBlock(
      source,
      body,
      open.map(({ index }) => index),
    );
    for (const column of open) column.role = "value";
  } else chooseValues(source, columns, open);

  for (const role of ["count", "upper", "end", "status"] as const) {
    const [first, second] = having(role);
    const extra = having("value").length > 1 ? first : role === "status" ? undefined : second;
    if (!extra) continue;
    const text = second
      ? `there are two ${role} columns.`
      : `${titleOf(extra)} cannot belong to every column of values.`;
    ask(source, extra, ["unused"], text, "Lay the table out with a specimen in each row.");
  }
  checkLabels(
    source,
    having("label").filter(({ index }) => !given[index]),
  );
  const counts = having("count").find(({ index }) => !given[index]);
  if (counts && mayBeHertz(counts, having("id").length > 0)) {
    const text = `${titleOf(counts)} may be the frequency of loading, not a count of specimens.`;
    ask(
      source,
      counts,
      ["unused", "factor", "count"],
      text,
      'Head it "Frequency (Hz)", or "count" if it counts specimens.',
    );
  }
}

/** Counts vary from row to row, and rows that stand for several specimens have no ids. */
const mayBeHertz = ({ name, numbers }: Open, hasIds: boolean) =>
  /fr/i.test(name) &&
  numbers.length > 3 &&
  numbers.some((x) => x > 1) &&
  hasLevels(numbers) &&
  (hasIds || spread(numbers) === 1 || numbers.every((x) => x % 5 === 0));

function roleByHeader({ kind, cells, numbers, header }: Open, { sideBySide }: Source): Role | undefined {
  // "Result" may also stand over the strengths, and "Censored" over a list of the run-outs.
  const holdsValues = numbers.filter((x) => x !== 1 && x !== 2).length > cells.length / 2;
  if (kind === "upper" && sideBySide) return undefined;
  if (kind === "count" || kind === "upper" || kind === "exclude" || kind === "include") return kind;
  if (kind === "remark") return cells.some(saysRunOut) ? "status" : "label";
  if (kind === "runOut") return holdsValues && numbers.every((x) => x > 2) ? undefined : "status";
  if (kind === "fracture") {
    return cells.some((cell) => markOf(cell) === "yes") && cells.every((cell) => markOf(cell)) ? "status" : undefined;
  }
  return kind && (!holdsValues || /status/i.test(header)) ? "status" : undefined;
}

const saysRunOut = (cell: unknown) => hintsAtRunOut(cell) || (markOf(cell) === "runOut" && /\S\S/.test(String(cell)));

function roleOfText({ numeric, cells, name }: Open): Role | undefined {
  if (numeric) return undefined;
  if (!cells.length) return "unused";
  if (cells.some(saysRunOut)) return "status";
  return namesIds(name) && !/^units?$/i.test(name) ? "id" : "label";
}

/** Labels that are nothing but F and S, or yes and no, may well mark run-outs. */
function checkLabels(source: Source, labels: Open[]): void {
  for (const column of labels) {
    const marks = column.cells.map(markOf);
    const isLetters = marks.includes("runOut") && marks.every((mark) => mark === "runOut" || mark === "failure");
    const isYes = (cell: unknown) => markOf(cell) === "yes" && !/^y$/i.test(String(cell));
    const isYesNo =
      marks.includes("yes") && (column.cells.some(isYes) || marks.every((mark) => mark === "yes" || mark === "no"));
    const isTicks = column.kind !== "remark" && column.cells.every(isTick);
    if (column.meaning === "lot" && !marks.includes("failure")) continue;
    if (!isLetters && !isYesNo && !isTicks) continue;
    const advice =
      'If it does, head it "censored" where a yes is a run-out, or "failed" where it is a failure. ' +
      'If it marks specimens to leave out, head it "exclude".';
    ask(
      source,
      column,
      ["status", "exclude", "include", "label"],
      `${titleOf(column)} seems to mark run-outs.`,
      advice,
    );
  }
}

/** Whether a paired range has a cell for each column of a block, not for each row. */
function isPerColumn(range: unknown[][], { rows }: Source): boolean {
  const isRowForRows = range.length === 1 && range[0].length === rows.length && rows.length !== rows[0].length;
  return range[0].length === rows[0].length && !isRowForRows && (range.length === 1 || range.length === rows.length);
}

/** Whether a column of the table was also given as a paired range, or as one of its columns. */
function repeats(range: unknown[][], source: Source, column: Open, body: number[]): boolean {
  const { rows } = source;
  const upright = range.length === 1 ? range[0].map((cell) => [cell]) : range;
  if (upright.length !== rows.length || !column.cells.length) return false;
  const same = (a: unknown, b: unknown) => a === b || labelKey(a) === labelKey(b) || (isMissing(a) && isMissing(b));
  return upright[0].some((_, k) => body.every((i) => same(upright[i][k], rows[i][column.index])));
}

function findInterval(open: Open[]): void {
  const ends = open.filter(({ meaning }) => meaning === undefined || /life|strength|stress/.test(meaning));
  const [start, end] = (["start", "end"] as const).map((which) => ends.filter(({ name }) => endOf(name) === which));
  if (start.length !== 1 || end.length !== 1 || /\sto\s/i.test(end[0].name)) return;
  start[0].role = "value";
  end[0].role = "end";
}

/** A list of the failures beside a list of the run-outs. */
function findLists(open: Open[]): void {
  const listsFailures = (column: Open) =>
    !listsRunOuts(column) && (/failure|fracture/.test(column.kind ?? "") || /\bfail/i.test(column.name));
  const lists = open.filter((column) => !isId(column, true, open));
  if (lists.length !== 2 || !lists.some(listsRunOuts) || !lists.some(listsFailures)) return;
  // Small numbers beside the lives would be counts of run-outs.
  const [runOuts, failures] = [listsRunOuts, listsFailures].map((is) => lists.find(is) as Open);
  if (extent(runOuts.numbers)[1] >= extent(failures.numbers)[0]) runOuts.role = failures.role = "value";
}
