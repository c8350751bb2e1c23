import { effectiveSize } from "../../../core/multiaxial/risk";
import type { Calculation } from "../../../sheets/calculation";
import { call, literal } from "../../../sheets/formulas";
import { powerOf } from "../../../units/units";
import { where } from "../../lines";
import { parameterLines } from "../../material/formulas";
import { sizeUnitOf } from "../answer";
import { sizePower, sizeWord } from "../choices";
import { formulaTerms } from "../formulas";
import type { Part } from "../part";
import type { LiveForecast } from "../prediction";
import type { Assessment } from "./assessment";

export function liveStrength(part: Part, assessment: Assessment): LiveForecast {
  const { choices, material, conversion } = part;
  const { stresses, sizes, specimen, dimensions, criterion, poisson, flaws, shetty, ...terms } = formulaTerms(part);
  if (!stresses) return fixedTable(part, assessment);

  const [size, power] = [sizeWord(choices), sizePower(choices.flaws)];
  const sizeUnit = conversion.from.length && powerOf(conversion.from.length, power);
  const ownSize = material.unitOf
    ? `(${terms.unitLength})^${power}`
    : call("SIZE.EFFECTIVE", specimen, dimensions, "{shape}", flaws, criterion, poisson, shetty);
  const lines: Calculation = [
    { heading: `From the material to the part, with ${choices.flaws.toLowerCase()} flaws` },
    ...parameterLines(material),
    ...where(assessment.chosen.unitScale, {
      key: "unitScale",
      label: `Characteristic strength of ${sizeUnit ? `1 ${sizeUnit}` : `the model's unit ${size}`}`,
      formula: `=SIZE.SCALE({scale},{shape},${ownSize},1)`,
      unit: material.stressUnit,
    }),
    {
      label: `Effective ${size} of the part`,
      formula: `=${call("BATDORF.EFFECTIVE", stresses, sizes, "{shape}", criterion, poisson, flaws, shetty)}`,
      unit: sizeUnit,
    },
  ];
  if (!assessment.bounds || !material.tests) {
    const given = [stresses, sizes, "{shape}", "{unitScale}"];
    return {
      lines,
      probability: (factor) => call("BATDORF.PF", ...given, criterion, poisson, factor, flaws, shetty),
      factor: (probability) => call("BATDORF.LOAD", ...given, probability, criterion, poisson, flaws, shetty),
      bounded: false,
    };
  }
  const { data, censored } = material.tests.references;
  const given = [data, specimen, dimensions, stresses, sizes];
  const rest = (side: string) => [flaws, side === "estimate" ? undefined : terms.confidence, shetty, censored];
  return {
    lines,
    probability: (factor, side) => call("PART.PF", ...given, literal(side), criterion, poisson, factor, ...rest(side)),
    factor: (probability, side) =>
      call("PART.LOAD", ...given, probability, literal(side), criterion, poisson, ...rest(side)),
    bounded: true,
  };
}

/** A table that is not in the sheet enters as its effective size, which holds for one modulus and criterion. */
function fixedTable(part: Part, { chosen: { risk, unitScale } }: Assessment): LiveForecast {
  const { choices, conversion } = part;
  const size = sizeWord(choices);
  const fixed = (key: string, label: string, value: number, unit?: string) => ({
    key,
    label,
    formula: `=${literal(value)}`,
    unit,
  });
  const given = ["{stress}", "{size}", "{shape}", "{unitScale}"];
  return {
    lines: [
      { heading: "The part and its material" },
      { note: "The stress table is not in the sheet as analyzed, so these are fixed." },
      fixed("shape", "Weibull modulus", risk.shape),
      fixed("stress", "Largest principal stress", risk.stress / conversion.stress, conversion.from.stress),
      fixed("size", `Effective ${size}`, effectiveSize(risk), sizeUnitOf(part)),
      ...(unitScale
        ? [fixed("unitScale", `Characteristic strength of a unit ${size}`, unitScale, conversion.to.stress)]
        : []),
    ],
    probability: (factor) => call("BATDORF.PF", ...given, literal("PIA"), undefined, factor),
    factor: (probability) => call("BATDORF.LOAD", ...given, probability, literal("PIA")),
    bounded: false,
  };
}
