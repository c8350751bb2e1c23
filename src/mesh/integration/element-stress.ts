import type { ElementGeometry } from "../elements/geometry";
import { type ElementRule, nodeRule } from "../elements/rules";
import { type Cells, type Shape, SHAPES } from "../elements/shapes";
import type { Reals } from "../mesh";
import { faceRoots, solidRoots } from "./principal";

export interface NodeStresses {
  /** xx yy zz xy yz zx of each node. */
  tensors: Reals;
  /** False where the file gave principal stresses alone, which then stand on the diagonal. */
  directed: boolean;
  /** The largest and the least principal stress of each node in turn. */
  extremes: Float32Array;
}

/** The stresses of one cell or face at a time. A midside node without stresses takes the mean of its edge's ends. */
export class ElementStress {
  /** The principal stresses that `evaluate` found. */
  readonly roots = new Float64Array(3);
  /** The largest and the least principal stress of each node in turn, after `loadExtremes`. */
  readonly extremes = new Float64Array(40);
  /** After `findSlopes`, for each natural coordinate: the steepest change of the tensor, of s1 and of s3 along it. */
  readonly slopes = new Float64Array(9);
  /** After `findSlopes`: what s1 and s3 may reach within the element. */
  highest = 0;
  lowest = 0;
  shape: Shape = SHAPES[10];
  nodes = 0;
  /** Six components for each shape function. */
  private readonly terms = new Float64Array(120);
  private readonly tensor = new Float64Array(6);
  private count = 0;

  /** With `face`, stresses are projected into the face that it has loaded. */
  constructor(
    private readonly stresses: NodeStresses,
    private readonly cells: Cells,
    private readonly face?: ElementGeometry,
  ) {}

  loadTensors(cell: number): void {
    const { terms } = this;
    const { tensors } = this.stresses;
    const { connectivity, offsets, kinds } = this.cells;
    const { corners, edges } = SHAPES[kinds[cell]];
    const start = offsets[cell];
    const nodes = (this.count = offsets[cell + 1] - start);
    for (let i = 0; i < corners; i++) {
      const at = 6 * connectivity[start + i];
      for (let k = 0; k < 6; k++) terms[6 * i + k] = tensors[at + k];
    }
    for (let i = corners, e = 0; i < nodes; i++, e += 2) {
      const at = 6 * connectivity[start + i];
      const a = 6 * edges[e];
      const b = 6 * edges[e + 1];
      for (let k = 0; k < 6; k++) terms[6 * i + k] = tensors[at + k] - (terms[a + k] + terms[b + k]) / 2 || 0;
    }
  }

  /** For a face, its geometry and its tensors must be loaded. */
  loadExtremes(cell: number): void {
    const { extremes, face } = this;
    const { connectivity, offsets, kinds } = this.cells;
    const { corners, edges } = (this.shape = SHAPES[kinds[cell]]);
    const start = offsets[cell];
    const nodes = (this.nodes = offsets[cell + 1] - start);
    if (face) return this.projectNodes(face);
    const given = this.stresses.extremes;
    for (let i = 0; i < nodes; i++) {
      const at = 2 * connectivity[start + i];
      extremes[2 * i] = given[at];
      extremes[2 * i + 1] = given[at + 1];
      if (i < corners || !Number.isNaN(given[at])) continue;
      const e = 2 * (i - corners);
      for (let k = 0; k < 2; k++)
        extremes[2 * i + k] = (extremes[2 * edges[e] + k] + extremes[2 * edges[e + 1] + k]) / 2;
    }
  }

  private projectNodes(face: ElementGeometry): void {
    const rule = nodeRule(this.shape);
    for (let i = 0; i < this.nodes; i++) {
      face.density(rule, i);
      this.evaluate(rule, i);
      this.extremes[2 * i] = this.roots[0];
      this.extremes[2 * i + 1] = this.roots[2];
    }
  }

  /** Needs the tensors and the extremes. A parabola's steepest slope is its rise plus four times its bulge. */
  findSlopes(): void {
    const { terms, extremes, slopes, nodes } = this;
    const { corners, edges, edgeAxes } = this.shape;
    for (let k = 0; k < 9; k++) slopes[k] = 0;
    let highest = -Infinity;
    let lowest = Infinity;
    for (let e = 0; e < edgeAxes.length; e++) {
      const a = edges[2 * e];
      const b = edges[2 * e + 1];
      const middle = corners + e;
      const quadratic = middle < nodes;
      let steepest = 0;
      for (let k = 0; k < 6; k++) {
        const slope =
          Math.abs(terms[6 * b + k] - terms[6 * a + k]) + (quadratic ? 4 * Math.abs(terms[6 * middle + k]) : 0);
        steepest += k < 3 ? slope * slope : 2 * slope * slope;
      }
      steepest = Math.sqrt(steepest);
      const highA = extremes[2 * a];
      const highB = extremes[2 * b];
      const lowA = extremes[2 * a + 1];
      const lowB = extremes[2 * b + 1];
      const highBulge = quadratic ? Math.abs(extremes[2 * middle] - (highA + highB) / 2) : 0;
      const lowBulge = quadratic ? Math.abs(extremes[2 * middle + 1] - (lowA + lowB) / 2) : 0;
      // Within a brick, the bulges of three directions add up.
      const high = (highA > highB ? highA : highB) + 3 * highBulge;
      const low = (lowA < lowB ? lowA : lowB) - 3 * lowBulge;
      if (high > highest) highest = high;
      if (low < lowest) lowest = low;
      const highSlope = Math.abs(highB - highA) + 4 * highBulge;
      const lowSlope = Math.abs(lowB - lowA) + 4 * lowBulge;
      // Coordinates that change together share the first one's slopes.
      const at = edgeAxes[e] & 1 ? 0 : edgeAxes[e] & 2 ? 3 : 6;
      if (steepest > slopes[at]) slopes[at] = steepest;
      if (highSlope > slopes[at + 1]) slopes[at + 1] = highSlope;
      if (lowSlope > slopes[at + 2]) slopes[at + 2] = lowSlope;
    }
    this.highest = highest;
    this.lowest = lowest;
  }

  /**
   * Takes in the extremes that were found at points. True if they pass what the nodes foretold, as when a slight tension
   * comes from interpolating a strong compression. The slopes are then those of the whole tensor.
   */
  widen(highest: number, lowest: number): boolean {
    const { slopes } = this;
    const higher = highest > 0 && 0.98 * highest > this.highest && highest > -lowest / 50;
    const lower = lowest < 0 && 0.98 * lowest < this.lowest && -lowest > highest / 50;
    for (let at = 0; (higher || lower) && at < 9; at += 3) {
      if (higher) slopes[at + 1] = Math.max(slopes[at + 1], slopes[at]);
      if (lower) slopes[at + 2] = Math.max(slopes[at + 2], slopes[at]);
    }
    if (higher) this.highest = highest;
    if (lower) this.lowest = lowest;
    return higher || lower;
  }

  /** Interpolates the components at a rule's point, and then takes principal stresses. A face's normal must be current. */
  evaluate({ values, stride }: ElementRule, point: number): void {
    const { terms, tensor, count, face } = this;
    // prettier-ignore
    let xx = 0, yy = 0, zz = 0, xy = 0, yz = 0, zx = 0;
    for (let i = 0, at = point * stride; i < 6 * count; i += 6) {
      const value = values[at++];
      xx += value * terms[i];
      yy += value * terms[i + 1];
      zz += value * terms[i + 2];
      xy += value * terms[i + 3];
      yz += value * terms[i + 4];
      zx += value * terms[i + 5];
    }
    tensor[0] = xx;
    tensor[1] = yy;
    tensor[2] = zz;
    tensor[3] = xy;
    tensor[4] = yz;
    tensor[5] = zx;
    if (!face) solidRoots(tensor, 0, this.roots);
    else
      faceRoots(tensor, this.stresses.directed && !Number.isNaN(face.normal[0]) ? face.normal : undefined, this.roots);
  }
}
