// Drives the preview. Addresses are such as "B2:C9" on the active sheet, or "Sheet1!B2:C9".
import { readFile } from "node:fs/promises";
import { parseAddress } from "../../../src/sheets/address";
import { accessibilityFindings, eventually } from "./browser";
import { useBrowser } from "./use-browser";

export { eventually };

/** Gives a test file `open(options)`, which opens the preview. */
export const usePreview = () => useBrowser(openPreview);

/** Opens on an empty Sheet1, or with `example: true` as on a first visit. Other options are those of `newPage`. */
export async function openPreview(site, { example = false, beforeLoad, ...options } = {}) {
  const { page, problems } = await site.newPage(options);
  if (!example) await page.addInitScript(skipExample);
  await beforeLoad?.(page);
  await page.goto(site.url);
  const preview = new Preview(page, problems);
  await preview.ready();
  return preview;
}

function skipExample() {
  if (window !== parent && parent.weaklinkPreview) parent.weaklinkPreview.firstVisit = false;
}

class Preview {
  constructor(page, problems) {
    this.page = page;
    this.problems = problems;
  }

  async ready() {
    await this.page.frameLocator("#pane").locator("#pane > *").first().waitFor({ state: "attached" });
    /** The pane, as a Playwright frame. */
    this.pane = this.page.frame({ url: /preview-pane/ });
  }

  /** Calls a method of the `Workbook` that the pane uses. */
  workbook(method, ...args) {
    return this.page.evaluate(([name, values]) => window.weaklinkPreview.workbook[name](...values), [method, args]);
  }

  async area(address) {
    return parseAddress(address, (await this.workbook("selection")).sheet);
  }

  async select(address) {
    await this.workbook("select", await this.area(address));
  }

  /** Writes rows from `address`; a flat list is a column, and text that starts with "=" a formula. */
  async setCells(address, rows) {
    const cell = (value) => (String(value).startsWith("=") ? { formula: value } : { value });
    await this.workbook("write", await this.area(address), { cells: rows.map((row) => [row].flat().map(cell)) });
  }

  /** Goes to a cell by the name box, which leaves the keyboard in the grid. */
  async goTo(address) {
    const nameBox = this.page.locator("[data-u-comp=defined-name] input");
    await eventually(async () => {
      await nameBox.fill(address);
      await nameBox.press("Enter");
      expect(await this.workbook("selection")).toEqual(await this.area(address));
    });
  }

  /** Pastes text or rows through the clipboard, which leaves them selected. */
  async paste(address, rows) {
    const text = typeof rows === "string" ? rows : rows.map((row) => [row].flat().join("\t")).join("\n");
    await this.goTo(address);
    await this.page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await this.page.keyboard.press("ControlOrMeta+V");
    await eventually(async () => expect((await this.read(address))[0][0]).not.toBe(""));
  }

  /** Types into a cell and presses Enter. */
  async type(address, text) {
    await this.goTo(address);
    await this.page.keyboard.type(text, { delay: 10 });
    await this.page.keyboard.press("Enter");
  }

  /** Every formula cell, once none is calculating. A recalculation starts a moment after its edit. */
  async formulas() {
    await this.page.waitForTimeout(250);
    return eventually(async () => {
      const cells = await this.workbook("formulas");
      expect(cells.filter(({ value }) => value === "#BUSY!")).toEqual([]);
      return cells;
    }, 90_000);
  }

  /** Rows of values, once no formula is calculating. */
  async read(address) {
    await this.formulas();
    return this.workbook("read", await this.area(address));
  }

  /** Runs one of the grid's own commands, as its menus do, on the sheet of `address`. */
  async onSheet(address, method, ...args) {
    const { sheet } = await this.area(address);
    const run = ([name, command, values]) =>
      void window.weaklinkPreview.workbook.book.getSheetByName(name)[command](...values);
    await this.page.evaluate(run, [sheet, method, args]);
  }

  /** This and the next five act on the whole rows or columns that `address` covers. New ones go before them. */
  async insertRows(address) {
    const { row, rows } = await this.area(address);
    await this.onSheet(address, "insertRowsBefore", row, rows);
  }

  async deleteRows(address) {
    const { row, rows } = await this.area(address);
    await this.onSheet(address, "deleteRows", row, rows);
  }

  async hideRows(address) {
    const { row, rows } = await this.area(address);
    await this.onSheet(address, "hideRows", row, rows);
  }

  async showRows(address) {
    const { row, rows } = await this.area(address);
    await this.onSheet(address, "showRows", row, rows);
  }

  async insertColumns(address) {
    const { column, columns } = await this.area(address);
    await this.onSheet(address, "insertColumnsBefore", column, columns);
  }

  async deleteColumns(address) {
    const { column, columns } = await this.area(address);
    await this.onSheet(address, "deleteColumns", column, columns);
  }

  renameSheet(sheet, name) {
    return this.workbook("renameSheet", sheet, name);
  }

  /** Shows only the rows of a table that have `shown` in its first column. */
  async filterRows(address, shown) {
    await this.workbook("filterRows", await this.area(address), shown);
  }

  /** Selects several areas of the active sheet, as with Ctrl held. */
  async selectAll(addresses) {
    await this.select(addresses[0]);
    await this.page.evaluate((all) => {
      const { api, book } = window.weaklinkPreview.workbook;
      const sheet = book.getActiveSheet();
      const selections = all.map((address) => ({ range: sheet.getRange(address).getRange(), primary: null }));
      selections.at(-1).primary = sheet.getSelection().getCurrentCell();
      const place = { unitId: book.getId(), subUnitId: sheet.getSheetId() };
      api.syncExecuteCommand("sheet.operation.set-selections", { ...place, selections, type: 2 });
    }, addresses);
  }

  /** Cuts cells and pastes them at `to`, on the active sheet. */
  async move(address, to) {
    await this.page.evaluate(
      async (ends) => {
        const { api, book } = window.weaklinkPreview.workbook;
        const [fromRange, toRange] = ends.map((end) => book.getActiveSheet().getRange(end).getRange());
        await api.executeCommand("sheet.command.move-range", { fromRange, toRange });
      },
      [address, to],
    );
  }

  undo() {
    return this.page.evaluate(() => void window.weaklinkPreview.workbook.book.undo());
  }

  async reload() {
    this.page.once("dialog", (leave) => leave.accept().catch(() => undefined));
    await this.page.reload();
    await this.ready();
  }

  /** The file that `action` makes the browser download. */
  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  /** The serious and critical findings of axe-core in the pane. */
  axe() {
    return accessibilityFindings(this.pane);
  }

  /** A picture of the pane. For the whole page, use `page.screenshot`. */
  screenshot(path) {
    return this.page.locator("iframe#pane").screenshot({ path });
  }
}
