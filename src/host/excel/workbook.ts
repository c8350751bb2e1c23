import { freeSheetName } from "../../sheets/sheet-name";
import { readInBands } from "../areas";
import { download } from "../download";
import type { Workbook } from "../workbook";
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
  return {
    host: `Excel ${version} (${platform}), ${Office.context.displayLanguage}`,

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
    write: (at, block) => onSheet(at.sheet, (sheet) => writeBlock(sheet, at.row, at.column, block)),
    addPicture: (at, picture) => onSheet(at.sheet, (sheet) => placePicture(sheet, at.row, at.column, picture)),
    addSheet: (content) =>
      run(async (context) => {
        const sheets = context.workbook.worksheets.load("items/name");
        await context.sync();
        const taken = sheets.items.map(({ name }) => name);
        const name = freeSheetName(content.name, taken);
        const sheet = sheets.add(name);
        if (content.page) layOutAsPage(sheet);
        await writeBlock(sheet, 0, 0, content);
        for (const picture of content.pictures ?? []) await placePicture(sheet, picture.row, picture.column, picture);
        sheet.activate();
        return name;
      }),
    deleteSheet: (name) => onSheet(name, (sheet) => sheet.delete()),

    loadSettings: async () => loadSettings(),
    saveSettings,

    file: readFile,
    open: (file, name) =>
      Excel.createWorkbook(toBase64(file)).then(
        () => undefined,
        () => download(file, name),
      ),
  };
}
