import { execFileSync } from "node:child_process";

test("A file past any limit is refused by name, within a cap on memory and time.", () => {
  const args = ["--max-old-space-size=200", `${__dirname}/run.js`, "--quick"];
  const output = execFileSync(process.execPath, args, { encoding: "utf8", timeout: 120_000 });
  const results = output.trim().split("\n").map(JSON.parse);
  expect(results.length).toBeGreaterThan(40);
  expect(results.filter(({ refused, megabytes }) => !refused || megabytes > 400)).toEqual([]);
});
