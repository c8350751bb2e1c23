import { seededRandom } from "../core/numeric/random";
import { scaleStrength } from "../core/size/scaling";
import type { Example } from "./example";

const LENGTHS = [6, 25, 50, 100, 200];
const PER_LENGTH = 40;

/** The published shape is 3.5 up to 50 mm and 2.8 from 100 mm. The scale at 50 mm is assumed. */
function simulate(): number[][] {
  const random = seededRandom(1990);
  return LENGTHS.flatMap((length) => {
    const shape = length <= 50 ? 3.5 : 2.8;
    const scale = scaleStrength(2200, shape, 50, length);
    return Array.from({ length: PER_LENGTH }, () => [length, Math.round(scale * (-Math.log(random())) ** (1 / shape))]);
  });
}

const table = [["Gauge length (mm)", "Strength (MPa)"], ...simulate()];
const fit = (output: string) => `=SIZE.FIT($B$2:$B$${table.length},$A$2:$A$${table.length},"${output}")`;

export const SIC_FIBERS: Example = {
  id: "sic-fibers",
  title: "SiC fibers at five gauge lengths",
  summary: "Longer fibers are weaker. Test whether one weakest link explains them all, and predict a coated fiber.",
  credit:
    "Simulated, not measured: drawn from the Weibull shapes that Lee, Kim and Han (1990) published for silicon " +
    "carbide fibers, 3.5 at 6 to 50 mm and 2.8 at 100 to 200 mm. The scale and the coating are assumed.",
  sheetName: "SiC fibers",
  table,
  studies: (sheet) => [
    {
      kind: "lengths",
      name: "SiC fibers",
      cells: { data: [{ sheet, row: 0, column: 0, rows: table.length, columns: 2 }] },
      choices: { reliability: 0.9 },
    },
  ],
  formulas: [
    { heading: "All lengths in one fit" },
    { key: "shape", label: "Shape", formula: fit("shape"), format: "0.00" },
    { key: "scale", label: "Scale of 1 mm", formula: fit("scale"), unit: "MPa", format: "0" },
    { label: "p-value, weakest link", formula: fit("p_weakest_link"), format: "0.000" },
    { label: "p-value, one shape", formula: fit("p_common_shape"), format: "0.000" },
    { note: "Forty fibers per length are too few to tell the two shapes apart." },
    { heading: "A coated fiber, by the rule of mixtures" },
    { key: "length", label: "Gauge length", value: 25, unit: "mm" },
    { key: "coating", label: "Stress in the coating at the break", value: 100, unit: "MPa" },
    { key: "fraction", label: "Fiber fraction", value: 0.57, format: "0%" },
    {
      key: "bare",
      label: "Mean strength, bare",
      formula: "=SIZE.SCALE({scale}*EXP(GAMMALN(1+1/{shape})),{shape},1,{length})",
      unit: "MPa",
      format: "0",
    },
    {
      label: "Mean strength, coated",
      formula: "=COMPOSITE.STRENGTH({bare},{coating},{fraction})",
      unit: "MPa",
      format: "0",
    },
    { key: "tested", label: "A coated fiber broke at", value: 1200, unit: "MPa" },
    {
      label: "Its fiber then carried",
      formula: "=COMPOSITE.FIBER({tested},{coating},{fraction})",
      unit: "MPa",
      format: "0",
    },
  ],
};
