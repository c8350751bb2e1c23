// Turns cells into their stored values.
import { type Area, cellName } from "../../sheets/address";
import { areaOf, type Book, type SheetPart } from "./book";
import { child, type Element } from "./elements";
import { BUSY, type CellProblem } from "./problems";
import { filled } from "./references";

/** The cells of a sheet whose formulas `test` picks, each with the area that its result fills. */
export function findFormulas(book: Book, sheet: SheetPart, test: (formula: string) => boolean): Map<string, Area> {
  const found = new Map<string, Area>();
  if (!/<(\w+:)?f[\s>]/.test(book.file.text(sheet.path))) return found;
  // A filled formula is stored once, in its first cell.
  const pickedGroups = new Set<string | undefined>();
  book.editCells(sheet, (cell, row, column) => {
    const formula = child(cell, "f");
    if (!formula) return false;
    const { t: type, si: group, ref } = formula.attributes;
    if (!(formula.text ? test(formula.text) : type === "shared" && pickedGroups.has(group))) return false;
    if (type === "shared") pickedGroups.add(group);
    const address = cellName(row, column);
    found.set(address, areaOf(type === "array" && ref ? ref : address, sheet.name));
    return false;
  });
  return found;
}

/** Leaves only values in the `frozen` areas, and passes every other formula through `rewrite`. */
export function freezeCells(
  book: Book,
  sheet: SheetPart,
  frozen: Map<string, Area>,
  rewrite: (formula: string) => string,
): CellProblem[] {
  if (!frozen.size && !/ANCHORARRAY/i.test(book.file.text(sheet.path))) return [];
  const problems: CellProblem[] = [];
  const frozenUntilRow: number[] = [];
  const groups = new Map<string | undefined, { formula: string; row: number; column: number }>();

  book.editCells(sheet, (cell, row, column) => {
    const formula = child(cell, "f");
    const area = formula && frozen.get(cellName(row, column));
    for (let j = 0; area && j < area.columns; j++) frozenUntilRow[column + j] = row + area.rows;
    if (row < frozenUntilRow[column]) {
      const error = keepValue(cell, area !== undefined);
      if (error) problems.push({ sheet: sheet.name, row, column, error });
      return true;
    }
    if (!formula) return false;

    // Each cell of a filled formula may point at a spill of another size, so each gets a formula of its own.
    const { t: type, si: group } = formula.attributes;
    if (type === "shared" && /ANCHORARRAY/i.test(formula.text))
      groups.set(group, { formula: formula.text, row, column });
    const first = type === "shared" ? groups.get(group) : undefined;
    const before = formula.text;
    formula.text = rewrite(first ? filled(first.formula, row - first.row, column - first.column) : before);
    if (first) Object.assign(formula.attributes, { t: undefined, si: undefined, ref: undefined });
    return first !== undefined || formula.text !== before;
  });
  return problems;
}

/** Returns the cell's error, if it has one. A formula that has no result yet becomes #N/A, never a blank or a zero. */
function keepValue(cell: Element, hadFormula: boolean): string | undefined {
  const make = (kind: string, text: string, more: Partial<Element> = {}): Element => ({
    name: cell.name.replace(/c$/, kind),
    kind,
    attributes: {},
    children: [],
    text,
    ...more,
  });
  const { attributes } = cell;
  const stored = child(cell, "v")?.text ?? "";
  const pending = /^#(GETTING_DATA|BUSY!)$/.test(stored) || (hadFormula && !hasValue(cell));
  // These point at the marks of a dynamic array and at an error's message.
  attributes.cm = attributes.vm = undefined;
  cell.children = cell.children.filter(({ kind }) => kind !== "f");
  if (pending) {
    [attributes.t, cell.children] = ["e", [make("v", "#N/A")]];
    return BUSY;
  }
  if (attributes.t === "str") {
    const text = make("t", stored, { attributes: { "xml:space": "preserve" } });
    [attributes.t, cell.children] = ["inlineStr", [make("is", "", { children: [text] })]];
  }
  return attributes.t === "e" ? stored : undefined;
}

function hasValue(cell: Element): boolean {
  const value = child(cell, "v");
  return child(cell, "is") !== undefined || (value !== undefined && (value.text !== "" || cell.attributes.t === "str"));
}
