// The time for a bundle should grow no faster than its number of elements to the power 1.65.
const { load, medianOf, random, secondsPerCall } = require("../built");

module.exports = async ({ timesAtMost }) => {
  const call = load();
  // The stress at which half of such bundles fail, where the most states carry probability.
  const atMedian = async (n) => {
    const [[stress]] = await call("MULTISTEP.INV", [0.5, n, 10, 1]);
    return medianOf(9, () => secondsPerCall(call, "MULTISTEP.H", [[stress * (1 + 1e-4 * random()), n, 10, 1]]));
  };
  return [
    timesAtMost("`MULTISTEP.H`, 12,000 against 1,200 elements", await atMedian(12_000), await atMedian(1200), 45),
  ];
};
