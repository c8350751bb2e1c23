import type { Chart } from "../charts/chart";
import type { Caution } from "../core/caution";
import type { Value } from "../input/cell";
import type { Area } from "../sheets/address";
import type { Calculation } from "../sheets/calculation";
import type { Picture } from "../sheets/sheet";
import type { Decision } from "./decision";
import type { Figure, Table } from "./figure";

export type { Figure, Table };

/** A button that mends a caution. */
export interface Remedy {
  label: string;
  /** A patch to the study's choices. */
  choices?: object;
  /** The label of an input to focus. */
  field?: string;
  /** The patch or the input belongs to the study's material. */
  study?: "material";
}

export interface FindingCaution extends Caution {
  /** The cells that it is about. */
  cells?: Area[];
  remedies?: Remedy[];
}

/** A choice or a number that the result depends on, as the user gave it. */
export interface Input {
  label: string;
  value: Value;
  unit?: string;
}

/** What an analysis found. The pane shows it and a report prints it, so the two cannot disagree. It is plain data. */
export interface Finding {
  /** What was asked, such as "Failure probability of a part". */
  title: string;
  /** The names that the user gave. */
  names?: { study?: string; part?: string; material?: string };
  /** Left out by a study that judges nothing, such as a comparison of groups. Printers read it through `answerOf`. */
  decision?: Decision;
  /** The answer in at most 160 characters, without the verdict and without cautions: `answerOf` adds those. */
  conclusion: string;
  /** A further sentence or two, such as a test's result. */
  remarks?: string[];
  /** The distribution or model that the answer rests on, such as "Weibull". */
  distribution?: string;
  /** The first is the one on the report's first page. */
  charts: Chart[];
  /** The part itself. */
  picture?: Picture;
  /** The key numbers: about eight at most. */
  figures: Figure[];
  /** What the figures' bounds are, from `boundsLabel`. */
  boundsLabel?: string;
  /** For the checker. */
  tables?: Table[];
  cautions?: FindingCaution[];
  /** Data that was given and not used, such as { what: "Rows 4 and 9", why: "broke in the grips" }. */
  leftOut?: { what: string; why: string }[];
  /** What the model does not cover, each a short phrase such as "slow crack growth". */
  notCovered?: string[];
  /** Everything besides the data that is needed to repeat the study. */
  inputs?: Input[];
  /** How the numbers were computed, in a sentence or two of plain words. */
  method: string;
  /** For a paper: the estimator, the ranks, the bounds and the counts, in the past tense. */
  methodsParagraph?: string;
  /** The cells or the file that the data came from, and the data itself where a sheet can hold it. */
  source: { description: string; table?: Table };
  /** The same analysis as live Weaklink formulas. */
  formulas: Calculation;
  /** A few inputs and results in Excel's own functions, which keep a report alive without the add-in. */
  whatIf: Calculation;
}
