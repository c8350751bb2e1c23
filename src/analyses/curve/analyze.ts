import { DISTRIBUTIONS } from "../../core/distributions/table";
import { scatterParameter } from "../../core/fatigue/curve";
import { capitalize, formatNumber } from "../../core/format";
import { decide } from "../../finding/decision";
import { showStated } from "../../finding/figure";
import type { Figure, Finding } from "../../finding/finding";
import { bounded, orMissing } from "../figures";
import { namesOf } from "../fit/study";
import { describeP, nameOf } from "../fit/wording";
import type { StudyInput } from "../input";
import { describeCounts } from "../table/record";
import { asGiven, boundsLabel, describeConfidence, oneSided, oneSidedPercent, withConfidence } from "../wording";
import { curveCautions } from "./cautions";
import { curveCharts } from "./charts";
import { type CurveChoices, MODEL_TITLES } from "./choices";
import { assuredLife, type CurveStudy, fitCurves, headlineOf, lifeFigure, survivors } from "./curves";
import { curveFormulas, curveWhatIf } from "./formulas";
import { stressesOf } from "./read";
import { curveTables } from "./tables";

export function analyzeCurve(input: StudyInput<CurveChoices>): Finding {
  const study = fitCurves(input);
  const { choices, main, life, stress } = study;
  const { confidence, distribution, model } = choices;
  const many = study.shown.length > 1;
  const which = !many && study.by.length ? `, ${namesOf(study.by)} ${main.group.label}` : "";
  const scatter = `${nameOf(distribution)} scatter`;
  const law =
    model === "LINE"
      ? `ln life = intercept + slope × ln stress, with ${scatter}`
      : `ln life = intercept + slope × ln(stress − limit), with ${scatter} and a lognormal fatigue limit (Pascual and Meeker 1999)`;
  const bounds = `${main.fit.bounds === "LR" ? "" : "calibrated "}likelihood ratio`;
  const levels = new Set(study.curves.flatMap(({ group }) => stressesOf(group))).size;

  return {
    title: `S-N ${many ? "curves" : "curve"}${which}`,
    decision: decide({
      headline: headlineOf(study, main.fit),
      confidence: oneSided(confidence),
      demand: choices.life && choices.stress ? { label: "Service stress", value: choices.stress } : undefined,
      target: choices.life ? `${survivors(study)} of specimens last ${asGiven(choices.life, life.unit)}` : undefined,
    }),
    conclusion: conclusionOf(study),
    remarks: remarksOn(study),
    distribution: `${DISTRIBUTIONS[distribution].title}, ${MODEL_TITLES[model].toLowerCase()}`,
    charts: curveCharts(study),
    figures: figuresOf(study),
    boundsLabel: boundsLabel(confidence),
    tables: curveTables(study),
    cautions: curveCautions(study, input.draft && model === "LIMIT"),
    leftOut: study.leftOut,
    notCovered: [
      "a stress ratio, mean stress or environment other than the tests'",
      "loads of varying amplitude",
      "the size, surface and notches of a part",
    ],
    inputs: [
      { label: "Curve", value: MODEL_TITLES[model] },
      { label: "Distribution", value: DISTRIBUTIONS[distribution].title },
      ...(choices.stress ? [{ label: "Service stress", value: choices.stress, unit: stress.unit }] : []),
      ...(choices.life ? [{ label: "Required life", value: choices.life, unit: life.unit }] : []),
      { label: "Reliability", value: survivors(study) },
      { label: "Confidence of each bound", value: oneSidedPercent(confidence) },
      ...study.inputs,
    ],
    method: `The curve is ${law}. All stresses are fitted together by maximum likelihood, with run-outs as such. The bounds are by ${bounds}.`,
    methodsParagraph:
      `The S-N curve ${law}, was fitted by maximum likelihood to ${describeCounts(study.curves.map(({ group }) => group.sample))} ` +
      `at ${levels} stresses${many ? `, separately for each ${namesOf(study.by, " and ")}` : ""}, with any run-outs taken as right-censored. ` +
      (orMissing(main.fit.curvature) === undefined
        ? ""
        : "Linearity was checked by the likelihood-ratio test of a quadratic term in ln stress. ") +
      `Confidence bounds were found by ${bounds}; ${describeConfidence(confidence)}.`,
    source: study.source,
    formulas: curveFormulas(study),
    whatIf: curveWhatIf(study),
  };
}

function conclusionOf(study: CurveStudy): string {
  const { choices, main, at, life, stress } = study;
  const headline = headlineOf(study, main.fit);
  const basis = `${nameOf(choices.distribution)}, ${choices.model === "LINE" ? "straight line" : "fatigue limit"}`;
  const sure = headline.lower === undefined ? "by estimate" : withConfidence(choices.confidence);
  const worst = study.shown.length > 1 ? `${namesOf(study.by)} ${main.group.label} is the worst. ` : "";
  if (choices.life) {
    const required = asGiven(choices.life, life.unit);
    if (typeof headline.value !== "number")
      return `${worst}The tests give no stress for a life of ${required} (${basis}).`;
    const lead = headline.lower === undefined ? "The stress" : "The allowable stress";
    const service = choices.stress ? ` In service it is ${asGiven(at, stress.unit)}.` : "";
    return `${worst}${lead} is ${showStated(headline)}: ${survivors(study)} last ${required} there, ${sure} (${basis}).${service}`;
  }
  const lasts =
    (headline.lower ?? headline.value) === Infinity
      ? "never fail"
      : `last ${headline.lower === undefined ? "" : "at least "}${showStated(headline)}`;
  return `${worst}At ${asGiven(at, stress.unit)}, ${survivors(study)} ${lasts}, ${sure} (${basis}).`;
}

function remarksOn({ choices, main: { fit } }: CurveStudy): string[] {
  const p = orMissing(fit.curvature);
  const test =
    p === undefined
      ? "Whether the curve bends cannot be tested: that takes 3 or more stresses and 5 or more failures."
      : `The tests ${p < 0.05 ? "reject" : "do not reject"} a straight line (${describeP(p)}).`;
  const isLine = !fit.limit();
  return [
    test,
    ...(isLine && fit.slope < 0 ? [`In Basquin's form, the exponent b is ${formatNumber(1 / fit.slope, 3)}.`] : []),
    ...(choices.stress ? [] : ["No service stress was given, so lives are those at the lowest stress with a failure."]),
  ];
}

function figuresOf(study: CurveStudy): Figure[] {
  const {
    choices,
    main: { fit, group },
    stress,
  } = study;
  const scatter = scatterParameter(choices.distribution);
  const at = ` at ${asGiven(study.at, stress.unit)}`;
  const life = assuredLife(study, fit);
  return [
    ...(study.shown.length > 1 ? [{ label: namesOf(study.by), value: group.label }] : []),
    ...(choices.life ? [{ ...headlineOf(study, fit), label: "Stress for the required life" }] : []),
    { ...life, label: life.label + at },
    lifeFigure(study, fit, `Median life${at}`, 0.5),
    ...(choices.model === "LIMIT"
      ? [
          bounded("Median fatigue limit", fit.limit, stress.unit),
          { label: "Sigma of the limit", value: fit.limitSigma },
        ]
      : []),
    bounded("Slope", fit.slopeBound),
    { label: "Intercept", value: fit.intercept },
    { label: capitalize(scatter.name), value: scatter.fromPart(fit.spread) },
  ];
}
