// COMSOL's spreadsheet export: delimited text under "%" comments, which say how many rows must follow.
import { openDelimited } from "./delimited";
import { CUT_SHORT, type TextFormat } from "./reader";

export const comsol: TextFormat = {
  name: "COMSOL export",
  recognizes: (head) => head.slice(0, 20).some((line) => /^\s*%\s*(Version\W+COMSOL|Nodes\W+\d)/.test(line)),
  open(sink, head) {
    const table = openDelimited(sink, head);
    let [announced, rows] = [0, 0];
    return {
      line(text, number) {
        if (/^\s*%/.test(text)) announced += Number(/^\s*%\s*Nodes\W+(\d+)/.exec(text)?.[1] ?? 0);
        else if (/\d/.test(text)) rows++;
        table.line(text, number);
      },
      end(lastLine) {
        table.end(lastLine);
        if (rows < announced)
          sink.fail(lastLine, `ends the table after ${rows} of its ${announced} rows. ${CUT_SHORT}`);
      },
    };
  },
};
