import { answerOf } from "../../../src/finding/answer";
import { cells } from "../../support/functions";
import { answered, cautionKinds, figureOf, findingOf, held, outcomeOf } from "../../support/studies";
import { expectFormulasToGiveFigures, resultsOf, weibullSample } from "./support";

/** Specimens of modulus 5 whose risk grows as length^exponent. */
const specimens = (lengths, n, exponent = 1, seed = 1) =>
  lengths.flatMap((length, i) =>
    weibullSample(n, 5, 3000 / length ** (exponent / 5), i + seed).map((x) => [length, x]),
  );
const HEADER = ["Gauge length (mm)", "Strength (MPa)"];
const study = (rows, choices) => ({ kind: "lengths", cells: { data: held(rows) }, choices });
const run = (rows, choices) => findingOf(study(rows, choices));

test("a weakest link is found to hold, with its modulus and a plot for each length", async () => {
  const rows = [HEADER, ...specimens([10, 50, 200], 40)];
  const finding = await run(rows);
  expect(finding.conclusion).toMatch(
    /^Weakest-link scaling holds from 10 to 200 mm.*99% of specimens of 200 mm survive/,
  );
  const { lower, upper } = figureOf(finding, "Pooled modulus");
  expect(lower < 5 && upper > 5).toBe(true);
  const names = finding.charts[0].layers.filter(({ kind }) => kind === "points").map(({ name }) => name);
  expect(names).toEqual(["10 mm", "50 mm", "200 mm"]);
  expectFormulasToGiveFigures(finding, rows);
  expect(resultsOf(finding.whatIf)["Estimated stress at the reliability"]).toBeNear(finding.decision.headline.value);
});

test("a column for each length reads as the stacked table does", async () => {
  const stacked = specimens([10, 25, 50], 12);
  const rows = Array.from({ length: 12 }, (_, i) => [0, 12, 24].map((start) => stacked[start + i][1]));
  const [across, down] = [
    await run([["10 mm", "25 mm", "50 mm"], ...rows], { unit: "MPa" }),
    await run([HEADER, ...stacked]),
  ];
  expect(across.conclusion).toBe(down.conclusion);
});

test("strength that ignores length is outside the model", async () => {
  const finding = await run([HEADER, ...specimens([10, 50, 200], 40, 0)]);
  expect(answerOf(finding)).toMatchObject({
    verdict: "outside-model",
    conclusion: expect.stringMatching(/does not hold/),
  });
});

test("lengths too close to show a size effect give no verdict", async () => {
  expect((await run([HEADER, ...specimens([20, 25], 15)])).conclusion).toMatch(/too few, or too alike/);
});

test("columns without headers are asked about", async () => {
  expect((await outcomeOf(study(specimens([10, 100], 20)))).question).toBeDefined();
});

test("run-outs are read from their column", async () => {
  const rows = specimens([10, 100], 20).map(([length, x]) => [length, Math.min(x, 1900), x > 1900 ? "yes" : "no"]);
  const table = [[...HEADER, "Censored"], ...rows];
  const finding = await run(table);
  expect(cautionKinds(finding)).toContain("fitted-means");
  expectFormulasToGiveFigures(finding, table);
});

test("lengths measured one by one are pooled without groups", async () => {
  const lengths = Array.from({ length: 60 }, (_, i) => 5 + 3 * i);
  const { charts } = await run([HEADER, ...specimens(lengths, 1)]);
  expect(charts.map(({ title }) => title)).toEqual(["Pooled", "Against length"]);
});

test("a missing length, a single length and a far design length are each pointed out", async () => {
  const rows = [HEADER, ...specimens([10, 100], 20)];
  await expect(run([...rows, ["", 900]])).rejects.toThrow(/42.*blank/);
  await expect(run([HEADER, ...specimens([10], 20)])).rejects.toThrow(/one gauge length/);
  expect(cautionKinds(await run(rows, { designLength: 5000 }))).toContain("far-extrapolation");
});

test("the allowable stress's bounds are those of the scale once its size is the unit", async () => {
  const rows = specimens([10, 50, 200], 15);
  const { lower, upper } = (await run([HEADER, ...rows], { designLength: 500, reliability: 0.9 })).decision.headline;
  const unit = 500 / -Math.log(0.9);
  const [sizes, strengths] = [rows.map(([length]) => length / unit), rows.map(([, strength]) => strength)];
  expect([lower, upper]).toBeNear(cells("SIZE.FIT", strengths, sizes, [["scale_lower", "scale_upper"]]), 1e-7);
});

describe("as a material", () => {
  const rod = (length) => ({ specimen: "TENSION-ROD", dimensions: [length, 0.5] });
  const longRod = (rows) => ({
    kind: "size",
    material: study(rows, { coupon: rod(0) }),
    choices: { part: rod(1000), reliability: 0.9 },
  });
  const rows = [HEADER, ...specimens([10, 50, 200], 20)];

  test("a long specimen gets the pooled fit's strength, within a wider bound that formulas give too", async () => {
    const [finding, pooled] = [
      await findingOf(longRod(rows)),
      await run(rows, { designLength: 1000, reliability: 0.9 }),
    ];
    expect(finding.decision.headline.value).toBeNear(pooled.decision.headline.value, 0.05);
    expect(finding.decision.headline.lower).toBeLessThan(1.02 * pooled.decision.headline.lower);
    expectFormulasToGiveFigures(finding, rows);
  });

  test("the bounds are called optimistic with run-outs, and only then", async () => {
    const stopped = rows.map(([length, strength]) => [length, strength > 1900 ? "1900+" : strength]);
    expect(cautionKinds(await findingOf(longRod(stopped)))).toContain("optimistic-bounds");
    expect(cautionKinds(await findingOf(longRod(rows)))).not.toContain("optimistic-bounds");
  });

  test("gauge lengths without a unit are asked about, and converted", async () => {
    const inCentimeters = [
      ["Gauge length", HEADER[1]],
      ...rows.slice(1).map(([length, strength]) => [length / 10, strength]),
    ];
    const { decision } = await findingOf(await answered(longRod(inCentimeters), "cm"));
    expect(decision.headline.lower).toBeNear((await findingOf(longRod(rows))).decision.headline.lower, 1e-6);
  });
});

test("breaking forces and each fiber's diameter give what their strengths give", async () => {
  const strengths = specimens([10, 50], 12);
  const fibers = strengths.map(([length, x], i) => [length, 7 + i / 20, (x * Math.PI * (7 + i / 20) ** 2) / 4e4]);
  const draft = study([["Gauge length (mm)", "Diameter (µm)", "Force (cN)"], ...fibers]);
  const finding = await findingOf(await answered(draft, "Strengths from Force (cN)"));
  expect(finding.conclusion).toBe((await run([HEADER, ...strengths])).conclusion);
});
