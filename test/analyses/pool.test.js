import { readMaterial } from "../../src/analyses/material/read";
import { seededRandom } from "../../src/core/numeric/random";
import { cases } from "../reference/pool.json";
import { table } from "../support/functions";
import { liveRows } from "../support/live-sheet";
import { pooledCoupons, pooledStudy, pooledTable, TYPE_NAMES } from "../support/pooled-coupons";
import { answered, cautionKinds, figureOf, findingOf, held, inputOf, outcomeOf } from "../support/studies";

const COUPONS = pooledCoupons(60, seededRandom(3));
const ROWS = pooledTable(COUPONS);
const EXPECTED = table("PART.POOL", ...COUPONS);

const study = (rows, choices) => pooledStudy(held(rows), choices);
const moduliOf = ({ figures }) => figures.filter(({ label }) => /modulus/.test(label)).map(({ value }) => value);
const withCell = (rows, row, column, cell) => rows.map((cells, i) => (i === row ? cells.with(column, cell) : cells));

/** The inserted formulas give every figure and bound of the pane. */
function expectLive(finding, rows) {
  const live = liveRows(finding.formulas, rows);
  const results = live.filter(([label]) => /odulus|trength|p-value/.test(label)).map(([, value]) => value);
  const shown = finding.figures.flatMap(({ value, lower, upper }) => (lower ? [value, lower, upper] : value));
  expect(results.slice(0, shown.length)).toBeNear(shown, 1e-5);
}

test("bars and disks with their dimensions in columns give SciPy's fit", async () => {
  const { args, outputs } = cases.find(({ name }) => name === "two populations to a part");
  const heads = [
    "Outer span",
    "Inner span",
    "Span",
    "Width",
    "Thickness",
    "Diameter",
    "Support diameter",
    "Load diameter",
    "Gauge length",
    "Piston diameter",
  ];
  const places = {
    BEND4: [0, 1, 3, 4],
    BEND3: [2, 3, 4],
    "RING-ON-RING": [5, 6, 7, 4],
    "PISTON-ON-THREE-BALLS": [5, 6, 9, 4],
    TENSION: [8, 3, 4],
    "TENSION-ROD": [8, 5],
  };
  const rows = [
    ["Test", ...heads.map((head) => `${head} (cm)`), "Strength (MPa)", "Flaw depth (µm)", "Fracture origin"],
    ...args.data.map((strength, i) => [
      args.specimens[i],
      ...heads.map((_, k) => args.dimensions[i][places[args.specimens[i]].indexOf(k)] / 10 || ""),
      strength,
      50 + (i % 7),
      args.origins[i] ?? "",
    ]),
  ];
  const choices = { poisson: args.poisson, criterion: "PIA", surfaceCriterion: "PIA" };
  const finding = await findingOf({ kind: "pool", cells: { data: held(rows) }, choices });
  const [volume, unitVolume, surface, unitArea] = finding.figures;
  expect([volume.value, volume.lower, unitVolume.value, surface.value, surface.upper, unitArea.value]).toBeNear(
    ["volume_shape", "volume_shape_lower", "volume_scale", "surface_shape", "surface_shape_upper", "surface_scale"].map(
      (name) => outputs[name],
    ),
    2e-3,
  );
  expectLive(finding, rows);
});

test("a table of types and origins gives what the formula gives, with a curve for each type", async () => {
  const finding = await findingOf(study(ROWS));
  expect(moduliOf(finding)).toBeNear([EXPECTED.volume_shape, EXPECTED.surface_shape], 1e-6);
  expect(finding.conclusion).toMatch(
    /for volume flaws and [\d.]+ for surface flaws. The specimens agree with weakest-link/,
  );
  expect(finding.charts[0].layers.map(({ name }) => name)).toEqual(TYPE_NAMES.flatMap((name) => [name, name]));
  expectLive(finding, ROWS);

  const [stress, volume, area, chance] = liveRows(finding.whatIf).map(([, value]) => value);
  const risk =
    volume * (stress / EXPECTED.volume_scale) ** EXPECTED.volume_shape +
    area * (stress / EXPECTED.surface_scale) ** EXPECTED.surface_shape;
  expect(chance).toBeNear(-Math.expm1(-risk), 1e-5);
});

test("forces become strengths by each type's own formula", async () => {
  // In four-point and in three-point bending, and in tension.
  const perForce = [(3 * (40 - 20)) / (2 * 4 * 3 ** 2), (3 * 20) / (2 * 2 * 1.5 ** 2), 1 / (4 * 2)];
  const rows = ROWS.map(([value, ...rest], i) => [i ? value / perForce[(i - 1) % 3] / 1000 : "Breaking load", ...rest]);
  const finding = await findingOf(await answered(study(rows), "kN"));
  expect(figureOf(finding, "Characteristic").value).toBeNear(EXPECTED.volume_scale, 1e-6);
  expectLive(finding, rows);
});

describe("origins", () => {
  test("a word that is not known is asked about, and the answer reaches the formulas", async () => {
    const row = ROWS.findIndex((cells) => cells[2] === "VOLUME");
    const rows = withCell(ROWS, row, 2, "Pore");
    expect((await outcomeOf(study(rows))).question.text).toBe(`C${row + 1} is "Pore". Which kind of origin is that?`);
    const finding = await findingOf(await answered(study(rows), "A volume flaw"));
    expect(moduliOf(finding)).toBeNear([EXPECTED.volume_shape, EXPECTED.surface_shape], 1e-6);
    expectLive(finding, rows);
  });

  test.each(["edge", "V?", "subsurface", 1, 0])("%p is never guessed", async (word) => {
    expect((await outcomeOf(study(withCell(ROWS, 4, 2, word)))).question.text).toMatch(/^C5 is .*Which kind of origin/);
  });

  test("a run-out may be marked among them, or on its value", async () => {
    const marked = [withCell(ROWS, 1, 2, "did not break"), withCell(ROWS, 1, 0, `>${ROWS[1][0]}`)];
    const findings = await Promise.all(marked.map((rows) => findingOf(study(rows))));
    expect(findings[0].source.description).toMatch(/and 1 did not break/);
    expect(moduliOf(findings[0])).toBeNear(moduliOf(findings[1]), 1e-9);
    expectLive(findings[0], marked[0]);
  });

  test("without them, the user says which population it is", async () => {
    const draft = study(ROWS.map((cells) => cells.slice(0, 2)));
    const finding = await findingOf(await answered(draft, "All on the surface"));
    expect(moduliOf(finding)).toBeNear([table("PART.POOL", ...COUPONS.slice(0, 3), "S").surface_shape], 1e-6);
    expect(finding.notCovered).toContain("volume flaws, from which no coupon broke");
  });
});

test.each([
  ["alone", 1, "V"],
  ["each with its origins", 2, COUPONS[3]],
])("columns side by side, %s, are the types", async (_, width, origins) => {
  const rows = [
    TYPE_NAMES.flatMap((name) => [`${name} (MPa)`, "Origin"].slice(0, width)),
    ...Array.from({ length: 20 }, (_, i) =>
      ROWS.slice(1 + 3 * i, 4 + 3 * i).flatMap(([x, , origin]) => [x, origin].slice(0, width)),
    ),
  ];
  const finding = await findingOf(study(rows, { origin: "VOLUME" }));
  expect(moduliOf(finding)[0]).toBeNear(table("PART.POOL", ...COUPONS.slice(0, 3), origins).volume_shape, 1e-6);
  expectLive(finding, rows);
});

test("what is not said of the specimens is asked for", async () => {
  expect((await outcomeOf(study(ROWS, { types: [] }))).missing).toMatch(/dimensions of "Long", "Short" and "Pulled"/);
  const unnamed = withCell(ROWS, 0, 1, "Series");
  expect((await outcomeOf(study(unnamed))).question.text).toBe("Which column gives the specimen type?");
  expect(moduliOf(await findingOf(await answered(study(unnamed), "Series")))[0]).toBeNear(EXPECTED.volume_shape, 1e-6);
});

test("one type of two nominal sizes is fitted by its rows, and plotted as two", async () => {
  const rows = [
    ["Strength (MPa)", "Span (mm)"],
    ...[612, 655, 689, 733, 540, 571, 590, 633].map((x, i) => [x, i < 4 ? 20 : 160]),
  ];
  const types = [{ name: "coupons", coupon: { specimen: "BEND3", dimensions: [40, 2, 1.5] } }];
  const finding = await findingOf(study(rows, { types, origin: "VOLUME" }));
  // SciPy, for effective volumes in the ratio 1 to 8.
  expect(moduliOf(finding)).toBeNear([16.02416], 1e-5);
  expect(finding.tables[0].rows.map(([name]) => name)).toEqual(["Coupons 20×2×1.5", "Coupons 160×2×1.5"]);
  expect(cautionKinds(finding)).toContain("dimension-overruled");
});

test("specimens that do not scale as one material say so in the answer", async () => {
  const finding = await findingOf(
    study(ROWS.map(([x, name, origin]) => [name === "Short" ? 0.6 * x : x, name, origin])),
  );
  expect(finding.conclusion).toMatch(/do not scale as one material/);
  expect(cautionKinds(finding)).toContain("scaling-rejected");
});

test("two types of one geometry are tested against each other", async () => {
  const strengths = [612, 655, 689, 701, 733, 748, 770, 802];
  const rows = [
    ["Strength (MPa)", "Type"],
    ...strengths.flatMap((x) => [
      [x, 1],
      [0.85 * x, 2],
    ]),
  ];
  const types = ["1", "2"].map((name) => ({ name, coupon: { specimen: "BEND3", dimensions: [20, 2, 1.5] } }));
  const finding = await findingOf(study(rows, { types, origin: "SURFACE" }));
  // R's survreg, with and without the type, has a likelihood ratio of 12.31.
  expect(finding.conclusion).toMatch(/do not scale as one material \(p = 0.00045\)/);
  expect(cautionKinds(finding)).toContain("unlike-types");
});

test("types and nominal sizes may be written once, as in merged cells", async () => {
  const sorted = [0, 1].flatMap((k) => ROWS.slice(1).filter((_, i) => i % 3 === k));
  const rows = [
    ["Type", "Strength (MPa)", "Origin", "Width (mm)"],
    ...sorted.map(([x, type, origin], i) => [i % 20 ? "" : type, x, origin, i % 20 ? "" : i ? 2 : 4]),
  ];
  const types = [
    { name: "long", coupon: { specimen: "BEND4", dimensions: [40, 20, 0, 3] } },
    { name: "short", coupon: { specimen: "BEND3", dimensions: [20, 0, 1.5] } },
  ];
  const [merged, full] = await Promise.all(
    [study(rows, { types }), study([ROWS[0], ...sorted])].map((one) => findingOf(one)),
  );
  expect(merged.figures).toEqual(full.figures);
});

test("a study that takes one distribution refuses it, and never takes one population", () => {
  expect(() => readMaterial({ material: inputOf(study(ROWS)) })).toThrow(/Only a part with a table of stresses/);
});
