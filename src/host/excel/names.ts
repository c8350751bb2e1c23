// Holds cells by hidden names.
import type { Area } from "../../sheets/address";
import { HOLD_COMMENT, isHoldName, newHoldName } from "../holding";
import { onSheet, PLACE, rangeOf, rectangleOf, run } from "./run";

export const hold = (area: Area): Promise<string> =>
  onSheet(area.sheet, (sheet) => {
    const name = newHoldName();
    sheet.context.workbook.names.add(name, rangeOf(sheet, area), HOLD_COMMENT).visible = false;
    return name;
  });

/** Takes three trips however many keys there are, since nothing may be asked of an object that turns out to be null. */
export const locate = (keys: string[]): Promise<(Area | undefined)[]> =>
  run(async (context) => {
    const names = keys.map((key) => (isHoldName(key) ? context.workbook.names.getItemOrNullObject(key) : undefined));
    await context.sync();
    const ranges = names.map((name) => (exists(name) ? name.getRangeOrNullObject().load(PLACE) : undefined));
    await context.sync();
    const found = ranges.map((range) => (exists(range) ? { range, sheet: range.worksheet.load("name") } : undefined));
    await context.sync();
    return found.map((place) => place && { sheet: place.sheet.name, ...rectangleOf(place.range) });
  });

export const release = (key: string): Promise<void> =>
  run(async (context) => {
    if (!isHoldName(key)) return;
    const name = context.workbook.names.getItemOrNullObject(key);
    await context.sync();
    if (exists(name)) name.delete();
  });

const exists = <T extends OfficeExtension.ClientObject>(object: T | undefined): object is T =>
  object !== undefined && !object.isNullObject;
