import type { Value } from "../input/cell";
import type { Area } from "../sheets/address";
import type { NativeChart } from "../sheets/native-chart";
import type { Block, Picture, Sheet } from "../sheets/sheet";
import type { Delivery } from "./delivery";

export interface Anchor {
  sheet: string;
  row: number;
  column: number;
}

export interface FormulaCell extends Anchor {
  formula: string;
  /** An error reads as its text, such as "#NAME?", and a cell still calculating as "#BUSY!". */
  value: Value;
}

/** With neither field, formulas were recalculated. */
export interface CellsChange {
  /** Cells that were edited, or rows that were hidden, shown or filtered. */
  areas?: Area[];
  /** An address may mean other cells: cells were inserted, deleted, moved or sorted, or a sheet renamed or deleted. */
  structural?: boolean;
}

export type Unsubscribe = () => void;

/** What a user does to a sheet, and the self-test does to its own. */
export interface Rearranging {
  insertRows(sheet: string, row: number, count: number): Promise<void>;
  hideRows(sheet: string, row: number, count: number): Promise<void>;
  /** Filters a table, whose first row is its header, for one text in its first column. */
  filterRows(table: Area, shown: string): Promise<void>;
  renameSheet(sheet: string, name: string): Promise<void>;
}

/** All that the pane asks of a spreadsheet. Excel is one, and the preview's is another. */
export interface Workbook extends Rearranging {
  /** The product, platform and version, for a bug report. */
  readonly host: string;
  /** If not, a chart is placed as its picture, which does not follow its cells. */
  readonly drawsCharts: boolean;
  /** In Excel for Mac, a download from the pane does nothing and reports nothing. */
  readonly canDownload: boolean;

  /** The selected cells. Whole rows and columns are cut to the part in use. */
  selection(): Promise<Area>;
  /** Every area of the selection, cut in the same way. */
  selections(): Promise<Area[]>;
  select(area: Area): Promise<void>;
  /** A blank reads as "" and an error as its text. A sheet that is gone is an `InputError`. */
  read(area: Area, options?: { signal?: AbortSignal; onProgress?: (fraction: number) => void }): Promise<Value[][]>;
  /** Every cell in the workbook that holds a formula. */
  formulas(): Promise<FormulaCell[]>;

  /** The block of filled cells around an area's first cell, as far as blank rows and columns. */
  region(area: Area): Promise<Area>;
  /** The rows that are hidden or filtered out, counted from the area's top, ascending. */
  hiddenRows(area: Area): Promise<number[]>;
  /** Whether a recalculation could change these cells: one holds a formula, or a value that a formula spills. */
  hasFormulas(area: Area): Promise<boolean>;

  /**
   * Takes hold of cells, and returns a key to them that is saved with the workbook. They are followed through inserted
   * and deleted rows and columns, moves and renamed sheets. A sheet that is gone is an `InputError`.
   */
  hold(area: Area): Promise<string>;
  /** Where held cells are now; undefined where they have been deleted. */
  locate(keys: string[]): Promise<(Area | undefined)[]>;
  release(key: string): Promise<void>;

  onSelectionChanged(listener: () => void): Unsubscribe;
  /** What happens while the pane is closed is reported when it opens. */
  onCellsChanged(listener: (change: CellsChange) => void): Unsubscribe;
  /** Whether the pane is open. Its code runs either way. */
  isVisible(): boolean;
  onVisibilityChanged(listener: (visible: boolean) => void): Unsubscribe;

  /**
   * Where a block can go on the active sheet: right of every cell and picture, with one column between, and below any
   * hidden rows, which would hide part of it.
   */
  freeAnchor(): Promise<Anchor>;
  write(at: Anchor, block: Block): Promise<void>;
  addPicture(at: Anchor, picture: Picture): Promise<void>;
  /** Its series are cells of `at.sheet`. */
  addChart(at: Anchor, chart: NativeChart): Promise<void>;
  /** Adds a sheet and shows it. Returns its name, which is made legal and unique. */
  addSheet(sheet: Sheet): Promise<string>;
  deleteSheet(name: string): Promise<void>;

  /** The pane's settings as they were last saved in this workbook. */
  loadSettings(): Promise<string | undefined>;
  saveSettings(settings: string): Promise<void>;

  /** The whole workbook as an xlsx file. */
  file(): Promise<Uint8Array>;
  /** Opens a file as a new workbook; where that cannot be done, downloads it as `name`, if that can. */
  open(file: Uint8Array, name: string): Promise<Delivery>;
}
