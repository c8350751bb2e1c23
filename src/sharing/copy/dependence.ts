import { isCall, type Token, tokenize } from "../../sheets/tokens";
import type { Book, DefinedName } from "./book";
import type { Functions } from "./constants";
import { anchorAt, isSpillReference } from "./references";

/** Decides which formulas would stop working in the copy. */
export class Dependence {
  /** In capitals. */
  private readonly lostNames = new Set<string>();
  /** Whether a spill of ours becomes values, which a computed reference such as INDEX(A:A,2)# might point at. */
  spillsAreLost = false;
  sawComputedSpill = false;

  constructor(
    private readonly book: Book,
    private readonly functions: Functions,
  ) {}

  callsAddIn(tokens: Token[]): boolean {
    return tokens.some(({ text }, i) => isCall(tokens, i) && this.functions.nameOf(text) !== undefined);
  }

  breaks(formula: string, sheet: string | undefined): boolean {
    const tokens = tokenize(formula);
    const indirect = tokens.some(({ text }) => text.toUpperCase() === "INDIRECT");
    const computedSpill = tokens.some(({ kind, text }, i) =>
      isSpillReference(tokens, i)
        ? !anchorAt(tokens, i, sheet, this.book)
        : indirect && kind === "text" && text.endsWith('#"'),
    );
    this.sawComputedSpill ||= computedSpill;
    if (computedSpill && this.spillsAreLost) return true;
    return (
      this.callsAddIn(tokens) ||
      tokens.some(({ kind, text }) => kind === "word" && this.lostNames.has(text.toUpperCase()))
    );
  }

  /** Finds the names that break, by themselves or through other names. Returns whether it found new ones. */
  traceNames(names: DefinedName[]): boolean {
    const known = this.lostNames.size;
    for (let before = -1; before < this.lostNames.size;) {
      before = this.lostNames.size;
      for (const { name, formula, sheet } of names) {
        if (this.breaks(formula, sheet)) this.lostNames.add(name.toUpperCase());
      }
    }
    return this.lostNames.size > known;
  }
}
