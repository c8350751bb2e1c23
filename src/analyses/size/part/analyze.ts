import { caution } from "../../../core/caution";
import { capitalize, formatNumber, formatQuantity } from "../../../core/format";
import { SPECIMENS } from "../../../core/specimens/specimens";
import type { Figure, Finding, FindingCaution, Input, Table } from "../../../finding/finding";
import { AT_SCALE } from "../../figures";
import type { StudyInput } from "../../input";
import { CHANCE_IN_SERVICE, limitAnswer } from "../../limit";
import { pieceCautions } from "../../material/material";
import { reachCautions } from "../../material/reach";
import { describeFit, describeUncertainty } from "../../uncertainty";
import { boundsLabel } from "../../wording";
import { excess, KNOWN_OPTIMISM, sharingCautions } from "../cautions";
import type { SizeChoices } from "../choices";
import { scaledInputs, stepsTable } from "../finding";
import { strengthAt } from "../strengths";
import { compareWithTests } from "../tests";
import { partCharts } from "./charts";
import { modelPart, type PartModel } from "./model";
import { partFormulas, partWhatIf } from "./sheets";

export function analyzeSize(input: StudyInput<SizeChoices>): Finding {
  const part = modelPart(input);
  const { choices, material, coupons, tests, bounds, reliability, service, pieces } = part;
  const unit = material.stressUnit;
  const probability = 1 - reliability;
  const design = part.strength(probability);
  const byCoupons = strengthAt(probability, coupons);
  const answer = limitAnswer({
    noun: "stress",
    things: "parts",
    verb: "survive",
    value: design,
    bounds: bounds?.limit(probability),
    unit,
    reliability,
    confidence: choices.confidence,
    demand: service,
    loading: "on the first loading",
    exact: material.exact,
  });
  const comparison = tests
    ? compareWithTests({ scale: part.strength(AT_SCALE), design }, tests, reliability, unit)
    : { remarks: [], cautions: part.shares ? [KNOWN_OPTIMISM] : [] };
  const [fitted, bounded] = describeFit(material, choices.confidence);

  return {
    title: "Strength from coupon to part",
    names: { part: input.name },
    ...answer,
    distribution: "Weibull",
    remarks: [
      ...(pieces.coupon && byCoupons > design * (1 + 1e-9)
        ? [
            `The coupons' own ${formatQuantity(byCoupons, unit)} would have overstated the estimate by ${excess(byCoupons, design)}.`,
          ]
        : []),
      ...comparison.remarks,
    ],
    cautions: [
      ...sizeCautions(part),
      ...comparison.cautions,
      ...(tests?.cautions ?? []),
      ...sharingCautions(design, part.weakestLink(probability)),
      ...material.cautions,
      ...part.cautions,
      ...pieceCautions(pieces.coupon),
      ...pieces.part.cautions.map(({ text }) => caution("part-proportions", "serious", `The part: ${text}`)),
    ],
    charts: partCharts(part),
    figures: [answer.decision.headline, ...figuresOf(part)],
    boundsLabel: boundsLabel(choices.confidence),
    tables: [stepsOf(part)],
    leftOut: [...(material.leftOut ?? []), ...(tests?.leftOut ?? [])],
    notCovered: [
      "slow crack growth or fatigue, so the result holds for the first loading only",
      "flaws unlike the coupons'",
    ],
    inputs: [...inputsOf(part), ...scaledInputs({ ...choices, model: part.model }, part)],
    method: `${describeModels(part)} ${describeUncertainty(material)}`,
    methodsParagraph: `${fitted} ${describeModels(part)} ${bounded}`.trim(),
    source: { description: `${material.name}: ${material.origin} ${tests?.description ?? ""}`.trim() },
    formulas: partFormulas(part),
    whatIf: partWhatIf(part),
  };
}

function figuresOf({ material, service, chance, bounds, tests, reliability, strength }: PartModel): Figure[] {
  const unit = material.stressUnit;
  const figures: (Figure | false | undefined)[] = [
    !!service && { label: CHANCE_IN_SERVICE, kind: "probability", value: chance(service), ...bounds?.chance(service) },
    tests && { label: "Measured stress at the reliability", value: strengthAt(1 - reliability, tests), unit },
    { label: "Characteristic strength of the part", value: strength(AT_SCALE), unit },
    { label: "Weibull modulus", value: material.shape },
  ];
  return figures.filter((figure) => typeof figure === "object");
}

function stepsOf(part: PartModel): Table {
  const { coupons, multiStep, sizeName, sizeUnit } = part;
  const [unit, probability] = [part.material.stressUnit, 1 - part.reliability];
  return stepsTable([
    { label: `Effective ${sizeName} of the coupon`, value: part.couponSize, unit: sizeUnit },
    { label: `Effective ${sizeName} of the part`, value: part.partSize, unit: sizeUnit },
    { label: "Coupon, at the reliability", value: strengthAt(probability, coupons), unit },
    { label: "Part by weakest link, at the reliability", value: part.weakestLink(probability), unit },
    { label: "Part by multi-step, at the reliability", value: multiStep?.strength(probability), unit },
    { label: "Part by weakest link, characteristic", value: part.weakestLink(AT_SCALE), unit },
    { label: "Part by multi-step, characteristic", value: multiStep?.strength(AT_SCALE), unit },
  ]);
}

function sizeCautions({ partSize, couponSize, sizeName, pieces, material }: PartModel): FindingCaution[] {
  if (!pieces.coupon) return [];
  const remedies = [{ label: "Check the part", field: "Part dimensions" }];
  return reachCautions(partSize / couponSize, material.shape, sizeName).map((one) => ({ ...one, remedies }));
}

function inputsOf({ choices: { part, lengthUnit, flaws, stress }, unit }: PartModel): Input[] {
  const { label, dimensions } = SPECIMENS[part.specimen];
  return [
    { label: "Part", value: label },
    ...dimensions.map((name, i) => ({
      label: capitalize(`part ${name}`),
      value: part.dimensions[i],
      unit: lengthUnit,
    })),
    { label: "Flaws", value: flaws === "VOLUME" ? "In the volume" : "On the surface" },
    ...(stress ? [{ label: "Service stress", value: stress, unit }] : []),
  ];
}

function describeModels({ multiStep, model, sizeName, poisson }: PartModel): string {
  const criterion = poisson === undefined ? "" : ", with the normal-stress criterion for the disk";
  const weakestLink = `The weakest link scales peak stress by effective ${sizeName}${criterion}.`;
  if (!multiStep) return weakestLink;
  const [first, second] = multiStep.structure.bundles.map((count) => formatNumber(count, 5));
  const stack = second ? `${first} coupons wide and ${second} thick` : `${first} coupons thick`;
  const chosen = model === "WEAKEST-LINK" ? "the weakest link" : "multi-step";
  return `${weakestLink} Multi-step shares the load in a part ${stack}. The answer is by ${chosen}.`;
}
