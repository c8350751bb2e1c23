import { seededRandom } from "../core/numeric/random";
import type { Example } from "./example";

/** The Weibull modulus and the characteristic strength of each surface. */
const SURFACES = { Polished: [13, 1080], Sandblasted: [10, 1130], Ground: [6, 900] };
const PER_GROUP = 20;

const random = seededRandom(6872);
const table = [
  Object.keys(SURFACES).map((name) => `${name} (MPa)`),
  ...Array.from({ length: PER_GROUP }, () =>
    Object.values(SURFACES).map(([shape, scale]) => Math.round(scale * (-Math.log(random())) ** (1 / shape))),
  ),
];
const data = `$A$1:$C$${table.length}`;
const pValue = (label: string, output: string) => ({
  label,
  formula: `=GROUPS.TEST(${data},,"${output}")`,
  format: "0.0000",
});

export const ZIRCONIA: Example = {
  id: "zirconia",
  title: "Zirconia with three surface finishes",
  summary:
    "Is one finish really stronger? Get the plots, the contours and the table with letters that a journal expects.",
  credit: "Simulated, not measured: flexural strengths drawn from Weibull distributions typical of dental zirconia.",
  sheetName: "Zirconia",
  table,
  studies: (sheet) => [
    {
      kind: "groups",
      name: "Zirconia finishes",
      cells: { data: [{ sheet, row: 0, column: 0, rows: table.length, columns: 3 }] },
    },
  ],
  formulas: [
    { heading: "Do the finishes differ?" },
    pValue("p-value, one distribution", "p_same"),
    pValue("p-value, one Weibull modulus", "p_common_shape"),
    pValue("p-value, one characteristic strength", "p_common_scale"),
    { heading: "Groups that share a letter are not shown to differ" },
    { spill: `=GROUPS.PAIRS(${data},,"letters")`, rows: 3, columns: 2 },
  ],
};
