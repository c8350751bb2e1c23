// What only a real Excel can settle. Every expected value can be worked out by hand: SIZE.SCALE(s, 2, 1, 4) is s / 2.
import type { Value } from "../../input/cell";
import { cellName } from "../../sheets/address";
import type { Sheet, SheetCell } from "../../sheets/sheet";

export interface Check {
  title: string;
  cell: SheetCell;
  /** The cell, and those to its right that it spills into. */
  expected: Value[];
}

const LONG_RANGE = 12_000;

const check = (title: string, formula: string, ...expected: Value[]): Check => ({ title, cell: { formula }, expected });

export const MESSAGE_CHECK = check("Bad input is #VALUE!", "=SIZE.SCALE(400,-2,1,4)", "#VALUE!");

export const CHECKS: Check[] = [
  check("Function names are known", "=SIZE.SCALE(400,2,1,4)", 200),
  check("A header and a blank cell are skipped", '=WEIBULL.FIT(G1:G6,"n")', 4),
  check("A blank cell as an option means the default", "=SIZE.SCALE(400,2,1,4,G4)", 200),
  check("Skipped arguments mean the default", '=WEIBULL.FIT({1;7},"scale",,,,,,2)', 5),
  check("Results spill", "=SIZE.SCALE({400,600,800},2,1,4)", 200, 300, 400),
  check("One error does not spoil a spill", "=SIZE.SCALE(400,{2,0.0001},4,1)", 800, "#N/A"),
  check("Calls nest", "=SUM(SIZE.SCALE(SIZE.SCALE({400,800},2,1,4),2,1,4))", 300),
  check("Tiny numbers keep their digits", "=SIZE.SCALE(4E-200,2,1,4)", 2e-200),
  check("A range of 12,000 cells is accepted", `=WEIBULL.FIT(H1:H${LONG_RANGE},"n")`, LONG_RANGE),
  { title: "Text that starts with = stays text", cell: { value: "=1+1" }, expected: ["=1+1"] },
  MESSAGE_CHECK,
];

export const RESULT_COLUMNS = { column: 1, columns: 3 };

export const resultCell = (one: Check): string => cellName(CHECKS.indexOf(one), RESULT_COLUMNS.column);

/** A row for each check, and their data in columns G and H. */
export function scratchSheet(): Sheet {
  const sample = ["Strength", 410, 450, "", 470, 520];
  const cells = Array.from({ length: LONG_RANGE }, (_, i) => {
    const one = CHECKS.at(i);
    const data = [i < sample.length ? { value: sample[i] } : null, { value: 400 + (i % 100) }];
    return [one ? { value: one.title } : null, one?.cell ?? null, null, null, null, null, ...data];
  });
  return { name: "Weaklink self-test", cells, columnWidths: [44] };
}
