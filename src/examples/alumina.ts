import { bodyLines, crackLines, materialLines } from "../analyses/thermal/formulas";
import { THERMAL_DEFAULTS, type ThermalSettings } from "../analyses/thermal/settings";
import type { Example } from "./example";

const ROD: ThermalSettings = {
  ...THERMAL_DEFAULTS,
  dimensions: { radius: 5, "inner radius": 10, "outer radius": 15, length: 100 },
  modulus: 370,
  poisson: 0.22,
  expansion: 7.7,
  shape: 10,
  couponScale: 400,
  coupon: { specimen: "BEND4", dimensions: [40, 20, 4, 3] },
  heatTransfer: 10_000,
  conductivity: 25,
  diffusivity: 7.3,
  fractureEnergy: 20,
  crackDensity: 10,
  deltaT: 150,
};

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
    const { shape, couponScale, coupon, poisson, ...rod } = ROD;
    const material = {
      kind: "material",
      name: "Alumina",
      choices: { shape, couponScale, unit: "MPa", coupon, poisson },
    };
    return [{ kind: "thermal", name: "Alumina rod", material, choices: rod }, material];
  },
  formulas: [
    ...materialLines(ROD),
    ...bodyLines({ ...ROD, body: "HOLLOW-CYLINDER", deltaT: 70 }, "tube"),
    ...bodyLines(ROD, "rod"),
    ...crackLines(ROD, "rod"),
  ],
};
