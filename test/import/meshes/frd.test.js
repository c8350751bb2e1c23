import { cellsOf, expectMidsides, expectStresses, fixture, meshOf, open, questionOf } from "./support";

const TEXT = fixture("solids.frd").toString();
/** Hooke's law for the strain of write.py, with Lamé's constants both 100,000. */
const STRESS = [800, 1000, 1200, 80, 100, 120];
const kindsOf = ({ cautions }) => cautions.map(({ kind }) => kind);

test.each([
  ["text", TEXT],
  ["binary", fixture("solids-binary.frd")],
  ["text with Windows' line ends", TEXT.replaceAll("\n", "\r\n")],
  ["text with exponents of three digits", TEXT.replace(/ ?(\d\.\d{5}E[-+])(\d\d)/g, "$10$2")],
])("CalculiX's %s gives every solid in VTK's order, and Hooke's stresses in ours.", async (_, content) => {
  const files = { "job.frd": content };
  expect(await questionOf(files)).toEqual(["step", "1", "2"]);
  const mesh = await meshOf(files, { step: "1" });
  expect([...mesh.kinds]).toEqual([25, 26, 24, 12, 13, 10]);
  expect([mesh.labels[0], mesh.materials.names]).toEqual([101, ["CERAMIC"]]);
  expectMidsides(mesh);
  expectStresses(mesh, () => STRESS, 0.1);
  const last = await open(files, { step: "last" });
  expectStresses(last.mesh, () => STRESS.map((stress) => 2 * stress), 0.2);
  expect([last.mesh.source.step, last.asked[0].chosen]).toEqual(["step 2, increment 1, time 2", "2"]);
});

test("A step that the file lacks is asked for again, even where it has only one.", async () => {
  expect(await questionOf({ "ring.frd": fixture("ring.frd") }, { step: "2" })).toEqual(["step", "1"]);
});

test("An axisymmetric model is asked about, and gives the same ring as plane cells and as a slice.", async () => {
  const [plane, slice] = [{ "a.frd": fixture("ring.frd") }, { "a.frd": fixture("ring-slice.frd") }];
  expect(await questionOf(plane)).toEqual(["axis", "y", "x", "none"]);
  expect(await questionOf(slice)).toEqual(["axis", "y", "none"]);
  for (const files of [plane, slice]) {
    const mesh = await meshOf(files, { axis: "y" });
    expect([mesh.axisymmetric, ...mesh.kinds]).toEqual([{ radial: 0, axial: 1 }, 23]);
    expectMidsides(mesh);
    // Hooke's law for u = 0.001 r + 0.002 and w = 0.002 y + 0.001 r.
    expectStresses(mesh, ([r]) => [600 + 200 / r, 800 + 200 / r, 600 + 600 / r, 100, 0, 0], 1);
    expect(cellsOf(mesh)[0][1].at).toBeNear([6, 0, 0], 0, 1e-4);
  }
  expect([...(await meshOf(slice, { axis: "none" })).kinds]).toEqual([25]);
  await expect(open(plane, { axis: "none" })).rejects.toThrow(/no volume without a thickness/);
});

test("The stresses of a mode come with a caution.", async () => {
  const mesh = await meshOf({ "a.frd": TEXT.replace(/^( {2}100C.{50}) 0/gm, "$1 2") }, { step: "1" });
  expect([mesh.source.step, kindsOf(mesh)]).toEqual(["step 1, increment 1, mode, frequency 1", ["mode-shape"]]);
});

test.each([
  ["no stresses", TEXT.replaceAll("STRESS ", "ZZSTR  "), /no stresses, only ZZSTR, TOSTRAIN.*\*EL FILE/],
  ["no last line", TEXT.replace(" 9999\n", ""), /cut short/],
  ["a node that is not listed", TEXT.replace(/ -1 {8}20 .*\n/, ""), /Element 101 has node 20, which is not listed/],
  ["an element too few", TEXT.replace(/ -1 {7}106 {4}3.*\n.*\n/, ""), /announces 6 elements, but has 5/],
  [
    "a stress that is no number",
    TEXT.replace(/( -1 {8}10) \d.\d{5}E\+02/, "$1         NaN"),
    /no stresses at node 10, a corner of element 101/,
  ],
])("A file with %s is refused.", async (_, text, message) => {
  await expect(open({ "job.frd": text }, { step: "1" })).rejects.toThrow(message);
});
