// The text beside the values, which is not used unless it casts doubt on a specimen.
import { findUnit } from "../../units/units";
import { describeCell } from "../cell";
import { isText, labelKey, twoUnits } from "./cells";
import { type Column, titleOf } from "./column";
import { type Doubt, DoubtError, type Source } from "./doubt";
import { tiedAtLargest, tiedPass } from "./flags";
import { doubtIn, markOf, saysStopped } from "./words";

/** A column of text, with its cell beside each observation. */
export interface Remarks {
  column: Column;
  cells: unknown[];
  place(i: number): string;
}

/** What the user said that a remark means. An answer about 1s or blanks is meant for the status column alone. */
export const answerTo = ({ words }: Source, cell: unknown) =>
  words?.size && isText(cell) && !/^\d+$/.test(cell) ? words.get(labelKey(cell)) : undefined;

const MAX_DOUBTS = 12;

/**
 * Throws where specimens may well be run-outs, and returns the doubts that a formula only notes. `of` is the column of
 * the values. `isMarked` says that a status column tells which failed.
 */
export function checkRemarks(source: Source, remarks: Remarks, of: Column, isMarked: boolean): Doubt[] {
  const { column, cells, place } = remarks;
  const firsts = new Map<string, number>();
  cells.forEach((cell, i) => isText(cell) && !firsts.has(labelKey(cell)) && firsts.set(labelKey(cell), i));
  const words = [...firsts.keys()];
  checkUnits(
    source,
    column,
    [...firsts.values()].map((i) => String(cells[i])),
    of,
  );

  const areLives = of.meaning === "life";
  // "Failed" beside one other word says that the others did not. A "fracture" is a kind of failure.
  const failed = words.find((word) => markOf(word) === "failure" && !/^(f|fracture|rupture|bruch)$/.test(word));
  const isPair = failed && words.length === 2 && column.meaning !== "mode" && column.kind !== "remark";
  const doubts: Doubt[] = [];
  for (const [word, i] of firsts) {
    if (answerTo(source, word) || doubts.length >= MAX_DOUBTS) continue;
    const isOther = (isPair && !markOf(word)) || (areLives && column.meaning === "mode" && word === "none");
    const hint = isOther
      ? "stop"
      : column.meaning === "lot" || column.meaning === "condition"
        ? undefined
        : doubtIn(word);
    if (!hint || (hint === "stop" && isMarked)) continue;
    const may = hint === "stop" ? "may not have failed" : "may not be meant to count";
    const text = `${place(i)} is ${describeCell(cells[i])}, so that specimen ${may}.`;
    const doubt: Doubt = { kind: "word", word, column: column.index, text };
    if (hint === "stop" && (areLives || /^test /.test(word)) && (isOther || saysStopped(word)))
      throw new DoubtError(source.name, doubt, 'Write "runout" there if it did not, or else "failed".');
    doubts.push(doubt);
  }
  if (areLives && !isMarked && failed && words.length === 1 && column.meaning !== "mode" && !cells.every(isText)) {
    const text = `Under ${titleOf(column)}, only some specimens are marked as failed.`;
    doubts.push({ kind: "column", column: column.index, roles: ["status", "label"], text });
  }
  return doubts;
}

/** A column of units beside the values. */
function checkUnits(source: Source, column: Column, words: string[], of: Column): void {
  if (column.index !== of.index + 1 || words.some((word) => word.trim().length < 2 && !/^[Nsh]$/.test(word))) return;
  const units = words.map((word) => (findUnit(word, "length") ? undefined : findUnit(word)?.symbol));
  const [first, second] = new Set(units);
  if (first && second && units.every(Boolean)) throw twoUnits(source.name, first, second);
}

/** A word that stands beside the largest values and no others may mean a run-out, in a language not known here. */
export function checkTiedLabels(source: Source, { column, cells }: Remarks, values: number[]): void {
  const [first] = tiedAtLargest(values);
  if (first === undefined || answerTo(source, cells[first])) return;
  const word = labelKey(cells[first]);
  const isTheirs = cells.every((cell, i) => (labelKey(cell) === word) === (values[i] === values[first]));
  const cell = tiedPass(cells, values) ?? cells[first];
  if (!isTheirs && !tiedPass(cells, values)) return;
  const text = `the specimens with ${describeCell(cell)} under ${titleOf(column)} tie at the largest value, as run-outs do.`;
  const doubt: Doubt = { kind: "column", column: column.index, roles: ["status", "label"], text };
  throw new DoubtError(source.name, doubt, 'If they did not fail, write "runout" for each.');
}
