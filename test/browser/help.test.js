import { EXAMPLES } from "../../src/examples/index";
import { FUNCTION_NAMES } from "../../src/help/reference";
import { accessibilityFindings, launch } from "./support/browser";
import { eventually, usePreview } from "./support/preview";
import { studiesOf } from "./support/studies";

describe("the help view", () => {
  const open = usePreview();
  const showHelp = ({ pane }) => pane.getByRole("button", { name: "Help", exact: true }).click();
  const unfoldAll = (frame) => frame.$$eval("details", (all) => all.forEach((details) => (details.open = true)));

  test("finds a function by keyboard and tries it under the site's prefix, and finds terms and guides", async () => {
    const preview = await open({ prefix: "WL" });
    const { page, pane } = preview;
    await preview.setCells("A1", ["mine"]);
    await showHelp(preview);

    await pane.getByRole("searchbox").fill("xyzzy");
    await pane.getByText("Nothing matches").waitFor();
    await pane.getByRole("searchbox").fill("wl.size.scale");
    await pane.getByText("=WL.SIZE.SCALE(strength, shape, from_size, to_size, [threshold])").first().waitFor();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");

    await pane.getByText("The example is at C1").waitFor();
    const [cell] = await preview.formulas();
    expect(cell.formula).toMatch(/^=WL\.SIZE\.SCALE\(/);
    expect(cell.value).toBeNear(5284.6 * (74.97 / 3990) ** (1 / 22.8));
    expect(await preview.read("A1")).toEqual([["mine"]]);

    await pane.getByRole("searchbox").fill("B10");
    await pane.locator("summary:visible", { hasText: "DIST.PERCENTILE" }).first().waitFor();
    await pane.getByRole("searchbox").fill("300 dpi");
    await pane.locator("summary", { hasText: "Reports and charts: For a paper" }).click();
    await pane.locator("strong", { hasText: "Copy methods" }).waitFor();
    expect(await preview.axe()).toEqual([]);
  });

  test("lists every function within 320 px, with no serious axe finding in light or dark", async () => {
    const preview = await open();
    await showHelp(preview);
    await unfoldAll(preview.pane);
    const text = await preview.pane.getByRole("main").innerText();
    expect(FUNCTION_NAMES.filter((name) => !text.includes(`=${name}(`))).toEqual([]);
    expect(await preview.pane.$eval("main", (main) => main.scrollWidth - main.clientWidth)).toBe(0);
    expect(await preview.axe()).toEqual([]);
    await preview.page.emulateMedia({ colorScheme: "dark" });
    await eventually(async () => expect(await preview.axe()).toEqual([]));
  });

  test("opens each example, with formulas that compute", async () => {
    const preview = await open();
    for (const { title, sheetName } of EXAMPLES) {
      await studiesOf(preview).openExample(title);
      const formulas = (await preview.formulas()).filter(({ sheet }) => sheet === sheetName);
      expect(formulas).not.toHaveLength(0);
      expect(formulas.filter(({ value }) => String(value).startsWith("#"))).toEqual([]);
    }
  });
});

test.each([false, true])("the help pages can be read on a phone (dark: %s)", async (dark) => {
  const site = await launch();
  try {
    const { page, problems } = await site.newPage({ dark, width: 320 });
    await page.goto(`${site.url}help/index.html`);
    expect(await accessibilityFindings(page)).toEqual([]);
    await page.getByRole("link", { name: "SIZE.SCALE" }).click();
    await page.getByRole("heading", { name: "SIZE.SCALE" }).waitFor();
    expect(await accessibilityFindings(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect(problems).toEqual([]);
  } finally {
    await site.close();
  }
});
