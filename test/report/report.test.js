import { caution } from "../../src/core/caution";
import { decide } from "../../src/finding/decision";
import { comparisonSheets } from "../../src/report/comparison";
import { COLUMNS, PAGE_HEIGHT } from "../../src/report/page";
import { fileName, reportSheets } from "../../src/report/report";
import { calculate } from "../../src/sheets/calculate";
import { ALLOWABLE, CROWDED, FINDING, HOSTILE_LABELS, PAPER, PLOT } from "../support/findings";

const printed = (sheet) =>
  sheet.cells.slice(0, sheet.printArea.rows).map((row) => row.slice(0, COLUMNS).flatMap((cell) => cell?.value ?? []));
const textOf = (sheet) => printed(sheet).flat().join("\n");
const rowWith = (sheet, value) => printed(sheet).findIndex((row) => row.includes(value));
const heightOf = (sheet, rows) =>
  Object.values(sheet.rowHeights)
    .slice(0, rows)
    .reduce((sum, height) => sum + height);
const opening = (changes) =>
  printed(reportSheets({ ...FINDING, cautions: [], warnings: [], ...changes }, { date: new Date(2030, 0, 2) })[0])
    .slice(0, 5)
    .flat();
const deciding = (question) => ({ decision: decide({ ...FINDING.decision, margin: undefined, ...question }) });
const seriesValues = (sheet, name) => {
  const series = sheet.charts[0].series.findLast((one) => one.name === name);
  return [series.x, series.y].map(({ row, rows, column }) =>
    Array.from({ length: rows }, (_, i) => sheet.cells[row + i][column]?.value),
  );
};

describe("the first five lines", () => {
  test("say whether to ship, at what load, and with what margin", () => {
    expect(opening()).toEqual([
      "Bracket: Will the part survive?",
      expect.stringMatching(/^Material: Alumina · Model: Weibull · January 2, 2030 · Weaklink \d+\.\d+\.\d+/),
      "Meets the target",
      FINDING.conclusion,
      // 229.96 and its margin of 14.98% are rounded down.
      "Allowable stress: 229.9 MPa, with 95% confidence. Design stress: 200 MPa. Margin: +14%. Target: at most 1 in 500 parts fail.",
    ]);
  });

  test("announce a serious caution, and then show no green", () => {
    const cautions = [caution("mesh", "serious", "It is coarse."), caution("few", "minor", "They are few.")];
    const [banner] = reportSheets({ ...FINDING, cautions, warnings: [] })[0].cells[2];
    expect(banner).toMatchObject({ value: "Meets the target, subject to 1 serious caution below", style: "unsure" });
    const missed = opening({ ...deciding({ demand: { label: "Design stress", value: 300 } }), cautions });
    expect([missed[2], missed[4]]).toEqual([
      "Misses the target",
      expect.stringMatching(/See 1 serious caution below.$/),
    ]);
  });

  test("say which loading the target is met under", () => {
    expect(opening(deciding({ loading: "on the first loading" }))[4]).toMatch(/parts fail on the first loading.$/);
  });

  test("do not round a shortfall away", () => {
    const lines = opening(deciding({ demand: { label: "Design stress", value: 230 } }));
    expect(lines[2]).toMatch(/^Not sure/);
    expect(lines[4]).toContain("Margin: −0.018%");
  });

  test("invent no target", () => {
    const lines = opening(deciding({ headline: FINDING.figures[1], demand: undefined, target: undefined }));
    expect(lines[2]).toBe("No verdict: no target was given");
    expect(lines[4]).toBe("Chance of failure: at most 1 in 490, with 95% confidence.");
  });

  test("claim no confidence for an estimate", () => {
    expect(opening(deciding({ headline: { ...ALLOWABLE, lower: undefined } }))[4]).toContain(
      "245.1 MPa, with no confidence bound.",
    );
  });

  test("give the reason, and no margin, for a result outside its model", () => {
    const lines = opening({ cautions: [caution("range", "invalid", "It is too hot.")] });
    expect([lines[2], lines[4]]).toEqual([expect.stringMatching(/^Outside the model/), "It is too hot."]);
  });
});

test("the page goes on with the plot, the numbers, the cautions by severity, the scope and the method", () => {
  const [page] = reportSheets(FINDING);
  const rows = [
    "What if?",
    "Key numbers",
    "Serious: Two failed at the grips.",
    "Minor: There are few specimens.",
    "Rows 4 and 9: they are blank.",
    "The model does not cover slow crack growth or impact.",
    FINDING.method,
  ].map((value) => rowWith(page, value));
  expect(rows[0]).toBeGreaterThan(4);
  expect(rows).toEqual([...rows].sort((a, b) => a - b));
  expect(page.charts).toMatchObject([{ row: rows[0], column: 0, description: PAPER.description }]);
  expect(heightOf(page, rows[0]) + page.charts[0].height).toBeLessThan(heightOf(page, rows[1]));
  expect(printed(page)).toContainEqual(["Allowable stress (MPa)", 245.2, 229.9, 260.1]);
  expect(printed(page)).toContainEqual(["Chance of failure", "1 in 310,000", "", "1 in 490"]);
  expect(textOf(page)).not.toContain("917");
});

test("the second sheet has the inputs unrounded, the source, the tables, the other plots and the data", () => {
  const [, details] = reportSheets(FINDING);
  expect(printed(details)).toEqual(
    expect.arrayContaining([
      ["Diffusivity", "12.345678 mm²/s"],
      [FINDING.source.description],
      ["Normal stress", 917.3],
    ]),
  );
  expect(printed(details).flat()).toEqual(expect.arrayContaining(FINDING.source.table.rows.flat()));
  expect(details.charts.map(({ title }) => title)).toEqual(["Lots", "Map"]);
});

test("the what-if block words its chance, and moves its marker along the paper", () => {
  const [page] = reportSheets(FINDING);
  const input = page.cells.flat().find((cell) => cell?.style === "inputEntry" && cell.value === 200);
  // On Weibull paper the height is shape × ln(stress / scale).
  for (const [stress, odds] of [
    [200, 1000],
    [100, 1e6],
    [400, 0.63],
  ]) {
    input.value = stress;
    const sheet = calculate(page);
    expect(printed(sheet)).toContainEqual(["Failure probability", odds]);
    expect(seriesValues(sheet, "What if").flat()).toBeNear([stress, 10 * Math.log(stress / 400)], 1e-8);
  }
});

test("a what-if block may look values up in a table, which stays off the page", () => {
  const whatIf = [
    { key: "load", label: "Load", value: 2 },
    { label: "Risk", formula: "=INDEX({curve.1},MATCH({load},{curve.0},1))" },
    { key: "curve", table: [["Step", "Cube"], ...[1, 2, 3].map((load) => [load, { formula: "={@0}^3" }])] },
  ];
  const [page] = reportSheets({ ...FINDING, whatIf, charts: [] });
  expect(printed(page)).toContainEqual(["Risk", 8]);
  expect(textOf(page)).not.toContain("Cube");
});

test("probability paper is a linear axis, whose labels and grid a series draws at ln(−ln(1 − p))", () => {
  const [page] = reportSheets(FINDING);
  const [{ y, series }] = page.charts;
  const { texts } = series.find(({ name }) => name === "Labels, y").labels;
  expect(y).toMatchObject({ log: false, ticks: false });
  expect(texts).toEqual(expect.arrayContaining(["0.1%", "10%", "50%"]));
  expect(seriesValues(page, "Labels, y")[1]).toBeNear(
    texts.map((text) => Math.log(-Math.log(1 - parseFloat(text) / 100))),
  );
  expect(series.filter(({ inLegend }) => inLegend).map(({ name }) => name)).toEqual([
    "Bounds",
    "Fit",
    "Run-outs",
    "What if",
  ]);
  expect(seriesValues(page, "Run-outs")[0]).toEqual([440, undefined]);
});

test("however many cautions there are, the grave ones stay on the page, and nothing is lost", () => {
  for (const count of [1, 8, 60]) {
    const cautions = Array.from({ length: 2 * count }, (_, i) =>
      caution("any", i % 2 ? "serious" : "minor", `Number ${i}.`),
    );
    const sheets = reportSheets({ ...FINDING, cautions, picture: PLOT });
    const both = sheets.map(textOf).join("\n");
    expect(textOf(sheets[0]).match(/^Serious/gm)).toHaveLength(count);
    expect(both.match(/^Minor: /gm)).toHaveLength(count);
    expect(both).toContain(FINDING.remarks[0]);
    expect(sheets.flatMap(({ pictures }) => pictures)).toHaveLength(1);
    if (count < 60) expect(heightOf(sheets[0])).toBeLessThanOrEqual(PAGE_HEIGHT);
  }
});

test("a wide table goes on below, a huge one says where it stops, and users' labels stay text", () => {
  const [page, details] = reportSheets(CROWDED);
  expect(textOf(details)).toContain("Column 12");
  expect(textOf(details)).toContain("The first 2,000 of 100,000 rows are shown.");
  expect(printed(page).flat()).toEqual(expect.arrayContaining(HOSTILE_LABELS));
  expect(page.cells[0][0].value).toMatch(/=HYPERLINK\("x"\) \ud800 long title .*…$/);
});

describe("studies side by side", () => {
  const weaker = { ...ALLOWABLE, value: 190.06, lower: 170.06 };
  const other = {
    ...FINDING,
    ...deciding({ headline: weaker }),
    names: { study: "Glass", material: "Soda lime" },
    figures: [weaker],
    cautions: [],
  };

  test("have their verdicts first, one plot, a column each, and then their own reports", () => {
    const [page, ...own] = comparisonSheets([FINDING, other]);
    expect(printed(page)).toEqual(
      expect.arrayContaining([
        ["Bracket: Meets the target, subject to 1 serious caution below"],
        ["Rows 4 and 9: they are blank. (Bracket; Glass)"],
        ["Glass: Misses the target"],
        ["Material", "Alumina", "Soda lime"],
        ["Allowable stress (MPa), lower bound", 229.9, 170],
        ["Serious: Two failed at the grips. (Bracket)"],
      ]),
    );
    expect(page.charts).toHaveLength(1);
    expect(own.map(({ name }) => name)).toEqual([
      "Report - Bracket",
      "Details - Bracket",
      "Report - Glass",
      "Details - Glass",
    ]);
  });

  test("share neither a row nor an axis where their units differ", () => {
    const charts = [{ ...PAPER, x: { ...PAPER.x, label: "Stress (ksi)" } }];
    const [page] = comparisonSheets([FINDING, { ...other, figures: [{ ...weaker, unit: "ksi" }], charts }]);
    expect(printed(page)).toContainEqual(["Allowable stress (ksi), lower bound", "", 170]);
    expect(page.charts.map(({ title }) => title)).toEqual(["Bracket", "Glass"]);
  });
});

test("a file is named in characters that every system takes", () => {
  expect(fileName('Weibull fit of "Strength" (0° / 60%)', "xlsx")).toBe("Weibull fit of Strength (0° 60%).xlsx");
});
