import { caution } from "../../core/caution";
import { capitalize, formatNumber, formatPercent } from "../../core/format";
import { CRITERIA, DEFAULT_SHETTY, usesShetty } from "../../core/multiaxial/criteria";
import type { Figure, Finding, FindingCaution, Input } from "../../finding/finding";
import type { StudyInput } from "../input";
import { CHANCE_IN_SERVICE, limitAnswer } from "../limit";
import { materialInputs, pieceCautions } from "../material/material";
import { describeFit, describeUncertainty } from "../uncertainty";
import { boundsLabel, oneSidedPercent } from "../wording";
import { type InputName, INPUTS, type ThermalChoices } from "./choices";
import { analyzeCracks } from "./cracks";
import { bodyLines, crackLines, materialLines } from "./formulas";
import { profileCharts, type Profiles } from "./profile-charts";
import { computeProfiles, describeInstant, peakTension } from "./profiles";
import { reliabilityChart } from "./reliability-chart";
import { readScenario, type Scenario, senseOf } from "./scenario";
import { whatIf } from "./what-if";

/** The finding's charts show the riskiest instant, and `profiles` holds the others. */
export interface ThermalFinding extends Finding {
  profiles: Profiles;
}

export function analyzeThermal(input: StudyInput<ThermalChoices>): ThermalFinding {
  const scenario = readScenario(input);
  const { choices, kind, strength, reliability, bounds } = scenario;
  const { material } = strength;
  const profiles = computeProfiles(scenario);
  const cracks = analyzeCracks(scenario);
  const peak = peakTension(scenario);
  const { decision, conclusion } = limitAnswer({
    noun: "difference",
    things: `${kind.noun}s`,
    verb: "survive",
    loading: kind.transient ? "in a single shock" : "on the first heating",
    value: scenario.estimate,
    bounds: bounds?.limit(1 - reliability),
    unit: "°C",
    reliability,
    confidence: choices.confidence,
    demand: choices.deltaT,
    exact: material.exact,
  });
  const [fitted, bounded] = describeFit(material, choices.confidence);
  return {
    title: `${kind.transient ? "Thermal shock of" : "Steady heat flow through"} a ${kind.noun}`,
    names: { part: input.name },
    decision,
    conclusion: `${senseOf(scenario)}. ${conclusion}`,
    distribution: "Weibull",
    remarks: remarks(scenario, peak.fourier),
    charts: [
      reliabilityChart(scenario),
      ...profileCharts(profiles, profiles.riskiest),
      ...(cracks ? [cracks.chart] : []),
    ],
    figures: [decision.headline, ...figures(scenario, peak.stress)],
    boundsLabel: boundsLabel(choices.confidence),
    tables: cracks && [cracks.table],
    cautions: [...doubts(scenario), ...scenario.cautions, ...material.cautions, ...pieceCautions(strength.piece)],
    leftOut: material.leftOut,
    notCovered: [
      "the body's ends",
      "properties that change with temperature",
      "surface flaws",
      "crack growth over repeated shocks",
    ],
    inputs: [...inputsOf(scenario), ...materialInputs(material)],
    method: `${describeModel(scenario)} ${describeUncertainty(material)}`,
    methodsParagraph: `${fitted} ${describeModel(scenario)} ${bounded}`.trim(),
    source: { description: `${material.name}: ${material.origin}` },
    formulas: [
      ...materialLines(choices, strength),
      ...bodyLines(choices, "body", { strength, bounded: bounds !== undefined }),
      ...(cracks?.unstable ? crackLines(choices, "body") : []),
    ],
    whatIf: whatIf(scenario),
    profiles,
  };
}

function remarks(scenario: Scenario, peakFourier: number): string[] {
  if (!scenario.kind.transient) return [];
  if (!scenario.biot) return ["The surface is taken to change temperature at once, the worst case."];
  return [`Tension peaks at about ${describeInstant(scenario, peakFourier)}.`];
}

function figures(
  { choices: { deltaT }, strength, biot, bounds, shown, limit, probability }: Scenario,
  peak: number,
): Figure[] {
  const all: Partial<Figure>[] = [
    deltaT
      ? { label: CHANCE_IN_SERVICE, kind: "probability", value: probability(deltaT), ...bounds?.chance(deltaT) }
      : {},
    { label: "Difference that breaks half", value: limit(0.5), unit: "°C" },
    { label: `Peak tension at ${formatNumber(shown)} °C`, value: peak, unit: "MPa" },
    { label: "Biot number", value: biot },
    { label: "Weibull modulus", value: strength.shape },
    { label: "Effective volume of a coupon", value: strength.piece && strength.effectiveVolume, unit: "mm³" },
    { label: "Characteristic strength of 1 mm³", value: strength.scale, unit: "MPa" },
  ];
  return all.filter((figure): figure is Figure => figure.value !== undefined);
}

/** In °C. Over the first, properties change markedly. Over the second, most ceramics creep or melt. */
const [WIDE, UNREAL] = [800, 1500];

function doubts({ choices, kind, estimate, shown }: Scenario): FindingCaution[] {
  const cautions: FindingCaution[] = [];
  const [length = 0, radius = 0] = [choices.dimensions.length, choices.dimensions[kind.dimensions.at(-2) ?? ""]];
  if (length < 4 * radius) {
    const text = "The body is shorter than two diameters. Its ends, which are not modeled, may change the result.";
    cautions.push({
      ...caution("short-body", "serious", text),
      remedies: [{ label: "Check the length", field: "Length" }],
    });
  }
  const remedies = [
    shown > estimate || !kind.transient
      ? { label: "Check the inputs", field: shown > estimate ? INPUTS.deltaT.label : "Young's modulus" }
      : { label: "Check the heat transfer", field: INPUTS.heatTransfer.label },
  ];
  if (shown <= WIDE && estimate > WIDE) {
    // The verdict rests on the stresses in service alone.
    const text =
      `The estimated limit lies beyond ${estimate > UNREAL ? "1,500" : "800"} °C, over which no material keeps its ` +
      `properties. Rely on the result for the ${formatNumber(shown, 7)} °C in service, and not on that limit.`;
    cautions.push({ ...caution("wide-temperature", estimate > UNREAL ? "serious" : "minor", text), remedies });
  } else if (Math.max(estimate, shown) > UNREAL) {
    const text =
      estimate > UNREAL
        ? "The limit lies beyond 1,500 °C, where the material would creep or melt first: this heat flow is too mild to be what breaks it."
        : "A difference of more than 1,500 °C is beyond an elastic body with constant properties.";
    cautions.push({ ...caution("unreal-temperature", "invalid", text), remedies });
  } else if (Math.max(estimate, shown) > WIDE) {
    const text = "Over more than 800 °C, no material keeps its properties. Use those at the worst temperature.";
    cautions.push({ ...caution("wide-temperature", "serious", text), remedies });
  }
  return cautions;
}

function describeModel({ kind, choices }: Scenario): string {
  const stress = kind.transient ? ", each at the highest stress it sees during the quench" : "";
  return (
    `A long elastic cylinder with free ends and constant properties. Weakest link over volume flaws${stress}, by the ` +
    `criterion "${CRITERIA[choices.criterion].label}".`
  );
}

function inputsOf(scenario: Scenario): Input[] {
  const { choices, kind, reliability, bounds } = scenario;
  const { criterion, shetty = DEFAULT_SHETTY } = choices;
  const ofBath = ["heatTransfer", "conductivity", "diffusivity"];
  const numbers = (Object.keys(INPUTS) as InputName[]).flatMap((name) => {
    const value = kind.transient || !ofBath.includes(name) ? choices[name] : undefined;
    return value === undefined ? [] : [{ unit: undefined, ...INPUTS[name], value }];
  });
  return [
    { label: "Body", value: `${kind.label}; ${senseOf(scenario).toLowerCase()}` },
    ...kind.dimensions.map((name) => ({
      label: capitalize(name),
      value: choices.dimensions[name] ?? 0,
      unit: choices.lengthUnit,
    })),
    { label: "Young's modulus", value: choices.modulus ?? 0, unit: choices.modulusUnit },
    ...numbers.map(({ label, value, unit }) => ({ label, value, unit })),
    { label: "Criterion", value: CRITERIA[criterion].label },
    ...(usesShetty(criterion) ? [{ label: "Shetty's constant", value: shetty }] : []),
    { label: "Reliability", value: formatPercent(reliability, 9) },
    ...(bounds ? [{ label: "Confidence of each bound", value: oneSidedPercent(choices.confidence) }] : []),
  ];
}
