import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import * as layouts from "./layouts";
import { entries, expectPoints, file, inspect, load, POINTS, cautionsOf, kindsOf } from "./support";

const { abaqusCsv, abaqusStresses, abaqusVolumes, calculix, comsol, csv, presol, pretab } = layouts;

describe("The disk that CalculiX solved", () => {
  const disk = file(gunzipSync(readFileSync(`${__dirname}/../fixtures/ring-on-ring.dat.gz`)), "disk.dat");

  test("has a PIA effective volume of 71.87 mm³ at m = 10, as NumPy finds from the same file.", async () => {
    const loaded = await load(disk, { symmetry: 180 });
    const risk = ([s1, s2, s3, size]) =>
      [s1, s2, s3].reduce((sum, s) => sum + size * (Math.max(s, 0) / 129.449) ** 10, 0);
    expect(entries(loaded).reduce((sum, row) => sum + risk(row), 0)).toBeNear(71.8708313228424, 1e-12);
    expect(loaded.field.sizes.reduce((sum, size) => sum + size)).toBeNear(Math.PI * 23.4 ** 2 * 2, 3e-4);
    expect(loaded.coordinates.map(({ name }) => name)).toEqual(["x", "y", "z"]);
    expect([loaded.label(9), kindsOf(loaded)]).toEqual(["Element 2, point 2", ["integration-points"]]);
    expect(loaded.description).toMatch(/^6,720 rows of disk.dat.*by 180 for symmetry/);
  });

  test("is seen to be a wedge where the factor was forgotten.", async () => {
    expect(kindsOf(await load(disk))).toEqual(["axisymmetric-slice", "integration-points"]);
  });
});

test.each([
  ["CalculiX .dat", calculix()],
  ["Ansys listing", presol() + pretab()],
  ["Ansys listing", presol(), pretab()],
  ["Abaqus report", abaqusStresses() + abaqusVolumes()],
  ["Abaqus report", abaqusStresses(), abaqusVolumes()],
  ["Text table", abaqusCsv()],
  ["COMSOL export", comsol(",")],
  ["COMSOL export", comsol(";")],
  ["COMSOL export", comsol(" ")],
  ["COMSOL export", comsol("     ")],
  ["Workbook", layouts.xlsx({ Notes: [["Disk, load case A"]], Results: layouts.plainRows })],
])(
  "A %s gives the stresses and volumes that it was written from (%#).",
  async (format, table, sizeTable = undefined) => {
    expectPoints(await load(table, { sizeTable }));
    expect((await inspect(table, { sizeTable })).stresses.format).toBe(format);
  },
);

test.each([
  ["CalculiX", calculix(1) + calculix(2), "Time 2"],
  ["Ansys", presol(1) + presol(2) + pretab(), "Load step 2, substep 1"],
  ["Abaqus report", abaqusVolumes() + abaqusStresses(1) + abaqusStresses(2), "Press, Increment 2: Step Time = 2.000"],
  ["Abaqus CSV", abaqusCsv([1, 2]), "Step Press, Frame Increment 2: Step Time = 2.000"],
])("Two load steps in a file from %s are asked about, and the chosen one is read.", async (_, text, label) => {
  const { problem, stresses } = await inspect(text);
  expect([problem.topic, stresses.sets.length, stresses.sets[1].label]).toEqual(["resultSet", 2, label]);
  expectPoints(await load(text, { resultSet: stresses.sets[0].id }));
  expectPoints(await load(text, { resultSet: stresses.sets[1].id }), 2);
});

test("Tables that follow each other without naming their step are not pooled.", async () => {
  const table = pretab(["S1", "S2", "S3", "VOLU"], [[1, 30, 20, 10, 2]]);
  expect(entries(await load(table))).toEqual([[30, 20, 10, 2]]);
  expect((await inspect(table + table)).problem.topic).toBe("resultSet");
  expect((await inspect(csv() + csv())).problem.topic).toBe("resultSet");
  await expect(load(`${csv()}7,1,1,1,1,0,0,0,1.5\n`)).rejects.toThrow(/Element 7, point 1 .* lines 2 and 6/);
  await expect(load("S1,volume\n1,1\n# second step\n2,1\n")).rejects.toThrow(/Line 3 .* amid the numbers/);
  expect(cautionsOf(await load("element,stress,volume\n1,5,1\n2,5,2\n1,9,1\n")).join()).toMatch(/again in line 4/);
});

test.each(["3 pt bar", "40 x 4 x 3", "2.5 mm rod"])("The Ansys title %p is not taken for a row.", async (title) => {
  expectPoints(await load((presol() + pretab()).replaceAll("3 point bend", title)));
});

test.each([
  ["names, then their locations", [0, 3, 1, 4, 2]],
  ["pairs of lines over one rule", [0, 1, 3, 4, 2]],
])("An Abaqus header that wraps as %s is read.", async (_, order) => {
  const lines = abaqusStresses().split("\n");
  const top = lines.findIndex((line) => line.includes("S.S11"));
  lines.splice(top, 6, ...order.map((i) => lines[top + i]));
  expectPoints(await load(lines.join("\n") + abaqusVolumes()));
});

test("An Ansys number without an exponent may touch the one before it.", async () => {
  const text = pretab(["S1", "VOLU"], [[1, 5, 5]]).replace(/0\.50000E\+0010\.50000E\+001/, "0.16312E+0030.52940");
  expect(entries(await load(text))).toEqual([[163.12, 0, 0, 0.5294]]);
});

test("Components numbered S1 to S6 are asked about, and not taken for principal stresses.", async () => {
  const { problem, stresses } = await inspect("S1,S2,S3,S4,S5,S6,volume\n1,2,3,4,5,6,1\n");
  expect([problem.topic, stresses.match.orders.length]).toEqual(["columns", 4]);
});

test("Overlapping element sets count once.", async () => {
  expectPoints(await load(calculix() + calculix(1, "ECENTER")));
});

test("CalculiX's exponents without an E and names of orientations are read.", async () => {
  const text = calculix().replace(/^ {9}7 {3}1 .*/m, "7 1 3.641222-106 0. 0. 0. 0. 0.000000E+00 _shell_0000000007");
  expect(entries(await load(text))[0]).toEqual([3.641222e-106, 0, 0, 1.5]);
});

test("Ansys numbers that touch are told from exponents without an E.", async () => {
  const text = pretab(["S1", "S2", "S3", "VOLU"], [[1, 1, 1, 1, 1]]);
  const row = "       1  10237.-106.50-0.12345-100  2.";
  expect(entries(await load(text.replace(/^ {7}1.*/m, row)))).toEqual([[10237, -0.12345e-100, -106.5, 2]]);
});

test("Parts with the same element numbers get their own volumes.", async () => {
  const stresses = abaqusStresses(1, "DISK-1") + abaqusStresses(1, "RING-1");
  const loaded = await load(stresses, { sizeTable: abaqusVolumes("RING-1", 10) + abaqusVolumes("DISK-1") });
  expect(loaded.field.sizes).toBeNear([1.5, 1.5, 0.25, 0.25, 15, 15, 2.5, 2.5]);
  expect(loaded.label(4)).toBe("Element 7 of RING-1, point 1");
  await expect(load(stresses, { sizeTable: "element,volume\n7,3\n12,1\n" })).rejects.toThrow(/names no parts/);
});

test("Components that are spread over several tables are not taken for a plane stress.", async () => {
  const text = pretab(["SX", "SY", "SXY", "VOLU"], [[1, 1, 2, 3, 4]]) + pretab(["SZ", "SYZ", "SXZ"], [[1, 1, 2, 3]]);
  const { stresses } = await inspect(text);
  await expect(load(text, { resultSet: stresses.sets[0].id })).rejects.toThrow(/"SZ", "SYZ" and "SXZ" in a separate/);
});

test("An element table with a label of the user's own is asked about.", async () => {
  const text = presol() + pretab(["MYSIZE"]);
  const { problem, sizes } = await inspect(text);
  expect(problem.topic).toBe("sizeColumns");
  expectPoints(await load(text, { sizeColumns: { header: sizes.match.header, uses: { element: 0, size: 1 } } }));
});

describe("Ansys Mechanical", () => {
  const volumes = Buffer.from("Element Number\tVolume (mm³)\r\n1\t5.e-003\r\n", "latin1");

  test("gives one principal stress by element, with a warning.", async () => {
    const loaded = await load("Element Number\tMaximum Principal Stress (MPa)\t\r\n1\t12.5\t\r\n", {
      sizeTable: volumes,
    });
    expect(entries(loaded)).toEqual([[12.5, 0, 0, 0.005]]);
    expect([loaded.units.stress, kindsOf(loaded)]).toEqual(["MPa", ["largest-stress-only", "element-means"]]);
  });

  test.each([undefined, volumes])("by node says what to export instead.", async (sizeTable) => {
    const text = "Node Number\tMaximum Principal Stress (MPa)\n1\t12.5\n";
    await expect(load(text, { sizeTable })).rejects.toThrow(/at nodes.*with the mesh/);
  });
});

describe("ParaView's numbered columns", () => {
  const numbered = (name, count) => Array.from({ length: count }, (_, i) => `"${name}:${i}"`);

  test("are taken in the one order that gives a principal stress of the table.", async () => {
    const text = csv([
      [...numbered("S", 6), '"S1"', '"Volume"'],
      ...POINTS.map((p) => [p.xx, p.yy, p.zz, p.xy, p.xz, p.yz, p.principals[0], p.volume / 2]),
    ]);
    const { header, orders } = (await inspect(text)).stresses.match;
    expectPoints(await load(text));
    expect((await inspect(text.replace("S1", "other"))).problem.topic).toBe("columns");
    expect(orders.map(({ check }) => check.agrees)).toEqual([false, true, false, false]);
    expectPoints(await load(text, { columns: { header, uses: orders[1].uses } }));
    expect(cautionsOf(await load(text, { columns: { header, uses: orders[0].uses } }))[0]).toMatch(/do not agree/);
  });

  test("can be the three rows of the tensor.", async () => {
    const text = csv([
      ["Volume", ...["x", "y", "z"].flatMap((axis) => numbered(`stress_${axis}`, 3))],
      ...POINTS.map((p) => [p.volume / 2, p.xx, p.xy, p.xz, p.xy, p.yy, p.yz, p.xz, p.yz, p.zz]),
    ]);
    const { header, orders } = (await inspect(text)).stresses.match;
    expect(orders).toHaveLength(1);
    expectPoints(await load(text, { columns: { header, uses: orders[0].uses } }));
  });
});

test("Sets of results side by side are offered one by one.", async () => {
  const text = "% x,solid.sp1 (Pa) @ t=1,solid.sp1 (Pa) @ t=2,volume\n0,10,20,1\n";
  const { header, orders } = (await inspect(text)).stresses.match;
  expect(orders.map(({ label }) => label)).toEqual(["The stresses at t=1", "The stresses at t=2"]);
  expect(entries(await load(text, { columns: { header, uses: orders[1].uses } }))).toEqual([[20, 0, 0, 1]]);
});

describe("A file that was cut short", () => {
  const upTo = (text, mark, extra = 0) => text.slice(0, text.lastIndexOf(mark) + extra);

  test.each([
    ["within a CalculiX number", upTo(calculix(), "5.000000E-01", 8), /Line 16 .* within a number/],
    ["within the volumes", upTo(calculix(), "        12"), /Element 12, point 1 \(line 10 .* no size/],
    ["before the volumes", upTo(calculix(), " volume (element"), /has no volumes/],
    ["within a wrapped row", upTo(upTo(abaqusStresses(), "\n\n\n"), "\n"), /Line 29 .* 7 values where 9/],
    ["at the end of a COMSOL row", upTo(comsol(","), "12,2"), /3 of its 4 rows/],
    ["within a CSV row", csv().slice(0, -30), /Line 5 .* where 9 are expected/],
    ["within a workbook", layouts.xlsx({ A: layouts.plainRows }).slice(0, 500), /damaged or cut short/],
  ])("%s is refused.", async (_, content, message) => {
    await expect(load(content)).rejects.toThrow(message);
  });

  test.each([
    ["within its last number", csv().slice(0, -2), undefined, /No line break ends line 5/],
    ["between elements", upTo(presol(), "  ELEMENT="), pretab(), /1 of them, 14% of the model/],
    ["before its footer", presol(), upTo(pretab(), " MINIMUM"), /no MINIMUM VALUES footer/],
  ])("%s is warned of.", async (_, table, sizeTable, message) => {
    expect(cautionsOf(await load(table, { sizeTable }))).toContainEqual(expect.stringMatching(message));
  });
});

describe("A plain table says which way it errs:", () => {
  test.each([
    ["element means", "element,S1,S2,S3,volume\n1,3,2,1,1\n2,3,2,1,1\n", ["element-means"]],
    [
      "ParaView's cells in blocks",
      "Cell ID,Block Number,S1,S2,S3,volume\n0,1,3,2,1,1\n1,1,3,2,1,1\n0,2,3,2,1,1\n",
      ["element-means"],
    ],
    ["nodes with shares of the volume", "node,S1,S2,S3,volume\n1,3,2,1,1\n", ["element-nodes"]],
    ["components without labels", "SX,SY,SZ,SXY,SYZ,SXZ,volume\n1,2,3,4,5,6,1\n", ["unlabeled-rows"]],
    ["areas given as volumes", "S1,S2,S3,meshvol (m^2)\n3,2,1,1\n", ["areas-as-volumes"]],
    ["nothing, of a table that Weaklink condensed", "S1,S2,S3,volume\n3,2,1,1\n", []],
  ])("%s.", async (_, text, kinds) => {
    expect(kindsOf(await load(text)).filter((kind) => kind !== "size-counted-in-full")).toEqual(kinds);
  });

  test("CalculiX's slice of an axisymmetric model without coordinates, until it is made a ring.", async () => {
    const ring = readFileSync(`${__dirname}/../fixtures/solvers/ring.dat`);
    expect(kindsOf(await load(ring))).toEqual(["axisymmetric-slice", "integration-points"]);
    const whole = await load(ring, { symmetry: 180 });
    expect(kindsOf(whole)).toEqual(["integration-points"]);
    expect(whole.field.sizes.reduce((sum, size) => sum + size)).toBeNear(Math.PI * (6 ** 2 - 4 ** 2), 1e-3);
  });
});

test("Abaqus's Max. Prin(a) is the absolute invariant, and no second largest stress.", async () => {
  const header = "Element Label  S.Max. Prin  S.Max. Prin(a)  S.Mid. Prin  S.Min. Prin  EVOL";
  const text = `Field Output Report\nField Output reported at element centroid for part: A\n${header}\n-----\n 1  5.  -9.  2.  -9.  3.\n`;
  expect(entries(await load(text))).toEqual([[5, 2, -9, 3]]);
});
