// What a reader of the result should know about the table, each with the button that mends it.
import { caution } from "../../core/caution";
import { capitalize, formatCount, formatList } from "../../core/format";
import type { FindingCaution } from "../../finding/finding";
import { describeCell } from "../../input/cell";
import { isText, labelKey } from "../../input/specimens/cells";
import { markOf } from "../../input/specimens/words";
import { remedy } from "./choices";
import { poolingCautions } from "./pooling";
import { settle } from "./questions";
import type { Reading } from "./reading";
import { HIDDEN, isIdle, type TableColumn, withRoles } from "./table";

/** The pane lists the rows left out and the columns not used in their own place. */
const SHOWN_ELSEWHERE = /^(left-out|unused-column|unmarked-run-outs|doubtful-.*)$/;

export function tableCautions(reading: Reading, groups: number[][]): FindingCaution[] {
  const { table, data, doubts } = reading;
  const { choices, grid } = table;
  const hidden = data.skipped
    ? new Set(data.leftOut().flatMap(({ row, reason }) => (reason === HIDDEN ? [row] : []))).size
    : 0;
  const cautions: FindingCaution[] = data.cautions().filter(({ kind }) => !SHOWN_ELSEWHERE.test(kind));
  for (const doubt of doubts) {
    const { ask, answers } = settle(table, doubt);
    const cells = doubt.kind === "cell" ? [grid.area(doubt.column, doubt.row)] : undefined;
    cautions.push({
      ...caution(`doubtful-${doubt.kind}`, "serious", `${capitalize(doubt.text)} ${ask}`),
      cells,
      remedies: answers,
    });
  }
  if (hidden) {
    const text = `${formatCount(hidden, "row")} ${hidden === 1 ? "is" : "are"} hidden or filtered out, and not used.`;
    cautions.push({
      ...caution("hidden-rows", "minor", text),
      remedies: [remedy("Include hidden rows", choices, { includeHidden: true })],
    });
  }
  return [
    ...cautions,
    ...mergedCautions(reading),
    ...unusedSizeCautions(reading),
    ...remarkCautions(reading, groups.flat()),
    ...poolingCautions(reading, groups),
  ];
}

function mergedCautions({ table }: Reading): FindingCaution[] {
  // In a factor of plain cells, a blank stays a blank.
  const isPlain = ({ chosen }: TableColumn) =>
    table.factors.some(({ key, kind }) => kind === "cell" && chosen === `factor:${key}`);
  const used = table.columns.filter(
    (one) => one.role === "factor" && !isIdle(table, one) && !isPlain(one) && one.carried(),
  );
  if (!used.length) return [];
  const titles = formatList(
    used.map(({ title }) => `"${title}"`),
    "and",
  );
  return [caution("merged-labels", "minor", `A blank under ${titles} is taken as the entry above it.`)];
}

/** A size that the table gives under a name that is not known would be passed over for the coupon's. */
function unusedSizeCautions({ table, conversion }: Reading): FindingCaution[] {
  const typed = conversion?.dimensions.filter(({ column }) => column === undefined) ?? [];
  const unused = table.columns.find(
    ({ role, meaning }) => role === "measurement" && /dimension|length/.test(meaning ?? ""),
  );
  if (!typed.length || !unused) return [];
  const text = `The strengths use the coupon's ${formatList(
    typed.map(({ name }) => name),
    "and",
  )}, not "${unused.title}".`;
  const remedies = [
    ...typed.map(({ name }) => remedy(`It is the ${name}`, withRoles(table, [unused.index, `factor:${name}`]), {})),
    remedy("It is not needed", withRoles(table, [unused.index, "unused"]), {}),
  ];
  return [{ ...caution("unused-size", "serious", text), remedies }];
}

const MAX_QUOTED = 3;

/** A remark on a few specimens may disown them, in words or a language that the reader does not know. */
function remarkCautions({ table, data }: Reading, members: number[]): FindingCaution[] {
  const { choices, grid } = table;
  const settled = new Set(choices.words?.map(([word]) => word));
  return table.columns.flatMap(({ index, role, chosen, meaning, carried }) => {
    if ((role !== "label" && role !== "unused") || chosen || meaning === "mode" || carried()) return [];
    const rows = members.map((i) => data.position(i).row);
    const remarkIn = (row: number) => grid.values[row][index];
    const marked = [...new Set(rows)].filter((row) => isText(remarkIn(row)) || remarkIn(row) === "*");
    const open = marked.filter((row) => !settled.has(labelKey(remarkIn(row))) && !markOf(remarkIn(row)));
    if (!open.length || marked.length > rows.length / 2 || table.layout.aside.includes(index)) return [];
    const quoted = open.slice(0, MAX_QUOTED).map((row) => `${describeCell(remarkIn(row))} (${grid.cell(row, index)})`);
    if (open.length > MAX_QUOTED) quoted.push(`${open.length - MAX_QUOTED} more`);
    return [
      caution("remarks", "minor", `Specimens with a remark are used like the others: ${formatList(quoted, "and")}.`),
    ];
  });
}
