import { linearGrid } from "../../../src/core/numeric/grids";
import { PiecewiseChebyshev2D } from "../../../src/core/numeric/chebyshev-2d";

const grid = linearGrid(0, 1, 23).flatMap((u) => linearGrid(0, 1, 23).map((v) => [u, v]));

test("a polynomial of low degree takes one patch, and is reproduced to rounding", () => {
  const polynomial = jest.fn((u, v) => 1 + u ** 5 * v - 3 * v ** 4);
  const table = new PiecewiseChebyshev2D(polynomial);
  const values = grid.map(([u, v]) => table.at(u, v, 1e-12));
  expect(polynomial).toHaveBeenCalledTimes(64);
  expect(values).toBeNear(
    grid.map(([u, v]) => polynomial(u, v)),
    0,
    1e-13,
  );
});

test("a steep edge is followed to the tolerance", () => {
  const steep = (u, v) => Math.log(1.001 - u) * Math.cos(v);
  const table = new PiecewiseChebyshev2D(steep);
  expect(grid.map(([u, v]) => table.at(u, v, 1e-7))).toBeNear(
    grid.map(([u, v]) => steep(u, v)),
    0,
    1e-7,
  );
});
