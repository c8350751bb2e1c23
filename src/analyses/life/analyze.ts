import { caution } from "../../core/caution";
import { InputError, NoEstimateError } from "../../core/errors";
import { levelOf } from "../../core/fitting/options";
import { formatNumber, formatPercent } from "../../core/format";
import { longestTest } from "../../core/life/cautions";
import { rateStrength } from "../../core/life/fit";
import { type GrowthRegression, regressGrowth } from "../../core/life/regression";
import { showStated } from "../../finding/figure";
import type { Figure, Finding, FindingCaution } from "../../finding/finding";
import { convert } from "../../units/units";
import { bounded } from "../figures";
import type { StudyInput } from "../input";
import { describeCoupon } from "../material/material";
import { boundsLabel, describeConfidence, oneSidedPercent, withConfidence } from "../wording";
import { couponDiagram, rateChart, ruptureChart, scatterChart } from "./charts";
import type { LifeChoices } from "./choices";
import { formatDuration } from "./duration";
import { constantUnit, couponWhatIf, knownExponent, lifeFormulas } from "./formulas";
import { type FittedTests, fitLifeTests } from "./material";
import { testReferences } from "./references";
import { conditionTable, dataTable, lastingTable } from "./tables";

export const NOT_COVERED = [
  "a temperature or an environment other than the tests'",
  "a threshold, or a change in the law of crack growth",
  "creep, corrosion or new damage in service",
];

export const MODEL = "Weibull flaws with power-law crack growth";

export function analyzeLife(input: StudyInput<LifeChoices>): Finding {
  const read = fitLifeTests(input);
  const { fit, tests, specimens } = read;
  const { confidence, coupon, lengthUnit } = input.choices;
  const line = regressionOf(read);
  const references = testReferences(read);
  const figures = figuresOf(read, line);
  const [exponent] = figures;
  const modulus = `The Weibull modulus is ${formatNumber(fit.growth.shape, 3)}.`;
  const atLeast = exponent.lower ? `, and at least ${showStated(exponent)} ${withConfidence(confidence)}` : "";
  const piece = describeCoupon(specimens.coupon ?? coupon, lengthUnit);
  const tenYears = convert(10, "years", read.timeUnit);
  const kept = (tenYears / longestTest(fit)) ** (-1 / fit.exponent);

  return {
    title: "Slow crack growth",
    conclusion: fit.exponentKnown
      ? `${modulus} The crack-growth exponent was given as ${formatNumber(fit.exponent, 7)}.`
      : `The crack-growth exponent N is ${formatNumber(fit.exponent)}${atLeast}. ${modulus}`,
    remarks: [
      `The longest test equals ${formatDuration(longestTest(fit), read.timeUnit)} at its peak stress.` +
        (kept < 1
          ? ` By estimate, a stress that is to last 10 years must be ${formatPercent(1 - kept, 2)} lower.`
          : ""),
      "A part's life takes a Part study, with these tests as its material.",
    ],
    distribution: MODEL,
    charts: [
      ...rateChart(read, line),
      ...ruptureChart(read, line),
      couponDiagram(read, references.tests, knownExponent(read).exponent),
      scatterChart(read),
    ],
    figures,
    boundsLabel: boundsLabel(confidence),
    tables: [conditionTable(read), lastingTable(read)],
    cautions: [...read.cautions(), ...boundCautions(read, exponent)],
    leftOut: specimens.leftOut,
    notCovered: NOT_COVERED,
    inputs: [
      ...read.inputs,
      { label: "Confidence of each bound", value: oneSidedPercent(confidence) },
      ...(piece ? [{ label: "Coupon", value: piece }] : []),
    ],
    method:
      "Cracks grow at a speed proportional to the stress intensity to the power N, from flaws with a Weibull distribution " +
      "of strength. All tests are fitted together by maximum likelihood. The bounds are by likelihood ratio, and strengths " +
      "are those at which 63.2% of coupons fail.",
    methodsParagraph: `${fitSentence(read)} Confidence bounds were found by profile likelihood; ${describeConfidence(confidence)}.`,
    source: { description: read.origin, table: tests.length <= 2000 ? dataTable(read) : undefined },
    formulas: lifeFormulas(read, references, line !== undefined),
    whatIf: couponWhatIf(read),
  };
}

export const fitSentence = ({ counts, fit }: FittedTests): string =>
  `Power-law crack growth from Weibull flaws was fitted by maximum likelihood to ${counts}` +
  (fit.exponentKnown ? `, with the exponent held at ${formatNumber(fit.exponent, 7)}.` : ".");

/** Undefined where the tests are of mixed kinds, or give no line. */
function regressionOf({ tests, input }: FittedTests): GrowthRegression | undefined {
  try {
    return regressGrowth(tests, input.choices.exponent);
  } catch (error) {
    if (error instanceof InputError || error instanceof NoEstimateError) return undefined;
    throw error;
  }
}

function figuresOf(read: FittedTests, line: GrowthRegression | undefined): Figure[] {
  const { fit, stressUnit: unit, input } = read;
  const withBounds = (label: string, estimate: number, bound: (level: number) => number, ofUnit?: string) =>
    bounded(label, (side) => (side === "estimate" ? estimate : bound(levelOf(side, input.choices.confidence))), ofUnit);
  const figures: (Figure | false | undefined)[] = [
    {
      ...withBounds("Crack-growth exponent N", fit.exponent, fit.exponentBound),
      kind: fit.exponentKnown ? undefined : "lower-limit",
    },
    !fit.exponentKnown && line && withBounds("N by the customary regression", line.exponent, line.exponentBound),
    withBounds("Weibull modulus", fit.growth.shape, fit.shapeBound),
    { label: `Strength at 1 ${read.rateUnit}`, value: rateStrength(fit.logTimeStrength, fit.exponent), unit },
    { label: `Stress that lasts 1 ${read.timeUnit}`, value: Math.exp(fit.logTimeStrength), unit },
    fit.hasInert && { label: "Inert strength", value: fit.scale(), unit },
    fit.hasInert && withBounds("Crack-growth constant B", fit.constant(), fit.constantBound, constantUnit(read)),
  ];
  return figures.filter((figure) => typeof figure === "object");
}

function boundCautions({ fit }: FittedTests, { lower }: Figure): FindingCaution[] {
  if (fit.exponentKnown) return [knownCaution];
  const text = "The tests do not rule out an exponent as low as 2. Test at rates or stresses further apart.";
  return lower === undefined ? [caution("no-bounds", "serious", text)] : [];
}

export const knownCaution: FindingCaution = {
  ...caution("known-exponent", "minor", "The exponent is taken as exact, so no bound allows for an error in it."),
  remedies: [{ label: "Check it", field: "Known exponent" }],
};
