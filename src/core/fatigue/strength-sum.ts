// With a random fatigue limit, a specimen has failed by a life where g + h < stress: g is its limit, and h is the excess
// over the limit that breaks it in that life. This integrates along the line g + h = stress.
import { type Family, GAUSSIAN } from "../distributions/families";

/** ln(g/stress) = limit + limitSpread·v with v normal, and ln(h/stress) = excess + excessSpread·z. */
export type Terms = readonly [limit: number, limitSpread: number, excess: number, excessSpread: number];

/** A probability of `whole` + `part`. Its first and second derivatives in the terms are `slope` and `bend` (4 × 4). */
export interface Chance {
  /** 0 or 1, kept apart so that a tail near 1 keeps its digits. */
  whole: number;
  part: number;
  slope: number[];
  bend: number[];
}

const NEGLIGIBLE = 1e-10;

/** The position t = ln(g/h) at which the line is nearest to v = z = 0, and a step in t that resolves the integrand. */
function locate(family: Family, [limit, limitSpread, excess, excessSpread]: Terms) {
  const share = 1 / (1 + Math.exp(excess - limit));
  const [ofLimit, ofExcess] = [limitSpread ** 2 * share, excessSpread ** 2 * (1 - share)];
  const logSum = Math.max(limit, excess) + Math.log1p(Math.exp(-Math.abs(limit - excess)));
  let t = limit - excess - (logSum * (ofLimit - ofExcess)) / (ofLimit * share + ofExcess * (1 - share));
  for (let i = 0; ; i++) {
    t = Math.min(Math.max(t, -300), 300);
    const [g, h] = [1 / (1 + Math.exp(-t)), 1 / (1 + Math.exp(t))];
    const [v, z] = [(Math.log(g) - limit) / limitSpread, (Math.log(h) - excess) / excessSpread];
    const [dv, dz] = [h / limitSpread, g / excessSpread];
    const stiffness = dv * dv + dz * dz + Math.abs(v * dv * g) + Math.abs(z * dz * h);
    const move = (z * dz - v * dv) / stiffness;
    if (i === 40 || move * move * stiffness < 0.1) {
      // The extreme value density is the harder to resolve, and narrows in its upper tail.
      const fineness = family === GAUSSIAN ? 1.1 : 2.2 * Math.exp(Math.min(Math.max(z, 0), 3) / 3);
      return { t, overLimit: dv > dz, step: 1 / (Math.hypot(1.1 * dv, fineness * dz) + 5) };
    }
    t += Math.min(Math.max(move, -2), 2);
  }
}

/**
 * P(g + h < stress), or with `density` the rate at which it falls as `excess` rises. The trapezoidal rule in t converges
 * geometrically. It is taken over whichever of g and h scatters less, so that either scatter may go to zero.
 */
export function chanceOfSum(family: Family, terms: Terms, density: boolean): Chance {
  const { t, overLimit, step } = locate(family, terms);
  const [outer, inner] = overLimit ? [GAUSSIAN, family] : [family, GAUSSIAN];
  const first = overLimit ? 0 : 2;
  const [a, s, b, r] = [terms[first], terms[first + 1], terms[2 - first], terms[3 - first]];
  const upperTail = !density && Math.exp(a) + Math.exp(b) < 1;
  const [perSpread, perOdds] = [density ? 1 : 0, density && !overLimit ? 1 : 0];

  // Sums of the integrand, and of its derivatives in a, s, b and r.
  const sums = new Float64Array(15);
  if (upperTail) sums[0] = Math.exp(outer.logSurvival(-a / s));
  for (let direction = -1; direction < 2; direction += 2) {
    for (let i = direction > 0 ? 1 : 0, last = 0; i < 3000; i++) {
      const logOdds = (overLimit ? t : -t) + direction * i * step;
      const odds = Math.exp(logOdds);
      const logRest = -Math.log1p(odds);
      const x = (logOdds + logRest - a) / s;
      const y = (logRest - b) / r;
      const logDensity = inner.logDensity(y);
      const logInner = density ? logDensity : upperTail ? inner.logSurvival(y) : inner.logCdf(y);
      const weight =
        (Math.exp(outer.logDensity(x) + logInner + logRest + perOdds * logOdds) * step) / (density ? s * r : s);
      if (!(weight > 0) || (weight < last && weight < NEGLIGIBLE * sums[0])) break;
      last = weight;
      const score = inner.score(y);
      const rate = density ? score : (upperTail ? -1 : 1) * Math.exp(logDensity - logInner);
      const p = -rate / r;
      const q = (density ? inner.curvature(y) : rate * (score - rate)) / (r * r);
      const da = p * odds + perOdds * (1 + odds);
      const dr = p * y - perSpread / r;
      const daa = weight * (da * da + q * odds * odds + (p + perOdds) * odds * (1 + odds));
      const dab = weight * (da * p + q * odds);
      const dar = weight * (da * dr + (q * y - p / r) * odds);
      sums[0] += weight;
      sums[1] += weight * da;
      sums[2] += weight * da * x;
      sums[3] += weight * p;
      sums[4] += weight * dr;
      sums[5] += daa;
      sums[6] += daa * x;
      sums[7] += dab;
      sums[8] += dar;
      sums[9] += daa * x * x;
      sums[10] += dab * x;
      sums[11] += dar * x;
      sums[12] += weight * (p * p + q);
      sums[13] += weight * (p * dr + q * y - p / r);
      sums[14] += weight * (dr * dr + q * y * y - (2 * p * y - perSpread / r) / r);
    }
  }
  const sign = upperTail ? -1 : 1;
  const [slope, bend]: number[][] = [[], []];
  for (let i = 0; i < 4; i++) {
    slope.push(sign * sums[1 + (i ^ first)]);
    for (let j = 0; j < 4; j++) bend.push(sign * sums[SECOND[4 * (i ^ first) + (j ^ first)]]);
  }
  return { whole: upperTail ? 1 : 0, part: sign * sums[0], slope, bend };
}

/** Where each second derivative is among the sums. */
const SECOND = [5, 6, 7, 8, 6, 9, 10, 11, 7, 10, 12, 13, 8, 11, 13, 14];
