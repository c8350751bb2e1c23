// Turns what the reader cannot decide into a question whose answers change the study's choices.
import { capitalize, formatList, formatNumber } from "../../core/format";
import type { Remedy } from "../../finding/finding";
import { isHeading, labelKey } from "../../input/specimens/cells";
import type { Role } from "../../input/specimens/column";
import type { Doubt, WordMeaning } from "../../input/specimens/doubt";
import { markOf } from "../../input/specimens/words";
import { Question } from "../needs";
import { type ChosenRole, type Factor, remedy, type TableChoices } from "./choices";
import { describeColumnKey, describeRowKey } from "./matching";
import { findSections, isTitleRow } from "./sections";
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
export const openFactors = ({ factors, columns }: Table) =>
  factors.filter(({ key }) => !columns.some(({ chosen }) => chosen === `factor:${key}`));

function roleAnswers(table: Table, column: number, roles: Role[]): Remedy[] {
  const as = (label: string, role: ChosenRole) => answer(label, withRoles(table, [column, role]));
  const unknown = table.columns.filter(({ role }) => role === "unknown");
  return roles.flatMap((role) => {
    if (role === "factor") {
      const { meaning, name } = table.columns[column];
      // A temperature is no kind of flaw, and a panel's number no thickness.
      const fitting = openFactors(table).filter(
        ({ offer }) => !offer || (meaning ? offer.meanings.includes(meaning) : !name),
      );
      return [
        ...fitting.map(({ key, label }) => as(label, `factor:${key}`)),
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
  const { values } = table.grid;
  const liesOnItsSide =
    !choices.transposed &&
    values[0].length > Math.max(3, values.length) &&
    values.slice(1).every(([first]) => isHeading(first));
  if (liesOnItsSide && candidates.length > 3) {
    return [
      answer("The table lies on its side", { transposed: true }),
      remedy("Each column is a sample", choices, { layout: "side-by-side" }),
      remedy("All are one sample", choices, { layout: "block" }),
    ];
  }
  const areNamedAlike = new Set(candidates.map((index) => columns[index].name)).size === 1;
  const isHeaded = columns.slice(1).some(({ header }) => header);
  const hasSizes =
    needs.coupon && columns.some(({ meaning, chosen }) => !chosen && /dimension|length/.test(meaning ?? ""));
  const forces = hasSizes ? columns.filter(({ meaning, numeric }) => numeric && meaning === "force") : [];
  const likely = candidates.filter((index) => !forces.length || !/dimension|length/.test(columns[index].meaning ?? ""));
  const hasSamples =
    candidates.length > 1 && new Set(candidates.flatMap((index) => columns[index].meaning ?? [])).size < 2;
  return [
    ...forces.map(({ index, title }) =>
      remedy(`Strengths from ${title}`, withRoles(table, [index, "value"]), { forces: true }),
    ),
    ...likely.slice(0, MAX_ANSWERS).map((index) => answer(columns[index].title, withRoles(table, [index, "value"]))),
    ...(hasSamples ? [remedy("Each column is a sample", choices, { layout: "side-by-side" })] : []),
    ...(isHeaded && !(hasSamples && areNamedAlike) ? [] : [remedy("All are one sample", choices, { layout: "block" })]),
  ];
}

const meaning = (label: string, choices: TableChoices, words: string[], meant: WordMeaning) =>
  remedy(label, choices, {
    words: [
      ...(choices.words ?? []).filter(([other]) => !words.includes(other)),
      ...words.map((word) => [word, meant] as [string, WordMeaning]),
    ],
  });

function wordAnswers(table: Table, word: string, index: number | undefined): Remedy[] {
  const { choices, columns, grid, layout } = table;
  const answers = [meaning("A failure", choices, [word], "failure"), meaning("A run-out", choices, [word], "run-out")];
  const [only, second] = columns.filter(({ role }) => role === "status");
  const column = index === undefined ? (second ? undefined : only) : columns[index];
  if (/\p{L}/u.test(word)) answers.push(meaning("Leave such rows out", choices, [word], "excluded"));
  if (column?.role !== "status") return answers;

  const settled = new Set(choices.words?.map(([other]) => other));
  const unknown = [...new Set(grid.values.slice(layout.firstRow).map((row) => labelKey(row[column.index])))].filter(
    (other) => /\p{L}/u.test(other) && !markOf(other) && !settled.has(other),
  );
  if (unknown.length > 1 && unknown.length <= MAX_ANSWERS && column.meaning === "mode") {
    answers.unshift(meaning(`All of ${unknown.join(", ")} are failures`, choices, unknown, "failure"));
  }
  if (Number(word) > 1)
    answers.push(answer(`${column.title} counts specimens`, withRoles(table, [column.index, "count"])));
  return [...answers, answer(`${column.title} does not mark run-outs`, withRoles(table, [column.index, "label"]))];
}

/** The question that settles a doubt, and its answers. */
export function settle(table: Table, doubt: Doubt): { ask: string; answers: Remedy[] } {
  const { choices } = table;
  switch (doubt.kind) {
    case "values":
      return {
        ask: `Which holds the ${table.needs.noun ?? "strengths or lives"}?`,
        answers: valueAnswers(table, doubt.columns),
      };
    case "column":
      return { ask: "What is that column?", answers: roleAnswers(table, doubt.column, doubt.roles) };
    case "word":
      return {
        ask: doubt.word ? "What does it mean?" : "What does a blank mean?",
        answers: wordAnswers(table, doubt.word, doubt.column),
      };
    case "ones":
      return {
        ask: "Which is it?",
        answers: [
          meaning("1 or yes is a failure", choices, ["1"], "failure"),
          meaning("1 or yes is a run-out", choices, ["1"], "run-out"),
        ],
      };
    case "cell": {
      const as = (label: string, use: boolean) => answer(label, withRow(table, doubt.row, doubt.column, use));
      const ask = doubt.usable ? "Is it a specimen's result?" : "Correct the cell, or leave it out.";
      const mayBeTitle = !doubt.usable && isTitleRow(table.grid.values[doubt.row]) && findSections(table)?.areTitled;
      return {
        ask,
        answers: [
          ...(doubt.usable ? [as("Yes, use it", true)] : []),
          ...(mayBeTitle ? [remedy("It is the title of another sample", choices, { layout: "sections" })] : []),
          as("Leave it out", false),
        ],
      };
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
  if (factor.combines && rivals.has(factor) && offered.length <= 3) {
    const titles = formatList(
      offered.map(({ title }) => title),
      "and",
    );
    answers.push(
      answer(
        `Each combination of ${titles}`,
        withRoles(table, ...offered.map(({ index }) => [index, `factor:${factor.key}`] as const)),
      ),
    );
  }
  if (factor.optional)
    answers.push(answer("None", withRoles(table, ...offered.map(({ index }) => [index, "unused"] as const))));
  if (factor.across && columns.filter(({ role }) => role === "value").length > 1) {
    answers.push(
      remedy("The first row gives it for each column", choices, { numbersAsNames: true, layout: "side-by-side" }),
    );
    if (factor.kind !== "number") answers.push(remedy("Each column is one", choices, { layout: "side-by-side" }));
  }
  if (factor.across && findSections(table))
    answers.unshift(remedy("Each section of the table is one", choices, { layout: "sections" }));
  const name = factor.label.toLowerCase();
  return answers.length
    ? new Question(`Which column gives the ${name}?`, answers)
    : new Question(`The table needs a column for the ${name}. Select the values together with it.`, [
        { label: "Choose other cells", field: "Cells" },
      ]);
}
