// The sums that a condensed table must keep: its size, and for each direction of load and each of many moduli, four
// kinds of risk. The first is PIA's. The others are cheap likenesses of the criteria that average over crack planes:
// the highest equivalent stress to the power m, times the share of planes that come near it (Laplace's method).
import type { FailureModel } from "../../core/multiaxial/criteria";
import type { StressField } from "../../core/multiaxial/field";
import { peakEquivalentStress } from "../../core/multiaxial/orientations";
import { carriesRisk } from "../integration/resolution";

/** Each is twice the one that stands two before it, so that powers come from squaring. */
export const MODULI = [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128];
const KINDS = 4;
export const PER_DIRECTION = KINDS * MODULI.length;
/** The size comes first, then the risks under the load as given, then those under the opposite load. */
export const MOMENTS = 1 + 2 * PER_DIRECTION;

export const modulusOf = (moment: number): number => MODULI[Math.floor(((moment - 1) % PER_DIRECTION) / KINDS)];

const STRONG_SHEAR: FailureModel = { flaws: "VOLUME", form: "mean", shearWeight: 7 };
const MILD_SHEAR: FailureModel = { flaws: "VOLUME", form: "mean", shearWeight: 2.5 };

export class Moments {
  /** The moments of a unit size at the stresses last given to `evaluate`. */
  readonly values = new Float64Array(MOMENTS);
  /** For each direction, the largest tension, and the largest equivalent stresses under mild and strong shear. */
  private readonly units = new Float64Array(6);
  private readonly powers = new Float64Array(10);

  constructor({ s1, s3 }: StressField) {
    const { units } = this;
    const widen = (at: number, high: number, low: number) => {
      if (!carriesRisk(high, -low)) return;
      units[at] = Math.max(units[at], high);
      // Within a factor of 1.5 of either, which is near enough that no power overflows.
      units[at + 1] = units[at + 2] = Math.max(units[at + 1], Math.sqrt(high * (high - Math.min(low, 0))));
    };
    for (let i = 0; i < s1.length; i++) {
      widen(0, s1[i], s3[i]);
      widen(3, -s3[i], -s1[i]);
    }
    this.values[0] = 1;
  }

  evaluate(s1: number, s2: number, s3: number): void {
    this.direction(0, s1, s2, s3);
    this.direction(1, -s3, -s2, -s1);
  }

  private direction(index: number, s1: number, s2: number, s3: number): void {
    const { values, units, powers } = this;
    let at = 1 + index * PER_DIRECTION;
    const end = at + PER_DIRECTION;
    if (carriesRisk(s1, -s3) && units[3 * index] > 0) {
      const r2 = s2 / s1;
      const r3 = s3 / s1;
      this.start(0, s1 / units[3 * index]);
      this.start(1, Math.max(0, s2) / units[3 * index]);
      this.start(2, Math.max(0, s3) / units[3 * index]);
      this.start(3, (s1 * peakEquivalentStress(MILD_SHEAR, r3)) / units[3 * index + 1]);
      this.start(4, (s1 * peakEquivalentStress(STRONG_SHEAR, r3)) / units[3 * index + 2]);
      // Shear is near its highest on a whole cone of planes when the middle stress equals either of the others.
      const apart = r3 < 1 ? ((1 - r2) * (r2 - r3)) / ((1 - r3) * (1 - r3)) : 0;
      for (let j = 0; j < MODULI.length; j++) {
        const p = j & 1 ? 5 : 0;
        if (powers[p] + powers[p + 4] < 1e-30) break;
        const width = 1 / MODULI[j];
        const cone = 1 / Math.sqrt(apart + width);
        values[at++] = powers[p] + powers[p + 1] + powers[p + 2];
        values[at++] = powers[p] / Math.sqrt((1 - r2 + width) * (1 - r3 + width));
        values[at++] = powers[p + 3] * cone;
        values[at++] = powers[p + 4] * cone;
        for (let k = p; k < p + 5; k++) powers[k] = powers[k] > 1e-100 ? powers[k] * powers[k] : 0;
      }
    }
    while (at < end) values[at++] = 0;
  }

  private start(k: number, ratio: number): void {
    this.powers[k] = ratio * ratio;
    this.powers[k + 5] = ratio * ratio * ratio;
  }

  totals({ s1, s2, s3, sizes }: StressField): Float64Array {
    const totals = new Float64Array(MOMENTS);
    const { values } = this;
    for (let i = 0; i < sizes.length; i++) {
      this.evaluate(s1[i], s2[i], s3[i]);
      for (let k = 0; k < MOMENTS; k++) totals[k] += sizes[i] * values[k];
    }
    return totals;
  }
}
