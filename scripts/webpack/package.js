const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { BannerPlugin } = require("webpack");
const { readGuides } = require("../guides");
const { requireSource } = require("../source");
const { bundle, emit, root } = require("./common");
const { typeDeclarations } = require("./types");

const packageFolder = (name) => path.dirname(require.resolve(`${name}/package.json`));

/** The files of `folder` that match, by their names with `prefix` before them. */
function copy(folder, pattern, prefix = "") {
  const names = readdirSync(folder).filter((name) => pattern.test(name));
  return Object.fromEntries(names.map((name) => [prefix + name, readFileSync(path.join(folder, name))]));
}

function helpFiles() {
  const pages = Object.entries(requireSource("help/pages").helpPages());
  return {
    ...Object.fromEntries(pages.map(([name, page]) => [`help/${name}`, page])),
    [requireSource("help/guides").GUIDES_FILE]: JSON.stringify(readGuides()),
    ...copy(path.join(root, "assets"), /^help\.css$/, "help/"),
    ...copy(path.join(root, "assets"), /^icon/),
  };
}

// Microsoft's tools look for these one folder above their code, which is why the command lies in bin/.
const sideloadingFiles = () => ({
  ...copy(path.join(packageFolder("office-addin-dev-certs"), "scripts"), /^[a-z]+\.(ps1|sh)$/, "scripts/"),
  ...copy(path.join(packageFolder("office-addin-dev-settings"), "templates"), /^Excel.*TaskPane/, "templates/"),
});

/** The help pages and icons in dist/, and in lib/ the command and the core, bundled so that the package needs no other. */
module.exports = (mode) => [
  bundle("help", mode, { entry: {}, plugins: [emit(helpFiles)] }),
  bundle("cli", mode, {
    target: "node20",
    node: { __dirname: false },
    entry: { weaklink: "./src/cli/main.ts" },
    output: { path: path.join(root, "lib/cli"), filename: "bin/[name].js", chunkFilename: "bin/[name].js" },
    // Prompts, JSON manifests and online validation: megabytes that sideloading an XML manifest never calls.
    resolve: { alias: { inquirer: false, "@microsoft/app-manifest": false, "node-fetch": false } },
    plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }), emit(sideloadingFiles)],
  }),
  bundle("core", mode, {
    target: "es2022",
    entry: { index: "./src/index.ts" },
    // Static exports let one file serve both require and import, so an error has one class. It is left readable.
    output: { path: path.join(root, "lib"), chunkFormat: "commonjs", library: { type: "commonjs-static" } },
    optimization: { minimize: false },
    plugins: [emit(() => typeDeclarations("types"))],
  }),
];
