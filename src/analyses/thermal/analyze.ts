import { NoEstimateError } from "../../core/errors";
import { formatChance, formatNumber, formatPercent } from "../../core/format";
import { CRITERIA } from "../../core/multiaxial/criteria";
import type { Figure, Finding } from "../../finding/finding";
import type { Calculation } from "../../sheets/calculation";
import type { FitSample } from "../coupons";
import { atMost, boundsLabel, roundDown, sureness } from "../wording";
import { analyzeCracks } from "./cracks";
import { bodyLines, crackLines, materialLines } from "./formulas";
import { profileCharts, type Profiles } from "./profile-charts";
import { computeProfiles, describeInstant, peakTension } from "./profiles";
import { reliabilityChart } from "./reliability-chart";
import { assuredLimit, boundsIn, readScenario, type Scenario, senseOf } from "./scenario";
import { INPUTS, type ThermalSettings } from "./settings";
import { whatIf } from "./what-if";

/** The finding's charts show the riskiest instant, and `profiles` holds the others. */
export interface ThermalFinding extends Finding {
  profiles: Profiles;
}

export function analyzeThermal(settings: ThermalSettings, sample?: FitSample): ThermalFinding {
  const scenario = readScenario(settings, sample);
  const profiles = computeProfiles(scenario);
  const cracks = analyzeCracks(scenario);
  const peak = peakTension(scenario);
  const formulas = [
    ...materialLines(settings, sample),
    ...bodyLines(settings, "body"),
    ...(cracks?.unstable ? crackLines(settings, "body") : []),
  ];
  const fitted = settings.strength === "fit" && sample?.description;
  return {
    title: `${scenario.kind.transient ? "Thermal shock of" : "Steady heat flow through"} a ${scenario.kind.noun}`,
    conclusion: conclude(scenario),
    remarks: remarks(scenario, peak.fourier),
    charts: [
      reliabilityChart(scenario),
      ...profileCharts(profiles, profiles.riskiest),
      ...(cracks ? [cracks.chart] : []),
    ],
    figures: figures(scenario, peak.stress),
    boundsLabel: boundsLabel(settings.confidence),
    tables: cracks && [cracks.table],
    warnings: [...scenario.strength.warnings, ...doubts(scenario)],
    method: describeMethod(scenario),
    source: { description: describeInputs(formulas) + (fitted ? ` Strengths from ${fitted}.` : "") },
    formulas,
    whatIf: whatIf(scenario),
    profiles,
  };
}

function conclude(scenario: Scenario): string {
  const { settings, kind } = scenario;
  const sure = boundsIn(scenario) ? `${sureness(settings.confidence)} sure that ` : "";
  return (
    `${senseOf(scenario)}: ${sure}${formatPercent(settings.reliability)} of these ${kind.noun}s survive a difference of ` +
    `${formatNumber(roundDown(assuredLimit(scenario), 3), 3)} °C.`
  );
}

function remarks(scenario: Scenario, peakFourier: number): string[] {
  const { settings, kind, biot, shown, probability } = scenario;
  const sentences: string[] = [];
  if (settings.deltaT) {
    const verdict = shown > assuredLimit(scenario) ? "beyond" : "within";
    const worst = atMost(boundsIn(scenario)?.probability(shown).upper, settings.confidence);
    sentences.push(
      `${formatNumber(shown)} °C in service is ${verdict} that limit: the chance of failure is ${formatChance(probability(shown))}${worst && `; ${worst}`}.`,
    );
  }
  if (boundsIn(scenario)) sentences.push(`The best estimate of the limit is ${formatNumber(scenario.allowable)} °C.`);
  if (kind.transient && !biot) sentences.push("The surface is taken to change temperature at once, the worst case.");
  else if (kind.transient) sentences.push(`Tension peaks at about ${describeInstant(scenario, peakFourier)}.`);
  return sentences;
}

function figures(scenario: Scenario, peak: number): Figure[] {
  const { settings, strength, biot, allowable, shown, limit, probability } = scenario;
  const bounds = boundsIn(scenario);
  const { coupon } = strength;
  const all: Partial<Figure>[] = [
    { label: "Allowable difference", value: allowable, ...bounds?.limit(1 - settings.reliability), unit: "°C" },
    {
      label: "Failure probability in service",
      value: settings.deltaT && probability(shown),
      ...bounds?.probability(shown),
      percent: true,
    },
    { label: "Difference that breaks half", value: limit(0.5), unit: "°C" },
    { label: `Peak tension at ${formatNumber(shown)} °C`, value: peak, unit: "MPa" },
    { label: "Biot number", value: biot },
    { label: INPUTS.shape.label, value: strength.shape },
    { label: INPUTS.couponScale.label, value: coupon?.scale, unit: "MPa" },
    { label: "Effective volume of a coupon", value: coupon?.effectiveVolume, unit: "mm³" },
    { label: INPUTS.unitScale.label, value: strength.scale, unit: "MPa" },
  ];
  return all.filter((figure): figure is Figure => figure.value !== undefined);
}

function doubts({ settings, body, allowable, shown, bounds }: Scenario): string[] {
  const warnings = bounds instanceof NoEstimateError ? [`There are no confidence bounds. ${bounds.message}`] : [];
  if ((settings.dimensions.length ?? 0) < 4 * body.outerRadius) {
    warnings.push("The body is shorter than two diameters. Its ends, which are not modeled, may change the result.");
  }
  if (Math.max(allowable, shown) > 800) {
    warnings.push("Over more than 800 °C, no material keeps its properties. Check them, and the service temperature.");
  }
  return warnings;
}

function describeMethod({ kind, settings }: Scenario): string {
  const stress = kind.transient ? ", each at the highest stress it sees during the quench" : "";
  const fit =
    settings.strength === "fit"
      ? "The coupons are fitted by maximum likelihood, and conditional bounds cover that fit's uncertainty"
      : "The Weibull parameters are taken as exact";
  return (
    `A long elastic cylinder with free ends and constant properties. Weakest link over volume flaws${stress}. ` +
    `Criterion: ${CRITERIA[settings.criterion].label}. ${fit}. ` +
    "Surface flaws are not counted apart."
  );
}

/** What was typed, under the formulas' headings. As sentences it all fits a report, where a table would be cut short. */
function describeInputs(formulas: Calculation): string {
  const groups: { heading: string; inputs: string[] }[] = [];
  for (const line of formulas) {
    if ("heading" in line) groups.push({ heading: line.heading, inputs: [] });
    if ("value" in line)
      groups.at(-1)?.inputs.push(`${line.label} ${line.value} ${line.unit?.replace(/^10/, "× 10") ?? ""}`.trim());
  }
  return groups.map(({ heading, inputs }) => `${heading} (${inputs.join("; ")}).`).join(" ");
}
