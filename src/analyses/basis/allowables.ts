// Reads a qualification's table, and finds the basis values of each condition.
import { type BasisOptions, chooseRoutes, type Route } from "../../core/basis/flow";
import { basisValue, isPooled } from "../../core/basis/methods";
import { attempt, NoEstimateError } from "../../core/errors";
import { type QualifiedCondition, sortIntoConditions } from "../../families/basis/qualification";
import { labelKey } from "../../input/specimens/cells";
import type { StudyInput } from "../input";
import { Question } from "../needs";
import { nameKey } from "../table/labels";
import { readSpecimens, type Specimens, type TableFacts } from "../table/specimens";
import { tableOf } from "../table/table";
import { type BasisChoices, basisNeeds, type ReasonedOverride } from "./choices";
import { type Measured, valuesOf } from "./values";

export interface Allowable {
  condition: QualifiedCondition;
  /** Its name, or "All specimens". */
  title: string;
  route?: Route;
  b?: number;
  a?: number;
  /** Why a value is missing. */
  gaps: string[];
}

export interface Allowables {
  choices: BasisChoices;
  specimens: Specimens & TableFacts;
  sheet: string;
  measured: Measured;
  /** Such as "Normalized strength". */
  quantity: string;
  unit?: string;
  options: Omit<BasisOptions, "overrides"> & { overrides: ReasonedOverride[] };
  results: Allowable[];
}

export function findAllowables({ choices, cells }: StudyInput<BasisChoices>): Allowables {
  const needs = basisNeeds(choices);
  const inSections = choices.table?.layout === "sections";
  if (
    cells.data?.length &&
    !choices.columnsAre &&
    (inSections || tableOf(cells.data, choices.table, needs).sideBySide)
  ) {
    throw new Question(
      `${inSections ? "The table has sections" : "The columns stand side by side"}. What is each of them?`,
      [
        { label: "A batch", choices: { columnsAre: "batch" } },
        { label: "A test condition", choices: { columnsAre: "condition" } },
      ],
    );
  }
  const specimens = readSpecimens(cells.data, choices.table, needs);
  const measured = valuesOf(specimens, choices);
  const { batch, condition } = specimens.factors;
  const conditions = sortIntoConditions(measured.sample, batch?.labels(), condition?.labels());
  checkMethod(choices, conditions);

  // An override of a condition that the table does not have can change nothing.
  const overrides = choices.overrides.flatMap((override) => {
    if (override.condition === undefined) return [override];
    const own = conditions.find(({ name }) => name && labelKey(name) === labelKey(override.condition));
    return own ? [{ ...override, condition: own.name }] : [];
  });
  const options = { method: choices.method, cv: choices.cv, overrides };
  const routes = chooseRoutes(conditions, options);
  const titleOf = (own: string) =>
    !condition ? "All specimens" : String(Number(own)) === own ? nameKey(Number(own), condition) : own;
  const name = specimens.name || "Strength";
  return {
    ...{ choices, specimens, measured, options, unit: specimens.unit },
    sheet: cells.data?.[0].area.sheet ?? "",
    quantity: choices.normalize ? `${name}, normalized` : name,
    results: conditions.map((one, i) => allowableOf(one, titleOf(one.name), routes[i])),
  };
}

/** The worksheet function's errors for these name its arguments; here they are questions. */
function checkMethod({ method }: BasisChoices, conditions: QualifiedCondition[]): void {
  const lacks =
    (method === "ANOVA" && conditions.every(({ batches }) => batches.length < 2) && "batches") ||
    (isPooled(method) && conditions.length < 2 && "conditions");
  if (!lacks) return;
  throw new Question(`This method needs two or more ${lacks}, and the table has one.`, [
    { label: "Let the checks choose", choices: { method: "AUTO" } },
  ]);
}

function allowableOf(condition: QualifiedCondition, title: string, route: Route | NoEstimateError): Allowable {
  if (route instanceof NoEstimateError) return { condition, title, gaps: [route.message] };
  const values = (["B", "A"] as const).map((basis) => attempt(() => basisValue(basis, route.method, route)));
  const [b, a] = values.map((value) => (typeof value === "number" ? value : undefined));
  const gaps = values.flatMap((value) => (typeof value === "number" ? [] : [value.message]));
  return { condition, title, route, b, a, gaps };
}

/** The condition with the lowest B-basis value. One that has none governs before all. */
export const governing = (results: Allowable[]): Allowable =>
  results.reduce((least, result) => ((result.b ?? 0) < (least.b ?? 0) ? result : least));
