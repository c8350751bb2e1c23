import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { seededRandom } from "../../src/core/numeric/random";
import { EXAMPLES } from "../../src/examples/index";
import { parseAddress } from "../../src/sheets/address";
import { weibullSample } from "../analyses/size/support";
import { eventually, usePreview } from "./support/preview";
import { studiesOf } from "./support/studies";

const open = usePreview();
const SMALL = { width: 1000, height: 642 };

const PART = /^Will my part survive/;
const STRESSES = [
  ["S1 (Pa)", "S2 (Pa)", "Volume (m3)"],
  [120e6, 100e6, 4e-8],
  [90e6, 20e6, 3e-7],
  [60e6, 50e6, 9e-7],
];

/** Two materials in columns A and C, a stress table in E:G, and loose numbers in I. */
async function twoMaterialsAndTwoParts() {
  const preview = await open(SMALL);
  const studies = studiesOf(preview);
  await preview.setCells("A1", ["Alumina (MPa)", ...weibullSample(14, 10, 400).map(Math.round)]);
  await preview.setCells("C1", ["Zirconia (ksi)", ...weibullSample(12, 14, 130, 2).map(Math.round)]);
  await preview.setCells("E1", STRESSES);
  await preview.setCells("I1", ["Other (MPa)", 51, 62, 43, 57, 49]);

  for (const [cell, material, name] of [
    ["A3", "Alumina", "Seal"],
    ["C3", "Zirconia", "Valve"],
  ]) {
    await studies.press("New");
    await preview.select(cell);
    await preview.pane.getByText(`Selected: Sheet1!${cell[0]}1`).waitFor();
    await studies.press(/^How strong is it/);
    await studies.rename(material);
    await studies.start(PART);
    await studies.rename(name);
    await (await studies.field("Stress table")).fill("Sheet1!E1:G4");
    await (await studies.field("Stress table")).press("Enter");
    await studies.enterDimensions("Coupon", [40, 20, 4, 3]);
    await studies.fill("Load in the model", 1000);
    await studies.fill("Its unit", "N");
    await studies.fill("Design load", 900);
    await studies.fill("At most 1 may fail in", 1000);
    await studies.concludes(/The allowable load is [\d,.]+ N/);
  }
  return { preview, studies };
}

test("four answers and every input outlast a seeded walk of edits to the workbook", async () => {
  const { preview, studies } = await twoMaterialsAndTwoParts();
  const names = ["Alumina", "Zirconia", "Seal", "Valve"];
  const answerOf = async (name) => (await studies.show(name), studies.conclusion());
  const answers = {};
  for (const name of names) answers[name] = await answerOf(name);
  expect(new Set(Object.values(answers)).size).toBe(4);

  const random = seededRandom(Number(process.env.WALK_SEED ?? 12));
  const pick = (list) => list[Math.floor(random() * list.length)];
  const typed = { Seal: { "Design load": "900" }, Valve: { "Design load": "900" } };
  const examples = [...EXAMPLES];
  let sheet = "Sheet1";
  const on = (address) => `'${sheet}'!${address}`;
  const loose = parseAddress("I1:I6", sheet);

  const actions = {
    async "insert rows"() {
      await preview.insertRows(on("A1:A3"));
      loose.row += 3;
    },
    async "insert columns"() {
      await preview.insertColumns(on("A1"));
      loose.column += 1;
    },
    async "rename the sheet"() {
      const name = `Lab ${Math.floor(random() * 1000)}`;
      await preview.renameSheet(sheet, name);
      sheet = name;
    },
    async "select other data"() {
      await studies.show("Alumina");
      await preview.workbook("select", { ...loose, sheet, rows: 1 });
      await preview.workbook("select", { ...loose, sheet });
      await eventually(async () => expect(await studies.shown()).toMatch(/not kept/));
    },
    async "open examples"() {
      for (const { title } of examples.splice(0, Math.ceil(EXAMPLES.length / 2))) {
        await studies.openExample(title.replace(/[()]/g, "\\$&"));
      }
    },
    async reopen() {
      await preview.page.waitForTimeout(600);
      await preview.reload();
    },
    async "correct an input"() {
      const name = pick(["Seal", "Valve"]);
      await studies.show(name);
      await studies.fill("Load in the model", "");
      await studies.fill("Load in the model", 1000);
      typed[name]["Nominal stress"] = String(1e6 * Math.ceil(100 * random()));
      await studies.fill("Nominal stress", typed[name]["Nominal stress"]);
    },
  };
  // Each action twice, in a seeded order.
  const walk = [...Object.keys(actions), ...Object.keys(actions)].map((name) => [random(), name]).sort();
  for (const [, action] of walk) {
    await actions[action]();
    const name = pick(names);
    await eventually(async () => expect([action, await answerOf(name)]).toEqual([action, answers[name]]), 10_000);
  }
  for (const name of names) expect(await answerOf(name)).toBe(answers[name]);
  for (const [name, inputs] of Object.entries(typed)) {
    await studies.show(name);
    for (const [label, value] of Object.entries(inputs)) expect(await studies.valueOf(label)).toBe(value);
  }
}, 600_000);

test("a study notices new rows and lost cells, comes back with its cells, and can be undeleted", async () => {
  const preview = await open(SMALL);
  const studies = studiesOf(preview);
  const { pane } = preview;
  await preview.setCells("A1", ["Strength (MPa)", ...weibullSample(12, 10, 400).map(Math.round)]);
  await preview.setCells("C1", ["Other (MPa)", 51, 62, 43, 57, 49]);
  await preview.select("A2");
  const first = await studies.conclusion();
  expect(await pane.getByRole("button", { name: /^Use selection/ }).count()).toBe(0);
  await studies.press("Keep as a study");
  await eventually(async () => expect(await studies.shown()).toBe("Strength"));

  await preview.select("C1:C6");
  await eventually(async () => expect(await studies.shown()).toMatch(/not kept/));
  await preview.select("A5");
  await eventually(async () =>
    expect([await studies.shown(), await studies.conclusion()]).toEqual(["Strength", first]),
  );

  await preview.setCells("A14", [250, 260]);
  await pane.getByText("Numbers go on for 2 rows").waitFor();
  expect(await preview.axe()).toEqual([]);
  await studies.press("Include them");
  await eventually(async () => expect(await studies.conclusion()).not.toBe(first));
  const second = await studies.conclusion();

  await studies.fill("Reliability", 0.99);
  await pane.getByText("Correct Reliability to see the result").waitFor();
  await studies.press("Use 99%");
  await studies.concludes(/99%/);
  await studies.fill("Reliability", 90);

  await studies.more("Delete");
  expect(await studies.names()).toEqual([]);
  await studies.press("Undo");
  await eventually(async () => expect(await studies.conclusion()).toBe(second));

  await preview.deleteColumns("A1");
  await pane.getByText(/The cells that were at Sheet1!A1:A15 have been deleted/).waitFor();
  await preview.select("B2");
  await studies.press("use the selection");
  await studies.concludes(/MPa/);
  expect(await studies.names()).toEqual(["Strength"]);
});

async function reopenWith(preview, stored) {
  await preview.page.waitForTimeout(600);
  await preview.page.evaluate(async (record) => {
    const opening = indexedDB.open("weaklink-preview");
    await new Promise((done) => (opening.onsuccess = done));
    const transaction = opening.result.transaction("workbooks", "readwrite");
    transaction.objectStore("workbooks").put(record, new URL(".", location.href).pathname);
    await new Promise((done) => (transaction.oncomplete = done));
  }, stored);
  await preview.reload();
}

test("a workbook of version 1 opens as studies, which then follow their cells", async () => {
  const { shows, stored } = JSON.parse(readFileSync(`${__dirname}/../released/workbooks/v1-own-study.json`, "utf8"));
  const preview = await open(SMALL);
  const studies = studiesOf(preview);
  await reopenWith(preview, stored);
  await studies.concludes(/difference of 303.[67] °C|difference of 1\d\d/);
  await preview.insertRows("Sheet1!A1:A3");
  await preview.page.waitForTimeout(600);
  await preview.reload();
  await studies.show("Part");
  await studies.concludes(new RegExp(`allowable load is ${shows.Part[1].slice(0, -1)}`));
});

test("a workbook of version 2 opens with its studies, its model and its live stresses", async () => {
  const { shows, stored } = JSON.parse(
    gunzipSync(readFileSync(`${__dirname}/../released/workbooks/v2-studies.json.gz`)),
  );
  const preview = await open(SMALL);
  const studies = studiesOf(preview);
  await reopenWith(preview, stored);
  await eventually(async () => expect((await studies.names()).sort()).toEqual(Object.keys(shows).sort()));
  for (const name of ["Disk", "Si₃N₄ disk"]) {
    await studies.show(name);
    await studies.concludes(/(?<=allowable load (factor )?is )[\d.,]+/.exec(shows[name])[0]);
  }
});
