import { dataFormat, numberFormat, percentFormat } from "../../src/sheets/number-format";
import { COLUMNS, PAGE_HEIGHT } from "../../src/report/page";
import { reportFileName, reportSheet } from "../../src/report/report";
import { CROWDED, FINDING, HOSTILE_LABELS, PLOT } from "../support/findings";

const cellsOf = (sheet) => sheet.cells.flat().filter(Boolean);
const valuesOf = (sheet) => cellsOf(sheet).map(({ value }) => value);
const heightOf = (sheet, rows) =>
  Object.values(sheet.rowHeights)
    .slice(0, rows)
    .reduce((sum, height) => sum + height);
const rowWith = (sheet, value) => sheet.cells.findIndex((row) => row.some((cell) => cell?.value === value));
const RISK = 1 - Math.exp(-(2 ** -10));

test("a report holds the conclusion, warnings, plot, numbers with units and bounds, method and data, in that order", () => {
  const sheet = reportSheet(FINDING, PLOT, new Date(2030, 0, 2));
  const { conclusion, warnings, method, source } = FINDING;
  const rows = [
    conclusion,
    `Warning: ${warnings[0]}`,
    "What if?",
    "Scale (MPa)",
    387.123,
    method,
    source.description,
    445.25,
  ].map((value) => rowWith(sheet, value));
  expect(rows[0]).toBeGreaterThan(0);
  expect(rows).toEqual([...rows].sort((a, b) => a - b));
  expect(valuesOf(sheet)).toEqual(
    expect.arrayContaining([expect.stringContaining("January 2, 2030"), ...source.table.rows.flat()]),
  );
  expect(sheet.pictures).toMatchObject([{ row: rows[2], column: 0, description: PLOT.description }]);
});

test.each([
  ["a wide plot", { ...PLOT, width: 900, height: 500 }],
  ["a tall plot", { ...PLOT, height: 700 }],
])("%s is scaled to fit, and covers no text", (_, plot) => {
  const sheet = reportSheet(FINDING, plot);
  const [{ row, width, height }] = sheet.pictures;
  expect(width / height).toBeNear(plot.width / plot.height);
  expect(width).toBeLessThan(360);
  expect(heightOf(sheet, row) + height).toBeLessThan(heightOf(sheet, rowWith(sheet, "Key numbers")));
});

test.each([
  ["beside the plot", PLOT],
  ["without a plot", undefined],
])("the what-if block %s stores its result", (_, plot) => {
  const [result] = cellsOf(reportSheet(FINDING, plot)).filter(({ formula }) => formula);
  expect(result.value).toBeNear(RISK);
});

test("a what-if block may look values up in a table", () => {
  const whatIf = [
    { key: "load", label: "Load", value: 2 },
    { label: "Risk", formula: "=INDEX({curve.1},MATCH({load},{curve.0},1))" },
    { key: "curve", table: [["Load", "Risk"], ...[1, 2, 3].map((load) => [load, { formula: "={@0}^3" }])] },
  ];
  const formulas = cellsOf(reportSheet({ ...FINDING, whatIf }, PLOT)).filter(({ formula }) => formula);
  expect(formulas.map(({ value }) => value)).toEqual([8, 1, 8, 27]);
});

test("long tables are cut to the page, with a note on all that is left out", () => {
  const sheet = reportSheet(CROWDED, PLOT);
  expect(heightOf(sheet)).toBeLessThanOrEqual(PAGE_HEIGHT);
  expect(Math.max(...sheet.cells.map((row) => row.length))).toBe(COLUMNS);
  const text = valuesOf(sheet).join("\n");
  const shown = valuesOf(sheet).filter((value) => /^=Lot/.test(value)).length;
  expect(text).toContain(
    `The first ${shown} of 500 rows are shown. Left out for lack of room: Column 11 and Column 12.`,
  );
  expect(text).toContain("No room on this page for: More fits; Data.");
});

test("no warning is ever cut to make room", () => {
  const warnings = Array.from({ length: 60 }, (_, i) => `Number ${i}.`);
  const values = valuesOf(reportSheet({ ...FINDING, warnings }, PLOT));
  expect(values.filter((value) => /^Warning/.test(value))).toHaveLength(60);
});

test("users' labels stay text, without control characters", () => {
  const sheet = reportSheet(CROWDED, PLOT);
  expect(valuesOf(sheet)).toEqual(expect.arrayContaining(HOSTILE_LABELS));
  expect(cellsOf(sheet).filter(({ formula }) => formula)).toHaveLength(1);
  expect(sheet.cells[0][0].value).toMatch(/^=HYPERLINK\("x"\) \ud800 long title .*…$/);
});

test.each([
  [numberFormat([412.345, 387.1, 1002]), "#,##0"],
  [numberFormat([10, 7.4321, 12.3456]), "#,##0.00"],
  [numberFormat([30]), "#,##0"],
  [numberFormat([0]), "#,##0"],
  [numberFormat([0.00123456]), "#,##0.000000"],
  [numberFormat([4e8, 1]), "0.00E+00"],
  [numberFormat([0.001234, 1234567]), "0.00E+00"],
  [dataFormat(300.25), "#,##0.00"],
  [dataFormat(400 / 3), "#,##0.0000"],
  [percentFormat(0.9), "0%"],
  [percentFormat(0.9999912), "0.00000%"],
  [percentFormat(1e-9), "0.00E+00"],
  [percentFormat(4.76e-8, true), "0.00000000%"],
])("the number format %s shows the digits that matter (case %#)", (format, expected) => {
  expect(format).toBe(expected);
});

test("a long list of numbers without bounds is set in two halves, with none lost", () => {
  const figures = Array.from({ length: 9 }, (_, i) => ({ label: `Figure ${i}`, value: i + 0.5 }));
  const sheet = reportSheet({ ...FINDING, figures }, PLOT);
  expect(rowWith(sheet, "Figure 5")).toBe(rowWith(sheet, "Figure 0"));
  for (const { label, value } of figures) expect(rowWith(sheet, value)).toBe(rowWith(sheet, label));
  expect(valuesOf(sheet)).toContain("Figure 8");
});

test("however little room is left, a table is either shown or named as left out", () => {
  const tables = [{ title: "Lots", header: ["Lot", "Shape"], rows: [..."ABCDE"].map((lot) => [lot, 1]) }];
  for (let count = 10; count < 30; count++) {
    const text = valuesOf(reportSheet({ ...FINDING, tables, warnings: Array(count).fill("Careful.") }, PLOT)).join(
      "\n",
    );
    expect(text).toMatch(/^Lots$|No room on this page for: Lots/m);
  }
});

test("a report's file is named by its title, in characters that every system takes", () => {
  expect(reportFileName({ title: 'Weibull fit of "Strength" (0° / 60%)' })).toBe(
    "Weibull fit of Strength (0° 60%).xlsx",
  );
});
