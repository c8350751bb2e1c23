// What a table that could be read leaves in doubt.
import { caution, type Caution } from "../../../core/caution";
import type { Flaws } from "../../../core/multiaxial/field";
import { listTitles, withRole } from "../../../input/stresses/columns";
import { findSizeUnit } from "../../../units/units";
import { checkUses } from "../scan/orders";
import { matchRows, type Rows } from "../scan/rows";
import type { Scan, Table } from "../scan/scan";
import { STRESS_USES } from "../scan/uses";
import { elementKeys } from "./repeats";
import type { OpenTable } from "./tables";

/** What the numbers suggest, but do not prove, to be wrong. */
export function* doubts(scan: Scan, candidates: Table[], { layout, set }: OpenTable): Generator<Caution> {
  const check = checkUses(layout, scan.numbers);
  if (check && !check.agrees) {
    const text = `The stresses in use do not agree with the column "${check.column}". Check which column is which.`;
    yield caution("columns-disagree", "serious", text);
  }
  const roles = STRESS_USES.filter((role) => layout.uses[role] !== undefined);
  const others = withRole(layout.columns, ...roles).filter(({ index }) => !Object.values(layout.uses).includes(index));
  const rivals = others.filter(({ title }) => title.includes("@"));
  if (rivals.length) {
    yield caution(
      "other-results",
      "minor",
      `Other results in the table, such as ${listTitles(rivals.slice(0, 1))}, are not counted.`,
    );
  }
  if (candidates.some((other) => other.set === set && other.layout !== layout)) {
    const text = "Another table has stresses of the same step. If it covers other elements, their risk is not counted.";
    yield caution("other-results", "serious", text);
  }
  if (/^normal stress/i.test(layout.columns[layout.uses.uniaxial ?? -1]?.title ?? "")) {
    const text = "One normal stress was read as the whole state of stress. Export the principal stresses unless it is.";
    yield caution("one-component", "serious", text);
  }
  const cut = scan.tables.find((other) => other.failure && other.layout.gives === "coordinates" && other.set === set);
  if (cut?.failure) {
    yield caution(
      "no-coordinates",
      "minor",
      `The coordinates were left out: line ${cut.failure.line} ${cut.failure.cause}`,
    );
  }
}

const INSTEAD = "Give the solver's .frd or .vtu file instead, or the mesh with the stresses at its nodes.";

/** Which way a sum over the rows errs. The figures are those of a bent bar four bricks deep, at a Weibull modulus of 20. */
export function* samplingDoubts(
  { rows, layout, nodal }: OpenTable,
  sizeUnit: string | undefined,
  flaws: Flaws,
): Generator<Caution> {
  const perElement = mostRowsOfAnElement(rows);
  if (nodal) {
    const text =
      "The rows are nodes, and those at the surface count their peak stress for a whole share of the size. That overstates the risk, on a coarse mesh several times. Give the mesh with this table instead.";
    yield caution("element-nodes", "minor", text);
  } else if (perElement > 1 || (!rows.element && rows.point && !nodal)) {
    const text =
      "The rows are the elements' integration points, which lie below the surface, where the stress peaks. That understates the risk, on a coarse mesh in bending by half or more.";
    yield caution("integration-points", "serious", `${text} ${INSTEAD}`);
  } else if (layout.uses.element !== undefined || layout.columns.some(({ title }) => /^cell.?type$/i.test(title))) {
    const text =
      "The table has one stress for each element, which smooths away the peak at the surface. That understates the risk, on a coarse mesh in bending more than tenfold.";
    yield caution("element-means", "serious", `${text} ${INSTEAD}`);
  } else if (layout.uses.xy !== undefined && !nodal) {
    const text =
      "If the rows are a solver's elements or integration points, they miss the peak at the surface, and understate the risk unless the mesh is fine.";
    yield caution("unlabeled-rows", "minor", `${text} ${INSTEAD}`);
  }
  if (flaws === "VOLUME" && findSizeUnit(sizeUnit)?.power === 2) {
    const text = `The volumes are in ${sizeUnit}, so they are the areas of a plane or axisymmetric model. Multiply each by the thickness, or by 2π times its radius.`;
    yield caution("areas-as-volumes", "invalid", text);
  }
}

function mostRowsOfAnElement(rows: Rows): number {
  if (!rows.element) return 0;
  const counts = new Uint32Array(rows.element.length);
  let most = 0;
  for (const first of matchRows(elementKeys(rows))) most = Math.max(most, ++counts[first]);
  return most;
}

/** CalculiX turns an axisymmetric model into a slice of 1° to either side of the x-y plane, and lists its volumes. */
export function sliceDoubts({ rows, largest }: OpenTable): Caution[] {
  const { x, z } = rows;
  const advice =
    "CalculiX lists 2° of such a model, which has 1/180 of the risk. If it is one, set the symmetry factor to 180, or give the .frd file.";
  if (x && z) {
    const isSlice = z.every((depth, i) => Math.abs(depth) <= x[i] * Math.tan(Math.PI / 180));
    return isSlice
      ? [caution("axisymmetric-slice", "serious", `This looks like an axisymmetric model. ${advice}`)]
      : [];
  }
  // Within 1° of the plane, the shears out of it are at most sin 1° times the difference of two normal stresses.
  const mayBeSlice = largest.shearOutOfPlane <= 0.035 * largest.component && isMirrored(rows);
  const text = `The file has no coordinates, and its stresses could be those of an axisymmetric model. ${advice}`;
  return mayBeSlice ? [caution("axisymmetric-slice", "serious", text)] : [];
}

/** Whether the first point of every element with several has a twin, as it has on the other side of a slice. */
function isMirrored(rows: Rows): boolean {
  const { s1, s3, element } = rows;
  if (!s1 || !s3 || !element) return true;
  const peak = s1.reduce((most, stress, i) => Math.max(most, stress, -s3[i]), 0);
  const [SINGLE, ALONE, TWINNED] = [0, 1, 2];
  const states = new Uint8Array(s1.length).fill(SINGLE);
  matchRows(elementKeys(rows)).forEach((first, i) => {
    if (first === i || states[first] === TWINNED) return;
    states[first] = Math.abs(s1[i] - s1[first]) + Math.abs(s3[i] - s3[first]) <= 1e-3 * peak ? TWINNED : ALONE;
  });
  return !states.includes(ALONE);
}
