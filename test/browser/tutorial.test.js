// Follows the tutorial, whose quotations must be what the pane says. SCREENSHOT=1 renews the README's picture.
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { usePreview } from "./support/preview";
import { studiesOf } from "./support/studies";

const open = usePreview();
const tutorial = readFileSync("docs/tutorial.md", "utf8");
const [fitted, read, allowable] = tutorial.match(/(?<=^> ).*/gm);

test("the tutorial leads from a lab's table to a report", async () => {
  const preview = await open({ width: 1000, height: 642 });
  const studies = studiesOf(preview);
  await preview.paste("A1", readFileSync("docs/tutorial/bars.tsv", "utf8"));
  await preview.select("D8");
  await studies.concludes(fitted);
  await preview.pane.getByText(read).waitFor();
  const [, formula, modulus] = /`(=.*?)` gives the Weibull modulus, ([\d.]+)\./.exec(tutorial);
  await preview.setCells("G3", ["Modulus", formula]);
  expect(await preview.read("G4")).toBeNear(Number(modulus), 0, 0.005);
  await studies.press("Keep as a study");
  await studies.rename("Lot 24");

  await studies.start(/^Will my part survive/);
  await studies.rename("Disk");
  const chooser = preview.page.waitForEvent("filechooser");
  await studies.press("Choose file of stresses");
  await (await chooser).setFiles("docs/tutorial/disk.frd");
  for (const name of ["MPa, mm", "x=0", "y=0", "Use this model"]) await studies.press(name);
  await studies.enterDimensions("Coupon", [40, 20, 4, 3]);
  const typed = { "Load in the model": 2000, "Its unit": "N", "Design load": 1500, "At most 1 may fail in": 10000 };
  for (const [label, value] of Object.entries(typed)) await studies.fill(label, value);
  await studies.concludes(allowable);

  if (process.env.SCREENSHOT) {
    await preview.select("Sheet1!G4");
    await preview.pane.evaluate(() => document.querySelectorAll("*").forEach((element) => (element.scrollTop = 0)));
    await preview.page.waitForTimeout(2000);
    await preview.page.screenshot({ path: "docs/screenshot.png" });
  }

  const { bytes } = await preview.download(() => studies.press("Report as a workbook"));
  const text = Object.values(unzipSync(bytes)).map((part) => strFromU8(part));
  for (const line of ["Meets the target", "Margin: +31%"]) expect(text.join()).toContain(line);
});
