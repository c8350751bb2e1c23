import type { Surface } from "./likelihood";

/**
 * Fits groups that share one parameter and each keep the other, by Newton's method with halved steps.
 * - `steepness`: `shared` is b, and `own` holds each h. With one group, this is that group's own fit.
 * - `location`: `shared` is the y at which z = 0, and `own` holds each b. This can have several peaks.
 */
export class SharedFit {
  shared = 0;
  readonly own: Float64Array;
  private readonly steps: Float64Array;
  /** For each group: its Newton step with `shared` held, and how that step answers one in `shared`. */
  private readonly alone: Float64Array;
  private readonly coupling: Float64Array;
  private loglik = 0;
  private sharedStep = 0;
  /** Twice the rise that the full step promises. */
  private gain = 0;

  constructor(
    private readonly groups: readonly Surface[],
    private readonly sharing: "steepness" | "location",
  ) {
    [this.own, this.steps, this.alone, this.coupling] = [0, 0, 0, 0].map(() => new Float64Array(groups.length));
  }

  /** Climbs from `shared` and `own` to within `tolerance` of a peak, and returns its height; NaN if there is none. */
  climb(tolerance: number, holdShared = false): number {
    const { own, steps, alone, coupling } = this;
    this.expand(holdShared);
    for (let iteration = 0; iteration < 300; iteration++) {
      const { loglik, gain, sharedStep } = this;
      if (!(gain >= 0)) return NaN;
      for (let i = 0; i < own.length; i++) steps[i] = alone[i] - coupling[i] * sharedStep;
      this.move(sharedStep, 1);
      if (gain < tolerance) return loglik + gain / 2;

      const floor = loglik - tolerance / 4 - 1e-13 * (loglik < 0 ? -loglik : loglik);
      for (let share = 1 / 2; !(this.expand(holdShared) >= floor); share /= 2) {
        if (share < 1e-15) return NaN;
        this.move(sharedStep, -share);
      }
    }
    return NaN;
  }

  private move(sharedStep: number, share: number): void {
    this.shared += share * sharedStep;
    for (let i = 0; i < this.own.length; i++) this.own[i] += share * this.steps[i];
  }

  /** The information is a diagonal with one border, so the own parameters are eliminated one by one. */
  private expand(holdShared: boolean): number {
    const { groups, own, shared } = this;
    const byLocation = this.sharing === "location";
    let loglik = 0;
    let gain = 0;
    let slope = 0;
    let bend = 0;
    let explained = 0;
    for (let i = 0; i < groups.length; i++) {
      const group = groups[i];
      const b = byLocation ? own[i] : shared;
      if (!(b > 0)) return (this.gain = NaN);
      const d = group.center - shared;
      group.expand(b, byLocation ? b * d : own[i]);
      const { db, dh, bb, bh, hh } = group;
      const ownSlope = byLocation ? db + d * dh : dh;
      const ownBend = byLocation ? bb + d * (2 * bh + d * hh) : hh;
      const cross = byLocation ? dh - b * (bh + d * hh) : bh;
      this.alone[i] = ownSlope / ownBend;
      this.coupling[i] = cross / ownBend;
      loglik += group.loglik;
      gain += ownSlope * this.alone[i];
      slope += (byLocation ? -b * dh : db) - cross * this.alone[i];
      bend += byLocation ? b * b * hh : bb;
      explained += cross * this.coupling[i];
    }
    // Between two peaks the profile bends the wrong way, and a plain step uphill takes the place of Newton's.
    this.sharedStep = holdShared ? 0 : slope / (bend > explained ? bend - explained : bend / 4);
    this.gain = gain + slope * this.sharedStep;
    return (this.loglik = loglik);
  }
}
