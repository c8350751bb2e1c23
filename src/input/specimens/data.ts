// Reads `data`, with `censored` and any other paired range, into a sample. Every cell is used, or left out for a stated
// reason, or raises a doubt. The steps: headings.ts, roles.ts, observations.ts, unlabeled.ts, ends.ts,
// states.ts, strays.ts.
import { lazy } from "../../core/cache";
import { type Caution, caution, textsOf } from "../../core/caution";
import { InputError } from "../../core/errors";
import { countSpecimens, type Sample } from "../../core/fitting/sample";
import { type Argument, describeCell, isAbsent, MAX_ROWS, rowsOf } from "../cell";
import { isHeading } from "./cells";
import type { Column } from "./column";
import type { Doubt, ReadOptions, Source } from "./doubt";
import { checkEnds } from "./ends";
import type { Flags } from "./flags";
import { BLANK, doubtCautions, layoutCautions, lostRunOutCautions, type Skipped, skippedCautions } from "./notes";
import { leaveOut, readObservations, withRole } from "./observations";
import { type Frame, type Labels, pair, type Pairing, pairingOf, toColumn } from "./pairing";
import { findLayout } from "./roles";
import { findStates } from "./states";
import { findFarValues, findTies } from "./strays";
import { dropUnlabeledSummaries } from "./unlabeled";
import { headerKind, markOf } from "./words";

export interface Data extends Pairing {
  sample: Sample;
  /** How many cells of the values were left out. */
  skipped: number;
  /** The header of the values, or "". */
  label: string;
  /** From the header, or from the values themselves. */
  unit?: string;
  columns: Column[];
  /** The first row below the titles and the header. */
  firstRow: number;
  /** What was left out and what was assumed. */
  cautions(): Caution[];
  /** Their texts, for the `note`. */
  readonly warnings: string[];
  /** The doubts that a formula only notes, and the pane asks. */
  doubts(): Doubt[];
  /** Those of far values, within some of the observations. */
  farAmong(members: number[]): Doubt[];
  leftOut(): Skipped[];
  /** Where observation `i` stands in the range, counted from 0. */
  position(i: number): { row: number; column: number };
  /** The cell of a column beside each observation. */
  cellsOf(column: number): unknown[];
  /** Such a cell as an error names it: "data, row 5, column 2". */
  place(i: number, column: number): string;
  /** For columns side by side: their headers, or 1, 2, …, and the column of each observation. */
  columnLabels(): Labels;
}

/** The range upright: a single row is read as a column. */
export function sourceOf(given: unknown[][], name: string, options: ReadOptions): Source {
  if (given.length * given[0].length > 4 * MAX_ROWS) throw tooMany(name);
  const sideways = given.length === 1;
  function place(row: number, column?: number): string {
    if (options.place) return sideways ? options.place(0, row) : options.place(row, column);
    if (sideways) return `column ${row + 1}`;
    return column === undefined || given[0].length === 1 ? `row ${row + 1}` : `row ${row + 1}, column ${column + 1}`;
  }
  return { ...options, name, rows: sideways ? toColumn(given) : given, place };
}

export function readData(data: Argument, censored?: Argument, name = "data", options: ReadOptions = {}): Data {
  const given = rowsOf(name, data);
  const source = sourceOf(given, name, options);
  const { rows, verdict } = source;
  const sideways = rows !== given;
  const width = rows[0].length;
  const layout = findLayout(source);
  if (layout.error) throw layout.error;
  const valueColumns = withRole(layout, "value");
  const label = valueColumns[0]?.header ?? "";
  const noNumbers = () => {
    const hint = label ? `, only text such as ${describeCell(label)}` : "";
    return new InputError(`${name} holds no numbers${hint}. Select the strengths or lives.`);
  };
  if (!valueColumns.length) throw noNumbers();

  const found = readObservations(source, layout);
  const rowOf = (i: number) => Math.floor(found.cellIndexes[i] / width);
  const columnOf = (i: number) => found.cellIndexes[i] % width;
  dropUnlabeledSummaries(source, layout, found);
  if (verdict) {
    leaveOut(found, (i) => {
      const decided = verdict(rowOf(i), columnOf(i));
      return decided === true ? undefined : decided;
    });
  }
  const count = found.values.length;
  if (!count && found.reasons.size) {
    const [reason] = found.reasons.values();
    throw new InputError(`${name} holds no numbers that can be used: every row is left out, the first as ${reason}.`);
  }
  if (!count) throw noNumbers();
  const oddEnds = checkEnds(source, layout, found);

  const frame: Frame = { name, given, rows, count, hasOneColumn: valueColumns.length === 1, rowOf, columnOf };
  const { sample, doubts, unused } = findStates(
    source,
    layout,
    found,
    isAbsent(censored) ? undefined : flagsOf(frame, censored),
  );
  if ((sample.counts ? countSpecimens(sample).n : count) > MAX_ROWS) throw tooMany(name);

  const skipped = (rows.length - layout.firstRow) * valueColumns.length - count;
  const leftOut = lazy(() => {
    const cells: Skipped[] = [];
    for (let row = layout.firstRow, next = 0; cells.length < skipped; row++) {
      for (const { index: column } of valueColumns) {
        const at = row * width + column;
        if (found.cellIndexes[next] === at) next++;
        else cells.push({ row, column, reason: found.reasons.get(at) ?? BLANK });
      }
    }
    return cells;
  });
  const farAmong = (members?: number[]) => findFarValues(source, sample, found.cellIndexes, members);
  const allDoubts = lazy(() => [
    ...doubts,
    ...oddEnds,
    ...farAmong().filter(
      (far) => !oddEnds.some((end) => end.kind === "cell" && far.kind === "cell" && end.row === far.row),
    ),
    ...findTies(sample, valueColumns[0].meaning === "life"),
  ]);
  const cautions = lazy(() => [
    ...doubtCautions(allDoubts(), sample),
    ...layoutCautions(source, layout, unused),
    ...(found.hasNegatives
      ? [caution("magnitudes", "minor", "The values are negative, and their magnitudes were used.")]
      : []),
    ...lostRunOutCautions(source, layout, leftOut()),
    ...skippedCautions(leftOut(), sideways ? "column" : "row"),
  ]);
  return {
    ...pairingOf(frame),
    ...{ sample, skipped, label, columns: layout.columns, firstRow: layout.firstRow },
    ...{ cautions, leftOut, farAmong, doubts: allDoubts },
    unit: found.unit ?? valueColumns[0].unit,
    get warnings() {
      return textsOf(cautions());
    },
    position: (i) => (sideways ? { row: 0, column: rowOf(i) } : { row: rowOf(i), column: columnOf(i) }),
    cellsOf: (column) => sample.values.map((_, i) => rows[rowOf(i)][column]),
    place: (i, column) => `${name}, ${source.place(rowOf(i), column)}`,
    columnLabels() {
      const isHeaded = valueColumns.length === 1 || valueColumns.slice(1).some(({ header }) => header);
      const places = new Map(valueColumns.map(({ index }, k) => [index, k]));
      return {
        labels: valueColumns.map(({ header, series = header }, k) => (isHeaded && series) || String(k + 1)),
        indexes: sample.values.map((_, i) => places.get(columnOf(i)) as number),
      };
    },
  };
}

function flagsOf(frame: Frame, censored: Argument): Flags {
  const { cells, above, place } = pair(frame, "censored", censored);
  const texts = above().filter(isHeading);
  // A mark beside a missing first value is no header.
  const header = texts.find(headerKind) ?? texts.find((text) => !markOf(text)) ?? "";
  return {
    name: "censored",
    header,
    kind: headerKind(header),
    cells,
    place: (i) => place(i).replace(/^censored(, |$)/, "") || "its cell",
  };
}

const tooMany = (name: string) =>
  new InputError(`${name} holds more than the limit of 1,048,576 specimens. Select fewer.`);
