// The log-likelihood of one group, for z = b·y + h, in which it is concave. A p-value refits 20,000 data sets, so these
// objects are filled again and again and allocate nothing. Terms that no hypothesis changes are left out.
import { EXTREME_VALUE, type Family, GAUSSIAN } from "../distributions/families";

const { abs, exp, log } = Math;

/** After `expand`, it holds the log-likelihood, its gradient (db, dh) and its information (bb, bh, hh). */
export abstract class Surface {
  loglik = 0;
  db = 0;
  dh = 0;
  bb = 0;
  bh = 0;
  hh = 0;
  /** What y is measured from, on the axis that all groups share. */
  center = 0;
  abstract expand(b: number, h: number): void;
}

export abstract class GroupLikelihood extends Surface {
  protected failures = 0;
  protected sum = 0;
  protected length = 0;
  protected readonly y: Float64Array;
  protected readonly weights: Float64Array;

  constructor(capacity: number) {
    super();
    this.y = new Float64Array(capacity);
    this.weights = new Float64Array(capacity);
  }

  /** `size` multiplies a Weibull specimen's risk, as the weakest link has it. */
  abstract addFailure(y: number, count: number, size: number): void;

  addRunOut(y: number, count: number, size: number): void {
    this.y[this.length] = y;
    this.weights[this.length++] = count * size;
  }

  clear(): void {
    this.failures = this.sum = this.length = 0;
  }
}

/**
 * All that the data give beyond two sums is S(b) = Σ weight·e^(b·y). One pass finds its Taylor series, which then
 * serves nearby b for as long as its last term stays below `tolerance`.
 */
class WeibullLikelihood extends GroupLikelihood {
  private readonly moments = new Float64Array(7);
  /** The b of the series; 0 where there is none yet. */
  private anchor = 0;
  private top = 0;

  constructor(
    capacity: number,
    private readonly tolerance: number,
  ) {
    super(capacity);
  }

  addFailure(y: number, count: number, size: number): void {
    this.failures += count;
    this.sum += count * y;
    this.addRunOut(y, count, size);
    this.anchor = 0;
  }

  expand(b: number, h: number): void {
    const { moments: m, failures, sum } = this;
    let d = b - this.anchor;
    const cube = d * d * d;
    if (!(abs(d) <= b / 2 && failures * cube * cube * m[6] <= 720 * this.tolerance * m[0])) {
      this.anchorAt(b);
      d = 0;
    }
    const { top } = this;
    const factor = exp(b * top + h);
    const s0 =
      m[0] + d * (m[1] + (d / 2) * (m[2] + (d / 3) * (m[3] + (d / 4) * (m[4] + (d / 5) * (m[5] + (d / 6) * m[6])))));
    const s1 = m[1] + d * (m[2] + (d / 2) * (m[3] + (d / 3) * (m[4] + (d / 4) * (m[5] + (d / 5) * m[6]))));
    const s2 = m[2] + d * (m[3] + (d / 2) * (m[4] + (d / 3) * (m[5] + (d / 4) * m[6])));
    this.hh = factor * s0;
    this.bh = factor * (s1 + top * s0);
    this.bb = factor * (s2 + top * (2 * s1 + top * s0)) + failures / (b * b);
    this.loglik = failures * (log(b) + h) + b * sum - this.hh;
    this.db = failures / b + sum - this.bh;
    this.dh = failures - this.hh;
  }

  /** Measured from the greatest y, no term overflows. */
  private anchorAt(b: number): void {
    const { y, weights, length, moments } = this;
    let top = y[0];
    for (let i = 1; i < length; i++) if (y[i] > top) top = y[i];
    for (let k = 0; k < 7; k++) moments[k] = 0;
    for (let i = 0; i < length; i++) {
      const d = y[i] - top;
      let term = weights[i] * exp(b * d);
      moments[0] += term;
      moments[1] += term *= d;
      moments[2] += term *= d;
      moments[3] += term *= d;
      moments[4] += term *= d;
      moments[5] += term *= d;
      moments[6] += term * d;
    }
    this.anchor = b;
    this.top = top;
  }
}

/** Failures enter through their sums alone, so only the run-outs are kept. */
class NormalLikelihood extends GroupLikelihood {
  private squares = 0;

  addFailure(y: number, count: number): void {
    this.squares = (this.failures ? this.squares : 0) + count * y * y;
    this.failures += count;
    this.sum += count * y;
  }

  expand(b: number, h: number): void {
    const { failures, sum, squares } = this;
    this.loglik = failures * log(b) - (b * b * squares + 2 * b * h * sum + failures * h * h) / 2;
    this.db = failures / b - b * squares - h * sum;
    this.dh = -b * sum - failures * h;
    this.bb = failures / (b * b) + squares;
    this.bh = sum;
    this.hh = failures;
    for (let i = 0; i < this.length; i++) {
      const y = this.y[i];
      const z = b * y + h;
      const hazard = GAUSSIAN.hazard(z);
      const slope = this.weights[i] * hazard;
      const bend = slope * (hazard - z);
      this.loglik += this.weights[i] * GAUSSIAN.logSurvival(z);
      this.db -= slope * y;
      this.dh -= slope;
      this.bb += bend * y * y;
      this.bh += bend * y;
      this.hh += bend;
    }
  }
}

/** `tolerance` is the error allowed in the log-likelihood. */
export const createLikelihood = (family: Family, capacity: number, tolerance: number): GroupLikelihood =>
  family === EXTREME_VALUE ? new WeibullLikelihood(capacity, tolerance) : new NormalLikelihood(capacity);

/** Several groups under one line. */
export class JointLikelihood extends Surface {
  constructor(private readonly parts: readonly Surface[]) {
    super();
  }

  expand(b: number, h: number): void {
    this.loglik = this.db = this.dh = this.bb = this.bh = this.hh = 0;
    for (let i = 0; i < this.parts.length; i++) {
      const part = this.parts[i];
      const { center } = part;
      part.expand(b, h + b * center);
      this.loglik += part.loglik;
      this.db += part.db + center * part.dh;
      this.dh += part.dh;
      this.bb += part.bb + center * (2 * part.bh + center * part.hh);
      this.bh += part.bh + center * part.hh;
      this.hh += part.hh;
    }
  }
}
