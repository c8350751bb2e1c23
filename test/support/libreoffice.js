// LibreOffice as an independent reader of xlsx files. It starts slowly, so give it many files at once.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { SaxesParser } from "saxes";
import { findLibreOffice } from "../../scripts/programs";
import { cellName } from "../../src/sheets/address";

const soffice = findLibreOffice();

export const describeWithLibreOffice = (title, body) =>
  soffice ? describe(title, body) : describe.skip(`${title} (LibreOffice is not installed)`, body);

/** Left to itself, LibreOffice trusts the results that a file stores. */
const ALWAYS_RECALCULATE = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>`;

function convert(files, format) {
  const folder = mkdtempSync(path.join(tmpdir(), "weaklink-soffice-"));
  try {
    mkdirSync(path.join(folder, "profile/user"), { recursive: true });
    writeFileSync(path.join(folder, "profile/user/registrymodifications.xcu"), ALWAYS_RECALCULATE);
    files.forEach((file, i) => writeFileSync(path.join(folder, `${i}.xlsx`), file));
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    const names = files.map((_, i) => `${i}.xlsx`);
    execFileSync(soffice, [profile, "--headless", "--convert-to", format, ...names], {
      cwd: folder,
      stdio: "pipe",
      timeout: 150_000,
    });
    return files.map((_, i) => readFileSync(path.join(folder, `${i}.${format}`)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** How many pages each file prints on. */
export const printedPages = (files) =>
  convert(files, "pdf").map((pdf) => pdf.toString("latin1").match(/\/Type\s*\/Page\b/g).length);

const FRAME = /<draw:frame[^]*?<\/draw:frame>/g;

/**
 * Each file after a full recalculation. `cells` has `{ value, shown, formula, error }` by "Sheet!A1", and `charts` has,
 * for each chart that LibreOffice drew, the ranges of its series' y values.
 */
export const readBack = (files) =>
  convert(files, "fods").map((bytes) => {
    const xml = bytes.toString();
    const drawn = (xml.match(FRAME) ?? []).filter((frame) => /<chart:chart [^]*<draw:image/.test(frame));
    const rangesOf = (frame) =>
      Array.from(frame.matchAll(/values-cell-range-address="([^"]*)"/g), ([, range]) => range);
    return { cells: readCells(xml.replace(FRAME, "")), charts: drawn.map(rangesOf) };
  });

export const recalculate = (files) => readBack(files).map(({ cells }) => cells);

function readCells(xml) {
  const cells = {};
  const parser = new SaxesParser();
  let sheet, row, column, cell, rowsRepeated, inText;
  parser.on("opentag", ({ name, attributes }) => {
    if (name === "table:table") [sheet, row] = [attributes["table:name"], 0];
    if (name === "table:table-row") [column, rowsRepeated] = [0, Number(attributes["table:number-rows-repeated"] ?? 1)];
    if (name === "text:p") inText = true;
    if (!name.endsWith("table-cell")) return;
    const repeated = Number(attributes["table:number-columns-repeated"] ?? 1);
    const type = attributes["calcext:value-type"];
    const truth = attributes["office:boolean-value"];
    const stored = truth ? truth === "true" : attributes["office:value"] && Number(attributes["office:value"]);
    cell = { value: stored, shown: "", formula: attributes["table:formula"], error: type === "error" };
    for (let j = 0; type && j < repeated; j++) cells[`${sheet}!${cellName(row, column + j)}`] = cell;
    column += repeated;
  });
  parser.on("text", (text) => inText && cell && (cell.shown += text));
  parser.on("closetag", ({ name }) => {
    if (name === "text:p") inText = false;
    if (name === "table:table-row") row += rowsRepeated;
    if (name.endsWith("table-cell")) [cell.value, cell] = [cell.value ?? cell.shown, undefined];
  });
  parser.write(xml).close();
  return cells;
}

export const errorCells = (cells) => Object.keys(cells).filter((address) => cells[address].error);
