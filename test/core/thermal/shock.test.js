import { failureModel } from "../../../src/core/multiaxial/criteria";
import { logRisk } from "../../../src/core/multiaxial/risk";
import { riskByShape, thermalBody } from "../../../src/core/thermal/shock";
import reference from "../../reference/thermal.json";

const UNIT_STRESS = { modulus: 0.75, poisson: 0.25, expansion: 1 };

/** The error in ln risk, which is the relative error of the risk, for a body of unit volume. */
function error({ inner, biot, fourier, sign, criterion, logRisks }, shape, resolved = shape) {
  const body = inner
    ? thermalBody("HOLLOW-CYLINDER", [inner, 1, 1 / (Math.PI * (1 - inner ** 2))], UNIT_STRESS)
    : thermalBody("SOLID-CYLINDER", [1, 1 / Math.PI], UNIT_STRESS, biot ?? undefined);
  const risk = riskByShape(
    body,
    { shape: resolved, model: failureModel(criterion, "VOLUME", 0.25) },
    sign,
    fourier,
  )(shape);
  return Math.abs(logRisk(risk, 1) - logRisks[reference.shapes.indexOf(shape)]);
}

const everyShape = (cases) => cases.flatMap((body) => reference.shapes.map((shape) => [body, shape]));
const misses = (pairs, upTo100, beyond) =>
  pairs.filter(([body, shape]) => !(error(body, shape) < (shape <= 100 ? upTo100 : beyond)));

describe("against brute-force integration with SciPy", () => {
  test("the risk of thin and thick tubes, heated from either side, is within 0.01%", () => {
    expect(misses(everyShape(reference.tubes), 1e-4, 1e-4)).toEqual([]);
  });

  test("the risk of a cooled or heated rod at one instant is within 0.01%, or 0.15% at shape 200", () => {
    expect(misses(everyShape(reference.instants), 1e-4, 1.5e-3)).toEqual([]);
  });

  // All 300 take over a minute, and run with THERMAL_ALL=1. Every 17th still meets each shape and Biot number.
  test("the risk of a whole quench is within 0.15%, or 0.65% at shape 200", () => {
    const pairs = everyShape(reference.quenches).filter((_, i) => process.env.THERMAL_ALL || i % 17 === 0);
    expect(misses(pairs, 1.5e-3, 6.5e-3)).toEqual([]);
  }, 300_000);

  test("a quench traced once for a shape of 10 gives the risk up to a shape of 30 within 0.5%, as bounds need it", () => {
    const pairs = everyShape(reference.quenches.filter((_, i) => process.env.THERMAL_ALL || i % 23 === 0));
    expect(pairs.filter(([body, shape]) => shape <= 30 && !(error(body, shape, 10) < 5e-3))).toEqual([]);
  }, 300_000);
});
