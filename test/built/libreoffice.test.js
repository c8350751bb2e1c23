import { reportSheets } from "../../src/report/report";
import { calculate } from "../../src/sheets/calculate";
import { writeXlsx } from "../../src/sheets/xlsx/write";
import { copyOf, excelFile, STUDY } from "../support/excel-file";
import { CROWDED, FINDING, HOSTILE_LABELS } from "../support/findings";
import { FORMULAS, formulaSheet } from "../support/formulas";
import { describeWithLibreOffice, errorCells, recalculate } from "../support/libreoffice";

describeWithLibreOffice("LibreOffice", () => {
  const formulas = calculate(formulaSheet(FORMULAS.map(([formula]) => formula)));
  const files = {
    stale: writeXlsx([{ name: "Stale", cells: [[{ formula: "=1+1", value: 3 }]] }]),
    formulas: writeXlsx([formulas]),
    report: writeXlsx(reportSheets(FINDING)),
    crowded: writeXlsx(reportSheets(CROWDED)),
    original: excelFile(STUDY),
    copy: copyOf(excelFile(STUDY)).file,
  };
  let read;
  beforeAll(() => {
    const results = recalculate(Object.values(files));
    read = Object.fromEntries(Object.keys(files).map((name, i) => [name, results[i]]));
  });
  const shown = (cells) => Object.values(cells).map((cell) => cell.shown);

  test("recalculates, and does not trust a stored result", () => {
    expect(read.stale["Stale!A1"].value).toBe(2);
  });

  test("gets the results that we store beside formulas", () => {
    formulas.cells.forEach(([, , { value }], i) => {
      const theirs = read.formulas[`Formulas!C${i + 1}`].value;
      if (typeof value === "string") expect(theirs).toBe(value);
      else expect(Number(theirs)).toBeNear(Number(value), 1e-12);
    });
  });

  test("shows a report's numbers with the digits that matter, and no error", () => {
    expect(errorCells(read.report)).toEqual([]);
    expect(shown(read.report)).toEqual(
      expect.arrayContaining(["1 in 1,000", "229.9", "260.1", "1 in 490", "7.432", "99.99912%", "300.25"]),
    );
  });

  test("shows labels that look like formulas or markup as they were typed", () => {
    expect(shown(read.crowded)).toEqual(expect.arrayContaining(HOSTILE_LABELS));
    const formulas = (cells) => Object.values(cells).flatMap(({ formula }) => formula ?? []);
    expect(formulas(read.crowded)).toHaveLength(formulas(read.report).length);
  });

  test("shows errors in a workbook with our formulas, and the same numbers with no error in its copy", () => {
    expect(errorCells(read.original)).toEqual(expect.arrayContaining(["Data!B1", "Data!C1", "Lot 7!A1"]));
    expect(Object.fromEntries(Object.entries(read.copy).map(([address, { value }]) => [address, value]))).toEqual({
      ...{ "Data!A1": 800, "Data!B1": 400, "Data!C1": 800 },
      ...{ "Data!A2": 600, "Data!B2": 300, "Data!C2": 800 },
      ...{ "Data!A3": 200, "Data!B3": 100, "Data!C3": 401 },
      ...{ "Lot 7!A1": 100, "Lot 7!B1": 400, "Lot 7!A2": "=a & b", "Lot 7!B2": true },
    });
    expect(read.copy["Data!B1"].shown).toBe("400.00");
  });
});
