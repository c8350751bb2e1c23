// The manual's pages, cut at their headings into passages that are short enough for the pane.

/** Where the site keeps the pages, as Markdown by path. They are loaded only when Help needs them. */
export const GUIDES_FILE = "help/guides.json";

export interface Passage {
  /** The page's path within docs/. */
  file: string;
  /** The page's title. */
  page: string;
  /** The page's title too, for the text above its first heading. */
  heading: string;
  markdown: string;
}

export function passagesOf(pages: Record<string, string>): Passage[] {
  return Object.entries(pages).flatMap(([file, text]) => {
    const passages: Passage[] = [];
    let inCode = false;
    for (const line of text.split(/\r?\n/)) {
      if (line.startsWith("```")) inCode = !inCode;
      const heading = inCode ? undefined : /^#{1,3} +(.+)/.exec(line)?.[1].replace(/[`*]/g, "");
      if (heading) passages.push({ file, page: passages[0]?.page ?? heading, heading, markdown: "" });
      else if (passages.length) passages[passages.length - 1].markdown += `${line}\n`;
    }
    return passages.filter(({ markdown }) => markdown.trim());
  });
}

/** The words of a passage without its marks, and without the addresses of its links. */
export const proseOf = ({ markdown }: Passage): string =>
  markdown
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, "$1")
    .replace(/[`*\\]|-{3,}/g, "")
    .replace(/[\s|]+/g, " ")
    .trim();
