import { randomUUID } from "node:crypto";
import { inspectSource } from "../../src/import/inspect";
import { loadField } from "../../src/import/load";
import { fileInput } from "../../src/import/source";
import { rotated } from "../support/tensors";

export const file = (content, name = "results.txt") => fileInput(new File([content], name));

export const range = (cells, column = 0) => ({
  id: randomUUID(),
  area: { sheet: "FE", row: 0, column, rows: cells.length, columns: cells[0].length },
  cells,
});

const inputOf = (content) => (content?.id ? content : content === undefined ? undefined : file(content));

/** `table` and `sizeTable` are inputs, or the content of files. */
export const sourceOf = (table, { sizeTable, ...choices } = {}) => ({
  table: inputOf(table),
  sizeTable: inputOf(sizeTable),
  choices,
});

export const load = (table, { flaws = "VOLUME", ...options } = {}) => loadField(sourceOf(table, options), flaws);

export const kindsOf = ({ cautions }) => cautions.map(({ kind }) => kind);
export const cautionsOf = ({ cautions }) => cautions.map(({ text }) => text);

export const inspect = (table, { flaws = "VOLUME", ...options } = {}) => inspectSource(sourceOf(table, options), flaws);

/** A row of s1, s2, s3 and size for each entry. */
export const entries = ({ field }) => Array.from(field.s1, (s1, i) => [s1, field.s2[i], field.s3[i], field.sizes[i]]);

/** Two elements of two points each. Their tensors are turned from known principal stresses, so a wrong order shows. */
export const POINTS = [
  { element: 7, point: 1, principals: [300, 120, -90], volume: 3 },
  { element: 7, point: 2, principals: [250, -40, -410], volume: 3 },
  { element: 12, point: 1, principals: [80, 30, 10], volume: 0.5 },
  { element: 12, point: 2, principals: [-15, -60, -200], volume: 0.5 },
].map((point, i) => {
  const [xx, yy, zz, xy, yz, xz] = rotated(point.principals, [0.4 + i, 1.1, 2 - i]);
  return { ...point, xx, yy, zz, xy, yz, xz };
});

/** Each point has half its element's volume. The fixtures print five digits. */
export function expectPoints(loaded, load = 1) {
  const expected = POINTS.map(({ principals }) => principals.map((stress) => stress * load));
  expect(entries(loaded).map((row) => row.slice(0, 3))).toBeNear(expected, 0, 0.02 * load);
  expect(loaded.field.sizes).toBeNear([1.5, 1.5, 0.25, 0.25]);
}
