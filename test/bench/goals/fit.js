// Fits and tests, against the same work in R and SciPy.
const { strengths } = require("../../support/typical-calls");
const { load, medianOf, random, secondsPerCall } = require("../built");
const { scipyFit, scipyGoodness, survreg } = require("../peers");

/** As many as GOF.KS simulates: REPLICATES in src/core/fitting/simulation.ts. */
const REPLICATES = 10_000;

module.exports = async ({ figure, unit }) => {
  const ms = (seconds) => `${figure(1000 * seconds)} ms`;
  function againstPeer(work, seconds, peer, goal) {
    if (!peer) return { work, result: ms(seconds), goal: `${goal}× a peer that is not installed` };
    const ratio = peer.seconds / seconds;
    const result = `${ms(seconds)}, ${figure(ratio)}× as fast as ${peer.name} (${ms(peer.seconds)})`;
    return { work, result, goal: `${goal}×`, met: ratio >= goal };
  }
  const call = load();
  const shapes = (count, n) => {
    const inputs = Array.from({ length: count }, () => [strengths(n, random), "shape"]);
    return secondsPerCall(call, "WEIBULL.FIT", inputs);
  };
  return [
    againstPeer("`WEIBULL.FIT` shape, n = 30", await medianOf(7, () => shapes(2000, 30)), survreg(30), 60),
    againstPeer("the same, n = 1,000,000", await medianOf(5, () => shapes(1, 1e6)), scipyFit(1e6), 25),
    againstPeer("`GOF.KS` p-value, n = 30, first call", unit / 1000, scipyGoodness(30, REPLICATES), 500),
  ];
};
