// Every function, at ten times its usual input.
const { TYPICAL_CALLS } = require("../../support/typical-calls");
const { load, medianOf, metadata, now, peakBytes, random, secondsPerCall } = require("../built");

const times = (count, make) => Array.from({ length: count }, make);

/** Long calls vary less than short ones, so the tries stop at two once they have taken this long. */
const ENOUGH_MS = 400;

/** The least of several tries at each size, taken in turn so that a slow spell of the machine spares neither. */
async function ratioOfLeast(tries, measure) {
  const least = { 1: Infinity, 10: Infinity };
  const start = now();
  for (let i = 0; i < tries && (i < 2 || now() - start < ENOUGH_MS); i++) {
    for (const factor of [1, 10]) least[factor] = Math.min(least[factor], await measure(factor));
  }
  return least[10] / least[1];
}

/** First and later calls are timed apart: a mix of them would measure how often a cached simulation served. */
async function growthOf(call, name) {
  const [usual, make] = TYPICAL_CALLS[name];
  const input = (factor) => make(factor * usual, random);
  const batch = Math.min(20, Math.ceil(0.02 / (await secondsPerCall(call, name, [input(10)]))));
  // Both sizes get as much data in all, and so leave as much garbage to collect.
  const inputs = (factor) => times((batch * 10) / factor, () => input(factor));
  const bytes = (factor) => medianOf(3, () => peakBytes(call, name, input(factor)));
  return {
    "time of the first call": await ratioOfLeast(3, (factor) => secondsPerCall(load(), name, [input(factor)])),
    "time of later calls": await ratioOfLeast(9, (factor) => secondsPerCall(call, name, inputs(factor))),
    memory: (await bytes(10)) / (await bytes(1)),
  };
}

module.exports = async ({ figure }) => {
  const call = load();
  const measured = [];
  for (const { name } of metadata.functions) measured.push({ name, ratios: await growthOf(call, name) });
  return Object.keys(measured[0].ratios).map((kind) => {
    const worst = measured.toSorted((a, b) => b.ratios[kind] - a.ratios[kind]).slice(0, 3);
    return {
      work: `all ${measured.length} functions at ten times the input, ${kind}`,
      result: `highest: ${worst.map(({ name, ratios }) => `${figure(ratios[kind])}× \`${name}\``).join(", ")}`,
      goal: "at most 15×",
      met: worst[0].ratios[kind] <= 15,
    };
  });
};
