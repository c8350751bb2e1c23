import { hasStressLevels } from "../../src/analyses/curve/read";
import { CURVE_NEEDS } from "../../src/analyses/curve/choices";
import { glanceAt } from "../../src/analyses/table/selection";
import { BLADE } from "../../src/examples/blade";
import { answerOf } from "../../src/finding/answer";
import { migrateVersion1 } from "../../src/studies/migrate/version1";
import reference from "../reference/limit.json";
import { cells } from "../support/functions";
import { liveRows } from "../support/live-sheet";
import { answered, cautionKinds, figureOf, findingOf, held, outcomeOf } from "../support/studies";

const { data, stresses, censored, outputs, life, strength } = reference.LOGNORMAL;
const STACKED = [["Stress (MPa)", "Cycles", "Run-out"], ...data.map((x, i) => [stresses[i], x, censored[i]])];
const LEVELS = [...new Set(stresses)];
const SIDE_BY_SIDE = [
  LEVELS.map((stress) => `${stress} MPa`),
  ...Array.from({ length: 8 }, (_, i) =>
    LEVELS.map((_, j) => (censored[8 * j + i] ? `${data[8 * j + i]}+` : data[8 * j + i])),
  ),
];
const LIMIT = { distribution: "LOGNORMAL", model: "LIMIT" };

const study = (rows, choices, where) => ({ kind: "curve", cells: { data: held(rows, where) }, choices });
const sides = ({ value, lower, upper }) => [value, lower, upper];
const cautionOf = (finding, kind) => finding.cautions.find((one) => one.kind === kind);
const live = (finding, rows, label) => liveRows(finding.formulas, rows).find(([name]) => name === label)[1];

// The expected values are SciPy's, from test/reference/limit.json.
test("a line that bends is a caution, whose button gives the fatigue limit and the life with its bounds", async () => {
  const choices = { distribution: "LOGNORMAL", stress: 260 };
  const line = await findingOf(study(STACKED, choices));
  expect(line.conclusion).toMatch(
    /^At 260 MPa, 90% last at least [\d,]+ cycles, with 95% confidence \(lognormal, straight line\)/,
  );
  const [{ choices: mend }] = cautionOf(line, "curvature").remedies;
  const bent = await findingOf(study(STACKED, { ...choices, ...mend }));
  expect(sides(figureOf(bent, "Life that 90%"))).toBeNear(life, 5e-4);
  expect(figureOf(bent, "Median fatigue limit").value).toBeNear(outputs.limit, 5e-4);
  expect(cautionKinds(bent)).not.toContain("curvature");
  expect(live(bent, STACKED, "Life at the reliability, lower bound")).toBeNear(figureOf(bent, "Life that").lower, 1e-6);
  expect(bent.tables[0].rows.map(([name]) => name)).toEqual(["Weibull", "Lognormal"]);
  expect(bent.tables[0].rows[1].slice(1)).toBeNear([outputs.loglik, life[0], life[1]], 5e-4);
});

test("a required life gives the allowable stress, and a verdict only with a service stress", async () => {
  const verdicts = [];
  for (const stress of [undefined, strength[1] - 1, strength[1] + 1, strength[0] + 1]) {
    const finding = await findingOf(study(STACKED, { ...LIMIT, life: 1e6, stress }));
    expect(sides(finding.decision.headline)).toBeNear(strength, 1e-4);
    verdicts.push(answerOf(finding).verdict);
  }
  expect(verdicts).toEqual(["no-target", "meets", "unsure", "misses"]);
});

test("far below the limit, the answer is that they never fail, and that this extrapolates", async () => {
  const finding = await findingOf(study(STACKED, { ...LIMIT, stress: 100 }));
  expect(finding.conclusion).toMatch(/^At 100 MPa, 90% never fail, with 95% confidence/);
  expect(cautionKinds(finding)).toEqual(expect.arrayContaining(["extrapolation", "beyond-tests"]));
});

test("columns side by side give the same curve as a stacked table, in the formulas too", async () => {
  const choices = { stress: 260, life: 1e5 };
  const [stacked, beside] = await Promise.all([STACKED, SIDE_BY_SIDE].map((rows) => findingOf(study(rows, choices))));
  const { lower } = stacked.decision.headline;
  expect([beside.decision.headline.lower, live(beside, SIDE_BY_SIDE, "Allowable stress")]).toBeNear(
    [lower, lower],
    1e-6,
  );
  expect([beside.charts[0].x.label, beside.charts[0].y.label]).toEqual(["Life", "Stress (MPa)"]);
  const whatIf = liveRows(
    stacked.whatIf.map((line) => (line.key === "stress" ? { ...line, value: stacked.decision.headline.value } : line)),
  );
  expect(whatIf[2][1]).toBeNear(0.1, 1e-6);
});

test.each([
  ["at the same stresses", 1],
  ["at other stresses", 1.07],
])("two stress ratios %s are not pooled without a word", async (_, factor) => {
  const rows = [
    ["R", ...STACKED[0]],
    ...[0.1, -1].flatMap((ratio, k) =>
      STACKED.slice(1).map(([stress, x, flag]) => [ratio, stress * factor ** k, x / 5 ** k, flag]),
    ),
  ];
  const draft = study(rows, { stress: 260 });
  const { question } = await outcomeOf(draft);
  const [split] = question.answers.filter(({ label }) => /each of its values/.test(label));
  const apart = await findingOf({ ...draft, choices: { ...draft.choices, ...split.choices } });
  expect(apart.conclusion).toMatch(/^R -1 is the worst/);
  expect(live(apart, rows, "Life at the reliability, lower bound")).toBeNear(figureOf(apart, "Life that").lower, 1e-6);

  const pooled = await findingOf(study(rows, { table: { columns: [{ column: "R", role: "unused" }] } }));
  expect(cautionOf(pooled, "pooled-curves").severity).toBe("serious");
});

test("too few stresses for a limit are a question, whose answer is the line", async () => {
  const draft = await answered(study([STACKED[0], ...STACKED.slice(-16)], LIMIT), "Use the straight line");
  expect((await findingOf(draft)).remarks[0]).toMatch(/cannot be tested/);
});

test("the S-N question of format version 1 becomes a study that spans the stress levels", async () => {
  const fit = {
    range: "Blade!A1:E85",
    question: "curve",
    curveStress: 160,
    curveDistribution: "LOGNORMAL",
    distribution: "NORMAL",
  };
  const columns = { valueColumn: 3, stressColumn: 2, groupColumn: 0, subgroupColumn: 1, group: "0° / 60%" };
  const { shown } = migrateVersion1({ fit: { ...fit, ...columns } });
  const finding = await findingOf(shown, { Blade: BLADE.table });
  const [at, lives, runOuts] = [2, 3, 4].map((j) => BLADE.table.slice(1, 29).map((row) => row[j]));
  const expected = cells("FATIGUE.LIFE", lives, at, 160, 0.1, [["estimate", "lower", "upper"]], runOuts, "LOGNORMAL");
  expect([shown.kind, finding.title]).toEqual(["curve", "S-N curve, Direction 0°"]);
  expect(sides(figureOf(finding, "Life that 90%"))).toBeNear(expected);
});

test.each([
  [true, STACKED],
  [true, SIDE_BY_SIDE],
  [true, BLADE.table],
  [false, STACKED.slice(0, 9)],
  [false, [["Strength (MPa)"], [400], [410], [380]]],
  [
    false,
    [
      ["Polished (MPa)", "Ground (MPa)"],
      [400, 300],
      [410, 320],
      [380, 290],
    ],
  ],
])("it is suggested for lives at several stresses, and only then (%#)", (suits, rows) => {
  expect(hasStressLevels(glanceAt(held(rows)[0], CURVE_NEEDS), rows)).toBe(suits);
});
