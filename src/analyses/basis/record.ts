// What a checker needs: the figures of every check, the path through them, the choices, and the method in words.
import { withUnit } from "../../charts/chart";
import { outcomeOf, stepSentence } from "../../core/basis/explanation";
import { CHECKS, holds, isPoolCheck, type Override } from "../../core/basis/steps";
import { capitalize, formatCount, formatList, formatPercent } from "../../core/format";
import { checkOutputs } from "../../families/basis/checks";
import type { Input, Table } from "../../finding/finding";
import { orBlank } from "../figures";
import type { Allowable, Allowables } from "./allowables";
import { CV_WORDS, LOT_TEST_WORDS, METHOD_WORDS, REQUEST_WORDS } from "./choices";
import type { LotVerdict } from "./lot";

/** A condition's way to its method. */
export interface Path {
  title: string;
  /** `override` would take a failed step as passed, or does so already. */
  steps: { text: string; passed: boolean; overridden: boolean; override?: Override }[];
  outcome: string;
  /** The override that would keep it out of its pool. */
  alone?: Override;
}

export const pathsOf = ({ results, options }: Allowables): Path[] =>
  results.map(({ title, route, gaps, condition: { name } }) => ({
    title,
    steps: (route?.steps ?? []).map((step) => ({
      text: stepSentence(step),
      passed: holds(step),
      overridden: step.overridden,
      override: step.passed
        ? undefined
        : { check: step.check, condition: isPoolCheck(step.check) ? undefined : name || undefined },
    })),
    outcome: route ? outcomeOf(route, options, METHOD_WORDS[route.method]) : gaps[0],
    alone: route?.pool.length ? { check: "ALONE", condition: name } : undefined,
  }));

/** "ETW: taken as if the batches agree". */
export function describeOverride({ check, condition }: Override): string {
  const what = check === "ALONE" ? "kept out of the pool" : `taken that ${CHECKS[check][0]}`;
  const about = condition ?? (isPoolCheck(check) ? "Pooled conditions" : undefined);
  return about === undefined ? capitalize(what) : `${about}: ${what}`;
}

export function basisTables(allowables: Allowables): Table[] {
  const { results, options, unit } = allowables;
  const checks = checkOutputs(
    results.map(({ condition }) => condition),
    options.cv,
  );
  const row = ({
    title,
    route,
    b = "",
    a = "",
    condition: { n, batches, mean, sd },
  }: Omit<Allowable, "a" | "b"> & { a?: number | ""; b?: number | "" }) => [
    ...[title, b, a, route ? capitalize(METHOD_WORDS[route.method]) : "", n, batches.length, mean],
    n > 1 ? (100 * sd) / mean : "",
  ];
  const figures = {
    ...{ mnr: "MNR", mnr_critical: "MNR limit" },
    ...{ adk: "ADK", adk_critical: "ADK limit", p_batch_variance: "p, equal scatter of batches" },
    ...{ osl_normal: "OSL, normal", osl_lognormal: "OSL, lognormal", osl_weibull: "OSL, Weibull" },
  };
  return [
    {
      title: "Basis values",
      header: [
        "Condition",
        withUnit("B-basis", unit),
        withUnit("A-basis", unit),
        "Method",
        "n",
        "Batches",
        withUnit("Mean", unit),
        "CV (%)",
      ],
      rows: results.map(row),
      kinds: [undefined, "lower-limit", "lower-limit"],
    },
    {
      title: "Figures of the checks",
      header: ["Condition", ...Object.values(figures)],
      rows: results.map(({ title }, i) => [title, ...Object.keys(figures).map((name) => orBlank(checks(i)[name]))]),
    },
    {
      title: "Record of the checks",
      header: ["Condition", "Step"],
      rows: pathsOf(allowables).flatMap(({ title, steps, outcome }) =>
        [...steps.map(({ text }) => text), outcome].map((text) => [title, text]),
      ),
    },
  ];
}

export function basisInputs({ choices, options, specimens }: Allowables, verdict: LotVerdict | undefined): Input[] {
  const { batch, condition, thickness } = specimens.factors;
  const inputs: Input[] = [
    { label: "Method", value: REQUEST_WORDS[choices.method] },
    { label: "Scatter", value: CV_WORDS[choices.cv] },
    { label: "Batches", value: batch ? `from "${batch.name}"` : "not given" },
    ...(condition ? [{ label: "Conditions", value: `from "${condition.name}"` }] : []),
    ...options.overrides.map((override) => ({
      label: "Override",
      value: `${describeOverride(override)}. Reason: ${override.reason?.trim() || "none given"}`,
    })),
    ...specimens.inputs,
  ];
  if (thickness) {
    inputs.push(
      { label: "Normalized to a ply of", value: choices.nominal ?? "", unit: thickness.unit },
      { label: "Plies", value: choices.plies ?? "" },
    );
  }
  if (verdict) {
    inputs.push(
      { label: "New lot", value: `${formatCount(verdict.count, "specimen")}, against ${verdict.against.title}` },
      { label: "Test of the lot", value: LOT_TEST_WORDS[choices.lotTest] },
      { label: "Chance of failing a good lot", value: formatPercent(choices.alpha) },
    );
  }
  return inputs;
}

/** "pooled SD for CTD and RTD, and ANOVA for ETW". */
export function describeMethods(results: Allowable[]): string {
  const methods = [...new Set(results.flatMap(({ route }) => route?.method ?? []))];
  if (methods.length === 1) return METHOD_WORDS[methods[0]];
  const titlesOf = (method: string) =>
    results.filter(({ route }) => route?.method === method).map(({ title }) => title);
  return (
    methods.map((method) => `${METHOD_WORDS[method]} for ${formatList(titlesOf(method), "and")}`).join("; ") || "none"
  );
}

export function methodsParagraph(
  { choices, options, results, specimens }: Allowables,
  verdict: LotVerdict | undefined,
): string {
  const count = (of: (result: Allowable) => number) => results.reduce((sum, result) => sum + of(result), 0);
  const batches = specimens.factors.batch?.labels().labels.length ?? 1;
  const outliers = count(({ condition }) => condition.outliers().either.length);
  const sentences = [
    "B- and A-basis values, the 95% lower confidence bounds on the 10th and 1st percentiles, were computed from " +
      `${formatCount(
        count(({ condition }) => condition.n),
        "specimen",
      )} of ${batches} ${batches > 1 ? "batches" : "batch"} in ` +
      `${formatCount(results.length, "condition")}.`,
    choices.normalize &&
      `Values were normalized to a cured ply thickness of ${[choices.nominal, specimens.factors.thickness?.unit].join(" ").trim()}.`,
    `The maximum normed residual test flagged ${outliers ? `${formatCount(outliers, "outlier")}, which stayed in the analysis` : "no outliers"}.`,
    "Batches were compared by the k-sample Anderson-Darling test at 2.5%, distributions by the Anderson-Darling test at 5%, " +
      "and the scatter of conditions by Levene's test at 5%.",
    options.overrides.length && `By engineering judgment: ${options.overrides.map(describeOverride).join("; ")}.`,
    `The method, ${choices.method === "AUTO" || choices.method === "SINGLE" ? "as these checks chose it" : "chosen beforehand"}, was ${describeMethods(results)}.`,
    results.some(({ route }) => route?.cv === "MODIFIED") &&
      "The normal and pooled methods used the modified coefficient of variation where the checks allowed it.",
    verdict?.lot &&
      `A new lot of ${verdict.count} was judged by ${choices.lotTest === "STRENGTH" ? "Vangel's test of the mean and the minimum" : "a two-sided t test"} at ${formatPercent(choices.alpha)}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
