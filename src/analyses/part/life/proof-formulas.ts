import { HELD } from "../../../core/life/waveforms";
import type { Calculation, Line } from "../../../sheets/calculation";
import { call, literal } from "../../../sheets/formulas";
import { CHANCE } from "../../../sheets/number-format";
import { factor } from "../../../units/units";
import { knownExponent } from "../../life/formulas";
import { where } from "../../lines";
import { formulaTerms } from "../formulas";
import { lifeCalls } from "./formulas";
import type { Loaded } from "./loaded";

export const UNLOAD_FIELD = "Unloading takes";

export const LABELS = {
  needed: "Proof factor that assures the life",
  cautious: "The same, at the exponent's lower bound",
  lost: "Parts that the proof test breaks",
  left: "Chance that a survivor fails",
};

/** LIFE.PROOF takes the sheet's stresses as the service load, so the load factor goes into the constants. */
export function proofLines(loaded: Loaded): Calculation {
  const { part, choices, tests, service } = loaded;
  const calls = lifeCalls(loaded);
  if (!calls) return [];
  const { stresses, sizes, specimen, dimensions, criterion, poisson, flaws, shetty, factorAt } = formulaTerms(part);
  const coupon = [specimen, dimensions, criterion, poisson, flaws, shetty];
  const fitted = (key: string, label: string, output: string, change = ""): Line => {
    const fit = [calls.references.tests, literal(output), undefined, undefined, knownExponent(tests).exponent];
    return { key, label, formula: `=${call("LIFE.FIT", ...fit, ...(change ? coupon : []))}${change}` };
  };
  const time =
    service.cycle === HELD ? "{time}" : call("LIFE.EQUIVALENT", "{time}", "{exponent}", "{waveform}", "{ratio}");
  const perSecond = factor("s", tests.timeUnit);
  const timing = ["{hold}", "{unload}"].map((key) => (perSecond === 1 ? key : `${key}*${perSecond}`));
  const constants = ["{shape}", "{unitScale}", "{exponent}", "{unitConstant}"];
  const result = (output: string, proof?: string) =>
    `=${call("LIFE.PROOF", stresses, sizes, ...constants, time, proof, literal(output), criterion, poisson, flaws, shetty, ...timing)}`;
  const proof = choices.proofFactor ? "{proof}" : "{needed}";
  return [
    { heading: "Proof test, by estimate" },
    ...where(choices.proofFactor, { key: "proof", label: "Proof factor", value: choices.proofFactor ?? 0 }),
    { key: "hold", label: "Proof load held for", value: choices.proofHold ?? 0, unit: "s" },
    { key: "unload", label: UNLOAD_FIELD, value: choices.proofUnload ?? 0, unit: "s" },
    { key: "needed", label: LABELS.needed, formula: result("proof_needed") },
    { label: LABELS.lost, formula: result("lost", proof), format: CHANCE },
    ...where(choices.proofFactor, { label: LABELS.left, formula: result("probability", proof), format: CHANCE }),
    fitted("shape", "Weibull modulus", "shape"),
    fitted("exponent", "Crack-growth exponent N", "exponent"),
    fitted(
      "unitScale",
      "Inert strength of a unit size, over the load factor",
      "unit_scale",
      `/(${factorAt("{load}")})`,
    ),
    fitted("unitConstant", "Constant B, over the load factor squared", "unit_constant", `/(${factorAt("{load}")})^2`),
  ];
}
