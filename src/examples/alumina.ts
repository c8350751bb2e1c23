import type { Coupon } from "../analyses/material/material";
import { THERMAL_DEFAULTS } from "../analyses/thermal/choices";
import { bodyLines, crackLines, materialLines } from "../analyses/thermal/formulas";
import type { Example } from "./example";

const [SHAPE, SCALE, POISSON] = [10, 400, 0.22];
const COUPON: Coupon = { specimen: "BEND4", dimensions: [40, 20, 4, 3] };

const CHOICES = {
  dimensions: { radius: 5, "inner radius": 10, "outer radius": 15, length: 100 },
  modulus: 370,
  expansion: 7.7,
  heatTransfer: 10_000,
  conductivity: 25,
  diffusivity: 7.3,
  fractureEnergy: 20,
  crackDensity: 10,
  reliability: 0.99,
  deltaT: 150,
};

const ROD = { ...THERMAL_DEFAULTS, ...CHOICES };
const TUBE = { body: "HOLLOW-CYLINDER", deltaT: 70 } as const;
const GIVEN = { shape: SHAPE, scale: SCALE, coupon: COUPON, stressUnit: "MPa", lengthUnit: "mm" };

export const ALUMINA: Example = {
  id: "alumina",
  title: "Alumina tube and rod",
  summary: "How large a temperature difference a tube carries, and how hot a rod can be when it drops into water.",
  credit:
    "Typical values for dense 99.5% alumina and a water quench, not measurements: replace them with your own. " +
    "The two bodies follow Lee, Chang and Kim, Reliability Evaluation of Brittle Structures Under Thermal Shocks.",
  sheetName: "Alumina",
  table: [],
  studies() {
    const choices = { shape: SHAPE, couponScale: SCALE, unit: "MPa", coupon: COUPON, poisson: POISSON };
    const material = { kind: "material", name: "Alumina", choices };
    return [
      { kind: "thermal", name: "Alumina rod", material, choices: CHOICES },
      { kind: "thermal", name: "Alumina tube", material, choices: { ...CHOICES, ...TUBE } },
      material,
    ];
  },
  formulas: [
    ...materialLines(ROD, {
      material: { ...GIVEN, id: "", name: "Alumina", origin: "", cautions: [] },
      poisson: POISSON,
      toStress: 1,
      toLength: 1,
    }),
    ...bodyLines({ ...ROD, ...TUBE }, "tube"),
    ...bodyLines(ROD, "rod"),
    ...crackLines(ROD, "rod"),
  ],
};
