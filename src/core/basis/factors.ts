// The factors of one-sided tolerance limits. `share` is the part of the population that may lie below the limit.
import { boundedCache } from "../cache";
import { betaCdf, logBeta } from "../numeric/beta";
import { linearGrid } from "../numeric/grids";
import { integrate, panelRule } from "../numeric/quadrature";
import { solveIncreasing } from "../numeric/roots";
import { logGamma, normalCdf, normalQuantile } from "../numeric/special";

/** A basis value is a lower bound, with this confidence, on the point that its share of specimens lies below. */
export const BASIS_CONFIDENCE = 0.95;

export const SHARES = { B: 0.1, A: 0.01 };

export type Basis = keyof typeof SHARES;

const normalFactors = boundedCache<number>(256);

/**
 * The k of mean − k·s, for a mean of `n` values and an s with `degrees` degrees of freedom: a quantile of the
 * noncentral t, found as a normal mixed over the density of s/σ.
 */
export const normalFactor = (basis: Basis, n: number, degrees = n - 1): number =>
  normalFactors(`${basis} ${n} ${degrees}`, () => {
    const [z, root, half] = [-normalQuantile(SHARES[basis]), Math.sqrt(n), degrees / 2];
    const scale = Math.LN2 + half * Math.log(half) - logGamma(half);
    const density = (b: number) => Math.exp(scale + (degrees - 1) * Math.log(b) - half * b * b);
    const reach = 5 / Math.sqrt(degrees);
    const misses = (k: number) => {
      // Beyond these, either the density or the chance of a miss has vanished.
      const edges = [Math.max(0, 1 - reach), Math.min(1 + 1.5 * reach, (z + 7 / root) / k)];
      return integrate((b) => density(b) * normalCdf(root * (z - k * b)), panelRule(edges, 32));
    };
    const error = Math.sqrt(1 / (n * z * z) + 1 / (2 * degrees));
    const excess = (logK: number) => Math.log((1 - BASIS_CONFIDENCE) / Math.max(misses(Math.exp(logK)), 0));
    return Math.exp(solveIncreasing(excess, Math.log(z) + 1.7 * error, error / 4, 1e-11));
  });

/** The highest rank whose value is a basis value whatever the distribution; 0 where even the lowest is not. */
export function basisRank(basis: Basis, n: number): number {
  let [holds, fails] = [0, n];
  while (fails - holds > 1) {
    const rank = (holds + fails) >> 1;
    if (betaCdf(SHARES[basis], rank, n - rank + 1) >= BASIS_CONFIDENCE) holds = rank;
    else fails = rank;
  }
  return holds;
}

/** The customary second rank of a B-basis value, for 2 to 28 specimens. */
const B_RANKS = [2, 3, 4, 4, 5, 5, 6, 6, 6, 7, 7, 7, 8, 8, 8, 8, 9, 9, 10, 10, 10, 11, 11, 11, 11, 11, 12];

/**
 * The rank j and the power z of the limit x_j·(x_1/x_j)^z (Hanson and Koopmans 1964, as extended by Vangel 1994), for
 * samples too small to have a `basisRank`.
 */
export function hansonKoopmans(basis: Basis, n: number): { rank: number; power: number } {
  const share = SHARES[basis];
  const rank = basis === "B" ? B_RANKS[n - 2] : n;
  // Panels are finest at both ends: the integrand bends near the share, and for an A-basis it peaks at 1.
  const edges = linearGrid(0, Math.PI, 17).map((angle) => share + ((1 - share) * (1 - Math.cos(angle))) / 2);
  const rule = panelRule(edges, 10);
  const scale = logBeta(rank, n - rank + 1);
  const misses = (power: number) =>
    integrate((t) => {
      const below = t * -Math.expm1(Math.log(share / t) / power);
      return Math.exp((rank - 1) * Math.log(below) + (n - rank) * Math.log1p(-t) - scale);
    }, rule);
  const logPower = solveIncreasing((u) => Math.log((1 - BASIS_CONFIDENCE) / misses(Math.exp(u))), 0.5, 0.5, 1e-11);
  return { rank, power: Math.exp(logPower) };
}
