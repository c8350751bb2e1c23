import { capitalize, formatPercent } from "../../core/format";
import type { Calculation } from "../../sheets/calculation";
import { literal } from "../../sheets/formulas";
import { CHANCE } from "../../sheets/number-format";
import { AT_SCALE } from "../figures";
import { ESTIMATE_ONLY, percentLine, where } from "../lines";
import { sizeWord } from "./choices";
import type { Part } from "./part";
import type { Prediction } from "./prediction";

/** A part's strength is itself Weibull in the load, with the material's modulus, so Excel's own functions suffice. */
export function partWhatIf({ choices, loads, conversion }: Part, { risk, forecast }: Prediction): Calculation {
  const shape = { key: "shape", label: "Weibull modulus (fixed)", formula: `=${literal(risk.shape)}`, format: "0.00" };
  const size = { key: "size", label: `${capitalize(sizeWord(choices))}, as a multiple of this part's`, value: 1 };
  if (!forecast) {
    return [
      { key: "stress", label: "Largest stress", value: risk.stress, unit: conversion.to.stress },
      size,
      { label: "Risk, as a multiple of this part's", formula: `={size}*({stress}/${literal(risk.stress)})^{shape}` },
      shape,
    ];
  }
  const { noun, unit, working } = loads;
  const { probability } = choices;
  return [
    { key: "load", label: capitalize(noun), value: working, unit },
    size,
    {
      key: "chance",
      label: "Chance of failure, estimate",
      formula: "=WEIBULL.DIST({load},{shape},{scale}/{size}^(1/{shape}),TRUE)",
      format: CHANCE,
    },
    ...where(probability, percentLine("probability", "Accepted chance of failure", probability ?? 0), {
      label: `Estimated ${noun} at that chance`,
      // Below 1E-8, 1 − p has too few digits left, and −ln(1 − p) is p.
      formula: "={scale}*(IF({probability}<1E-8,{probability},-LN(1-{probability}))/{size})^(1/{shape})",
      unit,
    }),
    shape,
    {
      key: "scale",
      label: `${capitalize(noun)} that breaks ${formatPercent(AT_SCALE)} (fixed)`,
      formula: `=${literal(forecast.estimate.load(AT_SCALE))}`,
      unit,
    },
    ...where(forecast.band, ESTIMATE_ONLY),
  ];
}
