// On a Mac the pane and the functions run in the system's WebKit, which may be as old as Safari 15's.
const { readFileSync } = require("node:fs");
const TerserPlugin = require("terser-webpack-plugin");
const { BannerPlugin } = require("webpack");

const BUILT_INS = readFileSync(require.resolve("./built-ins"), "utf8");

/** Compiling a whole chunk down as it is minified takes in the libraries, without reading any file a second time. */
async function compileDown(input) {
  const [[filename, source]] = Object.entries(input);
  const { code } = await require("@swc/core").transform(source, {
    filename,
    swcrc: false,
    isModule: false,
    minify: true,
    env: { targets: { safari: "15" }, bugfixes: true },
    jsc: { minify: { compress: true, mangle: true, format: { comments: false } } },
  });
  return { code };
}
// A cached chunk is made again when the compiler changes, and the compiler has threads of its own.
compileDown.getMinimizerVersion = () => require("@swc/core").version;
compileDown.supportsWorkerThreads = () => false;

/** The part of a webpack configuration that makes its output run there. */
const forSafari15 = (plugins) => ({
  optimization: { minimizer: [new TerserPlugin({ minify: compileDown, parallel: false, extractComments: false })] },
  plugins: [
    ...plugins,
    new BannerPlugin({ raw: true, test: /\.js$/, banner: ({ chunk }) => (chunk.hasRuntime() ? BUILT_INS : "") }),
  ],
});

module.exports = { forSafari15 };
