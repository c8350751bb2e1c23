import { stressPerPressure } from "../core/bundles/netting";
import type { Example } from "./example";

const STRAND = { dimensions: [200, 2.1, 0.1785], shape: 22.8, scale: 5284.6 };
const LAMINATE = { dimensions: [250, 15, 1.06], shape: 25.7, scale: 4166.3 };
const HOOP_LAYERS = { dimensions: [805.8, 415, 1.25], shape: 30.8, scale: 3422.7 };
const WINDING = { radius: 127, angle: 27.5, helicalThickness: 1.5, hoopThickness: 1.25, fiberFraction: 0.578 };

const row = (name: string, { dimensions, shape, scale }: typeof STRAND) => [name, ...dimensions, shape, scale];

/** A row of the comparison, for the specimen in row `at` of the sheet. */
function predictions(name: string, at: number, model: string, published: number) {
  const predict = (probability: string, by: string) => ({
    formula: `=MULTISTEP.STRENGTH(${probability},$E$2,$F$2,$B$2:$D$2,$B$${at}:$D$${at},"${by}")`,
    format: "0.0",
  });
  return [
    [
      `${name}, scale`,
      predict("1-EXP(-1)", "WEAKEST-LINK"),
      predict("1-EXP(-1)", model),
      { formula: `=$F$${at}`, format: "0.0" },
      published,
    ],
    [
      `${name}, at the reliability`,
      predict("1-{reliability}", "WEAKEST-LINK"),
      predict("1-{reliability}", model),
      { formula: `=$F$${at}*(-LN({reliability}))^(1/$E$${at})`, format: "0.0" },
    ],
  ];
}

const burst = (output: string) => `=VESSEL.BURST({strength},{radius},{angle},{helical},$D$4,{fraction},"${output}")`;

export const T800_VESSEL: Example = {
  id: "t800-vessel",
  title: "T800 strand, laminate and vessel",
  summary:
    "Carbon fiber loses a third of its strength between a strand and a wound pressure vessel. Size explains most of that.",
  credit:
    "Dimensions and measured Weibull parameters of fiber strength from Hwang, Hong and Kim, Probabilistic Fiber " +
    "Strength of Composite Pressure Vessel. The helical thickness is assumed.",
  sheetName: "T800 vessel",
  table: [
    ["Specimen", "Length (mm)", "Width (mm)", "Thickness (mm)", "Shape", "Scale (MPa)"],
    row("Strand", STRAND),
    row("Laminate", LAMINATE),
    row("Hoop", HOOP_LAYERS),
  ],
  studies() {
    const material = {
      kind: "material",
      name: "T800 strand",
      choices: {
        shape: STRAND.shape,
        couponScale: STRAND.scale,
        unit: "MPa",
        coupon: { specimen: "TENSION", dimensions: STRAND.dimensions },
      },
    };
    const burstScale = Number((HOOP_LAYERS.scale / stressPerPressure(WINDING).hoop).toPrecision(6));
    const vessel = {
      reliability: 0.9,
      unit: "MPa",
      ...WINDING,
      cylinderLength: HOOP_LAYERS.dimensions[1],
      tests: { shape: HOOP_LAYERS.shape, scale: burstScale },
    };
    const laminate = {
      reliability: 0.9,
      unit: "MPa",
      part: { specimen: "TENSION", dimensions: LAMINATE.dimensions },
      tests: { shape: LAMINATE.shape, scale: LAMINATE.scale },
    };
    return [
      { kind: "vessel", name: "T800 vessel", material, choices: vessel },
      { kind: "size", name: "T800 laminate", material, choices: laminate },
      material,
    ];
  },
  formulas: [
    { heading: "Fiber strength predicted from the strand (MPa)" },
    { key: "reliability", label: "Reliability", value: 0.9, format: "0.0####%" },
    {
      table: [
        ["Strength of the fibers in the", "Weakest link", "Multi-step", "Measured", "Study's prediction"],
        ...predictions("Laminate", 3, "LAMINATE", 4434),
        ...predictions("Hoop layers", 4, "VESSEL", 3619),
      ],
    },
    { note: "Both predicted scales are 6 to 7% above the measured ones." },
    { heading: "The vessel" },
    { key: "radius", label: "Radius", value: WINDING.radius, unit: "mm" },
    { key: "angle", label: "Helical angle", value: WINDING.angle, unit: "degrees" },
    { key: "helical", label: "Helical thickness", value: WINDING.helicalThickness, unit: "mm" },
    { key: "fraction", label: "Fiber fraction", value: WINDING.fiberFraction, format: "0.0%" },
    {
      key: "strength",
      label: "Fiber strength, multi-step",
      formula: '=MULTISTEP.STRENGTH(1-{reliability},$E$2,$F$2,$B$2:$D$2,$B$4:$D$4,"VESSEL")',
      unit: "MPa",
      format: "0.0",
    },
    { label: "Burst pressure", formula: burst("pressure"), unit: "MPa", format: "0.00" },
    { label: "Layer that fails first", formula: burst("layer") },
    { label: "Strength translation, measured", formula: "=$F$4/$F$2", format: "0.0%" },
  ],
};
