import { caution } from "../../core/caution";
import { levelOf, type Side } from "../../core/fitting/options";
import { formatList, formatNumber, formatPValue } from "../../core/format";
import { SCALING_ALPHA } from "../../core/pool/fit";
import type { Figure, Finding } from "../../finding/finding";
import { bounded } from "../figures";
import type { StudyInput } from "../input";
import { boundsLabel, describeConfidence, oneSidedPercent } from "../wording";
import { populationChart, probabilityChart } from "./charts";
import { flawsName, type PoolChoices } from "./choices";
import { modulusLabel, poolFormulas, poolWhatIf, scaleLabel } from "./formulas";
import { criteriaInputs, fitSentences, fitSpecimens, type FittedPool, unfitted } from "./material";
import { dataTable, originTable, sizeTable } from "./tables";

export const modelName = ({ fit }: FittedPool): string =>
  fit.populations.length > 1 ? "Weibull, with competing volume and surface flaws" : "Weibull";

const UNTESTED =
  "All coupons are of one nominal size, so they cannot show whether strength follows size as a weakest link would.";

export function analyzePool(input: StudyInput<PoolChoices>): Finding {
  const pool = fitSpecimens(input);
  const { fit, specimens, series, logSizes, weakestLink: p } = pool;
  const { confidence, poisson } = input.choices;
  const moduli = fit.populations.map(({ model, shape }) => `${formatNumber(shape, 3)} for ${flawsName(model.flaws)}`);

  return {
    title: "Unlike specimens, pooled",
    conclusion: `The Weibull modulus is ${formatList(moduli, "and")}.${verdictOf(pool)}`,
    remarks: ["For a part's risk, name this study as the part's material."],
    distribution: modelName(pool),
    charts: [probabilityChart(pool, series), populationChart(pool, series, logSizes)],
    figures: [...figuresOf(pool), ...(p === undefined ? [] : [{ label: "Weakest-link test, p-value", value: p }])],
    boundsLabel: boundsLabel(confidence),
    tables: [originTable(pool, series), sizeTable(pool, series)],
    cautions: [...pool.cautions, ...(p === undefined ? [caution("scaling-untested", "minor", UNTESTED)] : [])],
    leftOut: specimens.leftOut,
    notCovered: [...unfitted(pool), "specimens that differ in their finish or their batch", "slow crack growth"],
    inputs: [
      ...pool.inputs,
      ...criteriaInputs(pool),
      ...(poisson === undefined ? [] : [{ label: "Poisson's ratio", value: poisson }]),
      { label: "Confidence of each bound", value: oneSidedPercent(confidence) },
    ],
    method:
      "Each population of flaws has a Weibull distribution, and a coupon breaks from whichever is the weaker. All coupons are " +
      "fitted together by maximum likelihood, each with its own effective size. The bounds are by likelihood ratio.",
    methodsParagraph: `${fitSentences(pool)} Confidence bounds were found by profile likelihood; ${describeConfidence(confidence)}.`,
    source: { description: pool.origin, table: dataTable(pool) },
    formulas: poolFormulas(pool, p !== undefined),
    whatIf: poolWhatIf(pool),
  };
}

function verdictOf({ weakestLink: p, unlike }: FittedPool): string {
  const against = unlike ?? (p !== undefined && p < SCALING_ALPHA ? p : undefined);
  if (against !== undefined) return ` The specimens do not scale as one material (${formatPValue(against)}).`;
  return p === undefined ? "" : ` The specimens agree with weakest-link scaling (${formatPValue(p)}).`;
}

function figuresOf({ fit, choices, stressUnit, lengthUnit }: FittedPool): Figure[] {
  const sides = (estimate: number, bound: (level: number) => number) => (side: Side) =>
    side === "estimate" ? estimate : bound(levelOf(side, choices.confidence));
  return fit.populations.flatMap(({ model: { flaws }, shape, scale, shapeBound, scaleBound }) => [
    bounded(modulusLabel(flaws), sides(shape, shapeBound)),
    bounded(scaleLabel(lengthUnit, flaws), sides(scale, scaleBound), stressUnit),
  ]);
}
