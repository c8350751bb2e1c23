import { cellName, localAddress } from "../address";
import { hasDrawing } from "./drawing";
import type { FileCell, FileSheet } from "./file-sheet";
import { ADD_IN_PREFIX, savedFormula } from "./saved-formula";
import type { StyleSheet } from "./styles";
import { counted, escapeCellText, escapeXml, MAIN, RELATIONSHIPS, tag } from "./xml";

/** The errors that a cell can store by itself. Excel stores the newer ones as #VALUE!. */
const PLAIN_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#GETTING_DATA"];
const MAX_TEXT = 32_767;
/** A column's width in a file includes 5 pixels of padding, at 7 pixels to a character. */
const PADDING = 5 / 7;

export interface WorkbookContext {
  styles: StyleSheet;
  addInFunctions: readonly string[];
  /** Set once a cell has been saved as a dynamic array, which needs a part of its own. */
  hasDynamicArrays: boolean;
}

export function worksheetXml(sheet: FileSheet, context: WorkbookContext): string {
  const grid = withMergedCells(sheet);
  const rows: string[] = [];
  grid.forEach((cells, row) => {
    const ht = sheet.rowHeights?.[row];
    const content = cells.map((cell, column) => (cell ? cellXml(cell, row, column, context) : "")).join("");
    if (content || ht !== undefined) {
      rows.push(tag("row", { r: row + 1, ht, customHeight: ht !== undefined, hidden: ht === 0 }, content));
    }
  });
  const view = { showGridLines: sheet.page || sheet.hideGrid ? 0 : undefined, workbookViewId: 0 };
  return tag("worksheet", { xmlns: MAIN, "xmlns:r": RELATIONSHIPS }, [
    sheet.page ? tag("sheetPr", {}, tag("pageSetUpPr", { fitToPage: true })) : "",
    tag("sheetViews", {}, tag("sheetView", view)),
    tag("sheetFormatPr", { defaultRowHeight: 15, customHeight: sheet.page }),
    columnsXml(sheet.columnWidths ?? []),
    tag("sheetData", {}, rows),
    counted("mergeCells", mergesXml(sheet)),
    sheet.page ? pageSetup(sheet) : "",
    hasDrawing(sheet) ? tag("drawing", { "r:id": "rId1" }) : "",
  ]);
}

/** No paper size is named, so the reader's own applies. */
const pageSetup = ({ long }: FileSheet) =>
  tag("printOptions", { horizontalCentered: true }) +
  tag("pageMargins", { left: 0.6, right: 0.6, top: 0.6, bottom: 0.6, header: 0.3, footer: 0.3 }) +
  tag("pageSetup", { orientation: "portrait", fitToWidth: 1, fitToHeight: long ? 0 : 1 });

function columnsXml(widths: (number | undefined)[]): string {
  const columns = widths.flatMap((width, i) =>
    width == null
      ? []
      : tag("col", { min: i + 1, max: i + 1, width: width + PADDING, customWidth: true, hidden: width === 0 }),
  );
  return columns.length ? tag("cols", {}, columns) : "";
}

function mergesXml(sheet: FileSheet): string[] {
  const merges: string[] = [];
  forEachMerge(sheet, (_, area) => merges.push(tag("mergeCell", { ref: localAddress(area) })));
  return merges;
}

type Merge = { row: number; column: number; rows: number; columns: number };

function forEachMerge(sheet: FileSheet, visit: (cell: FileCell, area: Merge) => void): void {
  sheet.cells.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      const [rows, columns] = [cell?.rowSpan ?? 1, cell?.span ?? 1];
      if (cell && rows * columns > 1) visit(cell, { row, column, rows, columns });
    }),
  );
}

/** The sheet's rows, those with only a height included. Excel draws a merged cell's border from the cells it covers. */
function withMergedCells(sheet: FileSheet): FileSheet["cells"] {
  const grid = sheet.cells.map((cells) => cells?.slice() ?? []);
  for (const row of Object.keys(sheet.rowHeights ?? {})) grid[Number(row)] ??= [];
  forEachMerge(sheet, ({ style }, { row, column, rows, columns }) => {
    if (!style) return;
    for (let i = row; i < row + rows; i++) {
      for (let j = column; j < column + columns; j++) (grid[i] ??= [])[j] ??= { style };
    }
  });
  return grid;
}

function cellXml(cell: FileCell, row: number, column: number, context: WorkbookContext): string {
  const place = { r: cellName(row, column), s: context.styles.indexOf(cell) || undefined };
  const { type, content } = stored(cell);
  if (!cell.formula) return tag("c", { ...place, t: type }, content);

  const formula = savedFormula(cell.formula, context.addInFunctions);
  const dynamic = cell.spill !== undefined || formula.includes(ADD_IN_PREFIX) || formula.includes("ANCHORARRAY(");
  context.hasDynamicArrays ||= dynamic;
  const array = dynamic ? { t: "array", ref: localAddress({ row, column, rows: 1, columns: 1, ...cell.spill }) } : {};
  return tag("c", { ...place, t: type, cm: dynamic }, tag("f", array, escapeXml(formula)) + content);
}

function stored({ value, error, formula }: FileCell): { type?: string; content: string } {
  if (error) return { type: "e", content: tag("v", {}, PLAIN_ERRORS.includes(error) ? error : "#VALUE!") };
  if (typeof value === "boolean") return { type: "b", content: tag("v", {}, value ? "1" : "0") };
  if (typeof value === "number") {
    return Number.isFinite(value) ? { content: tag("v", {}, String(value)) } : stored({ error: "#NUM!" });
  }
  if (value === undefined || (value === "" && !formula)) return { content: "" };
  const text = escapeCellText(value.slice(0, MAX_TEXT));
  if (formula) return { type: "str", content: tag("v", {}, text) };
  return { type: "inlineStr", content: tag("is", {}, tag("t", { "xml:space": "preserve" }, text)) };
}
