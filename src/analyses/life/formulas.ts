import { lifeShape, strengthShape } from "../../core/life/likelihood";
import type { Calculation, Line } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import { CHANCE } from "../../sheets/number-format";
import { convert } from "../../units/units";
import { ESTIMATE_ONLY, percentLine, where } from "../lines";
import { oneSided } from "../wording";
import type { FittedTests } from "./material";

export const constantUnit = ({ stressUnit, timeUnit }: FittedTests): string | undefined =>
  stressUnit && `${stressUnit.includes("/") ? `(${stressUnit})` : stressUnit}²·${timeUnit}`;

/** The line of a known exponent, and formula text for it. Both are empty where it is fitted. */
export function knownExponent({ input: { choices } }: FittedTests): { lines: Calculation; exponent?: string } {
  if (!choices.exponent) return { lines: [] };
  return {
    lines: [{ key: "known", label: "Known crack-growth exponent", value: choices.exponent }],
    exponent: "{known}",
  };
}

export function lifeFormulas(read: FittedTests, references: { tests: string; lines: Calculation }, regressed: boolean) {
  const { fit, stressUnit, timeUnit, rateUnit, input } = read;
  const { lines, exponent } = knownExponent(read);
  const result = (label: string, output: string, unit?: string, method?: string): Line => {
    const confidence = /_(lower|upper)$/.test(output) ? "2*{confidence}-1" : undefined;
    const formula = call(
      "LIFE.FIT",
      references.tests,
      literal(output),
      method && literal(method),
      confidence,
      exponent,
    );
    return { label, formula: `=${formula}`, unit };
  };
  return [
    { heading: "Results" },
    ...where(
      !exponent,
      result("Crack-growth exponent N", "exponent"),
      result("N, at least", "exponent_lower"),
      ...where(regressed, result("N by the customary regression", "exponent", undefined, "REGRESSION")),
    ),
    result("Weibull modulus", "shape"),
    result(`Strength at 1 ${rateUnit}`, "rate_strength", stressUnit),
    result(`Stress that lasts 1 ${timeUnit}`, "time_strength", stressUnit),
    ...where(
      fit.hasInert,
      result("Inert strength", "scale", stressUnit),
      result("Crack-growth constant B", "constant", constantUnit(read)),
    ),
    { heading: "Inputs" },
    ...where(!exponent, percentLine("confidence", "Confidence of each bound", oneSided(input.choices.confidence))),
    ...lines,
    ...references.lines,
  ];
}

/** A risk of the form ((x/S)^N·(time + b/x²))^q, in Excel's own functions. */
export interface PowerLaw {
  exponent: number;
  /** p, which is N·q. */
  shape: number;
  /** S. */
  strength: number;
  /** b, or 0. */
  constant: number;
}

/** `x` and `time` are formula text. The constants stay in the formula, as they make sense only together. */
export function chanceFormula({ exponent, shape, strength, constant }: PowerLaw, x: string, time: string): string {
  const exposure = constant ? `${time}+${literal(constant)}/${x}^2` : time;
  return `=${call("WEIBULL.DIST", `${x}*(${exposure})^(1/${literal(exponent)})`, literal(shape), literal(strength), "TRUE")}`;
}

export function couponWhatIf({ fit, stressUnit, timeUnit }: FittedTests): Calculation {
  const law = {
    exponent: fit.exponent,
    shape: strengthShape(fit.growth),
    strength: Math.exp(fit.logTimeStrength),
    constant: fit.hasInert ? fit.constant() : 0,
  };
  const year = convert(1, "years", timeUnit);
  const stress = Number(fit.strength({ kind: "time", time: year }, -4.6).toPrecision(2));
  return [
    { key: "stress", label: "Stress on a coupon", value: stress, unit: stressUnit },
    { key: "years", label: "Held for", value: 1, unit: "years" },
    {
      label: "Chance of failure, estimate",
      formula: chanceFormula(law, "{stress}", `{years}*${year}`),
      format: CHANCE,
    },
    { label: "Weibull modulus of life (fixed)", formula: `=${literal(lifeShape(fit.growth))}`, format: "0.000" },
    ESTIMATE_ONLY,
  ];
}
