import { createContext, useContext } from "react";
import type { HeldRange } from "../../analyses/input";
import type { Finding, Remedy } from "../../finding/finding";
import type { Area } from "../../sheets/address";
import type { Reading } from "../../studies/reading";
import type { Study } from "../../studies/study";
import type { StudyKind } from "./kind";
import type { Analysis } from "./useAnalysis";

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

export interface StudyAnalysis<Result> extends Analysis<Result> {
  question?: { text: string; answers: Remedy[] };
  missing?: string;
  /** The result is a draft, and slower figures are on their way. */
  filling?: boolean;
}

export interface ShownStudy<Choices = object, Result = Finding> extends StudyControl<Choices> {
  material?: StudyControl;
  analysis: StudyAnalysis<Result>;
  /** What the workbook cannot store. It is the analysis's `attached`. */
  attached: unknown;
  attach(value: unknown): void;
  /** Carries out a caution's remedy or a question's answer. */
  apply(remedy: Remedy): void;
}

export const StudyContext = createContext<ShownStudy | undefined>(undefined);

/** The study on show. `Result` is what its kind's analysis returns. */
export function useStudy<Choices = object, Result extends Finding = Finding>(): ShownStudy<Choices, Result> {
  const shown = useContext(StudyContext);
  if (!shown) throw new Error("A study's form must be inside its scope.");
  return shown as unknown as ShownStudy<Choices, Result>;
}
