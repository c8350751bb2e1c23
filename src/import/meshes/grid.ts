// A mesh on its way from a file: nodes and cells, still without stresses.
import { caution, type Caution, type Severity } from "../../core/caution";
import { InputError } from "../../core/errors";
import { formatCount } from "../../core/format";
import type { Mesh } from "../../mesh/mesh";
import { beyondLimit, checkMeshSize, MAX_CONNECTIONS, MAX_MATERIALS } from "../limits";
import { gather, isLabel, List, Numbering } from "./lists";

export interface Grid extends Pick<
  Mesh,
  "connectivity" | "offsets" | "kinds" | "axisymmetric" | "labels" | "materials"
> {
  points: Float64Array;
  /** The solver's number of each node. Without them, nodes count from 0, as in VTK. */
  nodeLabels?: Int32Array;
  leftOut: string[];
  cautions: Caution[];
}

export const cellName = ({ labels }: Grid, cell: number): string => `element ${labels?.[cell] ?? cell + 1}`;
export const nodeName = ({ nodeLabels }: Grid, node: number): string => `node ${nodeLabels?.[node] ?? node}`;

/** Puts elements that are not assessed on the record. With a severity, the user is told as well. */
export function leaveOut(grid: Grid, count: number, noun: string, severity?: Severity): void {
  if (!count) return;
  const what = formatCount(count, noun);
  grid.leftOut.push(what);
  const text = `Left out: ${what}. If they are of the brittle material, their risk is missing; model them as solids.`;
  if (severity) grid.cautions.push(caution("cells-left-out", severity, text));
}

export function cellsWhere({ kinds }: Grid, keeps: (cell: number) => boolean): Int32Array {
  const cells = new Int32Array(kinds.length);
  let count = 0;
  for (let cell = 0; cell < kinds.length; cell++) if (keeps(cell)) cells[count++] = cell;
  return cells.subarray(0, count);
}

/** The grid with only `cells`, and of each only as many of its first nodes as `nodesOf` says. */
export function keepCells(grid: Grid, cells: Int32Array, nodesOf?: (cell: number) => number): Grid {
  const { labels, materials } = grid;
  const offsets = new Int32Array(cells.length + 1);
  cells.forEach(
    (cell, i) => (offsets[i + 1] = offsets[i] + (nodesOf?.(cell) ?? grid.offsets[cell + 1] - grid.offsets[cell])),
  );
  if (cells.length === grid.kinds.length && offsets[cells.length] === grid.connectivity.length) return grid;
  const connectivity = new Int32Array(offsets[cells.length]);
  cells.forEach((cell, i) => {
    for (let to = offsets[i], from = grid.offsets[cell]; to < offsets[i + 1];)
      connectivity[to++] = grid.connectivity[from++];
  });
  return {
    ...grid,
    connectivity,
    offsets,
    kinds: gather(grid.kinds, cells),
    labels: labels ? gather(labels, cells) : cells.map((cell) => cell + 1),
    materials: materials && numberMaterials(gather(materials.ofCell, cells), (index) => materials.names[index]),
  };
}

/** Gives every cell nodes of its own, for stresses that jump from one cell to the next. */
export function separateCells(grid: Grid): Grid {
  const { connectivity, nodeLabels } = grid;
  checkMeshSize(connectivity.length, 0);
  return {
    ...grid,
    points: gather(grid.points, connectivity, 3),
    nodeLabels: nodeLabels ? gather(nodeLabels, connectivity) : connectivity,
    connectivity: connectivity.map((_, i) => i),
  };
}

/** From each cell's number for its material. Only materials that cells have are listed, and each name once. */
export function numberMaterials(numbers: Int32Array, nameOf: (number: number) => string): Mesh["materials"] {
  const [byNumber, names] = [new Map<number, number>(), new Map<string, number>()];
  const ofCell = numbers.map((number) => {
    const known = byNumber.get(number);
    if (known !== undefined) return known;
    if (byNumber.size === MAX_MATERIALS) throw beyondLimit(MAX_MATERIALS, "materials");
    const name = nameOf(number);
    const index = names.get(name) ?? names.size;
    names.set(name, index);
    byNumber.set(number, index);
    return index;
  });
  return { ofCell, names: [...names.keys()] };
}

/** Collects nodes and elements under a solver's own numbers. */
export class GridBuilder {
  private readonly nodeLabels = new List(Int32Array);
  private readonly points = new List(Float64Array);
  private readonly labels = new List(Int32Array);
  private readonly kinds = new List(Uint8Array);
  private readonly ends = new List(Int32Array);
  private readonly nodes = new List(Int32Array);
  private readonly materials = new List(Int32Array);

  constructor() {
    this.ends.push(0);
  }

  get isEmpty(): boolean {
    return !this.nodeLabels.length;
  }

  addNode(label: number, x: number, y: number, z: number): void {
    if (!isLabel(label) || !Number.isFinite(x + y + z)) {
      const last = this.nodeLabels.values.at(-1);
      throw new InputError(
        `It is damaged: ${last === undefined ? "the first node" : `the node after node ${last}`} is not given in numbers. Export it again.`,
      );
    }
    checkMeshSize(this.nodeLabels.length + 1, 0);
    this.nodeLabels.push(label);
    this.points.push(x);
    this.points.push(y);
    this.points.push(z);
  }

  /** `order` lists the places in `nodes` at which the cell's nodes stand, in VTK's order. */
  addCell(label: number, kind: number, nodes: ArrayLike<number>, order: readonly number[], material = 0): void {
    checkMeshSize(0, this.labels.length + 1);
    if (this.nodes.length + order.length > MAX_CONNECTIONS) throw beyondLimit(MAX_CONNECTIONS, "nodes in its elements");
    for (const place of order) {
      if (!isLabel(label) || !isLabel(nodes[place])) {
        throw new InputError(
          `It is damaged: element ${label} lacks some of its ${order.length} nodes. Export it again.`,
        );
      }
      this.nodes.push(nodes[place]);
    }
    this.labels.push(label);
    this.kinds.push(kind);
    this.ends.push(this.nodes.length);
    this.materials.push(material);
  }

  finish(nameOfMaterial = (number: number) => `Material ${number}`): Grid {
    const [nodeLabels, labels, offsets] = [this.nodeLabels.values, this.labels.values, this.ends.values];
    const { repeated } = new Numbering(labels);
    if (repeated !== undefined) throw new InputError(`It has element ${repeated} twice. Export one mesh.`);
    const numbering = new Numbering(nodeLabels);
    const connectivity = this.nodes.values;
    for (let i = 0; i < connectivity.length; i++) {
      const node = numbering.find(connectivity[i]);
      if (node < 0) {
        const element = labels[offsets.findIndex((offset) => offset > i) - 1];
        throw new InputError(
          `Element ${element} has node ${connectivity[i]}, which is not listed. Export the whole mesh.`,
        );
      }
      connectivity[i] = node;
    }
    const materials = numberMaterials(this.materials.values, nameOfMaterial);
    const [points, kinds] = [this.points.values, this.kinds.values];
    return { points, nodeLabels, labels, connectivity, offsets, kinds, materials, leftOut: [], cautions: [] };
  }
}

export const inOrder = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
