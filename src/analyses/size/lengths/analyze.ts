import { withUnit } from "../../../charts/chart";
import { caution } from "../../../core/caution";
import { NoEstimateError } from "../../../core/errors";
import { countSpecimens } from "../../../core/fitting/sample";
import { formatNumber, formatPercent, formatQuantity } from "../../../core/format";
import type { Figure, Finding, FindingCaution, Table } from "../../../finding/finding";
import type { Value } from "../../../input/cell";
import { orMissing } from "../../figures";
import type { StudyInput } from "../../input";
import { limitAnswer } from "../../limit";
import { boundsLabel, describeConfidence, oneSidedPercent } from "../../wording";
import { strengthAt } from "../strengths";
import { lengthsCharts } from "./charts";
import type { LengthsChoices } from "./choices";
import { type LengthsModel, modelLengths } from "./model";
import { lengthsFormulas, lengthsWhatIf } from "./sheets";

/** The farthest that a length is carried beyond those tested without a caution, as a factor. */
const MAX_REACH = 10;

export function analyzeLengths(input: StudyInput<LengthsChoices>): Finding {
  const { reliability, confidence } = input.choices;
  const model = modelLengths(input);
  const { data, pooled, designLength, unit, lengthUnit } = model;
  const optional = (label: string, compute: () => number): Figure[] => {
    const value = orMissing(compute);
    return value === undefined ? [] : [{ label, value }];
  };
  const boundsOf = (bound: (side: "lower" | "upper") => number) =>
    orMissing(() => ({ lower: bound("lower"), upper: bound("upper") }));

  const { decision, conclusion } = limitAnswer({
    noun: "stress",
    things: `specimens of ${formatQuantity(designLength, lengthUnit)}`,
    verb: "survive",
    value: strengthAt(1 - reliability, model.at(designLength)),
    // A percentile at one length is the scale at another.
    bounds: boundsOf((side) => pooled.scaleBound(side, designLength / -Math.log(reliability))),
    unit,
    reliability,
    confidence,
  });
  const rejected = pooled.rejected();
  const method =
    "All lengths in one Weibull fit by maximum likelihood, with likelihood-ratio bounds. One simulated test at 5% " +
    "gives the verdict: that risk grows in proportion to length, with one modulus for all lengths.";

  return {
    title: `Strength and gauge length${data.which}`,
    decision,
    conclusion: `${verdict(model)} ${conclusion}`,
    distribution: "Weibull",
    cautions: [
      ...model.cautions,
      ...pooled
        .cautions()
        .map((one) => (one.kind === "scaling-rejected" ? { ...one, severity: "invalid" as const } : one)),
      ...reachCautions(model),
    ],
    leftOut: data.leftOut,
    charts: lengthsCharts(model, reliability),
    figures: [
      decision.headline,
      { label: "Pooled modulus", value: pooled.shape, ...boundsOf(pooled.shapeBound) },
      { label: "Characteristic strength at the design length", value: model.at(designLength).scale, unit },
      ...optional("p-value of weakest-link scaling", pooled.scaling),
      ...optional("Size exponent (1 for a weakest link)", pooled.exponent),
      ...optional("Modulus from the slope of the means", pooled.slopeShape),
      { label: "Specimens", value: pooled.n },
    ],
    boundsLabel: boundsLabel(confidence),
    tables: model.groups.length ? [byLength(model)] : [],
    notCovered: ["flaws that are rarer than those at the lengths tested", "breaks at the grips"],
    inputs: [
      { label: "Design length", value: designLength, unit: lengthUnit },
      { label: "Reliability", value: formatPercent(reliability, 9) },
      { label: "Confidence of each bound", value: oneSidedPercent(confidence) },
      ...data.inputs,
    ],
    method,
    methodsParagraph:
      `The strengths of ${pooled.n} specimens, of which ${pooled.failures} failed, were fitted by maximum likelihood with a ` +
      "two-parameter Weibull distribution whose risk of rupture is proportional to gauge length. Bounds were set by the " +
      `likelihood ratio; ${describeConfidence(confidence)}. A simulated likelihood-ratio test against separate fits ` +
      `${rejected ? "rejected" : "did not reject"} that scaling at 5%.`,
    source: data.source,
    formulas: lengthsFormulas(model, input.choices, decision.headline.lower !== undefined),
    whatIf: lengthsWhatIf(model, reliability),
  };
}

function verdict({ pooled, shortest, longest, lengthUnit }: LengthsModel): string {
  const span = `from ${formatNumber(shortest)} to ${formatQuantity(longest, lengthUnit)}`;
  if (pooled.rejected()) return `Weakest-link scaling does not hold ${span}.`;
  if (orMissing(pooled.scaling) === undefined || !canDetect(pooled.failures, longest / shortest)) {
    return "The tests are too few, or too alike in length, to check weakest-link scaling.";
  }
  return `Weakest-link scaling holds ${span}, as far as the tests can tell.`;
}

/**
 * Passing a test means little if it could not have failed. The exponent's standard error is at best
 * 2/(√failures · ln(range of lengths)), and must be under 0.4 to tell a weakest link from no size effect at all.
 */
const canDetect = (failures: number, lengthRatio: number): boolean => Math.sqrt(failures) * Math.log(lengthRatio) > 5;

function reachCautions({ designLength, shortest, longest }: LengthsModel): FindingCaution[] {
  if (designLength <= MAX_REACH * longest && designLength >= shortest / MAX_REACH) return [];
  const text = "The design length lies far outside those tested, where other flaws may govern.";
  return [
    { ...caution("far-extrapolation", "serious", text), remedies: [{ label: "Change it", field: "Design length" }] },
  ];
}

function byLength({ groups, at, unit, lengthUnit }: LengthsModel): Table {
  const rows = groups.map(({ size, sample, fit }): Value[] => [
    size,
    countSpecimens(sample).n,
    ...(fit instanceof NoEstimateError ? ["", ""] : [fit.parameter("shape"), fit.parameter("scale")]),
    at(size).scale,
  ]);
  const header = [
    withUnit("Length", lengthUnit),
    "n",
    "Modulus",
    withUnit("Characteristic strength", unit),
    "By the pooled fit",
  ];
  return { title: "Each length alone", header, rows };
}
