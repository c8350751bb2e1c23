const common = {
  transform: { "\\.(m?js|tsx?)$": "@swc/jest", "\\.csv$": "<rootDir>/test/support/text-transform.js" },
  // These packages are published as ES modules only.
  transformIgnorePatterns: [
    "/node_modules/(?!(@observablehq|d3|d3-[a-z-]+|internmap|delaunator|robust-predicates|isoformat)/)",
    "<rootDir>/(dist|lib)/",
  ],
  // Without this, every use of these names crosses the sandbox and simulations run ten times slower.
  sandboxInjectedGlobals: ["Math", "Infinity", "Float64Array", "Number", "Array", "Object"],
};

module.exports = {
  testTimeout: 180_000,
  projects: [
    {
      ...common,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.js"],
      testPathIgnorePatterns: ["<rootDir>/test/(browser|built)/"],
      setupFilesAfterEnv: ["<rootDir>/test/support/matchers.js"],
    },
    {
      ...common,
      displayName: "browser",
      testMatch: ["<rootDir>/test/(browser|built)/**/*.test.js"],
      setupFilesAfterEnv: ["<rootDir>/test/support/matchers.js"],
    },
  ],
};
