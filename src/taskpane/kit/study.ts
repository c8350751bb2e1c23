import { createContext, useContext } from "react";
import type { Finding, Remedy } from "../../finding/finding";
import type { StudyControl } from "./kind";
import type { Analysis } from "./useAnalysis";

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
