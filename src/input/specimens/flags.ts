// Reads which specimens are run-outs, from a status column or from the `censored` range.
import { describeCell, isBlank } from "../cell";
import { labelKey } from "./cells";
import { type Doubt, DoubtError, type Outcome, type Source } from "./doubt";
import {
  excludes,
  type HeaderKind,
  hintsAtFailure,
  hintsAtRunOut,
  keyOf,
  markOf,
  markReader,
  meaningOfHeader,
} from "./words";

/** `before` failed before its value, and `between` between its value and its upper end. */
export type State = Outcome | "before" | "between";

export interface Flags {
  /** The argument that holds them. */
  name: string;
  header: string;
  kind?: HeaderKind;
  /** One for each observation. */
  cells: unknown[];
  column?: number;
  areLives?: boolean;
  /** Another column says which specimens failed, so that this one's other words may be modes of failure. */
  isSecond?: boolean;
  place(i: number): string;
}

const HOW = "Mark a run-out with 1, TRUE, S or runout, and a failure with 0, FALSE, F or a blank.";

const RENAME = 'Head the column "failed" if 1 is a failure, or else "censored".';

/** The state of each observation, and a doubt that a formula only notes. Without `states`, the column is not used. */
export function readFlags(source: Source, flags: Flags, values: number[]): { states?: State[]; doubt?: Doubt } {
  const { name, header, cells } = flags;
  const kind = flags.kind ?? (hintsAtRunOut(header) ? "runOut" : undefined);
  function answerTo(cell: unknown): Outcome | undefined {
    const answer = source.words?.get(labelKey(cell));
    return answer === "excluded" ? "failure" : answer;
  }
  const read = kind && kind !== "status" && kind !== "remark" ? markReader(cells) : markOf;
  const marks = cells.map((cell) => (isBlank(cell) ? "blank" : read(cell)));
  const seen = new Set(marks);
  const title = header ? describeCell(header) : flags.column === undefined ? name : `column ${flags.column + 1}`;
  if (seen.has("pass") && !answerTo(cells[marks.indexOf("pass")])) {
    if ([...seen].every((mark) => mark === "pass" || mark === "failure" || mark === "blank")) {
      const pass = tiedPass(cells, values);
      if (!pass && !flags.areLives) return {};
      if (!pass) {
        const text = `The lives marked ${describeCell(cells[marks.indexOf("pass")])} were taken as failures.`;
        return { doubt: { kind: "word", word: labelKey(cells[marks.indexOf("pass")]), text } };
      }
      const text = `the specimens marked ${describeCell(pass)} tie at the largest value, as run-outs do.`;
      throw new DoubtError(
        name,
        { kind: "word", word: labelKey(pass), text },
        'If they did not fail, write "runout" for each.',
      );
    }
  }

  const saysFailed = kind === "failure" || kind === "fracture";
  const key = keyOf(header);
  const isOneFailure = key === "failure" || (key !== "runOut" && saysFailed !== (key === "no"));
  const one = answerTo("1") ?? (isOneFailure ? "failure" : "run-out");
  const zero = one === "failure" ? "run-out" : "failure";
  // Where only the run-outs are marked, the blanks are the failures, whatever the header.
  const onlyRunOuts = (seen.has("runOut") || seen.has("right")) && !seen.has("yes") && !seen.has("failure");
  const namesCensoring = /event|cens|zens|ereignis|événement/i.test(header);
  const known: Record<string, State | undefined> = {
    ...{ yes: one, no: zero, blank: onlyRunOuts ? "failure" : zero },
    ...{ runOut: "run-out", failure: "failure", valid: "failure" },
    ...(namesCensoring && { left: "before", right: "run-out", interval: "between" }),
  };
  const states = marks.map((mark, i) => {
    // A specimen that the user restored may still be marked as invalid.
    const isRestored = flags.column !== undefined && excludes(cells[i]);
    const state =
      (source.words && answerTo(cells[i])) ??
      (/cens|zens/i.test(header) && labelKey(cells[i]) === "none" ? "failure" : undefined) ??
      known[mark ?? ""] ??
      ((flags.isSecond || isRestored) && "failure");
    if (state) return state;
    const text = `${flags.place(i)} is ${describeCell(cells[i])}, which is not known as a failure or a run-out.`;
    throw new DoubtError(name, { kind: "word", word: labelKey(cells[i]), column: flags.column, text }, HOW);
  });

  if (seen.size === 2 && seen.has("failure") && seen.has("blank") && zero === "failure" && !answerTo("")) {
    const text = `Under ${title}, some specimens are marked as failed and others are blank.`;
    return { states, doubt: { kind: "word", word: "", text } };
  }
  const isSaid = /^(runOut|failure|fracture)$/.test(kind ?? "") || key === "runOut" || key === "failure";
  // The argument's own name says what its 1s mean.
  if (isSaid || (!header && flags.column === undefined) || !seen.has("yes") || source.words?.has("1"))
    return { states };
  const yes = describeCell(cells[marks.indexOf("yes")]);
  if (kind === "exclude" || kind === "include" || (!kind && hintsAtFailure(header) && !meaningOfHeader(header))) {
    const text = `under ${title}, ${yes} seems not to mark a run-out, but it would be taken as one.`;
    throw new DoubtError(name, { kind: "ones", text }, RENAME);
  }
  // R's survival package, for one, writes 1 for a failure under these very headers.
  const ones = values.filter((_, i) => marks[i] === "yes");
  const lastOne = ones.reduce((a, b) => Math.max(a, b));
  const zeros = values.filter((_, i) => marks[i] === "no" || marks[i] === "blank");
  if (ones.length > values.length - ones.length && zeros.every((value) => value >= lastOne)) {
    const text = `under ${title}, 1 seems to mark a failure, as in R, but it would be taken as a run-out.`;
    throw new DoubtError(name, { kind: "ones", text }, RENAME);
  }
  return {
    states,
    doubt: {
      kind: "ones",
      text: `Under ${title}, ${yes} was taken as a run-out ${yes === "1" ? "and 0 as a failure" : "and the rest as failures"}.`,
    },
  };
}

/** The observations that share the largest value, if several do and others lie below. */
export function tiedAtLargest(values: number[]): number[] {
  let tied: number[] = [];
  for (let i = 0; i < values.length; i++) {
    if (!tied.length || values[i] > values[tied[0]]) tied = [i];
    else if (values[i] === values[tied[0]]) tied.push(i);
  }
  return tied.length > 1 && tied.length < values.length ? tied : [];
}

/** Pass beside Fail is a verdict on a specification, unless the passes stop at one value, as run-outs do. */
export function tiedPass(cells: unknown[], values: number[]): unknown {
  const passes = tiedAtLargest(values).filter((i) => markOf(cells[i]) === "pass");
  return passes.length > 1 && cells.some((cell) => markOf(cell) === "failure") ? cells[passes[0]] : undefined;
}
