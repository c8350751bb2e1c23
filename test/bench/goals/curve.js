const { requireSource } = require("../../../scripts/source");
const { gaussian } = require("../../simulations/trials");

const { seededRandom } = requireSource("core/numeric/random");

module.exports = async ({ firstCall, inUnits }) => {
  const rows = [];
  for (const n of [30, 125]) {
    const random = seededRandom(15);
    const stresses = Array.from({ length: n }, (_, i) => [[270, 280, 300, 340, 380][i % 5]]);
    const lives = stresses.map(([stress]) => {
      const life = Math.exp(
        30.3 - 5.1 * Math.log(stress - 214 * Math.exp(0.03 * gaussian(random))) + 0.3 * gaussian(random),
      );
      return [life > 20_000 ? "20000+" : life];
    });
    for (const distribution of ["LOGNORMAL", "WEIBULL"]) {
      const args = [lives, stresses, 290, 0.1, "lower", null, distribution, null, "LIMIT"];
      const work = `\`FATIGUE.LIFE\`, a bound from \`LIMIT\`, ${n} \`${distribution}\` lives, first call`;
      rows.push(inUnits(work, await firstCall("FATIGUE.LIFE", args), 10));
    }
  }
  return rows;
};
