import {
  CalculationMode,
  type IInsertSheetMutationParams,
  InsertSheetMutation,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import coreLocale from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingLocale from "@univerjs/preset-sheets-drawing/locales/en-US";
import { UniverSheetsFilterPreset } from "@univerjs/preset-sheets-filter";
import filterLocale from "@univerjs/preset-sheets-filter/locales/en-US";
import { createUniver, type FUniver, type IWorkbookData, LocaleType, mergeLocales } from "@univerjs/presets";
import { NEW_SHEET, type UniverBook } from "../host/univer/sheets";
import { explainErrors, keepNamesHidden, roundNumbersToFit } from "./display";
import { executorFor, helpFor } from "./formulas";
import { readPastedNumbers } from "./paste";
import type { AddInFunction } from "./runtime";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import "@univerjs/preset-sheets-filter/lib/index.css";

const blankWorkbook = (): Partial<IWorkbookData> => ({
  id: "preview",
  name: "Weaklink preview",
  sheetOrder: ["first"],
  sheets: { first: { id: "first", name: "Sheet1", ...NEW_SHEET } },
});

/** Shows a workbook in `container`, and resolves once it can be used. */
export async function openSpreadsheet(
  container: HTMLElement,
  functions: AddInFunction[],
  snapshot = blankWorkbook(),
): Promise<{ api: FUniver; book: UniverBook }> {
  roundNumbersToFit();
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const { univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreLocale, drawingLocale, filterLocale) },
    darkMode: dark.matches,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        formula: {
          function: functions.map((each) => [executorFor(each), each.name]),
          description: functions.map(helpFor),
          // A snapshot holds no spilled values.
          initialFormulaComputing: CalculationMode.FORCED,
        },
      }),
      UniverSheetsDrawingPreset(),
      UniverSheetsFilterPreset(),
    ],
  });
  dark.addEventListener("change", () => api.toggleDarkMode(dark.matches));

  const rendered = new Promise<void>((resolve) =>
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve()),
  );
  const book = api.createWorkbook(snapshot);
  await rendered;
  explainErrors(book);
  keepNamesHidden(book);
  readPastedNumbers(book);
  enlargeNewSheets(api);
  return { api, book };
}

/** The + button makes sheets of 20 columns, too few for the widest spills. */
function enlargeNewSheets(api: FUniver): void {
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id !== InsertSheetMutation.id) return;
    const { sheet } = params as IInsertSheetMutationParams;
    sheet.rowCount = Math.max(sheet.rowCount, NEW_SHEET.rowCount);
    sheet.columnCount = Math.max(sheet.columnCount, NEW_SHEET.columnCount);
  });
}
