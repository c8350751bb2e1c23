// Turns what the reader cannot decide into a question whose answers change the study's choices.
import { capitalize, formatNumber } from "../../core/format";
import type { Remedy } from "../../finding/finding";
import type { Role } from "../../input/specimens/column";
import type { Doubt, Outcome } from "../../input/specimens/doubt";
import { Question } from "../needs";
import { type ChosenRole, type Factor, remedy, type TableChoices } from "./choices";
import { describeColumnKey, describeRowKey } from "./matching";
import { type Table, withRoles, withRow } from "./table";

const MAX_ANSWERS = 12;

const answer = (label: string, table: TableChoices): Remedy => remedy(label, table, {});

export const ROLE_LABELS: Record<Exclude<ChosenRole, `factor:${string}`>, string> = {
  value: "The values",
  split: "Splits the sample",
  status: "Marks run-outs",
  count: "Counts specimens",
  upper: "Ends of intervals",
  end: "Ends; blank is a run-out",
  exclude: "Marks rows to leave out",
  include: "Marks rows to use",
  label: "Remarks",
  unused: "Not used",
};

/** The factors that no column gives yet. */
const openFactors = ({ factors, columns }: Table) =>
  factors.filter(({ key }) => !columns.some(({ chosen }) => chosen === `factor:${key}`));

function roleAnswers(table: Table, column: number, roles: Role[]): Remedy[] {
  const as = (label: string, role: ChosenRole) => answer(label, withRoles(table, [column, role]));
  const unknown = table.columns.filter(({ role }) => role === "unknown");
  return roles.flatMap((role) => {
    if (role === "factor") {
      return [
        ...openFactors(table).map(({ key, label }) => as(label, `factor:${key}`)),
        as("Take each of its values by itself", "split"),
      ];
    }
    if (role !== "unused" || unknown.length < 2)
      return as(role === "label" ? "It means nothing here" : ROLE_LABELS[role as "value"], role as ChosenRole);
    const none = withRoles(table, ...unknown.map(({ index }) => [index, "unused"] as const));
    return [
      as(ROLE_LABELS.unused, "unused"),
      answer(`Use none of ${unknown.map(({ title }) => title).join(", ")}`, none),
    ];
  });
}

function valueAnswers(table: Table, candidates: number[]): Remedy[] {
  const { choices, columns, needs } = table;
  const isHeaded = columns.slice(1).some(({ header }) => header);
  const hasSizes = needs.coupon && columns.some(({ meaning }) => meaning === "dimension");
  const forces = hasSizes ? columns.filter(({ meaning, numeric }) => numeric && meaning === "force") : [];
  const likely = candidates.filter((index) => !forces.length || !/dimension|length/.test(columns[index].meaning ?? ""));
  const hasSamples = new Set(candidates.flatMap((index) => columns[index].meaning ?? [])).size < 2;
  return [
    ...forces.map(({ index, title }) =>
      remedy(`Strengths from ${title}`, withRoles(table, [index, "value"]), { forces: true }),
    ),
    ...likely.slice(0, MAX_ANSWERS).map((index) => answer(columns[index].title, withRoles(table, [index, "value"]))),
    ...(hasSamples ? [remedy("Each column is a sample", choices, { layout: "side-by-side" })] : []),
    ...(isHeaded ? [] : [remedy("All are one sample", choices, { layout: "block" })]),
  ];
}

/** The question that settles a doubt, and its answers. */
export function settle(table: Table, doubt: Doubt): { ask: string; answers: Remedy[] } {
  const { choices } = table;
  const meaning = (label: string, word: string, outcome: Outcome) =>
    remedy(label, choices, { words: [...(choices.words ?? []).filter(([other]) => other !== word), [word, outcome]] });
  switch (doubt.kind) {
    case "values":
      return {
        ask: `Which holds the ${table.needs.noun ?? "strengths or lives"}?`,
        answers: valueAnswers(table, doubt.columns),
      };
    case "column":
      return { ask: "What is that column?", answers: roleAnswers(table, doubt.column, doubt.roles) };
    case "word": {
      const [status, second] = table.columns.filter(({ role }) => role === "status");
      const ignore =
        status && !second
          ? [answer(`${status.title} does not mark run-outs`, withRoles(table, [status.index, "label"]))]
          : [];
      return {
        ask: "What does it mean?",
        answers: [meaning("A failure", doubt.word, "failure"), meaning("A run-out", doubt.word, "run-out"), ...ignore],
      };
    }
    case "ones":
      return {
        ask: "Which is it?",
        answers: [meaning("1 is a failure", "1", "failure"), meaning("1 is a run-out", "1", "run-out")],
      };
    case "cell": {
      const as = (label: string, use: boolean) => answer(label, withRow(table, doubt.row, doubt.column, use));
      const ask = doubt.usable ? "Is it a specimen's result?" : "Correct the cell, or leave it out.";
      return { ask, answers: [...(doubt.usable ? [as("Yes, use it", true)] : []), as("Leave it out", false)] };
    }
    case "first-row":
      return {
        ask: "Does it name the columns?",
        answers: [
          remedy("Yes, each column is a sample", choices, { numbersAsNames: true, layout: "side-by-side" }),
          remedy("No, all are one sample", choices, { numbersAsNames: false, layout: "block" }),
        ],
      };
    case "open-ends":
      return {
        ask: "Did those specimens fail?",
        answers: [
          answer("No, they are run-outs", withRoles(table, [doubt.column, "end"])),
          answer("Yes, at that value", withRoles(table, [doubt.column, "upper"])),
        ],
      };
    case "ties":
      return {
        ask: `Did they fail at ${formatNumber(doubt.value, 9)}?`,
        answers: [
          remedy("No, they are run-outs", choices, { runOutLimit: doubt.value }),
          remedy("Yes, they failed", choices, { tiedFailures: doubt.value }),
        ],
      };
  }
}

export function questionOf(table: Table, doubt: Doubt): Question {
  const { ask, answers } = settle(table, doubt);
  return new Question(`${capitalize(doubt.text)} ${ask}`, answers);
}

/** A stored choice that matches nothing is asked about: dropping it would change the result without a word. */
export function checkStoredChoices(table: Table): void {
  const { choices, found, columns } = table;
  if (choices.positions) {
    const text = "Columns were added to these cells or taken from them since their roles were chosen.";
    throw new Question(text, [remedy("Read the table afresh", choices, { positions: undefined })]);
  }
  choices.columns?.forEach(({ column, role }, k) => {
    if (found.columns[k] !== undefined || role === "unused" || role === "label") return;
    const without = { ...table, choices: { ...choices, columns: choices.columns?.filter((_, other) => other !== k) } };
    without.found = { ...found, columns: found.columns.filter((_, other) => other !== k) };
    const free = columns.filter(({ index }) => !found.columns.includes(index)).slice(0, MAX_ANSWERS);
    const what = table.factors.find(({ key }) => role === `factor:${key}`)?.label ?? ROLE_LABELS[role as "value"];
    throw new Question(
      `${describeColumnKey(column)} (${what?.toLowerCase()}) is no longer in the table. Which column takes its place?`,
      [
        ...free.map(({ index, title }) => answer(title, withRoles(without, [index, role]))),
        remedy("None", without.choices, { group: undefined }),
      ],
    );
  });
  choices.rows?.forEach((row, k) => {
    if (found.rows[k] || row.use) return;
    const rows = choices.rows?.filter((_, other) => other !== k);
    const text = `${describeRowKey(row)} was left out by hand, and is no longer in the table. If its row was changed, that row would now be used.`;
    throw new Question(text, [remedy("Go on with the table as it is", choices, { rows })]);
  });
}

/** Asks which column gives a factor. */
export function factorQuestion(table: Table, factor: Factor): Question {
  const { choices, columns, rivals } = table;
  const isFree = ({ role, chosen, numeric }: Table["columns"][number]) =>
    !chosen && /label|id|measurement|unknown/.test(role) && (numeric || factor.kind !== "number");
  const offered = rivals.get(factor)?.map((index) => columns[index]) ?? columns.filter(isFree);
  const answers = offered
    .slice(0, MAX_ANSWERS)
    .map(({ index, title }) => answer(title, withRoles(table, [index, `factor:${factor.key}`])));
  if (factor.optional)
    answers.push(answer("None", withRoles(table, ...offered.map(({ index }) => [index, "unused"] as const))));
  if (factor.across && columns.filter(({ role }) => role === "value").length > 1) {
    answers.push(
      remedy("The first row gives it for each column", choices, { numbersAsNames: true, layout: "side-by-side" }),
    );
    if (factor.kind !== "number") answers.push(remedy("Each column is one", choices, { layout: "side-by-side" }));
  }
  const name = factor.label.toLowerCase();
  return answers.length
    ? new Question(`Which column gives the ${name}?`, answers)
    : new Question(`The table needs a column for the ${name}. Select the values together with it.`, [
        { label: "Choose other cells", field: "Cells" },
      ]);
}
