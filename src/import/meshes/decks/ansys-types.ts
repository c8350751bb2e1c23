// Ansys's element types, by the numbers of its Element Reference. Their nodes are ordered as in VTK.
import { CELL, type CellKind, NODES } from "../../../mesh/mesh";
import type { Meaning } from "./deck";

export interface ElementType {
  number: number;
  /** KEYOPT(1) is at 1. */
  options: number[];
}

const KINDS: [CellKind, number[]][] = [
  [CELL.hex8, [5, 45, 64, 65, 70, 185, 190, 225, 278]],
  [CELL.hex20, [90, 95, 186, 226, 279]],
  [CELL.tet4, [72, 285]],
  [CELL.tet10, [87, 92, 187, 227, 291]],
  [CELL.quad4, [13, 42, 182, 222]],
  [CELL.quad8, [82, 183, 223]],
  [CELL.tri6, [2]],
];

/** Springs, masses, surface loads, contact, pretension, constraints and meshing aids hold no material. */
const isAuxiliary = (number: number) =>
  [14, 21, 39, 40, 184, 200, 201].includes(number) ||
  (number >= 151 && number <= 156) ||
  (number >= 169 && number <= 179);

export function meaningOf({ number, options }: ElementType): Meaning {
  const [kind] = KINDS.find(([, numbers]) => numbers.includes(number)) ?? [];
  if (kind === undefined) return { severity: isAuxiliary(number) ? undefined : "serious" };
  if (kind !== CELL.quad4 && kind !== CELL.quad8 && kind !== CELL.tri6) return { kind };
  if (options[3] !== 1) return { severity: "serious" };
  return { kind: number === 183 && options[1] === 1 ? CELL.tri6 : kind };
}

const LINEAR: Partial<Record<CellKind, CellKind>> = {
  [CELL.hex20]: CELL.hex8,
  [CELL.tet10]: CELL.tet4,
  [CELL.quad8]: CELL.quad4,
  [CELL.tri6]: CELL.tri3,
};

/** An element may drop midside nodes, for which it then has a 0. It is taken with straight edges. */
export function kindWith(kind: CellKind, nodes: number[]): CellKind {
  for (let k = NODES[kind].corners; k < NODES[kind].all; k++) if (!nodes[k]) return LINEAR[kind] ?? kind;
  return kind;
}
