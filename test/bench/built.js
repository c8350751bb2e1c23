// The built functions.js, loaded as Excel loads it, and the instruments that measure its calls.
const { readFileSync } = require("node:fs");
const path = require("node:path");
const { GCProfiler, getHeapStatistics } = require("node:v8");
const { runInThisContext } = require("node:vm");

const readBuild = (dist) => ({
  bundle: readFileSync(path.join(dist, "functions.js"), "utf8"),
  metadata: JSON.parse(readFileSync(path.join(dist, "functions.json"), "utf8")),
});
const current = readBuild(path.join(__dirname, "../../dist"));
/** BENCH_RELEASE names the dist folder of a build of version 0.1, to compare with. */
const release = process.env.BENCH_RELEASE ? readBuild(process.env.BENCH_RELEASE) : undefined;
let loads = 0;

/** A fresh copy of the functions, with empty caches and nothing compiled. Gives `call(name, args)`. */
function load({ bundle, metadata } = current) {
  const bodies = new Map();
  globalThis.self ??= globalThis;
  globalThis.CustomFunctions = {
    associate: (name, body) => bodies.set(name, body),
    ErrorCode: {},
    Error: class extends Error {
      constructor(_, message) {
        super(message);
      }
    },
  };
  // V8 would reuse the compiled code of an identical text.
  runInThisContext(`${bundle}\n// ${loads++}`);
  const arity = new Map(metadata.functions.map(({ name, parameters }) => [name, parameters.length]));
  const range = (argument) => (argument == null ? null : Array.isArray(argument) ? argument : [[argument]]);
  return (name, args) => bodies.get(name)(...Array.from({ length: arity.get(name) }, (_, i) => range(args[i])), {});
}

/** In ms. With --cpu it is the CPU time of the main thread, or of the process where Node cannot tell them apart. */
function now() {
  if (!process.argv.includes("--cpu")) return performance.now();
  const { user, system } = (process.threadCpuUsage ?? process.cpuUsage).call(process);
  return (user + system) / 1000;
}

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

async function medianOf(count, measure) {
  const results = [];
  for (let i = 0; i < count; i++) results.push(await measure());
  return median(results);
}

/** The median of each measure. They take turns, so that a slow spell of the machine spares none. */
async function inTurns(count, measures) {
  const results = measures.map(() => []);
  for (let i = 0; i < count; i++) for (const [k, measure] of measures.entries()) results[k].push(await measure());
  return results.map(median);
}

/** Never 0, so its logarithm is finite. */
const random = () => 1 - Math.random();

/** The seconds that one call takes, averaged over the given argument lists, which are made beforehand. */
async function secondsPerCall(call, name, inputs) {
  const start = now();
  for (const args of inputs) await call(name, args);
  return (now() - start) / 1000 / inputs.length;
}

/** The most that the heap and its buffers grow during one call, garbage included, in bytes. */
async function peakBytes(call, name, args) {
  const inUse = ({ used_heap_size, external_memory }) => used_heap_size + external_memory;
  globalThis.gc();
  // Buffers are freed a moment after the collection, and would count against this call.
  await new Promise((resume) => setTimeout(resume, 20));
  globalThis.gc();
  const profiler = new GCProfiler();
  profiler.start();
  const before = inUse(getHeapStatistics());
  await call(name, args);
  const after = inUse(getHeapStatistics());
  const peaks = profiler
    .stop()
    .statistics.map(({ beforeGC: { heapStatistics: heap } }) => heap.usedHeapSize + heap.externalMemory);
  return peaks.reduce((a, b) => Math.max(a, b), after) - before;
}

module.exports = { ...current, inTurns, load, median, medianOf, now, peakBytes, random, release, secondsPerCall };
