// Listings of Ansys Mechanical APDL: PRESOL, PRETAB and PRNSOL, with banners on every page.
import { caution } from "../../../core/caution";
import { nameColumns } from "../../../input/stresses/columns";
import { maybeCutShort, miscount, splitFixedWidth, splitWords, type TextFormat } from "./reader";

const BANNER =
  /\*\*\* POST1 |^\s*PRINT .{0,40} PER (ELEMENT|NODE)|^\s*ELEMENT= *\d+ +[A-Z]+\d+|^\s*STAT +(CURRENT|PREVIOUS|MIXED)/;
const HEADER = /^\s*(NODE|ELEM)(\s+[A-Za-z][^\s=]*)+\s*$/;
const FOOTER = /^\s*(MINIMUM|MAXIMUM|TOTAL)( ABSOLUTE)? VALUES/;
/** With /HEADER,OFF a listing of stresses has this line alone. Its columns are then told by their number. */
const NODAL_STRESSES = /^\s*PRINT S +NODAL SOLUTION PER NODE/;
const UNNAMED_HEADERS: Record<number, string | undefined> = {
  6: "NODE S1 S2 S3 SINT SEQV",
  7: "NODE SX SY SZ SXY SYZ SXZ",
};

const LOCAL_AXES =
  "The stresses are listed in local axes. That leaves the risk from volume flaws as it is, but not that from surface " +
  "flaws. List them after RSYS,0.";

export const ansys: TextFormat = {
  name: "Ansys listing",
  recognizes: (head) => head.some((line) => BANNER.test(line)),
  open(sink) {
    /** How many element tables with each header have ended. They name no load step, so they are numbered. */
    const finished = new Map<string, number>();
    let [header, step, loadCase, element, opened] = ["", "", "", "", ""];
    let width = 0;
    /** The model's title follows the banner's last line, and may start with a number, as "3 pt bar" does. */
    let titleIsNext = false;
    let [headerIsDue, localAxes, regional] = [false, false, false];

    function openUnnamedBlock(text: string): void {
      const cells = splitFixedWidth(text, 7);
      const [, s1, , s3, intensity] = cells.map(Number);
      // The stress intensity tells five principal values from a row of six components that was cut.
      const fits = cells.length === 7 || Math.abs(s1 - s3 - intensity) <= 1e-3 * (Math.abs(s1) + Math.abs(s3));
      const names = UNNAMED_HEADERS[cells.length];
      if (names && cells.every((cell) => /^[-+\d.E]+$/i.test(cell)))
        openBlock(fits ? names : (UNNAMED_HEADERS[7] ?? ""));
    }

    function openBlock(text: string): void {
      const titles = splitWords(text);
      [header, width] = [titles.join(" "), titles.length];
      if (titles[0] === "ELEM") element = "";
      const set = titles[0] === "ELEM" ? `element table ${(finished.get(header) ?? 0) + 1}` : step + loadCase;
      const identity = [header, set, Boolean(element)].join("\n");
      if (identity !== opened)
        sink.open({ columns: nameColumns(element ? ["ELEM", ...titles] : titles), set, regional });
      [opened, headerIsDue] = [identity, false];
      if (localAxes) sink.warn(caution("local-axes", "serious", LOCAL_AXES));
    }

    function readRow(text: string, number: number): void {
      const cells = splitFixedWidth(text, width);
      if (cells.length !== width) sink.fail(number, miscount(cells.length, width));
      else sink.row(element ? [element, ...cells] : cells, number);
    }

    return {
      line(text, number) {
        if (text.length > 2000) return sink.fail(number, "is too long for a listing.");
        if (!text.trim()) return;
        const isTitle = titleIsNext && !text.includes("*****") && !HEADER.test(text) && !/\.\d*\s+-?\d*\./.test(text);
        titleIsNext = text.includes("VERSION=");
        if (isTitle) return;
        // A banner may start with a license number, and a lone 1 starts a new page.
        if (/^\s*\d+([\s.-]|$)/.test(text) && !/=|^1\s*$|[a-z]{4}/i.test(text)) {
          if (headerIsDue) openUnnamedBlock(text);
          if (width) readRow(text, number);
        } else if (HEADER.test(text)) openBlock(text);
        else if (FOOTER.test(text)) {
          if (width) finished.set(header, (finished.get(header) ?? 0) + 1);
          width = 0;
        } else if (/^\s*PRINT .{0,40} PER NODE/.test(text))
          [element, width, headerIsDue] = ["", 0, NODAL_STRESSES.test(text)];
        else if (/POST1 NODAL|PER NODE/.test(text)) element = "";
        else if (/RESULTS ARE .{0,20}FOR MATERIAL/.test(text)) regional = true;
        else if (/THE FOLLOWING X,Y,Z VALUES/.test(text)) localAxes = !text.includes("GLOBAL");
        else if (text.includes("=")) {
          element = /^\s*ELEMENT= *(\d+)/.exec(text)?.[1] ?? element;
          const [, load, substep] = /LOAD STEP= *(\d+) +SUBSTEP= *(\d+)/.exec(text) ?? [];
          if (load) [step, loadCase] = [`load step ${load}, substep ${substep}`, ""];
          const combination = /LOAD CASE= *([1-9]\d*)/.exec(text);
          if (combination) loadCase = `${step && ", "}load case ${combination[1]}`;
        } else if (width && /^\s*\S+(\s+-?\d*\.[-+\dE]*){2}/.test(text)) sink.fail(number, "starts with no number.");
      },
      end() {
        if (width && header.startsWith("ELEM"))
          sink.warn(maybeCutShort("The element table has no MINIMUM VALUES footer."));
      },
    };
  },
};
