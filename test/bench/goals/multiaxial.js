// A shear-sensitive criterion averages over all crack planes, where PIA looks at three.
const { field } = require("../../support/typical-calls");
const { load, median, random, secondsPerCall } = require("../built");

module.exports = async ({ timesAtMost }) => {
  const table = field(100_000, random);
  /** The two take turns, so that a slow spell of the machine spares neither. */
  async function compare(callFor) {
    const times = { "SHETTY-PENNY": [], PIA: [] };
    for (let i = 0; i < 9; i++) {
      for (const [criterion, list] of Object.entries(times)) {
        list.push(await secondsPerCall(callFor(), "BATDORF.PF", [[...table, 10, 400, criterion, 0.25]]));
      }
    }
    return Object.values(times).map(median);
  }
  const warm = load();
  return [
    timesAtMost(
      "`BATDORF.PF`, 100,000 tensors, `SHETTY-PENNY` against `PIA`, first call",
      ...(await compare(load)),
      1.5,
    ),
    timesAtMost("the same, later calls", ...(await compare(() => warm)), 2),
  ];
};
