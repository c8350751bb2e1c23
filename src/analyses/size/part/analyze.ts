import { formatNumber, formatQuantity } from "../../../core/format";
import { SPECIMENS } from "../../../core/specimens/specimens";
import type { Figure, Finding } from "../../../finding/finding";
import { AT_SCALE } from "../../figures";
import { boundsLabel } from "../../wording";
import { stateAnswer } from "../answer";
import {
  comparisonWithTests,
  describeTests,
  describeUncertainty,
  excess,
  KNOWN_OPTIMISM,
  sharingWarnings,
} from "../cautions";
import { partCharts } from "./charts";
import { modelPart, type PartModel } from "./model";
import { partFormulas, partWhatIf } from "./sheets";
import { needsPoisson, sharesLoad, type SizeCells, type SizeSettings } from "../settings";
import { materialWarnings, strengthAt } from "../strengths";

export function analyzePartSize(settings: SizeSettings, cells: SizeCells): Finding {
  const { reliability, confidence } = settings;
  const part = modelPart(settings, cells);
  const { material, tests, bounds } = part;
  const probability = 1 - reliability;
  const design = part.strength(probability);
  const byCoupons = strengthAt(probability, material);
  const stress = (value: number) => formatQuantity(value, material.unit);
  const answer = stateAnswer(settings, {
    things: "parts",
    verb: "survive",
    design,
    lower: bounds?.(probability).lower,
    byWeakestLink: part.model === "WEAKEST-LINK",
    show: stress,
  });
  const comparison = tests
    ? comparisonWithTests({ scale: part.strength(AT_SCALE), design }, tests, reliability, material.unit)
    : { remarks: [], warnings: sharesLoad(settings) ? [KNOWN_OPTIMISM] : [] };

  return {
    title: "Strength from coupon to part",
    conclusion: answer.conclusion,
    remarks: [
      ...answer.remarks,
      byCoupons > design * (1 + 1e-9)
        ? `Designing from the coupons' ${stress(byCoupons)} would have overstated that by ${excess(byCoupons, design)}.`
        : `The coupons' own ${stress(byCoupons)} would not have overstated that.`,
      ...comparison.remarks,
    ],
    warnings: [
      ...comparison.warnings,
      ...sharingWarnings(design, part.weakestLink(probability)),
      ...materialWarnings(material),
      ...part.warnings,
    ],
    charts: partCharts(part, settings),
    figures: figures(part, probability, design),
    boundsLabel: boundsLabel(confidence),
    method: `${describeModels(part, settings)} ${describeUncertainty(material)}`,
    source: {
      description: `${material.origin} Coupon: ${describe(settings.coupon)}. Part: ${describe(settings.part)}.${describeTests(settings.partTests, tests)}`,
    },
    formulas: partFormulas(part, settings),
    whatIf: partWhatIf(part, reliability),
  };
}

function figures(part: PartModel, probability: number, design: number): Figure[] {
  const { material, multiStep, tests, sizeName } = part;
  const stress = (label: string, value: number | undefined): Figure[] =>
    value === undefined ? [] : [{ label, value, unit: material.unit }];
  const byCoupons = strengthAt(probability, material);
  return [
    { ...stress("Design strength, weakest link", part.weakestLink(probability))[0], ...part.bounds?.(probability) },
    ...stress("Design strength, multi-step", multiStep?.strength(probability)),
    ...stress("Design strength, measured", tests && strengthAt(probability, tests)),
    ...stress("Design strength of the coupon", byCoupons),
    { label: "Overstatement by the coupon", value: byCoupons / design - 1, percent: true },
    ...stress("Part scale, weakest link", part.weakestLink(AT_SCALE)),
    ...stress("Part scale, multi-step", multiStep?.strength(AT_SCALE)),
    ...stress("Measured scale", tests?.scale),
    ...stress("Coupon scale", material.scale),
    { label: "Coupon shape", value: material.shape },
    { label: `Effective ${sizeName} of the coupon`, value: part.couponSize },
    { label: `Effective ${sizeName} of the part`, value: part.partSize },
  ];
}

function describeModels({ multiStep, model, sizeName }: PartModel, settings: SizeSettings): string {
  const criterion = needsPoisson(settings) ? ", with the normal-stress criterion for the disk" : "";
  const weakestLink = `The weakest link scales peak stress by effective ${sizeName}${criterion}.`;
  if (!multiStep) return weakestLink;
  const [first, second] = multiStep.counts.map((count) => formatNumber(count, 5));
  const stack = second ? `${first} coupons wide and ${second} thick` : `${first} coupons thick`;
  const chosen = model === "WEAKEST-LINK" ? "the weakest link" : "multi-step";
  return `${weakestLink} Multi-step shares the load in a part ${stack}. The conclusion is by ${chosen}.`;
}

function describe({ specimen, dimensions }: SizeSettings["part"]): string {
  const { label, dimensions: names } = SPECIMENS[specimen];
  return [label.toLowerCase(), ...names.map((name, i) => `${name} ${dimensions[i]}`)].join(", ");
}
