import type { Value } from "../input/cell";
import type { Chart } from "../charts/chart";
import type { Calculation } from "../sheets/calculation";

export interface Figure {
  label: string;
  value: number | string;
  lower?: number;
  upper?: number;
  unit?: string;
  /** The numbers are fractions, shown in percent. */
  percent?: boolean;
}

export interface Table {
  title: string;
  header: string[];
  rows: Value[][];
}

/** What an analysis found. The pane shows it and a report prints it, so the two cannot disagree. It is plain data. */
export interface Finding {
  /** Heads the report, such as "Weibull fit of Strength (MPa)". */
  title: string;
  /** The answer, in one plain sentence. */
  conclusion: string;
  /** A further sentence or two, such as a test's verdict. */
  remarks?: string[];
  charts: Chart[];
  figures: Figure[];
  /** What the figures' bounds are, such as "90% bounds". */
  boundsLabel?: string;
  tables?: Table[];
  warnings: string[];
  /** How the numbers were computed, in a sentence or two. */
  method: string;
  /** Where the data came from, and the data itself where a page can hold it. */
  source: { description: string; table?: Table };
  /** The same analysis as live Weaklink formulas. */
  formulas: Calculation;
  /** A few inputs and results in Excel's own functions, which keep a report alive without the add-in. */
  whatIf: Calculation;
}
