import type { Value } from "../../../input/cell";
import { withUnit } from "../../../charts/chart";
import { NoEstimateError } from "../../../core/errors";
import { countSpecimens } from "../../../core/fitting/sample";
import { formatNumber, formatPercent, formatQuantity } from "../../../core/format";
import type { Figure, Finding, Table } from "../../../finding/finding";
import { orMissing } from "../../figures";
import { boundsLabel, roundDown, sureness } from "../../wording";
import { lengthsCharts } from "./charts";
import { type LengthsModel, modelLengths } from "./model";
import { lengthsFormulas, lengthsWhatIf } from "./sheets";
import type { StudyInput } from "../../input";
import type { LengthsChoices } from "./choices";
import { strengthAt } from "../strengths";

const SIGNIFICANCE = 0.05;

/** The farthest that a length is carried beyond those tested without a warning, as a factor. */
const MAX_REACH = 10;

export function analyzeLengths({ choices: settings, cells }: StudyInput<LengthsChoices>): Finding {
  const { reliability, confidence } = settings;
  const model = modelLengths(settings, cells.data);
  const { pooled, designLength, unit, lengthUnit } = model;
  const design = strengthAt(1 - reliability, model.at(designLength));
  const [link, common] = [orMissing(pooled.weakestLink), orMissing(pooled.commonShape)];
  const rejected = [link, common].some((p) => p !== undefined && p < SIGNIFICANCE);
  const figure = (label: string, value: number | undefined): Figure[] =>
    value === undefined ? [] : [{ label, value }];
  const bounds = (bound: (side: "lower" | "upper") => number) => ({
    lower: orMissing(() => bound("lower")),
    upper: orMissing(() => bound("upper")),
  });

  // A percentile at one length is the scale at another.
  const designBounds = bounds((side) => pooled.scaleBound(side, designLength / -Math.log(reliability)));
  const sure = designBounds.lower === undefined ? "" : `${sureness(confidence)} sure that `;

  return {
    title: "Strength and gauge length",
    conclusion: verdict(model, link, rejected),
    remarks: [
      `By the pooled fit, ${sure}${formatPercent(reliability)} of specimens of length ${formatQuantity(designLength, lengthUnit)} ` +
        `survive ${formatQuantity(roundDown(designBounds.lower ?? design), unit)}${rejected ? ", but the data do not bear that fit out" : ""}.`,
    ],
    cautions: model.data.cautions,
    leftOut: model.data.leftOut,
    warnings: [...pooled.notes(), ...reachWarnings(model)],
    charts: lengthsCharts(model, reliability),
    figures: [
      { label: "Pooled shape", value: pooled.shape, ...bounds(pooled.shapeBound) },
      { label: "Scale at unit length", value: pooled.scale, unit },
      { label: "Scale at the design length", value: model.at(designLength).scale, unit },
      { label: "Design strength", value: design, ...designBounds, unit },
      ...figure("Size exponent (1 for a weakest link)", orMissing(pooled.exponent)),
      ...figure("p-value, weakest link", link),
      ...figure("p-value, one shape", common),
      ...figure("Shape from the slope of the means", orMissing(pooled.slopeShape)),
      { label: "Specimens", value: pooled.n },
    ],
    boundsLabel: boundsLabel(confidence),
    tables: model.groups.length ? [byLength(model)] : [],
    method:
      "All lengths in one Weibull fit by maximum likelihood, with likelihood-ratio bounds. Two likelihood-ratio tests " +
      "at 5% give the verdict: that risk grows in proportion to length, and that all lengths share one shape.",
    source: { description: `Strengths and gauge lengths in the study's cells.` },
    formulas: lengthsFormulas(model, settings),
    whatIf: lengthsWhatIf(model, reliability),
  };
}

function verdict({ pooled, shortest, longest, lengthUnit }: LengthsModel, link: number | undefined, rejected: boolean) {
  const span = `from ${formatNumber(shortest)} to ${formatQuantity(longest, lengthUnit)}`;
  if (rejected) return `Weakest-link scaling does not hold ${span}.`;
  if (link === undefined || !canDetect(pooled.failures, longest / shortest)) {
    return `These tests are too few, or too alike in length, to tell whether weakest-link scaling holds.`;
  }
  return `Weakest-link scaling holds ${span}, as far as these tests can tell.`;
}

/**
 * Passing a test means little if it could not have failed. The exponent's standard error is at best
 * 2/(√failures · ln(range of lengths)), and must be under a half to tell a weakest link from no size effect at all.
 */
const canDetect = (failures: number, lengthRatio: number): boolean => Math.sqrt(failures) * Math.log(lengthRatio) > 4;

function reachWarnings({ designLength, shortest, longest }: LengthsModel): string[] {
  if (designLength <= MAX_REACH * longest && designLength >= shortest / MAX_REACH) return [];
  return ["The design length lies far outside those tested, where other flaws may govern."];
}

function byLength({ groups, at, unit, lengthUnit }: LengthsModel): Table {
  const rows = groups.map(({ size, sample, fit }): Value[] => [
    size,
    countSpecimens(sample).n,
    ...(fit instanceof NoEstimateError ? ["", ""] : [fit.parameter("shape"), fit.parameter("scale")]),
    at(size).scale,
  ]);
  const header = [withUnit("Length", lengthUnit), "n", "Shape", withUnit("Scale", unit), "Pooled scale"];
  return { title: "Each length alone", header, rows };
}
