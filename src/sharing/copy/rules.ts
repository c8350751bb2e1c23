// The places outside cells that hold formulas: defined names, conditional formats, validations and table columns.
import { isHoldName } from "../../host/holding";
import { tokenize } from "../../sheets/tokens";
import { isSavedName } from "../own-functions";
import type { Book, SheetPart } from "./book";
import type { Constants, Functions } from "./constants";
import type { Dependence } from "./dependence";
import { child, descendants, type Element } from "./elements";

export interface Rewriter {
  book: Book;
  dependence: Dependence;
  constants: Constants;
  /** Turns references to our spills into ranges. */
  expand(formula: string, sheet?: string): string;
}

/** Writes `book.names` back to the file. Returns a sentence for each name that is lost. */
export function rewriteNames({ book, dependence, expand }: Rewriter, functions: Functions): string[] {
  const losses: string[] = [];
  let index = 0;
  book.file.edit(book.path, ["definedNames"], ({ children }) => {
    const before = JSON.stringify(children);
    for (const element of children.filter(({ kind }) => kind === "definedName")) {
      const { name, sheet, formula } = book.names[index++];
      const lost = dependence.callsAddIn(tokenize(formula));
      // Excel keeps a hidden name for a function that it could not find, and the pane one for each study's cells.
      if ((isSavedName(name) && functions.nameOf(name)) || isHoldName(name)) element.removed = true;
      element.text = lost ? "#N/A" : expand(formula, sheet);
      if (lost)
        losses.push(`The name ${name} has no single value, so it becomes #N/A. Cells that use it keep their values.`);
    }
    return JSON.stringify(children) !== before;
  });
  return losses;
}

const RULES: Record<string, string> = { cfRule: "conditional format", dataValidation: "validation" };

/** Returns a sentence for each rule that is lost. */
export function rewriteRules({ book, dependence, constants, expand }: Rewriter, sheet: SheetPart): string[] {
  const losses: string[] = [];
  function rewrite(rule: Element, holder: Element): void {
    const fixed = (formula: string) => {
      const result = expand(constants.fold(formula, sheet.name, { arrays: false }), sheet.name);
      if (dependence.breaks(result, sheet.name)) rule.removed = true;
      return result;
    };
    forEachFormula(rule, fixed);
    const cells = holder.attributes.sqref ?? child(holder, "sqref")?.text;
    if (rule.removed)
      losses.push(`The ${RULES[rule.kind]} on ${sheet.name}!${cells} needs the add-in, so it is left out.`);
  }

  if (!/conditionalFormatting|dataValidation/.test(book.file.text(sheet.path))) return [];
  book.file.edit(sheet.path, ["conditionalFormatting", "dataValidations", "extLst"], (top) => {
    const before = JSON.stringify(top);
    for (const rule of descendants(top, "dataValidation")) rewrite(rule, rule);
    for (const group of descendants(top, "conditionalFormatting")) {
      const rules = descendants(group, "cfRule");
      for (const rule of rules) rewrite(rule, group);
      if (rules.every(({ removed }) => removed)) group.removed = true;
    }
    return JSON.stringify(top) !== before;
  });
  return losses;
}

/** A rule's formulas are the text of its elements, or the thresholds of a color scale. */
function forEachFormula(element: Element, change: (formula: string) => string): void {
  const { kind, attributes, children } = element;
  if (/^(f|formula[12]?)$/.test(kind) && !children.length) element.text = change(element.text);
  if (kind === "cfvo" && attributes.val) attributes.val = change(attributes.val);
  for (const item of children) forEachFormula(item, change);
}

/** A table column's formula is the one that new rows get. The cells that hold it are frozen like any others. */
export function rewriteTables({ book, dependence, expand }: Rewriter, sheet: SheetPart): void {
  for (const { path } of book.file.links(sheet.path, "table")) {
    book.file.edit(path, ["tableColumn"], (column) => {
      const before = JSON.stringify(column);
      for (const formula of descendants(column, "calculatedColumnFormula", "totalsRowFormula")) {
        formula.text = expand(formula.text, sheet.name);
        if (!dependence.breaks(formula.text, sheet.name)) continue;
        formula.removed = true;
        if (formula.kind === "totalsRowFormula") column.attributes.totalsRowFunction = undefined;
      }
      return JSON.stringify(column) !== before;
    });
  }
}
