import * as layouts from "../layouts";
import { CDB, INP, prnsol, report } from "./decks";
import { fixture, open, questionOf, vtu } from "./support";

test("Plain tables are left to the table's reader.", async () => {
  const tables = [
    layouts.calculix(),
    layouts.pretab() + layouts.presol(),
    layouts.abaqusCsv(),
    layouts.comsol("  "),
    layouts.xlsx({ A: layouts.plainRows }),
    "node,S1,volume\n1,2,3\n",
  ];
  for (const table of tables) expect((await open({ "results.dat": table })).kind).toBe("table");
});

test("A mesh alone asks for stresses, and stresses at nodes for a mesh.", async () => {
  for (const mesh of [CDB, INP]) expect(await questionOf({ "a.txt": mesh })).toEqual(["stresses"]);
  for (const table of [prnsol(), prnsol(undefined, ""), report()])
    expect(await questionOf({ "a.txt": table })).toEqual(["mesh"]);
});

test("Of two result files one is chosen, and a table beside it is not used unnoticed.", async () => {
  const files = { "ring.frd": fixture("ring.frd"), ...vtu({}), "a.txt": prnsol() };
  expect(await questionOf(files)).toEqual(["file", "ring.frd", "part.vtu"]);
  expect((await open(files, { file: "part.vtu" })).mesh.cautions[0].text).toMatch(/Nothing was taken from a.txt/);
});

test.each([
  ["file.rst", "d\0\0\0", /Ansys result file.*PRNSOL/],
  ["job.odb", "\x01\0\0\0", /Abaqus database.*Unique Nodal/],
  ["a.op2", "\x04\0\0\0", /Nastran result file/],
  ["a.txt", "1\n   S T R E S S E S   I N   T E T R A H E D R O N\n", /Nastran listing/],
  ["a.pch", "$TITLE   = BAR\n$SUBTITLE=\n", /Nastran punch/],
  ["out.e-s002", "CDF\x02\0\0", /Exodus.*ParaView/],
  ["a.pvtu", '<VTKFile type="PUnstructuredGrid">', /only lists other files.*Merge Blocks/],
  ["a.vtp", '<?xml version="1.0"?>\n<VTKFile type="PolyData">', /of a surface/],
  ["a.frd", "", /is empty/],
  ["a.vtu", "1,2,3\n", /does not start as a .vtu file/],
  ["a.k", "*KEYWORD\n*NODE\n", /LS-DYNA/],
])("%s is named, with what to export instead.", async (name, content, message) => {
  await expect(open({ [name]: content })).rejects.toThrow(message);
});

test.each([{ "a.frd": fixture("solids.frd") }, { "a.vtu": fixture("raw.vtu") }, { "a.cdb": CDB, "a.txt": prnsol() }])(
  "Reading reports its progress, and can be canceled.",
  async (files) => {
    const [fractions, controller] = [[], new AbortController()];
    await open(files, { step: "1" }, { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions).toEqual(fractions.toSorted().map((fraction) => Math.min(fraction, 1)));
    const options = { signal: controller.signal, onProgress: () => controller.abort(new Error("Stopped.")) };
    await expect(open(files, { step: "1" }, options)).rejects.toThrow("Stopped.");
  },
);
