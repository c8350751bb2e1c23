// One sheet of a report as it is put together: the printed rows, and to their right the cells that charts are drawn from.
import type { Chart } from "../charts/chart";
import { nativeChart, type NativeOptions } from "../charts/native/chart";
import { calculate } from "../sheets/calculate";
import type { NativeChart } from "../sheets/native-chart";
import { liveFormat } from "../sheets/number-format";
import type { Block, Picture, Sheet, SheetCell } from "../sheets/sheet";
import { COLUMN_CHARACTERS, COLUMN_WIDTH, COLUMNS, gap, type Row, rowOf, textCell } from "./page";

/** Each chart keeps its description, from which a spreadsheet without charts gets a picture. */
export interface ReportSheet extends Sheet {
  charts: (NativeChart & { row: number; column: number; source: Chart })[];
}

const MARGIN_CHARACTERS = 14;
const PADDING = 8;
const CAPTION_COLUMNS = 4;

export class Layout {
  readonly rows: Row[] = [];
  private readonly charts: ReportSheet["charts"] = [];
  private readonly pictures: NonNullable<Sheet["pictures"]> = [];
  private readonly blocks: (Block & { column: number })[] = [];
  /** Where the next cells beside the page start. */
  margin = { row: 0, column: COLUMNS + 2 };

  add(rows: Row[]): void {
    for (const row of rows) this.rows.push(row);
  }

  addToMargin(block: Block): void {
    const { column } = this.margin;
    const width = Math.max(0, ...block.cells.map(({ length }) => length));
    this.blocks.push({ ...block, column });
    this.margin = { row: 0, column: column + (width && width + 1) };
  }

  /** Lays a chart over `span` columns of the rows that are added next. */
  placeChart(source: Chart, column: number, span: number, options: Omit<NativeOptions, "origin" | "width">): void {
    const { cells, chart } = nativeChart(source, {
      ...options,
      origin: this.margin,
      width: span * COLUMN_WIDTH - PADDING,
    });
    this.addToMargin({ cells });
    this.charts.push({ ...chart, row: this.rows.length, column, source });
  }

  /** Adds charts two to a row, each under its title. */
  placeInPairs(charts: Chart[], height: number): void {
    const half = COLUMNS / 2;
    charts.forEach((chart, i) => {
      this.placeChart(chart, (i % 2) * half, half, { height, title: chart.title });
      if (i % 2 || i === charts.length - 1) this.add([gap(height + PADDING)]);
    });
  }

  /** Adds a picture no taller than `most`, with its description beside it. */
  addPicture(picture: Picture, most: number): void {
    const room = (COLUMNS - CAPTION_COLUMNS) * COLUMN_WIDTH - PADDING;
    const scale = Math.min(1, room / picture.width, (most - PADDING) / picture.height);
    const [width, height] = [scale * picture.width, scale * picture.height];
    const column = Math.floor((room - width) / COLUMN_WIDTH / 2);
    const caption = textCell(picture.description, "caption", CAPTION_COLUMNS, 6);
    this.add([gap(PADDING / 2)]);
    this.pictures.push({ ...picture, width, height, row: this.rows.length, column });
    const row = rowOf([...Array<null>(COLUMNS - CAPTION_COLUMNS).fill(null), caption]);
    this.add([{ ...row, height: Math.max(row.height, Math.floor(height + PADDING / 2)) }]);
  }

  toSheet(name: string, long = false): ReportSheet {
    const cells = this.rows.map((row) => [...row.cells]);
    const columnWidths = Array.from({ length: this.margin.column }, (_, j): number =>
      j < COLUMNS ? COLUMN_CHARACTERS : MARGIN_CHARACTERS,
    );
    for (const { column, ...block } of this.blocks) {
      block.columnWidths?.forEach((width, j) => (columnWidths[column + j] = width));
      block.cells.forEach((entries, i) => {
        const row = (cells[i] ??= []);
        row.push(...Array<null>(column - row.length).fill(null), ...entries);
      });
    }
    return {
      name,
      page: true,
      long,
      printArea: { rows: this.rows.length, columns: COLUMNS },
      cells: calculate({ cells }).cells.map((row) => row.map(withLiveFormat)),
      columnWidths,
      rowHeights: Object.fromEntries(this.rows.map(({ height }, i) => [i, height])),
      pictures: this.pictures,
      charts: this.charts,
    };
  }
}

/** An input that looks typed is shown as it is. One with many digits was computed, and is rounded like a result. */
function withLiveFormat(cell: SheetCell | null): SheetCell | null {
  if (typeof cell?.value !== "number") return cell;
  const computed = cell.formula || (cell.style === "inputEntry" && Number(cell.value.toPrecision(7)) !== cell.value);
  return computed ? { ...cell, format: liveFormat(cell.format, cell.value) } : cell;
}
