// What the reader cannot decide, and what the user may decide for it.
import { InputError } from "../../core/errors";
import type { Argument } from "../cell";
import type { Column, Role } from "./column";

/** Rows and columns count from 0 within the range. */
export type Doubt = { /** The cause, as a sentence. */ text: string } & (
  | { kind: "values"; columns: number[] }
  | { kind: "column"; column: number; roles: Role[] }
  /** A status word or a remark, as `labelKey` spells it, whose meaning is not known. */
  | { kind: "word"; word: string; column?: number }
  /** Whether 1 is a run-out or a failure. */
  | { kind: "ones" }
  /** A cell that may be no specimen. Unless it is `usable`, it can only be left out or corrected. */
  | { kind: "cell"; row: number; column: number; usable: boolean; isFar?: boolean }
  | { kind: "first-row"; row: number }
  | { kind: "open-ends"; column: number }
  | { kind: "ties"; value: number }
);

/** A formula shows it as an error, with `advice` as the way out. The pane asks it as a question. */
export class DoubtError extends InputError {
  constructor(
    name: string,
    readonly doubt: Doubt,
    advice: string,
  ) {
    super(`${name}: ${doubt.text} ${advice}`);
  }
}

export type Outcome = "failure" | "run-out";

export type WordMeaning = Outcome | "excluded";

export interface ReadOptions {
  /** The other ranges that lie beside the values. A column that repeats one of them is not the values. */
  paired?: readonly Argument[];
  /** Every column of numbers is a sample. */
  sideBySide?: boolean;
  /** Asked first for each column's role. */
  assign?(column: Column): Role | undefined;
  /** Whether a first row of numbers names the columns. */
  numbersAsNames?: boolean;
  /** What status words and remarks mean, by `labelKey`. That of "1" also settles 0, yes and no. */
  words?: ReadonlyMap<string, WordMeaning>;
  /** For a cell of the values: why the user leaves it out, or true if the user says that it is a specimen. */
  verdict?(row: number, column: number): string | true | undefined;
  /** Values at or above it are run-outs. */
  runOutLimit?: number;
  /** Names a cell, or without `column` a row, in messages. The default counts within the range. */
  place?(row: number, column?: number): string;
}

/** A range as the reader's steps see it: upright, and with the names that messages use. */
export interface Source extends ReadOptions {
  name: string;
  rows: unknown[][];
  /** "row 5, column 2". */
  place(row: number, column?: number): string;
}
