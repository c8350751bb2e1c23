// The parts of an Abaqus model, and the one grid that their instances make.
import { InputError } from "../../../core/errors";
import { beyondLimit, checkMeshSize, MAX_CONNECTIONS, MAX_SET_MEMBERS } from "../../limits";
import { type Grid, GridBuilder, numberMaterials } from "../grid";
import { List, Numbering } from "../lists";
import { type Deck, type Instance, Omissions } from "./deck";

/** A set of elements: runs of numbers, each as its first, its last and its step, and the names of other sets. */
export interface ElementSet {
  runs: List<Int32Array>;
  sets: Set<string>;
}

/** Counts what the sets of a whole file hold, since a short line can name millions of elements. */
export class SetBudget {
  private spent = 0;

  spend(members: number): void {
    if ((this.spent += members) > MAX_SET_MEMBERS) throw beyondLimit(MAX_SET_MEMBERS, "members in its element sets");
  }
}

export class Part {
  readonly builder = new GridBuilder();
  readonly omissions = new Omissions();
  /** The material of each set that has a solid section. */
  readonly sections = new Map<string, string>();
  readonly sets = new Map<string, ElementSet>();
  private grid?: Grid;

  constructor(private readonly budget: SetBudget) {}

  set(name: string): ElementSet {
    const set = this.sets.get(name) ?? { runs: new List(Int32Array), sets: new Set<string>() };
    this.sets.set(name, set);
    return set;
  }

  addRun({ runs }: ElementSet, first: number, last = first, step = 1): void {
    const { values, length } = runs;
    if (step === 1 && values[length - 1] === 1 && values[length - 2] === first - 1 && last >= first)
      values[length - 2] = last;
    else {
      this.budget.spend(3);
      for (const number of [first, last, step]) runs.push(number);
    }
  }

  finish(): Grid {
    if (this.grid) return this.grid;
    const grid = this.builder.finish();
    const numbering = new Numbering(grid.labels ?? new Int32Array());
    const names = ["No section", ...this.sections.values()];
    const numbers = new Int32Array(grid.kinds.length);
    [...this.sections.keys()].forEach((section, i) => {
      const reached = new Set([section]);
      for (const name of reached) {
        const { runs, sets } = this.set(name);
        this.budget.spend(sets.size);
        for (const other of sets) reached.add(other);
        for (let at = 0, { values } = runs; at < values.length; at += 3) {
          this.budget.spend(1 + Math.max(0, (values[at + 1] - values[at]) / values[at + 2]));
          for (let label = values[at]; label <= values[at + 1]; label += values[at + 2]) {
            const cell = numbering.find(label);
            if (cell >= 0) numbers[cell] = i + 1;
          }
        }
      }
    });
    return (this.grid = { ...grid, materials: numberMaterials(numbers, (number) => names[number]) });
  }
}

export interface Placement {
  name: string;
  part: Part;
  /** The data lines of *INSTANCE: a shift, and then two points on an axis and an angle in degrees. */
  moves: number[][];
}

export function assemble(placements: Placement[]): Pick<Deck, "grid" | "instances"> {
  const omissions = new Omissions();
  for (const { part } of placements) omissions.addAll(part.omissions);
  const placed = placements
    .map((placement) => ({ ...placement, from: placement.part.finish() }))
    .filter(({ from }) => from.points.length);
  const total = (lengthOf: (grid: Grid) => number) => placed.reduce((sum, { from }) => sum + lengthOf(from), 0);
  const [nodeCount, cellCount, length] = [
    total(({ points }) => points.length / 3),
    total(({ kinds }) => kinds.length),
    total(({ connectivity }) => connectivity.length),
  ];
  checkMeshSize(nodeCount, cellCount);
  if (length > MAX_CONNECTIONS) throw beyondLimit(MAX_CONNECTIONS, "nodes in its elements");

  const [points, nodeLabels, connectivity] = [
    new Float64Array(3 * nodeCount),
    new Int32Array(nodeCount),
    new Int32Array(length),
  ];
  const [offsets, kinds, labels, materials] = [
    new Int32Array(cellCount + 1),
    new Uint8Array(cellCount),
    new Int32Array(cellCount),
    new Int32Array(cellCount),
  ];
  const [instances, names]: [Instance[], string[]] = [[], []];
  const firstNames = new Map<Grid, number>();
  let [node, cell] = [0, 0];
  for (const { name, moves, from } of placed) {
    const [start, nodeEnd, cellEnd] = [offsets[cell], node + from.points.length / 3, cell + from.kinds.length];
    points.set(from.points, 3 * node);
    move(points.subarray(3 * node, 3 * nodeEnd), moves, name);
    nodeLabels.set(from.nodeLabels ?? [], node);
    from.connectivity.forEach((index, i) => (connectivity[start + i] = node + index));
    from.offsets.forEach((offset, i) => (offsets[cell + i] = start + offset));
    kinds.set(from.kinds, cell);
    labels.set(from.labels ?? [], cell);
    const firstName =
      firstNames.get(from) ?? names.push(...(from.materials?.names ?? [])) - (from.materials?.names.length ?? 0);
    firstNames.set(from, firstName);
    from.materials?.ofCell.forEach((material, i) => (materials[cell + i] = firstName + material));
    instances.push({ name, nodes: [node, nodeEnd], cells: [cell, cellEnd] });
    [node, cell] = [nodeEnd, cellEnd];
  }
  const grid: Grid = {
    points,
    nodeLabels,
    connectivity,
    offsets,
    kinds,
    labels,
    materials: numberMaterials(materials, (number) => names[number]),
    leftOut: [],
    cautions: [],
  };
  omissions.recordIn(grid);
  return { grid, instances };
}

/** Abaqus shifts an instance first, and then turns it (Rodrigues' formula). */
function move(points: Float64Array, [shift = [], turn = []]: number[][], name: string): void {
  for (let i = 0; i < points.length; i++) points[i] += shift[i % 3] ?? 0;
  if (!turn[6] && turn.length !== 6) return;
  const axis = [0, 1, 2].map((k) => turn[k + 3] - turn[k]);
  const [a, b, c] = axis.map((component) => component / Math.hypot(...axis));
  const [cos, sin] = [Math.cos((turn[6] * Math.PI) / 180), Math.sin((turn[6] * Math.PI) / 180)];
  if (!Number.isFinite(a + b + c + cos))
    throw new InputError(`The rotation of instance ${name} lacks its axis or its angle. Write the input file again.`);
  for (let at = 0; at < points.length; at += 3) {
    const [x, y, z] = [points[at] - turn[0], points[at + 1] - turn[1], points[at + 2] - turn[2]];
    const along = (a * x + b * y + c * z) * (1 - cos);
    points[at] = turn[0] + x * cos + (b * z - c * y) * sin + a * along;
    points[at + 1] = turn[1] + y * cos + (c * x - a * z) * sin + b * along;
    points[at + 2] = turn[2] + z * cos + (a * y - b * x) * sin + c * along;
  }
}
