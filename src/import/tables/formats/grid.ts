// Rows of cells, from a selection, a worksheet or delimited text: titles, a header, numbers, and perhaps notes.
import { caution } from "../../../core/caution";
import { describeCell } from "../../../input/cell";
import { holdsNumber, isHeading } from "../../../input/specimens/cells";
import { type Column, nameColumns } from "../../../input/stresses/columns";
import { findHeader, isSummaryLabel, MAX_TITLE_ROWS } from "../../../input/stresses/header";
import { beyondLimit, MAX_COLUMNS } from "../../limits";
import { miscount, type Sink } from "./reader";

type Cells = readonly unknown[];

const isEmpty = (cell: unknown) => cell == null || (typeof cell === "string" && cell.trim() === "");
const isNumeric = (cell: unknown) => cell === 0 || holdsNumber(cell);
/** "NaN" and "#REF!" are broken numbers, and no remarks. */
const isRemark = (cell: unknown) =>
  isEmpty(cell) || cell === "-" || (isHeading(cell) && !/^\s*[-+]?(nan|inf|\d)/i.test(cell));
const passedOver = (text: string) => caution("text-passed-over", "minor", text);
const widthOf = (cells: Cells) => cells.reduce<number>((width, cell, j) => (isEmpty(cell) ? width : j + 1), 0);

export class GridReader {
  private top?: { cells: Cells; line: number }[] = [];
  private columns: Column[] = [];
  private neededWidth = 0;
  private rows = 0;
  private remark?: { line: number; text: string };

  /** In `delimited` text, a row with too few or too many cells has lost its alignment. */
  constructor(
    private readonly sink: Sink,
    private readonly options: { set?: string; delimited?: boolean } = {},
  ) {}

  row(cells: Cells, line: number): void {
    if (cells.length > MAX_COLUMNS) throw beyondLimit(MAX_COLUMNS, "columns");
    if (cells.every(isEmpty)) return;
    if (!this.top) return this.readBody(cells, line);
    if (this.top.push({ cells, line }) > MAX_TITLE_ROWS) this.readTop();
  }

  end(): void {
    this.readTop();
    if (this.remark) this.sink.warn(passedOver(`The text ${this.remark.text} below the table was passed over.`));
  }

  private readTop(): void {
    const top = this.top;
    this.top = undefined;
    if (!top?.length) return;
    const { firstRow, columns } = findHeader(top.map(({ cells }) => cells));
    const body = top.slice(firstRow);
    const width = Math.max(0, ...body.map(({ cells }) => widthOf(cells)));
    const numbered = Array.from({ length: width }, (_, index) => ({ index, title: "" }));
    if (columns) this.open(this.options.delimited ? columns : [...columns, ...numbered.slice(columns.length)]);
    else this.open(numbered);
    for (const { cells, line } of body) this.readBody(cells, line);
  }

  private open(columns: Column[], suffix = ""): void {
    const unnamed = columns.every(({ title }) => !title);
    this.columns = columns;
    this.neededWidth = unnamed ? columns.length : widthOf(columns.map(({ role }) => role));
    [this.rows, this.remark] = [0, undefined];
    this.sink.open({ columns, unnamed, set: [this.options.set, suffix].filter(Boolean).join(", ") });
  }

  private readBody(cells: Cells, line: number): void {
    if (cells.every(isRemark)) return this.readRemark(cells, line);
    if (cells.some(isSummaryLabel) || /^\s*(At (Element|Node)|Int Pt)/.test(String(cells[0]))) {
      return this.sink.warn(passedOver("Summary rows, such as a maximum or a total, were left out."));
    }
    if (this.remark && this.rows) {
      return this.sink.fail(this.remark.line, `has the text ${this.remark.text} amid the numbers. Keep one table.`);
    }
    if (this.remark) this.sink.warn(passedOver(`The text ${this.remark.text} below the header was passed over.`));
    this.remark = undefined;
    const expected = this.columns.length;
    const uneven =
      cells.length < this.neededWidth || (cells.length > expected && cells.slice(expected).some(isNumeric));
    if (this.options.delimited && uneven) return this.sink.fail(line, miscount(cells.length, expected));
    this.rows++;
    this.sink.row(cells, line);
  }

  /** A further header starts a table of its own, unless a column says which step each row is of. */
  private readRemark(cells: Cells, line: number): void {
    const columns = nameColumns(cells);
    const repeated = columns.every(({ title }, j) => title === (this.columns[j]?.title ?? ""));
    if (repeated || columns.filter(({ role }) => role).length > 1) {
      const stepped = columns.some(({ role }) => role === "step");
      const place = `${this.options.delimited ? "line" : "row"} ${line}`;
      if (!repeated)
        this.sink.warn(
          caution(
            "other-results",
            "serious",
            `Another header stands in ${place}; the rows below it were not added to these.`,
          ),
        );
      this.open(columns, stepped ? "" : `the table from ${place}`);
    } else this.remark ??= { line, text: describeCell(cells.find((cell) => !isEmpty(cell))) };
  }
}
