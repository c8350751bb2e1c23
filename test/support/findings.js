import { between } from "../../src/charts/chart";
import { caution } from "../../src/core/caution";
import { decide } from "../../src/finding/decision";

/** One white pixel. */
const PNG = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==";

export const PLOT = { png: PNG, width: 348, height: 255, description: "A Weibull plot" };

const at = (x, y) => ({ x, y });
const curve = (scale) => [1e-4, 0.01, 0.5, 0.99].map((p) => at(scale * (-Math.log(1 - p)) ** 0.1, p));

export const PAPER = {
  title: "Paper",
  description: "A Weibull plot",
  x: { label: "Stress (MPa)", scale: "log" },
  y: { label: "Chance of failure", scale: "weibull" },
  layers: [
    { kind: "region", name: "Bounds", outline: between(curve(380), curve(420)) },
    { kind: "line", name: "Fit", points: curve(400) },
    { kind: "points", name: "Fit", points: [at(320, 0.1), at(385, 0.5), at(430, 0.9)] },
    { kind: "points", name: "Run-outs", marker: "runout-x", points: [at(440, 0.0002), at(0, 0.5)] },
    { kind: "rule", x: 200, label: "Design" },
    { kind: "rule", y: 0.002, label: "Target" },
  ],
  whatIf: { x: "={stress}", y: "={chance}" },
};

/** The layers and axes that PAPER lacks. */
export const OTHER_CHARTS = [
  {
    title: "Lots",
    description: "Strength by lot",
    x: { label: "Lot", categories: ["A", "<B>", "=C"] },
    y: { label: "Cycles", scale: "log" },
    layers: ["dot", "open", "cross"].map((marker, i) => ({
      kind: "points",
      marker,
      name: marker,
      color: i,
      points: [at(i, 1e3 * 10 ** i), at(i, 1e7)],
    })),
  },
  {
    title: "Map",
    description: "Risk by place",
    x: { label: "x" },
    y: { label: "y" },
    square: true,
    layers: [
      { kind: "heat", label: "Risk", points: [1, 2, 3, 4, 5].map((i) => ({ ...at(i, i % 3), value: 10 ** -i })) },
      { kind: "line", closed: true, label: "Edge", points: [at(0, -1), at(6, -1), at(3, 4)] },
    ],
  },
];

export const ALLOWABLE = {
  label: "Allowable stress",
  kind: "lower-limit",
  value: 245.17,
  lower: 229.96,
  upper: 260.01,
  unit: "MPa",
};

/** Made up. At half the scale and a shape of 10, the risk is 2^-10. */
export const FINDING = {
  title: "Will the part survive?",
  names: { study: "Bracket", material: "Alumina" },
  decision: decide({
    headline: ALLOWABLE,
    confidence: 0.95,
    demand: { label: "Design stress", value: 200 },
    target: "at most 1 in 500 parts fail",
  }),
  conclusion: "It may carry 229.9 MPa.",
  remarks: ["The Weibull distribution fits these data."],
  distribution: "Weibull",
  charts: [PAPER, ...OTHER_CHARTS],
  figures: [
    ALLOWABLE,
    { label: "Chance of failure", kind: "probability", value: 3.23e-6, upper: 0.00204 },
    { label: "Shape", value: 10, lower: 7.4321, upper: 12.3456 },
    { label: "Reliability", value: 0.9999912, lower: 0.99981, percent: true },
    { label: "Specimens", value: 30 },
    { label: "Best fit", value: "Weibull" },
  ],
  boundsLabel: "Bounds, each 95%",
  cautions: [
    caution("few", "minor", "There are few specimens."),
    caution("grips", "serious", "Two failed at the grips."),
  ],
  leftOut: [{ what: "Rows 4 and 9", why: "they are blank" }],
  notCovered: ["slow crack growth", "impact"],
  inputs: [{ label: "Diffusivity", value: 12.345678, unit: "mm²/s" }],
  tables: [
    {
      title: "Criteria",
      header: ["Criterion", "Allowable"],
      rows: [["Normal stress", 917.39]],
      kinds: [undefined, "lower-limit"],
    },
  ],
  method: "Maximum likelihood, with likelihood-ratio bounds.",
  source: {
    description: "30 strengths in Sheet1!A1:A31.",
    table: { title: "Data", header: ["Strength (MPa)"], rows: Array.from({ length: 30 }, (_, i) => [300.25 + 5 * i]) },
  },
  formulas: [],
  whatIf: [
    { key: "stress", label: "Stress", value: 200, unit: "MPa" },
    {
      key: "chance",
      label: "Failure probability",
      formula: "=WEIBULL.DIST({stress},{shape},{scale},TRUE)",
      format: "0.00%",
    },
    { key: "shape", label: "Shape", value: 10 },
    { key: "scale", label: "Scale", value: 400, unit: "MPa" },
  ],
};

export const HOSTILE_LABELS = ["=1+1", "+A1", "-2", "@SUM(A1)", "'quoted", '<b a="1">&amp;', "_x0041_", "𝜎 強度"];

/** Far more of everything than a page holds, under labels that look like formulas and markup. */
export const CROWDED = {
  ...FINDING,
  title: `=HYPERLINK("x")\u0000\u0007\ud800 ${"long title ".repeat(50)}`,
  figures: HOSTILE_LABELS.map((label, i) => ({ label, value: 10 ** (12 * i - 40) })),
  tables: ["Fits", "More fits"].map((title) => ({
    title,
    header: Array.from({ length: 12 }, (_, j) => `Column ${j + 1}`),
    rows: Array.from({ length: 500 }, (_, i) => [`=Lot ${i}`, ...Array(11).fill(1234.5678 * i)]),
  })),
  source: { ...FINDING.source, table: { title: "Data", header: ["=x"], rows: Array(100_000).fill([1]) } },
};
