import { broadcast, broadcastOutputs } from "../../src/output/broadcast";
import { ANY, POSITIVE } from "../../src/input/numbers";
import { readOption } from "../../src/input/options";
import { nameValueTable, pickOutputs } from "../../src/output/results";
import { NoEstimateError } from "../../src/core/errors";

const column = (...values) => values.map((value) => [value]);
const sum = (a, b) => broadcast({ a: [a, ANY], b: [b, POSITIVE] }, (x) => x.a + x.b);
const missing = () => {
  throw new NoEstimateError("It needs two failures.");
};

describe("broadcasting", () => {
  test("crosses a column with a row, and pairs ranges of one layout", () => {
    expect(sum(column(10, 20), [[1, 2]]).flat()).toEqual([11, 12, 21, 22]);
    expect(sum(column(10, 20), column(1, 2))).toEqual(column(11, 22));
  });

  test("names the ranges that do not match, and the cell that is wrong", () => {
    expect(() => sum(column(1, 2), column(1, 2, 3))).toThrow(/a has 2 rows by 1 column, but b has 3 rows/);
    expect(() => sum([[1]], column(1, "x"))).toThrow(/b, row 2 is "x"/);
  });

  test("refuses more than 100,000 result cells", () => {
    expect(() => sum(column(...Array(1001).fill(1)), [Array(100).fill(1)])).toThrow(/limit is 100,000/);
  });

  test("treats output as one more range", () => {
    const outputs = { twice: ({ x }) => 2 * x, square: ({ x }) => x * x };
    expect(broadcastOutputs({ x: [column(3, 4), ANY] }, [["Square", "twice"]], outputs).flat()).toEqual([9, 6, 16, 8]);
  });

  test("never lets infinity reach a cell", () => {
    expect(sum([[1e308]], [[1e308]])[0][0]).toMatchObject({ error: "#N/A" });
  });
});

describe("named outputs", () => {
  test("are computed only when asked for", () => {
    const costly = jest.fn(() => 2);
    expect(pickOutputs([["A"]], { a: () => 1, costly }, missing)).toEqual([[1]]);
    expect(costly).not.toHaveBeenCalled();
  });

  test("that do not apply are blank in a table, explained in the note, and #N/A by name", () => {
    const outputs = { r: missing, note: () => "Few specimens." };
    expect(nameValueTable(["r", "note"], outputs).flat()).toEqual([
      "r",
      "",
      "note",
      "Few specimens. It needs two failures.",
    ]);
    expect(pickOutputs([["r"]], outputs, missing)).toEqual([[{ error: "#N/A", message: "It needs two failures." }]]);
  });
});

describe("options", () => {
  const read = (cell) => readOption("criterion", [[cell]], ["PIA", "MTS-PENNY"], "PIA");

  test("ignore case, spaces and dashes, and a blank takes the default", () => {
    expect([" mts_penny", "MTS penny", 0, null, ""].map(read)).toEqual(["MTS-PENNY", "MTS-PENNY", "PIA", "PIA", "PIA"]);
  });

  test("list the right ones for a wrong one", () => {
    expect(() => read("mises")).toThrow('criterion is "mises". Use PIA or MTS-PENNY.');
  });
});
