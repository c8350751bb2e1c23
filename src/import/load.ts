// A source's field. Each stage keeps its last result, so that a new symmetry factor does not read the file again.
import type { Flaws } from "../core/multiaxial/field";
import { assemble, type Assembly, type Scans } from "./tables/assemble/assemble";
import type { Progress } from "./files/bytes";
import { checkFactors, toField } from "./tables/field";
import type { Block } from "./tables/formats/reader";
import { provenOrder } from "./tables/scan/orders";
import { type Scan, scan, type ScanPlan } from "./tables/scan/scan";
import type { ColumnChoice, LoadedField, StressSource, Uses } from "./source";
import { pickTable, stressCandidates } from "./tables/assemble/tables";
import { usesByName, usesByPosition, withoutStresses } from "./tables/scan/uses";

/** A cache of one entry, which lets go of the old before it makes the new. */
function lastResult<T>() {
  let last: { key: string; value: T } | undefined;
  const remember = async (inputs: unknown[], compute: () => T | Promise<T>): Promise<T> => {
    const key = JSON.stringify(inputs);
    if (last?.key === key) return last.value;
    last = undefined;
    const value = await compute();
    last = { key, value };
    return value;
  };
  return Object.assign(remember, { forget: () => void (last = undefined) });
}

const mainScan = lastResult<Scan>();
const sizeScan = lastResult<Scan>();
const assembly = lastResult<Assembly>();
const loaded = lastResult<LoadedField>();

export async function loadField(source: StressSource, flaws: Flaws, onProgress?: Progress): Promise<LoadedField> {
  const table = await loadTable(source, flaws, onProgress);
  return loaded([source.table.id, source.sizeTable?.id, source.choices, flaws], () => toField(table, source, flaws));
}

export async function loadTable(source: StressSource, flaws: Flaws, onProgress?: Progress): Promise<Assembly> {
  const scans = await loadScans(source, flaws, onProgress);
  checkFactors(source.choices);
  const choices = { ...source.choices, symmetry: undefined };
  return assembly([source.table.id, source.sizeTable?.id, choices, flaws], () => assemble(scans, choices, flaws));
}

export async function loadScans(source: StressSource, flaws: Flaws, onProgress?: Progress): Promise<Scans> {
  const { table, sizeTable, choices } = source;
  const { columns, resultSet, sizeColumns, sizeResultSet, decimalMark } = choices;
  const ownSizes = !sizeTable && !choices.uniformSize;
  const share = sizeTable ? 0.8 : 1;

  let proven: ColumnChoice | undefined;
  const plan: ScanPlan = {
    chosen: [resultSet, sizeResultSet],
    ignoresSizes: !ownSizes,
    decimalMark,
    usesOf(block, header) {
      return (
        chosenUses(block, header, columns) ??
        chosenUses(block, header, proven) ??
        (sizeTable ? undefined : chosenUses(block, header, sizeColumns)) ??
        (block.unnamed ? usesByPosition(block, "cells" in table) : usesByName(block.columns, flaws))
      );
    },
  };
  const key = [
    table.id,
    flaws,
    columns,
    resultSet,
    decimalMark,
    ownSizes,
    sizeTable ? [] : [sizeColumns, sizeResultSet],
  ];
  const main = await mainScan(key, async () => {
    assembly.forget();
    loaded.forget();
    const read = () => scan(table, plan, (fraction) => onProgress?.(fraction * share));
    const found = await read();
    const [open] = stressCandidates(found).map(({ layout }) => layout);
    const uses =
      open && open.gives !== "stresses" && columns?.header !== open.header
        ? provenOrder(open, found.numbers)
        : undefined;
    if (!uses) return found;
    proven = { header: open.header, uses };
    return read();
  });
  if (!sizeTable) {
    sizeScan.forget();
    return { main };
  }

  const sizePlan: ScanPlan = {
    chosen: [pickTable(stressCandidates(main), resultSet)?.id, sizeResultSet],
    decimalMark,
    usesOf: (block, header) =>
      chosenUses(block, header, sizeColumns) ??
      (block.unnamed && block.columns.length === 1 ? { size: 0 } : withoutStresses(usesByName(block.columns, flaws))),
  };
  const sizes = await sizeScan([sizeTable.id, flaws, sizeColumns, sizePlan.chosen, decimalMark], () =>
    scan(sizeTable, sizePlan, (fraction) => onProgress?.(share + fraction * (1 - share))),
  );
  return { main, sizes };
}

/** Saved choices may be stale, so only columns that exist are taken. */
function chosenUses({ columns }: Block, header: string, choice?: ColumnChoice): Uses | undefined {
  if (choice?.header !== header) return undefined;
  return Object.fromEntries(Object.entries(choice.uses ?? {}).filter(([, index]) => columns[index]));
}
