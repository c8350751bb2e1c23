// Places where Univer shows a workbook less helpfully than Excel does.
import { SpreadsheetSkeleton } from "@univerjs/engine-render";
import {
  CellAlertManagerService,
  IDefinedNamesService,
  type ISetRangeValuesMutationParams,
  SetRangeValuesMutation,
} from "@univerjs/preset-sheets-core";
import { type ICellData, isDefaultFormat, type IStyleData, ObjectMatrix } from "@univerjs/presets";
import { cellReader, type UniverBook } from "../host/univer/sheets";

/** Univer shows a stock phrase beside a selected error cell. Where the error is ours, its message takes that place. */
export function explainErrors(book: UniverBook): void {
  // A new result would otherwise keep the message of the last one.
  book.onBeforeCommandExecute(({ id, params }) => {
    if (id !== SetRangeValuesMutation.id) return;
    new ObjectMatrix((params as ISetRangeValuesMutationParams).cellValue ?? {}).forValue((_row, _column, cell) => {
      if (typeof cell?.v === "string" && cell.v.startsWith("#")) cell.custom ??= null;
    });
  });

  const alerts = book.getActiveSheet().getInject().get(CellAlertManagerService);
  const show = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert) => {
    const { subUnitId, row, col } = alert.location;
    const sheet = book.getSheetBySheetId(subUnitId);
    const cell = sheet && cellReader(sheet)(row, col);
    const message: unknown = cell?.custom?.message;
    show(typeof message === "string" ? { ...alert, title: String(cell?.v), message } : alert);
  };
}

/** Univer would show a hidden name in the name box, in place of its cells' address. preview.css tidies the box's list. */
export function keepNamesHidden(book: UniverBook): void {
  const names = book.getActiveSheet().getInject().get(IDefinedNamesService);
  names.getDefinedNameByRefString = (unitId, reference) =>
    Object.values(names.getDefinedNameMap(unitId) ?? {}).find(
      (name) => !name.hidden && name.formulaOrRefString === reference,
    );
}

interface Drawn {
  cellData?: ICellData;
  displayText?: string;
}

type FitNumber = (row: number, column: number, drawn: Drawn, style: IStyleData) => void;

/**
 * Univer draws 258.6925112368792 as 2.587E+02 in a narrow column, and this as 258.69251. It wraps a private method
 * because the public hook for display also rounds what is edited and copied.
 */
export function roundNumbersToFit(): void {
  const painter = SpreadsheetSkeleton.prototype as unknown as { _applyNumberDisplay: FitNumber };
  const fit = painter._applyNumberDisplay;
  painter._applyNumberDisplay = function (row, column, drawn, style) {
    const [value, whole] = [drawn.cellData?.v, drawn.displayText];
    if (typeof value === "number" && Math.abs(value) >= 1e-4 && isDefaultFormat(style.n?.pattern)) {
      const fewest = Math.max(3, value.toFixed(0).length);
      for (let digits = 10; digits >= fewest; digits--) {
        const text = (drawn.displayText = String(Number(value.toPrecision(digits))));
        fit.call(this, row, column, drawn, style);
        if (drawn.displayText === text) return;
      }
    }
    drawn.displayText = whole;
    fit.call(this, row, column, drawn, style);
  };
}
