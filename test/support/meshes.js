// Meshes of a block, in every kind of cell, with stresses from a formula.

/** VTK's numbers, the cells that fill a brick, and the edges that have midside nodes. Corner 8 is the brick's center. */
const SHAPES = {
  tet: [[10, 24], "0126 0236 0376 0746 0456 0516", "01 12 20 03 13 23"],
  wedge: [[13, 26], "012456 023467", "01 12 20 34 45 53 03 14 25"],
  pyramid: [[14, 27], "01238 76548 04518 15628 26738 37408", "01 12 23 30 04 14 24 34"],
  brick: [[12, 25], "01234567", "01 12 23 30 45 56 67 74 04 15 26 37"],
  triangle: [[5, 22], "012 023", "01 12 20"],
  quad: [[9, 23], "0123", "01 12 23 30"],
};
const digits = (text) => text.split(" ").map((word) => [...word].map(Number));
const CORNERS = digits("000 400 440 040 004 404 444 044 222");

/**
 * `place` maps the unit cube to the part, and `stress` gives [xx, yy, zz, xy, yz, zx] at a point of the part; zeros
 * at the end may be left off. Triangles and quads make an axisymmetric model about y. `keeps` chooses bricks.
 */
function blockMesh({ shape = "brick", quadratic = true, divisions = [2, 2, 2], place = (...at) => at, stress, keeps }) {
  const [kinds, pieces, edges] = SHAPES[shape];
  const axisymmetric = shape === "triangle" || shape === "quad";
  const [nx, ny, nz] = axisymmetric ? [divisions[0], divisions[1], 1] : divisions;
  const numbers = new Map();
  const [points, values, connectivity, offsets] = [[], [], [], [0]];
  function node([i, j, k]) {
    const key = (i * 4096 + j) * 4096 + k;
    if (!numbers.has(key)) {
      numbers.set(key, numbers.size);
      const point = place(i / (4 * nx), j / (4 * ny), k / (4 * nz));
      points.push(...point);
      values.push(...[...stress(...point), 0, 0, 0, 0, 0].slice(0, 6));
    }
    return numbers.get(key);
  }
  const [cells, sides] = [digits(pieces), quadratic ? digits(edges) : []];
  for (let n = 0; n < nx * ny * nz; n++) {
    const brick = [n % nx, Math.floor(n / nx) % ny, Math.floor(n / (nx * ny))];
    if (keeps && !keeps(...brick)) continue;
    for (const cell of cells) {
      const corners = cell.map((corner) => CORNERS[corner].map((step, axis) => 4 * brick[axis] + step));
      const middles = sides.map(([a, b]) => corners[a].map((at, axis) => (at + corners[b][axis]) / 2));
      offsets.push(connectivity.push(...[...corners, ...middles].map(node)));
    }
  }
  return {
    points: Float64Array.from(points),
    connectivity: Int32Array.from(connectivity),
    offsets: Int32Array.from(offsets),
    kinds: new Uint8Array(offsets.length - 1).fill(kinds[Number(quadratic)]),
    stresses: { form: "tensor", values: Float32Array.from(values) },
    axisymmetric: axisymmetric ? { radial: 0, axial: 1 } : undefined,
    source: { files: ["block.vtu"], format: "VTK .vtu" },
    cautions: [],
  };
}

/** A beam of 10 × 4 × 3 in pure bending, with a stress of 100 at z = 3. */
const bentBeam = (options) =>
  blockMesh({ place: (x, y, z) => [10 * x, 4 * y, 3 * z], stress: (x, y, z) => [100 * (z / 1.5 - 1)], ...options });

/** The text of a .vtu file. */
function vtuText({ points, connectivity, offsets, kinds, stresses }) {
  const array = (name, type, values, more = "") =>
    `<DataArray Name="${name}" type="${type}" format="ascii" ${more}>${values.join(" ")}</DataArray>`;
  const names = ["XX", "YY", "ZZ", "XY", "YZ", "XZ"].map((name, i) => `ComponentName${i}="${name}"`).join(" ");
  return `<VTKFile type="UnstructuredGrid"><UnstructuredGrid>
    <Piece NumberOfPoints="${points.length / 3}" NumberOfCells="${kinds.length}">
    <PointData>${array("stress", "Float32", stresses.values, `NumberOfComponents="6" ${names}`)}</PointData>
    <Points>${array("Points", "Float64", points, 'NumberOfComponents="3"')}</Points>
    <Cells>${array("connectivity", "Int32", connectivity)}${array("offsets", "Int32", offsets.subarray(1))}
    ${array("types", "UInt8", kinds)}</Cells></Piece></UnstructuredGrid></VTKFile>`;
}

module.exports = { bentBeam, blockMesh, vtuText };
