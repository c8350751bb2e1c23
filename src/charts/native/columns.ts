// The cells that a native chart is drawn from: each series has columns of its own, side by side, under its name.
import { cellName, localAddress } from "../../sheets/address";
import { mapCode } from "../../sheets/formulas";
import type { ChartCells, NativeSeries } from "../../sheets/native-chart";
import type { Block, SheetCell } from "../../sheets/sheet";
import type { Axis, Chart, Feed, Point } from "../chart";
import { scaleOf } from "../scales";
import { isPaper, paperFormula } from "./axes";

export type SeriesCells = Pick<NativeSeries, "x" | "y">;

/** A number, a formula, or nothing, which leaves a gap in a line. */
type Entry = number | string | undefined;

/** The series' name and the columns' headers. */
const HEAD = 2;

export class ChartColumns {
  private readonly columns: (SheetCell | null)[][] = [];

  constructor(
    private readonly axes: Pick<Chart, "x" | "y">,
    private readonly origin: { row: number; column: number },
    /** Turns the keys in a formula into addresses. */
    private readonly resolve: (formula: string) => string,
  ) {}

  get cells(): Block["cells"] {
    const rows = Math.max(0, ...this.columns.map(({ length }) => length));
    return Array.from({ length: rows }, (_, i) => this.columns.map((column) => column[i] ?? null));
  }

  /** Coordinates that are plotted as they stand. */
  plain(name: string, points: (Point | undefined)[]): SeriesCells {
    const [x, y] = (["x", "y"] as const).map((axis) =>
      this.add(
        axis === "x" ? name : "",
        axis,
        points.map((point) => point?.[axis]),
      ),
    );
    return { x, y };
  }

  /** Values, or formulas for them. A point that an axis cannot hold, such as 0 on a log axis, becomes a gap. */
  values(name: string, points: ({ x: Entry; y: Entry } | undefined)[]): SeriesCells {
    const holds = (axis: Axis, entry: Entry) =>
      typeof entry === "string" || Number.isFinite(scaleOf(axis).position(entry ?? NaN));
    const kept = points.map((point) =>
      point && holds(this.axes.x, point.x) && holds(this.axes.y, point.y) ? point : undefined,
    );
    const [x, y] = (["x", "y"] as const).map((axis) => {
      const entries = kept.map((point) => point?.[axis]);
      const cells = this.add(axis === "x" ? name : "", this.axes[axis].label, entries);
      return this.onPaper(this.axes[axis], cells, entries);
    });
    return { x, y };
  }

  /** The cells that a feed's formula fills, one row for each of the points. */
  fed(name: string, points: Point[], feed: Feed): SeriesCells {
    const room = points.map(() => undefined);
    if ("table" in feed) {
      const columns = Array.from({ length: feed.columns }, (_, j) =>
        j ? this.add("", undefined, room) : this.add(name, { formula: this.resolve(feed.table) }, room),
      );
      return { x: this.onPaper(this.axes.x, columns[feed.x]), y: this.onPaper(this.axes.y, columns[feed.y]) };
    }
    const [given, found, formula] = "x" in feed ? (["y", "x", feed.x] as const) : (["x", "y", feed.y] as const);
    const known = this.add(
      name,
      this.axes[given].label,
      points.map((point) => point[given]),
    );
    const spill = mapCode(formula, (code) => code.replaceAll(`{${given}}`, localAddress(known, "$")));
    const unknown = this.add("", this.axes[found].label, [spill, ...room.slice(1)]);
    const [x, y] = given === "x" ? [known, unknown] : [unknown, known];
    return { x: this.onPaper(this.axes.x, x), y: this.onPaper(this.axes.y, y) };
  }

  private add(name: string, header: string | SheetCell | undefined, entries: Entry[]): ChartCells {
    const cell = (entry: Entry): SheetCell | null =>
      entry === undefined ? null : typeof entry === "number" ? { value: entry } : { formula: this.resolve(entry) };
    const top = typeof header === "string" ? { value: header, style: "header" as const } : (header ?? null);
    this.columns.push([name ? { value: name, style: "result" } : null, top, ...entries.map(cell)]);
    const { row, column } = this.origin;
    return { row: row + HEAD, column: column + this.columns.length - 1, rows: entries.length, columns: 1 };
  }

  /** The cells to plot: on probability paper, a further column of positions. Without `entries`, a spill fills `cells`. */
  private onPaper(axis: Axis, cells: ChartCells, entries?: Entry[]): ChartCells {
    if (!isPaper(axis)) return cells;
    const positions = Array.from({ length: cells.rows }, (_, i) => {
      const p = cellName(cells.row + i, cells.column);
      // A chart skips #N/A, but draws any other error as 0.
      if (!entries) return `=IFERROR(${paperFormula(axis, p)},NA())`;
      const entry = entries[i];
      if (typeof entry === "string") return `=${paperFormula(axis, `MIN(MAX(${p},1E-15),1-1E-15)`)}`;
      return entry === undefined ? undefined : scaleOf(axis).position(entry);
    });
    return this.add("", "Position on the paper", positions);
  }
}
