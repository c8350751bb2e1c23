import { seededRandom } from "../core/numeric/random";
import { normalQuantile } from "../core/numeric/special";
import type { Example } from "./example";

const AMPLITUDES = [480, 420, 370, 340, 320, 305];
const PER_LEVEL = 10;
const RUN_OUT = 1e7;

const random = seededRandom(1999);
const normal = () => normalQuantile(random());

/** Limits of 300 MPa ± 4%, and a lognormal scatter of life about a slope of −2 in the stress above the limit. */
function specimen(amplitude: number) {
  const excess = Math.max(0, amplitude - 300 * Math.exp(0.04 * normal()));
  const life = Number((1.5e9 * excess ** -2 * Math.exp(0.3 * normal())).toPrecision(3));
  return [amplitude, Math.min(life, RUN_OUT), life < RUN_OUT ? "failed" : "run-out"];
}

const table = [
  ["Stress amplitude (MPa)", "Life (cycles)", "Result"],
  ...AMPLITUDES.flatMap((amplitude) => Array.from({ length: PER_LEVEL }, () => specimen(amplitude))),
];
const [stresses, lives, results] = ["A", "B", "C"].map((column) => `${column}2:${column}${table.length}`);
const fitted = (output: string) => `=FATIGUE.FIT(${lives},${stresses},"${output}",${results},"LOGNORMAL",,"LIMIT")`;

export const STEEL: Example = {
  id: "steel",
  title: "Steel with a fatigue limit",
  summary: "An S-N curve that bends: find the fatigue limit, and the allowable stress for two million cycles.",
  credit: "Simulated, not measured: lives drawn from a random fatigue limit model, with values typical of a steel.",
  sheetName: "Steel",
  table,
  studies: (sheet) => [
    {
      kind: "curve",
      name: "Steel S-N curve",
      cells: { data: [{ sheet, row: 0, column: 0, rows: table.length, columns: 3 }] },
      choices: { distribution: "LOGNORMAL", model: "LIMIT", stress: 305, life: 2e6 },
    },
  ],
  formulas: [
    { heading: "Does the curve bend?" },
    { label: "p-value, straight line", formula: fitted("p_curvature"), format: "0.0E+00" },
    { label: "Median fatigue limit", formula: fitted("limit"), format: "0.0", unit: "MPa" },
    { heading: "What stress may I design to?" },
    { key: "life", label: "Required life", value: 2e6, format: "#,##0", unit: "cycles" },
    { key: "failed", label: "Share that fails", value: 0.1, format: "0%" },
    {
      label: "Allowable stress",
      formula: `=FATIGUE.STRENGTH(${lives},${stresses},{life},{failed},"lower",${results},"LOGNORMAL",,"LIMIT")`,
      format: "0.0",
      unit: "MPa",
    },
  ],
};
