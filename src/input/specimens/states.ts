// Decides whether each observation is a failure, a run-out or an interval.
import { InputError } from "../../core/errors";
import type { Sample } from "../../core/fitting/sample";
import { listsRunOuts } from "./column";
import { type Doubt, DoubtError, type Source } from "./doubt";
import { type Flags, readFlags } from "./flags";
import { type Observations, withRole } from "./observations";
import { answerTo, checkRemarks, checkTiedLabels, type Remarks } from "./remarks";
import type { Layout } from "./roles";

export interface States {
  sample: Sample & { values: number[] };
  /** Doubts that a formula only notes. */
  doubts: Doubt[];
  /** The headers of status columns that hold a verdict on a specification. */
  unused: string[];
}

/** Compression is often written as negative numbers. Returns the magnitudes; `refuse` gets one of mixed signs. */
export function magnitudes(values: number[], refuse: (i: number) => never): number[] {
  const negatives = values.filter((value) => value < 0).length;
  const positives = values.filter((value) => value > 0).length;
  if (negatives && positives) refuse(values.findIndex((value) => (negatives > positives ? value > 0 : value < 0)));
  return values.map(Math.abs);
}

export function findStates(source: Source, layout: Layout, found: Observations, censored?: Flags): States {
  const { rows, name, runOutLimit } = source;
  const width = rows[0].length;
  const rowOf = (i: number) => Math.floor(found.cellIndexes[i] / width);
  const cellsOf = (column: number) => found.values.map((_, i) => rows[rowOf(i)][column]);
  const values = !found.hasNegatives
    ? found.values
    : magnitudes(found.values, (i) => {
        const [row, column] = [rowOf(i), found.cellIndexes[i] % width];
        const text = `${source.place(row, column)} is ${found.values[i]}, but other values have the opposite sign.`;
        throw new DoubtError(
          name,
          { kind: "cell", row, column, usable: false, text },
          "Correct the sign or clear the cell.",
        );
      });
  let marks: number[] | undefined;
  let upper = found.upper?.map(Math.abs);
  const markRunOut = (i: number) => ((marks ??= values.map(() => 0))[i] = 1);
  function markBefore(i: number) {
    upper ??= values.map(() => 0);
    upper[i] ||= values[i];
    values[i] = 0;
  }

  const [ends] = withRole(layout, "upper", "end");
  const blankEnds: number[] = [];
  upper?.forEach((end, i, all) => {
    if (end > 0 && end < values[i]) {
      throw new InputError(
        `${name}, ${source.place(rowOf(i))}: upper (${end}) is below the value (${values[i]}). Swap or correct them.`,
      );
    }
    if (end === Infinity || (end === 0 && ends.role === "end")) markRunOut(i);
    else if (end === 0) blankEnds.push(i);
    if (end === Infinity || end === values[i]) all[i] = 0;
  });
  for (let i = 0; found.sides.size && i < values.length; i++) {
    const side = found.sides.get(found.cellIndexes[i]);
    if (side === "above") markRunOut(i);
    else if (side) markBefore(i);
  }

  const doubts: Doubt[] = [];
  const unused: string[] = [];
  const valueColumns = withRole(layout, "value");
  const statuses = withRole(layout, "status");
  const columns = statuses.map(({ header, kind, index, meaning }): Flags => ({
    column: index,
    isSecond: meaning === "mode" && statuses.some((other) => other.kind && other.kind !== "remark"),
    name,
    header,
    kind,
    cells: cellsOf(index),
    place: (i) => source.place(rowOf(i), index),
  }));
  for (const flags of censored ? [...columns, censored] : columns) {
    const { states, doubt } = readFlags(source, { ...flags, areLives: valueColumns[0].meaning === "life" }, values);
    if (doubt) doubts.push(doubt);
    if (!states) unused.push(flags.header || flags.name);
    states?.forEach((state, i) => {
      if (state === "run-out") markRunOut(i);
      else if (state === "before") markBefore(i);
      else if (state === "between" && !upper?.[i]) {
        throw new InputError(
          `${name}, ${source.place(rowOf(i))} is an interval with only one end. Give the other in a column headed upper.`,
        );
      }
    });
  }
  for (const { index } of valueColumns.length > 1 ? valueColumns.filter(listsRunOuts) : []) {
    found.cellIndexes.forEach((at, i) => at % width === index && markRunOut(i));
  }
  const remarks = withRole(layout, "label").map((column): Remarks => ({
    column,
    cells: cellsOf(column.index),
    place: (i) => source.place(rowOf(i), column.index),
  }));
  for (const { cells } of source.words?.size ? remarks : []) {
    cells.forEach((cell, i) => answerTo(source, cell) === "run-out" && markRunOut(i));
  }
  if (runOutLimit !== undefined) values.forEach((value, i) => value >= runOutLimit && !upper?.[i] && markRunOut(i));

  const clash = upper?.findIndex((end, i) => end > 0 && marks?.[i]) ?? -1;
  if (clash >= 0) {
    throw new InputError(
      `${name}, ${source.place(rowOf(clash))} is marked as a run-out but has an upper end. Clear one of the two.`,
    );
  }
  const open = remarks.filter(({ column }) => !source.assign?.(column));
  const isMarked = statuses.length > unused.length || censored !== undefined;
  for (const own of open) {
    const cells = own.cells.map((cell, i) => (marks?.[i] ? "" : cell));
    doubts.push(...checkRemarks(source, { ...own, cells }, valueColumns[0], isMarked));
  }
  if (!marks) {
    const lastEnd = upper?.reduce((a, b) => Math.max(a, b), 0) ?? 0;
    if (lastEnd && blankEnds.length && blankEnds.every((i) => values[i] >= lastEnd) && !source.assign?.(ends)) {
      const text = `${source.place(rowOf(blankEnds[0]))} has no upper end and lies past every interval, so it may hold the survivors.`;
      const advice =
        'Mark run-outs with a "+" after the value. For a failure at that very value, repeat it under upper.';
      throw new DoubtError(name, { kind: "open-ends", column: ends.index, text }, advice);
    }
    for (const own of open) checkTiedLabels(source, own, values);
  }
  const counts = found.counts?.some((count) => count !== 1) ? found.counts : undefined;
  return {
    sample: { values, censored: marks, counts, upper: upper?.some((end) => end > 0) ? upper : undefined },
    doubts,
    unused,
  };
}
