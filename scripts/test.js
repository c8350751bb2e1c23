// `npm test`: gets the programs that the tests drive, runs every check, and ends with one line of counts.
const { existsSync, mkdirSync, readFileSync, rmSync } = require("node:fs");
const path = require("node:path");
const { findChromium, findLibreOffice } = require("./programs");
const { root, run, runNode } = require("./run");

const JEST = "node_modules/jest/bin/jest.js";
const counts = { passed: 0, failed: 0, skipped: 0 };
const failedSteps = [];

function step(title, action) {
  console.log(`\n== ${title}`);
  const [failedBefore, start] = [counts.failed, Date.now()];
  const passed = action();
  console.log(`(${Math.round((Date.now() - start) / 1000)} s)`);
  if (passed) return true;
  failedSteps.push(title);
  // A step that fails outside any test still counts, so that the last line never reads as a success.
  counts.failed = Math.max(counts.failed, failedBefore + 1);
  return false;
}

function installPrograms() {
  const missing = [!findChromium() && "chromium", !findLibreOffice() && "libreoffice-calc"].filter(Boolean);
  if (missing.length && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    const apt = (...args) => run("apt-get", ["-qq", "-y", ...args], { DEBIAN_FRONTEND: "noninteractive" });
    apt("update");
    for (const name of missing) apt("install", "--no-install-recommends", name, "fonts-liberation");
  }
  if (!findChromium()) runNode("node_modules/playwright-core/cli.js", "install", "--no-shell", "chromium");
  const [chromium, libreOffice] = [findChromium(), findLibreOffice()];
  console.log(chromium ?? "No Chromium was found. Install Chrome, Edge or Chromium, or set CHROMIUM_PATH.");
  console.log(
    libreOffice ?? "No LibreOffice Calc was found, so its tests are skipped. Install it, or set SOFFICE_PATH.",
  );
  return Boolean(chromium);
}

function jest(project) {
  const file = path.join(root, ".cache/jest-results.json");
  mkdirSync(path.dirname(file), { recursive: true });
  rmSync(file, { force: true });
  const passed = runNode(JEST, "--selectProjects", project, "--ci", "--json", `--outputFile=${file}`);
  if (!existsSync(file)) return false;
  const results = JSON.parse(readFileSync(file, "utf8"));
  counts.passed += results.numPassedTests;
  counts.failed += results.numFailedTests + results.numRuntimeErrorTestSuites;
  counts.skipped += results.numPendingTests + results.numTodoTests;
  return passed;
}

// `npm test -- pattern` is a quick run of the matching test files.
if (process.argv.length > 2) process.exit(runNode(JEST, ...process.argv.slice(2)) ? 0 : 1);

const hasBrowser = step("Chromium and LibreOffice", installPrograms);
step("Lint", () => runNode("node_modules/eslint/bin/eslint.js", "."));
step("Format", () => runNode("node_modules/prettier/bin/prettier.cjs", "--check", "."));
step("Types", () => runNode("node_modules/typescript/bin/tsc"));
const isBuilt = step("Build", () => runNode("scripts/build.js", "--if-stale"));
step("Unit tests", () => jest("unit"));
step("Simulations, fuzzing and damaged files", () => jest("sweeps"));
if (hasBrowser && isBuilt) step("Tests of the build, and in the browser", () => jest("browser"));

if (failedSteps.length) console.log(`\nFailed: ${failedSteps.join("; ")}`);
console.log(`\n${counts.passed} passed, ${counts.failed} failed${counts.skipped ? `, ${counts.skipped} skipped` : ""}`);
process.exitCode = failedSteps.length ? 1 : 0;
