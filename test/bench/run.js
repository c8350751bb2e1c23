// Measures the built worksheet functions against their speed goals. `npm run bench -- fit size` runs only those parts.
const os = require("node:os");
const { gzipSync } = require("node:zlib");
const { field, strengths, TYPICAL_CALLS } = require("../support/typical-calls");
const { bundle, load, median, metadata, peakBytes, secondsPerCall } = require("./built");
const { figure, printGoals, TOPICS } = require("./goals");
const { measureImport } = require("./importing");
const { scipyFit, scipyGoodness, survreg } = require("./peers");
const { measureResponsiveness } = require("./responsiveness");

/** As many as GOF.KS simulates: REPLICATES in src/core/fitting/simulation.ts. */
const REPLICATES = 10_000;

const random = () => 1 - Math.random();
const times = (count, make) => Array.from({ length: count }, make);
const ms = (seconds) => `${figure(1000 * seconds)} ms`;
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const verdict = (holds) => (holds ? "holds" : "MISSED");

async function medianOf(count, measure) {
  const results = [];
  for (let i = 0; i < count; i++) results.push(await measure());
  return median(results);
}

function againstPeer(work, seconds, peer, goal) {
  if (!peer) return row(work, ms(seconds), `${goal}× a peer that is not installed`, "not compared");
  const ratio = peer.seconds / seconds;
  return row(
    work,
    `${ms(seconds)}, ${figure(ratio)}× faster than ${peer.name} (${ms(peer.seconds)})`,
    `${goal}×`,
    verdict(ratio >= goal),
  );
}

function atMost(work, seconds, base, goal) {
  row(
    work,
    `${figure(seconds / base)}× (${ms(seconds)} against ${ms(base)})`,
    `at most ${goal}×`,
    verdict(seconds <= goal * base),
  );
}

async function fit() {
  const call = load();
  const shapes = (count, n) =>
    secondsPerCall(
      call,
      "WEIBULL.FIT",
      times(count, () => [strengths(n, random), "shape"]),
    );
  againstPeer("`WEIBULL.FIT` shape, n = 30", await medianOf(7, () => shapes(2000, 30)), survreg(30), 30);
  againstPeer("the same, n = 1,000,000", await medianOf(5, () => shapes(1, 1e6)), scipyFit(1e6), 15);
}

async function goodness() {
  const first = () => secondsPerCall(load(), "GOF.KS", [[strengths(30, random), null, "p_value"]]);
  againstPeer("`GOF.KS` p-value, n = 30, first call", await medianOf(5, first), scipyGoodness(30, REPLICATES), 500);
}

async function multiaxial() {
  const risk = (call, criterion) =>
    secondsPerCall(call, "BATDORF.PF", [[...field(100_000, random), 10, 400, criterion, 0.25]]);
  const [first, later] = [(criterion) => risk(load(), criterion), load()];
  const cold = [await medianOf(5, () => first("SHETTY-PENNY")), await medianOf(5, () => first("PIA"))];
  atMost("`BATDORF.PF`, 100,000 tensors, `SHETTY-PENNY` against `PIA`, first call", ...cold, 6);
  const warm = [await medianOf(9, () => risk(later, "SHETTY-PENNY")), await medianOf(9, () => risk(later, "PIA"))];
  atMost("the same, later calls", ...warm, 2);
}

async function bundles() {
  const call = load();
  // The stress at which half of such bundles fail, where the most states carry probability.
  const atMedian = async (n) => {
    const [[stress]] = await call("MULTISTEP.INV", [0.5, n, 10, 1]);
    return medianOf(9, () => secondsPerCall(call, "MULTISTEP.H", [[stress * (1 + 1e-4 * random()), n, 10, 1]]));
  };
  atMost("`MULTISTEP.H`, 12,000 against 1,200 elements", await atMedian(12_000), await atMedian(1200), 45);
}

/** The least of several tries at each size, taken in turn so that a slow spell of the machine spares neither. */
async function ratioOfLeast(tries, measure) {
  const least = { 1: Infinity, 10: Infinity };
  for (let i = 0; i < tries; i++) {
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
  const bytes = (factor) => medianOf(5, () => peakBytes(call, name, input(factor)));
  return {
    "time of the first call": await ratioOfLeast(3, (factor) => secondsPerCall(load(), name, [input(factor)])),
    "time of later calls": await ratioOfLeast(9, (factor) => secondsPerCall(call, name, inputs(factor))),
    memory: (await bytes(10)) / (await bytes(1)),
  };
}

async function growth() {
  const call = load();
  const measured = [];
  for (const { name } of metadata.functions) measured.push({ name, ratios: await growthOf(call, name) });
  for (const kind of Object.keys(measured[0].ratios)) {
    const worst = measured.toSorted((a, b) => b.ratios[kind] - a.ratios[kind]).slice(0, 3);
    row(
      `all ${measured.length} functions at ten times the input, ${kind}`,
      `highest: ${worst.map(({ name, ratios }) => `${figure(ratios[kind])}× \`${name}\``).join(", ")}`,
      "at most 15×",
      verdict(worst[0].ratios[kind] <= 15),
    );
  }
}

function size() {
  const kilobytes = gzipSync(bundle).length / 1000;
  row("`functions.js`, gzipped", `${figure(kilobytes)} kB`, "at most 130 kB", verdict(kilobytes <= 130));
}

async function responsiveness() {
  for (const { work, setting, longestMs } of await measureResponsiveness()) {
    row(
      `longest main-thread task: ${work}, ${setting}`,
      `${figure(longestMs)} ms`,
      "at most 100 ms",
      verdict(longestMs <= 100),
    );
  }
}

async function importing() {
  const work = "importing 2,000,000 rows, memory of the pane's process";
  if (process.platform === "win32") return row(work, "needs `ps`", "under 500 MB", "not measured");
  const { fileMegabytes, idle, peak } = await measureImport(2e6);
  const measured = `${figure(peak)} MB (${figure(idle)} MB before) for a file of ${figure(fileMegabytes)} MB`;
  row(work, measured, "under 500 MB", verdict(peak < 500));
}

const PARTS = { fit, goodness, multiaxial, bundles, growth, size, responsiveness, importing };
for (const topic of TOPICS) PARTS[topic] = () => printGoals([topic]);

async function main(chosen) {
  const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
  console.log(`${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}\n`);
  row("Work", "Measured", "Goal", "Verdict");
  row("---", "---", "---", "---");
  for (const name of chosen.length ? chosen : Object.keys(PARTS)) await PARTS[name]();
}

main(process.argv.slice(2).filter((word) => word !== "--cpu")).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
