// A part as live formulas. They read the stresses as they stand in the sheet, so the coupon's dimensions are brought to
// the model's unit of length, and the stresses' conversion goes into the load factor.
import type { Side } from "../../core/fitting/options";
import { usesShetty } from "../../core/multiaxial/criteria";
import { SPECIMENS } from "../../core/specimens/specimens";
import type { Calculation, Line } from "../../sheets/calculation";
import { literal } from "../../sheets/formulas";
import { CHANCE } from "../../sheets/number-format";
import { confidenceLine, dimensionLines, factorLine, percentLine, TWO_SIDED, where } from "../lines";
import { chanceLabel } from "./answer";
import type { Part } from "./part";
import type { LiveForecast, Prediction } from "./prediction";

const couponLines = ({ material: { coupon, lengthUnit }, conversion: { length, from } }: Part) =>
  coupon &&
  dimensionLines("coupon", SPECIMENS[coupon.specimen].dimensions, coupon.dimensions, {
    owner: "Coupon",
    unit: lengthUnit,
    converted: length !== 1 && { by: "/{toLength}", unit: from.length },
  });

/** Formula text for the arguments that the functions of a part share. An undefined one is to be left out. */
export function formulaTerms(part: Part) {
  const { choices, material, table, conversion } = part;
  return {
    stresses: table.references?.stresses,
    sizes: table.references?.sizes ?? "0",
    specimen: material.coupon && literal(material.coupon.specimen),
    dimensions: couponLines(part)?.reference,
    /** The material's unit of length, in the model's. */
    unitLength: conversion.length === 1 ? "1" : "1/{toLength}",
    criterion: "{criterion}",
    flaws: literal(choices.flaws),
    poisson: material.poisson === undefined ? undefined : "{poisson}",
    shetty: choices.shetty !== undefined && usesShetty(choices.criterion) ? "{shetty}" : undefined,
    confidence: TWO_SIDED,
    /** The factor on the sheet's stresses at a load of the user's. */
    factorAt: (load: string) =>
      load + (choices.modelLoad ? "/{modelLoad}" : "") + (conversion.stress === 1 ? "" : "*{toStress}"),
    /** The reverse. */
    loadAt: (factor: string) =>
      factor + (choices.modelLoad ? "*{modelLoad}" : "") + (conversion.stress === 1 ? "" : "/{toStress}"),
  };
}

function inputLines(part: Part, bounded: boolean): Calculation {
  const { choices, material, conversion, loads } = part;
  const { from, to } = conversion;
  const { poisson, shetty } = formulaTerms(part);
  const live = part.table.references !== undefined;
  return [
    { heading: "Inputs" },
    ...where(choices.modelLoad, {
      key: "modelLoad",
      label: "Load in the model",
      value: loads.perFactor,
      unit: loads.unit,
    }),
    {
      key: "load",
      label: loads.design ? `Design ${loads.noun}` : `The model's ${loads.noun}`,
      value: loads.working,
      unit: loads.unit,
    },
    ...(choices.probability ? [percentLine("probability", "Accepted chance of failure", choices.probability)] : []),
    ...where(bounded, confidenceLine(choices.confidence)),
    ...factorLine("toStress", conversion.stress, to.stress, from.stress, "unit of stress"),
    ...factorLine("toLength", live ? conversion.length : 1, to.length, from.length, "unit of length"),
    ...where(live && !part.pooled, { key: "criterion", label: "Failure criterion", value: choices.criterion }),
    ...where(live && poisson, { key: "poisson", label: "Poisson's ratio", value: material.poisson ?? 0 }),
    ...where(live && shetty && !part.pooled, { key: "shetty", label: "Shetty's constant", value: choices.shetty ?? 0 }),
    ...((live && couponLines(part)?.lines) || []),
  ];
}

function resultLines(part: Part, { probability, factor, bounded }: LiveForecast, leads: boolean): Calculation {
  const { loads, choices } = part;
  const { factorAt, loadAt } = formulaTerms(part);
  const mark = (isHeadline: boolean, side: Side) =>
    leads && isHeadline ? ({ headline: side === "estimate" ? "estimate" : "bound" } as const) : {};
  const limit = (label: string, side: Side): Line => ({
    label,
    formula: `=${loadAt(factor("{probability}", side))}`,
    unit: loads.unit,
    ...mark(true, side),
  });
  const chance = (suffix: string, side: Side): Line => ({
    label: `${chanceLabel(part)}, ${suffix}`,
    formula: `=${probability(factorAt("{load}"), side)}`,
    format: CHANCE,
    ...mark(!choices.probability, side),
  });
  return [
    { heading: "Results" },
    ...where(choices.probability && bounded, limit(`Allowable ${loads.noun}`, "lower")),
    ...where(choices.probability, limit(`Estimated ${loads.noun} at the target`, "estimate")),
    ...where(bounded, chance("at most", "upper")),
    chance("estimate", "estimate"),
  ];
}

export function partFormulas(part: Part, { live, forecast }: Prediction): Calculation {
  if (!live) return [];
  const bounded = live.bounded && forecast?.band !== undefined;
  // Estimates must not stand in the place of a bound that the pane has.
  const leads = bounded || !forecast?.band;
  return [
    ...inputLines(part, bounded),
    ...live.lines,
    ...(forecast ? resultLines(part, { ...live, bounded }, leads) : []),
    ...(live.appendix ?? []),
  ];
}
