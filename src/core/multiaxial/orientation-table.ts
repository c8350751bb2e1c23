import { boundedCache } from "../cache";
import { PiecewiseChebyshev2D } from "../numeric/chebyshev-2d";
import type { FailureModel } from "./criteria";
import { logOrientationMean, peakEquivalentStress } from "./orientations";

/**
 * The orientation mean of one criterion and shape, over all states of stress. It has a crease where a principal
 * stress changes sign, so each sign region gets a square of its own. Under strong compression the planes in tension
 * shrink to a cone, and the shear on them grows as √(1 − r3); both are divided out to leave a smooth function.
 */
export class OrientationTable {
  private readonly allTensile: PiecewiseChebyshev2D;
  private readonly oneCompressive: PiecewiseChebyshev2D;
  private readonly twoCompressive: PiecewiseChebyshev2D;
  private readonly feelsShear: boolean;
  private readonly onSurface: boolean;

  constructor(
    model: FailureModel,
    private readonly shape: number,
  ) {
    this.feelsShear = model.shearWeight > 0;
    this.onSurface = model.flaws === "SURFACE";
    const smoothPart = (r2: number, r3: number, cone: number, narrowing: number) => {
      const peak = peakEquivalentStress(model, r3);
      return logOrientationMean(model, shape, r2, r3, peak) - Math.log(cone) + this.logPeakPower(peak, narrowing);
    };
    this.allTensile = new PiecewiseChebyshev2D((u, v) =>
      this.onSurface ? smoothPart(u, u, 1, 1) : smoothPart(u, u * v, 1, 1),
    );
    this.oneCompressive = new PiecewiseChebyshev2D((u, v) =>
      smoothPart(this.onSurface ? 1 - v ** -2 : u, 1 - v ** -2, v, v),
    );
    this.twoCompressive = new PiecewiseChebyshev2D((u, v) =>
      smoothPart(1 - u ** -2, 1 - (u * v) ** -2, u * u * v, u * v),
    );
  }

  /** mean((σe/peak)^m), within a relative `tolerance`. For surface flaws, r2 and r3 are both the in-plane ratio. */
  mean(r2: number, r3: number, peak: number, tolerance: number): number {
    if (r3 >= 0) {
      const smooth = this.allTensile.at(r2, r2 > 0 ? r3 / r2 : 0, tolerance);
      return Math.exp(smooth - this.logPeakPower(peak, 1));
    }
    const narrowing = 1 / Math.sqrt(1 - r3);
    const power = this.logPeakPower(peak, narrowing);
    if (r2 >= 0 || this.onSurface) {
      return narrowing * Math.exp(this.oneCompressive.at(Math.max(r2, 0), narrowing, tolerance) - power);
    }
    const u = 1 / Math.sqrt(1 - r2);
    return u * narrowing * Math.exp(this.twoCompressive.at(u, narrowing / u, tolerance) - power);
  }

  private logPeakPower(peak: number, narrowing: number): number {
    return this.feelsShear ? this.shape * Math.log(peak * narrowing) : 0;
  }
}

const tables = boundedCache<OrientationTable>(64);

export function orientationTable(model: FailureModel, shape: number): OrientationTable {
  return tables(`${model.flaws} ${model.form} ${model.shearWeight} ${shape}`, () => new OrientationTable(model, shape));
}
