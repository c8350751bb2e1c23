// Tests at full size, which are the only real check of a prediction.
import { caution } from "../../core/caution";
import { attempt, InputError, NoEstimateError } from "../../core/errors";
import { fitDistribution } from "../../core/fitting/fit";
import { formatNumber, formatPercent, formatQuantity } from "../../core/format";
import type { FindingCaution } from "../../finding/finding";
import type { Calculation } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import { factor, findUnit } from "../../units/units";
import type { StudyInput } from "../input";
import { factorLine } from "../lines";
import { readOtherTable, type TableFacts } from "../table/specimens";
import { asGiven } from "../wording";
import { excess } from "./cautions";
import { type ScaledChoices, TESTS_NEEDS } from "./choices";
import { strengthAt, type Strengths } from "./strengths";

export interface Tests extends Strengths, Pick<TableFacts, "cautions" | "leftOut"> {
  /** For the end of a report's source. */
  description: string;
  /** With the keys `testsShape` and `testsScale`. */
  lines: Calculation;
  /** For the end of the block: the specimens, where `lines` cannot refer to their cells. */
  listing: Calculation;
}

export const hasTypedTests = ({ choices, cells }: StudyInput<ScaledChoices>): boolean =>
  !cells.tests && choices.tests.scale !== undefined;

/** In the unit `to`. Values that name no unit are in the unit `from`. */
export function readTests(
  { choices, cells }: StudyInput<ScaledChoices>,
  from?: string,
  to?: string,
): Tests | undefined {
  const table = { key: "testsTable", title: "Tests at full size" };
  const data = cells.tests?.length ? readOtherTable(table, cells.tests, choices.testsTable, TESTS_NEEDS) : undefined;
  const headed = findUnit(data?.unit)?.symbol;
  const unit = headed ?? from;
  const by = unit && to ? factor(unit, to) : 1;
  const lines = (shape: object, scale: object) =>
    [
      { key: "testsShape", label: "Measured Weibull modulus", ...shape },
      { key: by === 1 ? "testsScale" : "givenScale", label: "Measured characteristic value", unit, ...scale },
      ...factorLine("toTested", by, to, unit),
      ...(by === 1
        ? []
        : [{ key: "testsScale", label: "The same, converted", formula: "={givenScale}*{toTested}", unit: to }]),
    ] as Calculation;

  if (!data) {
    const { shape, scale } = choices.tests;
    if (!shape || !scale) return undefined;
    const description = `Tests at full size: typed as modulus ${shape} and characteristic value ${asGiven(scale, unit)}.`;
    const typed = lines({ value: shape }, { value: scale });
    return { shape, scale: by * scale, description, lines: typed, listing: [], cautions: [], leftOut: [] };
  }
  const fit = attempt(() => fitDistribution(data.sample));
  if (fit instanceof NoEstimateError) throw new InputError(`The tests at full size cannot be fitted. ${fit.message}`);
  const { sample } = fit;
  const references = data.references();
  const fitted = (output: string) => ({
    formula: `=${call("WEIBULL.FIT", references.data, literal(output), references.censored)}`,
  });
  const times = (values: ArrayLike<number>) => Float64Array.from(values, (value) => by * value);
  return {
    shape: fit.parameter("shape"),
    scale: by * fit.parameter("scale"),
    sample: { ...sample, values: times(sample.values), upper: sample.upper && times(sample.upper) },
    description: `Tests at full size: ${data.source.description}${!headed && unit ? ` They are taken to be in ${unit}.` : ""}`,
    lines: lines(fitted("shape"), fitted("scale")),
    listing: references.lines,
    cautions: data.cautions,
    leftOut: data.leftOut,
  };
}

/** Smaller differences are lost in the scatter of any test series. */
const NOTICEABLE = 0.01;

/** Tests this many times as strong as predicted are more likely in another unit. */
const IMPLAUSIBLE = 1.5;

export function compareWithTests(
  predicted: { scale: number; design: number },
  tests: Strengths,
  reliability: number,
  unit: string | undefined,
): { remarks: string[]; cautions: FindingCaution[] } {
  const measured = strengthAt(1 - reliability, tests);
  const byTests = `By the tests, ${formatPercent(reliability)} survive ${formatQuantity(measured, unit)}.`;
  const doubt = (kind: string, text: string) => ({
    remarks: [],
    cautions: [caution(kind, "serious", `${text} ${byTests}`)],
  });
  const above = (what: string, high: number, low: number) =>
    doubt("above-tests", `The ${what} is ${excess(high, low)} above what was measured.`);
  if (predicted.design > (1 + NOTICEABLE) * measured) return above("estimate", predicted.design, measured);
  if (predicted.scale > (1 + NOTICEABLE) * tests.scale)
    return above("predicted characteristic value", predicted.scale, tests.scale);
  if (tests.scale < IMPLAUSIBLE * predicted.scale) return { remarks: [byTests], cautions: [] };
  const times = formatNumber(tests.scale / predicted.scale, 2);
  return doubt("units-doubted", `The tests are ${times} times as strong as predicted. Check their unit.`);
}
