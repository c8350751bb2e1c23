import type { Calculation } from "../../../sheets/calculation";
import { call, literal } from "../../../sheets/formulas";
import { AT_SCALE } from "../../figures";
import { percentLine, where } from "../../lines";
import { boundLines } from "../bounds";
import { specimenLines, whatIfLines } from "../lines";
import type { PartModel } from "./model";
import { needsPoisson, type SizeSettings } from "../settings";
import { strengthFormula, strengthLines } from "../strengths";

export function partFormulas(model: PartModel, settings: SizeSettings): Calculation {
  const { material, multiStep, tests, bounds, sizeName } = model;
  const { unit } = material;
  const coupon = { ...specimenLines("coupon", "Coupon", settings.coupon), name: literal(settings.coupon.specimen) };
  const part = { ...specimenLines("part", "Part", settings.part), name: literal(settings.part.specimen) };
  const poisson = needsPoisson(settings) ? "{poisson}" : undefined;
  const flaws = literal(settings.flaws);
  const size = ({ name, reference }: typeof part) =>
    `=${call("SIZE.EFFECTIVE", name, reference, "{couponShape}", flaws, undefined, poisson)}`;
  const shared = (probability: string) =>
    `=MULTISTEP.STRENGTH(${probability},{couponShape},{couponScale},${coupon.reference},${part.reference},"${multiStep?.model}")`;
  const carried = (strength: string) => `=SIZE.SCALE(${strength},{couponShape},{couponSize},{partSize})`;

  return [
    { heading: "From coupon to part" },
    ...strengthLines("coupon", "Coupon", material, unit),
    ...coupon.lines,
    ...part.lines,
    ...where(poisson, { key: "poisson", label: "Poisson's ratio", value: settings.poisson ?? 0 }),
    percentLine("reliability", "Reliability", settings.reliability),
    ...where(bounds, percentLine("confidence", "Confidence, two-sided", settings.confidence)),
    ...(tests ? strengthLines("tests", "Measured", tests, unit) : []),

    { heading: "Results" },
    { key: "couponSize", label: `Effective ${sizeName} of the coupon`, formula: size(coupon) },
    { key: "partSize", label: `Effective ${sizeName} of the part`, formula: size(part) },
    { label: "Part scale, weakest link", formula: carried("{couponScale}"), unit },
    ...where(multiStep, { label: "Part scale, multi-step", formula: shared("1-EXP(-1)"), unit }),
    { key: "byCoupon", label: "Design strength of the coupon", formula: `=${strengthFormula("coupon")}`, unit },
    { key: "weakestLink", label: "Design strength, weakest link", formula: carried("{byCoupon}"), unit },
    ...where(
      bounds,
      ...boundLines("Design strength, weakest link", material, {
        specimen: coupon.name,
        dimensions: coupon.reference,
        stresses: call("SPECIMEN.FIELD", part.name, part.reference, 1, flaws, poisson),
        sizes: "0",
        poisson,
        flaws,
      }),
    ),
    ...where(multiStep, {
      key: "multiStep",
      label: "Design strength, multi-step",
      formula: shared("1-{reliability}"),
      unit,
    }),
    ...where(tests, { label: "Design strength, measured", formula: `=${strengthFormula("tests")}`, unit }),
    {
      label: "Overstatement by the coupon",
      formula: `={byCoupon}/{${model.model === "WEAKEST-LINK" ? "weakestLink" : "multiStep"}}-1`,
      format: "0.0%",
    },
  ];
}

export function partWhatIf({ material: { shape, unit }, weakestLink }: PartModel, reliability: number): Calculation {
  return whatIfLines({
    load: ["Peak stress in the part", weakestLink(1 - reliability)],
    size: ["Volume or area, times the present", 1],
    design: "Design strength, weakest link",
    scale: ["Scale of the present part", weakestLink(AT_SCALE)],
    shape,
    reliability,
    unit,
  });
}
