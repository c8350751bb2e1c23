import Papa from "papaparse";
import stresses from "../../assets/data/plate-with-hole.csv";
import type { Value } from "../input/cell";
import type { Example } from "./example";

/** Drawn from a Weibull distribution of modulus 12 and characteristic strength 700 MPa. */
const BARS = [
  627, 582, 661, 603, 560, 662, 756, 728, 722, 624, 685, 637, 609, 583, 622, 759, 734, 730, 728, 616, 644, 699, 716,
  739, 745, 573, 696, 706, 680, 611,
];
const BAR = [40, 20, 4, 3];

// The table is as `weaklink stresses` wrote it, from test/reference/plate-with-hole.js.
const PLATE = Papa.parse<Value[]>(stresses.trim(), { dynamicTyping: true }).data.map((row) =>
  row.map((cell) => cell ?? ""),
);

const allowable = (output: string) =>
  `=4000*PART.LOAD($A$2:$A$${BARS.length + 1},"BEND4",{bar0:bar3},$C$1:$F$${PLATE.length},0,{probability},"${output}")`;

export const PLATE_WITH_HOLE: Example = {
  id: "plate-with-hole",
  title: "A plate with a hole, from a mesh",
  summary: "Turn a finite-element model, see where its risk lies, and find the load that it may carry.",
  credit:
    "The stresses are CalculiX's, for an eighth of a plate of 40 × 20 × 2 mm with a hole of 4 mm under 4,000 N. " +
    "The bars' strengths are simulated, not measured.",
  sheetName: "Plate",
  table: PLATE.map((row, i) => [i ? (BARS[i - 1] ?? "") : "Strength (MPa)", "", ...row]),
  studies(sheet) {
    const bars = {
      kind: "fit",
      name: "Ceramic bars",
      cells: { data: [{ sheet, row: 0, column: 0, rows: BARS.length + 1, columns: 1 }] },
      choices: { coupon: { specimen: "BEND4", dimensions: BAR }, lengthUnit: "mm" },
    };
    const plate = {
      kind: "part",
      name: "Plate with a hole",
      material: bars,
      cells: { stresses: [{ sheet, row: 0, column: 2, rows: PLATE.length, columns: PLATE[0].length }] },
      choices: { modelLoad: 4000, loadUnit: "N", load: 3500, probability: 0.001 },
    };
    return [plate, bars];
  },
  formulas: [
    { key: "probability", label: "Accepted chance of failure", value: 0.001 },
    { label: "Allowable load, with 95% confidence", formula: allowable("lower"), unit: "N" },
    { label: "Estimated load at that chance", formula: allowable("estimate"), unit: "N" },
    { heading: "Bars" },
    ...["Outer span", "Inner span", "Width", "Height"].map((label, i) => ({
      key: `bar${i}`,
      label,
      value: BAR[i],
      unit: "mm",
    })),
  ],
};
