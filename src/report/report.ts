import { calculate } from "../sheets/calculate";
import type { Picture, Sheet, SheetCell } from "../sheets/sheet";
import { figureRows } from "./figures";
import type { Finding, Table } from "../finding/finding";
import { columnFormat, dataFormat, liveFormat } from "../sheets/number-format";
import {
  COLUMN_CHARACTERS,
  COLUMN_WIDTH,
  COLUMNS,
  gap,
  heading,
  PAGE_HEIGHT,
  paragraph,
  type Row,
  totalHeight,
} from "./page";
import { tableRows } from "./tables";
import { whatIfRows } from "./what-if";

const PLOT_COLUMNS = 6;
const PLOT_WIDTH = PLOT_COLUMNS * COLUMN_WIDTH - 12;
const MAX_PLOT_HEIGHT = 320;

/** The size to draw a report's chart at, in CSS pixels. */
export const PLOT_SIZE = { width: PLOT_WIDTH / 0.75, height: 320 };

/** A finding as one printed page that needs no add-in. */
export function reportSheet(finding: Finding, plot: Picture | undefined, date = new Date()): Sheet {
  const rows = opening(finding, date);
  const pictures: Sheet["pictures"] = [];
  const { whatIf } = finding;
  const sidebar = plot && whatIf.length > 0 && whatIf.every((line) => !("table" in line));

  if (plot) {
    rows.push(gap());
    const scale = Math.min(1, PLOT_WIDTH / plot.width, MAX_PLOT_HEIGHT / plot.height);
    const size = { width: scale * plot.width, height: scale * plot.height };
    pictures.push({ ...plot, ...size, row: rows.length, column: sidebar ? 0 : (COLUMNS - PLOT_COLUMNS) / 2 });
    const beside = sidebar ? whatIfRows(whatIf, rows.length, PLOT_COLUMNS, COLUMNS - PLOT_COLUMNS - 1) : [];
    rows.push(...beside, gap(Math.max(2, Math.ceil(size.height - totalHeight(beside)) + 2)));
  }
  rows.push(...figureRows(finding));
  if (whatIf.length > 0 && !sidebar) {
    rows.push(gap());
    rows.push(...whatIfRows(whatIf, rows.length, 0, 4));
  }
  rows.push(...closing(finding, PAGE_HEIGHT - totalHeight(rows)));

  const { cells } = calculate({ cells: rows.map((row) => row.cells) });
  return {
    name: "Report",
    page: true,
    cells: cells.map((row) => row.map(withLiveFormat)),
    columnWidths: Array<number>(COLUMNS).fill(COLUMN_CHARACTERS),
    rowHeights: Object.fromEntries(rows.map(({ height }, i) => [i, height])),
    pictures,
  };
}

function opening({ title, conclusion, remarks = [], warnings = [] }: Finding, date: Date): Row[] {
  const day = date.toLocaleDateString("en-US", { dateStyle: "long" });
  return [
    paragraph(title, "title", 2),
    paragraph(`${day}. Made with Weaklink; no add-in is needed to read it.`, "caption"),
    gap(4),
    paragraph(conclusion, "lead", 12),
    ...(remarks.length ? [gap(4), paragraph(remarks.join(" "))] : []),
    ...(warnings.length ? [gap(4), ...warnings.map((warning) => paragraph(`Warning: ${warning}`, "warning"))] : []),
  ];
}

/** Tables, method and data. The method and the data's origin are always there; tables get the room that is left. */
function closing({ tables = [], method, source }: Finding, room: number): Row[] {
  const fixed = [...heading("Method"), paragraph(method), ...heading("Data"), paragraph(source.description)];
  const notice = (left: Table[]) =>
    left.length
      ? [paragraph(`No room on this page for: ${left.map(({ title }) => title).join("; ")}.`, "caption", 1)]
      : [];
  const all = source.table ? [...tables, source.table] : tables;
  let spare = room - totalHeight([...fixed, ...notice(all)]);

  const results: Row[] = [];
  const leftOut: Table[] = [];
  for (const table of tables) {
    const title = heading(table.title);
    const rows = tableRows(table, spare - totalHeight(title), columnFormat);
    if (rows.length) {
      results.push(...title, ...rows);
      spare -= totalHeight([...title, ...rows]);
    } else if (table.rows.length) {
      leftOut.push(table);
    }
  }
  const data = source.table ? tableRows(source.table, spare, () => dataFormat) : [];
  if (source.table?.rows.length && !data.length) leftOut.push(source.table);
  return [...results, ...fixed, ...data, ...notice(leftOut)];
}

/** An input that looks typed is shown as it is. One with many digits was computed, and is rounded like a result. */
function withLiveFormat(cell: SheetCell | null): SheetCell | null {
  if (typeof cell?.value !== "number") return cell;
  const computed = cell.formula || (cell.style === "inputEntry" && Number(cell.value.toPrecision(7)) !== cell.value);
  return computed ? { ...cell, format: liveFormat(cell.format, cell.value) } : cell;
}

/** The title, which may hold a user's header, without what a file system refuses. */
export const reportFileName = ({ title }: Pick<Finding, "title">): string =>
  `${title
    .replace(/[\\/:*?"<>|\p{C}\s]+/gu, " ")
    .slice(0, 80)
    .trim()}.xlsx`;
