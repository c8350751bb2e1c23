import type { Flaws } from "../../core/multiaxial/field";
import { inspectSource, type SourceReport } from "../../import/inspect";
import { loadField } from "../../import/load";
import { recordIn } from "../../import/record";
import type { StressSource } from "../../import/source";
import type { Value } from "../../input/cell";
import { condensePlain } from "../../mesh/plain-table";
import { tableCells, type Units, withUnits } from "../../mesh/record";
import { reportProgress } from "../../worker/serve";

export { tabulateSource as tabulateStresses } from "../../import/inspect";

/** Reads a source in the Worker, where its field then stays for the analysis. */
export async function inspectStresses(
  source: StressSource,
  flaws: Flaws,
): Promise<SourceReport & { recorded: boolean }> {
  const report = await inspectSource(source, flaws, reportProgress);
  return { ...report, recorded: report.summary !== undefined && (await recordIn(source.table)) !== undefined };
}

/** The cells of a short table with the same risk as the source. One that Weaklink made keeps its record. */
export async function condenseStresses(source: StressSource, flaws: Flaws, chosen: Units): Promise<Value[][]> {
  const table = await loadField(source, flaws, reportProgress);
  const units = { stress: chosen.stress ?? table.units.stress, length: chosen.length ?? table.units.length };
  const { symmetry } = source.choices;
  const record = await recordIn(source.table);
  const condensed = condensePlain({ ...table, cautions: record?.cautions ?? table.cautions }, flaws, units, symmetry);
  return tableCells(record && !symmetry ? { ...condensed, record: withUnits(record, units) } : condensed);
}
