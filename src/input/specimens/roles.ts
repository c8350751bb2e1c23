// Gives each column of a table its role, or says which column it cannot account for.
import { formatList } from "../../core/format";
import { findUnit } from "../../units/units";
import { isAbsent } from "../cell";
import { checkBlock } from "./block";
import { isMissing, labelKey, roughNumber } from "./cells";
import { type Column, type Content, contentOf, countsSpecimens, countsUpward, hasLevels } from "./column";
import { type Role, spread, titleOf } from "./column";
import { DoubtError, type Source } from "./doubt";
import { findHeadings, type Headings } from "./headings";
import { findLabeledSummaries } from "./summaries";
import { endOf, hintsAtRunOut, isTick, markOf, mayCount, namesIds } from "./words";

export interface Layout extends Headings {
  columns: Column[];
  /** The rows that are labeled as summaries, with their labels. */
  summaries: Map<number, string>;
  /** Why the roles are not settled. */
  error?: DoubtError;
}

/** A column while its role is being found. `unknown` means that it is still open. */
type Open = Column & Content;

const NAME_THEM =
  "Head run-out flags censored and counts count. If a column splits the sample, fit each part by itself.";

export function findLayout(source: Source): Layout {
  const { rows } = source;
  const headings = findHeadings(source);
  if (rows[0].length === 1) {
    const only: Column = { ...headings.columns[0], index: 0, numeric: true, role: "value" };
    return { ...headings, columns: [only], summaries: new Map() };
  }
  const summaries = findLabeledSummaries(rows, headings.firstRow);
  const names = rows[headings.namesRow] ?? [];
  const repeatsNames = (row: unknown[]) => names.length > 0 && row.every((cell, j) => cell === names[j]);
  const body: number[] = [];
  for (let i = headings.firstRow; i < rows.length; i++) if (!summaries.has(i) && !repeatsNames(rows[i])) body.push(i);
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
  return { ...headings, columns, summaries, error };
}

function assignRoles(source: Source, columns: Open[], body: number[]): void {
  const having = (role: Role) => columns.filter((column) => column.role === role);
  // One text above the first column is the title of a block.
  const isBlock = !columns[0].kind && columns.slice(1).every(({ header }) => !header);
  const given = columns.map((column) => source.assign?.(column));
  for (const column of columns)
    column.role = given[column.index] ?? roleByHeader(column) ?? roleOfText(column) ?? "unknown";
  const paired = (source.paired ?? []).filter((range) => !isAbsent(range)) as unknown[][][];
  for (const column of [...having("unknown"), ...having("label"), ...having("count")]) {
    const isLastHope = column.role === "unknown" && having("unknown").length === 1 && !having("value").length;
    if (!given[column.index] && !isLastHope && paired.some((range) => repeats(range, source, column, body)))
      column.role = "factor";
  }
  if (!having("value").length) findInterval(having("unknown"));

  const open = having("unknown");
  const hasOwnColumns = paired.some((range) => isPerColumn(range, source));
  if (having("value").length) accountFor(source, having("value")[0], open);
  else if (source.sideBySide || (hasOwnColumns && !having("factor").length)) {
    const samples = open.filter((column) => open.length === 1 || !isId(column, isBlock));
    for (const column of open) column.role = samples.includes(column) ? "value" : "id";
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
  if (
    counts &&
    /fr/i.test(counts.name) &&
    counts.numbers.length > 3 &&
    spread(counts.numbers) === 1 &&
    counts.numbers[0] > 1
  ) {
    const text = `${titleOf(counts)} is the same in every row, and may be the frequency of loading.`;
    ask(source, counts, ["unused", "count"], text, 'Head it "Frequency (Hz)", or "count" if it counts specimens.');
  }
}

function ask(source: Source, { index }: Column, roles: Role[], text: string, advice: string): never {
  throw new DoubtError(source.name, { kind: "column", column: index, roles, text }, advice);
}

function roleByHeader({ kind, cells, numbers, header }: Open): Role | undefined {
  if (kind === "count" || kind === "upper" || kind === "exclude" || kind === "include") return kind;
  if (kind === "remark") return cells.some(saysRunOut) ? "status" : "label";
  if (kind === "runOut") return "status";
  if (kind === "fracture") {
    return cells.some((cell) => markOf(cell) === "yes") && cells.every((cell) => markOf(cell)) ? "status" : undefined;
  }
  // "Result" may also stand over the strengths.
  const holdsValues = numbers.filter((x) => x !== 1 && x !== 2).length > cells.length / 2;
  return kind && (!holdsValues || /status/i.test(header)) ? "status" : undefined;
}

const saysRunOut = (cell: unknown) => hintsAtRunOut(cell) || (markOf(cell) === "runOut" && /\S\S/.test(String(cell)));

function roleOfText({ numeric, cells, name }: Open): Role | undefined {
  if (numeric) return undefined;
  if (!cells.length) return "unused";
  if (cells.some(saysRunOut)) return "status";
  return namesIds(name) ? "id" : "label";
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
    ask(source, column, ["status", "exclude", "label"], `${titleOf(column)} seems to mark run-outs.`, advice);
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

/** Specimen numbers: named so and not in levels, as lots are; or, without a telling name, going 1, 2, 3. */
function isId({ name, numbers, meaning, cells }: Open, anyName: boolean): boolean {
  const counts = countsSpecimens(numbers);
  if (namesIds(name)) return counts || countsUpward(numbers) || (!mayCount(name) && !hasLevels(cells));
  return counts && !meaning && (anyName || !name);
}

/** Each specimen's own size, force, strain or modulus. A length that is not named as such must hardly vary. */
const isMeasurement = ({ meaning, numbers }: Open) =>
  /dimension|force|strain|modulus|date/.test(meaning ?? "") || (meaning === "length" && spread(numbers) <= 1.15);

const namesValues = ({ meaning }: Column) => meaning === "strength" || meaning === "stress" || meaning === "life";

/** A known condition that is the same for all splits nothing. */
const isConstant = ({ meaning, numbers }: Open) =>
  /condition|lot|rate|stress/.test(meaning ?? "") && numbers.length > 2 && numbers.every((x) => x === numbers[0]);

function chooseValues(source: Source, columns: Open[], open: Open[]): void {
  const binned = columns.some(({ role }) => role === "upper" || role === "count");
  const empty = columns.filter(({ role, numeric, header }) => !numeric && header && /label|unused/.test(role));
  if (open.length < 2) {
    // Where every interval starts at 0, the values' column holds no number.
    const only =
      open[0] ?? empty.find(namesValues) ?? columns.find(({ role }) => /label|unused|id/.test(role)) ?? columns[0];
    const unread = empty.find((column) => column.index > only.index);
    if (unread && !binned && countsUpward(only.numbers)) {
      const text = `the column ${titleOf(only)} looks like specimen numbers, and ${titleOf(unread)} holds no numbers.`;
      ask(source, only, ["value"], text, "Enter the values as numbers.");
    }
    const named = (isMeasurement(only) || namesIds(only.name)) && empty.find(({ meaning }) => meaning === "strength");
    if (named) only.role = "measurement";
    (named || only).role = "value";
    return;
  }
  const anyName = open.some(namesValues);
  const notIds = open.filter((column) => !isId(column, anyName));
  const varied = notIds.filter((column) => !isMeasurement(column) && !isConstant(column));
  const [values] = notIds.length === 1 ? notIds : varied;
  const isSure =
    notIds.length === 1 || (varied.length === 1 && (namesValues(values) || follows(source, values, notIds)));
  if (isSure) {
    values.role = "value";
    return accountFor(
      source,
      values,
      open.filter((column) => column !== values),
    );
  }
  for (const column of open) if (!notIds.includes(column)) column.role = "id";
  const strengths = varied.filter(({ meaning }) => meaning === "strength");
  if (strengths.length === 1 && varied.every((column) => column === strengths[0] || hasLevels(column.cells))) {
    strengths[0].role = "value";
    return accountFor(
      source,
      strengths[0],
      notIds.filter((column) => column !== strengths[0]),
    );
  }
  const rivals = varied.length > 1 ? varied : notIds;
  const titles = formatList(rivals.slice(0, 4).map(titleOf), "and");
  const hasForces = !varied.length && rivals.some(({ meaning }) => meaning === "force");
  const text = varied.length
    ? `more than one column could be the values, or split the sample: ${titles}.`
    : `no column is headed as a strength or a life, among ${titles}.`;
  const advice = hasForces ? "SPECIMEN.STRESS turns forces and dimensions into strengths." : NAME_THEM;
  throw new DoubtError(source.name, { kind: "values", columns: rivals.map(({ index }) => index), text }, advice);
}

/** A column of unknown name is the values if all else are sizes, or if it rises with the force, as a strength does. */
function follows({ rows }: Source, values: Open, columns: Open[]): boolean {
  if (values.meaning || findUnit(values.unit)) return false;
  const rivals = columns.filter(({ meaning }) => /force|strain|modulus/.test(meaning ?? ""));
  if (!rivals.length) return true;
  return rivals.some(({ index, meaning }) => {
    const pairs = rows
      .map((row) => [roughNumber(row[index]), roughNumber(row[values.index])])
      .filter(([x, y]) => x && y);
    const ratios = spread(pairs.map(([x, y]) => y / x));
    return meaning === "force" && pairs.length > 3 && ratios ** 2 < spread(pairs.map(([x]) => x));
  });
}

/** Once the values are known, every other column of numbers must be an id or a measurement. */
function accountFor(source: Source, values: Open, others: Open[]): void {
  for (const column of others) {
    // Beside lives, a force or a strain is the level of loading.
    const isLoading =
      values.meaning === "life" && /force|strain/.test(column.meaning ?? "") && spread(column.numbers) > 1.02;
    if (isId(column, true)) column.role = "id";
    else if ((isMeasurement(column) && !isLoading) || isConstant(column)) column.role = "measurement";
  }
  const odd = others.find(({ role }) => role === "unknown");
  if (!odd) return;
  const text = `${titleOf(odd)} is a second column of numbers beside ${titleOf(values)}, and may split the sample.`;
  ask(source, odd, ["factor", "unused", "count", "status", "upper"], text, NAME_THEM);
}
