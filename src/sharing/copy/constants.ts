// A file stores no result for a defined name or a rule, so a Weaklink call in one is computed anew from the stored cells.
import type { Result } from "../../input/cell";
import { evaluate, giveUp, type Rows, type Surroundings } from "../../sheets/evaluate";
import { parse, UnknownResult } from "../../sheets/expression";
import { literal } from "../../sheets/formulas";
import { argumentsAt, isCall, spell, type Token } from "../../sheets/tokens";
import { tokensWithoutLinks } from "../own-functions";
import { areaOf, type Book } from "./book";

export interface Functions {
  /** The name of the Weaklink function that a word of a formula calls, if any. */
  nameOf(word: string): string | undefined;
  compute(name: string, args: Rows[]): Result;
}

const FIXED_CELLS = /^\$[A-Z]{1,3}\$\d+(:\$[A-Z]{1,3}\$\d+)?$/;
const MAX_NAME_DEPTH = 8;
/** Excel's limits on a formula and on a string within it. */
const [MAX_FORMULA, MAX_STRING] = [8192, 255];

/** Puts their results in place of Weaklink calls, where those depend only on fixed cells. */
export class Constants {
  private readonly known = new Map<string, Rows>();

  /** `expand` turns references to spills into ranges. */
  constructor(
    private readonly book: Book,
    private readonly functions: Functions,
    private readonly expand: (formula: string, sheet?: string) => string,
  ) {}

  /** Rules may not hold array constants, but names may. */
  fold(formula: string, sheet: string | undefined, { arrays }: { arrays: boolean }): string {
    const tokens = this.tokensOf(formula);
    for (let i = 0; i < tokens.length; i++) {
      if (!isCall(tokens, i) || !this.functions.nameOf(tokens[i].text)) continue;
      const { end } = argumentsAt(tokens, i);
      try {
        const text = constantOf(this.valueOf(spell(tokens.slice(i, end)), sheet, 0), arrays);
        tokens.splice(i, end - i, { kind: "number", text });
      } catch (error) {
        if (!(error instanceof UnknownResult)) throw error;
      }
    }
    const folded = spell(tokens);
    return folded.length > MAX_FORMULA ? formula : folded;
  }

  private tokensOf(formula: string): Token[] {
    return tokensWithoutLinks(formula, (word) => this.functions.nameOf(word) !== undefined);
  }

  private valueOf(formula: string, home: string | undefined, depth: number): Rows {
    const surroundings: Surroundings = {
      read: (target, sheet = home) => {
        const key = `${sheet}!${target}`;
        const rows = this.known.get(key) ?? this.read(target, sheet, depth);
        this.known.set(key, rows);
        return rows;
      },
      call: (word, args) =>
        this.functions
          .compute(this.functions.nameOf(word) ?? giveUp(), args)
          .map((row) => row.map((value) => (typeof value === "object" ? giveUp() : value))),
    };
    return evaluate(parse(this.tokensOf(this.expand(formula, home))), surroundings, true);
  }

  private read(target: string, sheet: string | undefined, depth: number): Rows {
    if (FIXED_CELLS.test(target)) return this.book.read(areaOf(target, sheet ?? giveUp()));
    const named = (depth < MAX_NAME_DEPTH ? this.book.lookUp(target, sheet) : undefined) ?? giveUp();
    return this.valueOf(named.formula, named.sheet, depth + 1);
  }
}

function constantOf(rows: Rows, arrays: boolean): string {
  const spelled = rows.map((row) =>
    row.map((value) => (value === null || String(value).length > MAX_STRING ? giveUp() : literal(value))).join(","),
  );
  if (rows.length === 1 && rows[0].length === 1) return spelled[0];
  return arrays ? `{${spelled.join(";")}}` : giveUp();
}
