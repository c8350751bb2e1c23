// The preview's workbook as an xlsx file.
import {
  CellValueType,
  ColorKit,
  HorizontalAlign,
  type IColorStyle,
  type IStyleData,
  type Nullable,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import { type ISheetImage, ISheetDrawingService } from "@univerjs/preset-sheets-drawing";
import type { FileCell, FilePicture, FileSheet, FileStyle } from "../../sheets/xlsx/file-sheet";
import { worksOnArrays } from "../../sheets/xlsx/saved-formula";
import { writeXlsx } from "../../sheets/xlsx/write";
import { isHoldName } from "../holding";
import { PIXELS_PER_CHARACTER, PIXELS_PER_POINT, valueOf } from "./cells";
import {
  cellReader,
  formulaAt,
  formulaModel,
  spilledCells,
  toRectangle,
  type UniverBook,
  type UniverSheet,
} from "./sheets";
import { hiddenRows } from "./survey";

export async function toXlsx(book: UniverBook, addInFunctions: readonly string[]): Promise<Uint8Array> {
  const names = book
    .getDefinedNames()
    // The pane's studies stay behind, and so do the names that hold their cells.
    .filter((name) => !isHoldName(name.getName()))
    .map((name) => [name.getName(), name.getFormulaOrRefString().replace(/^=/, "")]);
  const sheets = await Promise.all(book.getSheets().map(toFileSheet));
  return writeXlsx(sheets, { addInFunctions, definedNames: Object.fromEntries(names) });
}

async function toFileSheet(sheet: UniverSheet): Promise<FileSheet> {
  const { columnData, rowData } = sheet.getSheet().getSnapshot();
  const columnWidths: number[] = [];
  for (const [j, column] of Object.entries(columnData)) {
    if (column?.w) columnWidths[Number(j)] = column.w / PIXELS_PER_CHARACTER;
  }
  const rowHeights: Record<number, number> = {};
  for (const [i, row] of Object.entries(rowData)) {
    if (row?.h && row.ia === 0) rowHeights[Number(i)] = row.h / PIXELS_PER_POINT;
  }
  for (const i of hiddenRows(sheet, { row: 0, column: 0, rows: sheet.getLastRow() + 1, columns: 1 })) rowHeights[i] = 0;
  const { page, long, printArea } = (sheet.getSheet().getCustomMetadata() ?? {}) as Partial<FileSheet>;
  const drawings = sheet.getInject().get(ISheetDrawingService);
  const all = drawings.getDrawingData(sheet.getWorkbook().getUnitId(), sheet.getSheetId());
  const images = Object.values(all).filter((drawing): drawing is ISheetImage => "source" in drawing);
  return {
    name: sheet.getSheetName(),
    cells: fileCells(sheet),
    columnWidths,
    rowHeights,
    pictures: await Promise.all(images.map(toFilePicture)),
    hidden: sheet.isSheetHidden(),
    hideGrid: sheet.hasHiddenGridLines(),
    page,
    long,
    printArea,
  };
}

function fileCells(sheet: UniverSheet): FileSheet["cells"] {
  const cells: FileCell[][] = [];
  const cellAt = cellReader(sheet);
  const spills = formulaModel(sheet).getArrayFormulaRange()[sheet.getWorkbook().getUnitId()]?.[sheet.getSheetId()];
  function add(row: number, column: number): FileCell {
    const computed = cellAt(row, column);
    const formula = formulaAt(sheet, row, column);
    const value = formula && computed?.v == null ? "#GETTING_DATA" : valueOf(computed);
    const failed = computed?.t !== CellValueType.FORCE_STRING && ERROR.test(String(value));
    const spill = formula && !failed && spills?.[row]?.[column];
    return ((cells[row] ??= [])[column] = {
      ...(failed ? { error: String(value) } : (value !== "" || formula) && { value }),
      ...(spill
        ? { spill: toRectangle(spill) }
        : formula && worksOnArrays(formula) && { spill: { rows: 1, columns: 1 } }),
      formula,
      ...appearance(sheet.getSheet().getComposedCellStyle(row, column)),
    });
  }

  for (const matrix of [sheet.getSheet().getCellMatrix(), spilledCells(sheet)]) {
    matrix.forValue((row, column) => void add(row, column));
  }
  for (const { row, column, rows, columns } of sheet.getSheet().getMergeData().map(toRectangle)) {
    Object.assign(add(row, column), { span: columns, rowSpan: rows });
  }
  return cells;
}

const ERROR = /^#(N\/A|GETTING_DATA|NAME\?|(VALUE|REF|NUM|NULL|SPILL|CALC|DIV\/0)!)$/;

const ALIGN: Partial<Record<HorizontalAlign, FileCell["align"]>> = {
  [HorizontalAlign.LEFT]: "left",
  [HorizontalAlign.CENTER]: "center",
  [HorizontalAlign.RIGHT]: "right",
};

const VERTICAL: Partial<Record<VerticalAlign, FileStyle["vertical"]>> = {
  [VerticalAlign.TOP]: "top",
  [VerticalAlign.MIDDLE]: "center",
};

const hex = (color: Nullable<IColorStyle>) => (color?.rgb ? new ColorKit(color.rgb).toHexString() : undefined);

function appearance(from: IStyleData): Pick<FileCell, "style" | "format" | "align"> {
  if (Object.keys(from).length === 0) return {};
  const { l, r, t, b } = from.bd ?? {};
  const style: FileStyle = {
    font: from.ff ?? undefined,
    size: from.fs ?? undefined,
    bold: from.bl === 1,
    italic: from.it === 1,
    underline: from.ul?.s === 1,
    strike: from.st?.s === 1,
    color: hex(from.cl),
    fill: hex(from.bg),
    wrap: from.tb === WrapStrategy.WRAP,
    vertical: VERTICAL[from.vt ?? VerticalAlign.UNSPECIFIED],
    borders: { left: hex(l?.cl), right: hex(r?.cl), top: hex(t?.cl), bottom: hex(b?.cl) },
  };
  return { style, format: from.n?.pattern, align: ALIGN[from.ht ?? HorizontalAlign.UNSPECIFIED] };
}

async function toFilePicture({ source, sheetTransform, transform, description }: ISheetImage): Promise<FilePicture> {
  const { row = 0, column = 0, rowOffset = 0, columnOffset = 0 } = sheetTransform?.from ?? {};
  return {
    png: await asPng(source),
    description: description ?? "",
    row,
    column,
    offset: { x: columnOffset / PIXELS_PER_POINT, y: rowOffset / PIXELS_PER_POINT },
    width: (transform?.width ?? 0) / PIXELS_PER_POINT,
    height: (transform?.height ?? 0) / PIXELS_PER_POINT,
  };
}

/** A user may have inserted a picture of any format. */
async function asPng(source: string): Promise<string> {
  const start = "data:image/png;base64,";
  if (source.startsWith(start)) return source.slice(start.length);
  const image = Object.assign(new Image(), { src: source });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  return canvas.toDataURL().slice(start.length);
}
