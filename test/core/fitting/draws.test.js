import { GAUSSIAN } from "../../../src/core/distributions/families";
import { placeNormal } from "../../../src/core/fitting/draws";
import { logGrid } from "../../../src/core/numeric/grids";

test("tabulated normal deviates are within 1e-7 of the quantile function, inside the table and beyond it", () => {
  const risks = logGrid(1e-9, 40, 1000);
  const placed = Float64Array.from(risks);
  placeNormal(placed);
  expect(placed).toBeNear(risks.map(GAUSSIAN.atRisk), 0, 1e-7);
});
