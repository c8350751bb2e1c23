// What Weaklink writes to a sheet, described once for Excel, for the preview and for xlsx files.
import type { Value } from "../input/cell";
import type { NativeChart } from "./native-chart";

export interface Style {
  bold?: boolean;
  italic?: boolean;
  /** In points. */
  size?: number;
  color?: string;
  fill?: string;
  /** Wraps, from the top of the cell. */
  wrap?: boolean;
  /** The color of a thin line under the cell. */
  rule?: string;
}

export const STYLES = {
  title: { bold: true, size: 16, color: "#17324D", wrap: true },
  lead: { bold: true, size: 13, wrap: true, fill: "#EAF2FA" },
  meets: { bold: true, size: 13, wrap: true, color: "#0B4A1C", fill: "#DFF3E0" },
  misses: { bold: true, size: 13, wrap: true, color: "#8B0F14", fill: "#FBE0E0" },
  unsure: { bold: true, size: 13, wrap: true, color: "#6B4300", fill: "#FFF0C8" },
  conclusion: { size: 12, wrap: true },
  decision: { bold: true, size: 10, wrap: true },
  heading: { bold: true, color: "#17324D", rule: "#17324D" },
  header: { bold: true, rule: "#BFBFBF" },
  input: { color: "#0F3FA8", fill: "#FFF8E1" },
  result: { bold: true },
  text: { size: 10, wrap: true },
  caption: { size: 9, color: "#595959", wrap: true },
  columnHeader: { bold: true, size: 10, wrap: true, rule: "#BFBFBF" },
  entry: { size: 10, wrap: true, rule: "#E4E4E4" },
  inputEntry: { size: 10, color: "#0F3FA8", fill: "#FFF8E1", wrap: true, rule: "#E4E4E4" },
  keyEntry: { bold: true, size: 10, wrap: true, rule: "#E4E4E4" },
  note: { italic: true, color: "#595959" },
  warning: { size: 10, color: "#8A3707", wrap: true },
} satisfies Record<string, Style>;

export interface SheetCell {
  /** Text stays text, whatever it starts with. Beside a formula, it is the result that a file stores. */
  value?: Value;
  /** In English, with the leading "=". */
  formula?: string;
  style?: keyof typeof STYLES;
  /** An Excel number format. */
  format?: string;
  align?: "left" | "right";
  /** How many columns the cell is merged across. */
  span?: number;
}

/** Rows of cells, of any lengths. A null is left alone. */
export interface Block {
  cells: (SheetCell | null)[][];
  /** In characters. */
  columnWidths?: number[];
  /** In points, by row. */
  rowHeights?: Record<number, number>;
}

export interface Picture {
  /** Base64. */
  png: string;
  /** In points. */
  width: number;
  height: number;
  description: string;
}

export interface Sheet extends Block {
  name: string;
  pictures?: (Picture & { row: number; column: number })[];
  charts?: (NativeChart & { row: number; column: number })[];
  /** Hides the grid, and prints the cells on one portrait page. */
  page?: boolean;
  /** With `page`: one page wide, and as many pages long as it takes. */
  long?: boolean;
  /** With `page`: the rows and columns from A1 that are printed. The cells that feed charts lie outside them. */
  printArea?: { rows: number; columns: number };
}
