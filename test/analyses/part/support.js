import { held } from "../../support/studies";

// The coupons and the part of test/reference/multiaxial.py.
export const STRENGTHS = [612, 655, 689, 701, 733, 748, 770, 802];
export const TABLE = [
  ["S1 (MPa)", "S2 (MPa)", "Volume (mm3)"],
  [300, 0, 200],
  [280, 280, 150],
];
export const COUPON = { specimen: "BEND4", dimensions: [40, 20, 4, 3] };

export const bars = (choices, rows = ["Strength (MPa)", ...STRENGTHS]) => ({
  kind: "fit",
  name: "Bars",
  cells: { data: held(rows) },
  choices: { coupon: COUPON, ...choices },
});

export const typed = (choices) => ({ kind: "material", choices: { unit: "MPa", coupon: COUPON, ...choices } });

/** The stresses stand to the right of the strengths. */
export const part = (choices, material = bars(), table = TABLE, cells = {}) => ({
  kind: "part",
  material,
  cells: { stresses: held(table, { column: 2 }), ...cells },
  choices: { probability: 0.001, ...choices },
});

/** The rows of the one sheet that a part's and its material's cells lie on. */
export function sheetOf(draft) {
  const rows = [];
  for (const { area, values } of [draft, draft.material].flatMap(({ cells = {} }) => Object.values(cells).flat())) {
    values.forEach((cells, i) => cells.forEach((cell, j) => ((rows[area.row + i] ??= [])[area.column + j] = cell)));
  }
  return rows;
}

export const sides = ({ value, lower, upper }) => [value, lower, upper].filter((side) => side !== undefined);
