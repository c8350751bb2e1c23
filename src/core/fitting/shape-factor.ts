import { interpolant } from "../numeric/chebyshev";

/** ln g(shape), for a factor g by which a body's risk exceeds a coupon's at the same load. */
export type LogFactor = (shape: number) => number;

/** In ln(1 + m). Wide enough that the seams of the table do not show in a derivative. */
const STEP = 0.1;

/**
 * A cheap stand-in for ln g(m) = rate·m + rest(m), between the shapes `least` and `greatest`. The first term is a
 * stress; the rest is like a power of 1 + m, and easy to follow.
 */
export function followShape(logG: LogFactor, least: number, shape: number, greatest: number, tolerance: number) {
  const rate = (logG(greatest) - logG(shape)) / (greatest - shape);
  const [from, to] = [Math.log1p(least), Math.log1p(greatest)];
  const table = interpolant((u) => logG(Math.expm1(u)) - rate * Math.expm1(u), from, to, tolerance, 3);
  return {
    rate,
    rest: (m: number) => table.at(Math.log1p(m)),
    /** The rest with its first two derivatives, from a parabola in ln(1 + m) that also carries it past the ends. */
    tangent(m: number) {
      const step = Math.min(STEP, (to - from) / 4);
      const middle = Math.min(Math.max(Math.log1p(m), from + step), to - step);
      const [before, here, after] = [-step, 0, step].map((shift) => table.at(middle + shift));
      const [first, second] = [(after - before) / (2 * step), (after - 2 * here + before) / step ** 2];
      const past = Math.log1p(m) - middle;
      const slope = first + second * past;
      return {
        rest: here + ((first + slope) * past) / 2,
        slope: slope / (1 + m),
        bend: (second - slope) / (1 + m) ** 2,
      };
    },
  };
}
