import { caution } from "../../core/caution";
import { attempt, NoEstimateError } from "../../core/errors";
import { formatTarget } from "../../core/format";
import { CRITERIA, DEFAULT_SHETTY, usesShetty } from "../../core/multiaxial/criteria";
import type { Finding, FindingCaution, Input } from "../../finding/finding";
import { cautionsAt } from "../../mesh/diagnosis/cautions";
import type { StudyInput } from "../input";
import { materialInputs } from "../material/material";
import { boundsLabel, oneSidedPercent } from "../wording";
import { forecastAnswer, sizeAnswer } from "./answer";
import { probabilityChart } from "./charts";
import { type PartChoices, sizeWord } from "./choices";
import { partFormulas } from "./formulas";
import { predictService } from "./life/predict";
import { loadCautions } from "./loads";
import { measuredCautions, measuredRemarks, readMeasured } from "./measured";
import { type Part, readPart } from "./part";
import { predictPooledPart } from "./pool/predict";
import type { Forecast, Prediction } from "./prediction";
import { riskMap, riskTable } from "./risk-map";
import { predictFirstLoading } from "./strength/predict";
import { surfaceCautions } from "./surface-flaws";
import type { Conversion } from "./units";
import { partWhatIf } from "./what-if";

/** By the kind of the material's study. Any other kind gives strengths, and so the first loading. */
const PREDICTIONS: Partial<Record<string, (part: Part) => Prediction | Promise<Prediction>>> = {
  fit: predictFirstLoading,
  life: predictService,
};

async function predict(input: StudyInput<PartChoices>): Promise<{ part: Part; prediction: Prediction }> {
  if (input.material?.kind === "pool") return predictPooledPart(input);
  const part = await readPart(input);
  return { part, prediction: await (PREDICTIONS[input.material?.kind ?? ""] ?? predictFirstLoading)(part) };
}

export interface PartFinding extends Finding {
  /** The coordinates that the risk map can look along. */
  mapViews: string[];
  /** The Weibull modulus that the risk was found with. */
  shape: number;
  /** The units that the stress table states. */
  statedUnits: Conversion["from"];
}

export async function analyzePart(input: StudyInput<PartChoices>): Promise<PartFinding> {
  const { part, prediction } = await predict(input);
  const { choices, material, table, conversion, loads } = part;
  const { risk, forecast } = prediction;
  const noBand = forecast ? dropMissingBand(forecast) : [];
  const answer = forecast ? forecastAnswer(part, forecast) : sizeAnswer(part, prediction);
  const measured = forecast && readMeasured(part, risk);

  return {
    title: forecast ? "Will the part survive?" : `Effective ${sizeWord(choices)} of a part`,
    names: { part: choices.source.model?.fileNames[0] ?? choices.source.fileName ?? input.name },
    ...answer,
    remarks: [...(prediction.remarks ?? []), ...(measured ? measuredRemarks(measured, forecast) : [])],
    distribution: prediction.distribution ?? "Weibull",
    charts: [
      ...(forecast ? [probabilityChart(part, prediction, forecast, measured)] : []),
      ...riskMap(part, risk),
      ...prediction.charts,
    ],
    picture: table.picture?.(risk.shape),
    figures: [...answer.figures, ...prediction.figures],
    boundsLabel: boundsLabel(choices.confidence),
    tables: [...(prediction.tables ?? []), ...(table.condensed ? [] : [riskTable(part, risk)])],
    cautions: [
      ...(measured ? measuredCautions(measured, forecast) : []),
      ...loadCautions(loads),
      ...conversion.cautions,
      ...cautionsAt(table.cautions, risk.shape),
      ...material.cautions,
      ...(prediction.cautions ?? []),
      ...(await surfaceCautions(part, prediction)),
      ...noBand,
    ],
    leftOut: [...(material.leftOut ?? []), ...(table.leftOut ?? []), ...(measured?.leftOut ?? [])],
    notCovered: [
      ...(prediction.notCovered ?? []),
      "errors in the stress analysis",
      "stresses that are not proportional to the load",
      "flaws unlike the coupons'",
    ],
    inputs: [
      ...inputsOf(part, forecast),
      ...(prediction.inputs ?? []),
      ...materialInputs(material),
      ...(table.inputs ?? []),
    ],
    method: prediction.method,
    methodsParagraph: prediction.methodsParagraph,
    source: {
      description: [table.description, `${material.name}: ${material.origin}`, measured?.description]
        .filter(Boolean)
        .join(" "),
    },
    formulas: partFormulas(part, prediction),
    whatIf: prediction.whatIf ?? partWhatIf(part, prediction),
    mapViews: table.coordinates.length > 2 ? table.coordinates.map(({ name }) => name) : [],
    shape: risk.shape,
    statedUnits: table.units,
  };
}

/** Some samples give an estimate but no bounds. Returns the reason. */
function dropMissingBand(forecast: Forecast): FindingCaution[] {
  const bound = attempt(() => forecast.band?.cautious.load(0.5));
  if (!(bound instanceof NoEstimateError)) return [];
  forecast.band = undefined;
  return [caution("no-bounds", "serious", bound.message)];
}

function inputsOf({ choices, loads, pooled, conversion: { from } }: Part, forecast?: Forecast): Input[] {
  const { criterion, flaws, modelLoad, probability, confidence, shetty = DEFAULT_SHETTY, nominalStress } = choices;
  const inputs: (Input | false | undefined)[] = [
    !pooled && { label: "Criterion", value: CRITERIA[criterion].label },
    !pooled && usesShetty(criterion) && { label: "Shetty's constant", value: shetty },
    !pooled && { label: "Flaws", value: flaws === "VOLUME" ? "In the volume" : "On the surface" },
    !!(from.stress && from.length) && { label: "Units of the model", value: `${from.stress} and ${from.length}` },
    !!modelLoad && { label: "Load in the model", value: modelLoad, unit: loads.unit },
    !!loads.design && { label: `Design ${loads.noun}`, value: loads.design, unit: loads.unit },
    !!probability && { label: "Accepted chance of failure", value: formatTarget(probability) },
    forecast?.band && { label: "Confidence of each bound", value: oneSidedPercent(confidence) },
    !!nominalStress && { label: "Nominal stress", value: nominalStress, unit: from.stress },
  ];
  return inputs.filter((input) => typeof input === "object");
}
