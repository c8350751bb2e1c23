// Where the risk sits, and how well the mesh resolves the stress there.
import { SHAPES } from "../elements/shapes";
import { factorPositive, solveFactored } from "../../core/numeric/cholesky";
import type { Model } from "../model";
import type { Selection } from "../selection";
import { JUDGED_MODULI, type Tally } from "./tally";

/** Risk that is spread over more cells than this is judged by the heaviest of them. */
const CELLS = 1000;

export interface HotCell {
  cell: number;
  /** Its share of the risk. */
  share: number;
  /** Its corner with the largest tension. */
  node: number;
  /** By what share the tension falls from there to its other corners. */
  fall: number;
  /** By what share the tension there stands above the plane through the tensions at the neighboring corners. */
  spike: number;
  /** The largest tension within the cell over that at its nodes. */
  overshoot: number;
}

/** For each of the judged moduli, the cells that carry the risk, the heaviest first. */
export function findHotCells(selection: Selection, tally: Tally): HotCell[][] {
  const { cells, stresses, welding } = selection.model;
  const tension = (node: number) => stresses.extremes[2 * node];
  const lists = JUDGED_MODULI.map((_, modulus) =>
    tally.heaviest(modulus, CELLS).map(({ cell, share }) => {
      const [start, end] = [cells.offsets[cell], cells.offsets[cell + 1]];
      const corners = SHAPES[cells.kinds[cell]].corners;
      let [node, least, most] = [cells.connectivity[start], Infinity, 0];
      for (let i = start; i < end; i++) {
        const each = cells.connectivity[i];
        if (tension(each) > most) most = tension(each);
        if (i >= start + corners) continue;
        if (tension(each) > tension(node)) node = each;
        least = Math.min(least, tension(each));
      }
      const fall = tension(node) > 0 ? 1 - least / tension(node) : 1;
      return { cell, share, node, fall, spike: 0, overshoot: tally.highest[cell] / most };
    }),
  );
  const predictions = predictFromNeighbors(selection, new Set(lists.flat().map(({ node }) => node)));
  for (const hot of lists.flat()) {
    const predicted = predictions.get(welding.places[hot.node]);
    if (predicted !== undefined && tension(hot.node) > 0) hot.spike = Math.max(0, 1 - predicted / tension(hot.node));
  }
  return lists;
}

/** A corner's spike in the whole model, with nothing left out. Undefined where its neighbors do not tell. */
export function spikeAt(model: Model, node: number): number | undefined {
  const predictions = predictFromNeighbors({ model, volumes: model.volumes.sizes }, new Set([node]));
  const predicted = predictions.get(model.welding.places[node]);
  return predicted === undefined ? undefined : 1 - predicted / model.stresses.extremes[2 * node];
}

/**
 * For the place of each node, the tension that a least-squares plane through the other corners of its cells gives
 * there. Bending, however steep, is a plane. A singularity is not, and stands as far above it on any mesh.
 */
function predictFromNeighbors(
  { model, volumes }: Pick<Selection, "model" | "volumes">,
  nodes: Set<number>,
): Map<number, number> {
  const { connectivity, offsets, kinds } = model.cells;
  const { points } = model.mesh;
  const { places, count } = model.welding;
  const wanted = new Int32Array(count).fill(-1);
  const fits = [...nodes].map((node, i) => {
    wanted[places[node]] = i;
    return { node, matrix: new Float64Array(16), sums: new Float64Array(4), seen: new Set<number>() };
  });
  const row = Float64Array.of(1, 0, 0, 0);
  for (let cell = 0; cell < kinds.length; cell++) {
    if (!volumes[cell]) continue;
    const start = offsets[cell];
    const end = start + SHAPES[kinds[cell]].corners;
    for (let i = start; i < end; i++) {
      const place = places[connectivity[i]];
      if (wanted[place] < 0) continue;
      const { node, matrix, sums, seen } = fits[wanted[place]];
      for (let j = start; j < end; j++) {
        const other = connectivity[j];
        if (places[other] === place || seen.has(places[other])) continue;
        seen.add(places[other]);
        for (let k = 0; k < 3; k++) row[k + 1] = points[3 * other + k] - points[3 * node + k];
        for (let k = 0; k < 4; k++) {
          sums[k] += row[k] * model.stresses.extremes[2 * other];
          for (let l = 0; l <= k; l++) matrix[4 * k + l] += row[k] * row[l];
        }
      }
    }
  }
  const predictions = new Map<number, number>();
  for (const { node, matrix, sums, seen } of fits) {
    if (seen.size < (model.mesh.axisymmetric ? 3 : 5)) continue;
    // The ridge settles a direction in which the corners do not spread, as in a ring's section.
    const ridge = 1e-9 * (matrix[5] + matrix[10] + matrix[15]);
    for (const k of [5, 10, 15]) matrix[k] += ridge;
    factorPositive(matrix, 4);
    // Neighbors that all lie to one side predict little. The first entry of the inverse measures that.
    const leverage = solveFactored(matrix, Float64Array.of(1, 0, 0, 0))[0];
    if (leverage < 4) predictions.set(places[node], solveFactored(matrix, sums)[0]);
  }
  return predictions;
}
