// CalculiX .dat: blocks under a title that names the columns, the element set and the time.
import { nameColumns } from "../../../input/stresses/columns";
import { CUT_SHORT, miscount, splitFixedWidth, type TextFormat } from "./reader";

const TITLE = /^\s*([a-z][a-z ]{0,60}[a-z]) ?(?:\(([^)]*)\))? ?for set \S+ and time +(\S+)/;
const STEP = /^\s*(S T E P|E I G E N V A L U E {2,}N U M B E R) +(\d+)/;
const WANTED = ["stresses", "volume", "global coordinates"];
/** The last digits of an exponent are all that tells a whole number from a cut one. */
const WHOLE_NUMBER = /(E[-+]\d\d|[-+]\d{3})$/i;

export const calculix: TextFormat = {
  name: "CalculiX .dat",
  recognizes: (head) => head.some((line) => TITLE.test(line)),
  open(sink) {
    let [width, step, mode, last] = [0, "", "", ""];
    return {
      line(text, number) {
        if (/^\s*\d/.test(text)) {
          if (!width) return;
          const cells = splitFixedWidth(text, width);
          // The name of a local orientation may follow the stresses.
          if (cells.length === width + 1 && /^[A-Za-z_]/.test(cells[width])) cells.pop();
          if (cells.length !== width) return sink.fail(number, miscount(cells.length, width));
          last = cells[width - 1];
          return sink.row(cells, number);
        }
        if (!text.trim()) return;
        if (width && /\dE[-+]\d\d\s+-?\d\.\d/.test(text)) return sink.fail(number, "starts with no element number.");
        [width, last] = [0, ""];
        const heading = STEP.exec(text);
        if (heading?.[1] === "S T E P") [step, mode] = [`step ${heading[2]}, `, ""];
        else if (heading) mode = `mode ${heading[2]}, `;
        const [, quantity, names, time] = TITLE.exec(text) ?? [];
        if (!WANTED.includes(quantity) || !names) return;
        const titles = names.split(",").map((name) => name.trim().replace(/^volume$/, "element volume"));
        width = titles.length;
        sink.open({ columns: nameColumns(titles), set: `${step}${mode}time ${Number(time)}` });
      },
      end(lastLine) {
        if (last && !WHOLE_NUMBER.test(last)) sink.fail(lastLine, `ends within a number. ${CUT_SHORT}`);
      },
    };
  },
};
