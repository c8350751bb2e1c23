// Measures the built add-in against its goals of speed and size, as one table. `npm run bench -- fit size` runs only
// those topics, the files of goals/. With --cpu, times outside the browser are CPU time, for a busy machine.
const { spawnSync } = require("node:child_process");
const { readdirSync } = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const TOPICS = readdirSync(path.join(__dirname, "goals")).map((file) => path.basename(file, ".js"));

const flags = process.argv.slice(2).filter((word) => word === "--cpu");
const chosen = process.argv.slice(2).filter((word) => word !== "--cpu");
const unknown = chosen.find((topic) => !TOPICS.includes(topic));
if (unknown) throw new Error(`There is no topic "${unknown}". The topics are ${TOPICS.join(", ")}.`);

console.log(`${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}\n`);
console.log("| Topic | Work | Measured | Goal | Verdict |\n| --- | --- | --- | --- | --- |");
// In a process of its own, a topic meets no other's garbage, and measures its own unit: a machine's speed drifts.
for (const topic of chosen.length ? chosen : TOPICS) {
  const command = ["--expose-gc", path.join(__dirname, "topic.js"), topic, ...flags];
  const { status } = spawnSync(process.execPath, command, { stdio: "inherit" });
  if (status === 0) continue;
  console.log(`| \`${topic}\` | | | | FAILED TO RUN |`);
  process.exitCode = 1;
}
console.log(`\nMeasured in ${Math.round(process.uptime())} s.`);
