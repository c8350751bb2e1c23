import type { Calculation } from "../../sheets/calculation";
import { CHANCE } from "../../sheets/number-format";
import { AT_SCALE } from "../figures";
import { ESTIMATE_ONLY, percentLine, where } from "../lines";
import type { Scenario } from "./scenario";

/** Risk goes as length × difference^shape, so one point of the curve gives all of it, exactly. */
export function whatIf({ choices, reliability, strength, shown, limit, bounds }: Scenario): Calculation {
  const length = choices.dimensions.length ?? 0;
  return [
    {
      key: "deltaT",
      label: "Temperature difference",
      value: choices.deltaT ?? Number(shown.toPrecision(3)),
      unit: "°C",
    },
    { key: "length", label: "Length", value: length, unit: choices.lengthUnit },
    percentLine("reliability", "Reliability", reliability),
    {
      key: "chance",
      label: "Chance of failure, estimate",
      formula: "=WEIBULL.DIST({deltaT},{shape},{characteristic},TRUE)",
      format: CHANCE,
    },
    {
      label: "Estimated difference at the reliability",
      formula: "={characteristic}*(-LN({reliability}))^(1/{shape})",
      unit: "°C",
    },
    {
      key: "characteristic",
      label: "Difference that breaks 63.2%",
      formula: `=${limit(AT_SCALE)}*(${length}/{length})^(1/{shape})`,
      unit: "°C",
    },
    { key: "shape", label: "Weibull modulus (fixed)", formula: `=${strength.shape}`, format: "0.00" },
    ...where(bounds, ESTIMATE_ONLY),
  ];
}
