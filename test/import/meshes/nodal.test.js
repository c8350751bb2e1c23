import { CDB, INP, mechanical, PRESOL, prnsol, report, TURNED, WORKBENCH } from "./decks";
import { cellsOf, expectMidsides, expectStresses, meshOf, open, questionOf, stressAt, TET } from "./support";

const kindsOf = ({ cautions }) => cautions.map(({ kind }) => kind);

function expectCorners(mesh, scale = 1) {
  const corners = cellsOf(mesh).flatMap((nodes) => (nodes.length === 10 ? nodes.slice(0, 4) : nodes));
  expect(corners.map(({ stress }) => stress)).toBeNear(
    corners.map(({ at }) => stressAt(at.map((value) => value * scale))),
    0,
    1e-4,
  );
}

describe("An Abaqus mesh", () => {
  test("has its instances moved into place, each with the stresses under its own node numbers.", async () => {
    const mesh = await meshOf({ "job.rpt": report(), "job.inp": INP });
    expect(cellsOf(mesh)[1].map(({ at }) => at)).toBeNear(TURNED, 0, 1e-12);
    expectStresses(mesh, stressAt, 1e-3);
    expect([mesh.materials.names, mesh.source.leftOut, mesh.cautions]).toEqual([["ALUMINA"], ["1 MASS element"], []]);
  });

  test("asks for the step, and for a file that it includes.", async () => {
    const [head, rest] = INP.split(/(?=\*Node\n1,)/);
    const [nodes, tail] = rest.split(/(?=\*Element, type=C3D4H)/);
    const files = {
      "job.inp": `${head}*Include, input=mesh/Nodes.inp\n${tail}`,
      "job.rpt": report(undefined, "First", 3) + report(),
    };
    expect(await questionOf(files)).toEqual(["include"]);
    expect(await questionOf({ ...files, "nodes.inp": nodes })).toEqual(["step", "1", "2"]);
    const mesh = await meshOf({ ...files, "nodes.inp": nodes }, { step: "2" });
    expectStresses(mesh, stressAt, 1e-3);
    expect(mesh.source).toMatchObject({ files: ["job.rpt", "job.inp", "nodes.inp"], step: "Load, Increment 1" });
  });

  test("leaves out an instance without stresses, and says so.", async () => {
    const mesh = await meshOf({ "job.inp": INP, "job.rpt": report({ "TIP-2": TURNED }) });
    expect([mesh.kinds.length, mesh.cautions[0].text]).toEqual([1, expect.stringMatching(/TIP-1, ALUMINA/)]);
  });

  test("takes the greater tension where two regions list one node.", async () => {
    const regions = [1, 3, 2].map((load, i) =>
      report({ [`TIP-1.Region_${i}`]: TET, [`TIP-2.Region_${i}`]: TURNED }, "Load", load),
    );
    const mesh = await meshOf({ "job.inp": INP, "job.rpt": regions.join("").replaceAll("for part", "for region") });
    expect(cellsOf(mesh)[0][1].stress).toBeNear(stressAt(TET[1]).map((stress) => 3 * stress));
    expect(kindsOf(mesh)).toEqual(["region-borders"]);
  });

  test("of CAX elements is axisymmetric, and needs one shear.", async () => {
    const inp = "*NODE\n1,1,0\n2,2,0\n3,1,1\n*ELEMENT,TYPE=CAX3\n1,1,2,3\n";
    const mesh = await meshOf({
      "a.inp": inp,
      "a.csv": "Node;S11;S22;S33;S12\n1;1,5;2;3;4\n2;1,5;2;3;4\n3;1,5;2;3;4\n",
    });
    expect(mesh.axisymmetric).toEqual({ radial: 0, axial: 1 });
    expectStresses(mesh, () => [1.5, 2, 3, 4, 0, 0]);
    await expect(open({ "a.inp": inp.replace("CAX3", "CPS3") })).rejects.toThrow(
      /no solid elements, only 1 CPS3 element/,
    );
  });
});

describe("An Ansys mesh", () => {
  test.each([
    ["PRNSOL", prnsol()],
    ["PRNSOL without headers", prnsol(undefined, "")],
    ["PRESOL", PRESOL],
  ])("takes the corners' stresses from %s, and its units from /UNITS.", async (_, listing) => {
    const mesh = await meshOf({ "file.cdb": CDB, "list.txt": listing });
    expect([...mesh.kinds, ...mesh.materials.names]).toEqual([24, 12, "Material 1", "Material 2"]);
    expectMidsides(mesh);
    expectCorners(mesh);
    expect(cellsOf(mesh)[0][4].stress[0]).toBeNaN();
    expect([mesh.source.lengthUnit, mesh.source.stressUnit, mesh.cautions]).toEqual(["mm", "MPa", []]);
  });

  test("leaves out a material without stresses, and warns of local axes.", async () => {
    const mesh = await meshOf({ "file.cdb": CDB, "list.txt": prnsol([1, 2, 3, 4], "COORDINATE SYSTEM 1") });
    expect([mesh.materials.names, kindsOf(mesh)]).toEqual([["Material 1"], ["cells-left-out", "local-axes"]]);
  });

  test("takes principal stresses from a listing without headers.", async () => {
    const rows = [1, 2, 3, 4].map((node) => `       ${node}  0.30E+03  0.10E+03 -0.50E+02  0.35E+03  0.304E+03\n`);
    const mesh = await meshOf({
      "ds.dat": WORKBENCH,
      "list.txt": ` PRINT S    NODAL SOLUTION PER NODE\n${rows.join("")}`,
    });
    expect([cellsOf(mesh)[0][0].stress, kindsOf(mesh)]).toEqual([[300, 100, -50], ["principal-stresses"]]);
  });

  const exports = (names) => Object.fromEntries(names.map((name, k) => [`${name}.txt`, mechanical(k)]));
  const NAMES = ["SX", "normal y", "bar_szz", "Shear XY", "syz", "SXZ"];

  test("takes Mechanical's components by their files' names, and asks where a name does not tell.", async () => {
    const mesh = await meshOf({ "ds.dat": WORKBENCH, ...exports(NAMES) });
    expectCorners(mesh, 1000);
    expect([mesh.source.lengthUnit, mesh.source.stressUnit, mesh.materials.names]).toEqual([
      "m",
      "MPa",
      ["Material 4 (Tip)"],
    ]);
    const files = { "ds.dat": WORKBENCH, ...exports(NAMES.with(4, "file")) };
    expect(await questionOf(files)).toEqual(["component:file.txt", "xy", "yz", "zx"]);
    expectCorners(await meshOf(files, { "component:file.txt": "yz" }), 1000);
    expect(await questionOf({ "ds.dat": WORKBENCH, ...exports(NAMES.slice(0, 5)) })).toEqual(["stresses"]);
  });

  test.each([
    ["in another unit", mechanical(0, "Pa"), /in Pa and MPa|in MPa and Pa/],
    ["of another mesh", mechanical(0, "MPa", TET.toReversed()), /lies elsewhere in ds.dat/],
  ])("refuses a component %s.", async (_, text, message) => {
    await expect(open({ "ds.dat": WORKBENCH, ...exports(NAMES), "SX.txt": text })).rejects.toThrow(message);
  });
});

test.each([
  [
    "a node that the mesh lacks",
    { "ds.dat": WORKBENCH, "a.txt": prnsol() },
    /ds.dat has no node 11, which stands in line \d+ of a.txt/,
  ],
  [
    "a corner without stresses",
    { "a.cdb": CDB, "a.txt": prnsol([1, 2, 3, 11]) },
    /no stresses at node 4, a corner of element 1/,
  ],
  [
    "a part half covered",
    { "a.inp": INP, "a.rpt": report({ "TIP-1": TET, "TIP-2": TURNED.slice(0, 2) }) },
    /no stresses at node 3/,
  ],
  ["another part", { "a.inp": INP, "a.rpt": report({ LID: TET }) }, /part LID, but the mesh has TIP-1 and TIP-2/],
  ["no names for parts", { "a.inp": INP, "a.txt": prnsol([1, 2, 3, 4]) }, /names no parts/],
  [
    "two values at a node",
    { "a.cdb": CDB, "a.txt": prnsol() + prnsol([2]).replace("2.00000", "3.00000") },
    /Node 2 has a second value of xx/,
  ],
  ["stresses by element", { "a.cdb": CDB, "a.csv": "element,S1,S2,S3\n1,3,2,1\n" }, /no stresses at nodes/],
  ["von Mises stress", { "a.cdb": CDB, "a.csv": "node,SEQV\n1,3\n" }, /cannot tell tension from compression/],
  [
    "a mesh that lacks elements",
    {
      "a.inp": `*NODE\n${[1, 2, 3, 4, 11].map((n) => `${n},${n},1,1\n`).join("")}*ELEMENT,TYPE=C3D4\n1,1,2,3,4\n`,
      "a.txt": prnsol(),
    },
    /node 11, but no element/,
  ],
  ["generated nodes", { "a.inp": "*NODE\n1,0,0,0\n*NGEN\n1,9\n" }, /Line 3 has \*NGEN/],
  ["two meshes", { "a.cdb": CDB, "ds.dat": WORKBENCH }, /separate meshes/],
])("Files with %s are refused.", async (_, files, message) => {
  await expect(open(files)).rejects.toThrow(message);
});
