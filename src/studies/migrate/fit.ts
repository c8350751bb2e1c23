import type { TableChoices } from "../../analyses/table/choices";
import type { Draft } from "../study";
import { type FitView, omit, pick } from "./settings";
import { columnIn, tableChoices } from "./table";

const TABLE_FIELDS = [
  "valueColumn",
  "runOutColumn",
  "runOutLimit",
  "groupColumn",
  "subgroupColumn",
  "stressColumn",
  "group",
];

function fitTable(view: FitView): TableChoices {
  const [values, runOuts, group, subgroup, stress] = ["value", "runOut", "group", "subgroup", "stress"].map((name) =>
    columnIn(view, `${name}Column`),
  );
  const splits = [group, subgroup].filter((column) => column !== undefined);
  return {
    ...pick(view, "runOutLimit", "group"),
    ...tableChoices(view.range, { values, runOuts, splits, factors: { stress } }),
  };
}

/** The Fit view as a study. Its S-N question is a kind of its own. */
export function fitDraft(view: FitView): Draft {
  const cells = view.range ? { data: view.range } : undefined;
  const table = fitTable(view);
  if (view.question !== "curve") {
    const choices = { ...omit(view, "range", "follow", "curveDistribution", "curveStress", ...TABLE_FIELDS), table };
    return { kind: "fit", name: view.name?.trim() || "Fit", cells, choices };
  }
  const choices = {
    ...pick(view, "reliability", "confidence", "name", "unit"),
    ...omit({ distribution: view.curveDistribution, stress: view.curveStress }),
    table,
    fromFit: true,
  };
  return { kind: "curve", name: view.name?.trim() || "S-N curve", cells, choices };
}

/** The sample that the other views took from the Fit view. They fitted it their own way, whatever that view showed. */
export const sampleDraft = (view: FitView): Draft => fitDraft(omit(view, "question", "distribution", "method"));
