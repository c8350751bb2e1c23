// A copy of a workbook's file for someone without the add-in. Parts that need no change keep their bytes.
import type { Result } from "../../input/cell";
import type { Area } from "../../sheets/address";
import type { Rows } from "../../sheets/evaluate";
import { ownCall } from "../own-functions";
import { removeAddIn, type Site } from "./add-in";
import { Book } from "./book";
import { findFormulas, freezeCells } from "./cells";
import { Constants, type Functions } from "./constants";
import { Dependence } from "./dependence";
import { removeOwnLinks } from "./links";
import { removeMacros, settleKind } from "./macros";
import { Package } from "./package";
import type { CellProblem } from "./problems";
import { withSpillRanges } from "./references";
import { rewriteNames, rewriteRules, rewriteTables, type Rewriter } from "./rules";

export interface Copy {
  file: Uint8Array;
  /** The file's name must end with it. A workbook with macros is an xlsm. */
  extension: "xlsx" | "xlsm";
  /** How many formulas became values. A spill counts once. */
  formulas: number;
  /** Cells that hold an error in place of a value. */
  problems: CellProblem[];
  /** What could not be kept, each in a sentence. */
  losses: string[];
}

export function copyForSharing(
  original: Uint8Array,
  site: Site,
  compute: (name: string, args: Rows[]) => Result,
  { keepMacros = true } = {},
): Copy {
  const file = new Package(original);
  const book = new Book(file);
  const claimed = removeAddIn(file, site);
  const functions: Functions = {
    nameOf: (word) => (claimed.has(word.toUpperCase()) ? undefined : ownCall(word, site.functionNames)?.name),
    compute,
  };
  const dependence = new Dependence(book, functions);

  const frozen = new Map<string, Map<string, Area>>();
  const findFrozen = () => {
    for (const sheet of book.sheets) {
      const areas = findFormulas(book, sheet, (formula) => dependence.breaks(formula, sheet.name));
      frozen.set(sheet.name.toUpperCase(), areas);
    }
    return [...frozen.values()].reduce((count, areas) => count + areas.size, 0);
  };
  const expand = (formula: string, sheet?: string) =>
    withSpillRanges(formula, sheet, book, (name, cell) => frozen.get(name.toUpperCase())?.get(cell));
  const constants = new Constants(book, functions, expand);

  // Names may read our spills, and a name that is lost takes further cells with it.
  let formulas = findFrozen();
  for (const name of book.names) name.formula = constants.fold(name.formula, name.sheet, { arrays: true });
  dependence.spillsAreLost = formulas > 0;
  if (dependence.traceNames(book.names) || dependence.sawComputedSpill) formulas = findFrozen();

  const rewriter: Rewriter = { book, dependence, constants, expand };
  const losses = [
    ...rewriteNames(rewriter, functions),
    ...book.sheets.flatMap((sheet) => rewriteRules(rewriter, sheet)),
  ];
  const problems = book.sheets.flatMap((sheet) => {
    rewriteTables(rewriter, sheet);
    const areas = frozen.get(sheet.name.toUpperCase()) ?? new Map<string, Area>();
    return formulas ? freezeCells(book, sheet, areas, (formula) => expand(formula, sheet.name)) : [];
  });
  if (formulas) removeLeftovers(book);
  removeOwnLinks(book, functions);
  if (!keepMacros) removeMacros(book);
  const extension = settleKind(book);
  return { file: file.zip(), extension, formulas, problems, losses };
}

/** Excel calls a file corrupt if its calculation order lists a cell with no formula. It builds a missing one anew. */
function removeLeftovers({ file, path, sheets }: Book): void {
  const links = file.links(path);
  const holders = [...sheets, ...links.filter(({ kind }) => kind === "externalLink")];
  const usesMetadata = holders.some((part) => /\s[cv]m\s*=\s*["']/.test(file.text(part.path)));
  // Pictures and data types in cells bring more rich-data parts than errors do, and those refer to one another.
  const richData = links.filter((link) => /richData\//i.test(link.path));
  const onlyErrors = richData.every(({ kind }) => /^rdRichValue(Structure|Types)?$/.test(kind));
  const metadata = !usesMetadata && onlyErrors ? [...file.links(path, "sheetMetadata"), ...richData] : [];
  file.remove([...file.links(path, "calcChain"), ...metadata].map((link) => link.path));
}
