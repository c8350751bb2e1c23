import { InputError } from "../../core/errors";
import { describeCell, isBlank } from "../cell";
import { plainWord } from "../options";

const RUN_OUT_WORDS = new Set(["1", "true", "s", "c", "suspended", "censored", "runout", "yes"]);
const FAILURE_WORDS = new Set(["0", "false", "f", "failed", "no"]);

/** True for a run-out, false for a failure, and undefined for a cell that says neither. */
export function readFlag(cell: unknown): boolean | undefined {
  if (isBlank(cell)) return false;
  if (typeof cell === "boolean") return cell;
  if (typeof cell === "number") return cell === 1 ? true : undefined;
  if (typeof cell !== "string" || /^\s*-/.test(cell)) return undefined;
  const word = plainWord(cell);
  if (RUN_OUT_WORDS.has(word)) return true;
  return FAILURE_WORDS.has(word) ? false : undefined;
}

/** As `readFlag`, but says why the cell at `place` will not do. */
export function checkFlag(cell: unknown, place: () => string): boolean {
  const flag = readFlag(cell);
  if (flag !== undefined) return flag;
  throw new InputError(
    `${place()} is ${describeCell(cell)}. ` +
      "Mark a run-out with 1, TRUE, S or runout, and a failure with 0, FALSE, F or a blank.",
  );
}

/** Splits "1000000+" or ">1000000" into the number's text and the fact that it is a run-out. */
export function splitRunOutMark(text: string): { text: string; runOut: boolean } {
  const trimmed = text.trim();
  const bare = trimmed.replace(/^(?:>=?|≥)|\+$/, "");
  return bare === "" ? { text: trimmed, runOut: false } : { text: bare, runOut: bare !== trimmed };
}
