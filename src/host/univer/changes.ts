// Turns Univer's mutations into the changes that the pane hears of. Undo and redo make the same mutations.
import {
  CommandType,
  type FUniver,
  type IObjectMatrixPrimitiveType,
  type IRange,
  ObjectMatrix,
} from "@univerjs/presets";
import type { Area } from "../../sheets/address";
import { MAX_COLUMNS } from "../areas";
import type { CellsChange, Unsubscribe } from "../workbook";
import { toRectangle, type UniverBook } from "./sheets";

export const STRUCTURAL =
  /^sheet\.mutation\.((insert|remove|move)-(row|col|range)|reorder-range|remove-sheet|set-worksheet-name)/;
const SETTLE_MS = 30;

interface Parameters {
  subUnitId: string;
  cellValue?: IObjectMatrixPrimitiveType<object | null>;
  ranges?: IRange[];
}

export function followChanges(api: FUniver, book: UniverBook, listener: (change: CellsChange) => void): Unsubscribe {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [areas, structural, recalculated] = [[] as Area[], false, false];
  function tell() {
    const changes = structural
      ? [{ structural }]
      : [...(areas.length ? [{ areas }] : []), ...(recalculated ? [{}] : [])];
    [areas, structural, recalculated] = [[], false, false];
    for (const change of changes) listener(change);
  }

  const event = api.addEvent(api.Event.CommandExecuted, ({ id, type, params, options }) => {
    if (type !== CommandType.MUTATION) return;
    // Undo brings a deleted sheet back with the names that pointed at it.
    const restored = id.endsWith("set-defined-name") && !options?.fromPane;
    if (restored || STRUCTURAL.test(id)) structural = true;
    else if (options?.fromFormula || id.endsWith("set-array-formula-data")) recalculated = true;
    else {
      const touched = areasTouched(book, id, params as Parameters);
      if (touched.length === 0) return;
      areas = areas.concat(touched);
    }
    clearTimeout(timer);
    timer = setTimeout(tell, SETTLE_MS);
  });
  return () => {
    clearTimeout(timer);
    event.dispose();
  };
}

function areasTouched(book: UniverBook, id: string, { subUnitId, cellValue, ranges }: Parameters): Area[] {
  const sheet = id.startsWith("sheet.") && book.getSheetBySheetId(subUnitId);
  if (!sheet) return [];
  const wholeRows = { sheet: sheet.getSheetName(), column: 0, columns: MAX_COLUMNS };
  if (/set-row-(hidden|visible)/.test(id))
    return (ranges ?? []).map((range) => ({ ...toRectangle(range), ...wholeRows }));
  if (id.includes("filter")) return [{ ...wholeRows, row: 0, rows: sheet.getMaxRows() }];
  if (!cellValue) return [];
  const cells = new ObjectMatrix(cellValue);
  let onlyStyles = true;
  cells.forValue(
    (_row, _column, cell) => (onlyStyles &&= cell != null && Object.keys(cell).every((key) => key === "s")),
  );
  const edited = toRectangle(cells.getDataRange());
  return onlyStyles ? [] : [{ sheet: sheet.getSheetName(), ...edited }];
}
