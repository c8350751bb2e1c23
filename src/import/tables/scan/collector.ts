// Turns the cells of one table into `Rows` as they stream past, keeping only the columns in use.
import { describeCell } from "../../../input/cell";
import type { Column } from "../../../input/stresses/columns";
import type { StressRole } from "../../../input/stresses/names";
import { type PrincipalStresses, setPrincipalStresses } from "../../../core/multiaxial/principal";
import { detach } from "../../files/bytes";
import { beyondLimit, MAX_INSTANCES, MAX_TABLE_ROWS } from "../../limits";
import type { NumberReader } from "./numbers";
import { resize, type Rows } from "./rows";
import type { Uses } from "../../source";
import { AXES, sizeColumnOf, STRESS_USES, stressesOf, titleOf } from "./uses";

/** Why a row cannot be read; it follows "Line 12". */
export class BadRow extends Error {}

export class Collector {
  count = 0;
  /** Blank stresses that were read as zero, and rows with stresses but no size. */
  readonly blanks = { stresses: 0, sizes: 0 };
  readonly instances = new Map<string, number>();
  /** The largest component of all rows, and the largest of the shears yz and zx. */
  readonly largest = { component: 0, shearOutOfPlane: 0 };
  private rows: Rows;
  private readonly tensor = new Float64Array(6);
  private readonly stressColumns?: number[];
  private readonly components: StressRole[];
  private readonly sizeColumn?: number;
  private lastInstance?: [name: unknown, index: number];

  constructor(
    private readonly columns: Column[],
    private readonly uses: Uses,
    private readonly numbers: NumberReader,
    keepsComponents = false,
  ) {
    this.components = keepsComponents ? STRESS_USES.filter((role) => uses[role] !== undefined) : [];
    const stresses = stressesOf(columns, uses);
    this.stressColumns = "tensor" in stresses && !keepsComponents ? stresses.tensor : undefined;
    this.sizeColumn = sizeColumnOf(uses);
    const make = <T>(Kind: new (length: number) => T, wanted: unknown) =>
      wanted === undefined ? undefined : new Kind(0);
    this.rows = {
      line: new Uint32Array(0),
      s1: make(Float64Array, this.stressColumns),
      s2: make(Float64Array, this.stressColumns),
      s3: make(Float64Array, this.stressColumns),
      size: make(Float64Array, this.sizeColumn),
      element: make(Uint32Array, uses.element),
      point: make(Uint32Array, uses.point),
      instance: undefined,
      x: make(Float32Array, uses.x),
      y: make(Float32Array, uses.y),
      z: make(Float32Array, uses.z),
      ...Object.fromEntries(this.components.map((role) => [role, new Float64Array(0)])),
    };
  }

  finish(): Rows {
    return resize(this.rows, this.count);
  }

  add(cells: readonly unknown[], line: number, instance: unknown): void {
    const i = this.count;
    if (i === this.rows.line.length) this.rows = resize(this.rows, Math.min(2 * i + 64, MAX_TABLE_ROWS + 1));
    const { rows, uses } = this;
    if (rows.size && !this.readSize(cells, rows.size)) return;
    if (this.stressColumns && !this.readStresses(cells)) return;
    if (this.components.length && !this.readComponents(cells)) return;
    if (i === MAX_TABLE_ROWS) {
      throw beyondLimit(MAX_TABLE_ROWS, "rows", "Export the stressed region, or a symmetric part of the model.");
    }
    rows.line[i] = line;
    // Labels and coordinates only describe a row, so a column of them that is not all numbers is let go.
    if (rows.element && !this.readLabel(cells[uses.element ?? -1], rows.element)) rows.element = undefined;
    if (rows.point && !this.readLabel(cells[uses.point ?? -1], rows.point)) rows.point = undefined;
    for (const axis of AXES) {
      const values = rows[axis];
      if (!values) continue;
      values[i] = this.numbers.read(cells[uses[axis] ?? -1]) ?? NaN;
      if (!Number.isFinite(values[i])) rows[axis] = undefined;
    }
    this.readInstance(uses.instance === undefined ? instance : cells[uses.instance]);
    this.count++;
  }

  private readNumber(cells: readonly unknown[], column: number): number | undefined {
    const value = this.numbers.read(cells[column]);
    if (!Number.isNaN(value)) return value;
    throw new BadRow(`has ${this.describe(cells, column)}, which is not a number. Correct it, or export again.`);
  }

  private describe(cells: readonly unknown[], column: number): string {
    const cell = cells[column];
    return `${describeCell(typeof cell === "string" ? cell.trim() : cell)} under ${titleOf(this.columns[column])}`;
  }

  /** False for an empty row. */
  private readSize(cells: readonly unknown[], sizes: Float64Array): boolean {
    const column = this.sizeColumn ?? -1;
    const size = this.readNumber(cells, column);
    if (size !== undefined && size < 0) {
      throw new BadRow(`has ${this.describe(cells, column)}, but no size is negative. Check the mesh.`);
    }
    if (size === undefined && this.stressColumns?.some((j) => this.numbers.read(cells[j]))) this.blanks.sizes++;
    sizes[this.count] = size ?? 0;
    return this.stressColumns ? Boolean(size) : size !== undefined;
  }

  /** False for an empty row. */
  private readStresses(cells: readonly unknown[]): boolean {
    const { stressColumns = [], tensor } = this;
    let [given, blank] = [0, 0];
    for (let k = 0; k < 6; k++) {
      if (stressColumns[k] < 0) continue;
      const value = this.readNumber(cells, stressColumns[k]);
      tensor[k] = value ?? 0;
      if (value === undefined) blank++;
      else given++;
    }
    if (!given && !this.rows.size) return false;
    this.blanks.stresses += blank;
    const { largest } = this;
    for (const value of tensor) largest.component = Math.max(largest.component, Math.abs(value));
    largest.shearOutOfPlane = Math.max(largest.shearOutOfPlane, Math.abs(tensor[4]), Math.abs(tensor[5]));
    setPrincipalStresses(this.rows as PrincipalStresses, this.count, tensor);
    return true;
  }

  /** False for a row without stresses, as a midside node may have. Beside a mesh, no blank is taken as zero. */
  private readComponents(cells: readonly unknown[]): boolean {
    let blanks = 0;
    for (const role of this.components) {
      const value = this.readNumber(cells, this.uses[role] ?? -1);
      if (value === undefined) blanks++;
      else (this.rows[role] as Float64Array)[this.count] = value;
    }
    if (blanks && blanks < this.components.length) throw new BadRow("lacks some of its stresses. Export it again.");
    return !blanks;
  }

  private readLabel(cell: unknown, labels: Uint32Array): boolean {
    const value = typeof cell === "string" && /^\s*\d+\s*$/.test(cell) ? Number(cell) : this.numbers.read(cell);
    labels[this.count] = value ?? 0;
    return labels[this.count] === value;
  }

  private readInstance(cell: unknown): void {
    if (cell === undefined && !this.rows.instance) return;
    if (!this.lastInstance || cell !== this.lastInstance[0]) {
      const name = String(cell ?? "")
        .trim()
        .toUpperCase();
      if (!this.instances.has(name)) this.instances.set(detach(name), this.instances.size);
      if (this.instances.size > MAX_INSTANCES) throw beyondLimit(MAX_INSTANCES, "parts");
      this.lastInstance = [cell, this.instances.get(name) ?? 0];
    }
    (this.rows.instance ??= new Uint32Array(this.rows.line.length))[this.count] = this.lastInstance[1];
  }
}
