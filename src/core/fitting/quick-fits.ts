// Newton's method written out for the fits that simulations repeat by the thousand, each started near its answer.
import { GAUSSIAN } from "../distributions/families";
import type { Line, Observations } from "./observations";

/**
 * The maximum-likelihood normal line through failures and run-outs, or undefined if there are intervals or the steps do
 * not settle. It stops after a step that gains less than `tolerance`, which leaves an error of about that size.
 */
export function fitCensoredGaussian({ y, upper, counts }: Observations, start: Line, tolerance: number) {
  let failures = 0;
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < y.length; i++) {
    if (upper && upper[i] === Infinity) continue;
    if (upper && upper[i] !== y[i]) return undefined;
    const count = counts ? counts[i] : 1;
    failures += count;
    sum += count * y[i];
    squares += count * y[i] * y[i];
  }

  // z = b·y + h. The failures enter through their sums alone.
  let b = 1 / start.spread;
  let h = -start.location * b;
  for (let iteration = 0; iteration < 30; iteration++) {
    let slopeB = failures / b - b * squares - h * sum;
    let slopeH = -b * sum - h * failures;
    let bb = failures / (b * b) + squares;
    let bh = sum;
    let hh = failures;
    for (let i = 0; i < y.length; i++) {
      if (!upper || upper[i] !== Infinity || y[i] === -Infinity) continue;
      const z = b * y[i] + h;
      const hazard = GAUSSIAN.hazard(z);
      const weight = counts ? counts[i] * hazard : hazard;
      const bend = weight * (hazard - z);
      slopeB -= weight * y[i];
      slopeH -= weight;
      bb += bend * y[i] * y[i];
      bh += bend * y[i];
      hh += bend;
    }
    const determinant = bb * hh - bh * bh;
    const stepB = (hh * slopeB - bh * slopeH) / determinant;
    const stepH = (bb * slopeH - bh * slopeB) / determinant;
    const share = Math.min(1, Math.abs((0.7 * b) / stepB));
    b += share * stepB;
    h += share * stepH;
    if (stepB * slopeB + stepH * slopeH < tolerance) return { location: -h / b, spread: 1 / b };
  }
  return undefined;
}

/** As the ends of the search in threshold.ts, for s = ln(1 + 1/gap). */
const [FARTHEST_S, NEAREST_S] = [1.2e-4, 24];

/**
 * Gives a function that finds the three-parameter Weibull peak uphill of a start, to about a hundredth of a standard
 * error. It fills `moved` with the observations above that threshold, and gives undefined where there is no peak.
 *
 * With y from 0 at the first failure to 1, and t = 1/gap = e^s − 1, the straightened axis is v = ln(1 + t·y)/s. For r
 * failures and the best height, the log-likelihood is r·ln(b·t/s) + (b − s)·Σ_failures v − r·ln Σ e^(b·v). It is smooth
 * as the threshold passes minus infinity at s = 0, and the shape is b/s.
 */
export function thresholdRefitter({ y, upper, counts }: Observations, moved: Observations) {
  const [first, second] = [new Float64Array(y.length), new Float64Array(y.length)];
  const v = moved.y;

  return (startGap: number, startShape: number): Line | undefined => {
    let s = Math.log1p(1 / startGap);
    let b = startShape * s;
    for (let iteration = 0; iteration < 40; iteration++) {
      const t = Math.expm1(s);
      const perS = 1 / s;
      // Sums over failures of v and its derivatives in s, then sums over all specimens weighted by e^(b·v).
      let r = 0;
      let f0 = 0;
      let f1 = 0;
      let f2 = 0;
      let total = 0;
      let w0 = 0;
      let w1 = 0;
      let w2 = 0;
      let w00 = 0;
      let w01 = 0;
      let w11 = 0;
      for (let i = 0; i < y.length; i++) {
        const excess = 1 + t * y[i];
        if (excess <= 0) {
          v[i] = -Infinity;
          first[i] = second[i] = 0;
          continue;
        }
        const q = ((1 + t) * y[i]) / excess;
        const v0 = (v[i] = Math.log(excess) * perS);
        const v1 = (first[i] = (q - v0) * perS);
        const v2 = (second[i] = (q - q * q - 2 * v1) * perS);
        const count = counts ? counts[i] : 1;
        if (!upper || upper[i] !== Infinity) {
          r += count;
          f0 += count * v0;
          f1 += count * v1;
          f2 += count * v2;
        }
        const weight = count * Math.exp(b * (v0 - 1));
        total += weight;
        w0 += weight * v0;
        w1 += weight * v1;
        w2 += weight * v2;
        w00 += weight * v0 * v0;
        w01 += weight * v0 * v1;
        w11 += weight * v1 * v1;
      }
      // The derivatives of ln Σ e^(b·v), and then those of the log-likelihood.
      const inB = w0 / total;
      const inS = (b * w1) / total;
      const inBB = w00 / total - inB * inB;
      const inBS = (w1 + b * w01) / total - inB * inS;
      const inSS = (b * (w2 + b * w11)) / total - inS * inS;
      const slopeB = r / b + f0 - r * inB;
      const slopeS = (b - s) * f1 - f0 + r * (1 + 1 / t - perS - inS);
      const bb = r / (b * b) + r * inBB;
      const bs = r * inBS - f1;
      const ss = 2 * f1 - (b - s) * f2 + r * (inSS + (1 + t) / (t * t) - perS * perS);

      // Along the ridge on which b is at its best.
      const rise = slopeS - (bs * slopeB) / bb;
      const bend = ss - (bs * bs) / bb;
      const onRidge = Math.abs(slopeB) < 0.15 * b * bb;
      if (onRidge && (rise < 0 ? s <= FARTHEST_S : b < s || s >= NEAREST_S)) return undefined;
      // A short step that lands well past minus infinity needs no second look.
      if (onRidge && s < 0.5 && bend > 0 && s + (0.6 * rise) / bend < -0.05) return undefined;
      const reach = onRidge ? 1 : 0.3;
      const wanted = bend * reach > Math.abs(rise) ? rise / bend : Math.sign(rise) * reach;
      const stepS = Math.max(wanted, FARTHEST_S / 2 - s);
      const stepB = Math.max((slopeB - bs * stepS) / bb, -b / 2);
      s += stepS;
      b += stepB;
      if (!(Math.abs(wanted) < 0.15 && Math.abs(stepB) < 0.04 * b && s > FARTHEST_S && b > s)) continue;

      // The last step is taken by Taylor series.
      for (let i = 0; i < y.length; i++) v[i] += stepS * (first[i] + (stepS * second[i]) / 2);
      const logTotal =
        Math.log(total) +
        (b - stepB) +
        stepB * (inB + (stepB * inBB) / 2 + stepS * inBS) +
        stepS * (inS + (stepS * inSS) / 2);
      return { location: (logTotal - Math.log(r)) / b, spread: 1 / b };
    }
    return undefined;
  };
}
