// Turns cells or faces into weighted points of stress: one where there is no risk, and thousands where it is steep.
import type { StressField } from "../../core/multiaxial/field";
import { ElementGeometry } from "../elements/geometry";
import { type ElementRule, elementRule, isSimplex, nodeRule } from "../elements/rules";
import type { Cells } from "../elements/shapes";
import type { Mesh } from "../mesh";
import { ElementStress, type NodeStresses } from "./element-stress";
import { solidRoots } from "./principal";
import { ORDERS, Resolution } from "./resolution";

/** What is integrated over. */
export interface Domain {
  mesh: Pick<Mesh, "points" | "axisymmetric">;
  stresses: NodeStresses;
  cells: Cells;
  /** For faces, the cell that each belongs to. */
  owners?: Int32Array;
  /** The size of each cell or face, and 0 for one that is left out. */
  sizes: Float64Array;
  /** 1 where the Jacobian is the same throughout. */
  uniform: Uint8Array;
}

/** Some of the points. The arrays are used again for the next batch. Points of size 0 mark the peak stresses. */
export interface Batch extends StressField {
  /** The mesh's cell in which each point lies. */
  cells: Int32Array;
  /** The share of the work that is done. */
  done: number;
}

const BATCH = 16_384;
const SMALL = 5000;
const LARGEST_RULE = (ORDERS[ORDERS.length - 1] + 1) ** 3;
/** The rung that is left for cells beyond the budget, and for a slight compression in a large mesh. */
const MODEST = 2;

export class Integration {
  readonly resolution: Resolution;
  /** The largest tension at a node, and where it is. Undefined if there is none. */
  peak?: { stress: number; node: number; cell: number };
  /** Whether the stresses were so rough that some cells got fewer points than they needed. */
  strained = false;
  private readonly small: boolean;
  private readonly geometry: ElementGeometry;
  private readonly stress: ElementStress;
  /** The element and its node with the largest s1, and with the least s3. */
  private readonly peaks: [element: number, node: number][] = [];
  private highestRung = ORDERS.length - 1;
  private highestBackward = ORDERS.length - 1;
  private readonly rules = new Map<number, ElementRule>();

  constructor(private readonly domain: Domain) {
    const { mesh, stresses, cells, owners, sizes } = domain;
    // A small mesh can afford a closer tolerance.
    this.small = sizes.length < SMALL;
    this.resolution = new Resolution(this.small ? 1e-3 : 2e-3);
    this.geometry = new ElementGeometry(mesh, cells);
    this.stress = new ElementStress(stresses, cells, owners && this.geometry);
    this.survey();
  }

  /** A first look at the nodes, which tells the levels of stress that matter. */
  private survey(): void {
    const { stress, resolution } = this;
    const { sizes, owners, cells } = this.domain;
    const { extremes } = stress;
    let highest = 0;
    let lowest = 0;
    for (let element = 0; element < sizes.length; element++) {
      if (!sizes[element]) continue;
      if (owners) {
        this.geometry.load(element);
        stress.loadTensors(element);
      }
      stress.loadExtremes(element);
      let s1 = 0;
      let s3 = 0;
      for (let i = 0; i < stress.nodes; i++) {
        s1 += extremes[2 * i];
        s3 += extremes[2 * i + 1];
        if (extremes[2 * i] > highest) [highest, this.peaks[0]] = [extremes[2 * i], [element, i]];
        if (extremes[2 * i + 1] < lowest) [lowest, this.peaks[1]] = [extremes[2 * i + 1], [element, i]];
      }
      resolution.count(s1 / stress.nodes, s3 / stress.nodes, sizes[element]);
    }
    if (highest > 0) {
      const [element, i] = this.peaks[0];
      const node = cells.connectivity[cells.offsets[element] + i];
      this.peak = { stress: highest, node, cell: owners ? owners[element] : element };
    }
    // Reversed, such a part is crushed before it cracks (Griffith), and a thin vessel's wall would take most of the work.
    if (!this.small && -8 * lowest < highest) this.highestBackward = MODEST;
  }

  *batches(): Generator<Batch> {
    const { sizes } = this.domain;
    const [s1, s2, s3, weights] = [0, 1, 2, 3].map(() => new Float64Array(BATCH + LARGEST_RULE));
    const buffer: Batch = { s1, s2, s3, sizes: weights, cells: new Int32Array(s1.length), done: 0 };
    let budget = 2e8 + 100 * sizes.length;
    let element = 0;
    let count = this.addPeaks(buffer);
    while (element < sizes.length) {
      for (; element < sizes.length && count < BATCH; element++) {
        if (sizes[element]) count = this.addElement(element, buffer, count);
      }
      yield {
        s1: s1.subarray(0, count),
        s2: s2.subarray(0, count),
        s3: s3.subarray(0, count),
        sizes: weights.subarray(0, count),
        cells: buffer.cells.subarray(0, count),
        done: element / sizes.length,
      };
      budget -= count;
      count = 0;
      if (budget < 0) [this.highestRung, this.strained] = [MODEST, true];
    }
  }

  private addPeaks(buffer: Batch): number {
    const { cells, owners, stresses } = this.domain;
    const { stress, geometry } = this;
    const peaks = this.peaks.filter(Boolean);
    peaks.forEach(([element, node], at) => {
      if (owners) {
        geometry.load(element);
        geometry.density(nodeRule(geometry.shape), node);
        stress.loadTensors(element);
        stress.evaluate(nodeRule(geometry.shape), node);
      } else solidRoots(stresses.tensors, 6 * cells.connectivity[cells.offsets[element] + node], stress.roots);
      [buffer.s1[at], buffer.s2[at], buffer.s3[at]] = stress.roots;
      buffer.cells[at] = owners ? owners[element] : element;
    });
    return peaks.length;
  }

  private addElement(element: number, buffer: Batch, start: number): number {
    const { stress, domain } = this;
    const uniform = domain.uniform[element] === 1;
    if (!uniform || domain.owners) this.geometry.load(element);
    stress.loadTensors(element);
    stress.loadExtremes(element);
    stress.findSlopes();
    let rule = this.chooseRule(domain.cells.kinds[element], uniform);
    if (this.sample(element, rule, buffer, start)) {
      rule = this.chooseRule(domain.cells.kinds[element], uniform);
      this.sample(element, rule, buffer, start);
    }
    return start + rule.count;
  }

  /** Writes a rule's points, with sizes that add up to the element's. True if they call for a finer rule. */
  private sample(element: number, rule: ElementRule, { s1, s2, s3, sizes, cells }: Batch, start: number): boolean {
    const { stress, geometry } = this;
    const { owners, uniform } = this.domain;
    const { roots } = stress;
    const placed = !uniform[element] || owners !== undefined;
    const owner = owners ? owners[element] : element;
    let total = 0;
    let highest = 0;
    let lowest = 0;
    for (let q = 0, at = start; q < rule.count; q++, at++) {
      total += sizes[at] = placed ? rule.weights[q] * Math.abs(geometry.density(rule, q)) : rule.weights[q];
      stress.evaluate(rule, q);
      s1[at] = roots[0];
      s2[at] = roots[1];
      s3[at] = roots[2];
      cells[at] = owner;
      if (roots[0] > highest) highest = roots[0];
      if (roots[2] < lowest) lowest = roots[2];
    }
    const scale = total > 0 ? this.domain.sizes[element] / total : 0;
    for (let at = start; at < start + rule.count; at++) sizes[at] *= scale;
    return (highest > stress.highest || lowest < stress.lowest) && stress.widen(highest, lowest);
  }

  private chooseRule(kind: number, uniform: boolean): ElementRule {
    const { shape, highest, lowest, slopes } = this.stress;
    const { forward, backward } = this.resolution;
    const pulls = forward.select(highest, -lowest);
    const pushes = backward.select(-lowest, highest);
    // The tensor's change is measured against its largest stress. On a coarse mesh it can also hide a change of the
    // lesser extreme from the nodes, so there it is measured against that.
    const floor = Math.max(highest, -lowest) / (this.small ? 20 : 1);
    const forTension = Math.max(highest, floor);
    const forCompression = Math.max(-lowest, floor);
    const alike = isSimplex(shape) || shape.name === "pyramid";
    let key = kind;
    for (let axis = 0, rung = 0; axis < 3; axis++) {
      if (axis === 0 || !(alike || axis >= shape.dimension || (axis === 1 && shape.name === "wedge"))) {
        const ahead = pulls
          ? forward.rungFor(Math.max(slopes[3 * axis] / forTension, slopes[3 * axis + 1] / highest))
          : 0;
        const back = pushes
          ? backward.rungFor(Math.max(slopes[3 * axis] / forCompression, slopes[3 * axis + 2] / -lowest))
          : 0;
        rung = Math.min(this.highestRung, Math.max(uniform ? 0 : 1, ahead, Math.min(back, this.highestBackward)));
      }
      key = 16 * key + rung;
    }
    let rule = this.rules.get(key);
    if (!rule) {
      if (this.rules.size > 200) this.rules.clear();
      rule = elementRule(shape, ORDERS[(key >> 8) & 15], ORDERS[(key >> 4) & 15], ORDERS[key & 15]);
      this.rules.set(key, rule);
    }
    return rule;
  }
}
