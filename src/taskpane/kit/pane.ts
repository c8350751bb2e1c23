import { createContext, useContext, useSyncExternalStore } from "react";
import type { JOBS } from "../../analyses/jobs";
import type { Finding } from "../../finding/finding";
import type { Workbook } from "../../host/workbook";
import type { State, StudyStore } from "../../studies/store";
import type { Study } from "../../studies/study";
import type { JobRunner } from "../../worker/runner";
import type { StudyKind } from "./kind";

/** What every part of the pane works with. */
export interface Pane {
  /** Formulas written through it are given the site's prefix. */
  workbook: Workbook;
  /** The namespace of the functions on this site, or "". */
  prefix: string;
  runner: JobRunner<typeof JOBS>;
  store: StudyStore;
  kinds: readonly StudyKind[];
  /** By study: what a workbook cannot store, such as a solver's file. */
  attachments: Map<string, unknown>;
  /** The finding of any study, on show or not. It is rejected with the reason why there is none. */
  findingOf(study: Study): Promise<Finding>;
  dark: boolean;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("A view must be inside the pane.");
  return pane;
}

/** The workbook's studies, kept up to date. */
export function useStudies(): State {
  const { store } = usePane();
  return useSyncExternalStore(store.subscribe, () => store.state);
}
