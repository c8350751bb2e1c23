import { deflateSync } from "node:zlib";
import { openPaths } from "../../../src/cli/disk";
import { principalStresses } from "../../../src/core/multiaxial/principal";
import { inflate, inflateInScript } from "../../../src/import/files/inflate";
import {
  array,
  cellsOf,
  expectMidsides,
  expectStresses,
  fixture,
  meshOf,
  NAMED,
  open,
  questionOf,
  stressAt,
  TET,
  vtu,
} from "./support";

const STRESSES = TET.map(stressAt);
const inOrder = (places) => STRESSES.map((stress) => places.map((k) => stress[k]));
const withData = (...arrays) => vtu({ pointData: arrays.join("") });
const scalars = (nameOf) =>
  ["xx", "yy", "zz", "xy", "yz", "xz"].map((axes, k) => array(nameOf(axes), inOrder([k]))).reverse();

test.each([
  ...["ascii", "inline", "inline-zlib", "appended-zlib", "raw", "raw-zlib-64", "raw-lz4", "big-endian"].map(
    (name) => `${name}.vtu`,
  ),
  ...["ascii-42", "ascii-51", "binary-42", "binary-51"].map((name) => `${name}.vtk`),
])("VTK's own %s gives its cells and stresses, from memory and from disk.", async (name) => {
  const mesh = await meshOf({ [name]: fixture(name) });
  expect([...mesh.kinds]).toEqual([25, 26, 24, 12, 13, 10]);
  expectMidsides(mesh);
  expectStresses(mesh);
  expect((await openPaths([`${__dirname}/../../fixtures/solvers/${name}`])).mesh).toEqual(mesh);
});

test("A file of several windows reads as a small one does.", async () => {
  const points = Array.from({ length: 20_000 }, (_, i) => [i / 7, 1, 2]);
  const mesh = await meshOf(vtu({ points, cells: [[10, 0, 1, 2, 19_999]] }));
  expect(mesh.points.every((value, i) => Math.abs(value - points[Math.floor(i / 3)][i % 3]) < 1e-11)).toBe(true);
  expectStresses(mesh, stressAt, 0.01);
});

test.each([inflate, inflateInScript])(
  "An inflater refuses a wrong checksum, and more than the stated size.",
  async (unpack) => {
    const packed = new Uint8Array(deflateSync(Buffer.alloc(70_000, "abc")));
    expect(Buffer.from(await unpack(packed, 70_000)).equals(Buffer.alloc(70_000, "abc"))).toBe(true);
    await expect(async () => unpack(packed, 100)).rejects.toThrow();
    await expect(async () => unpack(packed.with(-1, 0), 70_000)).rejects.toThrow();
  },
);

describe("The components are told", () => {
  const names = (list) => list.map((name, k) => `ComponentName${k}="${name}"`).join(" ");
  const withPrincipal = (places) => inOrder(places).map((row, i) => [...row, 5, principalStresses(STRESSES[i])[0]]);
  test.each([
    ["by their names", [array("S", inOrder([0, 3, 5, 1, 4, 2]), names(["S11", "S12", "S13", "S22", "S23", "S33"]))]],
    [
      "beside Max Principal, which is no x",
      [array("S", withPrincipal([0, 1, 2, 3, 4, 5]), `${NAMED} ComponentName7="Max Principal" ComponentName6="Max"`)],
    ],
    ["by a principal stress among them", [array("S", withPrincipal([0, 1, 2, 3, 5, 4]))]],
    ["by the symmetry of nine", [array("sigma", inOrder([0, 3, 5, 3, 1, 4, 5, 4, 2]))]],
    [
      "by six arrays' names, beside strains",
      [...scalars((axes) => `Stress ${axes} component`), ...scalars((axes) => `strain_${axes}`)],
    ],
    [
      "where ParaView has made a vector of the first row",
      [
        array("stress_x", inOrder([0, 3, 5])),
        ...scalars((axes) => `stress_${axes}`).filter((text) => !text.includes("_x")),
      ],
    ],
  ])("%s.", async (_, arrays) => expectStresses(await meshOf(withData(...arrays))));

  test("by the user, where six have no names.", async () => {
    const files = withData(array("S", inOrder([0, 1, 2, 3, 5, 4])));
    expect((await questionOf(files))[0]).toBe("order");
    expectStresses(await meshOf(files, { order: "xx,yy,zz,xy,xz,yz" }));
  });
});

test("Several stress fields, and one that is doubtful or not named as a stress, are a question.", async () => {
  const two = withData(array("S", inOrder([5, 4, 3, 2, 1, 0]), NAMED), array("Stress (MPa)", STRESSES, NAMED));
  expect(await questionOf(two)).toEqual(["field", "S", "Stress (MPa)"]);
  const mesh = await meshOf(two, { field: "Stress (MPa)" });
  expectStresses(mesh);
  expect(mesh.source.stressUnit).toBe("MPa");
  for (const name of ["result", "deviatoric_stress"])
    expect(await questionOf(withData(array(name, STRESSES, NAMED)))).toEqual(["field", name]);
});

test("Time steps are a question.", async () => {
  const files = withData(
    array("S", inOrder([1, 1, 1, 1, 1, 1]), `${NAMED} TimeStep="0"`),
    array("S", STRESSES, `${NAMED} TimeStep="1"`),
  );
  expect(await questionOf(files)).toEqual(["step", "1", "2"]);
  expectStresses(await meshOf(files, { step: "2" }));
});

test("Pieces are joined without their ghosts, and keep their materials.", async () => {
  const cellData = (material, ghosts) =>
    array("MaterialID", [material, material], "", "Int32") + array("vtkGhostType", ghosts, "", "UInt8");
  const cells = [
    [10, 0, 1, 2, 3],
    [10, 1, 0, 3, 2],
  ];
  const mesh = await meshOf(
    vtu(
      { cells, cellData: cellData(4, [0, 1]) },
      { cells, points: TET.map(([x, y, z]) => [x + 5, y, z]), cellData: cellData(9, [1, 0]) },
    ),
  );
  expect([...mesh.connectivity]).toEqual([0, 1, 2, 3, 5, 4, 7, 6]);
  expect(mesh.materials).toEqual({ ofCell: Int32Array.of(0, 1), names: ["Material 4", "Material 9"] });
  expectStresses(mesh);
});

test("Stresses by cell are read with a caution, and shells are left out on the record.", async () => {
  const cells = [
    [5, 0, 1, 4],
    [10, 0, 1, 2, 3],
  ];
  const mesh = await meshOf(
    vtu({ points: [...TET, [9, 9, 9]], cells, pointData: "", cellData: array("S", STRESSES.slice(0, 2), NAMED) }),
  );
  expectStresses(mesh, () => STRESSES[1]);
  expect(mesh.cautions.map(({ kind, severity }) => `${kind} ${severity}`)).toEqual([
    "cells-left-out serious",
    "element-means serious",
  ]);
  expect([mesh.source.leftOut, ...mesh.labels]).toEqual([["1 shell or face element"], 2]);
});

test("A voxel becomes a brick.", async () => {
  const points = Array.from({ length: 8 }, (_, i) => [i & 1, (i >> 1) & 1, i >> 2]);
  const [nodes] = cellsOf(await meshOf(vtu({ points, cells: [[11, ...points.keys()]] })));
  expect(nodes.map(({ at }) => at.join("")).join(" ")).toBe("000 100 110 010 001 101 111 011");
});

test.each([
  ["von Mises stress alone", withData(array("von Mises Stress", [1, 2, 3, 4])), /no stress tensor.*"von Mises Stress"/],
  ["strains alone", withData(array("E", STRESSES, NAMED)), /no stress tensor/],
  [
    "a tensor that is not symmetric",
    withData(array("stress", inOrder([0, 1, 2, 3, 4, 5, 0, 1, 2]))),
    /no symmetric tensor/,
  ],
  ["too few values", withData(array("S", STRESSES.slice(1), NAMED)), /"S" (has 18 of|is too short for) its 24 values/],
  ["too many values", withData(array("S", [...STRESSES, STRESSES[0]], NAMED)), /more than its 24 values/],
  ["a node beyond the points", vtu({ cells: [[10, 0, 1, 2, 4]] }), /node 4, but there are only 4 points/],
  ["a polyhedron", vtu({ cells: [[42, 0, 1, 2, 3]] }), /element 1 is a polyhedron/],
  ["lines alone", vtu({ cells: [[3, 0, 1]] }), /no solid elements, only lines/],
  ["a curved shell", vtu({ cells: [[9, 0, 1, 2, 3]] }), /are shells/],
  [
    "more points than it could hold when packed",
    {
      "a.vtu": fixture("inline-zlib.vtu")
        .toString()
        .replace(/NumberOfPoints="\d+"/, 'NumberOfPoints="9000000"'),
    },
    /200 times its size/,
  ],
  ["LZMA", { "a.vtu": fixture("inline-zlib.vtu").toString().replace("ZLib", "LZMA") }, /LZMA.*Save it with ZLib/],
])("A file with %s is refused.", async (_, files, message) => {
  await expect(open(files)).rejects.toThrow(message);
});
