// Why a condition got its method, and what to beware of.
import { type Caution, caution } from "../caution";
import { attempt, NoEstimateError } from "../errors";
import { capitalize, formatCount, formatList, formatNumber, formatPercent } from "../format";
import type { Condition } from "./condition";
import type { BasisOptions, Route } from "./flow";
import { takesModifiedCv } from "./methods";
import { modifiedCv } from "./modified-cv";
import { describeStep, holds, isOverridden, poolOpenedBy, type Step } from "./steps";

const KEPT_ALONE = "An override keeps it out of any pool.";

/** A step as a sentence. */
export function stepSentence(step: Step): string {
  const pool = poolOpenedBy(step);
  return pool ? `Pooling ${pool}: ${describeStep(step)}.` : `${capitalize(describeStep(step))}.`;
}

/** The end of the path: the method, and what became of the modified CV. */
export function outcomeOf({ method, condition, cv }: Route, options: BasisOptions, name: string = method): string {
  const sentences = [method === options.method ? `The ${name} method was asked for.` : `So the method is ${name}.`];
  if (isOverridden(options.overrides, "ALONE", condition.name)) sentences.unshift(KEPT_ALONE);
  if (cv === "MODIFIED") {
    sentences.push(`Its modified CV is ${formatPercent(modifiedCv(condition.sd / condition.mean))}.`);
  } else if (options.cv === "MODIFIED") sentences.push("The modified CV could not be applied.");
  return sentences.join(" ");
}

export const reasonFor = (route: Route, options: BasisOptions): string =>
  [...route.steps.map(stepSentence), outcomeOf(route, options)].join(" ");

/** Measured by test/simulations/groups.js. */
const CHOSEN_BY_CHECKS = caution(
  "chosen-by-checks",
  "minor",
  "So few specimens pass the checks easily. Where they miss a Weibull tail or a difference between batches, a B-basis value from 18 is too high 13 to 16% of the time, not 5%, and an A-basis value up to 33%.",
);

export function outlierCautions({ outliers, values }: Condition): Caution[] {
  const { either } = outliers();
  if (!either.length) return [];
  const shown = either.slice(0, 5).map((i) => formatNumber(values[i], 6));
  const list = formatList(either.length > 5 ? [...shown, "others"] : shown, "and");
  const text =
    `${formatCount(either.length, "outlier")} (${list}) ${either.length > 1 ? "are" : "is"} kept in the calculation. ` +
    "Remove a specimen only for a physical cause.";
  return [caution("outliers", "minor", text)];
}

export function routeCautions(route: Route, options: BasisOptions): Caution[] {
  const { condition, method, steps, pool } = route;
  const cautions = outlierCautions(condition);
  const add = (...parts: Parameters<typeof caution>) => cautions.push(caution(...parts));
  const list = (some: Step[]) =>
    formatList(
      some.map((step) => describeStep({ ...step, overridden: false })),
      "and",
    );

  const failed = steps.filter((step) => !holds(step));
  if (method === options.method && failed.length) {
    add("failed-check", "serious", `${method} was used as asked, although ${list(failed)}.`);
  }
  const overridden = steps.filter((step) => step.overridden);
  if (overridden.length) add("overridden", "serious", `A failed check was overridden: ${list(overridden)}.`);
  if (isOverridden(options.overrides, "ALONE", condition.name)) add("kept-alone", "minor", KEPT_ALONE);
  if (options.cv === "MODIFIED" && route.cv === "MEASURED" && condition.sd / condition.mean < 0.08) {
    const cause = takesModifiedCv(method) ? "The widened data fail a check" : `${method} does not take the modified CV`;
    add("not-modified", "serious", `${cause}, so the measured scatter was used.`);
  }

  const [n, batches] = [condition.n, condition.batches.length];
  if (method === "ANOVA") {
    if (batches < 5)
      add("anova-few-batches", "minor", "With under 5 batches, ANOVA values are only estimates, and often very low.");
    const variances = attempt(condition.batchVariance);
    if (!(variances instanceof NoEstimateError) && variances.pValue <= 0.05) {
      const text = `ANOVA assumes equal scatter in all batches, but it differs (p = ${formatNumber(variances.pValue, 2)}).`;
      add("unequal-batch-variances", "serious", text);
    }
  }
  const fewForA = batches < 5 || n < 55;
  if (batches < 3 || n < 18) {
    const text =
      "There are too few batches or specimens: a B-basis value calls for 3 batches and 18 specimens, and an A-basis value for 5 and 55. Treat both as estimates.";
    add("few-for-b-basis", "serious", text);
  } else if (fewForA) {
    const text =
      "There are too few batches or specimens for an A-basis value, which calls for 5 and 55. Treat it as an estimate.";
    add("few-for-a-basis", "minor", text);
  }
  if (method !== options.method && method !== "ANOVA" && fewForA) cautions.push(CHOSEN_BY_CHECKS);
  if (pool.length) add("pooled", "minor", "Pool only conditions whose specimens fail in the same mode.");
  return cautions;
}
