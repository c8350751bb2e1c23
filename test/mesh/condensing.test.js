// The condensed table is compared with the sum over every point, by the formulas' own criteria, at moduli that it was
// not made to match.
import { reversed } from "../../src/core/multiaxial/field";
import { riskCautions } from "../../src/core/multiaxial/diagnosis";
import { failureModel } from "../../src/core/multiaxial/criteria";
import { emptyStresses, setPrincipalStresses } from "../../src/core/multiaxial/principal";
import { fieldRisk } from "../../src/core/multiaxial/risk";
import { seededRandom } from "../../src/core/numeric/random";
import { condenseTable } from "../../src/mesh/condensing/condense";
import { bentBeam } from "../support/meshes";
import { effective, tableOf, totalOf } from "./support";

function cloud(count, tensor, size = () => 1) {
  const random = seededRandom(5);
  const field = { ...emptyStresses(count), sizes: new Float64Array(count) };
  for (let i = 0; i < count; i++) {
    const point = [random(), random(), random()];
    setPrincipalStresses(field, i, [...tensor(...point), 0, 0, 0, 0, 0]);
    field.sizes[i] = size(...point);
  }
  return field;
}

const { sin, cos } = Math;
const waves = (x, y, z) => [
  sin(3 * x + y),
  cos(4 * y - z),
  0.9 * sin(5 * z + 2 * x),
  0.4 * sin(2 * x * y + z),
  0.3 * cos(3 * z),
];

test.each([
  ["every state of stress", "VOLUME", () => cloud(8000, waves), ["NORMAL", "SERR-PENNY", "SHETTY-PENNY"]],
  [
    "plane stress",
    "SURFACE",
    () => cloud(8000, (x, y) => [sin(5 * x), cos(4 * y), 0, x - y]),
    ["MTS-GRIFFITH", "SHETTY-NOTCH"],
  ],
  [
    "a small peak a hundred times the rest",
    "VOLUME",
    () =>
      cloud(
        8000,
        (x, y) => [100 ** x, -y * 30 ** x],
        (x) => 1e-12 ** x,
      ),
    ["SHETTY-PENNY"],
  ],
])("%s keeps its risk under either sign of load", (_, flaws, make, criteria) => {
  const whole = make();
  const { field, cautions } = condenseTable(whole, flaws);
  expect(cautions).toEqual([]);
  expect(field.sizes.length).toBeLessThanOrEqual(2000);
  expect(Math.min(...field.sizes)).toBeGreaterThan(0);
  expect(totalOf(field)).toBeNear(totalOf(whole), 1e-6);
  expect([field.s1[0], Math.min(...field.s3)]).toEqual([Math.max(...whole.s1), Math.min(...whole.s3)]);
  for (const turn of [(given) => given, reversed]) {
    const check = (shape, criterion, share) =>
      expect(effective(turn(field), shape, 1, { flaws, criterion })).toBeNear(
        effective(turn(whole), shape, 1, { flaws, criterion }),
        share,
      );
    for (const shape of [2.5, 7, 19, 37, 55]) check(shape, "PIA", 0.005);
    check(110, "PIA", 0.03);
    for (const criterion of criteria) check(26, criterion, 0.005);
  }
});

test("a short table is left as it is", () => {
  const field = cloud(2000, waves);
  expect(condenseTable(field, "VOLUME").field).toBe(field);
});

test("the rows of a good mesh do not pass for a coarse one", () => {
  const { field } = tableOf(bentBeam({ divisions: [1, 1, 20] }));
  const model = failureModel("NORMAL");
  for (const shape of [10, 60]) expect(riskCautions(field, model, fieldRisk(field, model, shape))).toEqual([]);
});
