// Strengths at several gauge lengths, pooled into one fit.
import { readData } from "../../../input/specimens/data";
import { POSITIVE } from "../../../input/numbers";
import { InputError } from "../../../core/errors";
import { fitPooledSizes } from "../../../core/size/pooled";
import { scaleStrength } from "../../../core/size/scaling";
import type { SheetRange } from "../../../sheets/address";
import { listColumns } from "../../fit/columns";
import { columnCells, columnReference, withSheetRows } from "../../fit/groups";
import { quantityOf } from "../../fit/quantity";
import { chooseColumns } from "./columns";
import type { LengthsChoices } from "./choices";

export type LengthsModel = ReturnType<typeof modelLengths>;

/** Beyond this many different lengths, they are taken as measured one by one, and not shown as groups. */
const MAX_GROUPS = 10;

export function modelLengths(settings: LengthsChoices, range: SheetRange | undefined) {
  if (!range) throw new InputError("Select a column of strengths and a column of gauge lengths.");
  const columns = listColumns(range);
  const { candidates, length, strength } = chooseColumns(settings, range);
  if (candidates.length < 2)
    throw new InputError("The cells need two columns of numbers: strengths and gauge lengths.");
  if (length === undefined || strength === undefined || length === strength || !columns[length] || !columns[strength]) {
    throw new InputError("Choose which column holds the strengths, and which the gauge lengths.");
  }
  const unread = columns.find(({ role }) => role && role !== "censored");
  if (unread) throw new InputError(`The column "${unread.name}" cannot be used here. Give each specimen its own row.`);
  const flags = columns.find(({ role }) => role === "censored")?.index;

  const { data, lengths } = withSheetRows(range, () => {
    const data = readData(columnCells(range, strength), flags === undefined ? null : columnCells(range, flags));
    // Under this name, a faulty cell is reported by its row in the sheet.
    return { data, lengths: data.pairedNumbers("data", columnCells(range, length), POSITIVE) };
  });
  const distinct = [...new Set(lengths)].sort((a, b) => a - b);
  if (distinct.length < 2) throw new InputError("All specimens have one gauge length. Include two lengths or more.");

  const pooled = fitPooledSizes(data.sample, lengths, settings.confidence);
  const { shape } = pooled;
  return {
    pooled,
    data,
    lengths,
    shortest: distinct[0],
    longest: distinct[distinct.length - 1],
    designLength: settings.designLength ?? distinct[distinct.length - 1],
    groups: distinct.length <= MAX_GROUPS ? pooled.groups() : [],
    /** The pooled distribution at a length. */
    at: (size: number) => ({ shape, scale: scaleStrength(pooled.scale, shape, 1, size) }),
    unit: quantityOf(columns[strength].header).unit,
    lengthUnit: /[([]([^()[\]]{1,12})[)\]]$/.exec(columns[length].header)?.[1],
    references: {
      data: columnReference(range, strength),
      lengths: columnReference(range, length),
      censored: flags === undefined ? undefined : columnReference(range, flags),
    },
  };
}
