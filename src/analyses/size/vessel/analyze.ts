import { formatPercent } from "../../../core/format";
import type { Figure, Finding, Input, Table } from "../../../finding/finding";
import { AT_SCALE } from "../../figures";
import type { StudyInput } from "../../input";
import { CHANCE_IN_SERVICE, limitAnswer } from "../../limit";
import { describeFit, describeUncertainty } from "../../uncertainty";
import { boundsLabel } from "../../wording";
import { excess, KNOWN_OPTIMISM, sharingCautions } from "../cautions";
import type { VesselChoices } from "../choices";
import { scaledInputs, stepsTable } from "../finding";
import { strengthAt } from "../strengths";
import { compareWithTests } from "../tests";
import { translationOf, vesselCautions } from "./cautions";
import { vesselCharts } from "./charts";
import { modelVessel, type VesselModel } from "./model";
import { vesselFormulas, vesselWhatIf } from "./sheets";

export function analyzeVessel(input: StudyInput<VesselChoices>): Finding {
  const vessel = modelVessel(input);
  const { choices, material, layers, tests, bounds, reliability, unit } = vessel;
  const probability = 1 - reliability;
  const design = vessel.pressure(probability);
  const answer = limitAnswer({
    noun: "pressure",
    things: "vessels",
    verb: "hold",
    loading: "on the first pressurization",
    value: design,
    bounds: bounds?.limit(probability),
    unit,
    reliability,
    confidence: choices.confidence,
    demand: choices.pressure,
    exact: material.exact,
  });
  const [hoop, helical] = layers.map((layer) => vessel.alone(probability, layer));
  const first = hoop <= helical ? "hoop" : "helical";
  const byStrand =
    strengthAt(probability, vessel.coupons) / Math.max(...layers.map((layer) => layer.stressPerPressure));
  const comparison = tests
    ? compareWithTests({ scale: vessel.pressure(AT_SCALE), design }, tests, reliability, unit)
    : { remarks: [], cautions: [KNOWN_OPTIMISM] };
  const [fitted, bounded] = describeFit(material, choices.confidence);

  return {
    title: "Burst pressure of a wound vessel",
    names: { part: input.name },
    ...answer,
    distribution: "Weibull",
    remarks: [
      ...(byStrand > design
        ? [`The strand's own strength would have overstated the estimate by ${excess(byStrand, design)}.`]
        : []),
      ...comparison.remarks,
    ],
    cautions: [
      ...vesselCautions(vessel, first === "helical"),
      ...comparison.cautions,
      ...(tests?.cautions ?? []),
      ...sharingCautions(design, vessel.weakestLink(probability)),
      ...material.cautions,
      ...vessel.cautions,
    ],
    charts: vesselCharts(vessel),
    figures: [answer.decision.headline, ...figuresOf(vessel, first)],
    boundsLabel: boundsLabel(choices.confidence),
    tables: [stepsOf(vessel, design)],
    leftOut: [...(material.leftOut ?? []), ...(tests?.leftOut ?? [])],
    notCovered: [
      "the domes and the liner",
      "fatigue and stress rupture, so the result holds for the first pressurization only",
    ],
    inputs: [...inputsOf(vessel), ...scaledInputs(choices, vessel)],
    method: `${describeModels(vessel)} ${describeUncertainty(material)}`,
    methodsParagraph: `${fitted} ${describeModels(vessel)} ${bounded}`.trim(),
    source: { description: `${material.name}: ${material.origin} ${tests?.description ?? ""}`.trim() },
    formulas: vesselFormulas(vessel),
    whatIf: vesselWhatIf(vessel),
  };
}

function figuresOf(vessel: VesselModel, first: string): Figure[] {
  const { choices, tests, bounds, unit, reliability } = vessel;
  const service = choices.pressure;
  const figures: (Figure | false | undefined)[] = [
    !!service && {
      label: CHANCE_IN_SERVICE,
      kind: "probability",
      value: vessel.chance(service),
      ...bounds?.chance(service),
    },
    tests && { label: "Measured pressure at the reliability", value: strengthAt(1 - reliability, tests), unit },
    { label: "Layer that fails first", value: first },
    { label: "Strength translation", value: translationOf(vessel), percent: true },
    { label: "Weibull modulus", value: vessel.material.shape },
  ];
  return figures.filter((figure) => typeof figure === "object");
}

function stepsOf(vessel: VesselModel, design: number): Table {
  const { choices, coupons, tests, unit, layers } = vessel;
  const [hoop, helical] = layers.map((layer) => layer.stressPerPressure);
  const [when, pressure] = choices.pressure ? ["in service", choices.pressure] : ["at burst", design];
  const [probability, stress] = [1 - vessel.reliability, vessel.material.stressUnit];
  return stepsTable([
    { label: "Pressure by weakest link", value: vessel.weakestLink(probability), unit },
    { label: "Pressure by multi-step", value: vessel.multiStep(probability), unit },
    { label: `Hoop fiber stress ${when}`, value: pressure * hoop, unit: stress },
    { label: `Helical fiber stress ${when}`, value: pressure * helical, unit: stress },
    { label: "Stress ratio, helical over hoop", value: helical / hoop },
    { label: "Characteristic strength of the hoop fibers", value: translationOf(vessel) * coupons.scale, unit: stress },
    { label: "Strength translation, measured", value: tests && (tests.scale * hoop) / coupons.scale, percent: true },
  ]);
}

function inputsOf({ choices, winding, unit }: VesselModel): Input[] {
  const { fiberFraction, helicalFraction = fiberFraction } = winding;
  const length = (label: string, value = NaN) => ({ label, value, unit: choices.lengthUnit });
  return [
    length("Radius", choices.radius),
    length("Cylinder length", choices.cylinderLength),
    length("Hoop thickness", choices.hoopThickness),
    length("Helical thickness", choices.helicalThickness),
    { label: "Helical angle from the axis", value: winding.angle, unit: "°" },
    { label: "Fiber fraction, hoop", value: formatPercent(fiberFraction, 6) },
    { label: "Fiber fraction, helical", value: formatPercent(helicalFraction, 6) },
    ...(choices.pressure ? [{ label: "Service pressure", value: choices.pressure, unit }] : []),
  ];
}

function describeModels({ plies: [hoop, helical], byWeakestLink }: VesselModel): string {
  return (
    "Netting theory gives the fiber stresses in the cylinder. The strand's strength is carried to each layer's size, " +
    `and the two layers' risks are added. Multi-step shares the load among ${hoop} hoop and ${helical} helical plies. ` +
    `The answer is by ${byWeakestLink ? "the weakest link" : "multi-step"}.`
  );
}
