import type { Value } from "../input/cell";
import type { Area } from "../sheets/address";
import type { Block, Picture, Sheet } from "../sheets/sheet";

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

export type Unsubscribe = () => void;

/** All that the pane asks of a spreadsheet. Excel is one, and the preview's is another. */
export interface Workbook {
  /** The product, platform and version, for a bug report. */
  readonly host: string;

  /** The selected cells. Whole rows and columns are cut to the part in use. */
  selection(): Promise<Area>;
  select(area: Area): Promise<void>;
  /** A blank reads as "" and an error as its text. A sheet that is gone is an `InputError`. */
  read(area: Area, options?: { signal?: AbortSignal; onProgress?: (fraction: number) => void }): Promise<Value[][]>;
  /** Every cell in the workbook that holds a formula. */
  formulas(): Promise<FormulaCell[]>;

  onSelectionChanged(listener: () => void): Unsubscribe;
  /** Fires when cells may have changed, by an edit or a recalculation. */
  onCellsChanged(listener: () => void): Unsubscribe;

  /** The top cell of the active sheet's first free column: right of every cell and picture, with one column between. */
  freeAnchor(): Promise<Anchor>;
  write(at: Anchor, block: Block): Promise<void>;
  addPicture(at: Anchor, picture: Picture): Promise<void>;
  /** Adds a sheet and shows it. Returns its name, which is made legal and unique. */
  addSheet(sheet: Sheet): Promise<string>;
  deleteSheet(name: string): Promise<void>;

  /** The pane's settings as they were last saved in this workbook. */
  loadSettings(): Promise<string | undefined>;
  saveSettings(settings: string): Promise<void>;

  /** The whole workbook as an xlsx file. */
  file(): Promise<Uint8Array>;
  /** Opens an xlsx file as a new workbook; where that cannot be done, downloads it as `name`. */
  open(file: Uint8Array, name: string): Promise<void>;
}
