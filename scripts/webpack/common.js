const path = require("node:path");
const TerserPlugin = require("terser-webpack-plugin");
const { Compilation, sources } = require("webpack");
const { notices } = require("./notices");

const root = path.join(__dirname, "../..");

const SOURCE_RULES = [
  { test: /\.tsx?$/, loader: "swc-loader" },
  { test: /\.csv$/, type: "asset/source" },
  { test: path.join(root, "src/help/declarations.js"), loader: require.resolve("./declarations-loader") },
];

/** A plugin that emits the files `generate` returns, as an object of contents by name. */
const emit = (generate) => (compiler) =>
  compiler.hooks.thisCompilation.tap("emit", (compilation) =>
    compilation.hooks.processAssets.tapPromise(
      { name: "emit", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL },
      async () => {
        for (const [name, content] of Object.entries(await generate())) {
          compilation.emitAsset(name, new sources.RawSource(content));
        }
      },
    ),
  );

/** One webpack configuration, which `webpack --config-name <name>` builds alone. */
function bundle(name, mode, { output, resolve, rules = [], plugins = [], ...options }) {
  return {
    name,
    mode,
    context: root,
    devtool: false,
    stats: "errors-warnings",
    performance: false,
    cache: {
      type: "filesystem",
      cacheDirectory: path.join(root, ".cache/webpack"),
      buildDependencies: { config: [path.join(root, "webpack.config.js")] },
    },
    resolve: { extensions: [".ts", ".tsx", ".js"], ...resolve },
    module: { rules: [...SOURCE_RULES, ...rules] },
    optimization: { minimizer: [new TerserPlugin({ minify: TerserPlugin.swcMinify })] },
    output: { path: path.join(root, "dist"), uniqueName: `weaklink-${name}`, ...output },
    plugins: [...plugins, notices(`licenses/${name}.txt`)],
    ...options,
  };
}

module.exports = { bundle, emit, root };
