// Reading a full column must cost little more than it did in version 0.1.
const { load, secondsPerCall } = require("../built");

const ROWS = 1_000_000;

module.exports = async ({ againstRelease }) => {
  const data = Array.from({ length: ROWS }, (_, i) => [400 * (-Math.log((((i * 7919) % ROWS) + 0.5) / ROWS)) ** 0.1]);
  data[0] = ["Strength (MPa)"];
  const rows = [];
  for (const output of ["shape", "note"]) {
    const work = `\`WEIBULL.FIT\`, the \`${output}\` of a headed column of a million rows`;
    rows.push(await againstRelease(work, (build) => secondsPerCall(load(build), "WEIBULL.FIT", [[data, output]]), 1.1));
  }
  return rows;
};
