// What the pane shows of a source: the match of columns, the open question, or a summary of what was read.
import { textsOf } from "../core/caution";
import type { Value } from "../input/cell";
import { PRINCIPALS } from "../input/stresses/names";
import { SIZE_WORDS } from "../input/stresses/sizes";
import { InputError } from "../core/errors";
import type { Flaws } from "../core/multiaxial/field";
import { powerOf } from "../units/units";
import { type Pick, pickTables } from "./tables/assemble/assemble";
import type { Progress } from "./files/bytes";
import { stressUnitOf } from "./tables/field";
import { loadField, loadScans, loadTable } from "./load";
import { listOrders, type Order } from "./tables/scan/orders";
import { Question, type Topic } from "./question";
import type { Table } from "./tables/scan/scan";
import { type LoadedField, nameOf, type StressSource, type Uses } from "./source";
import { titleOf } from "./tables/scan/uses";

export interface TableReport {
  format: string;
  /** The load steps or worksheets on offer, and the one in use. */
  sets: { id: string; label: string }[];
  set?: string;
  match?: { header: string; columns: { title: string; example: string }[]; uses: Uses; orders: Order[] };
}

export interface SourceReport {
  /** Of the file or range with the stresses. */
  name: string;
  stresses?: TableReport;
  sizes?: TableReport;
  /** With a `topic`, a choice solves it. */
  problem?: { message: string; topic?: Topic };
  summary?: {
    rows: number;
    totalSize: number;
    peakStress: number;
    /** As the headers name them. */
    stressUnit?: string;
    sizeUnit?: string;
    units: LoadedField["units"];
    sizeOrigin: string;
    hasFormulas: boolean;
  };
}

export async function inspectSource(source: StressSource, flaws: Flaws, onProgress?: Progress): Promise<SourceReport> {
  const report: SourceReport = { name: nameOf(source.table) };
  try {
    const picks = pickTables(await loadScans(source, flaws, onProgress), source.choices);
    report.stresses = reportTable(picks.stresses);
    report.sizes = picks.sizes && reportTable(picks.sizes);
    const table = await loadTable(source, flaws);
    const { field, references, units } = await loadField(source, flaws);
    report.summary = {
      rows: field.sizes.length,
      totalSize: field.sizes.reduce((sum, size) => sum + size, 0),
      peakStress: field.s1.reduce((peak, stress) => Math.max(peak, stress)),
      stressUnit: stressUnitOf(table),
      sizeUnit: table.sizeUnit,
      units,
      sizeOrigin: table.sizeOrigin,
      hasFormulas: references !== undefined,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report.problem = { message: error.message, topic: error instanceof Question ? error.topic : undefined };
  }
  return report;
}

function reportTable({ scan, candidates, table }: Pick): TableReport {
  const mixed = candidates.some(({ layout }) => layout !== candidates[0].layout);
  const label = ({ set, layout }: Table) => {
    const titles = mixed ? `: ${layout.columns.slice(0, 4).map(titleOf).join(", ")}` : "";
    return (set ? set[0].toUpperCase() + set.slice(1) : "The first table") + titles;
  };
  const layout = table?.layout;
  return {
    format: scan.format.name,
    sets: candidates.map((candidate) => ({ id: candidate.id, label: label(candidate) })),
    set: table?.id,
    match: layout && {
      header: layout.header,
      columns: layout.columns.map((column) => ({
        title: titleOf(column),
        example: String(layout.sample[0]?.[column.index] ?? "")
          .trim()
          .slice(0, 40),
      })),
      uses: layout.uses,
      orders: listOrders(layout, scan.numbers),
    },
  };
}

/** The field as a table that formulas take as it is, with the symmetry factor applied, and notes on where it came from. */
export async function tabulateSource(
  source: StressSource,
  flaws: Flaws,
  chosen: LoadedField["units"] = {},
): Promise<{ notes: string[]; rows: Value[][] }> {
  const { rows, instances, nodal, layout } = await loadTable(source, flaws);
  const { field, description, cautions, units: stated } = await loadField(source, flaws);
  const units = { stress: chosen.stress ?? stated.stress, length: chosen.length ?? stated.length };
  const unit = units.stress ? ` (${units.stress})` : "";
  const sizeUnit = units.length ? ` (${powerOf(units.length, flaws === "VOLUME" ? 3 : 2)})` : "";
  const stored = (name: string, values?: ArrayLike<number>, cell = (value: number): Value => value) =>
    values ? [{ name, at: (row: number) => cell(values[row]) }] : [];
  const rounded = (value: number) => Number(value.toPrecision(7));
  // A lone S1 stays alone, so that the copy is still seen to lack the other two.
  const stresses =
    layout.uses.s1 !== undefined && layout.uses.s2 === undefined
      ? stored(
          `s1${unit}`,
          field.s1.map((stress, row) => stress || field.s3[row]),
        )
      : PRINCIPALS.flatMap((name) => stored(name + unit, field[name]));
  const columns = [
    ...stored("part", instances.length > 1 ? rows.instance : undefined, (index) => instances[index]),
    ...stored("element", rows.element),
    ...stored(nodal ? "node" : "integration point", rows.point),
    ...stresses,
    ...stored(`${rows.element ? "point " : ""}${SIZE_WORDS[flaws]}${sizeUnit}`, field.sizes),
    ...(["x", "y", "z"] as const).flatMap((axis) => stored(axis, rows[axis], rounded)),
  ];
  return {
    notes: [description, ...textsOf(cautions)],
    rows: [columns.map(({ name }) => name), ...Array.from(field.sizes, (_, row) => columns.map(({ at }) => at(row)))],
  };
}
