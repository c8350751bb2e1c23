// A part's first loading, from its material's strength.
import { BOUNDS, levelOf } from "../../../core/fitting/options";
import { countSpecimens } from "../../../core/fitting/sample";
import { CRITERIA } from "../../../core/multiaxial/criteria";
import { riskCautions } from "../../../core/multiaxial/diagnosis";
import { allowableLoad, effectiveSize, failureProbability } from "../../../core/multiaxial/risk";
import type { Figure } from "../../../finding/finding";
import { describeCoupon, pieceCautions } from "../../material/material";
import { describeConfidence } from "../../wording";
import { nominalStressOf, sizeUnitOf } from "../answer";
import { sizeWord } from "../choices";
import type { Part } from "../part";
import type { Curve, Forecast, Prediction } from "../prediction";
import { magnitudeCautions } from "../units";
import { assess, type Assessment, type Outcome } from "./assessment";
import { criteriaCautions, criteriaRemarks, criteriaTable, envelopeChart } from "./criteria";
import { liveStrength } from "./formulas";

export function predictFirstLoading(part: Part): Prediction {
  const { choices, material, table, model, loads } = part;
  const assessment = assess(part);
  const { chosen, piece } = assessment;
  const { risk } = chosen;
  const forecast = forecastOf(part, assessment);
  const couponSize = piece?.effectiveSize(model, material.shape);
  const peakStress = (risk.stress * loads.working) / loads.perFactor;
  return {
    risk,
    forecast,
    remarks: criteriaRemarks(part, assessment, forecast),
    figures: figuresOf(part, assessment, couponSize),
    charts: [envelopeChart(assessment)],
    tables: [criteriaTable(part, assessment, forecast)],
    cautions: [
      ...(forecast
        ? magnitudeCautions(choices, {
            field: table.field,
            couponSize,
            risk,
            peakStress,
            strength: material.scale ?? NaN,
          })
        : []),
      ...criteriaCautions(part, forecast),
      ...pieceCautions(piece),
      ...riskCautions(table.field, model, risk),
    ],
    notCovered: ["slow crack growth or fatigue, so the result holds for the first loading only"],
    ...methodOf(part, assessment),
    live: liveStrength(part, assessment),
  };
}

/** Undefined while the material has no scale. */
function forecastOf(
  { choices, material, loads }: Part,
  { chosen, outcomes, bounds }: Assessment,
): Forecast | undefined {
  if (!chosen.unitScale) return undefined;
  const { perFactor } = loads;
  const curveOf = ({ criterion, risk, unitScale = NaN }: Outcome) => ({
    criterion,
    probability: (load: number) => failureProbability(risk, unitScale, load / perFactor),
    load: (probability: number) => perFactor * allowableLoad(risk, unitScale, probability),
  });
  const forecast = { estimate: curveOf(chosen), criteria: outcomes.map(curveOf), exact: material.exact };
  if (!bounds) return forecast;

  const edge = (level: number): Curve => ({
    probability: (load) => bounds.probabilityBound(load / perFactor, level),
    load: (probability) => perFactor * bounds.loadBound(probability, 1 - level),
  });
  const level = levelOf("upper", choices.confidence);
  return { ...forecast, band: { cautious: edge(level), hopeful: edge(1 - level) } };
}

/** The chain from the coupons to the part, each link in view. */
function figuresOf(part: Part, { chosen: { risk, unitScale } }: Assessment, couponSize?: number): Figure[] {
  const { material } = part;
  const [size, sizeUnit, unit] = [sizeWord(part.choices), sizeUnitOf(part), part.conversion.to.stress];
  const nominal = nominalStressOf(part);
  const figures = [
    { label: "Largest stress at the model's load", value: risk.stress, unit },
    { label: `Effective ${size} of the part`, value: effectiveSize(risk), unit: sizeUnit },
    { label: "The same, at the nominal stress", value: nominal && effectiveSize(risk, nominal), unit: sizeUnit },
    { label: "Weibull modulus", value: material.shape },
    { label: "Characteristic strength of the coupons", value: couponSize && material.scale, unit },
    { label: `Effective ${size} of a coupon`, value: unitScale && couponSize, unit: sizeUnit },
    { label: `Characteristic strength of a unit ${size}`, value: unitScale, unit },
  ];
  return figures.flatMap(({ value, ...figure }) => (value === undefined ? [] : [{ ...figure, value }]));
}

function methodOf(
  { choices, material }: Part,
  { chosen, bounds }: Assessment,
): Pick<Prediction, "method" | "methodsParagraph"> {
  const flaws = `${choices.flaws.toLowerCase()} flaws`;
  const criterion = `the criterion "${CRITERIA[choices.criterion].label}"`;
  const model = `Weakest link over ${flaws}, by ${criterion}.`;
  const integrated = `The risk of rupture was integrated over the part for ${flaws}, with ${criterion}.`;
  const { tests, coupon, lengthUnit } = material;
  if (!chosen.unitScale) return { method: model, methodsParagraph: integrated };
  if (!tests || !coupon || !bounds) {
    const given = "The Weibull parameters are taken as given, so there are no confidence bounds.";
    return {
      method: `${model} ${given}`,
      methodsParagraph: `${integrated} The Weibull parameters were taken as given.`,
    };
  }
  const { n, failures } = countSpecimens(tests.fit.sample);
  const kind = bounds.bounds === "EXACT" ? "exact conditional" : BOUNDS[bounds.bounds].title.toLowerCase();
  return {
    method:
      `${model} The coupons have a two-parameter Weibull fit by maximum likelihood. ` +
      `The bounds (${kind}) cover its uncertainty, but not that of the criterion or the mesh.`,
    methodsParagraph:
      `A two-parameter Weibull distribution was fitted by maximum likelihood to ${n} specimens, of which ${failures} ` +
      `failed (${describeCoupon(coupon, lengthUnit).toLowerCase()}). ${integrated} The confidence bounds (${kind}) ` +
      `allow for the uncertainty of both parameters; ${describeConfidence(choices.confidence)}.`,
  };
}
