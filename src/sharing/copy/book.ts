// Reads the sheets, names and stored values of a workbook's file.
import type { Value } from "../../input/cell";
import { type Area, parseAddress } from "../../sheets/address";
import { giveUp, type Rows } from "../../sheets/evaluate";
import { unescapeCellText } from "../../sheets/xlsx/xml";
import { damaged } from "./archive";
import { child, descendants, type Element, linkOf } from "./elements";
import type { Package } from "./package";

export interface SheetPart {
  name: string;
  path: string;
}

export interface DefinedName {
  name: string;
  /** The sheet that it belongs to, unless it is the whole workbook's. */
  sheet?: string;
  formula: string;
}

export type CellVisitor = (cell: Element, row: number, column: number) => boolean | undefined;

const MAX_CELLS_READ = 5_000_000;

export const same = (a: string | undefined, b: string | undefined): boolean => a?.toUpperCase() === b?.toUpperCase();

export function areaOf(address: string, sheet: string): Area {
  try {
    return parseAddress(address, sheet);
  } catch {
    throw damaged(`the sheet ${sheet} has a cell with no proper address`);
  }
}

export class Book {
  readonly path: string;
  /** In the order of their tabs. */
  readonly sheets: SheetPart[];
  readonly names: DefinedName[];
  private sharedStrings?: string[];

  constructor(readonly file: Package) {
    this.path = file.links("", "officeDocument")[0]?.path ?? "";
    if (!/\.xml$/i.test(this.path)) throw damaged("it is not in the xlsx format");
    const paths = new Map(file.links(this.path).map(({ id, path }) => [id, path]));
    this.sheets = file.find(this.path, "sheet").map((sheet) => ({
      name: unescapeCellText(sheet.attributes.name ?? ""),
      path: paths.get(linkOf(sheet)) ?? "",
    }));
    if (!this.sheets.length) throw damaged("it has no sheets");
    this.names = file.find(this.path, "definedName").map((element) => this.definedName(element));
  }

  definedName({ attributes: { name = "", localSheetId }, text }: Element): DefinedName {
    return { name, sheet: this.sheets[Number(localSheetId)]?.name, formula: text };
  }

  /** What a name means on a sheet. */
  lookUp(name: string, sheet: string | undefined): DefinedName | undefined {
    const candidates = this.names.filter((item) => same(item.name, name));
    return candidates.find((item) => same(item.sheet, sheet)) ?? candidates.find((item) => item.sheet === undefined);
  }

  /** Visits a sheet's cells row by row. Rows and cells need not state their addresses. */
  editCells({ name, path }: SheetPart, visit: CellVisitor): void {
    let row = -1;
    this.file.edit(path, ["row"], ({ attributes, children }) => {
      row = attributes.r ? areaOf(`A${attributes.r}`, name).row : row + 1;
      let [column, changed] = [-1, false];
      for (const cell of children.filter(({ kind }) => kind === "c")) {
        column = cell.attributes.r ? areaOf(cell.attributes.r, name).column : column + 1;
        changed = visit(cell, row, column) === true || changed;
      }
      return changed;
    });
  }

  /** The stored values of an area. It gives up on an error, or on a formula with no stored result. */
  read({ sheet, row, column, rows, columns }: Area): Rows {
    if (rows * columns > MAX_CELLS_READ) giveUp();
    const values: Rows = Array.from({ length: rows }, () => Array<null>(columns).fill(null));
    this.editCells(this.sheets.find(({ name }) => same(name, sheet)) ?? giveUp(), (cell, i, j) => {
      if (i >= row && i < row + rows && j >= column && j < column + columns)
        values[i - row][j - column] = this.value(cell);
      return false;
    });
    return values;
  }

  private value(cell: Element): Value | null {
    const [type = "n", stored] = [cell.attributes.t, child(cell, "v")?.text];
    if (type === "inlineStr") return textOf(child(cell, "is"));
    if (stored === undefined) return child(cell, "f") ? giveUp() : null;
    if (type === "n") return Number(stored);
    if (type === "b") return stored === "1";
    if (type === "str") return unescapeCellText(stored);
    if (type !== "s") giveUp();
    this.sharedStrings ??= this.file
      .links(this.path, "sharedStrings")
      .flatMap(({ path }) => this.file.find(path, "si").map(textOf));
    return this.sharedStrings[Number(stored)] ?? giveUp();
  }
}

/** Text is plain or in runs, and may be followed by its pronunciation. */
function textOf(item: Element | undefined): string {
  const runs = item?.children.filter(({ kind }) => kind !== "rPh").flatMap((run) => descendants(run, "t")) ?? [];
  return unescapeCellText(runs.map(({ text }) => text).join(""));
}
