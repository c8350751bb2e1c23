const { requireSource } = require("../../../scripts/source");

const { seededRandom } = requireSource("core/numeric/random");

const column = (n, make) => Array.from({ length: n }, (_, i) => [make(i)]);

module.exports = async ({ firstCall, inUnits }) => {
  const random = seededRandom(15);
  const weibull = (shape, scale) => scale * (-Math.log(random())) ** (1 / shape);
  const rows = [];
  const measure = async (work, name, args, most) => rows.push(inUnits(work, await firstCall(name, args), most));

  const qualification = [
    column(90, (i) => weibull(20, 2000 - 200 * Math.floor(i / 18))),
    column(90, (i) => 1 + (i % 3)),
    column(90, (i) => ["CTD", "RTD", "ETD", "ETW", "ETW2"][Math.floor(i / 18)]),
  ];
  await measure("`BASIS.VALUE`, 5 conditions of 18, first call", "BASIS.VALUE", qualification, 1);
  await measure("the same by `WEIBULL`", "BASIS.VALUE", [...qualification, null, null, "WEIBULL"], 1);
  await measure("`BASIS.CHECKS` on those", "BASIS.CHECKS", qualification, 1);

  for (const [n, scheme, limitOf] of [
    [10, "at a limit", () => 410],
    [30, "at a limit", () => 410],
    [30, "at random", () => Math.max(weibull(8, 400), weibull(8, 400))],
  ]) {
    const data = column(3 * n, () => {
      const [value, limit] = [weibull(8, 400), limitOf()];
      return value > limit ? `${limit}+` : value;
    });
    const work = `\`GROUPS.TEST\`, 3 groups of ${n}, a third run-outs ${scheme}, first call`;
    await measure(work, "GROUPS.TEST", [data, column(3 * n, (i) => 1 + (i % 3))], 15);
  }
  return rows;
};
