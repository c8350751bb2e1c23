// Run as a process of its own: reads a file past each limit, and prints the refusal, the time and the memory.
// With --quick, the limits that count to 100,000 or more are a hundred times lower.
const { readFileSync } = require("node:fs");
const Module = require("node:module");
const { sep } = require("node:path");
const { transformSync } = require("@swc/core");

const lower = (source) => source.replace(/(MAX_(?!LINE)\w+ = [\d_]+00_000);/g, "$1 / 100;");

const loadScript = Module._extensions[".js"];
Module._extensions[".ts"] = Module._extensions[".js"] = (module, filename) => {
  if (filename.includes(`${sep}node_modules${sep}`)) return loadScript(module, filename);
  const text = readFileSync(filename, "utf8");
  const source = process.argv.includes("--quick") && filename.endsWith(`import${sep}limits.ts`) ? lower(text) : text;
  const jsc = { target: "es2022", parser: { syntax: "typescript" } };
  return module._compile(transformSync(source, { jsc, module: { type: "commonjs" } }).code, filename);
};

const { loadField } = require("../../../src/import/load");
const { openFiles } = require("../../../src/import/open");
const { fileInput } = require("../../../src/import/source");
const { MESHES, TABLES } = require("./cases");

const fileOf = (content) => (content.name ? content : new File([content], "big"));

async function main() {
  const readTable = (content) => loadField({ table: fileInput(fileOf(content)), choices: {} }, "VOLUME");
  const readMesh = (content) => openFiles([content].flat().map(fileOf));
  for (const [cases, read] of [
    [TABLES, readTable],
    [MESHES, readMesh],
  ]) {
    for (const [name, [make, expected]] of Object.entries(cases)) {
      const [content, start] = [make(), process.cpuUsage()];
      const message = await read(content).then(
        () => "It was read.",
        (error) => `${error.name}: ${error.message}`,
      );
      const refused = message.startsWith("InputError") && expected.test(message);
      const [seconds, megabytes] = [
        process.cpuUsage(start).user / 1e6,
        Math.round(process.resourceUsage().maxRSS / 1024),
      ];
      console.log(JSON.stringify({ name, refused, seconds, megabytes, message }));
    }
  }
}

main();
