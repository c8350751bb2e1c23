// A material whose Weibull parameters come from a data sheet or a paper.
import { withUnit } from "../../charts/chart";
import { formatNumber, formatQuantity } from "../../core/format";
import type { Flaws } from "../../core/multiaxial/field";
import { logGrid } from "../../core/numeric/grids";
import { logGamma } from "../../core/numeric/special";
import type { Finding } from "../../finding/finding";
import { POSITIVE, readNumber } from "../../input/numbers";
import type { Calculation } from "../../sheets/calculation";
import { powerOf } from "../../units/units";
import type { StudyInput } from "../input";
import { percentLine } from "../lines";
import { requireInputs } from "../needs";
import { asGiven } from "../wording";
import {
  describeCoupon,
  hasDimensions,
  MATERIAL_DEFAULTS,
  type MaterialChoices,
  materialInputs,
  type Strengths,
} from "./material";

export interface TypedMaterial extends MaterialChoices {
  shape?: number;
  /** What the characteristic strength belongs to: the coupons, or a unit volume or area in uniform tension. */
  scaleOf: "coupon" | Flaws;
  /** Two fields, so that a number typed as one kind of strength is never read as the other. */
  couponScale?: number;
  unitScale?: number;
}

export const TYPED_DEFAULTS: TypedMaterial = { ...MATERIAL_DEFAULTS, scaleOf: "coupon" };

/** "the coupons", "1 mm³" or "a unit area". */
export function ownerOf({ scaleOf, lengthUnit }: TypedMaterial): string {
  if (scaleOf === "coupon") return "the coupons";
  if (lengthUnit) return `1 ${powerOf(lengthUnit, scaleOf === "VOLUME" ? 3 : 2)}`;
  return scaleOf === "VOLUME" ? "a unit volume" : "a unit area";
}

export function typedStrengths({ choices }: StudyInput<TypedMaterial>): Strengths {
  const { scaleOf, unit } = choices;
  requireInputs(choices.shape === undefined && "the Weibull modulus");
  const scale = scaleOf === "coupon" ? choices.couponScale : choices.unitScale;
  const strength = scale ? ` and characteristic strength of ${asGiven(scale, unit)} for ${ownerOf(choices)}` : "";
  return {
    shape: readNumber("The Weibull modulus", [[choices.shape]], POSITIVE),
    scale: scale && readNumber("The characteristic strength", [[scale]], POSITIVE),
    unitOf: scaleOf === "coupon" ? undefined : scaleOf,
    stressUnit: unit,
    exact: true,
    origin: `A typed Weibull modulus of ${choices.shape}${strength}.`,
    cautions: [],
  };
}

export function analyzeTypedMaterial(input: StudyInput<TypedMaterial>): Finding {
  const { id, name, choices } = input;
  const strengths = typedStrengths(input);
  const { shape, scale = 0, stressUnit: unit } = strengths;
  requireInputs(!scale && "the characteristic strength");
  const coupon = choices.scaleOf === "coupon" && hasDimensions(choices.coupon) ? choices.coupon : undefined;
  const at = (probability: number) => scale * (-Math.log1p(-probability)) ** (1 / shape);
  const points = logGrid(1e-3, 4.6, 15).map((risk) => ({ x: scale * risk ** (1 / shape), y: -Math.expm1(-risk) }));
  const lines: Calculation = [
    { key: "shape", label: "Weibull modulus", value: shape },
    { key: "scale", label: "Characteristic strength", value: scale, unit },
    percentLine("share", "Share that fails", 0.1),
    { label: "Strength at that share", formula: "={scale}*(-LN(1-{share}))^(1/{shape})", unit },
  ];
  return {
    title: "Strength from given Weibull parameters",
    conclusion:
      `Weibull modulus ${formatNumber(shape)}, characteristic strength ${formatQuantity(scale, unit)} ` +
      `for ${ownerOf(choices)}.`,
    distribution: "Weibull",
    charts: [
      {
        title: "Probability",
        description: "The given distribution of strength, on Weibull paper.",
        x: { label: withUnit("Strength", unit), scale: "log" },
        y: { label: "Probability of failure", scale: "weibull" },
        layers: [{ kind: "line", points }],
      },
    ],
    figures: [
      { label: "Mean strength", value: scale * Math.exp(logGamma(1 + 1 / shape)), unit },
      { label: "10% fail at", value: at(0.1), unit },
      { label: "1% fail at", value: at(0.01), unit },
    ],
    inputs: materialInputs({
      id,
      name,
      coupon,
      lengthUnit: choices.lengthUnit,
      poisson: choices.poisson,
      ...strengths,
    }),
    notCovered: ["the uncertainty of the given parameters"],
    method: "The parameters are taken as exact, so nothing that rests on them has confidence bounds.",
    source: {
      description: [strengths.origin, coupon && `${describeCoupon(coupon, choices.lengthUnit)}.`]
        .filter(Boolean)
        .join(" "),
    },
    formulas: lines,
    whatIf: lines,
  };
}
