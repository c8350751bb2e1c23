import { conditionalWeibull } from "../../../src/core/fitting/conditional";
import { bladeLives } from "../../support/blade";

const values = bladeLives(0, 60).data;
const conditional = conditionalWeibull({ values });

test("a part of ten coupons' volume at a stress has ten times a coupon's risk there", () => {
  const part = conditional.risk((shape) => Math.log(10) + shape * Math.log(700));
  expect(part.logRisk(0, 0.95)).toBeNear(Math.log(10) + conditional.risk().logRisk(Math.log(700), 0.95), 1e-8);
});

test("a costly g is called a few dozen times at most, however many bounds follow", () => {
  const logG = jest.fn((shape) => 2 * Math.log(shape + 1) - Math.log(shape + 2));
  const { logRisk, logLoad } = conditional.risk(logG);
  for (const load of [4, 5, 6]) expect(logLoad(logRisk(load, 0.95), 0.05)).toBeNear(load, 1e-8);
  expect(logG.mock.calls.length).toBeLessThan(50);
});

test("a sample large enough to be gathered into bins has the bounds of the same specimens given with counts", () => {
  const distinct = Array.from({ length: 20_000 }, (_, i) => 400 * (-Math.log((i + 0.5) / 20_000)) ** 0.1);
  const boundsOf = (sample) => {
    const { shapeBound, risk } = conditionalWeibull(sample);
    return [shapeBound(0.05), risk().logLoad(-7, 0.05)];
  };
  expect(boundsOf({ values: distinct.flatMap((value) => Array(6).fill(value)) })).toBeNear(
    boundsOf({ values: distinct, counts: distinct.map(() => 6) }),
    1e-8,
  );
});
