import type { Value } from "../input/cell";
import { call, literal } from "../sheets/formulas";
import { type Example, exampleSheet } from "./example";

const ORIGINS: Record<string, string> = { V: "volume", S: "surface", "?": "unknown" };

/** Drawn at random, with a modulus of 9 and 1,050 MPa for 1 mm³, and a modulus of 16 and 960 MPa for 1 mm². */
const TYPES: [name: string, specimen: string, dimensions: number[], results: string][] = [
  [
    "Large bar",
    "BEND4",
    [40, 20, 4, 3],
    `670S 713S 704S 639V 715S 685S 675V 591S 713S 711S 596S 508V 728S 606S 540V 718V 609? 783S 573V 705V 745V 777S
    786S 750S 761? 659S 649S 665V 732S 745S`,
  ],
  [
    "Small bar",
    "BEND3",
    [20, 2, 1.5],
    "893S 831S 730V 739V 851? 813S 931S 892S 703S 945S 908S 974? 936S 920S 873? 918S 707S 892S 843S 680S",
  ],
  [
    "Disk",
    "RING-ON-RING",
    [36, 30, 15, 2.2],
    "625S 580V 607? 477S 573S 515S 548S 554S 484V 496V 564S 591V 498V 516S 463V 468V 404? 604S 563S 429S",
  ],
  ["Rod", "TENSION-ROD", [30, 6], "333? 535V 539V 486V 462V 479V 513? 527V 492S 398V"],
];

const COUPONS = TYPES.flatMap(([name, specimen, dimensions, results]) =>
  results.split(/\s+/).map((result) => ({
    read: [parseInt(result), name, ORIGINS[result.slice(-1)]],
    geometry: [specimen, ...dimensions, "", ""].slice(0, 5),
  })),
);

const [POISSON, BORE, OUTSIDE, LENGTH, PRESSURE, RINGS] = [0.27, 20, 30, 200, 10, 20];

/** Lamé's hoop, axial and radial stresses in an open tube. */
function stressesAt(radius: number): number[] {
  const mean = (PRESSURE * BORE ** 2) / (OUTSIDE ** 2 - BORE ** 2);
  const spread = (mean * OUTSIDE ** 2) / radius ** 2;
  return [mean + spread, 0, mean - spread];
}

const rounded = (row: number[]) => row.map((value) => Number(value.toFixed(2)));
const STEP = (OUTSIDE - BORE) / RINGS;
const RADII = Array.from({ length: RINGS }, (_, i) => BORE + STEP * (i + 0.5));

const WALL = [
  ["Volume (mm³)", "S1 (MPa)", "S2 (MPa)", "S3 (MPa)"],
  ...RADII.map((radius) => rounded([2 * Math.PI * radius * STEP * LENGTH, ...stressesAt(radius)])),
];

/** The bore and the outside. */
const FACES = [
  ["Area (mm²)", "S1 (MPa)", "S2 (MPa)"],
  ...[BORE, OUTSIDE].map((radius) => rounded([2 * Math.PI * radius * LENGTH, stressesAt(radius)[0], 0])),
];

// The pane reads the first three columns. A formula needs each coupon's geometry beside it too.
const table: Value[][] = [
  ["Strength (MPa)", "Specimen", "Origin", "", "Kind", ...[1, 2, 3, 4].map((k) => `Size ${k} (mm)`)],
  ...COUPONS.map(({ read, geometry }) => [...read, "", ...geometry]),
];

const columns = (from: string, to = from) => `$${from}$2:$${to}$${table.length}`;

function pooled(output: string, ofPart = false): string {
  const coupons = [columns("A"), columns("E"), columns("F", "I"), columns("C")];
  const [wall, faces, load, probability] = ofPart ? ["{wall}", "{faces}", 1, "{probability}"] : [];
  const options = [load, undefined, "{poisson}", undefined, undefined, undefined];
  return call("PART.POOL", ...coupons, literal(output), wall, faces, ...options, probability);
}

export const TUBE: Example = {
  id: "tube",
  title: "A tube, from bars, disks and rods",
  summary:
    "Pool four kinds of specimen with their fracture origins. Surface flaws broke most, but volume flaws govern the tube.",
  credit:
    "The strengths and origins are simulated, not measured, from values typical of silicon nitride. The tube is 200 mm long, " +
    "with diameters of 40 and 60 mm, and has Lamé's stresses.",
  sheetName: "Tube",
  table,
  studies(sheet) {
    const column = table[0].length + 1;
    const { cells } = exampleSheet(TUBE);
    const areaOf = (rows: Value[][]) => [
      {
        sheet,
        row: cells.findIndex((row) => row[column]?.value === rows[0][0]),
        column,
        rows: rows.length,
        columns: rows[0].length,
      },
    ];
    const coupons = {
      kind: "pool",
      name: "Bars, disks and rods",
      cells: { data: [{ sheet, row: 0, column: 0, rows: table.length, columns: 3 }] },
      choices: {
        types: TYPES.map(([name, specimen, dimensions]) => ({
          name: name.toLowerCase(),
          coupon: { specimen, dimensions },
        })),
        poisson: POISSON,
      },
    };
    const tube = {
      kind: "part",
      name: "Tube",
      material: coupons,
      cells: { stresses: areaOf(WALL), surfaceStresses: areaOf(FACES) },
      choices: { modelLoad: 100, loadUnit: "bar", load: 200, probability: 1e-4 },
    };
    return [tube, coupons];
  },
  formulas: [
    { heading: "The material" },
    { label: "Weibull modulus of volume flaws", formula: `=${pooled("volume_shape")}`, format: "0.0" },
    { label: "Weibull modulus of surface flaws", formula: `=${pooled("surface_shape")}`, format: "0.0" },
    { label: "Weakest-link test, p-value", formula: `=${pooled("p_weakest_link")}`, format: "0.00" },
    { key: "poisson", label: "Poisson's ratio", value: POISSON },
    { heading: "The tube" },
    { key: "probability", label: "Accepted chance of failure", value: 1e-4, format: "0.00%" },
    {
      label: "Allowable pressure, with 95% confidence",
      formula: `=100*${pooled("load_lower", true)}`,
      unit: "bar",
      format: "0.0",
    },
    { label: "Estimate", formula: `=100*${pooled("load", true)}`, unit: "bar", format: "0.0" },
    { heading: "Stresses in its wall at 100 bar" },
    { key: "wall", table: WALL },
    { heading: "Stresses on its bore and its outside" },
    { key: "faces", table: FACES },
  ],
};
