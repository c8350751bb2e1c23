import { normalQuantile } from "../core/numeric/special";
import { seededRandom } from "../core/numeric/random";
import type { Value } from "../input/cell";
import type { Example } from "./example";

const [PLIES, NOMINAL] = [12, 0.19];

/** The mean normalized strength of each batch. When hot and wet, one batch falls behind. */
const MEANS = { CTD: [905, 915, 900], RTD: [800, 808, 795], ETD: [690, 700, 695], ETW: [610, 618, 560] };

function simulate(): Value[][] {
  const random = seededRandom(22);
  const normal = (mean: number, sd: number) => mean + sd * normalQuantile(random());
  return Object.entries(MEANS).flatMap(([condition, means]) =>
    means.flatMap((mean, batch) =>
      Array.from({ length: 6 }, () => {
        const thickness = Number(normal(PLIES * NOMINAL, 0.04).toFixed(2));
        const strength = (normal(mean, condition === "ETW" ? 20 : 36) * PLIES * NOMINAL) / thickness;
        return [condition, "ABC"[batch], thickness, Math.round(strength)];
      }),
    ),
  );
}

const table = [["Condition", "Batch", "Thickness (mm)", "Strength (MPa)"], ...simulate()];
const column = (letter: string) => `$${letter}$2:$${letter}$${table.length}`;
const normalized = `BASIS.NORMALIZE(${column("D")},${column("C")},{nominal},{plies})`;

export const LAMINATE: Example = {
  id: "laminate",
  title: "Allowables of a carbon/epoxy laminate",
  summary:
    "Three batches in four conditions give B- and A-basis values. Three conditions pool; in one, the batches differ.",
  credit:
    "Simulated, not measured: compression strengths of a 12-ply laminate that is cold, at room temperature, hot, " +
    "and hot and wet. They describe no real material.",
  sheetName: "Laminate",
  table,
  studies: (sheet) => [
    {
      kind: "basis",
      name: "Laminate in compression",
      cells: { data: [{ sheet, row: 0, column: 0, rows: table.length, columns: 4 }] },
      choices: { normalize: true, nominal: NOMINAL, plies: PLIES },
    },
  ],
  formulas: [
    { heading: "Basis values of the normalized strengths, in MPa" },
    { key: "nominal", label: "Nominal ply thickness", value: NOMINAL, unit: "mm" },
    { key: "plies", label: "Plies", value: PLIES },
    {
      table: [
        ["Condition", "B-basis", "A-basis", "Method"],
        ...Object.keys(MEANS).map((condition) => [
          condition,
          ...["b_basis", "a_basis", "method"].map((output) => ({
            formula: `=BASIS.VALUE(${normalized},${column("B")},${column("A")},{@0},"${output}")`,
            format: "0.0",
          })),
        ]),
      ],
    },
  ],
};
