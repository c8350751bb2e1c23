import { NoEstimateError } from "../errors";
import { fSurvival } from "../numeric/beta";
import { median, sum, sumsOfSquares, type Values } from "./summary";

export interface ScatterTest {
  f: number;
  pValue: number;
}

/**
 * Levene's test of equal scatter, in Brown and Forsythe's form: the F test on distances from each group's median.
 * `noun` is what the groups are, in the plural.
 */
export function testEqualScatter(groups: readonly Values[], noun: string): ScatterTest {
  if (groups.length < 2) throw new NoEstimateError(`Comparing the scatter of ${noun} needs two of them.`);
  const distances = groups.map((group) => {
    const middle = median(group);
    return group.map((value) => Math.abs(value - middle));
  });
  const { between, within } = sumsOfSquares(distances);
  // Two values are equally far from their median, so all that is left within such groups is rounding.
  if (!(within > 1e-24 * sum(groups.flat().map((value) => value * value)))) {
    throw new NoEstimateError(`The ${noun} hold too few different values to compare their scatter.`);
  }
  const [k, n] = [groups.length, sum(groups.map((group) => group.length))];
  const f = between / (k - 1) / (within / (n - k));
  return { f, pValue: fSurvival(f, k - 1, n - k) };
}
