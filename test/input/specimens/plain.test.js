import fc from "fast-check";
import { readData } from "../../../src/input/specimens/data";
import { readSample } from "../../../src/input/specimens/plain";

const outcome = (read, rows) => {
  try {
    const { values, censored, counts, upper } = read(rows).sample;
    return [Array.from(values), censored, counts, upper];
  } catch (error) {
    return error.message;
  }
};

test("the short cut gives the reader's sample or error, also under unlabeled statistics and odd cells", () => {
  const values = fc.array(fc.double({ min: 200, max: 700, noNaN: true }), { minLength: 1, maxLength: 40 });
  const foot = fc.shuffledSubarray(["mean", "sd", "n", "max", 0, -5, "412+", 2024, 1e9, Infinity]);
  const property = fc.property(values, fc.nat(12), foot, fc.nat(4), (drawn, decimals, extras, kept) => {
    const round = (value) => Number(value.toFixed(decimals));
    const column = drawn.map(round);
    const n = column.length;
    const mean = column.reduce((sum, value) => sum + value) / n;
    const sd = Math.sqrt(column.reduce((sum, value) => sum + (value - mean) ** 2, 0) / Math.max(1, n - 1));
    const statistics = { mean: round(mean), sd: round(sd), n, max: Math.max(...column) };
    for (const last of [extras.slice(0, kept), ["mean", "sd"], ["n", "sd", "mean"]]) {
      const rows = [...column, ...last.map((extra) => statistics[extra] ?? extra)].map((cell) => [cell]);
      expect(outcome(readSample, rows)).toEqual(outcome(readData, rows));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
