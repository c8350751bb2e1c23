// Picks the table to use from those that a scan found, and hands out its rows.
import { caution, type Caution } from "../../../core/caution";
import { chooseStressColumns, listTitles, withRole } from "../../../input/stresses/columns";
import { InputError } from "../../../core/errors";
import { listOrders } from "../scan/orders";
import { Question } from "../../question";
import type { Collector } from "../scan/collector";
import type { Rows } from "../scan/rows";
import type { Layout, Scan, Table } from "../scan/scan";
import { STRESS_USES, stressesOf } from "../scan/uses";

/** A table that is ready to be joined. */
export interface OpenTable {
  /** The file or range it came from. */
  name: string;
  place: Scan["format"]["place"];
  set: string;
  layout: Layout;
  rows: Rows;
  instances: string[];
  /** Whether `rows.point` numbers nodes. */
  nodal: boolean;
  cautions: Caution[];
  largest: Collector["largest"];
}

/** The tables that give stresses; failing that, those that come nearest, so that the user can pick their columns. */
export function stressCandidates({ tables }: Scan): Table[] {
  const named = ({ layout }: Table) => withRole(layout.columns, ...STRESS_USES, "otherStress").length > 0;
  const stresses = tables.filter((table) => table.layout.gives === "stresses" || (!table.layout.gives && named(table)));
  const partial = tables.filter(named);
  return stresses.length ? stresses : partial.length ? partial : tables;
}

export function sizeCandidates({ tables }: Scan): Table[] {
  return tables.filter(({ layout }) => layout.gives === "sizes");
}

/** The chosen table, or the only one. */
export const pickTable = (candidates: Table[], chosen: string | undefined): Table | undefined =>
  candidates.find(({ id }) => id === chosen) ?? (candidates.length === 1 ? candidates[0] : undefined);

export function openTable(scan: Scan, { set, layout, collector, failure, cautions }: Table): OpenTable {
  const { name, format } = scan;
  if (failure) throw new InputError(`${format.place} ${failure.line} of ${name} ${failure.cause}`);
  scan.numbers.confirm();
  if (!collector?.count) throw new InputError(`${name} has no rows with numbers, or only rows of size 0.`);
  const { stresses, sizes } = collector.blanks;
  return {
    name,
    place: format.place,
    set,
    layout,
    rows: collector.finish(),
    instances: [...collector.instances.keys()],
    nodal: layout.columns[layout.uses.point ?? -1]?.role === "node",
    largest: collector.largest,
    cautions: [
      ...cautions,
      ...(format.caution ? [format.caution] : []),
      ...(stresses
        ? [caution("blank-stresses", "serious", `Blank stresses were read as zero (${stresses} of them).`)]
        : []),
      ...(sizes
        ? [caution("blank-sizes", "serious", `Rows with stresses but a blank size were left out (${sizes} of them).`)]
        : []),
    ],
  };
}

/** Throws unless the columns in use give a whole state of stress. Returns what was assumed. */
export function checkStresses(scan: Scan, table: Table, byHand: boolean): Caution | undefined {
  const { columns, uses, unnamed } = table.layout;
  const stresses = stressesOf(columns, uses);
  const missing = STRESS_USES.filter((role) => !withRole(columns, role).length);
  const elsewhere = scan.tables
    .filter(({ set, layout }) => layout !== table.layout && set === table.set)
    .flatMap(({ layout }) => withRole(layout.columns, ...missing));
  if (!byHand && elsewhere.length && ("problem" in stresses || stresses.assumption)) {
    throw new InputError(`${scan.name} has ${listTitles(elsewhere)} in a separate table. Export all stresses in one.`);
  }
  if ("tensor" in stresses) return stresses.assumption;
  if (unnamed && !byHand) throw new Question("columns", "The table has no header. Say what its columns hold.");
  if (!byHand && listOrders(table.layout, scan.numbers).length) {
    throw new Question("columns", "The names of the columns leave open which stress is which. Say what they hold.");
  }
  const byName = chooseStressColumns(columns);
  throw new Question("columns", !byHand && "problem" in byName ? byName.problem : stresses.problem);
}

/** "Element 12, point 3", or else the row's place in the input. */
export function labelRow({ rows, instances, nodal, place }: OpenTable, row: number): string {
  const point = rows.point && `${nodal ? "node" : "point"} ${rows.point[row]}`;
  if (!rows.element) return nodal && rows.point ? `Node ${rows.point[row]}` : `${place} ${rows.line[row]}`;
  const instance = rows.instance && instances.length > 1 ? ` of ${instances[rows.instance[row]]}` : "";
  return `Element ${rows.element[row]}${instance}${point ? `, ${point}` : ""}`;
}
