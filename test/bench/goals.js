// Speed goals, one file for each topic in goals/. `node test/bench/goals.js [topic ...]` measures the built functions.
// A topic exports `async (tools) => [{ work, result, goal, met }]`. With --cpu, times are CPU time, for a busy machine.
const { readdirSync } = require("node:fs");
const path = require("node:path");
const { load, median, now } = require("./built");

const folder = path.join(__dirname, "goals");
const TOPICS = readdirSync(folder).map((file) => path.basename(file, ".js"));

const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 6 });

/** The median ms of a first call, each in a freshly loaded dist/functions.js. An error in place of a result throws. */
async function firstCall(name, args, tries = 5) {
  const times = [];
  for (let i = 0; i < tries; i++) {
    const call = load();
    const start = now();
    const [[first]] = await call(name, args);
    times.push(now() - start);
    if (first instanceof Error) throw new Error(`${name} failed: ${first.message}`);
  }
  return median(times);
}

async function createTools() {
  const strengths = Array.from({ length: 30 }, (_, i) => [400 * (-Math.log((i + 0.5) / 30)) ** 0.1]);
  const unit = await firstCall("GOF.KS", [strengths, null, "p_value"], 9);
  /** The row of a goal that is stated in units. */
  const inUnits = (work, ms, most) => ({
    work,
    result: `${figure(ms / unit)} units (${figure(ms)} ms)`,
    goal: `at most ${most}`,
    met: ms <= most * unit,
  });
  /** The row of a goal that compares two times, in seconds. */
  const timesAtMost = (work, seconds, base, most) => ({
    work,
    result: `${figure(seconds / base)}× (${figure(1000 * seconds)} ms against ${figure(1000 * base)} ms)`,
    goal: `at most ${most}×`,
    met: seconds <= most * base,
  });
  return { unit, firstCall, inUnits, timesAtMost, figure, load, median, now };
}

/** Prints the rows of a Markdown table. `met` is undefined where a goal could not be measured. */
async function printGoals(topics) {
  const unknown = topics.find((topic) => !TOPICS.includes(topic));
  if (unknown) throw new Error(`There is no topic "${unknown}". The topics are ${TOPICS.join(", ")}.`);
  for (const topic of topics) {
    // A machine's speed drifts, so each topic gets a unit of its own.
    const tools = await createTools();
    const rows = await require(path.join(folder, topic))(tools);
    if (rows.some(({ result }) => /\bunits?\b/.test(result))) {
      console.log(`| the unit for ${topic}: a first \`GOF.KS\` p-value, n = 30 | ${figure(tools.unit)} ms | | |`);
    }
    for (const { work, result, goal, met } of rows) {
      console.log(
        `| ${work} | ${result} | ${goal} | ${met === undefined ? "not measured" : met ? "holds" : "MISSED"} |`,
      );
    }
  }
}

/** The topics on the command line, or else all. */
function printChosenGoals() {
  const topics = process.argv.slice(2).filter((word) => word !== "--cpu");
  printGoals(topics.length ? topics : TOPICS).catch((error) => {
    console.error(error);
    process.exitCode = 1;
  });
}

module.exports = { printChosenGoals };

if (require.main === module) printChosenGoals();
