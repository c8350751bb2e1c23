// The preview as a user drives it. SIZE.SCALE(s, 2, 1, 4) is s / 2, by its closed form.
import { unzipSync } from "fflate";
import { accessibilityFindings } from "./support/browser";
import { eventually, usePreview } from "./support/preview";

const open = usePreview();

const STRENGTHS = [412, 455, 389, 501, 467, 430, 478, 445, 398, 462];
const warning = (page) => page.locator("#warning").innerText();
const pictures = async (preview) => {
  const bytes = await preview.page.evaluate(async () => [...(await window.weaklinkPreview.workbook.file())]);
  return Object.keys(unzipSync(Uint8Array.from(bytes))).filter((name) => name.endsWith(".png")).length;
};

describe("a first visit", () => {
  let preview;
  beforeAll(async () => (preview = await open({ example: true, keep: true })));
  afterAll(() => preview.page.close());

  test("opens on the blade example, with a plot and working formulas", async () => {
    await preview.pane.getByRole("button", { name: "Insert chart" }).waitFor();
    const formulas = await preview.formulas();
    expect(formulas[0].sheet).toMatch(/blade/i);
    expect(formulas.filter(({ value }) => String(value).startsWith("#"))).toEqual([]);
    expect(await accessibilityFindings(preview.page, { exclude: ["#sheet", "iframe"] })).toEqual([]);
  });

  test("pasted strengths are fitted at once", async () => {
    await preview.page.getByText("Sheet1", { exact: true }).click();
    await preview.paste("A1", ["Pasted strength (MPa)", ...STRENGTHS]);
    expect((await preview.read("A2:A11")).flat()).toEqual(STRENGTHS);
    await preview.pane.locator("svg").getByText("Pasted strength (MPa)").first().waitFor();
  });

  test("decimal commas and long decimals are pasted as numbers", async () => {
    await preview.paste("G1", ["412,125", "398,5"]);
    await preview.paste("G3", ["422.74176776788477"]);
    expect((await preview.read("G1:G3")).flat()).toEqual([412.125, 398.5, 422.741767767885]);
  });

  test("a typed formula gets help, spills, and follows its data", async () => {
    await preview.goTo("C2");
    await preview.page.keyboard.type("=SIZE.SCALE(", { delay: 10 });
    await preview.page.getByText("The strength at from_size.").waitFor();
    await preview.page.keyboard.type("A2:A3,2,1,4)\n", { delay: 10 });
    await eventually(async () => expect(await preview.read("C2:C3")).toBeNear([206, 227.5]));
    await preview.type("A3", "500");
    await eventually(async () => expect(await preview.read("C2:C3")).toBeNear([206, 250]));
  });

  test("F6 moves the keyboard to the pane and back", async () => {
    await preview.goTo("E1");
    await preview.page.keyboard.press("F6");
    expect(await preview.pane.evaluate(() => document.hasFocus() && document.activeElement.ariaLabel)).toBe("Study");
    await preview.page.keyboard.press("F6");
    await preview.page.keyboard.type("17\n", { delay: 10 });
    await eventually(async () => expect(await preview.read("E1")).toEqual([[17]]));
  });

  test("a skipped argument is omitted, not zero", async () => {
    // With a known shape of 2, the scale is the root mean square.
    await preview.setCells("C5", ['=WEIBULL.FIT({1;7},"scale",,,,,,2)']);
    expect(await preview.read("C5")).toBeNear([5]);
  });

  test("an error shows its message, and the next error does not inherit it", async () => {
    await preview.setCells("C7", ["=SIZE.SCALE(400,-2,1,4)"]);
    expect(await preview.read("C7")).toEqual([["#VALUE!"]]);
    await preview.goTo("C7");
    await preview.page.getByText("shape is -2.").waitFor();
    await preview.setCells("C7", ['="a"+1']);
    await preview.page.getByText("Error in value").waitFor();
  });

  test("a reload loses no cell, picture or setting", async () => {
    await preview.select("A1:A11");
    await preview.pane.getByRole("button", { name: "Insert chart" }).click();
    await preview.pane.getByText(/chart .*is at/).waitFor();
    const [settings, formulas] = [await preview.workbook("loadSettings"), await preview.formulas()];
    await preview.setCells("A13", ["the last edit"]);
    await preview.reload();
    await eventually(async () => expect(await preview.formulas()).toEqual(formulas));
    expect(await preview.read("A13")).toEqual([["the last edit"]]);
    expect(await preview.read("C2:C3")).toBeNear([206, 250]);
    expect(await preview.workbook("loadSettings")).toBe(settings);
    expect(await pictures(preview)).toBe(1);
  });

  test("starting afresh asks first", async () => {
    const { page } = preview;
    await page.getByRole("button", { name: "Start afresh", exact: true }).click();
    await page.getByRole("button", { name: "Keep my work" }).click();
    expect(await preview.read("Sheet1!A2")).toEqual([[412]]);
    await page.getByRole("button", { name: "Start afresh", exact: true }).click();
    await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: /^Delete and/ }).click()]);
    await preview.ready();
    expect(await preview.read("Sheet1!A2")).toEqual([[""]]);
  });
});

describe("a site with a prefix", () => {
  let preview;
  beforeAll(async () => (preview = await open({ prefix: "WL", keep: true })));

  test("passes the self-test, which leaves no sheet behind", async () => {
    const { pane, page } = preview;
    await pane.getByRole("button", { name: "Help", exact: true }).click();
    await pane.getByText("Self-test", { exact: true }).click();
    await pane.getByRole("button", { name: "Run the self-test" }).click();
    await page.getByText("shape is -2.").waitFor();
    expect((await preview.formulas())[0].formula).toMatch(/^=WL\.SIZE\.SCALE/);
    await pane.getByRole("button", { name: "Yes" }).click();
    await pane.getByRole("button", { name: "Copy for a bug report" }).click();
    await pane.getByText("Copied.").waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/prefix WL\n.*\nAll \d+ checks passed/);
    expect(await preview.formulas()).toEqual([]);
    expect(await preview.axe()).toEqual([]);
  });

  test("warns while the browser cannot store changes", async () => {
    const { page } = preview;
    await page.evaluate(() => {
      window.put = IDBObjectStore.prototype.put;
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    });
    await preview.setCells("A1", [1]);
    await eventually(async () => expect(await warning(page)).toMatch(/could not store your latest changes/));
    await page.evaluate(() => void (IDBObjectStore.prototype.put = window.put));
    await preview.setCells("A1", [2]);
    await eventually(async () => expect(await warning(page)).toBe(""));
  });

  test("does not save over work from another tab", async () => {
    const other = await preview.page.context().newPage();
    await other.goto(preview.page.url());
    await other.waitForFunction(() => window.weaklinkPreview);
    await other.evaluate(() => window.weaklinkPreview.workbook.addSheet({ name: "Newer", cells: [[{ value: 7 }]] }));
    await eventually(async () => expect(await warning(preview.page)).toMatch(/changed in another tab/));
    await preview.setCells("A1", [3]);
    await preview.reload();
    expect([await preview.read("Newer!A1"), await preview.read("Sheet1!A1")]).toEqual([[[7]], [[2]]]);
  });
});

test("a sheet added with the + button has room for the widest spill", async () => {
  const preview = await open();
  await preview.page.mouse.click(35, preview.page.viewportSize().height - 18);
  await eventually(async () => expect((await preview.workbook("selection")).sheet).not.toBe("Sheet1"));
  await preview.setCells("H1", ["=DIST.COMPARE({412;388;455;431;367;402})"]);
  expect(await preview.read("H1")).toEqual([["distribution"]]);
});
