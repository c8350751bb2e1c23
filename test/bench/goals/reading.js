// Reading a full column must cost little more than it did in the first release. BENCH_RELEASE names that build's dist.
const { execFileSync } = require("node:child_process");
const { load, now } = require("../built");

const ROWS = 1_000_000;

/** The least ms of a few fits of a headed column, by the build that BENCH_DIST names. */
async function measure() {
  const data = Array.from({ length: ROWS }, (_, i) => [400 * (-Math.log((((i * 7919) % ROWS) + 0.5) / ROWS)) ** 0.1]);
  data[0] = ["Strength (MPa)"];
  const times = [];
  for (let i = 0; i < 5; i++) {
    const call = load();
    const start = now();
    await call("WEIBULL.FIT", [data, process.argv[2] || null]);
    times.push(now() - start);
  }
  return Math.min(...times);
}

module.exports = async ({ figure }) => {
  const release = process.env.BENCH_RELEASE;
  const timeOf = (output, env) =>
    Number(
      execFileSync(process.execPath, [__filename, output, ...process.argv.filter((word) => word === "--cpu")], {
        env: { ...process.env, ...env },
      }),
    );
  return [
    ["shape", "the shape"],
    ["note", "the note"],
  ].map(([output, what]) => {
    const ms = timeOf(output);
    const ratio = release && ms / timeOf(output, { BENCH_DIST: release });
    return {
      work: `\`WEIBULL.FIT\`, ${what} of a million rows`,
      result: `${figure(ms)} ms${ratio ? `, ${figure(ratio)} times the first release's` : ""}`,
      goal: "at most 1.1 times",
      met: ratio ? ratio <= 1.1 : undefined,
    };
  });
};

if (require.main === module) measure().then(console.log);
