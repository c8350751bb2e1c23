import { createContext, useContext } from "react";
import type { JOBS } from "../../analyses/jobs";
import type { Workbook } from "../../host/workbook";
import type { JobRunner } from "../../worker/runner";
import type { SettingsStore } from "../settings/store";

/** What every view works with. */
export interface Pane {
  /** Formulas written through it are given the site's prefix. */
  workbook: Workbook;
  /** The namespace of the functions on this site, or "". */
  prefix: string;
  runner: JobRunner<typeof JOBS>;
  store: SettingsStore;
  dark: boolean;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("A view must be inside the pane.");
  return pane;
}
