// The package as a user gets it: packed, and installed into a project of its own, with no network.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { version } from "../../package.json";
import { startServing } from "../support/command";
import { scratchFolder } from "../support/folders";

const project = scratchFolder();
const installed = path.join(project, "node_modules/weaklink");
const read = (name) => readFileSync(path.join(project, name), "utf8");

function run(command, args, cwd = project) {
  const shell = process.platform === "win32" && command === "npm";
  return spawnSync(command, shell ? args.map((text) => `"${text}"`) : args, { cwd, shell, encoding: "utf8" });
}

function output(...command) {
  const { status, stdout, stderr } = run(...command);
  if (status !== 0) throw new Error(stdout + stderr);
  return stdout.trim();
}

function runScript(name, code) {
  writeFileSync(path.join(project, name), code);
  return output(process.execPath, [name]);
}

const weaklink = (...args) => run("npm", ["exec", "--offline", "--", "weaklink", ...args]);

beforeAll(() => {
  output("npm", ["pack", "--ignore-scripts", "--pack-destination", project], process.cwd());
  writeFileSync(path.join(project, "package.json"), "{}");
  output("npm", ["install", "--offline", "--no-audit", `./weaklink-${version}.tgz`]);
});

test("it brings no other package, and the licenses of those that it bundles", () => {
  expect(readdirSync(path.dirname(installed)).filter((name) => !name.startsWith("."))).toEqual(["weaklink"]);
  const notices = {
    "dist/licenses/functions.txt": /^@stdlib\/math-base-special-erfc .*Apache/m,
    "dist/licenses/pane.txt": /^react-dom .*MIT/m,
    "dist/licenses/preview.txt": /^@univerjs\/core .*Apache/m,
    "lib/licenses/core.txt": /^@stdlib\/math-base-special-erfc .*Apache/m,
    "lib/cli/licenses/cli.txt": /^office-addin-dev-settings .*MIT/m,
  };
  for (const [file, entry] of Object.entries(notices)) expect(read(`node_modules/weaklink/${file}`)).toMatch(entry);
});

test("the command tells its version and options, and a mistake ends it with code 2", () => {
  expect(weaklink("--version").stdout.trim()).toBe(version);
  expect(weaklink("--help").stdout).toContain("weaklink site --url");
  expect(weaklink("site")).toMatchObject({ status: 2, stderr: expect.stringMatching(/^weaklink: site needs --url/m) });
});

test("`weaklink site` writes the add-in, the preview and the help for an address, and can do so again", () => {
  for (const url of ["https://example.com/old", "https://example.com/new"]) {
    expect(weaklink("site", "--url", url, "--out", "site", "--prefix", "wl").status).toBe(0);
  }
  for (const name of ["manifest.xml", "functions.json"]) {
    expect(read(`site/${name}`)).toContain("https://example.com/new/");
    expect(read(`site/${name}`)).not.toMatch(/localhost|\/old/);
  }
  for (const name of ["index.html", "taskpane.html"]) expect(read(`site/${name}`)).toContain('content="WL"');
  expect(existsSync(path.join(project, "site/help/weibull-fit.html"))).toBe(true);
});

test("`weaklink stresses` turns a .frd into a table, and gives none for a file that is cut short", () => {
  const model = readFileSync("docs/tutorial/disk.frd");
  writeFileSync(path.join(project, "disk.frd"), model);
  expect(weaklink("stresses", "disk.frd", "--mirror", "x=0,y=0", "--out", "disk.csv")).toMatchObject({ status: 0 });
  const [header, ...rows] = read("disk.csv")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect(header).toEqual(["S1", "S2", "S3", "volume", "record"]);
  // The disk is 36 mm across and 2 mm thick.
  expect(rows.reduce((sum, row) => sum + Number(row[3]), 0) / (2 * Math.PI * 18 ** 2)).toBeCloseTo(1, 3);

  writeFileSync(path.join(project, "short.frd"), model.subarray(0, 50_000));
  expect(weaklink("stresses", "short.frd", "--out", "short.csv").status).toBe(1);
  expect(existsSync(path.join(project, "short.csv"))).toBe(false);
});

test("`weaklink --preview` serves the preview", async () => {
  const { bin } = JSON.parse(read("node_modules/weaklink/package.json"));
  const { url, stop } = await startServing([path.join(installed, bin.weaklink), "--preview", "--port", "0"]);
  try {
    expect(await (await fetch(url)).text()).toBe(read("node_modules/weaklink/dist/index.html"));
  } finally {
    await stop();
  }
});

test("import and require give the same exports, which are those in the guide", () => {
  const code = `import * as imported from "weaklink";
    import { createRequire } from "node:module";
    const required = createRequire(import.meta.url)("weaklink");
    console.log(Object.keys(required).filter((name) => imported[name] === required[name]).sort().join());`;
  const documented = readFileSync("docs/scripting.md", "utf8").match(/(?<=^\| `)([a-z]\w+|\w+Error)/gm);
  expect(runScript("exports.mjs", code)).toBe(documented.sort().join());
});

test("the scripts in the guide print what it says", () => {
  const scripts = readFileSync("docs/scripting.md", "utf8").match(/(?<=```js\n)[^`]+/g);
  expect(scripts).not.toHaveLength(0);
  for (const code of scripts) {
    expect(runScript("guide.mjs", code)).toBe(code.match(/(?<=console\.log.*\/\/ ).*/g).join("\n"));
  }
});

test("the types are complete, and catch a wrong option", () => {
  const code = `import { effectiveSize, fitWeibull, type Estimate } from "weaklink";
    export const shape: Estimate = fitWeibull({ data: new Float64Array([1, 2]), method: "RRX" }).parameters.shape;
    // @ts-expect-error
    fitWeibull({ data: [1, 2], method: "GUESS" });
    // @ts-expect-error
    effectiveSize({ specimen: "BEND5", dimensions: [1, 2, 3], shape: 10 });`;
  const files = ["typed.mts", "typed.cts"];
  for (const name of files) writeFileSync(path.join(project, name), code);
  const flags = ["--strict", "--noEmit", "--module", "node16", "--lib", "es2022"];
  expect(output(process.execPath, [require.resolve("typescript/bin/tsc"), ...flags, ...files])).toBe("");
});
