import { type Chart, type Layer, withUnit } from "../../../charts/chart";
import { thinned } from "../../../charts/thinning";
import { plottingPositions } from "../../../core/fitting/ranks";
import { formatPercent, formatQuantity } from "../../../core/format";
import { scaleStrength } from "../../../core/size/scaling";
import { AT_SCALE } from "../../figures";
import { boundsLabel } from "../../wording";
import { band, COLORS, curve, distribution, paperAxes, paperProbabilities, reliabilityRule } from "../layers";
import type { PartModel } from "./model";
import { WHAT_IF_POINT } from "../lines";
import { strengthAt, type Strengths } from "../strengths";

const COUPON = { name: "Coupon", color: COLORS.coupon };
const WEAKEST_LINK = { name: "Part, weakest link", color: COLORS.weakestLink };
const MULTI_STEP = { name: "Part, multi-step", color: COLORS.multiStep };
const TESTS = { name: "Part, measured", color: COLORS.tests };

export const partCharts = (part: PartModel): Chart[] => [distributions(part), againstSize(part)];

function distributions(part: PartModel): Chart {
  const { material, coupons, multiStep, tests, reliability, service } = part;
  const color = part.model === "WEAKEST-LINK" ? COLORS.weakestLink : COLORS.multiStep;
  const probabilities = paperProbabilities(1 - reliability);
  return {
    title: "Distributions",
    description: "The strength distributions of the coupon and of the part, on Weibull paper.",
    ...paperAxes("Strength", material.stressUnit),
    layers: [
      ...band(probabilities, part.bounds, boundsLabel(part.choices.confidence), color),
      ...distribution(probabilities, coupons, COUPON, material.stressUnit),
      curve(probabilities, part.weakestLink, WEAKEST_LINK),
      ...(multiStep ? [curve(probabilities, multiStep.strength, MULTI_STEP, true)] : []),
      ...(tests ? distribution(probabilities, tests, TESTS, material.stressUnit) : []),
      reliabilityRule(reliability),
      ...(service ? [{ kind: "rule", x: service, label: "In service", color: "gray" } as const] : []),
    ],
    whatIf: WHAT_IF_POINT,
  };
}

function againstSize(part: PartModel): Chart {
  const { material, coupons, reliability, couponSize, partSize, multiStep, tests } = part;
  const sizes = [Math.min(couponSize, partSize) / 3, Math.max(couponSize, partSize) * 3];
  const line = (probability: number, name: string, dashed: boolean): Layer => {
    const strength = strengthAt(probability, coupons);
    const points = sizes.map((x) => ({ x, y: scaleStrength(strength, material.shape, couponSize, x) }));
    return { kind: "line", points, name, dashed, color: COLORS.weakestLink };
  };
  const scale = (x: number, y: number, style: Pick<Layer, "name" | "color">): Layer => ({
    kind: "points",
    points: [{ x, y, tip: `${style.name}: ${formatQuantity(y, material.stressUnit)}` }],
    ...style,
  });
  const measured = (x: number, strengths: Strengths, style: Pick<Layer, "name" | "color">): Layer[] => {
    const points = thinned(strengths.sample ? plottingPositions(strengths.sample, "MEDIAN") : []).map(({ value }) => ({
      x,
      y: value,
    }));
    const each: Layer[] = points.length ? [{ kind: "points", points, marker: "open", color: style.color }] : [];
    return [...each, scale(x, strengths.scale, style)];
  };
  return {
    title: "Strength and size",
    description:
      "Strength against effective size on log axes. Dots are characteristic strengths, and rings are single specimens.",
    x: { label: withUnit(`Effective ${part.sizeName}`, part.sizeUnit), scale: "log" },
    y: { label: withUnit("Strength", material.stressUnit), scale: "log" },
    layers: [
      line(AT_SCALE, "Characteristic", false),
      line(1 - reliability, `${formatPercent(reliability)} reliability`, true),
      ...measured(couponSize, coupons, COUPON),
      scale(partSize, part.weakestLink(AT_SCALE), WEAKEST_LINK),
      ...(multiStep ? [scale(partSize, multiStep.strength(AT_SCALE), MULTI_STEP)] : []),
      ...(tests ? measured(partSize, tests, TESTS) : []),
    ],
  };
}
