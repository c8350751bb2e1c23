import { cautionsAt } from "../../src/mesh/diagnosis/cautions";
import { bentBeam, blockMesh } from "../support/meshes";
import { kindsOf, tableOf } from "./support";

const cautionsOf = (mesh, choices) => tableOf(mesh, "VOLUME", { mirrors: [], ...choices }).cautions;
const kindsAt = (modulus, mesh, choices) => kindsOf({ cautions: cautionsAt(cautionsOf(mesh, choices), modulus) });

test("quadratic elements in bending, however steep, and uniform stress are trusted", () => {
  expect(kindsAt(60, bentBeam({ divisions: [6, 2, 2] }))).toEqual([]);
  expect(kindsAt(60, blockMesh({ divisions: [1, 1, 1], stress: () => [5] }))).toEqual([]);
});

test("linear elements are warned of, tets the most", () => {
  const linear = (shape, deep) => cautionsOf(bentBeam({ shape, quadratic: false, divisions: [6, 2, deep] }));
  expect(linear("tet", 40)).toMatchObject([{ kind: "linear-tets", severity: "serious" }]);
  expect(linear("brick", 4)).toMatchObject([{ kind: "linear-elements", severity: "serious" }]);
  expect(linear("brick", 40)).toMatchObject([{ kind: "linear-elements", severity: "minor" }]);
});

test.each([4, 8])(
  "a singularity is found and placed on a mesh of %i, and is gone once a large region is left out",
  (n) => {
    // As under a point load, the stress goes as 1/r², which a mesh cuts off at a part of its element.
    const stress = (x, y, z) => [1 + 0.05 / ((x - 0.5) ** 2 + (y - 0.5) ** 2 + z ** 2 + (0.4 / n) ** 2) / (n / 4)];
    const mesh = blockMesh({ divisions: [n, n, n / 2], place: (x, y, z) => [x, y, z / 2], stress });
    expect(cautionsAt(cautionsOf(mesh), 10)).toMatchObject([
      { kind: "singularity", text: expect.stringContaining("x=0.5 y=0.5 z=0") },
    ]);
    expect(kindsAt(10, mesh, { leaveOut: ["x=0.5 y=0.5 z=0 r=0.45"] })).toEqual(["real-risk-left-out"]);
  },
);

test("a smooth peak is too coarse only for a high modulus, until the mesh is refined", () => {
  const peak = (n) => blockMesh({ divisions: [n, n, 1], stress: (x, y) => [1 - (x - 0.5) ** 2 - (y - 0.5) ** 2] });
  expect(kindsAt(5, peak(4))).toEqual([]);
  expect(kindsAt(40, peak(4))).toEqual(["coarse-mesh"]);
  expect(kindsAt(40, peak(14))).toEqual([]);
});

test("stresses that overshoot between the nodes are warned of", () => {
  const onCorners = (...point) => [point.includes(0.5) ? 1 : 0];
  const { field, cautions } = tableOf(blockMesh({ divisions: [1, 1, 1], stress: onCorners }), "VOLUME", {
    mirrors: [],
  });
  // The twelve bubbles are 1/4 each at the center.
  expect(field.s1[0]).toBeNear(3, 0.02);
  expect(kindsOf({ cautions })).toContain("overshoot");
});

test("bodies that may touch are named for surface flaws", () => {
  const apart = blockMesh({ divisions: [3, 1, 1], stress: () => [5], keeps: (i) => i !== 1 });
  expect(kindsOf(tableOf(apart, "SURFACE", { mirrors: [] }))).toEqual(["tied-faces"]);
});

test("a smooth peak that is left out is warned of, and a region of little stress is not", () => {
  const mesh = blockMesh({ divisions: [14, 14, 1], stress: (x, y) => [1 - (x - 0.5) ** 2 - (y - 0.5) ** 2] });
  expect(kindsAt(5, mesh, { leaveOut: ["x=0.5 y=0.5 r=0.1"] })).toEqual(["real-risk-left-out"]);
  expect(kindsAt(5, mesh, { leaveOut: ["x=..0.15 y=..0.15"] })).toEqual([]);
});

test("a second plane through the origin that looks cut is named, until it is marked", () => {
  const quarter = blockMesh({ divisions: [1, 1, 1], stress: () => [5, 5] });
  expect(cautionsOf(quarter, { mirrors: ["x=0"] })).toMatchObject([{ text: expect.stringContaining("across y=0") }]);
  expect(cautionsOf(quarter, { mirrors: ["x=0", "y=0"] })).toEqual([]);
});

test("a ring is not multiplied by CalculiX's 180 slices unawares", () => {
  const ring = blockMesh({ shape: "quad", divisions: [1, 1], place: (x, y) => [1 + x, y, 0], stress: () => [0, 0, 5] });
  expect(kindsAt(5, ring, { factor: 180 })).toEqual(["turned-twice"]);
});

test("a small region round a spike is left out without a caution", () => {
  const stress = (x, y, z) => [Math.hypot(x - 0.5, y - 0.5, z) < 1e-6 ? 5 : 1];
  const mesh = blockMesh({ divisions: [8, 8, 4], quadratic: false, stress });
  expect(kindsAt(10, mesh, { leaveOut: ["x=0.5 y=0.5 z=0 r=0.2"] })).toEqual(["linear-elements"]);
});
