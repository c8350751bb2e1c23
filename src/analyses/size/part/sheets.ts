import { SPECIMENS } from "../../../core/specimens/specimens";
import type { Calculation } from "../../../sheets/calculation";
import { call, literal } from "../../../sheets/formulas";
import { CHANCE } from "../../../sheets/number-format";
import { AT_SCALE } from "../../figures";
import { CHANCE_IN_SERVICE, limitLines } from "../../limit";
import { confidenceLine, dimensionLines, percentLine, where } from "../../lines";
import { parameterLines } from "../../material/formulas";
import { multiStepFormula, weakestLinkFormulas } from "../bounds";
import { whatIfLines } from "../lines";
import { strengthFormula } from "../strengths";
import type { PartModel } from "./model";

export function partFormulas(model: PartModel): Calculation {
  const { choices, material, multiStep, tests, bounds, sizeName, sizeUnit } = model;
  const { stressUnit: unit, lengthUnit, coupon } = material;
  const poisson = model.poisson === undefined ? undefined : "{poisson}";
  const flaws = literal(choices.flaws);
  const part = dimensionLines("part", SPECIMENS[choices.part.specimen].dimensions, choices.part.dimensions, {
    owner: "Part",
    unit: choices.lengthUnit,
    converted: model.toLength !== 1 && { by: "*{toLength}", unit: lengthUnit },
  });
  const own =
    coupon &&
    dimensionLines("coupon", SPECIMENS[coupon.specimen].dimensions, coupon.dimensions, {
      owner: "Coupon",
      unit: lengthUnit,
    });
  const size = (specimen: string, dimensions?: string) =>
    call("SIZE.EFFECTIVE", literal(specimen), dimensions, "{shape}", flaws, undefined, poisson);
  const shared = (probability: string) =>
    call(
      "MULTISTEP.STRENGTH",
      probability,
      "{shape}",
      "{scale}",
      own?.reference,
      part.reference,
      literal(multiStep?.model ?? ""),
    );
  const carried = (strength: string) => `SIZE.SCALE(${strength},{shape},{couponSize},{partSize})`;
  const byWeakestLink = model.model === "WEAKEST-LINK";
  const cautious = weakestLinkFormulas(material, {
    specimen: literal(coupon?.specimen ?? ""),
    dimensions: own?.reference ?? "",
    stresses: call("SPECIMEN.FIELD", literal(choices.part.specimen), part.reference, 1, flaws, poisson),
    sizes: "0",
    poisson,
    flaws,
  });
  const service = model.toStress === 1 ? "{stress}" : "{stress}*{toStress}";

  return [
    { heading: "Inputs" },
    percentLine("reliability", "Reliability", model.reliability),
    ...where(bounds, confidenceLine(choices.confidence)),
    ...where(choices.stress, { key: "stress", label: "Service stress", value: choices.stress ?? 0, unit: model.unit }),
    ...model.factorLines,
    ...part.lines,
    ...(own?.lines ?? []),
    ...where(poisson, { key: "poisson", label: "Poisson's ratio", value: model.poisson ?? 0 }),
    ...parameterLines(material),
    ...(tests?.lines ?? []),

    { heading: "Results" },
    ...limitLines(
      "stress",
      unit,
      byWeakestLink ? "{weakestLink}" : "{multiStep}",
      bounds &&
        (byWeakestLink
          ? cautious.limit
          : multiStepFormula(material, own?.reference ?? "", part.reference, model.model)),
    ),
    ...where(choices.stress && bounds && byWeakestLink, {
      label: `${CHANCE_IN_SERVICE}, at most`,
      formula: `=${cautious.chance(service)}`,
      format: CHANCE,
    }),
    ...where(choices.stress && byWeakestLink, {
      label: `${CHANCE_IN_SERVICE}, estimate`,
      formula: `=WEIBULL.DIST(${service},{shape},{partScale},TRUE)`,
      format: CHANCE,
    }),
    ...where(tests, {
      label: "Measured stress at the reliability",
      formula: `=${strengthFormula("{testsShape}", "{testsScale}")}`,
      unit,
    }),
    {
      key: "couponSize",
      label: `Effective ${sizeName} of the coupon`,
      formula: `=${coupon ? size(coupon.specimen, own?.reference) : 1}`,
      unit: sizeUnit,
    },
    {
      key: "partSize",
      label: `Effective ${sizeName} of the part`,
      formula: `=${size(choices.part.specimen, part.reference)}`,
      unit: sizeUnit,
    },
    { key: "byCoupon", label: "Coupon, at the reliability", formula: `=${strengthFormula()}`, unit },
    {
      key: "weakestLink",
      label: "Part by weakest link, at the reliability",
      formula: `=${carried("{byCoupon}")}`,
      unit,
    },
    ...where(multiStep, {
      key: "multiStep",
      label: "Part by multi-step, at the reliability",
      formula: `=${shared("1-{reliability}")}`,
      unit,
    }),
    { key: "partScale", label: "Part by weakest link, characteristic", formula: `=${carried("{scale}")}`, unit },
    ...where(multiStep, { label: "Part by multi-step, characteristic", formula: `=${shared("1-EXP(-1)")}`, unit }),
    ...(tests?.listing ?? []),
  ];
}

export const partWhatIf = ({ material, weakestLink, reliability, service }: PartModel): Calculation =>
  whatIfLines({
    load: ["Peak stress in the part", service ?? weakestLink(1 - reliability)],
    size: ["Volume or area, times the present", 1],
    noun: "stress",
    scale: ["Characteristic strength of the present part", weakestLink(AT_SCALE)],
    shape: material.shape,
    reliability,
    unit: material.stressUnit,
  });
