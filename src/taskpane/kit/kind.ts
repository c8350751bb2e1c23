import type { ComponentType } from "react";
import type { HeldRange } from "../../analyses/input";
import type { Area, SheetRange } from "../../sheets/address";
import type { Reading } from "../../studies/reading";
import type { Study } from "../../studies/study";

/** A question that the pane can answer. Its analysis is registered under the same id in analyses/kinds.ts. */
export interface StudyKind<Choices extends object = object> {
  /** Workbooks store it. */
  id: string;
  /** As the user would ask it, such as "What value may I design to?". */
  question: string;
  /** What it takes, in a line. */
  needs: string;
  /** Names a new study, such as "Allowables". */
  noun: string;
  /** Workbooks do not store them, so a released default must never change. */
  defaults: Choices;
  /** It reads a table of specimens, as its cells "data", and starts from the selection. */
  readsTable?: boolean;
  /** Whether the top of a selected table looks made for this question. It must be quick, and may throw. */
  suits?(table: SheetRange): boolean;
  /** The kinds of study that can be its material, if it needs one. */
  materials?: readonly string[];
  /** For a kind that is a material: its typed inputs, which the forms of the studies that name it show too. */
  MaterialFields?: ComponentType<{ material: StudyControl<never> }>;
  /** For a kind that is a material: what a part made of it must be told besides, such as its service life. */
  PartSections?: ComponentType;
  /** Its analysis runs first with `draft` set, so that the plot does not wait for simulations. */
  drafts?: boolean;
  /** A `FindingPanel` around the form. It gets its study from `useStudy`. */
  View: ComponentType;
}

/** A study as its form edits it. */
export interface StudyControl<Choices = object> {
  study: Study;
  kind: StudyKind;
  /** With the defaults filled in. */
  choices: Choices;
  /** Changes the named choices. An edit must never change an input that the user is not looking at. */
  update(changes: Partial<Choices>): void;
  /** By part, once all of that part's cells have been read. */
  cells: Partial<Record<string, HeldRange[]>>;
  /** By part, in the order of the study's cells. One that is still being read is undefined. */
  readings: Record<string, (Reading | undefined)[]>;
  /** Holds other cells for a part, or none, with any choices that go with them. */
  setCells(part: string, areas: Area[] | undefined, changes?: Partial<Choices>): Promise<void>;
}
