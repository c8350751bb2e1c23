// Reads the rows of a table whose columns have their roles. Each cell of the values is used, or left out for a reason.
import { splitHeader } from "../../units/header";
import { describeCell, isBlank } from "../cell";
import { decideDecimalMark, type DecimalMark, parseNumber } from "../number-text";
import { isMissing, isText, labelKey, roughNumber, splitValue, twoUnits, unitSymbol, type ValueText } from "./cells";
import { type Column, type Role, titleOf } from "./column";
import { DoubtError, type Source } from "./doubt";
import type { Layout } from "./roles";
import { answerTo } from "./remarks";
import { excludes, markOf, markReader } from "./words";

/** Every list has an entry for each observation. A cell's index counts the range's cells row by row. */
export interface Observations {
  /** With the signs that they have in the sheet. */
  values: number[];
  cellIndexes: Int32Array;
  upper?: number[];
  counts?: number[];
  /** By cell index: the values written as "1000+" or "<5". */
  sides: Map<number, ValueText["side"]>;
  /** By cell index: why a cell that is not blank was left out. */
  reasons: Map<number, string>;
  /** By cell index: the numbers of excluded specimens, which a table's own mean may include. */
  excluded: Map<number, number>;
  /** The unit that the values carry. */
  unit?: string;
  hasNegatives: boolean;
}

export const withRole = ({ columns }: Layout, ...roles: Role[]): Column[] =>
  columns.filter(({ role }) => roles.includes(role));

/** Reads the cells of some columns as numbers, with one decimal mark and one unit for them all. NaN is no number. */
export function valueReader(source: Pick<Source, "name">, cells: () => unknown[], headed?: string) {
  let mark: DecimalMark | undefined;
  const bare = (cell: unknown) => (typeof cell === "string" ? splitValue(cell)?.number : cell);
  const reader = {
    unit: undefined as string | undefined,
    read(cell: unknown): number {
      if (isMissing(cell)) return 0;
      if (typeof cell !== "string") return typeof cell === "number" && Number.isFinite(cell) ? cell : NaN;
      const text = splitValue(cell);
      // A second table below the first may be headed with another unit.
      const unit = text ? text.unit : cell.length > 2 ? unitSymbol(splitHeader(cell).unit ?? "") : undefined;
      const other = reader.unit ?? (headed && unitSymbol(headed));
      if (unit && other && unit !== other) throw twoUnits(source.name, other, unit);
      if (!text) return NaN;
      reader.unit ??= text.unit;
      const value = parseNumber(text.number, (mark ??= decideDecimalMark(source.name, cells().map(bare))));
      return Number.isFinite(value) ? value : NaN;
    },
  };
  return reader;
}

/** Why the table itself leaves a row out. */
function exclusionFinder(source: Source, layout: Layout): (row: number) => string | undefined {
  const { rows } = source;
  const tests = withRole(layout, "exclude", "include", "label", "id", "status", "factor").map((column) => {
    const { role, index } = column;
    const marked = (cell: unknown) => `${describeCell(cell)} under ${titleOf(column)}`;
    if (role !== "exclude" && role !== "include") {
      return (row: number) => {
        const cell = rows[row][index];
        const answer = answerTo(source, cell);
        return (answer ? answer === "excluded" : excludes(cell)) ? `marked ${describeCell(cell)}` : undefined;
      };
    }
    const cells = rows.slice(layout.firstRow).map((row) => row[index]);
    const read = markReader(cells);
    function ask(row: number): never {
      const text = `${source.place(row, index)} is ${marked(rows[row][index])}, which is not known as a yes or a no.`;
      const column = withRole(layout, "value")[0].index;
      throw new DoubtError(source.name, { kind: "cell", row, column, usable: true, text }, "Write yes or no.");
    }
    if (role === "exclude") {
      const isDash = (cell: unknown) => labelKey(cell) === "-";
      const dashesStandOut =
        cells.every((cell) => isBlank(cell) || isDash(cell)) && cells.filter(isDash).length < cells.length / 2;
      return (row: number) => {
        const cell = rows[row][index];
        if (dashesStandOut && isDash(cell)) ask(row);
        return (isMissing(cell) && labelKey(cell) !== "*") || markOf(cell) === "no" ? undefined : marked(cell);
      };
    }
    const saysNo = (cell: unknown) => read(cell) === "no" || excludes(cell);
    // Among 1s, a blank is a 0. Among words, it is a no only if nothing else says so.
    const blankIsNo = cells.includes(1) || (!cells.some(saysNo) && !cells.every(isBlank));
    return (row: number) => {
      const cell = rows[row][index];
      if (saysNo(cell) || (isBlank(cell) && blankIsNo)) return marked(cell);
      return isBlank(cell) || /yes|valid|pass/.test(read(cell) ?? "") || /^ok$/i.test(String(cell))
        ? undefined
        : ask(row);
    };
  });
  return (row) => {
    for (const test of tests) {
      const reason = test(row);
      if (reason) return reason;
    }
    return undefined;
  };
}

export function readObservations(source: Source, layout: Layout): Observations {
  const { rows, name, verdict } = source;
  const { firstRow, summaries, namesRow } = layout;
  const width = rows[0].length;
  const valueColumns = withRole(layout, "value");
  const indexes = valueColumns.map(({ index }) => index);
  const [endAt, countAt] = [withRole(layout, "upper", "end")[0]?.index, withRole(layout, "count")[0]?.index];
  const numeric = [...indexes, endAt, countAt].filter((j) => j !== undefined);
  const cellsIn = () =>
    rows.slice(firstRow).flatMap((row, i) => (summaries.has(firstRow + i) ? [] : numeric.map((j) => row[j])));
  const reader = valueReader(source, cellsIn, valueColumns[0].unit);
  const exclusionOf = exclusionFinder(source, layout);

  // Growing a list of a million values would take longer than fitting them.
  const values = new Array<number>((rows.length - firstRow) * indexes.length);
  const found: Observations = {
    ...{ values, cellIndexes: new Int32Array(values.length), hasNegatives: false },
    ...{ sides: new Map(), reasons: new Map(), excluded: new Map() },
    ...{ upper: endAt === undefined ? undefined : [], counts: countAt === undefined ? undefined : [] },
  };
  let kept = 0;

  function readCell(i: number, j: number): void {
    const [row, cell, at] = [rows[i], rows[i][j], i * width + j];
    const leave = (reason: string) => void found.reasons.set(at, reason);
    const isOpenEnd = endAt !== undefined && /^\s*(\+?inf(inity)?|∞)\s*$/i.test(String(row[endAt]));
    const endCell = endAt === undefined || isOpenEnd ? null : row[endAt];
    if (isMissing(cell) && isMissing(endCell)) return isBlank(cell) ? undefined : leave(`holds ${describeCell(cell)}`);
    const decided = verdict?.(i, j);
    if (summaries.has(i) && decided !== true) return leave(`a summary, ${describeCell(summaries.get(i))}`);
    if (isText(cell) && namesRow >= 0 && rows.slice(namesRow, firstRow).some((above) => above[j] === cell)) {
      return leave("repeats the header");
    }
    const exclusion = decided === undefined ? exclusionOf(i) : undefined;
    if (exclusion) {
      if (roughNumber(cell)) found.excluded.set(at, roughNumber(cell));
      return leave(exclusion);
    }
    const value = reader.read(cell);
    const end = reader.read(endCell);
    const count = countAt === undefined ? 1 : reader.read(row[countAt]);
    const isCount = Number.isInteger(count) && count >= 0;
    const bad = Number.isNaN(value) ? j : Number.isNaN(end) ? endAt : isCount ? undefined : countAt;
    if (bad !== undefined) {
      if (typeof decided === "string") return leave(decided);
      const expected = bad === countAt ? "a whole count of specimens" : "a strength or a life";
      const text = `${source.place(i, bad)} is ${describeCell(row[bad])}. It must be ${expected}.`;
      throw new DoubtError(
        name,
        { kind: "cell", row: i, column: j, usable: false, text },
        "Correct the cell or clear it.",
      );
    }
    if (value === 0 && end === 0) return;
    if (count === 0) return leave("its count is blank or 0");
    const side = typeof cell === "string" ? splitValue(cell)?.side : undefined;
    if (side) found.sides.set(at, side);
    if (value < 0 || end < 0) found.hasNegatives = true;
    found.upper?.push(isOpenEnd ? Infinity : end);
    found.counts?.push(count);
    values[kept] = value;
    found.cellIndexes[kept++] = at;
  }

  const isPlain = layout.columns.every(({ role }) => role === "value" || role === "unused") && !summaries.size;
  const { cellIndexes } = found;
  for (let i = firstRow; i < rows.length; i++) {
    for (let k = 0; k < indexes.length; k++) {
      const cell = rows[i][indexes[k]];
      if (isPlain && typeof cell === "number" && cell > 0 && cell < Infinity) {
        values[kept] = cell;
        cellIndexes[kept++] = i * width + indexes[k];
      } else readCell(i, indexes[k]);
    }
  }
  values.length = kept;
  return { ...found, cellIndexes: cellIndexes.subarray(0, kept), unit: reader.unit };
}

/** Takes out the observations for which `reasonFor` gives a reason. */
export function leaveOut(found: Observations, reasonFor: (i: number) => string | undefined): void {
  const keep = found.values.map((_, i) => {
    const reason = reasonFor(i);
    if (reason) found.reasons.set(found.cellIndexes[i], reason);
    return !reason;
  });
  const kept = (_: number, i: number) => keep[i];
  found.values = found.values.filter(kept);
  found.cellIndexes = found.cellIndexes.filter(kept);
  found.upper = found.upper?.filter(kept);
  found.counts = found.counts?.filter(kept);
}
