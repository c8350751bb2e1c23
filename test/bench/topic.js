// `node topic.js NAME` measures the goals of goals/NAME.js, and prints them as rows of a Markdown table.
// A topic exports `async (tools) => [{ work, result, goal, met }]`. `met` is undefined where it could not be measured.

// The browser tests' helpers load TypeScript.
require("../../scripts/source");
const { inTurns, load, median, now, release } = require("./built");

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
    result: `${figure(ms / unit)} units (${figure(ms)} ms against ${figure(unit)} ms)`,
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
  /** The row of a goal that compares `seconds(build)` with that of version 0.1. */
  async function againstRelease(work, seconds, most) {
    if (!release) return { work, result: "needs `BENCH_RELEASE`", goal: `at most ${most}×` };
    return timesAtMost(
      `${work}, against version 0.1`,
      ...(await inTurns(9, [() => seconds(), () => seconds(release)])),
      most,
    );
  }
  return { unit, againstRelease, firstCall, inUnits, timesAtMost, figure, load, median, now };
}

async function printTopic(topic) {
  for (const { work, result, goal, met } of await require(`./goals/${topic}`)(await createTools())) {
    console.log(
      `| \`${topic}\` | ${work} | ${result} | ${goal} | ${met === undefined ? "not measured" : met ? "holds" : "MISSED"} |`,
    );
  }
}

printTopic(process.argv[2]);
