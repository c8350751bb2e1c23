// The element types of Abaqus and CalculiX. Their nodes are ordered as in VTK.
import { CELL, type CellKind } from "../../../mesh/mesh";
import type { Meaning } from "./deck";

const SOLIDS: Record<string, CellKind | undefined> = {
  4: CELL.tet4,
  5: CELL.pyramid5,
  6: CELL.wedge6,
  8: CELL.hex8,
  10: CELL.tet10,
  13: CELL.pyramid13,
  15: CELL.wedge15,
  20: CELL.hex20,
};
const RINGS: Record<string, CellKind | undefined> = { 3: CELL.tri3, 4: CELL.quad4, 6: CELL.tri6, 8: CELL.quad8 };

/** Rigid bodies, masses, springs, couplings, connectors, gaps and surfaces hold no material. */
const AUXILIARY = /^(R[23]D|RB[23]D|RAX|MASS|ROTARYI|HEATCAP|SPRING|DASHPOT|DCOUP|CONN|GAP|SFM|JOINTC)/;

/** Undefined for a solid that is not read. */
export function meaningOf(type: string): Meaning | undefined {
  const [, family, nodes] = /^D?(C3D|CG?AX)(\d+)/.exec(type) ?? [];
  if (!family) return { severity: AUXILIARY.test(type) ? undefined : "serious" };
  const kind = (family === "C3D" ? SOLIDS : RINGS)[nodes];
  // A type that ends in V has further nodes on some faces.
  return kind && !type.includes("V") ? { kind } : undefined;
}
