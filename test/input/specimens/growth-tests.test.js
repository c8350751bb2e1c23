import { readGrowthTests } from "../../../src/input/specimens/growth-tests";

const ramp = (stress, rate) => ({ kind: "rate", stress, rate, runOut: false, count: 1 });
const held = (stress, time, runOut = false) => ({ kind: "time", stress, time, runOut, count: 1 });
const kinds = (rows) =>
  readGrowthTests(rows)
    .cautions()
    .map(({ kind }) => kind);

test("reads a lab's table, with its title, ids, units, remarks and summaries", () => {
  const { tests, skipped } = readGrowthTests([
    ["Dynamic fatigue in water", "", "", "", "", ""],
    ["Specimen", "Crosshead speed", "Stress rate", "Thickness", "Biaxial strength", "Remarks"],
    ["", "mm/min", "MPa/s", "mm", "MPa", ""],
    [1, 0.005, "0,1", 1.21, 210, ""],
    [2, 0.005, 0.1, 1.19, 180, "invalid: edge chip"],
    [3, 0.5, 10, 1.2, "265,5", ""],
    [4, 5, "Inert", 1.22, 330, ""],
    ["Mean", "", "", 1.2, 246.4, ""],
  ]);
  expect(tests).toEqual([ramp(210, 0.1), ramp(265.5, 10), { kind: "inert", stress: 330, runOut: false, count: 1 }]);
  expect(skipped).toBe(2);
});

test("takes run-outs from a status or from the time, and sees nothing odd in stresses that tie", () => {
  const rows = [
    ["Zeit (h)", "Spannung (MPa)", "Status"],
    [">100", 150, ""],
    [100, 150, "Durchläufer"],
    ...[3, 1, 0.2, 7].map((time) => [time, 200, "Bruch"]),
  ];
  expect(readGrowthTests(rows).tests.slice(0, 3)).toEqual([held(150, 100, true), held(150, 100, true), held(200, 3)]);
  expect(kinds(rows)).toEqual([]);
});

test("notes unmarked times that tie, and a temperature that varies", () => {
  const rows = [
    ["stress", "time", "Temperature"],
    [150, 100, 20],
    [150, 100, 20],
    [200, 3, 800],
  ];
  expect(kinds(rows)).toEqual(["tied-times", "mixed-conditions"]);
});

const R_STYLE = [
  [150, 100, 0],
  [150, 100, 0],
  [200, 3, 1],
  [200, 9, 1],
  [150, 70, 1],
];

test.each([
  [
    "no header",
    [
      [200, 1],
      [250, 10],
    ],
    /no column headed as a stress/,
  ],
  [
    "no rate or time",
    [
      ["stress", "lot"],
      [200, "A"],
    ],
    /rate or a time/,
  ],
  [
    "a crosshead speed",
    [
      ["stress", "speed (mm/min)", "time"],
      [200, 1, 30],
    ],
    /not a rate of stress/,
  ],
  [
    "a rate of force",
    [
      ["stress", "rate (N/s)"],
      [200, 1],
    ],
    /not a rate of stress/,
  ],
  [
    "cycles",
    [
      ["stress", "cycles to failure"],
      [200, 1e5],
    ],
    /rate or a time/,
  ],
  [
    "two stresses",
    [
      ["stress", "strength", "rate"],
      [200, 210, 1],
    ],
    /more than one column/,
  ],
  [
    "both",
    [
      ["stress", "rate", "time"],
      [200, 1, 200],
    ],
    /row 2.* both a rate and a time/,
  ],
  [
    "neither",
    [
      ["stress", "rate"],
      [200, 1],
      [210, ""],
    ],
    /row 3.* neither a rate nor a time/,
  ],
  [
    "a word for a rate",
    [
      ["stress", "rate"],
      [200, 1],
      [300, "fast"],
    ],
    /row 3, column 2 is "fast"/,
  ],
  [
    "a failure before a time",
    [
      ["stress", "time"],
      [200, 9],
      [300, "<1"],
    ],
    /"<1"/,
  ],
  [
    "two units of time",
    [
      ["stress", "rate (MPa/s)", "time (h)"],
      [200, 1, ""],
      [150, "", 2],
    ],
    /MPa\/s.* time in h/,
  ],
  [
    "two units of stress",
    [
      ["stress (GPa)", "rate (MPa/s)"],
      [0.2, 1],
    ],
    /MPa\/s.* stress in GPa/,
  ],
  ["flags under an unknown name", [["stress", "time", "xyz"], ...R_STYLE], /"xyz"/],
  ["a status in which 1 is a failure", [["stress", "time", "status"], ...R_STYLE], /1 may mean a failure/],
])("refuses %s", (_, rows, message) => {
  expect(() => readGrowthTests(rows)).toThrow(message);
});
