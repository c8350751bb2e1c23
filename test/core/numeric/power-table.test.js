import { linearGrid } from "../../../src/core/numeric/grids";
import { lookUpPower, tabulatePower } from "../../../src/core/numeric/power-table";

test.each([3, 4.5, 32, 1000])("the table of x^%s is within 1e-8 of Math.pow, also just above 1", (power) => {
  const terms = tabulatePower(power);
  const xs = [...linearGrid(0, 1, 500), ...linearGrid(0.99, 1 + 1e-12, 500)];
  expect(xs.map((x) => lookUpPower(terms, x))).toBeNear(
    xs.map((x) => x ** power),
    0,
    1e-8,
  );
});
