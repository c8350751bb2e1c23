// How much larger a part is than the coupons, in effective size. It depends on the shape, which a bound must vary.
import type { FailureModel } from "../multiaxial/criteria";
import type { StressField } from "../multiaxial/field";
import { beyondMaxShape } from "../multiaxial/prediction";
import { fieldRisk, type TotalRisk } from "../multiaxial/risk";
import type { TestPiece } from "../specimens/specimens";

/** Both give ln(the part's effective size / the coupons') at a shape. */
export interface SizeRatio {
  exact(shape: number): number;
  /** Interpolated, and smooth enough to differentiate. */
  tabulated(shape: number): number;
}

/** Bounds are far less certain than this, and coarser tables of orientations are quicker to build. */
const BOUND_ACCURACY = 2e-5;
/** Each panel covers shapes from 0.45 to 2.2 times its middle, so one serves most bounds. */
const HALF_WIDTH = 0.8;
const DEGREE = 8;
/** Chebyshev's extreme points. They include the ends, so neighboring panels meet. */
const NODES = Array.from({ length: DEGREE + 1 }, (_, i) => Math.cos((Math.PI * i) / DEGREE));

/**
 * The field holds tension. Each shape costs a pass over it, so panels are made as needed, outward from the
 * shape of `fitted`, which is the field's risk at the fit.
 */
export function sizeRatio(field: StressField, piece: TestPiece, model: FailureModel, fitted: TotalRisk): SizeRatio {
  const center = fitted.shape;
  const ratioAt = (accuracy?: number) =>
    beyondMaxShape((shape) => {
      const { logSize } = shape === center ? fitted : fieldRisk(field, model, shape, accuracy);
      return logSize - Math.log(piece.effectiveSize(model, shape));
    });
  const [fine, coarse] = [ratioAt(), ratioAt(BOUND_ACCURACY)];
  const panels = new Map<number, number[]>();
  return {
    exact: fine,
    tabulated(shape) {
      const position = Math.log(shape / center) / HALF_WIDTH;
      const middle = 2 * Math.round(position / 2);
      const values = panels.get(middle) ?? NODES.map((node) => coarse(center * Math.exp((middle + node) * HALF_WIDTH)));
      panels.set(middle, values);
      return barycentric(values, position - middle);
    },
  };
}

function barycentric(values: number[], x: number): number {
  let [above, below] = [0, 0];
  for (let i = 0; i <= DEGREE; i++) {
    if (x === NODES[i]) return values[i];
    const weight = ((i % 2 ? -1 : 1) * (i % DEGREE ? 1 : 0.5)) / (x - NODES[i]);
    above += weight * values[i];
    below += weight;
  }
  return above / below;
}
