import type { Value } from "../../../input/cell";
import { countHeadingRows } from "../../../input/specimens/cells";
import type { SheetRange } from "../../../sheets/address";
import { type Column, listColumns, valueCandidates } from "../../fit/columns";
import type { LengthsChoices } from "./choices";

/** The user's choice of columns, or else what the headers or the repeats leave no doubt about. */
export function chooseColumns(settings: Pick<LengthsChoices, "strengthColumn" | "lengthColumn">, range: SheetRange) {
  const candidates = valueCandidates(listColumns(range), {});
  const only = (columns: Column[]) => (columns.length === 1 ? columns[0].index : undefined);
  const named = (pattern: RegExp) => only(candidates.filter(({ header }) => pattern.test(header)));
  const rows = range.values.slice(countHeadingRows(range.values));
  const repeats = ({ index }: Column) => new Set<Value>(rows.map((row) => row[index])).size <= rows.length / 3;

  const length =
    settings.lengthColumn ??
    named(/length|gauge|gage|size|volume|area/i) ??
    (candidates.length === 2 ? only(candidates.filter(repeats)) : undefined);
  const strength =
    settings.strengthColumn ?? named(/strength|stress/i) ?? only(candidates.filter(({ index }) => index !== length));
  return { candidates, length, strength };
}
