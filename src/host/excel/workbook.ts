import { freeSheetName } from "../../sheets/sheet-name";
import { readInBands } from "../areas";
import { download } from "../download";
import type { Workbook } from "../workbook";
import { placeChart } from "./chart";
import { loadSettings, readFile, saveSettings, toBase64 } from "./document";
import { followEvents } from "./events";
import { hiddenRows } from "./hidden-rows";
import { hold, locate, release } from "./names";
import { findFreeAnchor, hasFormulas, readBand, readFormulas } from "./read";
import { CELLS_PER_REQUEST, onSheet, rangeOf, run } from "./run";
import { readRegion, readSelections } from "./selection";
import { followVisibility } from "./visibility";
import { layOutAsPage, placePicture, writeBlock } from "./write";

/** The open workbook, once Office is ready. It needs nothing newer than ExcelApi 1.12. */
export function excelWorkbook(startsVisible = true): Workbook {
  const { platform, version } = Office.context.diagnostics;
  const visibility = followVisibility(startsVisible);
  const canDownload = platform !== Office.PlatformType.Mac && platform !== Office.PlatformType.iOS;
  return {
    host: `Excel ${version} (${platform}), ${Office.context.displayLanguage}`,
    drawsCharts: true,
    canDownload,

    selection: async () => (await readSelections())[0],
    selections: readSelections,
    select: (area) =>
      onSheet(area.sheet, (sheet) => {
        sheet.activate();
        rangeOf(sheet, area).select();
      }),
    read: (area, options) => readInBands(area, CELLS_PER_REQUEST, readBand, options),
    formulas: readFormulas,
    region: readRegion,
    hiddenRows: (area) => onSheet(area.sheet, (sheet) => hiddenRows(sheet, area)),
    hasFormulas,

    hold,
    locate,
    release,

    ...followEvents(visibility),
    isVisible: visibility.isVisible,
    onVisibilityChanged: visibility.onChanged,

    freeAnchor: findFreeAnchor,
    write: (at, block) =>
      onSheet(at.sheet, async (sheet) => {
        const hidden = await hiddenRows(sheet, { ...at, rows: block.cells.length, columns: 1 });
        await writeBlock(sheet, at.row, at.column, block, new Set(hidden));
      }),
    addChart: (at, chart) => onSheet(at.sheet, (sheet) => placeChart(sheet, at.row, at.column, chart)),
    addPicture: (at, picture) => onSheet(at.sheet, (sheet) => placePicture(sheet, at.row, at.column, picture)),
    addSheet: (content) =>
      run(async (context) => {
        const sheets = context.workbook.worksheets.load("items/name");
        await context.sync();
        const taken = sheets.items.map(({ name }) => name);
        const name = freeSheetName(content.name, taken);
        const sheet = sheets.add(name);
        if (content.page) layOutAsPage(sheet, content);
        await writeBlock(sheet, 0, 0, content);
        for (const picture of content.pictures ?? []) await placePicture(sheet, picture.row, picture.column, picture);
        for (const chart of content.charts ?? []) await placeChart(sheet, chart.row, chart.column, chart);
        sheet.activate();
        return name;
      }),
    deleteSheet: (name) => onSheet(name, (sheet) => sheet.delete()),

    insertRows: (name, row, count) => onSheet(name, (sheet) => void wholeRows(sheet, row, count).insert("Down")),
    hideRows: (name, row, count) => onSheet(name, (sheet) => void (wholeRows(sheet, row, count).rowHidden = true)),
    filterRows: (table, shown) =>
      onSheet(table.sheet, (sheet) =>
        sheet.autoFilter.apply(rangeOf(sheet, table), 0, { filterOn: "Values", values: [shown] }),
      ),
    renameSheet: (old, name) => onSheet(old, (sheet) => void (sheet.name = name)),

    loadSettings: async () => loadSettings(),
    saveSettings,

    file: readFile,
    async open(file, name) {
      try {
        await Excel.createWorkbook(toBase64(file));
        return { outcome: "opened" };
      } catch (error) {
        const refusal = (error as Error).message;
        if (!canDownload) return { outcome: "refused", refusal };
        download(file, name);
        return { outcome: "downloaded", name, refusal };
      }
    },
  };
}

const wholeRows = (sheet: Excel.Worksheet, row: number, count: number) =>
  sheet.getRangeByIndexes(row, 0, count, 1).getEntireRow();
