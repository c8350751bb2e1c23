// The bounds that the Thermal study draws for a whole quench: a band of 41 probabilities, from 30 coupons.
const strengths = Array.from({ length: 30 }, (_, i) => [400 * (-Math.log((i + 0.5) / 30)) ** 0.1]);
const stopped = strengths.map(([value]) => [value > 410 ? "410+" : value]);
const probabilities = Array.from({ length: 41 }, (_, i) => [-Math.expm1(-Math.exp(i / 4 - 8))]);

const BARS = ["BEND4", [[40, 20, 4, 3]]];
const DISKS = ["RING-ON-RING", [[46.8, 40, 20, 2]]];

const band = (criterion, data, coupons) => [
  ...["SOLID-CYLINDER", [[5, 50]], probabilities, 370_000, 0.22, 8e-6, 0, 0, criterion, null, 5, null, null],
  ...[data, ...coupons, [["lower", "upper"]]],
];

module.exports = async ({ firstCall, inUnits }) => {
  const cases = [
    ["a band of bounds over a whole quench, first call", band("NORMAL", strengths, BARS)],
    ["the same, shear-sensitive, from disks with run-outs", band("SHETTY-PENNY", stopped, DISKS)],
  ];
  const rows = [];
  for (const [work, args] of cases) rows.push(inUnits(work, await firstCall("THERMAL.LIMIT", args), 10));
  return rows;
};
