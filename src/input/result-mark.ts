// Every block that the pane inserts starts with this mark, so that results are never read as specimens.
import type { Value } from "./cell";

const MARK = "Weaklink: ";

/** The text of a block's top left cell. */
export const markedHeading = (title: string): string => MARK + title;

/** Whether a cell is the top left one of an inserted block, which reaches down and to the right from it. */
export const startsResults = (value: Value | null | undefined): boolean =>
  typeof value === "string" && value.startsWith(MARK);
