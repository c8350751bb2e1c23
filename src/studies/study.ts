// A study is one question put to some cells. A workbook holds any number of them.
import type { Area } from "../sheets/address";

/** Cells that the workbook keeps track of, through inserted rows, moves and renamed sheets. */
export interface Held {
  /** The workbook's key for them. It is "" where they were gone before they could be held. */
  key: string;
  /** Where they were when they were chosen. It is only for telling the user which cells were lost. */
  address: string;
  /** How many rows of numbers beyond them the user chose to leave out. */
  declinedRows?: number;
}

/** A study's cells. Only the scratch fit, which leaves no trace in the workbook, has them by place. */
export type Cells = Held | { area: Area };

export interface Study {
  id: string;
  /** An entry of the pane's table of kinds, such as "fit" or "part". */
  kind: string;
  name: string;
  /** By the part that they play, such as "data". */
  cells: Partial<Record<string, Cells[]>>;
  /** Only what the user chose, so a released default must never change. Null marks a default that was cleared. */
  choices: object;
  /** The id of the study that is this one's material. */
  material?: string;
  /** Whose data an example holds. */
  credit?: string;
}

/** A study to be made, as an example or a migration describes it. */
export interface Draft extends Pick<Study, "kind" | "name" | "credit"> {
  /** Only for a draft that another's choices must name. */
  id?: string;
  /** Areas, or an address such as "Sheet1!A1:A30". */
  cells?: Partial<Record<string, Area[] | string>>;
  choices?: object;
  /** Another draft of the same list, or the id of a study that exists. */
  material?: Draft | string;
}

/** The id of the fit that follows the selection. */
export const SCRATCH = "scratch";

export const cellsOf = (study: Study): Cells[] => Object.values(study.cells).flatMap((cells) => cells ?? []);

export const keysOf = (studies: readonly Study[]): string[] => [
  ...new Set(studies.flatMap(cellsOf).flatMap((cells) => ("key" in cells && cells.key ? [cells.key] : []))),
];

export function withDefaults<Choices extends object>(defaults: Choices, chosen: object): Choices {
  const fields = Object.entries(chosen).map(([name, value]) => [name, value ?? undefined]);
  return { ...defaults, ...(Object.fromEntries(fields) as object) };
}

/** JSON has no undefined, and without a null a cleared field would reopen with its default. */
export function withChanges(chosen: object, changes: object): object {
  const fields = Object.entries(changes).map(([name, value]) => [name, value ?? null]);
  return { ...chosen, ...(Object.fromEntries(fields) as object) };
}

/** `wanted`, or "wanted 2" and so on where that is taken. */
export function freeName(wanted: string, studies: readonly Study[]): string {
  const taken = new Set(studies.map(({ name }) => name.toLowerCase()));
  let name = wanted;
  for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${wanted} ${n}`;
  return name;
}
