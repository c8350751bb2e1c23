// What value may I design to?
import { BASIS_CONFIDENCE } from "../../core/basis/factors";
import { capitalize, formatList, formatNumber, formatQuantity } from "../../core/format";
import { type Decision, decide } from "../../finding/decision";
import type { Figure, Finding } from "../../finding/finding";
import type { StudyInput } from "../input";
import { lowerLimit, upperLimit } from "../wording";
import { type Allowable, type Allowables, findAllowables, governing } from "./allowables";
import { basisCautions } from "./cautions";
import { batchChart, lotChart, normalChart } from "./charts";
import { type BasisChoices, METHOD_WORDS } from "./choices";
import { basisFormulas, basisWhatIf } from "./formulas";
import { judgeLot, type LotVerdict } from "./lot";
import { basisInputs, basisTables, describeMethods, methodsParagraph, type Path, pathsOf } from "./record";

export interface BasisFinding extends Finding {
  paths: Path[];
}

const MAX_CONCLUSION = 160;
const MAX_FIGURES = 8;

export function analyzeBasis(input: StudyInput<BasisChoices>): BasisFinding {
  const allowables = findAllowables(input);
  const { specimens, results } = allowables;
  const verdict = judgeLot(allowables, input.cells.lot);
  const lot = verdict?.lot?.specimens;
  const charts = [batchChart(allowables), normalChart(allowables)];
  if (verdict) charts.splice(lot ? 0 : 2, 0, lotChart(verdict, allowables));
  const [ofValues, ofLot] = [conclude(allowables), verdict ? [describeLot(verdict, allowables.unit)] : []];
  const [conclusion, ...remarks] = lot ? [...ofLot, ofValues] : [ofValues, ...ofLot];
  return {
    title: `Design allowables${specimens.name && ` for ${specimens.name}`}${specimens.which}${lot ? ", and a new lot" : ""}`,
    decision: decisionOf(allowables, verdict),
    conclusion,
    remarks: [...remarks, "With 95% confidence, 90% of specimens exceed a B-basis value and 99% an A-basis value."],
    distribution: capitalize(describeMethods(results)),
    charts,
    figures: figuresOf(allowables),
    tables: basisTables(allowables),
    cautions: [...specimens.cautions, ...basisCautions(allowables), ...(verdict?.cautions ?? [])],
    leftOut: [...specimens.leftOut, ...(lot?.leftOut ?? [])],
    notCovered: [
      "conditions that were not tested",
      "parts that are larger than the coupons, notched or damaged",
      "fatigue and aging",
    ],
    inputs: basisInputs(allowables, verdict),
    method:
      "One-sided tolerance limits, after the checks of outliers, batches, fit and scatter that are customary for " +
      "composites. No conformance to CMH-17 is claimed.",
    methodsParagraph: methodsParagraph(allowables, verdict),
    source: lot
      ? { ...specimens.source, description: `${specimens.source.description} New lot: ${lot.source.description}` }
      : specimens.source,
    formulas: basisFormulas(allowables, verdict),
    whatIf: basisWhatIf(allowables),
    paths: pathsOf(allowables),
  };
}

function decisionOf({ results, unit }: Allowables, verdict: LotVerdict | undefined): Decision {
  const { b, title } = governing(results);
  const where = results.length > 1 ? ` in ${title}` : "";
  const decision = decide({
    headline: { label: "B-basis value", value: b ?? "none", lower: b, unit, kind: "lower-limit" },
    confidence: BASIS_CONFIDENCE,
    target: `90% of specimens are stronger${where}`,
  });
  if (verdict?.passed !== undefined) {
    return {
      ...decision,
      verdict: verdict.passed ? "meets" : "misses",
      wording: `The lot ${verdict.passed ? "passes" : "fails"}`,
    };
  }
  if (b === undefined) return { ...decision, verdict: "unsure", wording: `No B-basis value${where}` };
  return {
    ...decision,
    wording: `${where ? "Lowest B-basis value" : "B-basis value"}: ${lowerLimit(b, unit)}${where}`,
  };
}

const stated = (value: number | undefined, unit?: string) => (value === undefined ? "none" : lowerLimit(value, unit));

/** As much of every condition as fits. */
function conclude({ results, unit }: Allowables): string {
  const lowest = governing(results);
  const by = ({ route }: Allowable) => (route ? METHOD_WORDS[route.method] : "no method");
  const alone = `B-basis ${stated(lowest.b, unit)} and A-basis ${stated(lowest.a, unit)}`;
  if (results.length === 1) return lowest.b !== undefined ? `${alone}, by the ${by(lowest)} method.` : lowest.gaps[0];

  const methods = formatList([...new Set(results.filter(({ route }) => route).map(by))], "and");
  const list = (head: string, value: (result: Allowable) => string) =>
    `${head}${unit ? ` in ${unit}` : ""}: ${results.map((result) => `${result.title} ${value(result)}`).join("; ")}.${methods && ` By ${methods}.`}`;
  const choices = [
    list("B-basis (A-basis)", ({ a, b }) => `${stated(b)} (${stated(a)})`),
    list("B-basis", ({ b }) => stated(b)),
  ];
  return (
    choices.find((text) => text.length <= MAX_CONCLUSION) ??
    `The lowest of ${results.length} conditions is ${lowest.title.slice(0, 30)}: ${alone} (${by(lowest)}).`
  );
}

/** Limits are rounded inward, so that a lot that meets the printed ones passes. */
function describeLot({ against, count, limits, lot }: LotVerdict, unit: string | undefined): string {
  const where = against.condition.name && ` in ${against.title.slice(0, 30)}`;
  const mean =
    limits.meanUpper === undefined
      ? `at least ${upperLimit(limits.mean)}`
      : `${upperLimit(limits.mean)} to ${lowerLimit(limits.meanUpper)}`;
  const least = limits.minimum === undefined ? undefined : upperLimit(limits.minimum);
  if (!lot)
    return `A new lot of ${count}${where} needs a mean of ${[mean, unit].join(" ").trim()}, and no value below ${least}.`;
  const lowest = least ? `, and the lowest is ${formatNumber(lot.minimum)} (needs ${least})` : "";
  return `Of ${count} specimens${where}, the mean is ${formatQuantity(lot.mean, unit)} (needs ${mean})${lowest}.`;
}

function figuresOf({ results, unit }: Allowables): Figure[] {
  const figure = (basis: string, { title }: Allowable, value: number | undefined): Figure => ({
    label: results.length > 1 ? `${basis}-basis, ${title}` : `${basis}-basis value`,
    value: value ?? "none",
    unit,
    kind: "lower-limit",
  });
  if (results.length > 1) {
    const lowest = [...results].sort((one, other) => (one.b ?? 0) - (other.b ?? 0)).slice(0, MAX_FIGURES);
    const shown = results.filter((result) => lowest.includes(result));
    const aValues = 2 * results.length <= MAX_FIGURES ? shown.map((result) => figure("A", result, result.a)) : [];
    return [...shown.map((result) => figure("B", result, result.b)), ...aValues];
  }
  const [only] = results;
  const { n, mean, sd, batches } = only.condition;
  return [
    figure("B", only, only.b),
    figure("A", only, only.a),
    { label: "Mean", value: mean, unit },
    { label: "Coefficient of variation", value: sd / mean, percent: true },
    { label: "Specimens", value: n },
    { label: "Batches", value: batches.length },
  ];
}
