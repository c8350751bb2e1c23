// A shear-sensitive criterion averages over all crack planes, where PIA looks at three.
const { field } = require("../../support/typical-calls");
const { inTurns, load, random, secondsPerCall } = require("../built");

module.exports = async ({ againstRelease, timesAtMost }) => {
  const table = field(100_000, random);
  const seconds = (call, criterion) => secondsPerCall(call, "BATDORF.PF", [[...table, 10, 400, criterion, 0.25]]);
  const compare = (callFor) => inTurns(9, [() => seconds(callFor(), "SHETTY-PENNY"), () => seconds(callFor(), "PIA")]);
  const warm = load();
  const work = "`BATDORF.PF`, 100,000 tensors, `SHETTY-PENNY` against `PIA`, first call";
  return [
    timesAtMost(work, ...(await compare(load)), 1.5),
    timesAtMost("the same, later calls", ...(await compare(() => warm)), 2),
    await againstRelease("a first call of `PIA` on those", (build) => seconds(load(build), "PIA"), 1),
  ];
};
