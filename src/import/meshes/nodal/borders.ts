// Solvers average stresses within a region or a material only, and list a node on a border once for each side.
import { caution, type Caution } from "../../../core/caution";
import { formatCount } from "../../../core/format";
import { principalStresses } from "../../../core/multiaxial/principal";
import type { Component } from "./components";

/** Of the rows of one node, keeps that with the greatest tension. In `nodes`, each row's node, the others become -1. */
export function settleBorders(components: Component[], nodes: Int32Array): Caution[] {
  function tension(row: number): number {
    const tensor = new Float64Array(6);
    for (const { place, values } of components) tensor[place] = values[row];
    return principalStresses(tensor)[0];
  }
  const rowOf = new Int32Array(nodes.reduce((most, node) => Math.max(most, node), 0) + 1).fill(-1);
  const borders = new Set<number>();
  nodes.forEach((node, row) => {
    const earlier = rowOf[node];
    if (earlier >= 0 && components.some(({ values }) => values[row] !== values[earlier])) borders.add(node);
    const keepsEarlier = earlier >= 0 && tension(earlier) >= tension(row);
    if (!keepsEarlier) rowOf[node] = row;
    if (earlier >= 0) nodes[keepsEarlier ? row : earlier] = -1;
  });
  const text =
    `At ${formatCount(borders.size, "node")}, where regions or materials meet, each side has stresses of its own. The ` +
    "greater tension was taken, which overstates the risk there. Stresses at each element's nodes avoid that.";
  return borders.size ? [caution("region-borders", "minor", text)] : [];
}
