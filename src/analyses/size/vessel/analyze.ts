import { burstProbability } from "../../../core/bundles/vessel";
import { formatChance, formatNumber, formatPercent, formatQuantity } from "../../../core/format";
import type { Figure, Finding } from "../../../finding/finding";
import { AT_SCALE } from "../../figures";
import { atMost, boundsLabel } from "../../wording";
import { stateAnswer } from "../answer";
import {
  comparisonWithTests,
  describeTests,
  describeUncertainty,
  excess,
  KNOWN_OPTIMISM,
  sharingWarnings,
} from "../cautions";
import type { SizeCells, SizeSettings } from "../settings";
import { materialWarnings, strengthAt } from "../strengths";
import { vesselCharts } from "./charts";
import { modelVessel, type VesselModel } from "./model";
import { vesselFormulas, vesselWhatIf } from "./sheets";

export function analyzeVessel(settings: SizeSettings, cells: SizeCells): Finding {
  const { reliability, confidence, pressure: service } = settings;
  const vessel = modelVessel(settings, cells);
  const { material, layers, tests, bounds, byWeakestLink } = vessel;
  const probability = 1 - reliability;
  const design = vessel.pressure(probability);
  const show = (value: number) => `${material.unit ? "" : "a pressure of "}${formatQuantity(value, material.unit)}`;
  const answer = stateAnswer(settings, {
    things: "vessels",
    verb: "hold",
    design,
    lower: bounds?.(probability).lower,
    byWeakestLink,
    show,
  });
  const [hoop, helical] = layers.map((layer) => vessel.alone(probability, layer));
  const first = hoop <= helical ? "hoop" : "helical";
  const byStrand = strengthAt(probability, material) / Math.max(...layers.map((layer) => layer.stressPerPressure));
  const risk = service && burstProbability(service, material.shape, material.scale, layers);
  const worst = service && atMost(vessel.worstChance?.(service), confidence);
  const comparison = tests
    ? comparisonWithTests({ scale: vessel.pressure(AT_SCALE), design }, tests, reliability, material.unit)
    : { remarks: [], warnings: [KNOWN_OPTIMISM] };

  return {
    title: "Burst pressure of a wound vessel",
    conclusion: answer.conclusion,
    remarks: [
      ...answer.remarks,
      `The ${first} layers fail first.`,
      ...(byStrand > design
        ? [`The strand's own strength would have overstated the pressure by ${excess(byStrand, design)}.`]
        : []),
      ...(service
        ? [`At ${show(service)}, the predicted chance of bursting is ${formatChance(risk || Number.MIN_VALUE)}.`]
        : []),
      ...(worst ? [`By the weakest link: ${worst}.`] : []),
      ...comparison.remarks,
    ],
    warnings: [
      ...comparison.warnings,
      ...sharingWarnings(design, vessel.weakestLink(probability)),
      ...designWarnings(vessel, first),
      ...materialWarnings(material),
      ...vessel.warnings,
    ],
    charts: vesselCharts(vessel, settings),
    figures: [
      ...burstFigures(vessel, probability),
      { label: "Layer that fails first", value: first },
      ...stressFigures(vessel, service ? "in service" : "at burst", service ?? design),
      ...(service ? [{ label: "Probability of bursting in service", value: Number(risk), percent: true }] : []),
      ...translationFigures(vessel),
    ],
    boundsLabel: boundsLabel(confidence),
    method: `${describeModels(vessel)} ${describeUncertainty(material)}`,
    source: {
      description: `${material.origin} ${describeVessel(vessel, settings.coupon.dimensions)}${describeTests(settings.burstTests, tests)}`,
    },
    formulas: vesselFormulas(vessel, settings),
    whatIf: vesselWhatIf(vessel, settings),
  };
}

function burstFigures({ material: { unit }, tests, ...vessel }: VesselModel, probability: number): Figure[] {
  return [
    {
      label: "Burst pressure, weakest link",
      value: vessel.weakestLink(probability),
      unit,
      ...vessel.bounds?.(probability),
    },
    { label: "Burst pressure, multi-step", value: vessel.multiStep(probability), unit },
    ...(tests ? [{ label: "Burst pressure, measured", value: strengthAt(probability, tests), unit }] : []),
  ];
}

function stressFigures({ layers: [hoop, helical], material: { unit } }: VesselModel, when: string, pressure: number) {
  return [
    { label: `Hoop fiber stress ${when}`, value: pressure * hoop.stressPerPressure, unit },
    { label: `Helical fiber stress ${when}`, value: pressure * helical.stressPerPressure, unit },
    { label: "Stress ratio, helical over hoop", value: helical.stressPerPressure / hoop.stressPerPressure },
  ];
}

/** Strength translation is the hoop fibers' strength in the vessel over their strength in a strand. */
function translationFigures({ material, layers: [hoop], alone, tests }: VesselModel): Figure[] {
  const hoopScale = alone(AT_SCALE, hoop) * hoop.stressPerPressure;
  const measured = tests && (tests.scale * hoop.stressPerPressure) / material.scale;
  return [
    { label: "Scale of the hoop fibers", value: hoopScale, unit: material.unit },
    { label: "Strength translation", value: hoopScale / material.scale, percent: true },
    ...(measured ? [{ label: "Strength translation, measured", value: measured, percent: true }] : []),
  ];
}

function designWarnings({ winding, layers: [hoop, helical] }: VesselModel, first: string): string[] {
  const warnings = [];
  const ratio = helical.stressPerPressure / hoop.stressPerPressure;
  if (first === "helical" || ratio > 0.85) {
    warnings.push(
      `The helical fibers carry ${formatPercent(ratio)} of the hoop fibers' stress. They also form the domes, which ` +
        "are not analyzed here and may burst sooner.",
    );
  }
  const fraction = Math.min(winding.fiberFraction, winding.helicalFraction ?? 1);
  if (fraction < 0.2) {
    warnings.push(
      `The fiber fraction is only ${formatPercent(fraction)}. Wound layers have about 60%; enter it in percent.`,
    );
  }
  if (winding.hoopThickness + winding.helicalThickness > winding.radius / 10) {
    warnings.push(
      "The wall is thicker than a tenth of the radius, so netting theory understates the inner layers' stress.",
    );
  }
  return warnings;
}

function describeModels({ plies: [hoop, helical], byWeakestLink }: VesselModel): string {
  return (
    "Netting theory for the cylinder, on first pressurization: domes, liner, fatigue and stress rupture are left out. " +
    "The strand's strength is carried to each layer's size, and the two layers' risks are added. " +
    `Multi-step shares the load among ${hoop} hoop and ${helical} helical plies. ` +
    `The conclusion is by ${byWeakestLink ? "the weakest link" : "multi-step"}.`
  );
}

function describeVessel({ winding, length }: VesselModel, strand: number[]): string {
  const { radius, angle, hoopThickness, helicalThickness, fiberFraction, helicalFraction = fiberFraction } = winding;
  return (
    `Strand: ${strand.join(" × ")}. Cylinder: radius ${radius}, length ${length}. ` +
    `Hoop layers: ${hoopThickness} thick, ${formatPercent(fiberFraction)} fiber. ` +
    `Helical layers: ${helicalThickness} thick at ±${formatNumber(angle)}°, ${formatPercent(helicalFraction)} fiber.`
  );
}
