// DIST.COMPARE spills its whole table, with a simulated p-value and critical correlation for each distribution.
const { requireSource } = require("../../../scripts/source");

const { seededRandom } = requireSource("core/numeric/random");

const weibull = (random, shape, scale) => scale * (-Math.log(random())) ** (1 / shape);
const descending = (values) => [...values].sort((a, b) => b - a);

/** 20 failures, and 2,200 units still in service at 40 ages. */
function fleet(random) {
  const failed = Array.from({ length: 20 }, () => [weibull(random, 2.5, 900), "F", 1]);
  const inService = Array.from({ length: 40 }, (_, i) => [50 * (i + 1), "S", 55]);
  return [["hours", "status", "count"], ...failed, ...inService];
}

module.exports = async ({ firstCall, inUnits }) => {
  const random = seededRandom(3);
  const values = Array.from({ length: 30 }, () => weibull(random, 4, 400));
  const limit = (descending(values)[7] + descending(values)[8]) / 2;
  const samples = [
    ["`DIST.COMPARE`, 30 strengths, first call", values.map((value) => [value]), 5],
    ["the same with a quarter run-outs, at a limit", values.map((value) => [value > limit ? `${limit}+` : value]), 10],
    ["the same with a quarter run-outs, at random", values.map((value, i) => [i % 4 ? value : `${value}+`]), 10],
    ["the same for a fleet: 60 rows, 2,220 units, 20 failures", fleet(random), 15],
  ];
  const rows = [];
  for (const [work, data, most] of samples) rows.push(inUnits(work, await firstCall("DIST.COMPARE", [data]), most));
  return rows;
};
