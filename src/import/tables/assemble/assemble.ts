// From the tables that were found to one table with stresses, sizes and coordinates, in the units of the input.
import { ranked } from "../../../core/caution";
import { InputError } from "../../../core/errors";
import type { Flaws } from "../../../core/multiaxial/field";
import { joinCoordinates } from "./join";
import { doubts, samplingDoubts } from "./doubts";
import { Question } from "../../question";
import { dropRepeats } from "./repeats";
import { keepRows } from "../scan/rows";
import type { Scan, Table } from "../scan/scan";
import { ownSizes, sizesFromTable, type SizesWithUnit, uniformSizes } from "./sizes";
import type { Choices } from "../../source";
import { checkStresses, type OpenTable, openTable, pickTable, sizeCandidates, stressCandidates } from "./tables";
import { sizeColumnOf } from "../scan/uses";

export interface Scans {
  main: Scan;
  /** Of the second table. */
  sizes?: Scan;
}

/** The tables on offer for one purpose, and the one in use. */
export interface Pick {
  scan: Scan;
  candidates: Table[];
  table?: Table;
}

export interface Assembly extends OpenTable {
  format: string;
  sizeOrigin: string;
  sizeUnit?: string;
}

export function pickTables({ main, sizes }: Scans, choices: Choices): { stresses: Pick; sizes?: Pick } {
  const candidates = stressCandidates(main);
  const stresses = { scan: main, candidates, table: pickTable(candidates, choices.resultSet) };
  const { table } = stresses;
  if (!sizes && (!table || choices.uniformSize || sizeColumnOf(table.layout.uses) !== undefined)) return { stresses };

  const scan = sizes ?? main;
  const found = sizeCandidates(scan);
  // Labels such as those of an Ansys element table are the user's own, so any other table may hold the sizes.
  const others = scan.tables.filter((other) => sizes || (!candidates.includes(other) && !other.layout.gives));
  const offered = found.length ? found : others.filter(({ layout }) => sizes || layout.uses.element !== undefined);
  const sameSet = offered.filter(({ set }) => set === table?.set);
  const picked = pickTable(offered, choices.sizeResultSet) ?? pickTable(sameSet, undefined);
  return { stresses, sizes: sizes || offered.length ? { scan, candidates: offered, table: picked } : undefined };
}

export function assemble(scans: Scans, choices: Choices, flaws: Flaws): Assembly {
  const picks = pickTables(scans, choices);
  const { main } = scans;
  const picked = demand(picks.stresses, "resultSet");
  const byHand = choices.columns?.header === picked.layout.header;
  if (picked.failure && !picked.layout.gives) openTable(main, picked);
  const assumption = checkStresses(main, picked, byHand);
  const table = dropRepeats(openTable(main, picked));

  let sizes: SizesWithUnit;
  if (picks.sizes) sizes = sizesFromTable(table, picks.sizes.scan, demand(picks.sizes, "sizeResultSet"), flaws);
  else sizes = choices.uniformSize ? uniformSizes(table, choices.uniformSize) : ownSizes(table, flaws);

  const rows = keepRows(
    { ...table.rows, ...findCoordinates(main, table), size: sizes.values },
    (i) => sizes.values[i] > 0,
  );
  if (!rows.line.length) throw new InputError(`Every row of ${main.name} has size 0, so there is no part.`);
  const cautions = [
    ...(assumption ? [assumption] : []),
    // Rows are taken by their principal stresses, which are the same in any axes.
    ...[...table.cautions, ...sizes.cautions].filter(({ kind }) => kind !== "local-axes"),
    ...doubts(main, picks.stresses.candidates, table),
    ...samplingDoubts({ ...table, rows }, sizes.unit, flaws),
  ];
  return {
    ...table,
    rows,
    set: picks.stresses.candidates.length > 1 ? table.set : "",
    format: main.format.name,
    sizeOrigin: sizes.origin,
    sizeUnit: sizes.unit,
    cautions: ranked(cautions),
  };
}

function demand({ scan, candidates, table }: Pick, topic: "resultSet" | "sizeResultSet"): Table {
  if (table) return table;
  if (!candidates.length) {
    throw new InputError(`${scan.name} has no table of numbers. Export the results with a row for each element.`);
  }
  const what = topic === "resultSet" ? "sets of results" : "tables that could hold the sizes";
  throw new Question(topic, `${scan.name} has ${candidates.length} ${what}. Choose one.`);
}

function findCoordinates(scan: Scan, table: OpenTable) {
  const other = scan.tables.find(({ set, layout }) => layout.gives === "coordinates" && set === table.set);
  if (table.rows.x || !other?.collector?.count || other.failure) return {};
  return joinCoordinates(table, openTable(scan, other));
}
