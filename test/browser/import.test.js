import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { csv } from "../import/layouts";
import { POINTS } from "../import/support";
import { eventually, usePreview } from "./support/preview";
import { studiesOf } from "./support/studies";

const open = usePreview();
const fixture = (name) => gunzipSync(readFileSync(`${__dirname}/../fixtures/${name}.gz`)).toString();
const disk = fixture("ring-on-ring.dat");
const STRENGTHS = Array.from({ length: 30 }, (_, i) => Math.round(600 * (-Math.log((i + 0.5) / 30)) ** 0.1));

const press = (pane, name) => pane.getByRole("button", { name, exact: true }).click();
const unfold = (pane, title) =>
  pane.locator("summary", { hasText: title }).evaluate((it) => (it.parentNode.open = true));

async function newPart({ pane }) {
  await press(pane, "New");
  await pane.getByRole("button", { name: /Will my part survive/ }).click();
  await pane.getByRole("button", { name: "Choose file of stresses" }).waitFor();
  return pane;
}

async function drop(target, name, text) {
  const dataTransfer = await target.evaluateHandle(
    (_, [name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await target.dispatchEvent("drop", { dataTransfer });
}

test("A dropped .frd gives the picture and an allowable load, which outlast the file.", async () => {
  const preview = await open({ width: 1000, height: 650 });
  await preview.setCells("A1", ["Strength (MPa)", ...STRENGTHS]);
  await preview.select("A1:A31");
  let pane = await newPart(preview);
  const conclusion = () => pane.getByRole("status", { name: "Conclusion" }).textContent();
  await press(pane, "New, from the selection");
  await pane.getByRole("radio", { name: "4-point bar" }).first().check();
  for (const [label, value] of Object.entries({ "Outer span": 40, "Inner span": 20, Width: 4, Height: 3 })) {
    await pane.getByRole("textbox", { name: label }).fill(String(value));
  }
  await pane.getByLabel("Unit of the dimensions").selectOption({ label: "mm" });

  await drop(pane.locator("main"), "disk.frd", readFileSync("docs/tutorial/disk.frd", "utf8"));
  await pane.getByText("Still to choose: the units and the symmetry.").waitFor();
  await pane.getByText(/Stress acts across x=0 and y=0/).waitFor();
  for (const name of ["MPa, mm", "x=0", "y=0"]) await press(pane, name);
  await pane.getByText(/The part is 4 copies/).waitFor();
  expect(await preview.axe()).toEqual([]);
  await press(pane, "Use this model");
  await unfold(pane, /^Load/);
  await pane.getByLabel("Load in the model").fill("2000");
  await pane.getByLabel("At most 1 may fail in").fill("1000");
  await eventually(async () => expect(await conclusion()).toMatch(/1 in 1,000/));
  await pane.getByLabel(/The model, colored by risk/).waitFor();
  const answer = await conclusion();
  expect(await preview.axe()).toEqual([]);

  await press(pane, "Insert formulas");
  const allowable = Number(/allowable load is ([\d,]+)/.exec(answer)[1].replace(",", ""));
  await eventually(async () => {
    const bound = (await preview.formulas()).find(({ formula }) => /PART.LOAD\(.*disk stresses.*"lower"/.test(formula));
    expect(Math.floor(bound.value)).toBe(allowable);
  });

  await unfold(pane, /^Stresses disk/);
  await press(pane, "Change choices");
  await unfold(pane, "Leave out a region");
  const region = pane.getByRole("textbox", { name: "Region" });
  expect(await region.inputValue()).toMatch(/^x=6 y=0 z=0 r=/);
  await region.fill("x=0 y=0 r=3");
  await press(pane, "Leave it out");
  await press(pane, "Use this model");
  await eventually(async () => expect(await conclusion()).not.toBe(answer));
  const without = await conclusion();

  // Reopened with no file, and with no WebGL, so that the picture is a still one.
  await preview.page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
    };
  });
  await eventually(async () => expect(await preview.workbook("loadSettings")).toContain("r=3"));
  await preview.reload();
  pane = preview.pane;
  await eventually(async () => expect(await conclusion()).toBe(without));
  await pane.getByRole("img", { name: /The model, colored by risk/ }).waitFor();
  await unfold(pane, /^Stresses disk/);
  await pane
    .getByText(/^Left out: the region x=0 y=0 r=3, with \d+ elements/)
    .last()
    .waitFor();
});

test("A dropped table is read, keeps its factor over a reload, and its units in a copy.", async () => {
  const preview = await open({ height: 1400 });
  let pane = await newPart(preview);
  await drop(pane.locator("main"), "results.odb", "\0\0\0");
  await pane
    .getByRole("alert")
    .getByText(/Abaqus/)
    .waitFor();
  await drop(pane.locator("main"), "disk.dat", disk);
  await pane.getByLabel("Symmetry factor").fill("180");
  // The disk is 46.8 mm across and 2 mm thick.
  const summary = /6,720 rows, .* total volume 3,440/;
  await pane.getByText(summary).waitFor();
  expect(await preview.axe()).toEqual([]);

  await eventually(async () => expect(await preview.workbook("loadSettings")).toContain("180"));
  await preview.reload();
  pane = preview.pane;
  await pane.getByText(/Choose it again/).waitFor();
  await drop(pane.locator("main"), "disk.dat", disk);
  await pane.getByText(summary).waitFor();

  await pane.getByLabel("Unit of stress").selectOption({ label: "MPa" });
  await pane.getByLabel("Unit of length").selectOption({ label: "mm" });
  await pane.getByRole("button", { name: "Copy to a new sheet" }).click();
  await pane.getByText(/Cells: 6,720 rows, .* MPa, total volume 3,440 mm/).waitFor();
  expect(await pane.getByLabel("Symmetry factor").inputValue()).toBe("");
  await press(pane, "Condense to a new sheet");
  await pane.getByText(/Cells: \d{3} rows, .* MPa, total volume 3,440 mm/).waitFor();
  await preview.type("G1", '=BATDORF.PF(A3:E800,0,10,129.449*100^0.1,"PIA")');
  await eventually(async () => {
    const [[probability]] = await preview.read("G1");
    expect(-100 * Math.log1p(-probability)).toBeNear(71.8708, 1e-3);
  });
});

test("Numbered columns and missing volumes are asked about, and answered by keyboard.", async () => {
  const preview = await open({ height: 1400 });
  const pane = await newPart(preview);
  const stresses = csv([
    ["Element", "S:0", "S:1", "S:2", "S:3", "S:4", "S:5", "S1"],
    ...POINTS.map((p) => [p.element, p.xx, p.yy, p.zz, p.xy, p.xz, p.yz, p.principals[0]]),
  ]);
  const chooser = preview.page.waitForEvent("filechooser");
  await pane.getByRole("button", { name: "Choose file of stresses" }).press("Enter");
  await (await chooser).setFiles({ name: "cells.csv", mimeType: "text/csv", buffer: Buffer.from(stresses) });

  await pane.getByRole("radio", { name: /Abaqus, CalculiX\) Agrees with S1/ }).press("Space");
  await pane.getByText(/The table has no volumes/).waitFor();
  await drop(
    pane.getByRole("group", { name: "Separate table of volumes" }),
    "sizes.csv",
    "Element,Volume\n7,3\n12,0.5\n",
  );
  await pane.getByText("4 rows, peak stress 300, total volume 3.5.").waitFor();

  await pane.locator("summary", { hasText: "Columns" }).press("Enter");
  await pane.getByLabel("S:5", { exact: true }).selectOption({ label: "Not used" });
  await pane.getByText(/but no SYZ/).waitFor();
  expect(await preview.axe()).toEqual([]);
});

test("The load in the model is asked about when another solution takes the model's place.", async () => {
  const preview = await open();
  const studies = studiesOf(preview);
  await preview.paste("A1", ["Strength (MPa)", ...STRENGTHS]);
  await studies.start(/^Will my part survive/);
  await studies.enterDimensions("Coupon", [40, 20, 4, 3]);
  await studies.fill("Load in the model", 1000);
  await preview.pane.locator("input[type=file]").first().setInputFiles(`${__dirname}/../fixtures/solvers/solids.frd`);
  for (const name of [/^step 1/, "MPa, mm", "No", "Use this model"]) await studies.press(name);
  await studies.concludes(/^At a load of 1,000/);

  await unfold(preview.pane, /^Stresses solids/);
  await studies.press("Change choices");
  await preview.pane.getByRole("main").getByRole("combobox").first().selectOption({ index: 1 });
  await studies.press("Use this model");
  await preview.pane.getByText(/still those for a load of 1,000/).waitFor();
  await studies.fill("Load in the model", 2000);
  await studies.concludes(/^At a load of 2,000/);
});
