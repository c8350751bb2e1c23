import type { Calculation } from "../sheets/calculation";
import { type Example, exampleSheet } from "./example";

/** Drawn at random with N = 30, m = 12, an inert strength of 620 MPa and B = 500 MPa²·s. */
const STRENGTHS: [rate: number | "inert", strengths: number[]][] = [
  [0.05, [379, 388, 411, 277, 394, 409, 433, 336, 389, 428, 353, 349]],
  [0.5, [429, 372, 474, 435, 398, 421, 432, 399, 389, 412, 452, 460]],
  [5, [537, 467, 526, 472, 415, 431, 451, 505, 489, 480, 386, 530]],
  [50, [564, 515, 526, 504, 550, 497, 502, 422, 504, 550, 443, 473]],
  ["inert", [664, 565, 651, 612, 462, 608, 513, 662, 624, 608, 720, 635]],
];

const [DISK, POISSON] = [[12, 10, 1.2], 0.22];
const [RADIUS, THICKNESS, PRESSURE, RINGS] = [15, 3, 1, 30];

const FACE_HEADER = ["Area (mm²)", "S1 (MPa)", "S2 (MPa)", "S3 (MPa)"];

/** The outer face of a simply supported plate under even pressure, in rings of equal width: hoop, then radial stress. */
const FACE = Array.from({ length: RINGS }, (_, i) => {
  const radius = (RADIUS * (i + 0.5)) / RINGS;
  const stress = (falling: number) =>
    (3 * PRESSURE * ((3 + POISSON) * RADIUS ** 2 - falling * radius ** 2)) / (8 * THICKNESS ** 2);
  const row = [(2 * Math.PI * radius * RADIUS) / RINGS, stress(1 + 3 * POISSON), stress(3 + POISSON), 0];
  return row.map((value) => Number(value.toFixed(3)));
});

const table = [
  ["Strength (MPa)", "Stress rate (MPa/s)"],
  ...STRENGTHS.flatMap(([rate, strengths]) => strengths.map((strength) => [strength, rate])),
];
const TESTS = `$A$1:$B$${table.length}`;

const dimensions: Calculation = ["Disk: diameter", "Disk: support circle", "Disk: thickness"].map((label, i) => ({
  key: `disk${i}`,
  label,
  value: DISK[i],
  unit: "mm",
}));

const pressure = (output: string) =>
  `=10*LIFE.LOAD(${TESTS},"BALL-ON-THREE-BALLS",{disk0:disk2},{face},0,{years}*31557600,{probability},"${output}","NORMAL",{poisson},"SURFACE")`;

export const WINDOW: Example = {
  id: "window",
  title: "A window for ten years",
  summary:
    "From stress-rate tests on small disks to the pressure that a ceramic window holds for ten years, and its proof test.",
  credit:
    "The strengths are simulated, not measured, from values typical of alumina in water. The window is a simply supported " +
    "plate, 30 mm across and 3 mm thick.",
  sheetName: "Window",
  table,
  studies(sheet) {
    const row = exampleSheet(WINDOW).cells.findIndex((cells) => cells[3]?.value === FACE_HEADER[0]);
    const face = { sheet, row, column: 3, rows: FACE.length + 1, columns: 4 };
    const disks = {
      kind: "life",
      name: "Alumina disks in water",
      cells: { data: [{ sheet, row: 0, column: 0, rows: table.length, columns: 2 }] },
      choices: { coupon: { specimen: "BALL-ON-THREE-BALLS", dimensions: DISK }, poisson: POISSON },
    };
    const window = {
      kind: "part",
      name: "Window",
      material: disks,
      cells: { stresses: [face] },
      choices: {
        ...{ flaws: "SURFACE", modelLoad: 10, loadUnit: "bar", load: 16, probability: 1e-4, serviceLife: "10 years" },
        ...{ proofTest: true, proofHold: 1, proofUnload: 0.1 },
      },
    };
    return [window, disks];
  },
  formulas: [
    { heading: "The material" },
    { label: "Crack-growth exponent N", formula: `=LIFE.FIT(${TESTS},"exponent")`, format: "0.0" },
    { label: "Weibull modulus", formula: `=LIFE.FIT(${TESTS},"shape")`, format: "0.0" },
    { key: "poisson", label: "Poisson's ratio", value: POISSON },
    ...dimensions,
    { heading: "The window" },
    { key: "years", label: "Service life", value: 10, unit: "years" },
    { key: "probability", label: "Accepted chance of failure", value: 1e-4, format: "0.00%" },
    { label: "Allowable pressure, with 95% confidence", formula: pressure("lower"), unit: "bar", format: "0.00" },
    { label: "Estimate", formula: pressure("estimate"), unit: "bar", format: "0.00" },
    { heading: "Stresses on its outer face at 10 bar" },
    { key: "face", table: [FACE_HEADER, ...FACE] },
  ],
};
