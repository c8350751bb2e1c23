import { readFileSync } from "node:fs";
import { openFiles } from "../../../src/import/open";

/** A file that CalculiX or VTK wrote: see test/fixtures/solvers/write.py. */
export const fixture = (name) => readFileSync(`${__dirname}/../../fixtures/solvers/${name}`);

/** `files` has each file's content under its name. */
export const open = (files, choices, options) =>
  openFiles(
    Object.entries(files).map(([name, content]) => new File([content], name)),
    choices,
    options,
  );

export async function meshOf(files, choices) {
  const opened = await open(files, choices);
  if (opened.kind !== "mesh") throw new Error(opened.question?.text ?? "These are plain tables.");
  return opened.mesh;
}

/** The open question's key, and the ids of its answers. */
export async function questionOf(files, choices) {
  const { question } = await open(files, choices);
  return [question?.key, ...(question?.answers.map(({ id }) => id) ?? [])];
}

/** Each cell's nodes, as a position and a stress. */
export function cellsOf({ points, connectivity, offsets, kinds, stresses: { form, values } }) {
  const width = form === "tensor" ? 6 : 3;
  const nodeAt = (node) => ({
    at: [...points.subarray(3 * node, 3 * node + 3)],
    stress: [...values.subarray(width * node, width * (node + 1))],
  });
  return Array.from(kinds, (_, cell) => Array.from(connectivity.subarray(offsets[cell], offsets[cell + 1]), nodeAt));
}

/** Component k of xx yy zz xy yz zx is (k + 1) x + 10 k y − z, as in the VTK fixtures. */
export const stressAt = ([x, y, z]) => [0, 1, 2, 3, 4, 5].map((k) => (k + 1) * x + 10 * k * y - z);

export function expectStresses(mesh, expected = stressAt, tolerance = 1e-4) {
  const nodes = cellsOf(mesh).flat();
  expect(nodes.map(({ stress }) => stress)).toBeNear(
    nodes.map(({ at }) => expected(at)),
    0,
    tolerance,
  );
}

/** The corners between which each midside node lies, from VTK's documentation of its quadratic cells. */
const EDGES = {
  23: "01 12 23 30",
  24: "01 12 20 03 13 23",
  25: "01 12 23 30 45 56 67 74 04 15 26 37",
  26: "01 12 20 34 45 53 03 14 25",
};

export function expectMidsides(mesh) {
  cellsOf(mesh).forEach((nodes, cell) => {
    const edges = EDGES[mesh.kinds[cell]]?.split(" ") ?? [];
    const middles = edges.map(([a, b]) => nodes[a].at.map((value, k) => (value + nodes[b].at[k]) / 2));
    expect(nodes.slice(nodes.length - edges.length).map(({ at }) => at)).toBeNear(middles, 0, 1e-4);
  });
}

export const TET = [
  [0, 0, 0],
  [2, 0, 0],
  [0, 1, 0],
  [0, 0, 3],
];

export const array = (name, rows, attributes = "", type = "Float64") =>
  `<DataArray type="${type}" Name="${name}" NumberOfComponents="${rows[0].length ?? 1}" ${attributes} format="ascii">${rows.flat().join(" ")}</DataArray>`;

export const NAMED = ["XX", "YY", "ZZ", "XY", "YZ", "XZ"].map((name, k) => `ComponentName${k}="${name}"`).join(" ");

/** One piece of a .vtu file. Each cell is its type and then its nodes. */
export function piece({
  points = TET,
  cells = [[10, 0, 1, 2, 3]],
  pointData = array("S", points.map(stressAt), NAMED),
  cellData = "",
} = {}) {
  let end = 0;
  const integers = (name, values) => array(name, values, "", "Int32");
  return `<Piece NumberOfPoints="${points.length}" NumberOfCells="${cells.length}"><Points>${array("Points", points)}</Points>
    <Cells>${integers(
      "connectivity",
      cells.flatMap((cell) => cell.slice(1)),
    )}${integers(
      "offsets",
      cells.map((cell) => (end += cell.length - 1)),
    )}
    ${integers(
      "types",
      cells.map(([type]) => type),
    )}</Cells><PointData>${pointData}</PointData><CellData>${cellData}</CellData></Piece>`;
}

export const vtu = (...pieces) => ({
  "part.vtu": `<?xml version="1.0"?>\n<!-- a <comment> -->\n<VTKFile type="UnstructuredGrid"><UnstructuredGrid>${pieces.map(piece).join("")}</UnstructuredGrid></VTKFile>\n`,
});
