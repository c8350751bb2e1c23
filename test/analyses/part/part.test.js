import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { SILICON_NITRIDE } from "../../../src/examples/silicon-nitride";
import { answerOf } from "../../../src/finding/answer";
import { quantityOf } from "../../../src/finding/figure";
import { fileInput } from "../../../src/import/source";
import { calculate } from "../../../src/sheets/calculate";
import { layOut } from "../../../src/sheets/calculation";
import reference from "../../reference/multiaxial.json";
import { cells } from "../../support/functions";
import { liveRows } from "../../support/live-sheet";
import { answered, cautionKinds, figureOf, findingOf, held, outcomeOf } from "../../support/studies";
import { bars, part, sheetOf, sides, TABLE, typed } from "./support";

const results = (rows, start) => rows.filter(([label]) => label?.startsWith?.(start)).map((row) => row[1]);
const IN_NEWTONS = { modelLoad: 2000, loadUnit: "N" };

test("the answer and its bounds are SciPy's", async () => {
  const finding = await findingOf(part({ ...IN_NEWTONS, load: 2000 }));
  expect(sides(figureOf(finding, "Chance"))).toBeNear(reference.parts.bars.probability, 1e-5);
  expect(sides(figureOf(finding, "Allowable"))).toBeNear(
    reference.parts.bars.load.map((factor) => 2000 * factor),
    1e-6,
  );
  expect(finding.conclusion).toBe(
    "The allowable load is 1,109 N: at most 1 in 1,000 parts fail, with 95% confidence. The design load is 2,000 N.",
  );
  expect(finding.notCovered[0]).toMatch(/first loading only/);
});

test.each([
  [1000, "meets"],
  [2000, "unsure"],
  [3000, "misses"],
  [undefined, "no-target"],
])("at a design load of %p, the verdict is %s", async (load, verdict) => {
  expect(answerOf(await findingOf(part({ ...IN_NEWTONS, load }))).verdict).toBe(verdict);
});

test("no target is invented", async () => {
  const finding = await findingOf(part({ ...IN_NEWTONS, probability: undefined }));
  expect(finding.conclusion).toBe(
    "At 2,000 N, the chance of failure is at most 1 in 15, with 95% confidence (estimate: 1 in 5,900). No target is given.",
  );
  expect(finding.figures.map(({ label }) => label).join()).not.toMatch(/Allowable/);
});

test("a design load is never read as a factor, nor a factor as a load", async () => {
  expect((await outcomeOf(part({ load: 1200 }))).missing).toMatch(/the load in the model/);
  const { decision } = await findingOf(part({ ...IN_NEWTONS, load: 900, designBy: "factor", loadFactor: 1.2 }));
  expect(decision.demand.value).toBe(2400);
});

test("only a confidence bound is called allowable", async () => {
  const finding = await findingOf(part(IN_NEWTONS, typed({ shape: 9, couponScale: 650 })));
  expect(JSON.stringify(finding)).not.toMatch(/allowable/i);
});

test("the row that holds the estimate is not headed allowable", async () => {
  expect(quantityOf(figureOf(await findingOf(part(IN_NEWTONS)), "Allowable"))).toBe("Load at the target");
});

test("a load that was entered for other stresses is asked about", async () => {
  const draft = part({ ...IN_NEWTONS, earlierLoad: 2000 });
  expect((await outcomeOf(draft)).question.text).toMatch(/still those for 2,000 N/);
  expect((await outcomeOf(await answered(draft, "Yes"))).finding).toBeDefined();
  expect((await outcomeOf(part({ ...IN_NEWTONS, earlierLoad: 1000 }))).finding).toBeDefined();
});

test("a verdict that another criterion would overturn says so", async () => {
  const torsion = [
    ["S1 (MPa)", "S2 (MPa)", "S3 (MPa)", "Volume (mm3)"],
    [300, 0, -300, 200],
  ];
  const at = (load, criterion = "NORMAL") => findingOf(part({ ...IN_NEWTONS, load, criterion }, bars(), torsion));
  const { lower } = (await at(1)).decision.headline;
  const { remedies } = (await at(0.99 * lower)).cautions.find(({ kind }) => kind === "criterion-decides");
  expect((await at(0.99 * lower, remedies[0].choices.criterion)).decision.verdict).not.toBe("meets");
  for (const share of [0.5, 1.01]) expect(cautionKinds(await at(share * lower))).not.toContain("criterion-decides");
});

test("a speed is not taken for a load", async () => {
  const finding = await findingOf(part({ modelLoad: 30_000, loadUnit: "rpm", load: 10_000 }));
  expect(answerOf(finding).verdict).toBe("outside-model");
});

const IN_SI = [
  ["S1 (Pa)", "S2 (Pa)", "Volume (m3)"],
  [330e6, 0, 200e-9],
  [308e6, 308e6, 150e-9],
];
const DISK = { coupon: { specimen: "RING-ON-RING", dimensions: [46.8, 40, 20, 2] }, poisson: 0.25 };
const SHEAR = { criterion: "SHETTY-PENNY", shetty: 1.1, designBy: "factor", loadFactor: 1.2, confidence: 0.8 };

test.each([
  ["a fit", part(SHEAR, bars({ poisson: 0.2 }))],
  ["a fit of disks, with a named load", part({ modelLoad: 50, load: 40 }, bars(DISK))],
  ["a model in other units", part({ modelLoad: 50, load: 40 }, bars(), IN_SI)],
  ["typed coupons", part({ criterion: "PIA" }, typed({ shape: 9, couponScale: 650 }), IN_SI)],
  ["a typed unit scale", part({ probability: 1e-12 }, typed({ shape: 9, scaleOf: "VOLUME", unitScale: 900 }), IN_SI)],
])("for %s, the live formulas and the what-if block give the figures", async (_, draft) => {
  const finding = await findingOf(draft);
  const live = liveRows(finding.formulas, sheetOf(draft));
  const whatIf = calculate(layOut(finding.whatIf, { row: 0, column: 0 })).cells.map((row) =>
    row.map((cell) => cell?.value),
  );
  const [limit, chance] = finding.figures;
  expect(results(live, "Allowable")).toBeNear(limit.lower ? [limit.lower] : []);
  expect(results(live, "Chance")).toBeNear([...(chance.upper ? [chance.upper] : []), chance.value]);
  for (const rows of [live, whatIf]) expect(results(rows, "Estimated")).toBeNear([limit.value]);
  expect(results(whatIf, "Chance")).toBeNear([chance.value]);
});

test("a modulus alone gives the effective volume of the CalculiX disk, 71.86 mm³ at plate theory's 129.449 MPa", async () => {
  const file = new File([gunzipSync(readFileSync(`${__dirname}/../../fixtures/ring-on-ring.dat.gz`))], "disk.dat");
  const finding = await findingOf({
    kind: "part",
    material: typed({ shape: 10 }),
    attached: { table: fileInput(file) },
    choices: { source: { fileName: file.name, choices: { symmetry: 180 } }, criterion: "PIA", nominalStress: 129.449 },
  });
  expect(figureOf(finding, "The same").value).toBeNear(71.86, 2e-4);
  expect(finding.conclusion).toMatch(
    /^The effective volume is 71.87, at the nominal stress of 129.449. .* enter the char/,
  );
  expect(finding.decision).toBeUndefined();
});

test("the envelopes meet at the uniaxial strength, and PIA's passes through 2^(−1/m) in equal tension", async () => {
  const { charts } = await findingOf(part({}, typed({ shape: 10, poisson: 0.25 })));
  const lines = charts.find(({ title }) => title === "Envelopes").layers.filter(({ kind }) => kind === "line");
  expect(lines).toHaveLength(8);
  for (const { points } of lines) expect(points.find(({ y }) => y === 0).x).toBeNear(1);
  expect(lines.find(({ name }) => /PIA/.test(name)).points.find(({ x, y }) => x === y).x).toBeNear(2 ** -0.1);
});

test("a singular row is warned of, heads the list, and survives the thinning of the map", async () => {
  const rows = Array.from({ length: 20_000 }, (_, i) => [i % 200, Math.floor(i / 200), i === 5050 ? 500 : 100, 1]);
  const finding = await findingOf(part({}, typed({ shape: 10 }), [["x", "y", "stress", "volume"], ...rows]));
  expect(cautionKinds(finding)).toContain("concentrated-risk");
  expect(finding.tables[1].rows[0].slice(0, 2)).toEqual(["Row 5052", expect.closeTo(99.8, 1)]);
  const [{ points }] = finding.charts.find(({ title }) => title === "Risk map").layers;
  expect(points.length).toBeLessThan(4000);
  expect(points.filter(({ value }) => value === 1)).toMatchObject([{ x: 50, y: 25 }]);
});

test("breaking forces are not taken for strengths", async () => {
  await expect(findingOf(part({}, bars({ unit: "kN" }, [1.2, 1.3, 1.1])))).rejects.toThrow(/not a stress|dimensions/);
});

test("a criterion that does not suit the flaws is asked about, not changed", async () => {
  const { question } = await outcomeOf(part({ criterion: "MTS-PENNY", flaws: "SURFACE" }));
  expect(question.answers.map(({ choices }) => choices.criterion)).toContain("SHETTY-SEMICIRCLE");
});

test("one broken coupon gives an estimate that decides nothing, and the reason why it has no bounds", async () => {
  const finding = await findingOf(part({ ...IN_NEWTONS, load: 10 }, bars({ unit: "MPa" }, [700, "750+", "760+"])));
  expect(sides(figureOf(finding, "Chance"))).toHaveLength(1);
  expect(cautionKinds(finding)).toContain("no-bounds");
  expect(answerOf(finding).verdict).toBe("unsure");
});

test("a material that shows another distribution says that the part rests on Weibull", async () => {
  const [weibull, lognormal] = await Promise.all(
    ["WEIBULL", "LOGNORMAL"].map((distribution) => findingOf(part({}, bars({ distribution })))),
  );
  expect(lognormal.decision).toEqual(weibull.decision);
  expect(cautionKinds(lognormal)).toContain("other-fit");
});

describe("tested parts", () => {
  const tested = (rows, choices) => part(choices, bars(), TABLE, { measured: held(rows, { column: 6 }) });

  test("that broke far below the prediction suspend the verdict", async () => {
    const verdictFor = async (loads) => answerOf(await findingOf(tested(loads, { ...IN_NEWTONS, load: 500 }))).verdict;
    expect(await verdictFor(["Load (kN)", 1, 1.2, 1.4])).toBe("outside-model");
    expect(await verdictFor(["Load (kN)", 3.4, 3.6, 3.8])).toBe("meets");
    expect(await verdictFor(["Load (lbf)", 770, 810, 850])).toBe("meets");
  });

  test("count only where they are visible, and say so", async () => {
    const measured = held(["Load (kN)", 3.4, 1.2, 3.6, 1.3, 3.8], { column: 6, hidden: [2, 4] });
    const draftWith = (choices) => part({ ...IN_NEWTONS, load: 500, ...choices }, bars(), TABLE, { measured });
    const finding = await findingOf(draftWith());
    expect([answerOf(finding).verdict, finding.leftOut.at(-1).what]).toEqual(["meets", "Tested parts: Rows 3 and 5"]);
    const [include] = finding.cautions.find(({ kind }) => kind === "hidden-rows").remedies;
    expect((await findingOf(draftWith(include.choices))).source.description).toMatch(/G6: 5 failures/);
  });

  test.each([
    ["Strength (MPa)", IN_NEWTONS, /in MPa, and cannot be compared with loads in N/],
    ["Load (kN)", {}, /in kN, and cannot be compared with loads that have no unit/],
    ["Load (N)", { measuredAs: "stress" }, /in N, and cannot be compared with stresses in MPa/],
  ])("headed %p are asked about with %j", (header, choices, message) =>
    expect(findingOf(tested([header, 100, 110, 95], choices))).rejects.toThrow(message),
  );
});

describe("You, Lee and Lee's silicon nitride", () => {
  const DISKS = {
    PIA: 4411,
    NORMAL: 3890,
    "MTS-GRIFFITH": 3982,
    "MTS-PENNY": 4014,
    "SERR-GRIFFITH": 4097,
    "SERR-PENNY": 4173,
  };

  test("the example's formulas give the mean strengths of bars and disks under six criteria", () => {
    const rows = liveRows(SILICON_NITRIDE.formulas.filter((line) => !line.spill && !line.formula));
    for (const [criterion, disks] of Object.entries(DISKS)) {
      expect(
        rows
          .find(([name]) => name === criterion)
          .slice(1)
          .map(Math.round),
      ).toEqual([5958, disks]);
    }
  });

  test("the example's part gives them too, from its simulated bars", async () => {
    const [disk] = SILICON_NITRIDE.studies("Data");
    const [{ row, column, rows }] = disk.cells.stresses;
    const field = cells("SPECIMEN.FIELD", "RING-ON-RING", [4.68, 4, 2, 0.2], 1500, null, 0.28);
    expect(rows).toBe(field.length);
    const draft = { ...disk, cells: { ...disk.cells, stresses: held(field, { row, column }) } };
    const finding = await findingOf(draft, { Data: SILICON_NITRIDE.table });
    const means = finding.tables[0].rows.map((cells) => cells[3]);
    expect(means.slice(0, 6).sort()).toBeNear(Object.values(DISKS).sort(), 3e-4);
    expect(finding.remarks.join(" ")).toMatch(/6.7% below the measured one; "Shetty, long crack" comes closest/);
    expect(finding.cautions).toEqual([]);
  });
});
