// Ansys writes wedges, pyramids and tets as bricks with repeated nodes, and triangles as quads. Each is given its own
// kind here, since a collapsed quadratic brick does not interpolate as the solver's element does.
import { CELL } from "../mesh";
import { type Cells, SHAPES } from "./shapes";

interface Collapse {
  /** Pairs of corners that are the same node. */
  same: number[];
  kinds: [linear: number, quadratic: number];
  /** The nodes that remain, corners first. */
  kept: number[];
}

const OF_BRICK: Collapse[] = [
  { same: [2, 3, 4, 5, 5, 6, 6, 7], kinds: [CELL.tet4, CELL.tet10], kept: [0, 1, 2, 4, 8, 9, 11, 16, 17, 18] },
  {
    same: [4, 5, 5, 6, 6, 7],
    kinds: [CELL.pyramid5, CELL.pyramid13],
    kept: [0, 1, 2, 3, 4, 8, 9, 10, 11, 16, 17, 18, 19],
  },
  {
    same: [2, 3, 6, 7],
    kinds: [CELL.wedge6, CELL.wedge15],
    kept: [0, 1, 2, 4, 5, 6, 8, 9, 11, 12, 13, 15, 16, 17, 18],
  },
];
const OF_QUAD: Collapse[] = [{ same: [2, 3], kinds: [CELL.tri3, CELL.tri6], kept: [0, 1, 2, 4, 5, 7] }];

function collapseOf({ connectivity, offsets, kinds }: Cells, cell: number): Collapse | undefined {
  const { name } = SHAPES[kinds[cell]];
  if (name !== "brick" && name !== "quad") return undefined;
  const start = offsets[cell];
  return (name === "brick" ? OF_BRICK : OF_QUAD).find(({ same }) =>
    same.every((corner, i) => i % 2 || connectivity[start + corner] === connectivity[start + same[i + 1]]),
  );
}

export function withTrueKinds(cells: Cells): Cells {
  if (!cells.kinds.some((_, cell) => collapseOf(cells, cell))) return cells;
  const connectivity = new Int32Array(cells.connectivity.length);
  const offsets = new Int32Array(cells.offsets.length);
  const kinds = cells.kinds.map((kind, cell) => {
    let nodes = cells.connectivity.subarray(cells.offsets[cell], cells.offsets[cell + 1]);
    const collapse = collapseOf(cells, cell);
    const quadratic = nodes.length > SHAPES[kind].corners;
    if (collapse) {
      const given = nodes;
      nodes = Int32Array.from(
        collapse.kept.filter((i) => i < given.length),
        (i) => given[i],
      );
    }
    connectivity.set(nodes, offsets[cell]);
    offsets[cell + 1] = offsets[cell] + nodes.length;
    return collapse ? collapse.kinds[Number(quadratic)] : kind;
  });
  return { connectivity: connectivity.subarray(0, offsets[kinds.length]), offsets, kinds };
}
