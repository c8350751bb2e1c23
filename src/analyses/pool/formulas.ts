import { capitalize } from "../../core/format";
import type { Flaws } from "../../core/multiaxial/field";
import { SIZE_WORDS } from "../../input/stresses/sizes";
import type { Calculation } from "../../sheets/calculation";
import { literal } from "../../sheets/formulas";
import { CHANCE } from "../../sheets/number-format";
import { powerOf } from "../../units/units";
import { confidenceLine, ESTIMATE_ONLY, P_VALUE, where } from "../lines";
import { sizePower } from "../part/choices";
import { flawsName } from "./choices";
import { type FittedPool, flawsOf } from "./material";
import { poolReferences } from "./references";

/** "mm³". */
export const sizeUnitOf = (lengthUnit: string, flaws: Flaws): string => powerOf(lengthUnit, sizePower(flaws));

export const modulusLabel = (flaws: Flaws): string => `Weibull modulus, ${flawsName(flaws)}`;

export const scaleLabel = (lengthUnit: string, flaws: Flaws): string =>
  `Characteristic strength of 1 ${sizeUnitOf(lengthUnit, flaws)}`;

export function poolFormulas(pool: FittedPool, tested: boolean): Calculation {
  const { choices, stressUnit, lengthUnit } = pool;
  const { inputs, lines, result } = poolReferences(pool);
  const line = (label: string, output: string, unit?: string) => ({ label, formula: `=${result(output)}`, unit });
  return [
    ...flawsOf(pool).flatMap((flaws) => {
      const name = flaws.toLowerCase();
      return [
        { heading: capitalize(flawsName(flaws)) },
        line(modulusLabel(flaws), `${name}_shape`),
        line("Modulus, at least", `${name}_shape_lower`),
        line("Modulus, at most", `${name}_shape_upper`),
        line(scaleLabel(lengthUnit, flaws), `${name}_scale`, stressUnit),
        line("Strength, at least", `${name}_scale_lower`, stressUnit),
        line("Strength, at most", `${name}_scale_upper`, stressUnit),
      ];
    }),
    ...where(tested, { heading: "Weakest link" }, { ...line("Its p-value", "p_weakest_link"), format: P_VALUE }),
    { heading: "Inputs" },
    confidenceLine(choices.confidence),
    ...inputs,
    ...where(choices.poisson !== undefined, { key: "poisson", label: "Poisson's ratio", value: choices.poisson ?? 0 }),
    ...lines,
  ];
}

/** 1 − e^−risk, with all its digits however small it is. */
export const chanceOfRisks = (terms: string[]): string => `=WEIBULL.DIST(${terms.join("+")},1,1,TRUE)`;

/** A piece in uniform tension, of the first coupon's effective sizes to begin with. */
export function poolWhatIf({ fit, tests, stressUnit, lengthUnit }: FittedPool): Calculation {
  const piece = tests.pieces[tests.coupons[0].piece];
  const sizes = fit.populations.map(({ model, shape }) => Number(piece.effectiveSize(model, shape).toPrecision(2)));
  const stress = Math.min(...fit.populations.map(({ shape, scale }, j) => scale * (0.01 / sizes[j]) ** (1 / shape)));
  return [
    { key: "stress", label: "Uniform tension", value: Number(stress.toPrecision(2)), unit: stressUnit },
    ...fit.populations.map(({ model: { flaws } }, j) => ({
      key: `size${j}`,
      label: `${capitalize(SIZE_WORDS[flaws])} under it`,
      value: sizes[j],
      unit: sizeUnitOf(lengthUnit, flaws),
    })),
    {
      key: "chance",
      label: "Chance of failure, estimate",
      formula: chanceOfRisks(
        fit.populations.map(({ shape, scale }, j) => `{size${j}}*({stress}/${literal(scale)})^${literal(shape)}`),
      ),
      format: CHANCE,
    },
    ESTIMATE_ONLY,
  ];
}
