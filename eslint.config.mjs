import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import ts from "typescript-eslint";

/** What each folder of src/ may import. Imports point one way, toward core/. */
const BASE = ["core", "units", "input"];
const LAYERS = {
  core: [],
  units: ["core"],
  input: ["core", "units"],
  output: BASE,
  families: [...BASE, "output"],
  worker: ["core"],
  functions: [...BASE, "output", "families", "worker"],
  sheets: BASE,
  charts: [...BASE, "sheets"],
  mesh: ["core", "units"],
  import: [...BASE, "sheets", "mesh"],
  host: [...BASE, "sheets"],
  finding: [...BASE, "sheets", "charts"],
  report: [...BASE, "sheets", "charts", "finding", "host"],
  sharing: [...BASE, "sheets", "host"],
  analyses: [...BASE, "output", "families", "worker", "sheets", "charts", "mesh", "import", "finding"],
  studies: [...BASE, "sheets", "host", "import", "analyses"],
  examples: [...BASE, "sheets", "analyses", "studies"],
  help: [...BASE, "sheets"],
  scripting: [...BASE, "output", "families", "functions", "help"],
  cli: [...BASE, "sheets", "mesh", "import"],
};
const FOLDERS = [...Object.keys(LAYERS), "taskpane", "preview"];

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const banned = FOLDERS.filter((folder) => folder !== layer && !allowed.includes(folder));
  const patterns = [
    { regex: `^(\\.\\./)+(${banned.join("|")})/`, message: `src/${layer} may import only: ${allowed.join(", ")}.` },
  ];
  if (layer !== "host") patterns.push({ regex: "^@univerjs/", message: "Univer belongs to the preview." });
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

export default ts.config(
  { ignores: ["dist", "lib", "coverage", ".cache"] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "prefer-const": "error" } },
  { files: ["src/**/*.{ts,tsx}"], extends: [ts.configs.strict] },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  ...layerRules,
  {
    files: ["src/**"],
    ignores: ["src/cli/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "Literal[regex.pattern=/\\(\\?<[=!]/]",
          message: "Safari 15, on which a Mac may run the pane, has no lookbehind.",
        },
      ],
    },
  },
  {
    files: ["src/{core,units,input,output,families,mesh,finding,analyses}/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "Office", "Excel", "CustomFunctions"] },
  },
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
);
