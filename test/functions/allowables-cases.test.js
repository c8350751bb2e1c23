// Calls of the BASIS and GROUPS functions on simulated data, with the answers of an independent implementation in SciPy
// and mpmath. Its p-values between groups come from its own, longer simulations.
import cases from "../reference/allowables-cases.json";
import { FAMILIES } from "../../src/help/reference";
import { cells, fault } from "../support/functions";

const declarations = FAMILIES.flatMap(({ functions }) => functions);

function run(name, args) {
  const { parameters } = declarations.find((declaration) => declaration.name === name);
  return cells(name, ...parameters.map((parameter) => args[parameter.name] ?? null));
}

test.each(cases)("$call: $name", ({ call, args, outputs, error, names, expect: whole, tolerance = 1e-6, absolute }) => {
  if (error) return expect(run(call, args)).toEqual([[fault(error[0], new RegExp(error[1], "i"))]]);
  if (names) return expect(run(call, args).map(([name]) => name)).toEqual(names);
  const results = outputs ? Object.entries(outputs).map(([output, wanted]) => [{ output }, wanted]) : [[{}, whole]];
  for (const [more, wanted] of results) {
    const [got, want] = [run(call, { ...args, ...more }).flat(), [wanted].flat(2)];
    const blanked = (list) => list.map((cell) => (typeof cell === "number" ? 0 : cell));
    const numbers = (list) => list.filter((cell) => typeof cell === "number");
    expect(blanked(got)).toEqual(blanked(want));
    expect(numbers(got)).toBeNear(numbers(want), tolerance, absolute);
  }
});
