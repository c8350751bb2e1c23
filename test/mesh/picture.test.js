import { crc32, inflateSync } from "node:zlib";
import { openModel } from "../../src/mesh/model";
import { packSkin, unpackSkin } from "../../src/mesh/picture/packing";
import { normalOf, simplify } from "../../src/mesh/picture/simplify";
import { skinOf } from "../../src/mesh/picture/skin";
import { drawStill } from "../../src/mesh/picture/still";
import { viewOf } from "../../src/mesh/picture/view";
import { select } from "../../src/mesh/selection";
import { bentBeam, blockMesh } from "../support/meshes";

const skinFor = (mesh, choices = {}) => skinOf(select(openModel(mesh), choices));

/** The area, and the volume by the divergence theorem, which is right only if every triangle faces out. */
function measures(skin) {
  let [area, volume] = [0, 0];
  for (let i = 0; 3 * i < skin.triangles.length; i++) {
    const normal = normalOf(skin, i);
    area += Math.hypot(...normal) / 2;
    volume += normal.reduce((sum, part, k) => sum + part * skin.positions[3 * skin.triangles[3 * i] + k], 0) / 6;
  }
  return [area, volume];
}

test.each(["tet", "wedge", "pyramid", "brick"])("the skin of %ss closes round the chosen elements", (shape) => {
  expect(measures(skinFor(bentBeam({ shape })))).toBeNear([164, 120], 1e-6);
  expect(measures(skinFor(bentBeam({ shape }), { leaveOut: ["x=5.."] }))).toBeNear([94, 60], 1e-6);
});

test("an axisymmetric model is drawn three quarters round, with its section", () => {
  const ring = blockMesh({ shape: "quad", place: (x, y) => [1 + x, y, 0], stress: (x) => [1 / x] });
  expect(measures(skinFor(ring))).toBeNear([9 * Math.PI + 2, 2.25 * Math.PI], 0.005);
});

test("a simpler skin keeps both sides of a thin plate, and its hot spot", () => {
  const stress = (x, y, z) => [z ? 1 / (1 + 400 * Math.hypot(x - 0.5, y - 0.5)) : 0];
  const skin = simplify(
    skinFor(blockMesh({ divisions: [16, 16, 1], place: (x, y, z) => [x, y, z / 1000], stress })),
    1500,
  );
  expect(skin.triangles.length / 3).toBeLessThanOrEqual(1500);
  expect(measures(skin)[0]).toBeNear(2, 0.02);
  expect(Math.max(...skin.tensions)).toBe(1);
});

test("a skin comes back from its text, and damaged text gives none", () => {
  const skin = skinFor(bentBeam());
  const text = packSkin(skin);
  const back = unpackSkin(text);
  expect(back).toMatchObject({ triangles: skin.triangles, peak: 100, hotSpot: skin.hotSpot });
  expect([back.positions, back.tensions]).toBeNear([skin.positions, skin.tensions], 0, 1e-3);
  for (const damaged of ["", "not base64!", text.slice(0, 200), text.slice(200)])
    expect(unpackSkin(damaged)).toBeUndefined();
});

test("the still picture is a PNG that faces the hot side, with less red for risk than for tension", () => {
  const skin = skinFor(bentBeam({ stress: (x, y, z) => [100 * (1 - z / 1.5)] }));
  expect(viewOf(skin).toward[2]).toBeLessThan(0);
  const [tension, risk] = [1, 20].map((power) => {
    const { png, width, height } = drawStill(skin, power, 120, 80);
    const bytes = Buffer.from(png, "base64");
    expect([bytes.toString("latin1", 1, 4), bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([
      "PNG",
      width,
      height,
    ]);
    expect(bytes.readUInt32BE(29)).toBe(crc32(bytes.subarray(12, 29)));
    const rows = inflateSync(bytes.subarray(41, -16));
    let warm = 0;
    for (let y = 0; y < height; y++) {
      const row = rows.subarray(y * (3 * width + 1) + 1, (y + 1) * (3 * width + 1));
      for (let i = 3; i < row.length; i++) row[i] += row[i - 3];
      for (let i = 0; i < row.length; i += 3) if (row[i] > row[i + 2] + 20) warm++;
    }
    return warm;
  });
  expect(risk).toBeGreaterThan(500);
  expect(tension).toBeGreaterThan(1.2 * risk);
});
