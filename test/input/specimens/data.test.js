import { readData } from "../../../src/input/specimens/data";
import { POSITIVE } from "../../../src/input/numbers";

// Expected values are the rules for `data` in docs/functions.md, applied by eye to a few cells.
const column = (...cells) => cells.map((cell) => [cell]);
const values = (...args) => readData(...args).sample.values;

describe("a column of data", () => {
  test.each([0, null, ""])("passes over titles, and counts the blanks that arrive as %p", (blank) => {
    const data = readData(column("Lot 7", blank, "Strength (MPa)", 410, blank, "n/a", "-", 395));
    expect(data).toMatchObject({ sample: { values: [410, 395] }, skipped: 3, label: "Strength (MPa)" });
    expect(data.position(1)).toEqual({ row: 7, column: 0 });
  });

  test.each([
    [
      [" 412.5 ", "4.125E+02", 400],
      [412.5, 412.5, 400],
    ],
    [
      ["412,5", "1.681", "1,681"],
      [412.5, 1681, 1.681],
    ],
    [
      ["1,000,000", "1,681"],
      [1e6, 1681],
    ],
    [
      ["1 000 000", "1\u00a0681", "12'500"],
      [1e6, 1681, 12500],
    ],
    [
      ["2.247", "2.640"],
      [2.247, 2.64],
    ],
    [
      ["0,681", "1,171"],
      [0.681, 1.171],
    ],
  ])("reads the texts %j", (cells, expected) => {
    expect(values(column(...cells))).toEqual(expected);
  });

  test.each([
    [["1,681", "1,171", 812], /"1,681".*separator/],
    [["1.681", "1.171", "812"], /"1.681".*separator/],
    [["1.681", "1.171", 812.5], /"1.681".*separator/],
    [["~300", 410, 395], /row 1 is "~300"/],
    [["MPa", "ca. 300", 410, 395], /row 2 is "ca. 300"/],
    [["MPa", "300*", 410, 395], /row 2 is "300\*"/],
    [["MPa", "300.4 (grip)", 410, 395], /row 2 is "300.4 \(grip\)"/],
    [["412.5", "395,5"], /mixes decimal separators/],
    [[410, "broke in grip"], /row 2 is "broke in grip"/],
    [[410, -402], /row 2 is -402/],
    [[true, 410], /row 1 is TRUE/],
    [["#DIV/0!", 410], /row 1 is "#DIV\/0!"/],
    [["410 bars of it", "395 or so"], /no numbers.*"395 or so"/],
  ])("refuses %j", (cells, message) => {
    expect(() => readData(column(...cells))).toThrow(message);
  });

  test("reads three decimals as written where the plain numbers beside them agree", () => {
    expect(values(column("608.781", 612, "689.556"))).toEqual([608.781, 612, 689.556]);
  });

  test("warns when what it took for a header starts like a number", () => {
    expect(readData(column("410 MPa", 395, 402)).warnings).toEqual(['"410 MPa" was taken as a header.']);
  });

  test("finds run-outs in marks and in flags", () => {
    const { sample } = readData(column(5, "9+", ">9", 7, 8), column("F", null, 0, "Run-out", true));
    expect(sample).toMatchObject({ values: [5, 9, 9, 7, 8], censored: [0, 1, 1, 1, 1] });
  });

  test("refuses a flag that it does not know, and flags for other rows", () => {
    expect(() => readData(column(5, 6), column(0, -1))).toThrow(/censored: row 2 is -1/);
    expect(() => readData(column("N", 5, 6), column(0, 1))).toThrow(/2 rows.*3 rows/);
  });

  test("drops the same rows from a paired range, which may lie sideways", () => {
    const data = readData(column("MPa", 5, null, 6));
    expect(data.pairedNumbers("sizes", [["mm", 10, "junk", "20"]], POSITIVE)).toEqual([10, 20]);
    expect(() => data.pairedNumbers("sizes", column("mm", 10, 1, null), POSITIVE)).toThrow(/sizes, row 4 is blank/);
  });
});

describe("several columns", () => {
  test("are pooled without a header, also under a title", () => {
    expect(
      values([
        ["Lot 7", null],
        [410, 395],
        [402, null],
      ]),
    ).toEqual([410, 395, 402]);
    expect(values([["MPa", 410, 395]])).toEqual([410, 395]);
  });

  test("are a table under a header", () => {
    const rows = [
      ["Id", "Hours", "Upper (h)", "Count", "Status"],
      ["a", 0, 5, 2, "F"],
      ["b", 5, 0, 0, ""],
      ["c", 9, 0, 3, "S"],
    ];
    expect(readData(rows)).toMatchObject({
      sample: { values: [0, 9], upper: [5, 0], counts: [2, 3], censored: [0, 1] },
      skipped: 1,
      label: "Hours",
    });
  });

  test.each([
    [
      [
        ["Oven", "Dial"],
        [1, 410],
        [2, 395],
      ],
      /more than one column/,
    ],
    [
      [
        [null, "MPa"],
        [7, 410],
        [9, 395],
      ],
      /more than one column/,
    ],
    [
      [
        [1, 410],
        [2, 395],
        [3, 402],
      ],
      /specimen numbers/,
    ],
    [
      [
        [410, 0],
        [395, 1],
        [402, 0],
      ],
      /run-out flags/,
    ],
    [
      [
        ["MPa", "Code"],
        [410, "F"],
        [395, "S"],
      ],
      /"Code" seems to mark run-outs/,
    ],
    [
      [
        ["value", "upper"],
        [5, 4],
      ],
      /upper \(4\) is below/,
    ],
    [
      [
        ["value", "upper", "status"],
        [5, 6, "S"],
      ],
      /run-out but has an upper end/,
    ],
    [
      [
        ["value", "count"],
        [5, 1.5],
      ],
      /whole count/,
    ],
    [
      [
        ["value", "count"],
        [5, 1e9],
      ],
      /1,048,576/,
    ],
  ])("are refused as %j", (rows, message) => {
    expect(() => readData(rows)).toThrow(message);
  });
});

describe("a table that could be misread", () => {
  const grid = (text) => text.split(";").map((row) => row.split(",").map((cell) => Number(cell) || cell));

  test.each([
    [
      "Specimen,Strength;1,410 or so;2,400 or so;3,390 or so",
      /"Specimen" looks like specimen numbers.*"Strength" holds no/,
    ],
    ["Specimen,Strength;1,;2,;3,", /"Specimen" looks like specimen numbers/],
    ["Cycles,Status;broke,F;20,S;15,F", /row 2, column 1 is "broke"/],
    ["Cycles,Done;10,yes;20,no;15,yes", /"Done" seems to mark run-outs/],
    ["101,395;102,388;103,377;104,380", /column 1 looks like specimen numbers/],
    ["1,3.95;2,3.88;4,3.77;5,3.8", /column 1 looks like specimen numbers/],
    ["395,2;388,3;377,1;380,5", /column 2 looks like counts/],
    ["1,2,3,4;410,395,402,388", /row 1 looks like specimen numbers/],
    ["10,20,15,17;,1,,1", /row 2 looks like run-out flags/],
  ])("is refused: %s", (text, message) => {
    expect(() => readData(grid(text))).toThrow(message);
  });

  test.each(["410,413;411,415;412,420", "812,1681;1171,22758;1218,265708", "2.1,2.6,3;2.4,2.9,3.3"])(
    "is not suspected in a block of sorted values: %s",
    (text) => expect(values(grid(text))).toEqual(grid(text).flat()),
  );

  test.each([
    ["Hours,Status;10,1;20,0;15,0", /1 was taken as a run-out/],
    ["Hours,Count;10,;20,2;15,1", /row 2 .its count is blank or 0/],
  ])("says what was assumed: %s", (text, warning) => {
    expect(readData(grid(text)).warnings).toEqual([expect.stringMatching(warning)]);
  });
});
