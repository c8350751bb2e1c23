import { seededRandom } from "../../src/core/numeric/random";
import { cases } from "../reference/pool.json";
import { cell, cells, fault, table } from "../support/functions";
import { effectiveSize, GEOMETRIES, pooledCoupons, TRUTH } from "../support/pooled-coupons";

const VOLUME = [
  ["s1", "volume"],
  [300, 200],
];
const SURFACE = [
  ["s1", "area"],
  [330, 80],
];
const COUPONS = pooledCoupons(60, seededRandom(3));
const [STRENGTHS, SPECIMENS, DIMENSIONS, ORIGINS] = COUPONS;
const ofPart = (output, load, probability) =>
  cells("PART.POOL", ...COUPONS, output, VOLUME, SURFACE, load, ...Array(5).fill(null), probability).flat();

test.each(cases)("$name agrees with SciPy", ({ args, outputs, tolerance }) => {
  const given = [
    "data",
    "specimens",
    "dimensions",
    "origins",
    "output",
    "volume_stresses",
    "surface_stresses",
    "load",
    "criterion",
    "poisson",
  ];
  const found = table("PART.POOL", ...given.map((name) => args[name] ?? null));
  expect(Object.keys(outputs).map((name) => found[name])).toBeNear(Object.values(outputs), tolerance);
});

test("one geometry and one population is WEIBULL.FIT, and PART.PF with LR bounds", () => {
  const bar = ["BEND4", [[40, 20, 4, 3]]];
  const found = table("PART.POOL", STRENGTHS, ...bar, "V", null, VOLUME);
  const shapes = cells(
    "WEIBULL.FIT",
    STRENGTHS,
    [["shape", "shape_lower", "shape_upper"]],
    null,
    null,
    null,
    null,
    "LR",
  );
  expect([found.volume_shape, found.volume_shape_lower, found.volume_shape_upper]).toBeNear(shapes[0], 1e-5);
  // A bar of 1 mm³ in tension has the unit scale as its own.
  const scales = ["scale", "scale_lower", "scale_upper"];
  expect(
    cells("PART.POOL", STRENGTHS, "TENSION", [[1, 1, 1]], "V", [scales.map((name) => `volume_${name}`)])[0],
  ).toBeNear(cells("WEIBULL.FIT", STRENGTHS, [scales], null, null, null, null, "LR")[0], 1e-5);
  const rest = Array(7).fill(null);
  const chances = cells("PART.PF", STRENGTHS, ...bar, VOLUME, 0, [["estimate", "lower", "upper"]], ...rest, "LR");
  expect([found.estimate, found.lower, found.upper]).toBeNear(chances[0], 1e-3);
  expect(found).toMatchObject({
    surface_shape: "",
    surface_failures: 0,
    p_weakest_link: "",
    note: expect.stringMatching(/two geometries/),
  });
});

test("many coupons give back the populations that they were drawn from, and the part's risk in closed form", () => {
  const many = pooledCoupons(3000, seededRandom(1), 3);
  const names = ["volume_shape", "volume_scale", "surface_shape", "surface_scale", "estimate", "volume_share"];
  const [[mv, sv, ms, ss, estimate, share]] = cells("PART.POOL", ...many, [names], VOLUME, SURFACE);
  expect([mv, sv, ms, ss]).toBeNear(Object.values(TRUTH).flatMap(Object.values), 0.04);
  const risks = [200 * (300 / sv) ** mv, 80 * (330 / ss) ** ms];
  expect([estimate, share]).toBeNear([-Math.expm1(-risks[0] - risks[1]), risks[0] / (risks[0] + risks[1])], 1e-6);
});

test("the log-likelihood is the closed form's, with unknown origins, a run-out and another flaw", () => {
  const origins = ORIGINS.map(([origin], i) => (i === 0 ? "other" : origin));
  const found = table(
    "PART.POOL",
    STRENGTHS.map(([x], i) => (i === 1 ? `${x}+` : x)),
    SPECIMENS,
    DIMENSIONS,
    origins,
  );
  const loglik = STRENGTHS.reduce((sum, [x], i) => {
    const hazards = ["VOLUME", "SURFACE"].map((flaws) => {
      const [m, scale] = ["shape", "scale"].map((name) => found[`${flaws.toLowerCase()}_${name}`]);
      const risk = effectiveSize(GEOMETRIES[i % 3], flaws, m) * (x / scale) ** m;
      sum -= risk;
      return origins[i] === flaws || origins[i] === "" ? (m * risk) / x : 0;
    });
    return i < 2 ? sum : sum + Math.log(hazards[0] + hazards[1]);
  }, 0);
  expect(found.loglik).toBeNear(loglik, 1e-7);
  expect(found.note).toMatch(/1 coupon broke from some other flaw/);
});

test("the bounds on the load and on the probability are each other's inverse", () => {
  const [load, lower, upper] = ofPart([["load", "load_lower", "load_upper"]], null, 0.001);
  expect([ofPart("estimate", load), ofPart("upper", lower), ofPart("lower", upper)].flat()).toBeNear(
    [0.001, 0.001, 0.001],
    1e-3,
  );
  expect(ofPart("estimate", [-1, 1])).toEqual([0, expect.any(Number)]);
});

test("a poorly known population sets the cautious bounds, though its estimate is slight", () => {
  const few = pooledCoupons(24, seededRandom(10));
  const [[both], [volumeAlone]] = [200, -200].map((stress) => {
    const tables = [
      [VOLUME[0], [100, 200]],
      [SURFACE[0], [stress, 80]],
    ];
    return cells("PART.POOL", ...few, "load_lower", ...tables, ...Array(6).fill(null), 1e-6)[0];
  });
  expect(both).toBeNear(volumeAlone, 1e-3);
  // SciPy's least load over the confidence region, from several starts.
  expect(both).toBeNear(0.39594, 1e-4);
});

test("a lab's table is read whole, though one row of dimensions is as wide as it", () => {
  const sheet = [
    ["Width (mm)", "Height (mm)", "Force (N)", "Strength (MPa)"],
    ...STRENGTHS.map(([x], i) => [4 + i / 1e3, 3.01, 1.2 * x, x]),
  ];
  const shapeOf = (data) => cell("PART.POOL", data, "BEND4", [[40, 20, 4, 3]], "V", "volume_shape");
  expect(shapeOf(sheet)).toBe(shapeOf(STRENGTHS));
});

test("units change nothing but the scales", () => {
  const inSI = [
    STRENGTHS.map(([x]) => 1e6 * x),
    SPECIMENS,
    DIMENSIONS.map((row) => row.map((x) => x && x / 1e3)),
    ORIGINS,
  ];
  const tables = [
    [VOLUME[0], [300e6, 200e-9]],
    [SURFACE[0], [330e6, 80e-6]],
  ];
  const names = [["volume_shape", "surface_shape_upper", "p_weakest_link", "upper"]];
  expect(cells("PART.POOL", ...inSI, names, ...tables)[0]).toBeNear(ofPart(names), 1e-4);
});

test("specimens that do not scale as one material are pointed out", () => {
  const weakened = STRENGTHS.map(([x], i) => (i % 3 === 1 ? 0.6 * x : x));
  expect(cell("PART.POOL", weakened, SPECIMENS, DIMENSIONS, ORIGINS, "note")).toMatch(/does not follow effective size/);
});

test.each([
  [[STRENGTHS, SPECIMENS, DIMENSIONS, "unknown"], fault("#VALUE!", /names no failure as VOLUME or SURFACE/)],
  [
    [STRENGTHS, SPECIMENS, DIMENSIONS, ORIGINS.map((_, i) => (i === 6 ? "edge" : "V"))],
    fault("#VALUE!", /origins.*edge.*row 7/),
  ],
  [
    [STRENGTHS, SPECIMENS, DIMENSIONS, ORIGINS.map((_, i) => (i ? "V" : "S"))],
    fault("#N/A", /Only one coupon broke from a surface/),
  ],
  [[STRENGTHS, SPECIMENS.slice(1), DIMENSIONS, ORIGINS], fault("#VALUE!", /specimens has/)],
  [[STRENGTHS, "BEND4", DIMENSIONS, ORIGINS], fault("#VALUE!", /dimensions.*row 2/)],
  [[...COUPONS, ...Array(4).fill(null), "MTS-PENNY", 0.25], fault("#VALUE!", /surface flaws. Give two cells/)],
  [[...COUPONS, "upper", VOLUME], fault("#VALUE!", /surface_stresses is missing/)],
  [[...COUPONS, "upper", VOLUME, VOLUME], fault("#VALUE!", /^surface_stresses: .*area/)],
  [[...COUPONS, null, VOLUME, SURFACE, [1, 2]], fault("#VALUE!", /output must name/)],
  [[...COUPONS, "load_lower", VOLUME, SURFACE], fault("#VALUE!", /probability is missing/)],
])("bad input %# names its cause", (args, expected) => expect(cell("PART.POOL", ...args)).toEqual(expected));
