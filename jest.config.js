const common = {
  transform: { "\\.(m?js|tsx?)$": "@swc/jest", "\\.csv$": "<rootDir>/test/support/text-transform.js" },
  // These packages are published as ES modules only.
  transformIgnorePatterns: [
    "/node_modules/(?!(@observablehq|d3|d3-[a-z-]+|internmap|delaunator|robust-predicates|isoformat)/)",
    "<rootDir>/(dist|lib)/",
  ],
  testEnvironment: "<rootDir>/test/support/environment.js",
  setupFilesAfterEnv: ["<rootDir>/test/support/matchers.js"],
};

const NEEDS_BUILD = "/test/(browser|built)/.*\\.test\\.js$";
/** Simulations, fuzzing, damaged and oversized files, and the inserted blocks of every example. */
const SWEEPS = "/test/(simulations/.*|.*/(fuzz|damaged?|limits|example-blocks))\\.test\\.js$";

module.exports = {
  testTimeout: 360_000,
  maxWorkers: Math.min(4, require("node:os").availableParallelism()),
  projects: [
    { displayName: "unit", testRegex: "/test/.*\\.test\\.js$", testPathIgnorePatterns: [NEEDS_BUILD, SWEEPS] },
    { displayName: "sweeps", testRegex: SWEEPS, testPathIgnorePatterns: [NEEDS_BUILD] },
    { displayName: "browser", testRegex: NEEDS_BUILD },
  ].map((project) => ({ ...common, roots: ["<rootDir>/src", "<rootDir>/test"], ...project })),
};
