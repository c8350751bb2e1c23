// How much larger a part is than the coupons, in effective size. It depends on the shape, which a bound must vary.
import type { FailureModel } from "../multiaxial/criteria";
import type { StressField } from "../multiaxial/field";
import { beyondMaxShape } from "../multiaxial/prediction";
import { fieldRisk, type TotalRisk } from "../multiaxial/risk";
import { inPanels } from "../numeric/panels";
import type { TestPiece } from "../specimens/specimens";

/** Both give ln(the part's effective size / the coupons') at a shape. */
export interface SizeRatio {
  exact(shape: number): number;
  /** Interpolated, and smooth enough to differentiate. */
  tabulated(shape: number): number;
}

/** Bounds are far less certain than this, and coarser tables of orientations are quicker to build. */
const BOUND_ACCURACY = 2e-5;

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
  return { exact: fine, tabulated: inPanels(coarse, center) };
}
