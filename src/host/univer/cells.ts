// Cells and styles, between Weaklink's description and Univer's.
import {
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
  type Nullable,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import type { Value } from "../../input/cell";
import { type SheetCell, type Style, STYLES } from "../../sheets/sheet";

export const PIXELS_PER_POINT = 4 / 3;
export const PIXELS_PER_CHARACTER = 7.5;

export function valueOf(cell: Nullable<ICellData>): Value {
  if (cell?.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
  if (cell?.v == null) return "";
  if (cell.t === CellValueType.BOOLEAN) return Boolean(cell.v);
  return cell.t === CellValueType.NUMBER ? Number(cell.v) : cell.v;
}

export function toCellData(cell: SheetCell): ICellData {
  const style = toStyleData(cell);
  return { ...content(cell), ...(Object.keys(style).length > 0 && { s: style }) };
}

function content({ value, formula }: SheetCell): ICellData {
  const empty = { v: null, f: null, si: null, p: null };
  if (formula) return { ...empty, f: formula };
  if (value === undefined) return {};
  if (value === "") return empty;
  if (typeof value === "number") return { ...empty, v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { ...empty, v: Number(value), t: CellValueType.BOOLEAN };
  return { ...empty, v: value, t: /^[=#]/.test(value) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

function toStyleData({ style, format, align }: SheetCell): IStyleData {
  const { bold, italic, size, color, fill, wrap, rule }: Style = style ? STYLES[style] : {};
  return {
    ...(bold && { bl: 1 }),
    ...(italic && { it: 1 }),
    ...(size && { fs: size }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(wrap && { tb: WrapStrategy.WRAP, vt: VerticalAlign.TOP }),
    ...(rule && { bd: { b: { s: BorderStyleTypes.THIN, cl: { rgb: rule } } } }),
    ...(format && { n: { pattern: format } }),
    ...(align && { ht: align === "left" ? HorizontalAlign.LEFT : HorizontalAlign.RIGHT }),
  };
}
