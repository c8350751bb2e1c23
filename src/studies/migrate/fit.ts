import type { Draft } from "../study";
import { type FitView, omit } from "./settings";

/** The Fit view as a study. */
export function fitDraft(view: FitView): Draft {
  return {
    kind: "fit",
    name: view.name?.trim() || "Fit",
    cells: view.range ? { data: view.range } : undefined,
    choices: omit(view, "range", "follow"),
  };
}

/** The sample that the other views took from the Fit view. They fitted it their own way, whatever that view showed. */
export const sampleDraft = (view: FitView): Draft =>
  fitDraft(omit(view, "question", "distribution", "method", "curveDistribution", "curveStress"));
