import fc from "fast-check";
import { cell, cells, fault, table } from "../support/functions";

const SIDE_BY_SIDE = [
  ["Polished", "Ground"],
  [612, 420],
  [655, 461],
  [580, 398],
  [631, 475],
  [668, 440],
  [640, null],
];
const STACKED = [[612, 655, 580, 631, 668, 640, 420, 461, 398, 475, 440], [..."PPPPPpGGGGG"]];
const STATISTICS = ["lr_same", "lr_common_shape", "lr_common_scale"];

test("columns side by side are the stacked groups, named by their headers or their places", () => {
  expect(cells("GROUPS.TEST", SIDE_BY_SIDE, null, STATISTICS)).toBeNear(cells("GROUPS.TEST", ...STACKED, STATISTICS));
  expect(cells("GROUPS.PAIRS", SIDE_BY_SIDE, null, "letters")).toEqual([
    ["Polished", "a"],
    ["Ground", "b"],
  ]);
  expect(
    cells("GROUPS.PAIRS", SIDE_BY_SIDE.slice(1), null, [["first", "second"]])
      .flat()
      .map(String),
  ).toEqual(["1", "2"]);
});

test("the statistic of one distribution is what the groups' own fits gain", () => {
  const loglik = (data) => cell("WEIBULL.FIT", data, "loglik");
  const [data] = STACKED;
  const gain = loglik(data.slice(0, 6)) + loglik(data.slice(6)) - loglik(data);
  expect(cell("GROUPS.TEST", ...STACKED, "lr_same")).toBeNear(2 * gain);
});

test("a p-value at the floor of the simulation is said to be", () => {
  const far = STACKED[0].map((value, i) => (i < 6 ? 3 * value : value));
  expect(table("GROUPS.TEST", far, STACKED[1])).toMatchObject({
    p_same: 1 / 20001,
    note: expect.stringMatching(/p_same.*floor/),
  });
});

test("two copies of one group do not differ at all", () => {
  expect(cell("GROUPS.TEST", [3, 4, 6, 3, 4, 6], [1, 1, 1, 2, 2, 2], "p_same")).toBe(1);
});

test("a group whose limit lies far below the others' values still gets a p-value", () => {
  const data = [
    ["strength", "count"],
    [1, 1],
    [2, 1],
    ["3+", 1],
    [1000, 400],
    [1010, 400],
  ];
  expect(cell("GROUPS.TEST", data, ["group", 1, 1, 1, 2, 2], "verdict")).toBe("different");
});

test.each([
  ["GROUPS.TEST", [[3, 4, 5, "6+"], [..."AABB"]], "#N/A", /Group "B" must have two different failures/],
  [
    "GROUPS.TEST",
    [
      [3, 4, 5, 6],
      ["A", "A", "", "B"],
    ],
    "#VALUE!",
    /groups, row 3/,
  ],
  ["GROUPS.TEST", [[3, 4, 5, 6]], "#VALUE!", /one group/],
  [
    "GROUPS.TEST",
    [[...Array(42).keys()].map((i) => i + 100), [...Array(42).keys()].map((i) => 1 + (i >> 1))],
    "#VALUE!",
    /limit is 20/,
  ],
  ["GROUPS.TEST", [...STACKED, null, null, "WEIBULL3"], "#VALUE!", /WEIBULL, LOGNORMAL or NORMAL/],
  ["GROUPS.PAIRS", [...STACKED, ["letters", "ratio"]], "#VALUE!", /alone/],
  ["GROUPS.PAIRS", [...STACKED, null, null, null, null, 1e-5], "#VALUE!", /no simulated p-value/],
])("%s refuses %j", (name, args, code, message) => expect(cell(name, ...args)).toEqual(fault(code, message)));

test("no statistic depends on the unit or the order, and one distribution loses the most", () => {
  const group = fc.uniqueArray(fc.integer({ min: 100, max: 900 }), { minLength: 3, maxLength: 9 });
  const distribution = fc.constantFrom("WEIBULL", "LOGNORMAL", "NORMAL");
  const property = fc.property(fc.array(group, { minLength: 2, maxLength: 4 }), distribution, (groups, law) => {
    const rows = groups.flatMap((values, g) => values.map((value, i) => [value, `G${g}`, i === 2]));
    const statistics = (list, unit) =>
      cells(
        "GROUPS.TEST",
        list.map(([x]) => x * unit),
        list.map((row) => row[1]),
        STATISTICS,
        list.map((row) => row[2]),
        law,
      ).flat();
    const found = statistics(rows, 1);
    expect(statistics([...rows].reverse(), 1e6)).toBeNear(found, 1e-6, 1e-7);
    expect(found[0] + 1e-7).toBeGreaterThanOrEqual(Math.max(...found));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
