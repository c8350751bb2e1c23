// The pages of the manual that the pane's Help searches. A page that is added to docs/ is found without more ado.
const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");

const DOCS = path.join(__dirname, "../docs");

/** Help has the functions from their doc comments, and these others are for developers. */
const LEFT_OUT = /^(functions|architecture|testing|performance)\.md$/;

/** Each page's Markdown, by its path within docs/. */
function readGuides() {
  const files = readdirSync(DOCS, { recursive: true }).map((file) => file.replaceAll(path.sep, "/"));
  const pages = files.filter((file) => file.endsWith(".md") && !LEFT_OUT.test(file)).sort();
  return Object.fromEntries(pages.map((file) => [file, readFileSync(path.join(DOCS, file), "utf8")]));
}

module.exports = { readGuides };
