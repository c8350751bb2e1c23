import { pointText } from "../../src/mesh/geometry/box";
import { failureModel } from "../../src/core/multiaxial/criteria";
import { elementRisks } from "../../src/mesh/element-risks";
import { findFlatFaces } from "../../src/mesh/flat-faces";
import { openModel } from "../../src/mesh/model";
import { select } from "../../src/mesh/selection";
import { bentBeam, blockMesh } from "../support/meshes";
import { effective, kindsOf, tableOf, totalOf } from "./support";

const beam = () => bentBeam({ divisions: [4, 1, 2] });
const pulled = (options) => blockMesh({ stress: () => [10], ...options });
const sizesOf = (mesh, choices) => ["VOLUME", "SURFACE"].map((flaws) => totalOf(tableOf(mesh, flaws, choices).field));

/** Each cell with nodes of its own, as in a file of unaveraged stresses. */
function unshared(mesh) {
  const each = (values, width) =>
    values.constructor.from(
      [...mesh.connectivity].flatMap((node) => [...values.subarray(width * node, width * (node + 1))]),
    );
  const stresses = { form: "tensor", values: each(mesh.stresses.values, 6) };
  return { ...mesh, points: each(mesh.points, 3), stresses, connectivity: mesh.connectivity.map((_, i) => i) };
}

describe("symmetry", () => {
  test("each plane doubles the part and is no surface, and a factor only multiplies", () => {
    // A beam of 20 × 8 × 3.
    expect(sizesOf(beam(), { mirrors: ["x=10", "Y = 0"] })).toBeNear([480, 488], 1e-6);
    expect(sizesOf(beam(), { factor: 4 })).toBeNear([480, 656], 1e-6);
    expect(kindsOf(tableOf(beam(), "SURFACE", { factor: 4 }))).toEqual(["cut-faces"]);
  });

  test("flat faces are offered, and one with stress across it is warned of until the user has said", () => {
    const flats = findFlatFaces(openModel(beam())).map(({ name, looksCut }) => name + (looksCut ? "!" : ""));
    expect(flats).toEqual(["x=0!", "x=10!", "y=0", "z=0", "y=4", "z=3"]);
    expect(kindsOf(tableOf(beam()))).toEqual(["unmarked-symmetry"]);
    expect(kindsOf(tableOf(beam(), "VOLUME", { mirrors: [] }))).toEqual([]);
  });

  test("the sides of a sector are offered in a form that can be given back", () => {
    const place = (u, v, z) => [(1 + u) * Math.cos(v * (Math.PI / 6)), (1 + u) * Math.sin(v * (Math.PI / 6)), z];
    const model = openModel(blockMesh({ place, stress: () => [5, 5] }));
    const mirrors = findFlatFaces(model).flatMap(({ name, looksCut }) => (looksCut ? [name] : []));
    expect(mirrors).toEqual(["y=0", "0.5x-0.866025y=0"]);
    expect(select(model, { mirrors }).copies).toBe(12);
  });

  test.each([
    [["x=5"], /both sides of x=5/],
    [["x=-1"], /No face .* x from 0 to 10/],
    [["x=0", "2x=0"], /given twice/],
    [["x"], /not a plane/],
    [["w=0"], /not a plane/],
  ])("%j is refused", (mirrors, message) => {
    expect(() => select(openModel(beam()), { mirrors })).toThrow(message);
  });

  test("a ring is mirrored along its axis only", () => {
    const ring = pulled({ shape: "quad", place: (x, y) => [1 + x, y, 0] });
    expect(sizesOf(ring, { mirrors: ["y=0"] })).toBeNear([6 * Math.PI, 18 * Math.PI], 1e-6);
    expect(() => sizesOf(ring, { mirrors: ["x=1"] })).toThrow(/all the way round/);
  });
});

describe("leaving out", () => {
  test("a region takes its elements and their faces, and bares no new surface", () => {
    expect(sizesOf(beam(), { leaveOut: ["x=7.5.."] })).toBeNear([90, 117], 1e-6);
    const { omissions } = select(openModel(beam()), { leaveOut: ["x=1.25, y=2, z=2.25, r=0.1"] });
    expect(omissions).toMatchObject([{ elements: 1, share: expect.closeTo(1 / 8, 9), peak: 100 }]);
  });

  test.each([
    ["x=50 r=1", /No element has its center/],
    ["x=..", /All of the model/],
    ["r=1", /not a region/],
    ["x=2..1", /not a region/],
    ["x=a", /not a region/],
  ])("%s is refused", (region, message) => {
    expect(() => select(openModel(beam()), { leaveOut: [region] })).toThrow(message);
  });
});

describe("two materials", () => {
  const joined = {
    ...beam(),
    materials: { names: ["steel", "unused", "SiC"], ofCell: Int32Array.of(0, 2, 2, 2, 0, 2, 2, 2) },
  };

  test("one must be chosen, and the joint is no surface", () => {
    expect(() => tableOf(joined)).toThrow("Choose a material. The model's materials are steel and SiC.");
    expect(() => tableOf(joined, "VOLUME", { materials: ["sic"] })).toThrow(/no material "sic"/);
    expect(sizesOf(joined, { materials: ["SiC"] })).toBeNear([90, 117], 1e-6);
    for (const materials of [["all"], ["SiC", "steel"]])
      expect(sizesOf(joined, { materials })).toBeNear([120, 164], 1e-6);
  });

  test("shared nodes are warned of", () => {
    const choices = { materials: ["SiC"], mirrors: [] };
    expect(kindsOf(tableOf(joined, "VOLUME", choices))).toEqual(["averaged-materials"]);
    expect(kindsOf(tableOf(unshared(joined), "VOLUME", choices))).toEqual([]);
  });
});

describe("the mesh itself", () => {
  const swap = ({ connectivity }, a, b) => ([connectivity[a], connectivity[b]] = [connectivity[b], connectivity[a]]);

  test("repeated points make no inner surface, and either winding serves", () => {
    expect(sizesOf(unshared(beam()))).toBeNear([120, 164], 1e-6);
    const mixed = pulled({ shape: "tet", quadratic: false });
    swap(mixed, 0, 1);
    expect(sizesOf(mixed)).toBeNear([1, 6], 1e-6);
  });

  test("a twisted brick is named", () => {
    const mesh = { ...pulled({ quadratic: false }), labels: Int32Array.of(11, 12, 13, 14, 15, 16, 17, 18) };
    swap(mesh, 10, 11);
    expect(() => openModel(mesh)).toThrow(/^Element 12, near x=0.75 y=0.25 z=0.25, is tangled.* Mend the mesh/);
  });

  test("midside nodes in another order are named as the cause", () => {
    const mesh = pulled();
    for (let at = 0; at < 160; at += 20) for (let i = 12; i < 16; i++) swap(mesh, at + i, at + i + 4);
    expect(() => openModel(mesh)).toThrow(/So are 7 others.* another order/);
  });

  test("a tet that is pushed through its neighbor, or listed twice, is named", () => {
    const pushed = pulled({ shape: "tet", quadratic: false });
    pushed.points[3 * pushed.connectivity[3]] += 0.7;
    expect(() => openModel(pushed)).toThrow(/tangled: element \d+, .* overlaps element \d+/);
    const twice = pulled({ quadratic: false });
    twice.connectivity.copyWithin(8, 0, 8);
    expect(() => openModel(twice)).toThrow(/element 2, .* overlaps element 1/);
  });

  test("other meshes that describe no part are refused", () => {
    expect(() => openModel(pulled({ place: (x, y) => [x, y, 0] }))).toThrow(/no volume/);
    expect(() => openModel(pulled({ shape: "quad", place: (x, y) => [x - 0.5, y, 0] }))).toThrow(
      /both sides of the axis/,
    );
    expect(() => openModel(pulled({ stress: (x) => [x ? 1 : NaN] }))).toThrow(
      /Element 1 has a corner without stresses/,
    );
    expect(() => openModel(pulled({ stress: () => [1e30] }))).toThrow(/converged/);
  });
});

test("each element's share of the risk is that of beam theory", () => {
  const selection = select(openModel(bentBeam({ divisions: [1, 1, 4] })), {});
  expect(elementRisks(selection, failureModel("NORMAL"), 3)).toBeNear([0, 0, 1 / 16, 15 / 16], 1e-3, 1e-9);
  const { field } = tableOf(beam(), "VOLUME", { leaveOut: ["x=..5"] });
  expect(effective(field, 10, 100)).toBeNear(30 / 11, 0.003);
});

test("a place is written without the mesher's rounding error", () => {
  expect([pointText([5, 10, 3e-16]), pointText([2e-9, 0, 1e-6])]).toEqual(["x=5 y=10 z=0", "x=2e-9 y=0 z=0.000001"]);
});
