import { formatCount, formatList } from "../../core/format";
import type { Term } from "../../help/glossary";
import type { Passage } from "../../help/guides";
import { FAMILIES } from "../../help/reference";
import { excerptOf, searchFunctions, searchGuides, searchTerms } from "../../help/search";
import { Hint } from "../kit";
import { FunctionEntry } from "./FunctionEntry";
import { GuideEntry } from "./GuideEntry";
import { Definitions, Heading } from "./HelpText";

const FUNCTIONS = FAMILIES.flatMap(({ functions }) => functions);
const MOST_TERMS = 3;
/** Of a long list of functions, these come before the guides, and the rest after them. */
const FIRST_FUNCTIONS = 4;
const MOST_PASSAGES = 8;

export const termEntry = ({ names: [name], meaning }: Term): [string, string] => [name, meaning];

/** `query` is in upper case. With none, there is only the empty line that a screen reader listens to. */
export function SearchResults({ query, passages }: { query: string; passages: Passage[] }) {
  const terms = query ? searchTerms(query).slice(0, MOST_TERMS) : [];
  const functions = query ? searchFunctions(FUNCTIONS, query, terms) : [];
  const guides = query ? searchGuides(passages, query).slice(0, MOST_PASSAGES) : [];
  const counts = Object.entries({ term: terms, function: functions, passage: guides }).flatMap(([noun, { length }]) =>
    length ? [formatCount(length, noun)] : [],
  );
  const entries = functions.map((one) => (
    <FunctionEntry
      key={one.name}
      declaration={one}
      open={functions.length + guides.length === 1 || one.name === query}
    />
  ));
  return (
    <>
      <div role="status">
        {query && (
          <Hint>
            {counts.length
              ? `Found ${formatList(counts, "and")}.`
              : "Nothing matches. Try fewer words, such as B10, run-out or vessel."}
          </Hint>
        )}
      </div>
      {terms.length > 0 && <Definitions entries={terms.map(termEntry)} />}
      {entries.slice(0, FIRST_FUNCTIONS)}
      {guides.length > 0 && <Heading>In the guides</Heading>}
      {guides.map((passage, i) => (
        <GuideEntry
          key={`${i} ${passage.file} ${passage.heading}`}
          title={passage.heading === passage.page ? passage.page : `${passage.page}: ${passage.heading}`}
          description={excerptOf(passage, query)}
          markdown={passage.markdown}
        />
      ))}
      {guides.length > 0 && entries.length > FIRST_FUNCTIONS && <Heading>More functions</Heading>}
      {entries.slice(FIRST_FUNCTIONS)}
    </>
  );
}
