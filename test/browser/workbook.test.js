import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { parseAddress } from "../../src/sheets/address";
import { keepsContents } from "./contract/contents";
import { keepsPlaces } from "./contract/places";
import { CHART, cellsOf, png } from "./contract/samples";
import { eventually, root } from "./support/browser";
import { openInExcel } from "./support/excel";
import { openPreview } from "./support/preview";
import { useBrowser } from "./support/use-browser";

const open = useBrowser((site, { start }) => start(site));

/** Both leave the adapter in `window.workbook`. */
async function inPreview(site) {
  const preview = await openPreview(site);
  await takeFromPane(preview);
  return preview;
}

const takeFromPane = (preview) =>
  preview.page.evaluate(() => {
    document.querySelector("iframe#pane").remove();
    window.workbook = window.weaklinkPreview.workbook;
  });

async function inExcel(site) {
  const config = path.join(__dirname, "support/excel/adapter.config.js");
  execFileSync(process.execPath, [require.resolve("webpack/bin/webpack.js"), "--config", config]);
  const body = `${readFileSync(path.join(root, ".cache/adapter/adapter.js"))}
    Office.onReady(() => (window.workbook = adapter.excelWorkbook()));`;
  const beforeLoad = (page) =>
    page.route(/pane\/excel\.js/, (route) => route.fulfill({ body, contentType: "text/javascript" }));
  const excel = await openInExcel(site, { beforeLoad });
  await excel.page.waitForFunction(() => window.workbook);
  return excel;
}

let page;
const ask = (method, ...args) => page.evaluate(([name, values]) => window.workbook[name](...values), [method, args]);
const read = (address) => ask("read", parseAddress(address));

/** `user` does what only a user can, by the spreadsheet's own means. */
function keepsTheContract(user) {
  const host = {
    ask,
    read,
    user,
    get page() {
      return page;
    },
  };
  keepsContents(host);
  keepsPlaces(host);
}

const REPORT = {
  name: "Report",
  page: true,
  cells: [
    [{ value: "Title", style: "title", span: 3 }],
    [{ value: 0.25, style: "input", format: "0.0%", align: "right" }, { formula: "=SIZE.SCALE({400,800},2,1,4)" }],
  ],
  columnWidths: [20],
  rowHeights: { 0: 30 },
  pictures: [{ png, row: 2, column: 1, width: 120, height: 90, description: "A plot" }],
};

describe("the preview's workbook", () => {
  let preview;
  beforeAll(async () => ({ page } = preview = await open({ start: inPreview, keep: true })));
  afterAll(() => page.close());
  keepsTheContract(() => preview);

  test("held cells follow a move, and Undo, also of what was done before they were held", async () => {
    const sheet = await ask("addSheet", { name: "Undo", cells: cellsOf([[1], [2], [3]]) });
    await preview.insertRows("A1:A2");
    const key = await ask("hold", parseAddress("A3:A5", sheet));
    const held = async () => ask("read", (await ask("locate", [key]))[0]);
    for (const change of [() => {}, () => preview.deleteRows("A3:A4"), () => preview.deleteRows("A1:A9")]) {
      await change();
      await preview.undo();
      expect(await held()).toEqual([[1], [2], [3]]);
    }
    await preview.move("A3:A5", "D7:D9");
    expect(await ask("locate", [key])).toEqual([parseAddress("D7:D9", sheet)]);
  });

  test("a spilled value counts as a formula's, and its change as a recalculation", async () => {
    const cells = [[{ value: 400 }, { formula: "=SIZE.SCALE(A1:A2,2,1,4)" }], [{ value: 800 }]];
    const sheet = await ask("addSheet", { name: "Spill", cells });
    expect(await preview.read("B2")).toEqual([[400]]);
    expect(await ask("hasFormulas", parseAddress("B2", sheet))).toBe(true);
    await page.evaluate(() => void window.workbook.onCellsChanged((change) => (window.changes ??= []).push(change)));
    await preview.setCells("A2", [600]);
    await eventually(async () => expect(await page.evaluate(() => window.changes)).toContainEqual({}));
    const edits = await page.evaluate(() => window.changes.flatMap(({ areas = [] }) => areas));
    expect(edits).toEqual([parseAddress("A2", sheet)]);
  });

  test("a chart is placed as its picture", async () => {
    const sheet = await ask("addSheet", { name: "Chart", cells: [], columnWidths: Array(8).fill(20) });
    await ask("addChart", { sheet, row: 0, column: 0 }, CHART);
    expect((await ask("freeAnchor")).column).toBe(4);
  });

  test("its file holds formulas, spilled values, formats and pictures", async () => {
    await ask("addSheet", REPORT);
    const file = unzipSync(Uint8Array.from(await page.evaluate(async () => [...(await window.workbook.file())])));
    const parts = Object.values(file).map((bytes) => strFromU8(bytes));
    const sheet = parts.find((xml) => xml.includes("_xldudf_SIZE_SCALE({400"));
    expect(sheet).toMatch(/ref="B2:C2".*<v>200<\/v>.*<v>400<\/v>.*mergeCell ref="A1:C1"/s);
    expect(sheet).toMatch(/fitToPage/);
    expect(strFromU8(file["xl/styles.xml"])).toMatch(/0\.0%.*FFF8E1/is);
    expect(parts.join()).toContain('descr="A plot"');
    expect(parts.join()).toMatch(/<row r="3"[^>]* hidden="1"/);
    expect(parts.join()).not.toContain("_weaklink_");
  });

  test("held cells are found after a reload, and their name stays out of sight", async () => {
    const area = parseAddress("B2:C9", "Sheet1");
    const key = await ask("hold", area);
    await page.waitForTimeout(800);
    await preview.reload();
    await takeFromPane(preview);
    expect(await ask("locate", [key])).toEqual([area]);
    await ask("select", area);
    const nameBox = page.locator("[data-u-comp=defined-name] input");
    await eventually(async () => expect(await nameBox.inputValue()).toBe("B2:C9"));
  });
});

describe("Excel's workbook, under office.js", () => {
  let excel;
  beforeAll(async () => ({ page } = excel = await open({ start: inExcel, keep: true })));
  keepsTheContract(() => excel.user);

  test("a chart is Excel's own, on the cells that were named", async () => {
    await ask("addSheet", { name: "Chart", cells: [], charts: [{ ...CHART, row: 2, column: 3 }] });
    const charts = await page.evaluate(() => JSON.parse(JSON.stringify(window.excel.workbook.active.Charts.items)));
    const labels = [{ DataLabel: { Text: "1%", Position: "Left" } }, { DataLabel: {} }];
    expect(charts).toMatchObject([
      {
        type: "XYScatter",
        ...{ Left: 144, Top: 30, Width: 300, Height: 200, PlotVisibleOnly: false, AltTextDescription: "A plot" },
        Series: {
          items: [
            { Name: "Tests", x: "A1:A3", y: "B1:B3", ChartType: "XYScatter", MarkerBackgroundColor: "#FFFFFF" },
            { x: "C1:C2", MarkerStyle: "None", Format: { Line: { LineStyle: "Dash" } }, Points: { items: labels } },
          ],
        },
        Axes: {
          CategoryAxis: { ScaleType: "Logarithmic", Minimum: 100, Maximum: 900, Title: { Text: "Strength" } },
          ValueAxis: { TickLabelPosition: "None", MajorGridlines: { Visible: false } },
        },
        Legend: { LegendEntries: { items: [{ Visible: true }, { Visible: false }] } },
        PlotArea: { InsideLeft: 30, InsideHeight: 150 },
      },
    ]);
  });

  test("a chart that Excel refuses halfway is taken away", async () => {
    const series = [{ ...CHART.series[1], labels: { texts: ["a", "b", "one too many"], position: "left" } }];
    const at = { sheet: await ask("addSheet", { name: "Half", cells: [] }), row: 0, column: 0 };
    await expect(ask("addChart", at, { ...CHART, series })).rejects.toThrow(/no such item/);
    expect(await page.evaluate(() => window.excel.workbook.active.Charts.items.length)).toBe(0);
  });

  test("a long report prints one page wide, and only its print area", async () => {
    await ask("addSheet", { ...REPORT, name: "Long", long: true, printArea: { rows: 40, columns: 3 } });
    expect(
      await page.evaluate(() => JSON.parse(JSON.stringify(window.excel.workbook.active.PageLayout))),
    ).toMatchObject({
      Zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
      printArea: "A1:C40",
    });
  });

  test("a region is found on a protected sheet too", async () => {
    const sheet = await ask("addSheet", { name: "Protected", cells: cellsOf([[], ["", 1, 2], ["", 3, "", "", 9]]) });
    await page.evaluate(() => (window.excel.workbook.active.protected = true));
    expect(await ask("region", parseAddress("B3", sheet))).toEqual(parseAddress("B2:C3", sheet));
  });

  test("hidden rows among a million take three requests at most", async () => {
    const sheet = await ask("addSheet", { name: "Million", cells: [] });
    for (const row of [7, 999_999]) await ask("hideRows", sheet, row, 1);
    await excel.quiet();
    const before = await page.evaluate(() => window.excel.requests);
    expect(await ask("hiddenRows", parseAddress("A1:C1000000", sheet))).toEqual([7, 999_999]);
    expect((await page.evaluate(() => window.excel.requests)) - before).toBeLessThanOrEqual(3);
  });

  test("what happens while the pane is closed costs no request, and is told when it opens", async () => {
    const sheet = await ask("addSheet", { name: "Closed", cells: [] });
    await excel.showPane(false);
    await excel.quiet();
    const before = await page.evaluate(() => {
      window.told = [];
      for (const kind of ["onCellsChanged", "onVisibilityChanged"])
        window.workbook[kind]((news) => window.told.push(news));
      return window.excel.requests;
    });
    expect(await ask("isVisible")).toBe(false);
    await excel.user.setCells("B2", [1]);
    await excel.user.select("C3");
    await page.evaluate(() => window.excel.recalculate());
    await excel.quiet();
    expect(await page.evaluate(() => [window.excel.requests, window.told])).toEqual([before, []]);
    await excel.showPane(true);
    const told = [true, { areas: [parseAddress("B2", sheet)] }, {}];
    await eventually(async () => expect(await page.evaluate(() => window.told)).toEqual(told));
  });

  test("a report keeps its formats, its picture and its page layout", async () => {
    await ask("addSheet", REPORT);
    const sheet = await page.evaluate(() => JSON.parse(JSON.stringify(window.excel.workbook.active)));
    expect(sheet).toMatchObject({
      cells: {
        "0,0": { value: "Title", span: 3, FontBold: true, FontSize: 16 },
        "1,0": { format: "0.0%", FillColor: "#FFF8E1", HorizontalAlignment: "Right" },
      },
      heights: [30],
      Gridlines: false,
      PageLayout: { Zoom: { horizontalFitToPages: 1, verticalFitToPages: 1 } },
      Shapes: { items: [{ png, Left: 108.75, Top: 45, Width: 120, Height: 90, AltTextDescription: "A plot" }] },
    });
  });

  test("more than 5 MB of cells are read in parts, even where texts are long", async () => {
    const differing = await page.evaluate(async () => {
      const rows = Array.from({ length: 60_000 }, (_, i) => [`Specimen ${i} `.padEnd(110, "x")]);
      const cells = rows.map(([value]) => [{ value }]);
      const sheet = await window.workbook.addSheet({ name: "Large", cells });
      const values = await window.workbook.read({ sheet, row: 0, column: 0, rows: rows.length, columns: 1 });
      await window.workbook.deleteSheet(sheet);
      return rows.filter(([text], i) => values[i][0] !== text).length;
    });
    expect(differing).toBe(0);
  });

  test("formulas are found on a vast sheet without reading all of it", async () => {
    const sheet = await ask("addSheet", { name: "Vast", cells: cellsOf([[1]]) });
    await ask("write", { sheet, row: 999_999, column: 9_999 }, { cells: [[{ formula: "=A1" }]] });
    expect(await ask("formulas")).toContainEqual({ sheet, row: 999_999, column: 9_999, formula: "=A1", value: 0 });
  });

  test("a request waits while the user is typing in a cell", async () => {
    const order = await page.evaluate(async () => {
      const events = [];
      window.excel.editing = true;
      setTimeout(() => ((window.excel.editing = false), events.push("typed")), 200);
      await window.workbook.selection();
      return [...events, "answered"];
    });
    expect(order).toEqual(["typed", "answered"]);
  });

  test("a selected picture gets advice", async () => {
    await page.evaluate(() => (window.excel.workbook.selected = null));
    await expect(ask("selection")).rejects.toThrow(/Select one block of cells/);
  });

  test("the file is read in slices, closed, and opened as a new workbook", async () => {
    await expect(ask("file")).rejects.toThrow(/did not hand over/);
    const bytes = Buffer.from(Array.from({ length: 1_200_000 }, (_, i) => i % 251));
    const opened = await page.evaluate(async (length) => {
      window.excel.file = Array.from({ length }, (_, i) => i % 251);
      await window.workbook.open(await window.workbook.file(), "Copy.xlsx");
      return window.excel.workbook.opened[0];
    }, bytes.length);
    expect(Buffer.from(opened, "base64").equals(bytes)).toBe(true);
    expect(await page.evaluate(() => window.excel.openFiles)).toBe(0);
  });

  test("a file that Excel will not open is downloaded, and the answer says so", async () => {
    await page.evaluate(() => (window.excel.workbook.refusesFiles = true));
    const [download, delivery] = await Promise.all([
      page.waitForEvent("download"),
      ask("open", Uint8Array.of(1), "Copy.xlsm"),
    ]);
    expect(download.suggestedFilename()).toBe("Copy.xlsm");
    expect(delivery).toEqual({ outcome: "downloaded", name: "Copy.xlsm", refusal: "The argument is invalid." });
  });
});
