// Finds the values among a table's columns of numbers, and accounts for the others.
import { formatList } from "../../core/format";
import { extent } from "../../core/numeric/grids";
import { findUnit } from "../../units/units";
import { roughNumber, twoUnits, unitIn, unitSymbol } from "./cells";
import { type Column, type Content, countsSpecimens, countsUpward, hasLevels, type Role, spread } from "./column";
import { titleOf } from "./column";
import { type Doubt, DoubtError, type Source } from "./doubt";
import { mayCount, namesIds, summaryLabel } from "./words";

/** A column while its role is being found. `unknown` means that it is still open. */
export type Open = Column & Content;

const NAME_THEM =
  "Head run-out flags censored and counts count. If a column splits the sample, fit each part by itself.";

export function ask(source: Source, { index }: Column, roles: Role[], text: string, advice: string): never {
  throw new DoubtError(source.name, { kind: "column", column: index, roles, text }, advice);
}

const middleOf = ({ numbers }: Open) => Math.abs(numbers[0] + numbers[numbers.length >> 1]) / 2;

/** Whether two columns' numbers are of one size, as two samples of one quantity are. */
const areAlike = (a: Open, b: Open) => spread([middleOf(a), middleOf(b)]) < 2;

/** Specimen numbers: named so and not in levels, as lots are; or, without a telling name, going 1, 2, 3. */
export function isId(column: Open, anyName: boolean, all: Open[]): boolean {
  const { name, numbers, meaning, cells, index } = column;
  const counts = countsSpecimens(numbers);
  if (!namesIds(name) || findUnit(column.unit)) return counts && !meaning && (anyName || !name);
  const [least, greatest] = extent(numbers);
  const others = all.filter((other) => other !== column);
  if (mayCount(name)) {
    // After the values, a few rising numbers may as well be counts.
    const isLast = others.every((other) => other.index < index);
    const mayBeCounts = isLast && least <= 3 && !/^no/i.test(name) && (numbers.length < 6 || greatest > numbers.length);
    return (counts || countsUpward(numbers)) && !mayBeCounts;
  }
  if (counts || countsUpward(numbers)) return true;
  // "Test" beside "Control" is a sample.
  const isDense = numbers.every(Number.isInteger) && greatest - least < 1.5 * numbers.length;
  const rises = numbers.every((x, i) => !i || x > numbers[i - 1]);
  const isSample = !isDense && others.some((other) => !other.meaning && areAlike(column, other));
  return !hasLevels(cells) && !isSample && (rises || numbers.every(Number.isInteger) || others.some(namesValues));
}

/** Each specimen's own size, force, strain or modulus. A length that is not named as such must hardly vary. */
const isMeasurement = ({ meaning, numbers }: Open) =>
  /dimension|force|strain|modulus|date/.test(meaning ?? "") || (meaning === "length" && spread(numbers) <= 1.15);

/** What else is recorded beside a strength: a mass or an energy, the time that the test took, or the mean of a lot. */
function accompanies(source: Source, column: Open, values: Open): boolean {
  const { meaning, unit, cells, name } = column;
  if (summaryLabel(name)?.match === "whole" && cells.length <= values.cells.length / 3) return true;
  if (!/strength|stress/.test(values.meaning ?? "") || hasLevels(cells) || hasLevels(values.cells)) return false;
  return meaning === "property" || (unit === "s" && tracks(source, column, values));
}

/** Whether the values rise nearly in proportion to another column. */
function tracks({ rows }: Source, other: Open, values: Open): boolean {
  const pairs = rows
    .map((row) => [roughNumber(row[other.index]), roughNumber(row[values.index])])
    .filter(([x, y]) => x && y);
  return pairs.length > 3 && spread(pairs.map(([x, y]) => y / x)) ** 2 < spread(pairs.map(([x]) => x));
}

const namesValues = ({ meaning }: Column) => meaning === "strength" || meaning === "stress" || meaning === "life";

/** A known condition that is the same for all splits nothing. */
const isConstant = ({ meaning, numbers, cells }: Open) =>
  (/condition|lot|rate|stress/.test(meaning ?? "") || unitIn(cells[0]) !== undefined) &&
  numbers.length > 2 &&
  numbers.every((x) => x === numbers[0]);

export function chooseValues(source: Source, columns: Open[], open: Open[]): void {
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
  const notIds = open.filter((column) => !isId(column, anyName, open));
  const unread = empty.find(({ meaning, cells }) => meaning === "strength" && cells.length);
  if (unread && notIds.every(isMeasurement)) {
    for (const column of open) column.role = notIds.includes(column) ? "measurement" : "id";
    unread.role = "value";
    return;
  }
  const varied = notIds.filter(
    (column) =>
      !isMeasurement(column) &&
      !isConstant(column) &&
      !notIds.some((other) => other !== column && namesValues(other) && accompanies(source, column, other)),
  );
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
function follows(source: Source, values: Open, columns: Open[]): boolean {
  if ((values.meaning && values.meaning !== "property") || findUnit(values.unit)) return false;
  // "Reduced thickness" beside "Control" is a sample.
  if (
    columns.some(
      (other) =>
        other !== values && !other.unit && !values.unit && areAlike(other, values) && !tracks(source, other, values),
    )
  )
    return false;
  const rivals = columns.filter(({ meaning }) => /force|strain|modulus/.test(meaning ?? ""));
  return (
    !rivals.length || (!values.meaning && rivals.some((one) => one.meaning === "force" && tracks(source, one, values)))
  );
}

/** Once the values are known, every other column of numbers must be an id or a measurement. */
export function accountFor(source: Source, values: Open, others: Open[]): void {
  for (const column of others) {
    // Beside lives, a force or a strain is the level of loading.
    const isLoading =
      values.meaning === "life" && /force|strain/.test(column.meaning ?? "") && spread(column.numbers) > 1.02;
    if (isId(column, true, [values, ...others])) column.role = "id";
    else if ((isMeasurement(column) && !isLoading) || isConstant(column) || accompanies(source, column, values))
      column.role = "measurement";
  }
  const odd = others.find(({ role }) => role === "unknown");
  if (!odd) return;
  const text = `${titleOf(odd)} is a second column of numbers beside ${titleOf(values)}, and may split the sample.`;
  ask(source, odd, possibleRoles(odd, values), text, NAME_THEM);
}

/** What a column of numbers could be, by the look of them. */
function possibleRoles({ numbers, cells, meaning }: Open, values: Open): Role[] {
  const areWhole = !meaning && numbers.every((x) => Number.isInteger(x) && x > 0);
  const areFlags = areWhole && numbers.every((x) => x <= 2);
  const roles: [Role, boolean][] = [
    ["factor", true],
    ["status", areFlags],
    ["exclude", areFlags],
    ["include", areFlags],
    ["count", areWhole],
    ["upper", (!meaning || meaning === values.meaning) && extent(numbers)[1] >= extent(values.numbers)[1]],
    ["value", !hasLevels(cells) && !/condition|lot|rate/.test(meaning ?? "")],
    ["unused", true],
  ];
  return roles.flatMap(([role, isPossible]) => (isPossible ? [role] : []));
}

/** Columns side by side are all samples, but for ids and measurements. They must hold one quantity, in one unit. */
export function chooseSamples(source: Source, open: Open[], isBlock: boolean): void {
  for (const column of open) column.role = open.length > 1 && isId(column, isBlock, open) ? "id" : "value";
  const values = open.find(namesValues);
  for (const column of open) {
    const isOther = values && column.meaning && !namesValues(column) && (column.unit || !areAlike(column, values));
    if (!isOther || column.role === "id") continue;
    if (isMeasurement(column) || isConstant(column)) column.role = "measurement";
    else if (column.unit || hasLevels(column.cells)) {
      const text = `${titleOf(column)} and ${titleOf(values)} hold different quantities, so the columns are not samples.`;
      const doubt: Doubt = { kind: "values", columns: [values.index], text };
      throw new DoubtError(source.name, doubt, "Give the column of labels as an argument of its own.");
    }
  }
  const units = open.flatMap(({ role, unit }) => (role === "value" && unit && unitSymbol(unit)) || []);
  const [first, second] = new Set(units);
  if (second) throw twoUnits(source.name, first, second);
}

/** The readings of one test start at nothing and rise with its strain or its time. */
export function checkCurve(source: Source, open: Open[]): void {
  const startsLow = ({ numbers }: Open) =>
    numbers.length >= 50 && Math.abs(numbers[0]) < 0.05 * extent(numbers.map(Math.abs))[1];
  const advances = ({ numbers }: Open) =>
    numbers.filter((x, i) => Math.abs(x) < Math.abs(numbers[i - 1])).length < 0.05 * numbers.length;
  const axis = open.find((one) => (one.meaning === "strain" || one.unit === "s") && startsLow(one) && advances(one));
  const load = open.find((one) => (one.meaning === "stress" || one.meaning === "force") && startsLow(one));
  if (!axis || !load) return;
  const text = `${titleOf(load)} against ${titleOf(axis)} looks like the curve of one test, not like a row for each specimen.`;
  throw new DoubtError(source.name, { kind: "values", columns: [load.index], text }, "Select the table of results.");
}
