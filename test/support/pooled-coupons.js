// Bars whose strengths are drawn from two competing populations of flaws.
const GEOMETRIES = [
  ["BEND4", [40, 20, 4, 3]],
  ["BEND3", [20, 2, 1.5]],
  ["TENSION", [30, 4, 2]],
];

const TRUTH = { VOLUME: { shape: 8, scale: 900 }, SURFACE: { shape: 14, scale: 880 } };

/** The textbook effective volumes and areas of rectangular bars. A bar in three-point bending has no inner span. */
function effectiveSize([specimen, dimensions], flaws, m) {
  if (specimen === "TENSION") {
    const [length, width, thickness] = dimensions;
    return flaws === "VOLUME" ? length * width * thickness : 2 * length * (width + thickness);
  }
  const [outer, inner, width, height] = specimen === "BEND4" ? dimensions : [dimensions[0], 0, ...dimensions.slice(1)];
  const length = (m * inner + outer) / (m + 1);
  return length * (flaws === "VOLUME" ? (width * height) / (2 * (m + 1)) : width + height / (m + 1));
}

/** The first four arguments of PART.POOL. Every `unknownEvery`th origin is left blank. */
function pooledCoupons(n, random, unknownEvery = 5) {
  const rows = Array.from({ length: n }, (_, i) => {
    const geometry = GEOMETRIES[i % GEOMETRIES.length];
    const [[strength, origin]] = Object.entries(TRUTH)
      .map(([flaws, { shape, scale }]) => [
        scale * (-Math.log(random()) / effectiveSize(geometry, flaws, shape)) ** (1 / shape),
        flaws,
      ])
      .sort(([a], [b]) => a - b);
    return [[strength], [geometry[0]], [...geometry[1], ""].slice(0, 4), [(i + 1) % unknownEvery ? origin : ""]];
  });
  return [0, 1, 2, 3].map((j) => rows.map((row) => row[j]));
}

const TYPE_NAMES = ["Long", "Short", "Pulled"];

/** The same coupons as a lab would list them. */
const pooledTable = ([strengths, , , origins]) => [
  ["Strength (MPa)", "Type", "Origin"],
  ...strengths.map(([strength], i) => [strength, TYPE_NAMES[i % 3], origins[i][0]]),
];

/** A study of such a table, with each type's geometry entered. */
function pooledStudy(data, choices) {
  const types = GEOMETRIES.map(([specimen, dimensions], k) => ({
    name: TYPE_NAMES[k].toLowerCase(),
    coupon: { specimen, dimensions },
  }));
  return { kind: "pool", cells: { data }, choices: { types, ...choices } };
}

module.exports = { effectiveSize, GEOMETRIES, pooledCoupons, pooledStudy, pooledTable, TRUTH, TYPE_NAMES };
