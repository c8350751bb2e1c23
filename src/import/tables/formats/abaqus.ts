// Abaqus/CAE field output reports (.rpt): a table for each part and frame, whose wide rows wrap.
import { nameColumns } from "../../../input/stresses/columns";
import { beyondLimit, MAX_COLUMNS } from "../../limits";
import { maybeCutShort, miscount, splitFixedWidth, splitWords, type TextFormat } from "./reader";

const TABLE = /^\s*Field Output reported at .{0,80}?(?:for (?:part|region): *([^.]*).*)?$/;
const LABELS = /^\s*((?:(?:Element|Node|Int(?:egration)?|Face)(?: Label| Pt| Point)?(?:\s+|$))*)(.*)/;
/** Names stand over their locations, as "S.S11" over "@Loc 1". Either line may wrap. */
const LOWER_LINE = /@Loc|^\s*((Label|Pt|Point)(\s+|$))+$/;
const MAX_HEADER_LINES = 100;

export const abaqus: TextFormat = {
  name: "Abaqus report",
  recognizes: (head) => head.some((line) => /^\s*Field Output [Rr]eport/.test(line)),
  open(sink) {
    let state: "preamble" | "header" | "rows" = "preamble";
    let [step, frame, instance] = ["", "", ""];
    let [titles, headerLines, cells]: string[][] = [[], [], []];
    let [rowLine, footers, regional] = [0, false, false];

    function endRow(): void {
      if (cells.length) sink.fail(rowLine, miscount(cells.length, titles.length));
      cells = [];
    }

    function readNumbers(text: string, number: number): void {
      const words = splitFixedWidth(text, titles.length - cells.length);
      // Only labels are written without a point, so a bare integer starts a row.
      if (/^\d+$/.test(words[0])) endRow();
      else if (!cells.length) return sink.fail(number, "starts with no element or node number.");
      if (!cells.length) rowLine = number;
      cells = cells.length ? cells.concat(words) : words;
      if (cells.length > titles.length) endRow();
      if (cells.length < titles.length) return;
      sink.row(cells, rowLine);
      cells = [];
    }

    function readPreamble(text: string): void {
      const [, key, value] = /^\s*(Step|Frame):(.*)/.exec(text) ?? [];
      if (key === "Step") step = value.trim();
      if (key === "Frame") frame = splitWords(value).join(" ");
      const table = TABLE.exec(text);
      if (table) regional = text.includes("for region");
      if (table) [state, instance, headerLines] = ["header", table[1]?.trim() ?? "", []];
    }

    function readHeader(text: string): void {
      if (text.includes(":") || /^\s*-{5}/.test(text)) return;
      if (headerLines.length || /^\s*(Element|Node)\b/.test(text)) headerLines.push(text);
      if (headerLines.length > MAX_HEADER_LINES) throw beyondLimit(MAX_HEADER_LINES, "lines in a header");
    }

    return {
      line(text, number) {
        if (!text.trim()) return;
        const footer = /^\s*(Minimum|Maximum|Total)\b/.test(text);
        if (footer || /^\s*(Field Output|\*{20})/.test(text)) {
          endRow();
          [state, footers] = ["preamble", footers || footer];
        }
        if (state === "preamble") return readPreamble(text);
        if (state === "header") {
          if (!headerLines.length || !/^\s*\d/.test(text)) return readHeader(text);
          [state, titles] = ["rows", readTitles(headerLines)];
          if (titles.length > MAX_COLUMNS) throw beyondLimit(MAX_COLUMNS, "columns");
          sink.open({
            columns: nameColumns(titles),
            set: [step, frame].filter(Boolean).join(", "),
            instance,
            regional,
          });
        }
        readNumbers(text, number);
      },
      end() {
        endRow();
        if (footers && state !== "preamble")
          sink.warn(maybeCutShort("The last table lacks the footer that others have."));
      },
    };
  },
};

/** A variable's name starts in capitals, and may hold blanks, as "S.Max. Prin" does. */
function readTitles(header: string[]): string[] {
  const names = header.filter((line) => !LOWER_LINE.test(line)).join(" ");
  const [, labels, variables] = LABELS.exec(names) ?? [];
  const places = header.join(" ").match(/@Loc \d+/g) ?? [];
  const several = new Set(places).size > 1;
  return [
    ...(labels.match(/Element|Node|Int|Face/g) ?? []).map((label) => (label === "Int" ? "Int Pt" : label)),
    ...splitWords(variables)
      .join(" ")
      .split(/ (?=[A-Z][A-Z\d_]*(?:\.| |$))/)
      .filter(Boolean)
      .map((name, i) => (several ? `${name} ${places[i] ?? ""}` : name)),
  ];
}
