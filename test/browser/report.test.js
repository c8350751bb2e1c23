import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { EXAMPLES } from "../../src/examples/index";
import { Book } from "../../src/sharing/copy/book";
import { Package } from "../../src/sharing/copy/package";
import { cellName } from "../../src/sheets/address";
import { partsOf } from "../support/excel-file";
import { describeWithLibreOffice, errorCells, printedPages, recalculate } from "../support/libreoffice";
import { root } from "./support/browser";
import { usePreview } from "./support/preview";

const open = usePreview();

const button = (preview, name) => preview.pane.getByRole("button", { name, exact: true });

/** The conclusion on show, once the analysis is done. */
const conclusionOf = (preview) => preview.pane.locator('[aria-busy="false"] [aria-label="Conclusion"]').textContent();

/** Leaves the file in .cache/reports, for a person to look at. */
async function download(preview, label, name) {
  const { bytes } = await preview.download(() => button(preview, label).click());
  mkdirSync(path.join(root, ".cache/reports"), { recursive: true });
  writeFileSync(path.join(root, `.cache/reports/${name}.xlsx`), bytes);
  return bytes;
}

/** Reading fails on a stored error, and on a formula with no stored result. */
function expectSameNumbers(file, recalculated) {
  expect(errorCells(recalculated)).toEqual([]);
  const book = new Book(new Package(file));
  for (const { name } of book.sheets) {
    book.read({ sheet: name, row: 0, column: 0, rows: 1000, columns: 60 }).forEach((values, row) =>
      values.forEach((value, column) => {
        if (typeof value === "number") expect(recalculated[`${name}!${cellName(row, column)}`].value).toBeNear(value);
      }),
    );
  }
}

const textsOf = (cells) => Object.values(cells).map(({ shown }) => shown);

// Made up.
const STRENGTHS = ["Strength (MPa)", 412, 389, 455, 367, 431, 402, 448, 395, 420, 338, 440, 409];

test("one click puts the report on a new sheet, where its what-if block follows a change", async () => {
  const preview = await open();
  await preview.paste("A1", STRENGTHS);
  const conclusion = await conclusionOf(preview);
  await button(preview, "Report in a new sheet").click();
  await preview.pane.getByText('The report is on the new sheet "Report".').waitFor();

  const rows = await preview.read("Report!A1:J60");
  expect(rows.flat()).toEqual(expect.arrayContaining([conclusion, ...STRENGTHS]));
  const before = await preview.formulas();
  const firstInput = rows.findIndex((row) => typeof row[9] === "number");
  await preview.setCells(`Report!J${firstInput + 1}`, [1.1 * rows[firstInput][9]]);
  const after = await preview.formulas();
  expect(after[0].value).toBeGreaterThan(before[0].value);
  expect(await conclusionOf(preview)).toBe(conclusion);
});

describeWithLibreOffice("LibreOffice", () => {
  test("opens the report that one click makes from pasted strengths", async () => {
    const preview = await open();
    await preview.paste("A1", STRENGTHS);
    const conclusion = await conclusionOf(preview);
    const file = await download(preview, "Report as a workbook", "pasted");
    const [cells] = recalculate([file]);
    expect(textsOf(cells)).toContain(conclusion);
    expectSameNumbers(file, cells);
    expect(Object.keys(partsOf(file))).toContainEqual(expect.stringMatching(/\.png$/));
  });

  test("gets the same numbers in every example's one-page report, and in a copy of all the examples", async () => {
    const preview = await open();
    const tab = (name) => preview.pane.getByRole("tab", { name }).click();
    const reports = [];
    for (const { id, title } of EXAMPLES) {
      await tab("Help");
      await preview.pane.locator("summary", { hasText: "Examples" }).click();
      await button(preview, `Open ${title}`).click();
      reports.push({
        conclusion: await conclusionOf(preview),
        file: await download(preview, "Report as a workbook", id),
      });
    }
    await preview.formulas();
    await tab("Share");
    const copy = await download(preview, "Copy for sharing", "copy");

    const files = reports.map(({ file }) => file);
    const [copied, ...results] = recalculate([copy, ...files]);
    expectSameNumbers(copy, copied);
    reports.forEach(({ file, conclusion }, i) => {
      expectSameNumbers(file, results[i]);
      expect(textsOf(results[i])).toContain(conclusion);
      expect(Object.values(results[i]).some(({ formula }) => formula)).toBe(true);
    });
    expect(printedPages(files)).toEqual(files.map(() => 1));
  }, 600_000);
});
