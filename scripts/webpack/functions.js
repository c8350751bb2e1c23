const { generateMetadata } = require("../metadata");
const { bundle, emit } = require("./common");
const { forSafari15 } = require("./safari");

/** functions.js, which stands alone, and its metadata. */
module.exports = (mode) => [
  bundle("functions", mode, {
    entry: { functions: "./src/functions/main.ts" },
    output: { publicPath: "" },
    resolve: { alias: { "@stdlib/utils-define-property$": require.resolve("./define-property") } },
    ...forSafari15([emit(() => ({ "functions.json": JSON.stringify(generateMetadata()) }))]),
  }),
];
