import { seededRandom } from "../../../src/core/numeric/random";
import { cells } from "../../support/functions";
import { liveRows } from "../../support/live-sheet";
import { pooledCoupons, pooledStudy, pooledTable } from "../../support/pooled-coupons";
import { answered, cautionKinds, figureOf, findingOf, held, outcomeOf } from "../../support/studies";
import { sheetOf } from "./support";

const COUPONS = pooledCoupons(45, seededRandom(3));
const ROWS = pooledTable(COUPONS);
const VOLUME = [
  ["S1 (MPa)", "S2 (MPa)", "Volume (mm3)"],
  [100, -60, 20],
];
const FACES = [
  ["S1 (MPa)", "S2 (MPa)", "Area (mm2)"],
  [220, 220, 800],
];

const part = (choices, [volume, faces] = [VOLUME, FACES], material = pooledStudy(held(ROWS))) => ({
  kind: "part",
  material,
  cells: { stresses: held(volume, { column: 4 }), ...(faces && { surfaceStresses: held(faces, { column: 8 }) }) },
  choices: { modelLoad: 1000, loadUnit: "N", load: 1500, probability: 0.001, ...choices },
});

const sides = ({ lower, value, upper }) => [lower, value, upper];
const valueIn = (rows, start) => rows.find(([label]) => String(label).startsWith(start))[1];

function expectLive(finding, draft) {
  const live = liveRows(finding.formulas, sheetOf(draft));
  expect(["Allowable load", "Estimated load", "Chance of failure"].map((label) => valueIn(live, label))).toBeNear(
    [finding.decision.headline.lower, finding.decision.headline.value, figureOf(finding, "Chance").upper],
    1e-4,
  );
}

test("both populations count, each by its own criterion, and the governing one is named", async () => {
  const draft = part({ criterion: "SERR-GRIFFITH", surfaceCriterion: "PIA", flaws: "VOLUME" });
  const finding = await findingOf(draft);
  const criteria = [["SERR-GRIFFITH", "PIA"]];
  const ask = (outputs) =>
    cells("PART.POOL", ...COUPONS, [outputs], VOLUME, FACES, 1.5, criteria, ...Array(4).fill(null), 0.001)[0];
  expect(sides(finding.decision.headline).map((load) => load / 1000)).toBeNear(
    ask(["load_lower", "load", "load_upper"]),
    1e-5,
  );
  expect(sides(figureOf(finding, "Chance"))).toBeNear(ask(["lower", "estimate", "upper"]), 1e-4);
  expect(finding.remarks.join(" ")).toMatch(
    /^Surface flaws govern the part.*They also broke most coupons: 19 of the 36.*Above a load of about 880 N, surface/,
  );
  expect(finding.inputs.filter(({ label }) => /^(Criterion|Flaws)/.test(label)).map(({ label }) => label)).toEqual([
    "Criterion for volume flaws",
    "Criterion for surface flaws",
  ]);
  expectLive(finding, draft);

  const lighter = await findingOf({ ...draft, choices: { ...draft.choices, load: 800 } });
  expect(lighter.remarks.join(" ")).toMatch(/^Volume flaws govern the part.*Yet surface flaws broke most coupons/);

  const whatIf = liveRows(finding.whatIf);
  const [chance, volume, surface] = ["Chance", "From volume", "From surface"].map((label) => valueIn(whatIf, label));
  expect([chance, 1 - (1 - volume) * (1 - surface)]).toBeNear(Array(2).fill(figureOf(finding, "Chance").value), 1e-6);
});

test("a quarter model in pascals and meters gives the same, in the pane and in formulas", async () => {
  const inSI = ([header, [s1, s2, size]], power) => [
    header.map((name) => name.replace("MPa", "Pa").replace("mm", "m")),
    [1e6 * s1, 1e6 * s2, size / 4 / 1000 ** power],
  ];
  const asked = part({ source: { choices: { symmetry: 4 } } }, [inSI(VOLUME, 3), inSI(FACES, 2)]);
  const draft = await answered(asked, "4 copies too");
  const finding = await findingOf(draft);
  expect(sides(finding.decision.headline)).toBeNear(sides((await findingOf(part())).decision.headline), 1e-5);
  expectLive(finding, draft);
});

test("a population is never passed over for want of its table", async () => {
  expect((await outcomeOf(part({}, [VOLUME]))).missing).toMatch(/table of the part's faces/);
  expect((await outcomeOf(part({}, [VOLUME, VOLUME]))).question.text).toMatch(/^Table of the faces: .*area/);
  const pressed = await findingOf(part({}, [VOLUME, [FACES[0], [-50, -50, 800]]]));
  expect(cautionKinds(pressed)).toContain("no-tension-in-table");
});

test("surface flaws alone take the one table as the faces", async () => {
  const material = pooledStudy(held(ROWS.map((row) => row.slice(0, 2))), { origin: "SURFACE" });
  const draft = part({}, [FACES], material);
  const finding = await findingOf(draft);
  const [[chance]] = cells("PART.POOL", ...COUPONS.slice(0, 3), "S", "estimate", null, FACES, 1.5);
  expect(figureOf(finding, "Chance").value).toBeNear(chance, 1e-6);
  expect(finding.notCovered).toContain("volume flaws, from which no coupon broke");
  expectLive(finding, draft);
});

test("a question about the coupons is answered in the material", async () => {
  const material = pooledStudy(held(ROWS.map((row, i) => (i === 2 ? row.with(2, "chamfer") : row))));
  const finding = await findingOf(await answered(part({}, undefined, material), "Neither, such as an edge chip"));
  expect(cautionKinds(finding)).toContain("other-origin");
});
