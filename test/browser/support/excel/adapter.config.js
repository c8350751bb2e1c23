// Bundles the Excel adapter alone, as the global `adapter`, so that tests can call it without the pane.
const path = require("node:path");
const { bundle, root } = require("../../../../scripts/webpack/common");

module.exports = bundle("adapter", "development", {
  entry: { adapter: "./src/host/excel/workbook.ts" },
  output: { path: path.join(root, ".cache/adapter"), publicPath: "", library: { name: "adapter", type: "window" } },
  cache: false,
});
