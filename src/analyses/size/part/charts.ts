import { type Chart, type Layer, withUnit } from "../../../charts/chart";
import { thinned } from "../../../charts/thinning";
import { formatPercent, formatQuantity } from "../../../core/format";
import { scaleStrength } from "../../../core/size/scaling";
import { AT_SCALE } from "../../figures";
import { boundsLabel } from "../../wording";
import { band, COLORS, curve, distribution, paperAxes, paperProbabilities, reliabilityRule } from "../layers";
import type { PartModel } from "./model";
import type { SizeSettings } from "../settings";
import { strengthAt, type Strengths } from "../strengths";

const COUPON = { name: "Coupon", color: COLORS.coupon };
const WEAKEST_LINK = { name: "Part, weakest link", color: COLORS.weakestLink };
const MULTI_STEP = { name: "Part, multi-step", color: COLORS.multiStep };
const TESTS = { name: "Part, measured", color: COLORS.tests };

export const partCharts = (part: PartModel, settings: SizeSettings): Chart[] => [
  distributions(part, settings),
  againstSize(part, settings.reliability),
];

function distributions(part: PartModel, { reliability, confidence }: SizeSettings): Chart {
  const { material, multiStep, tests } = part;
  const probabilities = paperProbabilities(1 - reliability);
  return {
    title: "Distributions",
    description: "The strength distributions of the coupon and of the part, on Weibull paper.",
    ...paperAxes("Strength", material.unit),
    layers: [
      ...band(probabilities, part.bounds, boundsLabel(confidence)),
      ...distribution(probabilities, material, COUPON, material.unit),
      curve(probabilities, part.weakestLink, WEAKEST_LINK),
      ...(multiStep ? [curve(probabilities, multiStep.strength, MULTI_STEP, true)] : []),
      ...(tests ? distribution(probabilities, tests, TESTS, material.unit) : []),
      reliabilityRule(reliability),
    ],
  };
}

function againstSize(part: PartModel, reliability: number): Chart {
  const { material, couponSize, partSize, multiStep, tests } = part;
  const sizes = [Math.min(couponSize, partSize) / 3, Math.max(couponSize, partSize) * 3];
  const line = (probability: number, name: string, dashed: boolean): Layer => {
    const strength = strengthAt(probability, material);
    const points = sizes.map((x) => ({ x, y: scaleStrength(strength, material.shape, couponSize, x) }));
    return { kind: "line", points, name, dashed, color: COLORS.weakestLink };
  };
  const scale = (x: number, y: number, style: Pick<Layer, "name" | "color">): Layer => ({
    kind: "points",
    points: [{ x, y, tip: `${style.name}: scale ${formatQuantity(y, material.unit)}` }],
    ...style,
  });
  const measured = (x: number, strengths: Strengths, style: Pick<Layer, "name" | "color">): Layer[] => {
    const points = thinned(strengths.fitted?.fit.points() ?? []).map(({ value }) => ({ x, y: value }));
    const each: Layer[] = points.length ? [{ kind: "points", points, marker: "open", color: style.color }] : [];
    return [...each, scale(x, strengths.scale, style)];
  };
  return {
    title: "Strength and size",
    description: "Strength against effective size on log axes. Dots are scales, and rings are single specimens.",
    x: { label: `Effective ${part.sizeName}`, scale: "log" },
    y: { label: withUnit("Strength", material.unit), scale: "log" },
    layers: [
      line(AT_SCALE, "Scale", false),
      line(1 - reliability, `${formatPercent(reliability)} reliability`, true),
      ...measured(couponSize, material, COUPON),
      scale(partSize, part.weakestLink(AT_SCALE), WEAKEST_LINK),
      ...(multiStep ? [scale(partSize, multiStep.strength(AT_SCALE), MULTI_STEP)] : []),
      ...(tests ? measured(partSize, tests, TESTS) : []),
    ],
  };
}
