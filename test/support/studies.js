// Studies without a pane: the finding of a draft.
import { ANALYSES } from "../../src/analyses/kinds";
import { analyzeStudy } from "../../src/analyses/outcome";
import { parseAddress } from "../../src/sheets/address";
import { withDefaults } from "../../src/studies/study";

/** A study's cells from rows of values. A flat list is a column. */
export function held(rows, { sheet = "Data", row = 0, column = 0, hidden = [] } = {}) {
  const values = rows.map((cells) => [cells].flat());
  return [{ area: { sheet, row, column, rows: values.length, columns: values[0].length }, values, hidden }];
}

/** The input of a draft. Its cells are `held` ones, or areas and addresses within `sheets`, rows of values by name. */
export function inputOf(draft, sheets = {}) {
  const read = (area) => ({
    area,
    hidden: [],
    values: Array.from({ length: area.rows }, (_, i) =>
      Array.from({ length: area.columns }, (_, j) => sheets[area.sheet]?.[area.row + i]?.[area.column + j] ?? ""),
    ),
  });
  const rangesOf = (where) =>
    typeof where === "string" ? [read(parseAddress(where))] : where.map((one) => (one.values ? one : read(one)));
  const { kind, name = kind, id = name, choices = {}, cells = {}, material, ...rest } = draft;
  return {
    ...rest,
    id,
    kind,
    name,
    choices: withDefaults(ANALYSES[kind].defaults, choices),
    cells: Object.fromEntries(Object.entries(cells).map(([part, where]) => [part, rangesOf(where)])),
    material: material && inputOf(material, sheets),
  };
}

/** `{ finding }`, `{ question }` or `{ missing }`. */
export const outcomeOf = (draft, sheets) => analyzeStudy(inputOf(draft, sheets));

/** The finding. A question or a missing input is thrown as its text. */
export async function findingOf(draft, sheets) {
  const { finding, question, missing } = await outcomeOf(draft, sheets);
  if (!finding) throw new Error(question?.text ?? missing);
  return finding;
}

/** The draft after a click on the question's answer with this label. */
export async function answered(draft, label, sheets) {
  const { question } = await outcomeOf(draft, sheets);
  const { choices, study } = question.answers.find((answer) => answer.label === label);
  const patched = (one) => ({ ...one, choices: { ...one.choices, ...choices } });
  return study === "material" ? { ...draft, material: patched(draft.material) } : patched(draft);
}

export const figureOf = ({ figures }, start) => figures.find(({ label }) => label.startsWith(start));

export const cautionKinds = ({ cautions = [] }) => cautions.map(({ kind }) => kind);
