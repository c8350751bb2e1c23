const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const { version } = require("../../package.json");
const { bundle } = require("./common");
const { forSafari15 } = require("./safari");

// In Excel on the web, office.js also loads MicrosoftAjax.js, an old library that relies on eval.
const OFFICE_JS = ["https://appsforoffice.microsoft.com", "https://ajax.aspnetcdn.com/ajax/", "'unsafe-eval'"];

/** A page may load its own files and nothing else. Fluent UI and Univer write their styles inline. */
const policy = (...scriptSources) =>
  [
    "default-src 'self'",
    ["script-src 'self'", ...scriptSources].join(" "),
    "worker-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");

const page = (filename, template, entry, contentPolicy) =>
  new HtmlPlugin({
    filename,
    template,
    chunks: [entry],
    templateParameters: { policy: contentPolicy, version },
    minify: false,
    // Excel caches hard, so each build asks for its scripts under a new address.
    hash: true,
  });

/** Each configuration keeps its scripts and styles in a folder of its own, which it empties first. */
function pages(name, mode, entry, { plugins, ...options }) {
  const file = (extension) => ({
    filename: `${name}/[name].${extension}`,
    chunkFilename: `${name}/[name].[contenthash:8].${extension}`,
  });
  return bundle(name, mode, {
    entry,
    output: { ...file("js"), clean: { keep: (asset) => asset !== name && !asset.startsWith(`${name}/`) } },
    rules: [{ test: /\.css$/, use: [CssPlugin.loader, "css-loader"], sideEffects: true }],
    plugins: [new CssPlugin(file("css")), ...plugins],
    ...options,
  });
}

/** The pane, for Excel and for the preview's frame; and the preview, the only bundle that holds Univer. */
module.exports = (mode) => [
  pages(
    "pane",
    mode,
    { excel: "./src/taskpane/excel/main.ts", framed: "./src/preview/framed-pane.ts" },
    forSafari15([
      page("taskpane.html", "src/taskpane/excel/taskpane.html", "excel", policy(...OFFICE_JS)),
      page("preview-pane.html", "src/preview/framed-pane.html", "framed", policy()),
    ]),
  ),
  pages(
    "preview",
    mode,
    { main: "./src/preview/main.ts" },
    { plugins: [page("index.html", "src/preview/index.html", "main", policy())] },
  ),
];
