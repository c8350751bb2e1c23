// Expected values are closed forms, or one-dimensional integrals of them.
import { reversed } from "../../src/core/multiaxial/field";
import { principalStresses } from "../../src/core/multiaxial/principal";
import { gaussLegendre, integrate } from "../../src/core/numeric/quadrature";
import { seededRandom } from "../../src/core/numeric/random";
import { elementRule } from "../../src/mesh/elements/rules";
import { SHAPES } from "../../src/mesh/elements/shapes";
import { solidRoots } from "../../src/mesh/integration/principal";
import { bentBeam, blockMesh } from "../support/meshes";
import { effective, tableOf, totalOf } from "./support";

const SOLIDS = ["tet", "wedge", "pyramid", "brick"];
const withOrders = (shapes) => shapes.flatMap((shape) => [true, false].map((quadratic) => [shape, quadratic]));
const MODULI = [3, 10, 30, 60];
const SURFACE = { flaws: "SURFACE" };
const over = (from, to, f) => (to - from) * integrate((t) => f(from + (to - from) * t), gaussLegendre(80));

test.each(withOrders(SOLIDS))("a bent beam of %ss, quadratic %s, has Weibull's effective sizes", (shape, quadratic) => {
  const mesh = bentBeam({ shape, quadratic, divisions: [1, 1, 3] });
  const [volume, surface] = [tableOf(mesh).field, tableOf(mesh, "SURFACE").field];
  expect(totalOf(volume)).toBeNear(120, 1e-6);
  expect(totalOf(surface)).toBeNear(164, 1e-6);
  expect(volume.s1[0]).toBeNear(100, 1e-6);
  for (const m of MODULI) {
    expect(effective(volume, m, 100)).toBeNear(60 / (m + 1), 0.005);
    expect(effective(reversed(volume), m, 100)).toBeNear(60 / (m + 1), 0.005);
    // The stress on the ends acts across them, and opens no crack in them.
    expect(effective(surface, m, 100, SURFACE)).toBeNear(40 + 30 / (m + 1), 0.003);
  }
  expect(effective(volume, 120, 100)).toBeNear(60 / 121, 0.05);
});

test.each(SOLIDS)("a peak between the nodes of quadratic %ss is found", (shape) => {
  const { field } = tableOf(blockMesh({ shape, divisions: [1, 1, 1], stress: (x) => [1 - (x - 0.3) ** 2] }));
  for (const m of MODULI) {
    const wanted = over(0, 1, (x) => (1 - (x - 0.3) ** 2) ** m);
    expect(effective(field, m, 1)).toBeNear(wanted, 0.003);
  }
});

test("a fine mesh takes few points for each element, and is as right", () => {
  const { field, points } = tableOf(bentBeam({ shape: "tet", quadratic: false, divisions: [1, 1, 400] }));
  expect(points).toBeLessThan(2 * 2400);
  for (const m of MODULI) expect(effective(field, m, 100)).toBeNear(60 / (m + 1), 0.005);
});

describe("a thick tube under pressure (Lamé), of radii 1 and 2", () => {
  const [hoop, radial] = [(r) => 1 + 4 / r ** 2, (r) => 1 - 4 / r ** 2];
  const volume = (m) => over(1, 2, (r) => 2 * Math.PI * r * (hoop(r) / 5) ** m);
  const area = (m) => 2 * Math.PI * (1 + 2 * 0.4 ** m) + 2 * volume(m);

  test.each(withOrders(["triangle", "quad"]))("in axisymmetric %ss, quadratic %s", (shape, quadratic) => {
    const divisions = [quadratic ? 16 : 160, 1];
    const place = (x, y) => [1 + x, y, 0];
    const mesh = blockMesh({ shape, quadratic, divisions, place, stress: (r) => [radial(r), 0, hoop(r)] });
    const [inside, outside] = [tableOf(mesh).field, tableOf(mesh, "SURFACE").field];
    expect(totalOf(inside)).toBeNear(3 * Math.PI, 1e-6);
    expect(totalOf(outside)).toBeNear(12 * Math.PI, 1e-6);
    for (const m of MODULI) {
      expect(effective(inside, m, 5)).toBeNear(volume(m), 0.004);
      expect(effective(outside, m, 5, SURFACE)).toBeNear(area(m), 0.004);
    }
  });

  test.each(SOLIDS)("in a sector of curved %ss, mirrored at a slant", (shape) => {
    const angle = Math.PI / 18;
    const place = (u, v, z) => [(1 + u) * Math.cos(angle * v), (1 + u) * Math.sin(angle * v), z];
    function stress(x, y) {
      const r = Math.hypot(x, y);
      const [c, s] = [x / r, y / r];
      return [
        radial(r) * c * c + hoop(r) * s * s,
        radial(r) * s * s + hoop(r) * c * c,
        0,
        (radial(r) - hoop(r)) * c * s,
      ];
    }
    const mesh = blockMesh({ shape, divisions: [12, 2, 1], place, stress });
    const choices = { mirrors: ["y=0", "0.173648x-0.984808y=0"] };
    const [inside, outside] = [tableOf(mesh, "VOLUME", choices).field, tableOf(mesh, "SURFACE", choices).field];
    expect(totalOf(inside)).toBeNear(3 * Math.PI, 1e-3);
    expect(totalOf(outside)).toBeNear(12 * Math.PI, 1e-3);
    for (const m of [3, 10, 30]) {
      expect(effective(inside, m, 5)).toBeNear(volume(m), 0.01);
      expect(effective(outside, m, 5, SURFACE)).toBeNear(area(m), 0.01);
    }
  });
});

test("a solid rod's axis is no surface", () => {
  const rod = blockMesh({ shape: "quad", divisions: [2, 2], stress: () => [0, 7] });
  expect(effective(tableOf(rod, "SURFACE").field, 10, 7, SURFACE)).toBeNear(2 * Math.PI, 1e-6);
});

test.each(SOLIDS)("%ss with stresses at their corners alone are interpolated from those", (shape) => {
  const mesh = bentBeam({ shape, divisions: [1, 1, 2] });
  const corners = SHAPES[mesh.kinds[0]].corners;
  mesh.kinds.forEach((_, cell) => {
    for (const node of mesh.connectivity.subarray(mesh.offsets[cell] + corners, mesh.offsets[cell + 1])) {
      mesh.stresses.values.fill(NaN, 6 * node, 6 * node + 6);
    }
  });
  expect(effective(tableOf(mesh).field, 20, 100)).toBeNear(60 / 21, 0.003);
  expect(effective(tableOf(mesh, "SURFACE").field, 20, 100, SURFACE)).toBeNear(40 + 30 / 21, 0.003);
});

test("principal stresses in any order serve for a tensor", () => {
  const mesh = bentBeam({ divisions: [1, 1, 2] });
  const values = new Float32Array(mesh.points.length);
  for (let node = 0; node < values.length / 3; node++) values[3 * node + (node % 3)] = mesh.stresses.values[6 * node];
  const { field } = tableOf({ ...mesh, stresses: { form: "principal", values } });
  expect(effective(field, 20, 100)).toBeNear(60 / 21, 0.003);
});

test.each([
  ["tet", [0, 1, 2, 2, 3, 3, 3, 3, 4, 5, 2, 6, 3, 3, 3, 3, 7, 8, 9, 9]],
  ["pyramid", [0, 1, 2, 3, 4, 4, 4, 4, 5, 6, 7, 8, 4, 4, 4, 4, 9, 10, 11, 12]],
  ["wedge", [0, 1, 2, 2, 3, 4, 5, 5, 6, 7, 2, 8, 9, 10, 5, 11, 12, 13, 14, 14]],
  ["wedge", [0, 0, 1, 2, 3, 3, 4, 5]],
])("a %s that is written as a brick with repeated nodes is the same", (shape, nodes) => {
  const mesh = bentBeam({ shape, divisions: [1, 1, 2] });
  const bricks = {
    ...mesh,
    kinds: mesh.kinds.map(() => (nodes.length === 20 ? 25 : 12)),
    offsets: mesh.offsets.map((_, cell) => nodes.length * cell),
    connectivity: Int32Array.from(
      [...mesh.kinds.keys()].flatMap((c) => nodes.map((i) => mesh.connectivity[mesh.offsets[c] + i])),
    ),
  };
  expect(effective(tableOf(bricks).field, 20, 100)).toBeNear(60 / 21, 0.003);
  expect(totalOf(tableOf(bricks, "SURFACE").field)).toBeNear(164, 1e-6);
});

test("pascals and meters give the same as megapascals and millimeters", () => {
  const place = (x, y, z) => [0.01 * x, 0.004 * y, 0.003 * z];
  const { field } = tableOf(blockMesh({ place, stress: (x, y, z) => [1e8 * (z / 0.0015 - 1)] }));
  expect(effective(field, 60, 1e8)).toBeNear(60e-9 / 61, 0.003);
});

test("a part without stress has its size and no risk", () => {
  const table = tableOf(blockMesh({ stress: () => [0] }));
  expect([...table.field.s1, totalOf(table.field), table.hotSpot]).toEqual([0, expect.closeTo(1, 9), undefined]);
});

test("the rule of 14 points integrates a tet's polynomials of degree 5", () => {
  const { weights, values, stride } = elementRule(SHAPES[24], 3);
  const sum = (f) => weights.reduce((total, weight, q) => total + weight * f(values.subarray(q * stride)), 0);
  // Dirichlet's integral: a! b! c! d! / (a + b + c + d + 3)!
  expect(40320 * sum(([a]) => a ** 5)).toBeCloseTo(120, 10);
  expect(40320 * sum(([a, b, c]) => a * a * b * b * c)).toBeCloseTo(4, 10);
});

test("the quick principal stresses agree with the careful ones", () => {
  const random = seededRandom(1);
  const roots = new Float64Array(3);
  let worst = 0;
  for (let i = 0; i < 2000; i++) {
    const tensor = Array.from({ length: 6 }, () => (random() < 0.4 ? 0 : Math.round(8 * random() - 4)));
    solidRoots(tensor, 0, roots);
    worst = Math.max(worst, ...principalStresses(tensor).map((root, k) => Math.abs(root - roots[k])));
  }
  expect(worst).toBeLessThan(1e-6);
});

test("a slight tension that the nodes of a compressed brick do not show is integrated", () => {
  const stress = (x) => [1 - 2 * x, 2 * x - 1, -15];
  const { field } = tableOf(blockMesh({ quadratic: false, divisions: [1, 1, 1], stress }));
  // The kink at the middle leaves Gauss's rule a little short of exact.
  for (const m of MODULI) expect(effective(field, m, 1)).toBeNear(1 / (m + 1), 0.005);
});
