// What the headers and the study's needs settle without a question: the layout, the values and the factors.
import type { Value } from "../../input/cell";
import { labelKey, patternOf, roughNumber, unitIn } from "../../input/specimens/cells";
import { type Column, hasLevels, spread } from "../../input/specimens/column";
import type { Layout } from "../../input/specimens/roles";
import type { ChosenRole, Factor, Needs } from "./choices";
import type { Table } from "./table";

/** Whether the columns hold numbers of one size, none of them labels, flags or counts. */
function holdAlike(values: Value[][], { columns, firstRow }: Layout): boolean {
  const filled = columns.filter(({ role, kind }) => role !== "id" && role !== "unused" && kind !== "remark");
  const numbers = filled.map(({ index }) =>
    values.slice(firstRow, firstRow + 50).flatMap((row) => roughNumber(row[index]) || []),
  );
  return (
    filled.length > 1 &&
    new Set(filled.map(({ unit }) => unit)).size === 1 &&
    filled.every(({ role }, k) => !/label|status|count|clude/.test(role) && !hasLevels(numbers[k])) &&
    spread(numbers.map((own) => own[own.length >> 1])) < 3
  );
}

/** Headers such as "10 mm | 25 mm" or "Lot A | Lot B" leave no doubt. */
export function looksSideBySide(values: Value[][], layout: Layout, needs: Needs): boolean {
  const { error, columns } = layout;
  if (needs.sideBySide && layout.namesRow >= 0 && holdAlike(values, layout)) return true;
  if (error?.doubt.kind !== "values") return false;
  const rivals = error.doubt.columns.map((index) => columns[index]);
  if (rivals.length > 1 && rivals.every(({ series, name }) => series && name === rivals[0].name)) return true;
  const samples = columns.filter(({ role }) => role === "unknown");
  const isLot = ({ meaning, name }: Column) =>
    meaning === "lot" && /\S[\s_-]+\w{1,6}$/.test(name) && !/\b(n[or]|id|number)\b/i.test(name);
  const isQuantity = ({ header }: Column) =>
    unitIn(header) !== undefined || /^-?\d[\d.,]*\s*(°[CF]?|%|K)$/.test(header);
  const areNumbered = samples.every(
    ({ header }) => /\d/.test(header) && patternOf(header) === patternOf(samples[0].header),
  );
  // Each sample may have its own column of a factor, just to its right.
  const labels = columns.filter(({ role }) => role === "label");
  const arePaired = ({ meanings, beside }: Factor) =>
    beside &&
    labels.length === samples.length &&
    labels.every(({ index, meaning }, k) => index === samples[k].index + 1 && meaning && meanings?.includes(meaning));
  const areAlike = () =>
    (!labels.length || !!needs.factors?.some(arePaired)) &&
    samples.every(({ meaning }) => meaning === samples[0].meaning);
  return (
    samples.length > 1 &&
    (areNumbered || samples.every(isQuantity) || samples.every(isLot) || (!!needs.sideBySide && areAlike()))
  );
}

/** Gives the columns that the study needs their roles, where the headers leave no doubt. */
export function assignNeeds(
  values: Value[][],
  { columns, firstRow, summaries }: Layout,
  chosen: Map<number, ChosenRole>,
  factors: Factor[],
  needs: Needs,
): Table["rivals"] {
  const rivals: Table["rivals"] = new Map();
  const free = (factor?: Factor) =>
    columns.filter(
      ({ index, role, kind }) =>
        !chosen.has(index) &&
        (!/status|count|upper|end|exclude|include|unused/.test(role) ||
          (factor?.marksRunOuts && role === "status" && !kind)),
    );
  const cellsOf = ({ index }: Column) =>
    values.flatMap((row, i) => (i < firstRow || summaries.has(i) ? [] : row[index]));
  const isGiven = (role: ChosenRole) => [...chosen.values()].includes(role);
  if (columns.length < 2) return rivals;
  if (!isGiven("value") && !columns.some(({ role }) => role === "end")) {
    const named = (needs.values ?? []).map((meaning) =>
      free().filter((column) => column.numeric && column.meaning === meaning),
    );
    const first = named.find((those) => those.length);
    if (first?.length === 1) chosen.set(first[0].index, "value");
  }
  for (const factor of factors) {
    if (isGiven(`factor:${factor.key}`)) continue;
    const matching = free(factor).filter(
      (column) =>
        (factor.kind !== "number" || column.numeric) &&
        ((column.meaning && factor.meanings?.includes(column.meaning)) ||
          factor.matches?.(column, () => cellsOf(column))),
    );
    // "Batch" beside "Panel" is the batch.
    const exact = matching.filter(({ name }) => labelKey(name) === labelKey(factor.label));
    const fitting = exact.length === 1 ? exact : matching;
    const takesLastNumbers = !isGiven("value") && free().every((column) => !column.numeric || fitting.includes(column));
    if (fitting.length === 1 && !takesLastNumbers) chosen.set(fitting[0].index, `factor:${factor.key}`);
    else if (fitting.length > 1 && !takesLastNumbers)
      rivals.set(
        factor,
        fitting.map(({ index }) => index),
      );
  }
  return rivals;
}
