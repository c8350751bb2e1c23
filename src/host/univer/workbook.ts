import { SheetsSelectionsService } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-drawing";
import "@univerjs/preset-sheets-filter";
import type { FUniver } from "@univerjs/presets";
import type { Value } from "../../input/cell";
import type { Area } from "../../sheets/address";
import type { NativeChart } from "../../sheets/native-chart";
import type { Block, Picture, Sheet } from "../../sheets/sheet";
import { freeSheetName } from "../../sheets/sheet-name";
import { cutToUsed, missingSheet, readInBands, rowBelow } from "../areas";
import type { Delivery } from "../delivery";
import { download } from "../download";
import type { Anchor, CellsChange, FormulaCell, Unsubscribe, Workbook } from "../workbook";
import { valueOf } from "./cells";
import { followChanges } from "./changes";
import { toXlsx } from "./file";
import { HiddenNames } from "./names";
import { hasFormulas, hiddenRows, surroundingRegion } from "./survey";
import {
  cellReader,
  formulaAt,
  lastUsedColumn,
  NEW_SHEET,
  placePicture,
  readValues,
  toRectangle,
  type UniverBook,
  type UniverSheet,
  usedRectangle,
  writeBlock,
} from "./sheets";

interface Options {
  /** The add-in's functions, as they are typed. */
  functionNames: readonly string[];
  settings: { load(): string | undefined; save(settings: string): void };
}

const CELLS_PER_BAND = 100_000;

/** The preview's spreadsheet. */
export class UniverWorkbook implements Workbook {
  readonly host = `Weaklink preview, ${navigator.userAgent}`;
  readonly drawsCharts = false;
  readonly canDownload = true;
  private calculating = false;
  private readonly names: HiddenNames;

  constructor(
    private readonly api: FUniver,
    private readonly book: UniverBook,
    private readonly options: Options,
  ) {
    this.names = new HiddenNames(api, book);
    api.getFormula().calculationStart(() => (this.calculating = true));
    api.getFormula().calculationEnd(() => (this.calculating = false));
  }

  async selection(): Promise<Area> {
    return (await this.selections())[0];
  }

  async selections(): Promise<Area[]> {
    const sheet = this.book.getActiveSheet();
    // The facade's own list throws while a selection reaches past rows that were just deleted.
    const selected = sheet
      .getInject()
      .get(SheetsSelectionsService)
      .getCurrentSelections()
      .map(({ range }) => range);
    return (selected.length ? selected : [sheet.getRange(0, 0).getRange()]).map((range) => {
      const area = { sheet: sheet.getSheetName(), ...toRectangle(range) };
      const whole = { columns: area.rows >= sheet.getMaxRows(), rows: area.columns >= sheet.getMaxColumns() };
      return whole.columns || whole.rows ? cutToUsed(area, whole, usedRectangle(sheet, range)) : area;
    });
  }

  async select(area: Area): Promise<void> {
    const sheet = this.sheet(area.sheet);
    const [row, column] = [
      Math.min(area.row, sheet.getMaxRows() - 1),
      Math.min(area.column, sheet.getMaxColumns() - 1),
    ];
    const rows = Math.min(area.rows, sheet.getMaxRows() - row);
    const columns = Math.min(area.columns, sheet.getMaxColumns() - column);
    this.book.setActiveSheet(sheet);
    sheet.getRange(row, column, rows, columns).activate();
    const seen = sheet.getVisibleRange();
    if (!seen) return;
    const rowSeen = row >= seen.startRow && row < seen.endRow;
    const columnsSeen = column >= seen.startColumn && column + columns <= seen.endColumn;
    if (rowSeen && columnsSeen) return;
    sheet.scrollToCell(rowSeen ? seen.startRow : row, columnsSeen ? seen.startColumn : column);
  }

  read(area: Area, options?: Parameters<Workbook["read"]>[1]): Promise<Value[][]> {
    const readBand = async (band: Area) => {
      if (band.row > area.row) await new Promise((resume) => setTimeout(resume));
      return readValues(this.sheet(area.sheet), band);
    };
    return readInBands(area, CELLS_PER_BAND, readBand, options);
  }

  async formulas(): Promise<FormulaCell[]> {
    const found: FormulaCell[] = [];
    for (const sheet of this.book.getSheets()) {
      const [cellAt, cells] = [cellReader(sheet), sheet.getSheet().getCellMatrix()];
      cells.forValue((row, column, cell) => {
        const formula = (cell?.f || cell?.si) && formulaAt(sheet, row, column);
        if (!formula) return;
        const value = this.calculating || cell.v == null ? "#BUSY!" : valueOf(cellAt(row, column));
        found.push({ sheet: sheet.getSheetName(), row, column, formula, value });
      });
    }
    return found;
  }

  async region(area: Area): Promise<Area> {
    return { sheet: area.sheet, ...surroundingRegion(this.sheet(area.sheet), area.row, area.column) };
  }

  async hiddenRows(area: Area): Promise<number[]> {
    return hiddenRows(this.sheet(area.sheet), area);
  }

  async hasFormulas(area: Area): Promise<boolean> {
    return hasFormulas(this.sheet(area.sheet), area);
  }

  async hold(area: Area): Promise<string> {
    return this.names.hold({ ...area, sheet: this.sheet(area.sheet).getSheetName() });
  }

  async locate(keys: string[]): Promise<(Area | undefined)[]> {
    return keys.map((key) => this.names.locate(key));
  }

  async release(key: string): Promise<void> {
    this.names.release(key);
  }

  onSelectionChanged(listener: () => void): Unsubscribe {
    const { SelectionChanged, ActiveSheetChanged, ClipboardPasted } = this.api.Event;
    const events = [SelectionChanged, ActiveSheetChanged, ClipboardPasted].map((kind) =>
      this.api.addEvent(kind, () => listener()),
    );
    return () => events.forEach((event) => event.dispose());
  }

  onCellsChanged(listener: (change: CellsChange) => void): Unsubscribe {
    return followChanges(this.api, this.book, listener);
  }

  /** The preview's pane cannot be closed. */
  isVisible(): boolean {
    return true;
  }

  onVisibilityChanged(): Unsubscribe {
    return () => undefined;
  }

  async freeAnchor(): Promise<Anchor> {
    const sheet = this.book.getActiveSheet();
    const last = lastUsedColumn(sheet);
    const hidden = hiddenRows(sheet, { row: 0, column: 0, rows: sheet.getLastRow() + 1, columns: 1 });
    return { sheet: sheet.getSheetName(), row: rowBelow(hidden), column: last < 0 ? 0 : last + 2 };
  }

  async write(at: Anchor, block: Block): Promise<void> {
    writeBlock(this.sheet(at.sheet), at.row, at.column, block);
  }

  async addPicture(at: Anchor, picture: Picture): Promise<void> {
    await placePicture(this.sheet(at.sheet), at.row, at.column, picture);
  }

  async addChart(at: Anchor, { png, width, height, description }: NativeChart): Promise<void> {
    if (png) await this.addPicture(at, { png, width, height, description });
  }

  async addSheet(content: Sheet): Promise<string> {
    const taken = this.book.getSheets().map((sheet) => sheet.getSheetName());
    const name = freeSheetName(content.name, taken);
    const { page, long, printArea } = content;
    const layout = page ? { showGridlines: 0, custom: { page, long, printArea } } : {};
    const sheet = this.book.insertSheet(name, { sheet: { ...NEW_SHEET, ...layout } });
    this.book.setActiveSheet(sheet);
    writeBlock(sheet, 0, 0, content);
    for (const picture of content.pictures ?? []) await placePicture(sheet, picture.row, picture.column, picture);
    for (const chart of content.charts ?? []) await this.addChart({ ...chart, sheet: name }, chart);
    return name;
  }

  async deleteSheet(name: string): Promise<void> {
    this.book.deleteSheet(this.sheet(name));
  }

  async insertRows(sheet: string, row: number, count: number): Promise<void> {
    this.sheet(sheet).insertRowsBefore(row, count);
  }

  async hideRows(sheet: string, row: number, count: number): Promise<void> {
    this.sheet(sheet).hideRows(row, count);
  }

  async filterRows({ sheet, row, column, rows, columns }: Area, shown: string): Promise<void> {
    const filter = this.sheet(sheet).getRange(row, column, rows, columns).createFilter();
    filter?.setColumnFilterCriteria(column, { colId: column, filters: { filters: [shown] } });
  }

  async renameSheet(sheet: string, name: string): Promise<void> {
    this.sheet(sheet).setName(name);
  }

  async loadSettings(): Promise<string | undefined> {
    return this.options.settings.load();
  }

  async saveSettings(settings: string): Promise<void> {
    this.options.settings.save(settings);
  }

  async file(): Promise<Uint8Array> {
    // A file must never hold the results of an earlier calculation.
    do await this.api.getFormula().onCalculationResultApplied();
    while (this.calculating);
    return toXlsx(this.book, this.options.functionNames);
  }

  async open(file: Uint8Array, name: string): Promise<Delivery> {
    download(file, name);
    return { outcome: "downloaded", name };
  }

  private sheet(name: string): UniverSheet {
    const sheet = this.book.getSheets().find((each) => each.getSheetName().toLowerCase() === name.toLowerCase());
    if (!sheet) throw missingSheet(name);
    return sheet;
  }
}
