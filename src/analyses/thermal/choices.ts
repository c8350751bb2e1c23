import { type CriterionName, DEFAULT_CRITERION } from "../../core/multiaxial/criteria";
import { BODIES, type BodyName } from "../../core/thermal/bodies";
import { type Domain, POSITIVE, readNumber } from "../../input/numbers";

export interface Input {
  label: string;
  unit?: string;
  domain: Domain;
  /** What people mean. The form asks about any other value. */
  usual?: readonly [number, number];
}

/** Bounds that no real material breaks, but a number typed in another unit does. */
export const within = (least: number, most: number, expected: string): Domain => ({
  accepts: (x) => x >= least && x <= most,
  expected,
});

/** The numbers that have one fixed unit, which the form, the formulas and the report all name. */
export const INPUTS = {
  expansion: {
    label: "Expansion",
    unit: "10⁻⁶/°C",
    domain: within(0.001, 1000, "the expansion in millionths per °C, such as 7.7"),
    usual: [0.02, 100],
  },
  heatTransfer: { label: "Heat transfer coefficient", unit: "W/m²·K", domain: POSITIVE, usual: [2, 1e6] },
  conductivity: {
    label: "Conductivity",
    unit: "W/m·K",
    domain: within(0.001, 1e4, "a conductivity in W/m·K, such as 25"),
    usual: [0.1, 2500],
  },
  diffusivity: {
    label: "Diffusivity",
    unit: "mm²/s",
    domain: within(0.01, 1e4, "a diffusivity in mm²/s, such as 7.3"),
    usual: [0.1, 1500],
  },
  fractureEnergy: {
    label: "Fracture energy",
    unit: "J/m²",
    domain: within(0.01, 1e6, "an energy in J/m², such as 20"),
    usual: [0.5, 1e4],
  },
  crackDensity: { label: "Cracks per mm³", domain: within(1e-12, 1e12, "a number of cracks per mm³, such as 10") },
  deltaT: { label: "Difference in service", unit: "°C", domain: within(0.001, 1e5, "a difference in °C, above 0") },
} as const satisfies Record<string, Input>;

export type InputName = keyof typeof INPUTS;

export interface ThermalChoices extends Partial<Record<InputName, number>> {
  body: BodyName;
  /** By name, so that each body keeps its own. */
  dimensions: Partial<Record<string, number>>;
  lengthUnit: string;
  /** Young's. */
  modulus?: number;
  modulusUnit: string;
  /** The sign of the temperature difference; the body says what each stands for. */
  sign: 1 | -1;
  reliability?: number;
  /** Two-sided. */
  confidence: number;
  criterion: CriterionName;
  shetty?: number;
  /** From settings of version 1: the unit of strengths that name none. */
  assumedUnit?: string;
}

export const THERMAL_DEFAULTS: ThermalChoices = {
  body: "SOLID-CYLINDER",
  dimensions: {},
  lengthUnit: "mm",
  modulusUnit: "GPa",
  sign: 1,
  confidence: 0.9,
  criterion: DEFAULT_CRITERION,
};

export const readInput = (choices: ThermalChoices, name: InputName): number =>
  readNumber(INPUTS[name].label, [[choices[name]]], INPUTS[name].domain);

/** What has yet to be entered, in words, by the part of the form that takes it. */
export function missingInputs(choices: ThermalChoices): Record<"body" | "elastic" | "heat" | "target", string[]> {
  const { body, heatTransfer } = choices;
  const absent = (name: keyof ThermalChoices, words: string) => (choices[name] === undefined ? [words] : []);
  return {
    body: BODIES[body].dimensions.filter((name) => !choices.dimensions[name]).map((name) => `the ${name}`),
    elastic: [...absent("modulus", "Young's modulus"), ...absent("expansion", "the expansion")],
    heat: BODIES[body].transient && heatTransfer !== undefined ? absent("conductivity", "the conductivity") : [],
    target: absent("reliability", "the reliability"),
  };
}
