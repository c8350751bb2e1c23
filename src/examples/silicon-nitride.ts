import { testPiece } from "../core/specimens/specimens";
import type { Calculation, Entry } from "../sheets/calculation";
import { type Example, exampleSheet } from "./example";

// Drawn at random, then adjusted so that the bars have the published shape and scale, and the disks the published mean.
const BARS = [
  7170, 6605, 6099, 6118, 3724, 5471, 7472, 5334, 6884, 5699, 5594, 4896, 6680, 5971, 5207, 5601, 5216, 5537, 5525,
  7638, 4513, 7573, 4405, 7977, 5239, 7324, 4861, 5117, 6177, 7241,
];
const DISKS = [
  2492, 4840, 5009, 5227, 4978, 4672, 4829, 3870, 3619, 5137, 4833, 4335, 4861, 3107, 4358, 4339, 3261, 4276, 3949,
  4087,
];

const [BAR, DISK, POISSON] = [[4, 2, 0.4, 0.3], [4.68, 4, 2, 0.2], 0.28];
const UNIT = "kgf/cm²";
const CRITERIA = ["PIA", "NORMAL", "MTS-GRIFFITH", "MTS-PENNY", "SERR-GRIFFITH", "SERR-PENNY"];

const lengths = (key: string, labels: string[], values: number[]): Calculation =>
  labels.map((label, i) => ({ key: key + i, label, value: values[i], unit: "cm" }));

const meanStrength = (specimen: string, key: string): Entry => ({
  formula:
    "=SIZE.SCALE({unitScale}*EXP(GAMMALN(1+1/{shape})),{shape},1," +
    `SIZE.EFFECTIVE("${specimen}",{${key}0:${key}3},{shape},"VOLUME",{@0},{poisson}))`,
  format: "0",
});

const FIELD = {
  key: "field",
  spill: '=SPECIMEN.FIELD("RING-ON-RING",{disk0:disk3},{stress},"VOLUME",{poisson})',
  rows: testPiece("RING-ON-RING", DISK, POISSON).pieces("VOLUME").length + 1,
  columns: 6,
};

const fromBars = (output: string) =>
  `=PART.PF($A$2:$A$${BARS.length + 1},"BEND4",{bar0:bar3},{field},0,"${output}","MTS-PENNY",{poisson})`;

export const SILICON_NITRIDE: Example = {
  id: "silicon-nitride",
  title: "Si₃N₄ disks from bars",
  summary: "Predict disks in biaxial bending from bars in four-point bending, and see which criterion comes closest.",
  credit:
    "After You, Lee and Lee, on Sin/Hip silicon nitride. The parameters and mean strengths are " +
    "theirs. The single strengths are simulated, not measured: the bars to their shape and scale, the disks to their mean.",
  sheetName: "Si3N4 disks",
  table: [[`Bars (${UNIT})`, `Disks (${UNIT})`], ...BARS.map((bar, i) => [bar, DISKS[i] ?? ""])],
  studies(sheet) {
    const column = (index: number, values: number[]) => [
      { sheet, row: 0, column: index, rows: values.length + 1, columns: 1 },
    ];
    // The spill is the last thing on the sheet.
    const { rows, columns } = FIELD;
    const field = { sheet, row: exampleSheet(SILICON_NITRIDE).cells.length - rows, column: 3, rows, columns };
    const bars = {
      kind: "fit",
      name: "Si₃N₄ bars",
      cells: { data: column(0, BARS) },
      choices: { coupon: { specimen: "BEND4", dimensions: BAR }, lengthUnit: "cm", poisson: POISSON },
    };
    const disk = {
      kind: "part",
      name: "Si₃N₄ disk",
      material: bars,
      cells: { stresses: [field], measured: column(1, DISKS) },
      choices: {
        stressUnit: UNIT,
        lengthUnit: "cm",
        criterion: "MTS-PENNY",
        designBy: "factor",
        loadFactor: 1,
        probability: 0.01,
        measuredAs: "stress",
      },
    };
    return [disk, bars];
  },
  formulas: [
    { heading: "Published material" },
    { key: "shape", label: "Weibull shape", value: 6.16 },
    { key: "unitScale", label: "Scale of 1 cm³", value: 3373, unit: UNIT },
    { key: "poisson", label: "Poisson's ratio", value: POISSON },
    { heading: `Mean strength (${UNIT})` },
    {
      table: [
        ["Criterion", "Bars", "Disks"],
        ["Measured", 5966, 4304],
        ...CRITERIA.map((name) => [name, meanStrength("BEND4", "bar"), meanStrength("RING-ON-RING", "disk")]),
      ],
    },
    { heading: "A disk's chance of failure, from the bars" },
    { key: "stress", label: "Peak stress in the disk", value: 1500, unit: UNIT },
    { label: "Estimate, by MTS-PENNY", formula: fromBars("estimate"), format: "0.000%" },
    { label: "95% sure that it is below", formula: fromBars("upper"), format: "0.000%" },
    { heading: "Specimens" },
    ...lengths("bar", ["Bar: outer span", "Bar: inner span", "Bar: width", "Bar: height"], BAR),
    ...lengths("disk", ["Disk: diameter", "Disk: support ring", "Disk: load ring", "Disk: thickness"], DISK),
    { heading: "Stresses in the disk" },
    FIELD,
  ],
};
