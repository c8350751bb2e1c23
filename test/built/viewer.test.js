import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const folder = path.join(__dirname, "../../dist/pane");

test("three.js lies in a chunk of its own, apart from all that the pane loads at its start", () => {
  const chunks = readdirSync(folder).map((name) => readFileSync(path.join(folder, name), "utf8"));
  const holders = chunks.filter((code) => code.includes("WebGLRenderer: Context Lost"));
  expect(holders).toHaveLength(1);
  expect(/fui-FluentProvider|Keep as a study|weaklinkPreview|Weaklink could not start/.test(holders[0])).toBe(false);
});
