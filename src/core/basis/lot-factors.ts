// The factors of the joint test of a lot's mean and minimum, by the saddlepoint approximation of Vangel (2002).
import { GAUSSIAN } from "../distributions/families";
import { linearGrid } from "../numeric/grids";
import { panelRule } from "../numeric/quadrature";
import { findRoot } from "../numeric/roots";
import { normalCdf, normalQuantile } from "../numeric/special";

/** Each limit is the qualification's mean less its factor times the standard deviation. */
export interface LotFactors {
  minimum: number;
  mean: number;
}

/** Integrals run over x, which is t up to 4. From there, x = 8 stands for t = ∞. */
const [FIRST, BEND, LAST] = [-14, 4, 8];
const EDGES = linearGrid(FIRST, LAST, 45);

/** For `count` specimens. Each limit alone fails a good lot equally often, and one or the other does with `alpha`. */
export function lotFactors(count: number, alpha: number): LotFactors {
  const factors = (chance: number): LotFactors => ({
    minimum: -normalQuantile(-Math.expm1(Math.log1p(-chance) / count)),
    mean: -normalQuantile(chance) / Math.sqrt(count),
  });
  const peak = Math.max(...EDGES.slice(0, -1).map((x) => saddlepoint(x, count).logWeight));
  function integral(from: number, f: (gap: number) => number): number {
    const { nodes, weights } = panelRule([from, ...EDGES.filter((edge) => edge > from)], 10);
    return nodes.reduce((sum, x, i) => {
      const { gap, logWeight } = saddlepoint(x, count);
      return sum + weights[i] * Math.exp(logWeight - peak) * f(gap);
    }, 0);
  }
  const total = integral(FIRST, () => 1);

  function eitherFails(chance: number): number {
    const { minimum, mean } = factors(chance);
    const start = findRoot((x) => saddlepoint(x, count).gap - (minimum - mean), FIRST, LAST - 1e-9);
    return chance + integral(start, (gap) => chance - normalCdf(Math.sqrt(count) * (gap - minimum))) / total;
  }
  return factors(findRoot((chance) => eitherFails(chance) - alpha, alpha / 2, alpha, 1e-11 * alpha));
}

/** The distance from a normal sample's minimum up to its mean, with the logarithm of its density in x. */
function saddlepoint(x: number, m: number): { gap: number; logWeight: number } {
  const t = x > BEND ? (BEND * BEND) / (LAST - x) : x;
  let logHazard = GAUSSIAN.logDensity(t) - GAUSSIAN.logSurvival(t);
  let excess = Math.exp(logHazard) - t;
  let variance = 1 - Math.exp(logHazard) * excess;
  if (x > BEND) {
    // Those differences cancel far out, so they come from the continued fraction of the normal hazard.
    let rest = 0;
    for (let k = 60; k >= 2; k--) rest = k / (t + rest);
    excess = 1 / (t + rest);
    variance = excess * (rest - excess);
    logHazard = Math.log(t + excess);
  }
  const gap = ((m - 1) * excess) / m;
  const stretch = x > BEND ? 2 * Math.log(t / BEND) : 0;
  return { gap, logWeight: (m - 1) * ((gap * excess) / 2 + t * excess - logHazard) + Math.log(variance) / 2 + stretch };
}
