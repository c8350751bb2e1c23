import { linearGrid } from "../numeric/grids";
import { sampleQuantile } from "../numeric/order-statistics";
import { solveIncreasing } from "../numeric/roots";
import type { FittedGroups } from "./compare";
import type { ObservedGroup } from "./observed";
import { planTests } from "./plan";
import { nullStatistics } from "./simulation";

/** The value at z = 0, such as the Weibull scale, and the spread along the straightened axis, such as 1/shape. */
export interface ContourPoint {
  scale: number;
  spread: number;
}

/**
 * The likelihood contour that holds both of a group's parameters with confidence `level`. Its depth is simulated,
 * since chi-square's is too shallow for a small group.
 */
export function confidenceContour(fitted: FittedGroups, group: ObservedGroup, level: number): ContourPoint[] {
  const { family, unit } = fitted;
  const plans = planTests(family, [group], [group]);
  const statistics = nullStatistics({ family, hypothesis: "KNOWN", plans, spreads: [1] });
  const floor = group.loglik - sampleQuantile(Float64Array.from(statistics), level) / 2;

  const { likelihood } = group;
  likelihood.expand(group.b, group.h);
  const { bb, bh, hh } = likelihood;
  return linearGrid(0, 2 * Math.PI, 97).map((angle) => {
    // Directions in which the contour is nearly a circle keep its points evenly spaced.
    const db = Math.cos(angle) / Math.sqrt(bb - (bh * bh) / hh);
    const dh = Math.sin(angle) / Math.sqrt(hh) - (db * bh) / hh;
    const lineAt = (logDistance: number) => ({
      b: group.b + Math.exp(logDistance) * db,
      h: group.h + Math.exp(logDistance) * dh,
    });
    const depth = (logDistance: number) => {
      const { b, h } = lineAt(logDistance);
      if (b <= 0) return Infinity;
      likelihood.expand(b, h);
      return floor - likelihood.loglik;
    };
    const line = lineAt(solveIncreasing(depth, 0.7, 0.2, 1e-5));
    return { scale: fitted.valueAt({ ...group, ...line }, 0), spread: unit / line.b };
  });
}
