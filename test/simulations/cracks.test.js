// The quick version of `node test/simulations/cracks.js`.
import { seededRandom } from "../../src/core/numeric/random";
import { evaluate } from "../../src/functions/registry";
import { compareWithCracks } from "./cracks";

test("cracks that are stepped through time break parts as often as LIFE.PF and LIFE.PROOF say", () => {
  const rows = compareWithCracks(evaluate, seededRandom(1), 3000);
  expect(rows.filter(({ formula, error }) => !(error < 0.1 * formula))).toEqual([]);
  expect(rows.filter(({ formula, simulated, error }) => Math.abs(simulated - formula) > 3 * error)).toEqual([]);
});
