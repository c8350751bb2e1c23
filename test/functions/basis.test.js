import fc from "fast-check";
import { normalQuantile } from "../../src/core/numeric/special";
import { cell, cells, fault, table } from "../support/functions";

/** Normal scores, dealt to three batches in turn. */
const ideal = (mean, sd, n = 18) => Array.from({ length: n }, (_, i) => mean + sd * normalQuantile((i + 0.5) / n));
const dealt = (n) => Array.from({ length: n }, (_, i) => 1 + (i % 3));
const labels = (...names) => names.flatMap((name) => Array(18).fill(name));
const APART = ideal(100, 2).map((value, i) => value + 5 * (i % 3));
const THREE = [[...ideal(120, 5), ...ideal(100, 5), ...APART], dealt(54), labels("CTD", "RTD", "ETW")];

describe("BASIS.VALUE", () => {
  test("the reason gives each check with its figure, as BASIS.CHECKS has it", () => {
    const { adk, adk_critical } = table("BASIS.CHECKS", ...THREE, "ETW");
    expect(cell("BASIS.VALUE", ...THREE, "ETW", "reason")).toBe(
      `The batches differ (ADK ${adk.toFixed(2)} > ${adk_critical.toFixed(2)}). So the method is ANOVA.`,
    );
    expect(cell("BASIS.VALUE", ...THREE, "CTD", "reason")).toMatch(/Pooling CTD and RTD: together.*POOLED-SD/);
  });

  test("an override takes a failed check as passed, on the record", () => {
    const result = table("BASIS.VALUE", ...THREE, "ETW", null, null, null, [["batches", "etw"]]);
    expect(result.b_basis).toBe(cell("BASIS.VALUE", ...THREE, "ETW", "b_basis", "POOLED-SD"));
    expect([result.reason, result.note]).toEqual(Array(2).fill(expect.stringMatching(/overridden/)));
    const methods = (overrides) => cells("BASIS.VALUE", ...THREE, null, "method", null, null, overrides).flat();
    expect(methods([["BATCHES", "CTD"]])).toEqual(["POOLED-SD", "POOLED-SD", "ANOVA"]);
    expect(
      methods([
        ["BATCHES", ""],
        ["ALONE", "CTD"],
      ]),
    ).toEqual(["NORMAL", "POOLED-SD", "POOLED-SD"]);
    expect(methods([["BATCHES", "ETD"]])).toEqual([fault("#VALUE!", /overrides, row 1.*CTD, RTD or ETW/)]);
    expect(methods([["EQUAL-SD", "CTD"]])).toEqual([fault("#VALUE!", /whole pool/)]);
  });

  test("a method that is asked for is used, and the note names the checks that it fails", () => {
    const result = table("BASIS.VALUE", APART, dealt(18), null, null, null, "WEIBULL", "MODIFIED");
    expect(result.b_basis).toBeNear(cell("DIST.PERCENTILE", APART, "WEIBULL", 0.1, "lower"));
    expect(result.note).toMatch(/as asked, although the batches differ.*does not take the modified CV/);
    expect(result.reason).toMatch(/could not be applied/);
  });

  test("the note tells what the sample is too small for", () => {
    const note = (n, batches) => cell("BASIS.VALUE", ideal(100, 5, n), batches, null, null, "note");
    expect(note(18, null)).toMatch(/3 batches and 18/);
    expect(note(18, dealt(18))).toMatch(/for an A-basis/);
    expect(
      note(
        55,
        ideal(0, 0, 55).map((_, i) => 1 + (i % 5)),
      ),
    ).toBe("");
  });

  test("a count repeats its row", () => {
    const counted = [
      ["strength", "count"],
      [96, 1],
      [100, 3],
      [103, 2],
    ];
    expect(table("BASIS.VALUE", counted).b_basis).toBeNear(table("BASIS.VALUE", [96, 100, 100, 100, 103, 103]).b_basis);
  });

  test("one specimen in every batch gives the normal value by ANOVA", () => {
    const by = (method) => cell("BASIS.VALUE", [96, 100, 101, 105], [1, 2, 3, 4], null, null, "b_basis", method);
    expect(by("ANOVA")).toBeNear(by("NORMAL"));
  });

  test.each([
    [[[96, 100, 103], null, null, null, "b_basis"], "#N/A", /4 or more/],
    [[[7, 7, 7, 7], null, null, null, "b_basis"], "#N/A", /all equal/],
    [[[5, 5, 5, 5, 9], null, null, null, "b_basis", "NONPARAMETRIC"], "#N/A", /lowest 4 values are equal/],
    [
      [
        [96, 100, 103, 99],
        [1, 1, 0, 2],
      ],
      "#VALUE!",
      /batches, row 3/,
    ],
    [[APART, null, null, "RTD"], "#VALUE!", /conditions is not given/],
    [[APART, null, labels("RTD"), null, null, "POOLED-CV"], "#VALUE!", /two conditions/],
  ])("refuses %j", (args, code, message) => expect(cell("BASIS.VALUE", ...args)).toEqual(fault(code, message)));

  test("no value depends on the order of the rows or on the unit, and A lies below B", () => {
    const specimen = fc.tuple(fc.integer({ min: 800, max: 1200 }), fc.constantFrom(1, 2, 3), fc.constantFrom("a", "b"));
    const kinds = [
      fc.constantFrom("AUTO", "SINGLE", "WEIBULL", "NONPARAMETRIC"),
      fc.constantFrom("MEASURED", "MODIFIED"),
    ];
    const property = fc.property(fc.array(specimen, { minLength: 24, maxLength: 40 }), ...kinds, (rows, method, cv) => {
      const values = (list, unit) => {
        const columns = [list.map(([x]) => x * unit), list.map((row) => row[1]), list.map((row) => row[2])];
        const found = cells("BASIS.VALUE", ...columns, rows[0][2], ["b_basis", "a_basis"], method, cv).flat();
        return found.map((value) => (typeof value === "number" ? value / unit : 0));
      };
      const [b, a] = values(rows, 1);
      expect(values([...rows].reverse(), 6.894757e6)).toBeNear([b, a], 1e-7);
      expect(a).toBeLessThanOrEqual(b);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

test("BASIS.CHECKS gives flags only alone, and beside the rows that were left out", () => {
  expect(cells("BASIS.CHECKS", ["Strength", 99, "n/a", 60, 100, 101, 100], null, null, null, "flags").flat()).toEqual([
    "",
    "",
    "",
    "condition",
    "",
    "",
    "",
  ]);
  expect(cell("BASIS.CHECKS", APART, null, null, null, ["flags", "n"])).toEqual(fault("#VALUE!", /alone/));
});

test("BASIS.NORMALIZE passes over blank rows, and refuses a laminate's thickness taken for a ply's", () => {
  expect(cells("BASIS.NORMALIZE", [100, null, "n/a", -100], [2.5, null, "-", 2.5], 0.25, 8).flat()).toEqual([
    125,
    "",
    "",
    -125,
  ]);
  expect(cell("BASIS.NORMALIZE", 100, 2.5, 0.2)).toEqual(fault("#VALUE!", /number of plies/));
  expect(cell("BASIS.NORMALIZE", [100, 90], [0.2, null], 0.2)).toEqual(fault("#VALUE!", /thickness is blank.*90/));
});

describe("BASIS.ACCEPT", () => {
  const qualification = ideal(100, 5);

  test("a table of BASIS.VALUE serves as the summary", () => {
    const limits = (data) => cells("BASIS.ACCEPT", data, [97, 99, 104], ["mean_lower", "mean_upper"], "MODULUS");
    expect(limits(cells("BASIS.VALUE", qualification))).toBeNear(limits(qualification));
  });

  test("a value on its limit passes", () => {
    const limit = cell("BASIS.ACCEPT", qualification, null, "minimum_lower", null, null, null, 3);
    const verdict = (least) => cell("BASIS.ACCEPT", qualification, [least, 105, 106], "verdict");
    expect([verdict(limit), verdict(limit - 1e-9)]).toEqual(["pass", "fail"]);
  });

  test("limits without a lot have no verdict, and say how often good lots fail", () => {
    expect(table("BASIS.ACCEPT", qualification, null, null, null, null, null, 5)).toMatchObject({
      verdict: "",
      count: 5,
      note: expect.stringMatching(/9%.*no verdict/),
    });
  });

  test.each([
    [[], /sample is not given/],
    [[[99]], /2 or more/],
    [[[99, "101+"]], /sample holds run-outs/],
    [[[99, 101], null, null, 5], /alpha is 5/],
    [[[99, 101], null, null, null, null, 3], /count is 3/],
    [[null, null, "MODULUS", null, null, 5], /needs sample/],
  ])("refuses %j", (args, message) => {
    expect(cell("BASIS.ACCEPT", qualification, ...args)).toEqual(fault("#VALUE!", message));
  });
});
