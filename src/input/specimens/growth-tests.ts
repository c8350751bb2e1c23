// Reads a table of crack-growth tests: the stresses as any table of specimens, and beside each a rate or a time.
import { lazy } from "../../core/cache";
import { type Caution, caution } from "../../core/caution";
import { InputError } from "../../core/errors";
import { formatNumber } from "../../core/format";
import type { GrowthTest, Loading } from "../../core/life/tests";
import { extent } from "../../core/numeric/grids";
import { findRateUnit, findUnit } from "../../units/units";
import { type Argument, describeCell, rowsOf } from "../cell";
import { isMissing, splitValue } from "./cells";
import { type Column, type Role, titleOf } from "./column";
import { type Data, readData, sourceOf } from "./data";
import { DoubtError, type ReadOptions } from "./doubt";
import { findGrowthColumns, type GrowthColumns, type Named } from "./growth-columns";
import { findHeadings } from "./headings";
import { valueReader } from "./observations";

export interface GrowthTable {
  /** One for each observation of `data`, in the table's own units. */
  tests: GrowthTest[];
  data: Data;
  columns: GrowthColumns;
  /** As the headers or the cells name them. */
  units: { stress?: string; rate?: string; time?: string };
  cautions(): Caution[];
}

const NAME = "tests";

const isInert = (cell: unknown) => typeof cell === "string" && /^\s*(inert|不活性|惰性)/i.test(cell);

/** For a formula, which converts no units. */
export function readGrowthTests(tests: Argument): GrowthTable {
  const table = readGrowthTable(rowsOf(NAME, tests));
  const rate = findRateUnit(table.units.rate);
  const [stress, time] = [findUnit(table.units.stress, "stress"), findUnit(table.units.time, "time")];
  const clash = [
    [stress, rate?.of],
    [time, rate?.per],
  ].find(([one, other]) => one && other && one.size !== other.size);
  if (!clash) return table;
  throw new InputError(
    `tests has its rates in ${table.units.rate}, but its ${clash[0]?.dimension} in ${clash[0]?.symbol}. Convert them to one unit.`,
  );
}

/** `chosen` overrules the headers. */
export function readGrowthTable(rows: unknown[][], options: ReadOptions = {}, chosen?: GrowthColumns): GrowthTable {
  const { columns: headings, firstRow } = findHeadings(sourceOf(rows, NAME, options));
  const columns = chosen ?? findGrowthColumns(NAME, rows.length > 1 ? headings : []);

  /** Other numbers are passed over, unless they are nothing but 0 and 1, and so may mark run-outs. */
  function assign(column: Column): Role | undefined {
    const { index, kind, numeric } = column;
    if (index === columns.stress.index) return "value";
    if (index === columns.rate?.index || index === columns.time?.index) return "factor";
    const mayBeFlags = rows
      .slice(firstRow)
      .every((row) => isMissing(row[index]) || /^\s*[01]\s*$/.test(String(row[index])));
    return options.assign?.(column) ?? (numeric && !kind && !mayBeFlags ? "unused" : undefined);
  }
  const data = readData(rows, null, NAME, { ...options, assign });
  const { values, censored, counts, upper } = data.sample;
  if (upper)
    throw new InputError("tests holds a stress that is known only within an interval. Give each coupon's own.");

  const [rates, times] = [columns.rate, columns.time].map((column) => companion(data, column, options));
  const tests = Array.from(values, (stress, i): GrowthTest => {
    const [rate, time] = [rates.cells[i], times.cells[i]];
    if (isMissing(rate) === isMissing(time)) {
      const [cause, advice] = isMissing(rate)
        ? ["neither a rate nor a time", 'Give one, or "inert" as the rate of a strength measured without crack growth.']
        : ["both a rate and a time", "Keep the rate if the stress was ramped, or the time if it was held."];
      throw refusal(data, i, columns.stress, `has ${cause}.`, advice);
    }
    const loading: Loading =
      isInert(rate) || isInert(time)
        ? { kind: "inert" }
        : isMissing(time)
          ? { kind: "rate", rate: rates.read(i) }
          : { kind: "time", time: times.read(i) };
    const outlasted = typeof time === "string" && splitValue(time)?.side === "above";
    return { ...loading, stress, runOut: Boolean(censored?.[i]) || outlasted, count: counts?.[i] ?? 1 };
  });

  const tied = tiedAtLongest(tests);
  if (tied && data.doubts().some(({ kind }) => kind === "ones")) {
    const text = `the coupons marked 0 all lasted ${formatNumber(tied, 9)}, so 1 may mean a failure.`;
    throw new DoubtError(NAME, { kind: "ones", text }, 'Head the column "failed" if so, or else "censored".');
  }
  return {
    tests,
    data,
    columns,
    units: { stress: data.unit, rate: rates.unit(), time: times.unit() },
    cautions: lazy(() => [
      ...(tied ? [caution("tied-times", "serious", tiedText(tied))] : []),
      ...splitCautions(data),
      // Stresses that were held tie by design.
      ...data.cautions().filter(({ kind }) => kind !== "unmarked-run-outs"),
    ]),
  };
}

function refusal(data: Data, i: number, column: Named, cause: string, advice: string): DoubtError {
  const text = `${data.place(i, column.index).slice(NAME.length + 2)} ${cause}`;
  return new DoubtError(NAME, { kind: "cell", ...data.position(i), usable: false, text }, advice);
}

/** The rates or the times beside the stresses. */
function companion(data: Data, column: Named | undefined, { decimalMark }: ReadOptions) {
  const cells = column ? data.cellsOf(column.index) : [];
  const reader = valueReader({ name: NAME, decimalMark }, () => cells, column?.unit);
  return {
    cells,
    unit: () => column?.unit ?? reader.unit,
    read(i: number): number {
      const value = reader.read(cells[i]);
      const side = typeof cells[i] === "string" ? splitValue(cells[i])?.side : undefined;
      if (value > 0 && (!side || (side === "above" && column?.meaning !== "rate"))) return value;
      const expected = `is ${describeCell(cells[i])}. It must be a number above 0, or "inert".`;
      throw refusal(data, i, column as Named, expected, "Correct the cell, or leave the coupon out.");
    },
  };
}

/** The longest time, if several coupons are said to have broken at exactly that time. */
export function tiedAtLongest(tests: readonly GrowthTest[]): number | undefined {
  const held = tests.filter((test) => test.kind === "time");
  const [, longest] = extent(held.map(({ time }) => time));
  const tied = held.filter(({ time, runOut }) => time === longest && !runOut);
  return tied.reduce((sum, { count }) => sum + count, 0) > 1 ? longest : undefined;
}

const tiedText = (time: number) =>
  `Several coupons broke at exactly the longest time, ${formatNumber(time, 9)}, as run-outs would. If they ran out, mark them so.`;

/** Crack growth depends steeply on temperature and humidity, and the model has neither. */
function splitCautions(data: Data): Caution[] {
  return data.columns
    .filter(({ meaning, role, numeric }) => meaning === "condition" && role === "unused" && numeric)
    .filter(({ index }) => {
      const [least, greatest] = extent(data.cellsOf(index).map(Number).filter(Boolean));
      return greatest > 1.25 * least;
    })
    .map((column) => {
      const text = `${titleOf(column)} varies, and was not used. Fit each temperature or environment by itself.`;
      return caution("mixed-conditions", "serious", text);
    });
}
