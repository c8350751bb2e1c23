import type { TableChoices } from "../../analyses/table/choices";
import { parseAddress } from "../../sheets/address";
import type { Draft } from "../study";
import { type FitView, omit, pick } from "./settings";

const TABLE_FIELDS = [
  "valueColumn",
  "runOutColumn",
  "runOutLimit",
  "groupColumn",
  "subgroupColumn",
  "stressColumn",
  "group",
];

/** Version 1 stored columns by their place, fitted hidden rows, and asked nothing that a formula only notes. */
function tableChoices(view: FitView): TableChoices {
  const [values, runOuts, group, subgroup, stress] = ["value", "runOut", "group", "subgroup", "stress"].map(
    (name) => (view[`${name}Column`] ?? undefined) as number | undefined,
  );
  const splits = [group, subgroup].filter((column) => column !== undefined);
  const isChosen = [values, runOuts, stress, ...splits].some((column) => column !== undefined);
  const positions = {
    width: widthOf(view.range),
    values,
    runOuts,
    splits,
    factors: stress === undefined ? undefined : { stress },
  };
  return {
    ...pick(view, "runOutLimit", "group"),
    includeHidden: true,
    notesOnly: true,
    ...(isChosen && { positions }),
  };
}

function widthOf(range = ""): number {
  try {
    return parseAddress(range, "").columns;
  } catch {
    return 0;
  }
}

/** The Fit view as a study. */
export function fitDraft(view: FitView): Draft {
  return {
    kind: "fit",
    name: view.name?.trim() || "Fit",
    cells: view.range ? { data: view.range } : undefined,
    choices: { ...omit(view, "range", "follow", ...TABLE_FIELDS), table: tableChoices(view) },
  };
}

/** The sample that the other views took from the Fit view. They fitted it their own way, whatever that view showed. */
export const sampleDraft = (view: FitView): Draft =>
  fitDraft(omit(view, "question", "distribution", "method", "curveDistribution", "curveStress"));
