import { Link, SearchBox } from "@fluentui/react-components";
import { useState } from "react";
import { EXAMPLES } from "../../examples/index";
import { CONVENTIONS } from "../../help/conventions";
import { GLOSSARY } from "../../help/glossary";
import type { Passage } from "../../help/guides";
import { FAMILIES } from "../../help/reference";
import { Hint, Section, Stack, usePane } from "../kit";
import { SelfTest } from "../selftest/SelfTest";
import { FunctionEntry } from "./FunctionEntry";
import { Gallery } from "./Gallery";
import { GuideEntry } from "./GuideEntry";
import { Definitions, Heading } from "./HelpText";
import { SearchResults, termEntry } from "./SearchResults";
import { useGuides } from "./useGuides";

export function HelpView() {
  const [query, setQuery] = useState("");
  const { prefix } = usePane();
  const wanted = (prefix ? query.toUpperCase().replace(`${prefix}.`, "") : query.toUpperCase()).trim();
  const { passages, failed } = useGuides();
  return (
    <Stack>
      <SearchBox
        style={{ maxWidth: "none" }}
        aria-label="Search the help"
        placeholder="Search, such as B10 or run-out"
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      <SearchResults query={wanted} passages={passages} />
      {failed && <Hint>The guides could not be loaded, so only the functions and the terms are searched.</Hint>}
      <div hidden={wanted !== ""}>
        <Contents passages={passages} />
      </div>
    </Stack>
  );
}

/** By the folder of docs/ that holds their pages. */
const SHELVES = { pane: "Using the pane", methods: "Methods", "": "More guides" };

const shelfOf = (file: string) => Object.keys(SHELVES).find((folder) => file.startsWith(folder));

function Shelf({ folder, passages }: { folder: string; passages: Passage[] }) {
  const files = new Set(passages.map(({ file }) => file).filter((file) => shelfOf(file) === folder));
  return [...files].map((file) => {
    const own = passages.filter((passage) => passage.file === file);
    const texts = own.map(({ page, heading, markdown }) =>
      heading === page ? markdown : `### ${heading}\n${markdown}`,
    );
    return <GuideEntry key={file} title={own[0].page} markdown={texts.join("\n")} />;
  });
}

function Contents({ passages }: { passages: Passage[] }) {
  return (
    <Stack>
      <Section title="Examples" summary={String(EXAMPLES.length)} open>
        <Gallery />
      </Section>
      <Heading>Guides</Heading>
      {passages.length > 0 &&
        Object.entries(SHELVES).map(([folder, title]) => (
          <Section key={folder} title={title}>
            <Shelf folder={folder} passages={passages} />
          </Section>
        ))}
      <Section title="Terms">
        <Definitions entries={GLOSSARY.map(termEntry)} />
      </Section>
      <Heading>Functions</Heading>
      {FAMILIES.map(({ title, functions }) => (
        <Section key={title} title={title}>
          {functions.map((one) => (
            <FunctionEntry key={one.name} declaration={one} />
          ))}
        </Section>
      ))}
      <Section title="Rules for every function">
        <Definitions entries={Object.entries(CONVENTIONS)} />
      </Section>
      <Hint>
        <Link inline href="help/index.html" target="_blank" rel="noopener">
          Open the reference in a browser window
        </Link>
      </Hint>
      <Heading>Trouble</Heading>
      <Section title="Self-test">
        <SelfTest />
      </Section>
    </Stack>
  );
}
