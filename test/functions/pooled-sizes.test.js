import reference from "../reference/fitting.json";
import { cell, cells, table } from "../support/functions";

const { data, sizes, censored, outputs } = reference.pooled;

/** Forty strengths at the quantiles of a Weibull distribution. */
const ideal = (shape, scale) =>
  Array.from({ length: 40 }, (_, i) => scale * (-Math.log(1 - (i + 0.5) / 40)) ** (1 / shape));
const SHORT_AND_LONG = [...Array(40).fill(1), ...Array(40).fill(100)];

test("SIZE.FIT has SciPy's estimates, bounds and tests, with run-outs", () => {
  expect(cells("SIZE.FIT", data, sizes, Object.keys(outputs), censored)).toBeNear(Object.values(outputs), 1e-5);
});

test("another unit of size changes only the scale, as the weakest link says", () => {
  const result = cells(
    "SIZE.FIT",
    data,
    sizes.map((size) => size * 1e-9),
    ["shape", "exponent", "scale"],
    censored,
  );
  expect(result).toBeNear([outputs.shape, outputs.exponent, outputs.scale * 1e-9 ** (1 / outputs.shape)], 1e-6);
});

test("one size gives the plain Weibull fit, and no test", () => {
  const result = table(
    "SIZE.FIT",
    data,
    data.map(() => 1),
  );
  expect([result.shape, result.scale]).toBeNear(cells("WEIBULL.FIT", data, ["shape", "scale"]));
  expect(result).toMatchObject({ exponent: "", p_weakest_link: "", p_common_shape: "", slope_shape: "" });
});

test("a shape that falls with size is put down to a second flaw population", () => {
  expect(cell("SIZE.FIT", [...ideal(8, 4), ...ideal(3, 2)], SHORT_AND_LONG, "note")).toMatch(/second flaw population/);
});

test("strengths that ignore size reject the weakest link", () => {
  const result = table("SIZE.FIT", [...ideal(8, 4), ...ideal(8, 4.01)], SHORT_AND_LONG);
  expect(result.exponent).toBeNear(0, 0, 0.01);
  expect(result).toMatchObject({ slope_shape: "", note: expect.stringMatching(/rejected.*more slowly/) });
});

test("sizes that differ only by measurement get the verdict of their nominal ones", () => {
  const strengths = [...ideal(8, 4), ...ideal(8, 2.45)];
  const measured = SHORT_AND_LONG.map((size, i) => size * (1 + i * 1e-7));
  const nominal = cell("SIZE.FIT", strengths, SHORT_AND_LONG, "p_scaling");
  expect(cell("SIZE.FIT", strengths, measured, "p_scaling")).toBeNear(nominal, 0, 0.005);
  expect(nominal).toBeGreaterThan(0.01);
});
