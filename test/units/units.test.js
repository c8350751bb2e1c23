import { splitHeader } from "../../src/units/header";
import { factor, findRateUnit, findSizeUnit, findUnit } from "../../src/units/units";

// The factors are those printed in NIST Special Publication 811, appendix B.8.
test.each([
  ["psi", "Pa", 1, 6894.757],
  ["ksi", "MPa", 1, 6.894757],
  ["kgf/cm²", "Pa", 1, 98066.5],
  ["lbf", "N", 1, 4.448222],
  ["kip", "kN", 1, 4.448222],
  ["in", "m", 3, 1.638706e-5],
  ["ft", "m", 2, 9.290304e-2],
  ["days", "s", 1, 86400],
])("%s to %s, to the power %d", (from, to, power, expected) => {
  expect(factor(from, to, power) / expected).toBeCloseTo(1, 6);
});

test("units of different dimensions do not convert", () => {
  expect(() => factor("N", "MPa")).toThrow("A value in N cannot be converted to MPa.");
});

test("spellings are folded, but not where letter case is the meaning", () => {
  expect(["N / mm^2", "n/MM²", "Mpa"].map((text) => findUnit(text).symbol)).toEqual(["MPa", "MPa", "MPa"]);
  expect(["MN", "mN", "mn", "μm", "hours"].map((text) => findUnit(text)?.symbol)).toEqual([
    "MN",
    "mN",
    undefined,
    "µm",
    "h",
  ]);
  expect(findSizeUnit("m^3")).toMatchObject({ length: { symbol: "m" }, power: 3 });
  expect(findRateUnit("N/mm²/min")).toMatchObject({ of: { symbol: "MPa" }, per: { symbol: "min" } });
});

test.each([
  ["Strength (N/mm²)", "Strength", "MPa"],
  ["Festigkeit in MPa", "Festigkeit", "MPa"],
  ["strength_ksi", "strength", "ksi"],
  ["Rate / MPa/s", "Rate", "MPa/s"],
  ["Life [cycles]", "Life", "cycles"],
  ["Thickness h", "Thickness h", undefined],
])("the header %s", (header, name, unit) => {
  expect(splitHeader(header)).toEqual({ name, unit });
});
