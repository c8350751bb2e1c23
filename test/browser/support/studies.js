// What a user does with studies in the pane, for any test that has a `pane`.
import { eventually } from "./browser";

export function studiesOf(host) {
  const button = (name) => host.pane.getByRole("button", { name, exact: typeof name === "string" });
  const answer = () => host.pane.getByRole("status", { name: "Conclusion" });
  const list = () => host.pane.getByLabel("Study", { exact: true });

  /** The input with this label, or with this label and a unit, unfolded. */
  async function field(label) {
    const input = host.pane.getByLabel(new RegExp(`^${label}( \\(.*\\))?$`)).and(host.pane.locator("input, select"));
    await input.evaluate((element) => {
      for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    });
    return input;
  }

  const studies = {
    field,
    press: (name) => button(name).click(),
    fill: async (label, text) => (await field(label)).fill(String(text)),
    choose: async (label, option) => (await field(label)).selectOption({ label: option }),
    valueOf: async (label) => (await field(label)).inputValue(),
    show: (name) => list().selectOption({ label: name }),
    shown: () => list().evaluate((select) => select.selectedOptions[0].textContent),
    names: () => list().locator("optgroup option").allTextContents(),

    /** The answer, once nothing is being calculated. */
    conclusion: () =>
      eventually(async () => {
        expect(await host.pane.locator("[aria-busy=true]").count()).toBe(0);
        return (await answer().textContent({ timeout: 1000 })).replaceAll("\u00a0", " ");
      }),
    concludes: (pattern) => eventually(async () => expect(await studies.conclusion()).toMatch(pattern)),

    async toNew() {
      if (!(await host.pane.getByRole("heading", { name: "About a part" }).count())) await studies.press("New");
    },
    async start(question) {
      await studies.toNew();
      await studies.press(question);
    },
    /** Colors take a moment to change. */
    async goDark() {
      await host.page.emulateMedia({ colorScheme: "dark" });
      await host.page.waitForTimeout(500);
    },
    async more(item) {
      await studies.press("More");
      await host.pane.getByRole("menuitem", { name: item }).click();
    },
    async rename(name) {
      await studies.more("Rename");
      await host.pane.getByLabel("Name of the study").fill(name);
      await host.pane.getByLabel("Name of the study").press("Enter");
    },
    async openExample(title) {
      await studies.toNew();
      const count = (await studies.names()).length;
      await button(new RegExp(`^Open ${title}`)).click();
      await eventually(async () => expect((await studies.names()).length).toBeGreaterThan(count));
    },
    async enterDimensions(group, dimensions) {
      const fields = host.pane.locator(`[aria-label="${group} dimensions"] input`);
      await fields.first().evaluate((input) => (input.closest("details").open = true));
      for (const [i, dimension] of dimensions.entries()) await fields.nth(i).fill(String(dimension));
    },

    /** Inserts the formulas, none of which may fail, and gives the cell beside each label. */
    async insertFormulas() {
      const { sheet, row, column } = await host.workbook("freeAnchor");
      const before = (await host.formulas()).length;
      await studies.press("Insert formulas");
      await eventually(async () => expect((await host.formulas()).length).toBeGreaterThan(before));
      expect((await host.formulas()).filter(({ value }) => String(value).startsWith("#"))).toEqual([]);
      const rows = await host.workbook("read", { sheet, row, column, rows: 90, columns: 2 });
      return Object.fromEntries(rows.reverse());
    },
  };
  return studies;
}
