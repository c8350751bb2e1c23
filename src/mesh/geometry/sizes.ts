import { ElementGeometry } from "../elements/geometry";
import { type ElementRule, elementRule, isSimplex } from "../elements/rules";
import type { Cells } from "../elements/shapes";
import type { Mesh } from "../mesh";

export interface Sizes {
  /** The volume of each cell, or the area of each face. */
  sizes: Float64Array;
  /** The sign of each cell's Jacobian, and 0 for a cell without volume. */
  windings: Int8Array;
  /** 1 where the Jacobian is the same throughout the cell. */
  uniform: Uint8Array;
  /** The cells that fold over themselves. */
  tangled: number[];
}

/** Meshers leave curved cells whose Jacobian dips just below 0 in a corner, and solvers take them. A fold is more. */
const FOLD = 0.005;

export function measure(mesh: Pick<Mesh, "points" | "axisymmetric">, cells: Cells): Sizes {
  const count = cells.kinds.length;
  const sizes = new Float64Array(count);
  const windings = new Int8Array(count);
  const uniform = new Uint8Array(count);
  const tangled: number[] = [];
  const geometry = new ElementGeometry(mesh, cells);
  const rules: ElementRule[] = [];
  for (let cell = 0; cell < count; cell++) {
    geometry.load(cell);
    const { shape, curved } = geometry;
    const order = curved ? 3 : isSimplex(shape) && !mesh.axisymmetric ? 1 : shape.dimension === 3 ? 2 : 3;
    const rule = (rules[4 * cells.kinds[cell] + order] ??= elementRule(shape, order));
    let signed = 0;
    let whole = 0;
    for (let q = 0; q < rule.count; q++) {
      const size = rule.weights[q] * geometry.density(rule, q);
      signed += size;
      whole += Math.abs(size);
    }
    sizes[cell] = Math.abs(signed);
    windings[cell] = Math.sign(signed);
    uniform[cell] = order === 1 ? 1 : 0;
    if (whole - Math.abs(signed) > 2 * FOLD * whole) tangled.push(cell);
  }
  return { sizes, windings, uniform, tangled };
}
