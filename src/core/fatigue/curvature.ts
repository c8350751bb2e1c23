// Does the S-N curve bend? The likelihood-ratio test of a term in (ln stress)².
import { type Caution, caution } from "../caution";
import { attempt, NoEstimateError } from "../errors";
import type { Expansion } from "../fitting/likelihood";
import { climb, type Surface } from "../fitting/surface";
import { formatNumber } from "../format";
import { maximize } from "../numeric/maximize";
import { chiSquareSurvival } from "../numeric/special";

interface CurvatureTest {
  pValue: number;
  /** The curve flattens toward low stress, as one with a fatigue limit does. */
  flattens: boolean;
}

/** `top` is the straight line, over a covariate that runs from 0 to 1 among the failures. */
export function testCurvature(surface: Surface, top: Expansion, failures: number): CurvatureTest {
  const { y, upper, covariate = [] } = surface.observations;
  if (failures < 5 || new Set(Array.from(covariate)).size < 3) {
    throw new NoEstimateError("A test of curvature needs 3 or more stresses, and 5 or more failures.");
  }
  // With a given bend taken out of the lives, what is left is a straight line again.
  function loglik([bend]: number[]): number {
    const straighten = (lives: Float64Array) =>
      lives.map((life, i) => life - (8 * bend * covariate[i] * (covariate[i] - 1)) / top.at[0]);
    const observations = { ...surface.observations, y: straighten(y), upper: upper && straighten(upper) };
    const fit = attempt(() => climb({ ...surface, observations }, top.at));
    return fit instanceof NoEstimateError ? -Infinity : fit.loglik;
  }
  const { at, value } = maximize(loglik, [0], [[-100, 100]], { tolerance: 1e-9 });
  return { pValue: chiSquareSurvival(Math.max(0, 2 * (value - top.loglik)), 1), flattens: at[0] > 0 };
}

export function curvatureCautions({ pValue, flattens }: CurvatureTest, failures: number): Caution[] {
  if (pValue >= 0.05) return [];
  const bends = `The S-N curve bends (p = ${formatNumber(pValue, 2)}), so the straight line misleads.`;
  // Measured by test/simulations/curves.js.
  const doubt =
    failures < 30 && pValue > 0.01
      ? " With under 30 failures, this test rejects a true line too often: 7 to 12% of the time."
      : "";
  return [
    flattens
      ? caution("curvature", "serious", `${bends} Use the model LIMIT, which has a fatigue limit.${doubt}`)
      : caution(
          "steepening",
          "serious",
          `${bends} It steepens toward low stress, which the model LIMIT cannot follow: fit only the stresses near the one in service.${doubt}`,
        ),
  ];
}
