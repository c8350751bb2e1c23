// The report of every study of every example, as a reader without the add-in opens it.
import { answerOf } from "../../src/finding/answer";
import { comparisonSheets } from "../../src/report/comparison";
import { PAGE_HEIGHT } from "../../src/report/page";
import { reportSheets } from "../../src/report/report";
import { cellName } from "../../src/sheets/address";
import { writeXlsx } from "../../src/sheets/xlsx/write";
import { EXAMPLE_STUDIES } from "../support/example-findings";
import { FINDING, PLOT } from "../support/findings";
import { describeWithLibreOffice, errorCells, printedPages, readBack } from "../support/libreoffice";

const STUDIES = [...EXAMPLE_STUDIES, { name: "every kind of layer", find: () => ({ ...FINDING, picture: PLOT }) }];

describeWithLibreOffice("in LibreOffice", () => {
  const reports = new Map();
  let pages;
  beforeAll(async () => {
    const findings = await Promise.all(STUDIES.map(({ find }) => find()));
    const books = findings.map((finding) => reportSheets(finding));
    const read = readBack(books.map((sheets) => writeXlsx(sheets)));
    STUDIES.forEach(({ name }, i) => reports.set(name, { finding: findings[i], sheets: books[i], ...read[i] }));
    [pages] = printedPages([writeXlsx([...books, comparisonSheets(findings.slice(-3))].map(([first]) => first))]);
  });

  test("each first page prints as one, as does that of studies side by side", () => {
    expect(pages).toBe(STUDIES.length + 1);
  });

  test.each(STUDIES)("$name has its decision on top, its charts, our numbers and no error", ({ name }) => {
    const { finding, sheets, cells, charts } = reports.get(name);
    const { wording, conclusion } = answerOf(finding);
    const opening = [1, 2, 3, 4, 5].map((row) => cells[`Report!A${row}`]?.shown);
    expect(opening[2]).toContain(wording ?? conclusion);
    expect(opening).toContain(conclusion);
    // Beyond this, fitting the page would leave its type smaller than 7 points.
    expect(Object.values(sheets[0].rowHeights).reduce((sum, height) => sum + height)).toBeLessThan(1.15 * PAGE_HEIGHT);

    expect(charts).toHaveLength(finding.charts.length);
    const counts = (lists) => lists.map(({ length }) => length).sort();
    expect(counts(charts)).toEqual(counts(sheets.flatMap((sheet) => sheet.charts.map(({ series }) => series))));
    expect(charts.flat().filter((range) => !/^(Report|Details)\./.test(range))).toEqual([]);

    expect(errorCells(cells)).toEqual([]);
    sheets[0].cells.forEach((row, i) =>
      row.forEach((cell, j) => {
        if (!cell?.formula) return;
        // Protected View shows only stored results, so every formula must have one.
        const theirs = cells[`Report!${cellName(i, j)}`].value;
        // LibreOffice takes a chance as 1 − exp(−x), which is off by up to 1e-16.
        if (typeof cell.value === "number")
          expect(Math.abs(theirs - cell.value)).toBeLessThan(1e-6 * Math.abs(cell.value) + 2e-16);
        else expect([cell.formula, cell.value]).toEqual([cell.formula, theirs]);
      }),
    );
  });
});
