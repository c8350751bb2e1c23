// A first bound on a part's life, and a strength-probability-time diagram beside a single cell of it.
const { requireSource } = require("../../../scripts/source");
const { stressRateTests } = require("../../support/growth-tests");

const { seededRandom } = requireSource("core/numeric/random");

const TEN_YEARS = 315_576_000;
const BARS = ["BEND4", [[40, 20, 4, 3]]];
const DISKS = ["BALL-ON-THREE-BALLS", [[12, 10, 1.2]]];

module.exports = async ({ firstCall, inUnits, figure }) => {
  const random = seededRandom(5);
  const tests = stressRateTests(random, { each: 10 });
  const withInert = stressRateTests(random, { each: 10, inert: 20 });
  const stresses = Array.from({ length: 8 }, () => [40 + 40 * random(), 80 * random() - 30, -100 * random()]);
  const bound = (data, coupon) => firstCall("LIFE.PF", [data, ...coupon, stresses, 30, TEN_YEARS, "upper", null, 0.25]);
  const load = (time, probability) => firstCall("LIFE.LOAD", [withInert, ...BARS, stresses, 30, time, probability], 9);

  const decades = Array.from({ length: 10 }, (_, i) => 10 ** i);
  const diagram = await load(
    decades.map((time) => [time]),
    [decades.map((odds) => 0.5 / odds)],
  );
  const ratio = diagram / (await load(TEN_YEARS, 0.001));
  return [
    inUnits("a first bound of `LIFE.PF`, 40 bars at four rates", await bound(tests, BARS), 10),
    inUnits("the same with 20 inert strengths", await bound(withInert, BARS), 10),
    inUnits("the same on disks", await bound(withInert, DISKS), 10),
    {
      work: "a diagram of 100 cells from `LIFE.LOAD`",
      result: `${figure(ratio)} times one cell (${figure(diagram)} ms)`,
      goal: "at most 3",
      met: ratio <= 3,
    },
  ];
};
