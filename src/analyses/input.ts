// What an analysis is given: one study, with its cells read. It is plain data, and all that the result depends on.
import type { Area, SheetRange } from "../sheets/address";

/** Cells of a study, where they are now. */
export interface HeldRange extends SheetRange {
  /** Rows that are hidden or filtered out, counted from the top of the area. `values` includes them. */
  hidden: number[];
  /** Where numbers go on just above or below: the area with those rows. */
  grown?: Area;
}

export interface StudyInput<Choices = object> {
  id: string;
  kind: string;
  name: string;
  /** With the kind's defaults filled in. */
  choices: Choices;
  /** By the part that they play, such as "data". A multiple selection gives several ranges. */
  cells: Partial<Record<string, HeldRange[]>>;
  /** The study that this one names as its material. */
  material?: StudyInput;
  /** Whose data an example holds. */
  credit?: string;
  /** What a workbook cannot store, such as a solver's file. It lasts until the pane is reloaded. */
  attached?: unknown;
  /** Asks for the answer and the plot at once. Whatever needs a simulation is left to the run that follows. */
  draft?: boolean;
}
