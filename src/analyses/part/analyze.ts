import { attempt, NoEstimateError } from "../../core/errors";
import { countSpecimens } from "../../core/fitting/sample";
import { formatChance, formatNumber, formatPercent, formatQuantity } from "../../core/format";
import { CRITERIA, criteriaFor } from "../../core/multiaxial/criteria";
import { riskWarnings } from "../../core/multiaxial/diagnosis";
import { effectiveSize } from "../../core/multiaxial/risk";
import { SPECIMENS } from "../../core/specimens/specimens";
import { loadField } from "../../import/load";
import { type StressSource, unitAfter } from "../../import/source";
import type { Figure, Finding } from "../../finding/finding";
import { reportProgress } from "../../worker/serve";
import { boundsLabel, roundDown, sureness } from "../wording";
import { assess, type Assessment } from "./assessment";
import { envelopeChart, probabilityChart } from "./charts";
import { partFormulas } from "./formulas";
import { type Forecast, forecastOf, loadTerms } from "./loads";
import { compareMeans, measuredWarnings, readMeasured } from "./measured";
import { riskMap } from "./risk-map";
import { type PartCells, type PartSettings, sizeWord } from "./settings";
import { criteriaTable, riskTable } from "./tables";
import { requireSameStressUnit, unitWarnings } from "./units";
import { partWhatIf } from "./what-if";

export interface PartFinding extends Finding {
  /** The coordinates that the risk map can look along. */
  mapViews: string[];
}

export async function analyzePart(
  settings: PartSettings,
  source: StressSource,
  cells: PartCells,
): Promise<PartFinding> {
  const table = await loadField(source, settings.flaws, reportProgress);
  if (settings.material === "fit") requireSameStressUnit(table.conversions.stress, cells.fit?.unit);
  const assessment = assess(settings, cells, table, reportProgress);
  const { material, chosen, prediction } = assessment;
  const forecast = forecastOf(assessment);
  const noBand = forecast && dropMissingBand(forecast);
  const measured = forecast && readMeasured(assessment);
  const refuted = measured ? measuredWarnings(measured, forecast) : [];

  return {
    title: forecast ? "Failure probability of a part" : `Effective ${sizeWord(settings)} of a part`,
    conclusion:
      (refuted.length ? "Do not rely on this, since tested parts broke sooner. " : "") + conclude(assessment, forecast),
    remarks: [
      ...(forecast && !refuted.length ? [verdict(settings, forecast)] : []),
      ...remark(assessment, forecast),
      ...(measured ? compareMeans(measured, forecast) : []),
    ],
    charts: [
      ...(forecast ? [probabilityChart(assessment, forecast, measured)] : []),
      ...riskMap(assessment),
      envelopeChart(assessment),
    ],
    figures: [...(forecast ? forecastFigures(assessment, forecast) : []), ...sizeFigures(assessment, forecast)],
    boundsLabel: boundsLabel(settings.confidence),
    tables: [criteriaTable(assessment, forecast), riskTable(assessment)],
    warnings: [
      ...refuted,
      ...(forecast ? unitWarnings(assessment, forecast) : []),
      ...table.warnings,
      ...(prediction?.warnings() ?? [
        ...(material.warnings ?? []),
        ...(material.piece?.warnings ?? []),
        ...riskWarnings(table.field, chosen.model, chosen.risk),
      ]),
      ...(noBand ? [noBand] : []),
    ],
    method: describeMethod(assessment, forecast),
    source: {
      description: [
        table.description,
        describeLoad(settings),
        describeCoupons(assessment),
        measured && `Tested parts: ${settings.measured}.`,
      ]
        .filter(Boolean)
        .join(" "),
    },
    formulas: partFormulas(assessment, forecast),
    whatIf: partWhatIf(assessment, forecast),
    mapViews: table.coordinates.length > 2 ? table.coordinates.map(({ name }) => name) : [],
  };
}

/** Some samples give an estimate but no bounds. Returns the reason. */
function dropMissingBand(forecast: Forecast): string | undefined {
  const bound = attempt(() => forecast.band?.cautious.load(0.5));
  if (!(bound instanceof NoEstimateError)) return undefined;
  forecast.band = undefined;
  return bound.message;
}

function conclude({ settings, chosen: { risk }, stressUnit }: Assessment, forecast?: Forecast): string {
  if (!forecast) {
    const { nominalStress } = settings;
    const size = formatNumber(effectiveSize(risk, nominalStress));
    const stress = formatQuantity(nominalStress ?? risk.stress, stressUnit, 6);
    return `The part's effective ${sizeWord(settings)} is ${size}, at its ${nominalStress ? "nominal" : "largest"} stress of ${stress}.`;
  }
  const { chosen, band } = forecast;
  const { working, describe } = loadTerms(settings);
  const chance = `At ${describe(working)}, the chance of failure is ${formatChance(chosen.probability(working))}`;
  const survive = `${formatPercent(1 - settings.probability)} of parts survive`;
  if (!band) return `${chance}; an estimated ${survive} ${describe(roundDown(chosen.load(settings.probability)))}.`;
  const worst = band.cautious.probability(working);
  const below = worst > 1e-12 && worst < 0.99 ? `that it is at most ${formatChance(worst)}, and ` : "";
  const sure = sureness(settings.confidence);
  return `${chance}. We are ${sure} sure ${below}that ${survive} ${describe(roundDown(band.cautious.load(settings.probability)))}.`;
}

function verdict(settings: PartSettings, { chosen, band }: Forecast): string {
  const { working } = loadTerms(settings);
  const target = `the target of at most ${formatPercent(settings.probability)} failing`;
  if (chosen.probability(working) > settings.probability) return `That misses ${target}.`;
  if (!band) return `That estimate meets ${target}.`;
  const sure = sureness(settings.confidence);
  return band.cautious.probability(working) > settings.probability
    ? `The estimate meets ${target}, but we cannot be ${sure} sure of it.`
    : `That meets ${target}, with ${sure} confidence.`;
}

function describeLoad(settings: PartSettings): string {
  const { modelLoad } = settings;
  return modelLoad ? `The stresses are those at ${loadTerms(settings).describe(modelLoad)}.` : "";
}

function remark({ settings, outcomes }: Assessment, forecast?: Forecast): string[] {
  const wanted =
    settings.material === "unit"
      ? "the scale"
      : `the coupons' ${settings.material === "fit" ? "" : "scale and "}dimensions`;
  const remarks = forecast ? [] : [`For a failure probability, enter ${wanted} under Material.`];
  if (forecast) {
    const load = (estimate: Forecast["chosen"]) => estimate.load(settings.probability);
    const lowest = forecast.all.reduce((a, b) => (load(b) < load(a) ? b : a));
    const gap = 1 - load(lowest) / load(forecast.chosen);
    if (gap > 0.005)
      remarks.push(
        `${lowest.criterion}, the most cautious criterion here, allows ${formatPercent(gap, 2)} less load than the chosen ${settings.criterion}.`,
      );
  }
  if (outcomes.length < criteriaFor(settings.flaws).length)
    remarks.push("The criteria that need Poisson's ratio are left out, since it is not given.");
  return remarks;
}

function forecastFigures({ settings }: Assessment, { chosen, band }: Forecast): Figure[] {
  const { noun, unit, working } = loadTerms(settings);
  const { probability } = settings;
  return [
    {
      label: "Failure probability",
      value: chosen.probability(working),
      lower: band?.hopeful.probability(working),
      upper: band?.cautious.probability(working),
      percent: true,
    },
    {
      label: `Allowable ${noun} for ${formatPercent(probability)}`,
      value: chosen.load(probability),
      lower: band?.cautious.load(probability),
      upper: band?.hopeful.load(probability),
      unit,
    },
  ];
}

/** The chain from the coupons to the part, each link in view. */
function sizeFigures(
  { settings, table, material, chosen, stressUnit: unit }: Assessment,
  forecast?: Forecast,
): Figure[] {
  const size = sizeWord(settings);
  const sizeUnit = unitAfter(table.conversions.size.from, table.conversions.size.factor);
  const figures = [
    { label: "Largest stress in the table", value: chosen.risk.stress, unit },
    { label: `Effective ${size} of the part`, value: effectiveSize(chosen.risk), unit: sizeUnit },
    {
      label: "The same, at the nominal stress",
      value: settings.nominalStress && effectiveSize(chosen.risk, settings.nominalStress),
    },
    { label: "Weibull shape", value: material.shape },
    { label: "Scale of the coupons", value: material.couponScale, unit },
    {
      label: `Effective ${size} of a coupon`,
      value: material.piece?.effectiveSize(chosen.model, material.shape),
      unit: sizeUnit,
    },
    { label: `Scale of a unit ${size}`, value: forecast?.chosen.unitScale, unit },
  ];
  return figures.flatMap(({ value, ...figure }) => (value === undefined ? [] : [{ ...figure, value }]));
}

function describeMethod({ settings: { criterion, flaws, material } }: Assessment, forecast?: Forecast): string {
  const model = `Weakest link over ${flaws.toLowerCase()} flaws; criterion: ${CRITERIA[criterion].label}.`;
  if (!forecast) return model;
  if (material !== "fit") return `${model} The shape and scale are taken as certain, so there are no bounds.`;
  const bounds = forecast.band ? " Conditional bounds cover its uncertainty, but not the criterion or the mesh." : "";
  return `${model} Two-parameter Weibull fit of the coupons by maximum likelihood.${bounds}`;
}

function describeCoupons({ settings: { coupon }, material: { piece, test }, cells }: Assessment): string {
  if (!piece) return "";
  const count = test
    ? `, ${countSpecimens(test.sample).n} strengths in ${cells.fit?.description ?? "the Fit view"}`
    : "";
  return `Coupons: ${SPECIMENS[coupon.specimen].label.toLowerCase()}, ${coupon.dimensions.join(" × ")}${count}.`;
}
