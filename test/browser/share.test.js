import { excelFile, partsOf, STUDY, withMacros } from "../support/excel-file";
import { goToShare } from "./support/pane";
import { eventually, usePreview } from "./support/preview";

const open = usePreview();

async function openShareView(options) {
  const preview = await open(options);
  await goToShare(preview.pane);
  return { preview, button: (name) => preview.pane.getByRole("button", { name, exact: true }) };
}

test("cells in error are listed first, and then the copy has values in place of our formulas", async () => {
  const { preview, button } = await openShareView({ prefix: "LAB" });
  await preview.setCells("A1", [
    [800, "=LAB.SIZE.SCALE(A1:A2,2,1,4)", "=B2*2"],
    [600, "", "=LAB.SIZE.SCALE(-1,2,1,4)"],
  ]);
  const before = await preview.formulas();

  await button("Copy for sharing").press("Enter");
  const list = preview.pane.getByRole("list", { name: "Cells to check" });
  await list.waitFor();
  expect(await list.getByRole("listitem").allTextContents()).toEqual(["Sheet1!C2#VALUE!"]);
  await button("Sheet1!C2").press("Enter");
  await eventually(async () => expect(await preview.workbook("selection")).toMatchObject({ row: 1, column: 2 }));
  for (const colorScheme of ["light", "dark"]) {
    await preview.page.emulateMedia({ colorScheme });
    await eventually(async () => expect(await preview.axe()).toEqual([]));
  }

  const { name, bytes } = await preview.download(() => button("Copy anyway").press("Enter"));
  const sheet = partsOf(bytes)["xl/worksheets/sheet1.xml"];
  expect(name).toBe("Copy for sharing.xlsx");
  await preview.pane.getByText('Look for the copy in your downloads, as "Copy for sharing.xlsx".').waitFor();
  expect(sheet).toMatch(/"B1"[^>]*><v>400<.*<f>B2\*2<\/f><v>600<.*"B2"[^>]*><v>300</);
  expect(sheet).not.toMatch(/SIZE.SCALE/);
  expect(await preview.formulas()).toEqual(before);
});

test("Repair enters our formulas again, and a copy can be made from a saved file, which keeps its kind", async () => {
  const { preview, button } = await openShareView();
  await preview.setCells("A1", [
    "=1+_xldudf_SIZE_SCALE(_xludf.SIZE.SCALE(1600,2,1,4),2,1,4)",
    "=CONTOSO.SIZE.SCALE(1)",
  ]);
  expect(await preview.read("A1:A2")).toEqual([["#NAME?"], ["#NAME?"]]);
  await button("Repair formulas").click();
  await preview.pane.getByText("Entered 1 formula again.").waitFor();
  await button("Sheet1!A2").waitFor();
  expect(await preview.read("A1:A2")).toEqual([[401], ["#NAME?"]]);

  const choose = async (file) => {
    const [chooser] = await Promise.all([
      preview.page.waitForEvent("filechooser"),
      button("Copy from a saved file").click(),
    ]);
    await chooser.setFiles({ name: "Study.xlsx", mimeType: "application/zip", buffer: Buffer.from(file) });
  };
  await choose(excelFile(STUDY).slice(0, 500));
  await preview.pane.getByText("The workbook's file could not be read").waitFor();
  const { name, bytes } = await preview.download(() => choose(withMacros(excelFile(STUDY))));
  expect(name).toBe("Copy for sharing.xlsm");
  expect(partsOf(bytes)["xl/workbook.xml"]).toContain('<definedName name="Design">400<');
});
