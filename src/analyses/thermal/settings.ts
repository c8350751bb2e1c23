import { type Domain, POISSON, POSITIVE } from "../../input/numbers";
import { THERMAL_SHAPE } from "../../families/thermal";
import { type CriterionName, DEFAULT_CRITERION } from "../../core/multiaxial/criteria";
import { SPECIMENS, type SpecimenName } from "../../core/specimens/specimens";
import { BODIES, type BodyName } from "../../core/thermal/bodies";

export interface Input {
  label: string;
  unit?: string;
  domain: Domain;
}

/** Bounds that no real material breaks, but a number typed in another unit does. */
const within = (least: number, most: number, expected: string): Domain => ({
  accepts: (x) => x >= least && x <= most,
  expected,
});

export const STRENGTH_IN_MPA = within(0.01, 1e5, "a stress in MPa, such as 380");

/** The view's numbers. Each has one fixed unit, which the form, the formulas and the report all name. */
export const INPUTS = {
  modulus: { label: "Young's modulus", unit: "GPa", domain: within(0.01, 2000, "a modulus in GPa, such as 370") },
  poisson: { label: "Poisson's ratio", domain: POISSON },
  expansion: {
    label: "Expansion",
    unit: "10⁻⁶/°C",
    domain: within(0.001, 1000, "the expansion in millionths per °C, such as 7.7"),
  },
  shape: { label: "Weibull shape", domain: THERMAL_SHAPE },
  // Two fields, so that a number typed as one kind of scale is never read as the other.
  couponScale: { label: "Scale of the coupons", unit: "MPa", domain: STRENGTH_IN_MPA },
  unitScale: { label: "Scale of 1 mm³ in tension", unit: "MPa", domain: STRENGTH_IN_MPA },
  heatTransfer: { label: "Heat transfer coefficient", unit: "W/m²·K", domain: POSITIVE },
  conductivity: {
    label: "Conductivity",
    unit: "W/m·K",
    domain: within(0.001, 1e4, "a conductivity in W/m·K, such as 25"),
  },
  diffusivity: {
    label: "Diffusivity",
    unit: "mm²/s",
    domain: within(0.01, 1e4, "a diffusivity in mm²/s, such as 7.3"),
  },
  fractureEnergy: {
    label: "Fracture energy",
    unit: "J/m²",
    domain: within(0.01, 1e6, "an energy in J/m², such as 20"),
  },
  crackDensity: { label: "Cracks per mm³", domain: within(1e-12, 1e12, "a number of cracks per mm³, such as 10") },
  deltaT: { label: "Difference in service", unit: "°C", domain: within(0.001, 1e5, "a difference in °C, above 0") },
} as const satisfies Record<string, Input>;

export type InputName = keyof typeof INPUTS;

export const STRENGTH_SOURCES = {
  coupons: "Coupon tests: type their shape and scale",
  fit: "Coupon tests: the data in the Fit view",
  unit: "A scale already converted to 1 mm³",
};

export interface ThermalSettings extends Partial<Record<InputName, number>> {
  body: BodyName;
  /** In millimeters and by name, so that each body keeps its own. */
  dimensions: Partial<Record<string, number>>;
  /** The sign of the temperature difference; the body says what each stands for. */
  sign: 1 | -1;
  reliability: number;
  /** Two-sided. Only strengths from the Fit view give bounds. */
  confidence: number;
  strength: keyof typeof STRENGTH_SOURCES;
  /** Its dimensions are in millimeters, in the specimen's order; 0 is one that has not been entered. */
  coupon: { specimen: SpecimenName; dimensions: number[] };
  criterion: CriterionName;
  shetty?: number;
}

export const THERMAL_DEFAULTS: ThermalSettings = {
  body: "SOLID-CYLINDER",
  dimensions: {},
  sign: 1,
  reliability: 0.99,
  confidence: 0.9,
  strength: "coupons",
  coupon: { specimen: "BEND4", dimensions: [] },
  criterion: DEFAULT_CRITERION,
};

/** What has yet to be entered, in words, by the part of the form that takes it. */
export function missingInputs(settings: ThermalSettings) {
  const { body, strength, coupon, heatTransfer } = settings;
  const absent = (...names: InputName[]) =>
    names
      .filter((name) => settings[name] === undefined)
      .map((name) => INPUTS[name].label.replace(/^[A-Z](?=\w+( of|$))/, (letter) => letter.toLowerCase()));
  const numbers = { coupons: absent("shape", "couponScale"), fit: [], unit: absent("shape", "unitScale") };
  const measured = SPECIMENS[coupon.specimen].dimensions.every((_, i) => coupon.dimensions[i] > 0);
  return {
    body: BODIES[body].dimensions.filter((name) => !settings.dimensions[name]) as string[],
    material: absent("modulus", "poisson", "expansion"),
    strength: [...numbers[strength], ...(strength === "unit" || measured ? [] : ["the coupons' dimensions"])],
    heat: BODIES[body].transient && heatTransfer !== undefined ? absent("conductivity") : [],
  };
}
