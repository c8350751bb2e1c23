import { condenseStresses } from "../../../src/analyses/import/jobs";
import { inspectModel, tabulateModel } from "../../../src/analyses/import/model";
import { fileInput } from "../../../src/import/source";
import { bentBeam, blockMesh, vtuText } from "../../support/meshes";
import { cautionKinds, figureOf, findingOf, held } from "../../support/studies";

const filesOf = (mesh, id) => ({ id, files: [new File([vtuText(mesh)], "beam.vtu")], answers: {} });
const BEAM = filesOf(bentBeam({ divisions: [4, 2, 2] }), "beam");
const UNITS = { stress: "MPa", length: "mm" };

const part = ([volume, surface], { shape = 10, ...choices } = {}) => ({
  kind: "part",
  cells: { stresses: held(volume), surfaceStresses: held(surface, { row: 3000 }) },
  choices: { source: { model: { fileNames: ["disk.frd"] } }, ...choices },
  material: { kind: "material", choices: { shape } },
});

test("both tables of a model serve a part, with its picture and its record", async () => {
  const tables = await tabulateModel(BEAM, { mirrors: ["x=0"], leaveOut: ["x=7.5.."] }, UNITS);
  const [volume, surface] = [await findingOf(part(tables)), await findingOf(part(tables, { flaws: "SURFACE" }))];
  // A beam of 15 × 4 × 3 in pure bending.
  expect(figureOf(volume, "Effective volume").value).toBeNear(90 / 11, 0.003);
  expect(figureOf(surface, "Effective area").value).toBeNear(60 + 45 / 11, 0.003);
  for (const finding of [volume, surface]) {
    expect(cautionKinds(finding)).toEqual(["real-risk-left-out"]);
    expect(finding.statedUnits).toEqual(UNITS);
    expect(finding.picture).toMatchObject({
      png: expect.stringMatching(/^iVBOR/),
      description: expect.stringContaining("modulus 10"),
    });
    expect(finding.leftOut).toMatchObject([{ what: expect.stringContaining("x=7.5..") }]);
    expect(finding.source.description).toContain("beam.vtu");
  }

  const shortened = [tables[0].slice(0, -1), tables[1]];
  expect(cautionKinds(await findingOf(part(shortened)))).toContain("table-edited");
  expect(cautionKinds(await findingOf(part([tables[0].filter((_, i) => i !== 1), tables[1]])))).toContain(
    "table-edited",
  );
});

test("a mesh is called too coarse only for a modulus at which it is", async () => {
  const peak = blockMesh({ divisions: [4, 4, 1], stress: (x, y) => [1 - (x - 0.5) ** 2 - (y - 0.5) ** 2] });
  const tables = await tabulateModel(filesOf(peak, "peak"), { mirrors: [] }, UNITS);
  expect(cautionKinds(await findingOf(part(tables, { shape: 5 })))).toEqual([]);
  expect(cautionKinds(await findingOf(part(tables, { shape: 40 })))).toEqual(["coarse-mesh"]);
});

test("choices that do not fit the model are a problem, and the model is still shown", async () => {
  const { summary } = await inspectModel(BEAM, { mirrors: ["x=5"] });
  expect(summary).toMatchObject({
    problem: expect.stringContaining("both sides"),
    spans: [10, 4, 3],
    skin: { peak: 100 },
  });
});

test("a table that Weaklink wrote keeps its record when it is copied, and gains the units", async () => {
  const [rows] = await tabulateModel(BEAM, {}, {});
  const text = rows.map((row) => row.map((cell) => JSON.stringify(cell)).join()).join("\n");
  const copy = await condenseStresses(
    { table: fileInput(new File([text], "table.csv")), choices: {} },
    "VOLUME",
    UNITS,
  );
  expect(copy[0][3]).toBe("volume (mm³)");
  const lines = (cells) => cells.map((row) => row[4]).filter((line) => !line.startsWith("Units"));
  expect(lines(copy)).toEqual(lines(rows));
});

test("a part that would carry less with surface flaws says so, until the flaws are known", async () => {
  // A foil in uniform tension, 100 × 100 × 0.1, from bars of 10 × 10 × 10 in tension.
  const place = (x, y, z) => [100 * x, 100 * y, 0.1 * z];
  const foil = filesOf(blockMesh({ divisions: [1, 1, 1], place, stress: () => [100] }), "foil");
  const tables = await tabulateModel(foil, { mirrors: [] }, UNITS);
  const coupon = { specimen: "TENSION", dimensions: [10, 10, 10] };
  const material = { kind: "material", choices: { shape: 10, couponScale: 400, unit: "MPa", coupon } };
  const doubt = async (choices) => {
    const draft = part(tables, { modelLoad: 100, probability: 0.001, criterion: "PIA", ...choices });
    return (await findingOf({ ...draft, material })).cautions.find(({ kind }) => kind === "flaws-assumed");
  };
  // The volumes are equal, and allow 400 × 0.001^0.1 = 200. The areas are 20,020 and 400: 1 − 50.05^−0.1 = 32%.
  expect(await doubt({ load: 100 })).toMatchObject({ severity: "minor", text: expect.stringContaining("32% less") });
  expect(await doubt({ load: 190 })).toMatchObject({ severity: "serious" });
  expect(await doubt({ load: 190, flawsKnown: true })).toBeUndefined();
});
