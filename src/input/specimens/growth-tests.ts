// Reads a table of crack-growth tests: the stresses as any table of specimens, and beside each a rate or a time.
import { lazy } from "../../core/cache";
import { type Caution, caution } from "../../core/caution";
import { InputError } from "../../core/errors";
import type { Sample } from "../../core/fitting/sample";
import { formatNumber } from "../../core/format";
import type { GrowthTest, Loading } from "../../core/life/tests";
import { extent } from "../../core/numeric/grids";
import { findRateUnit, findUnit } from "../../units/units";
import { type Argument, describeCell, rowsOf } from "../cell";
import { isMissing, splitValue } from "./cells";
import { type Column, type Role, titleOf } from "./column";
import { type Data, readData, sourceOf } from "./data";
import { DoubtError } from "./doubt";
import { findGrowthColumns, type Named } from "./growth-columns";
import { findHeadings } from "./headings";
import { valueReader } from "./observations";

export interface GrowthTable {
  tests: GrowthTest[];
  skipped: number;
  cautions(): Caution[];
}

const NAME = "tests";

const isInert = (cell: unknown) => typeof cell === "string" && /^\s*(inert|不活性|惰性)/i.test(cell);

/** A formula converts no units. */
function requireOneUnit(units: { stress?: string; rate?: string; time?: string }): void {
  const rate = findRateUnit(units.rate);
  if (rate && rate.of.dimension !== "stress") {
    throw new InputError(`tests has its rates in ${units.rate}, which is not a rate of stress. Convert them.`);
  }
  const clash = [
    [findUnit(units.stress, "stress"), rate?.of],
    [findUnit(units.time, "time"), rate?.per],
  ].find(([one, other]) => one && other && one.size !== other.size);
  if (!clash) return;
  throw new InputError(
    `tests has its rates in ${units.rate}, but its ${clash[0]?.dimension} in ${clash[0]?.symbol}. Convert them to one unit.`,
  );
}

export function readGrowthTests(argument: Argument): GrowthTable {
  const rows = rowsOf(NAME, argument);
  const { columns: headings, firstRow } = findHeadings(sourceOf(rows, NAME, {}));
  const columns = findGrowthColumns(NAME, rows.length > 1 ? headings : []);

  /** Other numbers are passed over, unless they are nothing but 0 and 1, and so may mark run-outs. */
  function assign({ index, kind, numeric }: Column): Role | undefined {
    if (index === columns.stress.index) return "value";
    if (index === columns.rate?.index || index === columns.time?.index) return "factor";
    const mayBeFlags = rows
      .slice(firstRow)
      .every((row) => isMissing(row[index]) || /^\s*[01]\s*$/.test(String(row[index])));
    return numeric && !kind && !mayBeFlags ? "unused" : undefined;
  }
  const data = readData(rows, null, NAME, { assign });
  const beside = (column?: Named) => column && { cells: data.cellsOf(column.index), unit: column.unit };
  const { tests, units } = growthTestsOf(data.sample, beside(columns.rate), beside(columns.time), (i, cause, part) => {
    const place = data.place(i, (columns[part ?? "stress"] as Named).index);
    return new InputError(`${part ? place : place.replace(/, column \d+$/, "")} ${cause}`);
  });

  requireOneUnit({ stress: data.unit, ...units });
  const tied = tiedAtLongest(tests);
  if (tied && data.doubts().some(({ kind }) => kind === "ones")) {
    const text = `the coupons marked 0 all lasted ${formatNumber(tied, 9)}, so 1 may mean a failure.`;
    throw new DoubtError(NAME, { kind: "ones", text }, 'Head the column "failed" if so, or else "censored".');
  }
  return {
    tests,
    skipped: data.skipped,
    cautions: lazy(() => [
      ...(tied ? [tiedCaution(tied)] : []),
      ...(mayBeRamps(tests) ? [RAMPS] : []),
      ...splitCautions(data),
      // Stresses that were held tie by design.
      ...data.cautions().filter(({ kind }) => kind !== "unmarked-run-outs"),
    ]),
  };
}

/** The rates or the times, a cell beside each stress. */
export interface Companion {
  cells: readonly unknown[];
  unit?: string;
}

/** `refuse` makes the error for observation `i`. Its `cause` goes on from the name of the row, or of the cell in `part`. */
export function growthTestsOf(
  { values, censored, counts, upper }: Sample,
  rates: Companion | undefined,
  times: Companion | undefined,
  refuse: (i: number, cause: string, part?: "rate" | "time") => Error,
): { tests: GrowthTest[]; units: { rate?: string; time?: string } } {
  if (upper)
    throw new InputError("The tests hold a stress that is known only within an interval. Give each coupon's own.");
  const readerOf = (column?: Companion) => valueReader({ name: NAME }, () => [...(column?.cells ?? [])], column?.unit);
  const readers = { rate: readerOf(rates), time: readerOf(times) };
  const sideOf = (cell: unknown) => (typeof cell === "string" ? splitValue(cell)?.side : undefined);

  function loadingOf(i: number, rate: unknown, time: unknown): Loading {
    if (isMissing(rate) === isMissing(time)) {
      throw refuse(
        i,
        isMissing(rate)
          ? 'has neither a rate nor a time. Give one, or "inert" as the rate of a strength measured without crack growth.'
          : "has both a rate and a time. Keep the rate if the stress was ramped, or the time if it was held.",
      );
    }
    const [part, cell] = isMissing(time) ? (["rate", rate] as const) : (["time", time] as const);
    if (isInert(cell)) return { kind: "inert" };
    const value = readers[part].read(cell);
    if (!(value > 0) || sideOf(cell) === "below" || (sideOf(cell) && part === "rate")) {
      throw refuse(i, `is ${describeCell(cell)}. It must be a number above 0, or "inert".`, part);
    }
    return part === "rate" ? { kind: part, rate: value } : { kind: part, time: value };
  }
  const tests = Array.from(values, (stress, i) => ({
    ...loadingOf(i, rates?.cells[i], times?.cells[i]),
    stress,
    runOut: Boolean(censored?.[i]) || sideOf(times?.cells[i]) === "above",
    count: counts?.[i] ?? 1,
  }));
  return { tests, units: { rate: rates?.unit ?? readers.rate.unit, time: times?.unit ?? readers.time.unit } };
}

/** Stresses that were held come in a few levels. Where nearly all differ, they may be the ends of ramps. */
export function mayBeRamps(tests: readonly GrowthTest[]): boolean {
  const held = tests.filter(({ kind }) => kind === "time");
  return held.length > 5 && new Set(held.map(({ stress }) => stress)).size > 0.7 * held.length;
}

const RAMPS = caution(
  "ramp-times",
  "serious",
  "Nearly every time has a stress of its own. If those coupons were ramped to fracture, give their rates: a time means that the stress was held.",
);

/** The longest time, if several coupons are said to have broken at exactly that time. */
export function tiedAtLongest(tests: readonly GrowthTest[]): number | undefined {
  const held = tests.filter((test) => test.kind === "time");
  const [, longest] = extent(held.map(({ time }) => time));
  const tied = held.filter(({ time, runOut }) => time === longest && !runOut);
  return tied.reduce((sum, { count }) => sum + count, 0) > 1 ? longest : undefined;
}

const tiedCaution = (time: number) =>
  caution(
    "tied-times",
    "serious",
    `Several coupons broke at exactly the longest time, ${formatNumber(time, 9)}, as run-outs would. If they ran out, mark them so.`,
  );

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
