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
  /^sheet\.mutation\.((insert|remove|move)-(row|col|sheet|range)|reorder-range|set-worksheet-(name|order))/;
const SETTLE_MS = 30;

interface Parameters {
  subUnitId: string;
  cellValue?: IObjectMatrixPrimitiveType<unknown>;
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
    if (STRUCTURAL.test(id)) structural = true;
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
  const edited = toRectangle(new ObjectMatrix(cellValue).getDataRange());
  return edited.rows > 0 ? [{ sheet: sheet.getSheetName(), ...edited }] : [];
}
