// CSV, TSV and columns set off by blanks: also what Abaqus, Ansys Mechanical and ParaView export as CSV or text.
import { spellsNumber } from "../../../input/number-text";
import { InputError } from "../../../core/errors";
import { GridReader } from "./grid";
import { CUT_SHORT, type LineReader, type Sink, splitWords } from "./reader";
import { detectSeparator, splitNames, splitterFor } from "./separators";

const COMMENT = /^\s*(%|#(?!N\/A|[A-Z/0]+[!?])|\/\/)\s*/;
const MAX_QUOTED_LINES = 20;

export const delimited = { name: "Text table", open: openDelimited };

export function openDelimited(sink: Sink, head: string[]): LineReader {
  const plain = head.filter((line) => !COMMENT.test(line));
  const separator = detectSeparator(plain);
  const split = splitterFor(separator);
  const grid = new GridReader(sink, { delimited: true });
  const firstNumbers = separator === " " ? plain.map(splitWords).find((words) => words.every(spellsNumber)) : undefined;
  let comment: { text: string; number: number } | undefined;
  let quoted: { text: string; number: number } | undefined;
  let started = false;

  function cellsOf(text: string): string[] | undefined {
    const cells = split(text);
    const names = firstNumbers && cells && cells.length > firstNumbers.length && !cells.some(spellsNumber);
    return names ? splitNames(text, firstNumbers.length) : cells;
  }

  const unclosed = (line: number) =>
    new InputError(`Line ${line} opens a quotation that is never closed. ${CUT_SHORT}`);

  return {
    line(content, line) {
      const [text, number] = quoted ? [`${quoted.text} ${content}`, quoted.number] : [content, line];
      if (!text.trim() || (!started && /^"?sep=/i.test(text))) return;
      if (COMMENT.test(text)) {
        // Above the numbers, the last comment may be the header. Amid them, it may start another load step.
        if (started) grid.row([text], number);
        else comment = { text: text.replace(COMMENT, ""), number };
        return;
      }
      const cells = cellsOf(text);
      quoted = cells ? undefined : { text, number };
      if (!cells) {
        if (line - number > MAX_QUOTED_LINES) throw unclosed(number);
        return;
      }
      if (!started && cells.some(spellsNumber)) {
        started = true;
        const names = comment && cellsOf(comment.text);
        if (comment && names && !names.some(spellsNumber)) grid.row(names, comment.number);
      }
      comment = undefined;
      grid.row(cells, number);
    },
    end() {
      if (quoted) throw unclosed(quoted.number);
      grid.end();
    },
  };
}
