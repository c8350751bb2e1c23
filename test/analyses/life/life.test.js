import reference from "../../reference/life.json";
import { cell } from "../../support/functions";
import { liveRows } from "../../support/live-sheet";
import { answered, cautionKinds, figureOf, findingOf, held, outcomeOf } from "../../support/studies";

const [RATES, RUPTURES, MIXED] = reference.tests.map((rows) => rows.map((row) => row.map((entry) => entry ?? "")));
const headed = (header, rows) => [header, ...rows.slice(1)];
const study = (rows, choices, where) => ({ kind: "life", cells: { data: held(rows, where) }, choices });
const exponentOf = async (draft) => figureOf(await findingOf(draft), "Crack-growth exponent").value;
const questionOf = async (draft) => (await outcomeOf(draft)).question.text;

/** The exponent that the inserted formulas give. */
const liveExponent = ({ formulas }, rows) =>
  liveRows(formulas, rows).find(([label]) => label === "Crack-growth exponent N")[1];

// The exponents and bounds are SciPy's, from test/reference/life.json.
test("stress-rate tests give the exponent, its bound, the regression beside it, and the plots", async () => {
  const rows = headed(["Strength (MPa)", "Stress rate (MPa/s)"], RATES);
  const finding = await findingOf(study(rows));
  expect(finding.conclusion).toBe(
    "The crack-growth exponent N is 19.2, and at least 15.82 with 95% confidence. The Weibull modulus is 9.03.",
  );
  expect(figureOf(finding, "N by the customary").value).toBe(cell("LIFE.FIT", RATES, "exponent", "REGRESSION"));
  expect(finding.charts.map(({ title }) => title)).toEqual(["Rate", "Strength and time", "Scatter"]);
  expect(cautionKinds(finding)).toEqual(["no-inert"]);
  expect(liveExponent(finding, rows)).toBeNear(19.20120074, 1e-6);
  expect(finding.formulas.some((line) => line.table)).toBe(false);

  const whatIf = liveRows(finding.whatIf).map(([, value]) => value);
  const itself = ["TENSION", [1, 1, 1], whatIf[0], 1];
  expect(whatIf[2]).toBeNear(cell("LIFE.PF", RATES, ...itself, 31_557_600));
});

test("rates and times in unlike units are converted, in the formulas too", async () => {
  const rows = [
    ["Stress (MPa)", "Rate (GPa/min)", "Time (h)", "Censored"],
    ...MIXED.slice(1).map(([stress, rate, time, censored]) => [
      stress,
      rate && 0.06 * rate,
      time && time / 3600,
      censored,
    ]),
  ];
  const finding = await findingOf(study(rows));
  expect([figureOf(finding, "Crack").value, liveExponent(finding, rows)]).toBeNear([21.9316871, 21.9316871], 1e-6);
  expect(figureOf(finding, "Stress that lasts 1 min").value).toBeNear(256.1231189 / 60 ** (1 / 21.9316871), 1e-6);
  expect(finding.formulas).toContainEqual(expect.objectContaining({ label: "1 h in min", value: 60 }));
});

test("hidden rows are left out of the formulas as they are of the pane", async () => {
  const rows = headed(["Strength (MPa)", "Rate (MPa/s)"], RATES);
  const finding = await findingOf(study(rows, {}, { hidden: [1, 2, 3] }));
  const expected = cell("LIFE.FIT", [RATES[0], ...RATES.slice(4)], "exponent");
  expect([figureOf(finding, "Crack").value, liveExponent(finding, rows)]).toBeNear([expected, expected]);
});

test("a rate of force becomes one of stress through the coupon", async () => {
  const rows = [["Strength (MPa)", "Load rate (N/s)"], ...RATES.slice(1).map(([stress, rate]) => [stress, 1.2 * rate])];
  expect((await outcomeOf(study(rows))).missing).toMatch(/coupon's dimensions/);
  const finding = await findingOf(
    study(rows, { coupon: { specimen: "BEND4", dimensions: [4, 2, 0.4, 0.3] }, lengthUnit: "cm" }),
  );
  expect(figureOf(finding, "Strength at 1 MPa/s").value).toBeNear(234.0005908, 1e-6);
});

describe("a doubt is a question", () => {
  test("about a unit of time that no header names", async () => {
    expect(await questionOf(study(RUPTURES))).toMatch(/unit are the times/);
    expect(await exponentOf(await answered(study(RUPTURES), "h"))).toBeNear(19.77828421, 1e-6);
    expect(await questionOf(study(RATES))).toMatch(/unit are the rates/);
  });

  test("about times that tie at the longest", async () => {
    const rows = [["Stress (MPa)", "Time (s)"], ...RUPTURES.slice(1).map((row) => row.slice(0, 2))];
    const finding = await findingOf(await answered(study(rows), "No, they are run-outs"));
    expect([figureOf(finding, "Crack").value, liveExponent(finding, rows)]).toBeNear([19.77828421, 19.77828421], 1e-6);
  });

  test("about a machine's times to fracture, with or without its rates", async () => {
    const timed = RATES.slice(1).map(([stress, rate]) => [stress, stress / rate, rate]);
    const both = [["Strength (MPa)", "Time (s)", "Rate (MPa/s)"], ...timed];
    expect(await exponentOf(await answered(study(both), "All coupons were ramped to fracture"))).toBeNear(
      19.20120074,
      1e-6,
    );
    const rows = both.map((row) => row.slice(0, 2));
    const finding = await findingOf(await answered(study(rows), "Ramped up to it"));
    expect([figureOf(finding, "Crack").value, liveExponent(finding, rows)]).toBeNear([19.20120074, 19.20120074], 1e-6);
  });

  test("about a row without a rate, and a single rate", async () => {
    const rows = [...headed(["Strength (MPa)", "Rate (MPa/s)"], RATES), [200, ""]];
    expect(await questionOf(study(rows))).toMatch(/^Row 42 has neither/);
    expect(await exponentOf(await answered(study(rows), "Leave it out"))).toBeNear(19.20120074, 1e-6);
    expect(await questionOf(study(rows.slice(0, 11)))).toMatch(/one rate/);
    expect(cautionKinds(await findingOf(study(rows.slice(0, 11), { exponent: 20 })))).toContain("known-exponent");
  });
});
