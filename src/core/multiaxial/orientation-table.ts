import { boundedCache } from "../cache";
import { PiecewiseChebyshev2D } from "../numeric/chebyshev-2d";
import { tabulatePower } from "../numeric/power-table";
import type { FailureModel } from "./criteria";
import { orientationMean, peakEquivalentStress } from "./orientations";

/** From this shape on, σe^m fades so smoothly where a crack closes that series converge fast. */
const SMOOTH_FROM = 4;

/** No row is looked up more coarsely than this, however little it matters. */
const COARSEST = 0.1;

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
  /** How far the last coefficients of a patch exceed its error. */
  private readonly slack: number;

  constructor(
    model: FailureModel,
    private readonly shape: number,
  ) {
    this.feelsShear = model.shearWeight > 0;
    this.onSurface = model.flaws === "SURFACE";
    this.slack = shape >= SMOOTH_FROM ? 10 : 1;
    const powers = shape >= SMOOTH_FROM && !this.onSurface ? tabulatePower(shape) : undefined;
    const mean = orientationMean(model, shape, powers);
    const smoothPart = (r2: number, r3: number, cone: number, narrowing: number) => {
      const peak = peakEquivalentStress(model, r3);
      return Math.log(mean(r2, r3, peak)) - Math.log(cone) + this.logPeakPower(peak, narrowing);
    };
    this.allTensile = new PiecewiseChebyshev2D((u, v) =>
      this.onSurface ? smoothPart(u, u, 1, 1) : smoothPart(u, u * v, 1, 1),
    );
    this.oneCompressive = new PiecewiseChebyshev2D((u, v) =>
      smoothPart(this.onSurface ? 1 - 1 / (v * v) : u, 1 - 1 / (v * v), v, v),
    );
    this.twoCompressive = new PiecewiseChebyshev2D((u, v) =>
      smoothPart(1 - 1 / (u * u), 1 - 1 / (u * u * v * v), u * u * v, u * v),
    );
  }

  /** mean((σe/peak)^m), within a relative `error`. For surface flaws, r2 and r3 are both the in-plane ratio. */
  mean(r2: number, r3: number, peak: number, error: number): number {
    let square = this.allTensile;
    let u = r2;
    let v = r2 > 0 ? r3 / r2 : 0;
    let narrowing = 1;
    let cone = 1;
    if (r3 < 0) {
      square = this.oneCompressive;
      u = Math.max(r2, 0);
      v = cone = narrowing = 1 / Math.sqrt(1 - r3);
      if (r2 < 0 && !this.onSurface) {
        square = this.twoCompressive;
        u = 1 / Math.sqrt(1 - r2);
        v /= u;
        cone *= u;
      }
    }
    const smooth = square.at(u, v, Math.min(COARSEST, this.slack * error));
    return cone * Math.exp(smooth - this.logPeakPower(peak, narrowing));
  }

  private logPeakPower(peak: number, narrowing: number): number {
    return this.feelsShear ? this.shape * Math.log(peak * narrowing) : 0;
  }
}

const tables = boundedCache<OrientationTable>(64);

export function orientationTable(model: FailureModel, shape: number): OrientationTable {
  return tables(`${model.flaws} ${model.form} ${model.shearWeight} ${shape}`, () => new OrientationTable(model, shape));
}
