// Workbooks that each release stored, with the figures that they showed then.
import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { cautionsOf } from "../../src/finding/answer";
import { showEntry, showPart } from "../../src/finding/figure";
import { parseAddress } from "../../src/sheets/address";
import { parseStored } from "../../src/studies/format";
import { findingOf } from "../support/studies";

const read = (name) => JSON.parse(readFileSync(`${__dirname}/workbooks/${name}`, "utf8"));

function sheetsOf({ sheets }) {
  const rowsOf = ({ cellData }) =>
    Object.fromEntries(
      Object.entries(cellData).map(([i, cells]) => [
        i,
        Object.fromEntries(Object.entries(cells).map(([j, cell]) => [j, cell?.v])),
      ]),
    );
  return Object.fromEntries(Object.values(sheets).map((sheet) => [sheet.name, rowsOf(sheet)]));
}

/** Every number as the pane prints it. The release rounded bounds to the nearest, and they are now rounded outward. */
function printed(finding) {
  const parts = ["value", "lower", "upper"];
  const figures = finding.figures.flatMap((figure) =>
    parts.flatMap((part) => [showPart(figure, part), showEntry(figure[part] ?? "")]),
  );
  const entries = (finding.tables ?? []).flatMap(({ rows }) => rows.flat().map((entry) => showEntry(entry)));
  return [...figures, ...entries, finding.names.study];
}

/** The kind of study that each view of version 1 became. */
const KINDS = { Fit: "fit", Size: "size", Part: "part", Thermal: "thermal" };

describe.each(readdirSync(`${__dirname}/workbooks`).filter((name) => name.startsWith("v1-")))("%s", (name) => {
  const { shows, stored } = read(name);
  const { workbook, settings } = JSON.parse(stored.work);
  const { drafts } = parseStored(settings).migrated;

  test.each(Object.entries(shows))("still shows the figures of its %s view", async (view, figures) => {
    const finding = await findingOf(
      drafts.find(({ kind }) => kind === KINDS[view]),
      sheetsOf(workbook),
    );
    expect(printed(finding)).toEqual(expect.arrayContaining(figures));
    // One workbook chose a distribution that its data reject.
    const faults = cautionsOf(finding).filter(({ kind, severity }) => severity === "invalid" && kind !== "rejected");
    expect(faults).toEqual([]);
  });

  test("has a finding for each of its studies", async () => {
    for (const draft of drafts) expect((await findingOf(draft, sheetsOf(workbook))).conclusion).toMatch(/\d/);
  });
});

describe("v2-studies.json.gz", () => {
  const { shows, stored } = JSON.parse(gunzipSync(readFileSync(`${__dirname}/workbooks/v2-studies.json.gz`)));
  const { workbook, settings } = JSON.parse(stored.work);
  const { studies } = parseStored(settings).stored;
  const names = JSON.parse(workbook.resources.find(({ name }) => name === "SHEET_DEFINED_NAME_PLUGIN").data);
  const areaOf = ({ key }) => parseAddress(names[key].formulaOrRefString);
  const draftOf = (study) =>
    study && {
      ...study,
      cells: Object.fromEntries(Object.entries(study.cells).map(([part, held]) => [part, held.map(areaOf)])),
      material: draftOf(studies.find(({ id }) => id === study.material)),
    };
  const numbersIn = (text) => text.match(/\d+([.,]\d+)*/g).join(" ");
  // Its stresses are a formula's spill, which only a spreadsheet can fill: test/browser/studies.test.js opens it.
  const typed = Object.entries(shows).filter(([name]) => name !== "Si₃N₄ disk");

  test.each(typed)("still gives the figures of its study %s", async (name, answer) => {
    const { conclusion } = await findingOf(draftOf(studies.find((study) => study.name === name)), sheetsOf(workbook));
    const figures = ` ${numbersIn(conclusion)}`;
    expect(` ${numbersIn(answer)}`.slice(-figures.length)).toBe(figures);
  });
});
