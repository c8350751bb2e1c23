import { freeSheetName } from "../../sheets/sheet-name";
import { readInBands } from "../areas";
import { download } from "../download";
import type { Unsubscribe, Workbook } from "../workbook";
import { loadSettings, readFile, saveSettings, toBase64 } from "./document";
import { findFreeAnchor, readBand, readFormulas, readSelection } from "./read";
import { CELLS_PER_REQUEST, onSheet, rangeOf, run } from "./run";
import { layOutAsPage, placePicture, writeBlock } from "./write";

/** The open workbook, once Office is ready. It needs nothing newer than ExcelApi 1.10. */
export function excelWorkbook(): Workbook {
  const { platform, version } = Office.context.diagnostics;
  return {
    host: `Excel ${version} (${platform}), ${Office.context.displayLanguage}`,

    selection: readSelection,
    select: (area) =>
      onSheet(area.sheet, (sheet) => {
        sheet.activate();
        rangeOf(sheet, area).select();
      }),
    read: (area, options) => readInBands(area, CELLS_PER_REQUEST, readBand, options),
    formulas: readFormulas,

    onSelectionChanged: relay((sheets, fire) => {
      sheets.onSelectionChanged.add(fire);
      sheets.onActivated.add(fire);
    }),
    onCellsChanged: relay((sheets, fire) => {
      sheets.onChanged.add(fire);
      sheets.onCalculated.add(fire);
      sheets.onDeleted.add(fire);
    }),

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

/** Subscribes to Excel once, for the first listener: listeners come and go with every view, and each trip is slow. */
function relay(register: (sheets: Excel.WorksheetCollection, fire: () => Promise<void>) => void) {
  const listeners = new Set<() => void>();
  const fire = async () => listeners.forEach((listener) => listener());
  let registered: Promise<unknown> | undefined;
  return (listener: () => void): Unsubscribe => {
    registered ??= run(async (context) => register(context.workbook.worksheets, fire)).catch((error: unknown) => {
      registered = undefined;
      throw error;
    });
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };
}
