import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const PAGES = ["README.md", ...readdirSync("docs", { recursive: true }).map((name) => path.join("docs", name))].filter(
  (name) => name.endsWith(".md"),
);
const prose = (page) => readFileSync(page, "utf8").replace(/^```[^]*?^```/gm, "");

/** A heading's anchor, as GitHub makes it. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

test.each(PAGES)("every link and every path in %s leads somewhere", (page) => {
  const links = prose(page).match(/(?<=\]\()(?!https?:)[^)\s]+(?=\))/g) ?? [];
  const broken = links.filter((link) => {
    const [file, anchor] = link.split("#");
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!existsSync(target)) return true;
    return anchor && !(prose(target).match(/(?<=^#+ ).*/gm) ?? []).map(anchorOf).includes(anchor);
  });
  const paths = prose(page).match(/(?<=`)(test|src|assets|scripts)\/[\w./-]+(?=`)/g) ?? [];
  expect([...broken, ...paths.filter((name) => !existsSync(name))]).toEqual([]);
});
