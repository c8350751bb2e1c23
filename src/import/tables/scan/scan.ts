// One pass through an input. It lists every table there, and keeps the numbers of those that may be needed.
import type { Caution } from "../../../core/caution";
import type { DecimalMark } from "../../../input/number-text";
import { type Column, withRole } from "../../../input/stresses/columns";
import { InputError } from "../../../core/errors";
import { detach, type Progress } from "../../files/bytes";
import { BadRow, Collector } from "./collector";
import { beyondLimit, MAX_HEADER_TEXT, MAX_HEADERS, MAX_RESULT_SETS, MAX_TABLE_ROWS } from "../../limits";
import { DecimalCommaFound, NumberReader } from "./numbers";
import { type Format, readInput } from "../formats";
import type { Block, Sink } from "../formats/reader";
import { nameOf, type TableInput, type Uses } from "../../source";
import { sizeColumnOf, STRESS_USES, stressesOf } from "./uses";

/** What all blocks with the same header have in common. */
export interface Layout {
  header: string;
  columns: Column[];
  unnamed: boolean;
  /** Whether a node may be listed once for each region that it borders. */
  regional?: boolean;
  uses: Uses;
  /** What its tables are good for. */
  gives?: "stresses" | "sizes" | "coordinates";
  /** The first rows, to show and to check an order of columns on. */
  sample: (readonly unknown[])[];
}

/** The rows of one layout in one set of results. */
export interface Table {
  id: string;
  set: string;
  layout: Layout;
  /** Undefined where the numbers were not kept. */
  collector?: Collector;
  failure?: { line: number; cause: string };
  cautions: Caution[];
}

export interface Scan {
  name: string;
  format: Format;
  tables: Table[];
  numbers: NumberReader;
}

export interface ScanPlan {
  usesOf(block: Block, header: string): Uses;
  /** The ids of the tables that the user chose. */
  chosen: (string | undefined)[];
  decimalMark?: DecimalMark;
  /** Set where the sizes come from elsewhere. */
  ignoresSizes?: boolean;
  /** Set for stresses at a mesh's nodes: any columns of stresses are then kept as they are. */
  keepsComponents?: boolean;
}

const SAMPLE_CELLS = 5000;

export async function scan(input: TableInput, plan: ScanPlan, onProgress?: Progress): Promise<Scan> {
  const name = nameOf(input);
  const sorter = new Sorter(plan);
  try {
    const format = await readInput(input, sorter, onProgress);
    return { name, format, tables: [...sorter.tables.values()], numbers: sorter.numbers };
  } catch (error) {
    if (error instanceof DecimalCommaFound) return scan(input, { ...plan, decimalMark: "," }, onProgress);
    throw error instanceof InputError ? new InputError(`${name} cannot be read. ${error.message}`) : error;
  }
}

/** Sorts rows into tables. */
class Sorter implements Sink {
  readonly tables = new Map<string, Table>();
  readonly numbers: NumberReader;
  private readonly layouts = new Map<string, Layout>();
  private readonly firstTables = new Map<Layout, Table>();
  /** The sets whose tables are all kept: the chosen ones, and the first with stresses. */
  private readonly wantedSets: Set<string | undefined>;
  private current?: { block: Block; layout: Layout; stepColumns: Column[]; steps: unknown[]; table?: Table };
  private keptRows = 0;
  private headerText = 0;

  constructor(private readonly plan: ScanPlan) {
    this.numbers = new NumberReader(plan.decimalMark);
    this.wantedSets = new Set(plan.chosen.map((id) => id?.split("\n")[0]));
  }

  open(block: Block): void {
    const header = block.columns.map(({ title }) => title.slice(0, 200)).join("\t");
    const layout = this.layouts.get(header) ?? this.addLayout(block, header);
    layout.regional ||= block.regional || /Section Name/.test(header);
    this.current = { block, layout, stepColumns: withRole(block.columns, "step"), steps: [] };
  }

  row(cells: readonly unknown[], line: number): void {
    const table = this.tableOf(cells);
    if (!table || table.failure) return;
    const { sample } = table.layout;
    if (sample.length * cells.length < SAMPLE_CELLS)
      sample.push(cells.map((cell) => (typeof cell === "string" ? detach(cell) : cell)));
    if (!table.collector) return;
    if (++this.keptRows > 4 * MAX_TABLE_ROWS) throw beyondLimit(4 * MAX_TABLE_ROWS, "rows in all its tables");
    try {
      table.collector.add(cells, line, this.current?.block.instance || undefined);
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      table.failure = { line, cause: error.message };
    }
  }

  fail(line: number, cause: string): void {
    for (const table of this.openTables()) table.failure ??= { line, cause };
  }

  warn(caution: Caution): void {
    for (const { cautions } of this.openTables()) {
      if (cautions.length < 5 && cautions.every(({ text }) => text !== caution.text)) cautions.push(caution);
    }
  }

  /** Where a column names the step, a broken row may belong to any set. */
  private openTables(): Table[] {
    const table = this.current?.table ?? this.tableOf([]);
    if (!table) return [];
    const kept = this.current?.stepColumns.length ? this.keptTables(table.layout) : [];
    return [table, ...kept];
  }

  private keptTables(layout: Layout): Table[] {
    const ids = [...this.wantedSets].map((set) => `${set}\n${layout.header}`);
    return [this.firstTables.get(layout), ...ids.map((id) => this.tables.get(id))].filter((table) => !!table);
  }

  private addLayout(block: Block, header: string): Layout {
    if (this.layouts.size === MAX_HEADERS) throw beyondLimit(MAX_HEADERS, "different tables");
    const { columns, unnamed = false } = block;
    const uses = this.plan.usesOf(block, header);
    const layout: Layout = { header, columns, unnamed, uses, sample: [] };
    const anyStress = this.plan.keepsComponents && STRESS_USES.some((role) => uses[role] !== undefined);
    if (anyStress || "tensor" in stressesOf(columns, uses)) layout.gives = "stresses";
    else if (sizeColumnOf(uses) !== undefined) layout.gives = "sizes";
    else if (uses.x !== undefined && uses.element !== undefined) layout.gives = "coordinates";
    this.layouts.set(header, layout);
    return layout;
  }

  private tableOf(cells: readonly unknown[]): Table | undefined {
    const current = this.current;
    if (!current) return undefined;
    const { block, layout, stepColumns, steps } = current;
    const same = ({ index }: Column, i: number) => cells[index] === steps[i] || cells[index] === "";
    if (current.table && stepColumns.every(same)) return current.table;

    current.steps = stepColumns.map(({ index }, i) => (cells[index] === "" ? steps[i] : cells[index]));
    const labels = stepColumns.map(({ title }, i) => `${title} ${current.steps[i] ?? ""}`);
    const set = detach([block.set, ...labels].filter(Boolean).join(", ").replace(/\s+/g, " ").trim());
    const id = `${set}\n${layout.header}`;
    return (current.table = this.tables.get(id) ?? this.addTable({ id, set, layout, cautions: [] }));
  }

  private addTable(table: Table): Table {
    const { id, set, layout } = table;
    if (this.tables.size === MAX_RESULT_SETS) throw beyondLimit(MAX_RESULT_SETS, "sets of results");
    if ((this.headerText += id.length) > MAX_HEADER_TEXT)
      throw beyondLimit(MAX_HEADER_TEXT, "characters in its headers");
    const first = this.firstTables.get(layout);
    if (!first) this.firstTables.set(layout, table);
    if (!first && layout.gives === "stresses" && !this.plan.chosen[0]) this.wantedSets.add(set);
    if (layout.gives && (!first || this.wantedSets.has(set))) {
      const uses = this.plan.ignoresSizes ? { ...layout.uses, size: undefined, elementSize: undefined } : layout.uses;
      table.collector = new Collector(layout.columns, uses, this.numbers, this.plan.keepsComponents);
    }
    if (first && layout.gives === "stresses" && id === this.plan.chosen[0]) first.collector = undefined;
    this.tables.set(id, table);
    return table;
  }
}
