import type { Mesh } from "../mesh";
import type { ElementRule } from "./rules";
import { type Cells, type Shape, SHAPES } from "./shapes";

/** An edge whose midside node lies within this share of its length from the middle is straight. Files round that much. */
const STRAIGHT = 2e-4;

/** The geometry of one cell or face at a time. It is loaded again for each, so that nothing is allocated. */
export class ElementGeometry {
  shape: Shape = SHAPES[10];
  curved = false;
  /** Of a face, at the point last given to `density`: a unit normal. */
  readonly normal = new Float64Array(3);
  /** x, y and z for each shape function. */
  private readonly terms = new Float64Array(60);
  private count = 0;

  constructor(
    private readonly mesh: Pick<Mesh, "points" | "axisymmetric">,
    private readonly cells: Cells,
  ) {}

  load(cell: number): void {
    const { terms } = this;
    const { points } = this.mesh;
    const { connectivity, offsets, kinds } = this.cells;
    const { corners, edges } = (this.shape = SHAPES[kinds[cell]]);
    const start = offsets[cell];
    const nodes = offsets[cell + 1] - start;
    for (let i = 0; i < corners; i++) {
      const at = 3 * connectivity[start + i];
      terms[3 * i] = points[at];
      terms[3 * i + 1] = points[at + 1];
      terms[3 * i + 2] = points[at + 2];
    }
    let curved = false;
    for (let i = corners, e = 0; i < nodes; i++, e += 2) {
      const at = 3 * connectivity[start + i];
      const a = 3 * edges[e];
      const b = 3 * edges[e + 1];
      const dx = terms[b] - terms[a];
      const dy = terms[b + 1] - terms[a + 1];
      const dz = terms[b + 2] - terms[a + 2];
      const x = (terms[3 * i] = points[at] - terms[a] - dx / 2);
      const y = (terms[3 * i + 1] = points[at + 1] - terms[a + 1] - dy / 2);
      const z = (terms[3 * i + 2] = points[at + 2] - terms[a + 2] - dz / 2);
      if (!(x * x + y * y + z * z <= STRAIGHT * STRAIGHT * (dx * dx + dy * dy + dz * dz))) curved = true;
    }
    this.curved = curved;
    this.count = curved ? nodes : corners;
  }

  /** One coordinate of a rule's point. */
  coordinate({ values, stride }: ElementRule, point: number, axis: number): number {
    let sum = 0;
    for (let i = 0; i < this.count; i++) sum += values[point * stride + i] * this.terms[3 * i + axis];
    return sum;
  }

  /**
   * Volume or area per unit of natural coordinates at a rule's point, all the way round if the model is axisymmetric.
   * For a cell it has the sign of the Jacobian.
   */
  density(rule: ElementRule, point: number): number {
    const { terms, count } = this;
    const { slopes } = rule;
    // prettier-ignore
    let xu = 0, yu = 0, zu = 0, xv = 0, yv = 0, zv = 0, xw = 0, yw = 0, zw = 0;
    for (let i = 0, at = 3 * point * rule.stride; i < 3 * count; i += 3, at += 3) {
      // prettier-ignore
      const x = terms[i], y = terms[i + 1], z = terms[i + 2], u = slopes[at], v = slopes[at + 1], w = slopes[at + 2];
      xu += x * u;
      yu += y * u;
      zu += z * u;
      xv += x * v;
      yv += y * v;
      zv += z * v;
      xw += x * w;
      yw += y * w;
      zw += z * w;
    }
    const { dimension } = this.shape;
    const { axisymmetric } = this.mesh;
    let round = 1;
    let hoop = 0;
    if (axisymmetric) {
      round = 2 * Math.PI * Math.abs(this.coordinate(rule, point, axisymmetric.radial));
      hoop = 3 - axisymmetric.radial - axisymmetric.axial;
      // The hoop direction is the second tangent of a face.
      if (dimension === 1) [xv, yv, zv] = [Number(hoop === 0), Number(hoop === 1), Number(hoop === 2)];
    }
    const nx = yu * zv - zu * yv;
    const ny = zu * xv - xu * zv;
    const nz = xu * yv - yu * xv;
    if (dimension === 3) return nx * xw + ny * yw + nz * zw;
    if (axisymmetric && dimension === 2) return round * (hoop === 0 ? nx : hoop === 1 ? ny : nz);
    const length = Math.sqrt(nx * nx + ny * ny + nz * nz);
    this.normal[0] = nx / length;
    this.normal[1] = ny / length;
    this.normal[2] = nz / length;
    return round * length;
  }
}
