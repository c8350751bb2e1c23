// Reads a table of groups, fits each, and tests them against one another.
import { lazy } from "../../core/cache";
import { InputError } from "../../core/errors";
import { type Fit, fitDistribution } from "../../core/fitting/fit";
import type { Side } from "../../core/fitting/options";
import {
  type FittedGroups,
  fitGroups,
  type GroupTest,
  hasTwoFailures,
  MAX_GROUPS,
  testGroups,
} from "../../core/groups/compare";
import { HYPOTHESES, type Hypothesis } from "../../core/groups/observed";
import { comparePairs, type Pairs } from "../../core/groups/pairs";
import { splitHeader } from "../../units/header";
import type { HeldRange, StudyInput } from "../input";
import { Question } from "../needs";
import { nameKey } from "../table/labels";
import { readSpecimens, type Specimens, type TableFacts } from "../table/specimens";
import { ALPHA, GROUPS_NEEDS, type GroupsChoices, type Terms, termsOf } from "./choices";

export interface Member {
  name: string;
  specimens: Specimens;
  fit: Fit;
  shape(side: Side): number;
  /** In the unit of the values, whatever the distribution. */
  scale(side: Side): number;
}

export interface Comparison {
  choices: GroupsChoices;
  ranges: HeldRange[];
  specimens: Specimens & TableFacts;
  terms: Terms;
  /** What the values are, such as "Flexural strength". */
  quantity: string;
  unit?: string;
  members: Member[];
  fitted: FittedGroups;
  tests: Record<Hypothesis, () => GroupTest>;
  pairs: Pairs;
  /** Simulations are left to the run that follows. */
  draft: boolean;
}

/** The share that the journal's table gives a strength for. */
export const TAIL = 0.05;

export function compare({ choices, cells, draft = false }: StudyInput<GroupsChoices>): Comparison {
  const { distribution, confidence } = choices;
  const specimens = readSpecimens(cells.data, choices.table, GROUPS_NEEDS);
  const { group } = specimens.factors;
  const count = group?.labels().labels.length ?? 0;
  if (!group || count < 2) {
    throw new Question("These cells hold one group. Select a column for each group, or the values with their labels.", [
      { label: "Choose other cells", field: "Cells" },
    ]);
  }
  if (count > MAX_GROUPS) {
    throw new InputError(
      `"${group.name}" has ${count} different entries, but at most ${MAX_GROUPS} groups can be compared.`,
    );
  }

  const { unit, meaning } = specimens;
  const terms = termsOf(
    distribution,
    meaning === "life" || /^(cycle|h|hour|day|s|min)s?$/i.test(unit ?? "") ? "life" : "strength",
  );
  const parts = specimens.splitBy("group").map((part) => {
    // Headers side by side each repeat the unit of the values.
    const header = splitHeader(part.label);
    const name = header.name && header.unit === unit ? header.name : nameKey(part.keys.at(-1) ?? "", group);
    return { name, sample: part.sample, specimens: part };
  });
  const short = parts.find(({ sample }) => !hasTwoFailures(sample));
  if (short) {
    throw new InputError(
      `"${short.name}" needs two different failures to be compared. Add failures, or filter its rows out.`,
    );
  }
  const fitted = fitGroups(parts, distribution);
  const members = parts.map((part): Member => {
    const fit = fitDistribution(part.sample, { distribution, confidence });
    const scale = (side: Side) => fit.parameter(terms.scale.output, side);
    return {
      ...{ name: part.name, specimens: part.specimens, fit },
      shape: (side) => fit.parameter(terms.shape.output, side),
      scale: distribution === "LOGNORMAL" ? (side) => Math.exp(scale(side)) : scale,
    };
  });
  const tests = HYPOTHESES.map((hypothesis) => [hypothesis, lazy(() => testGroups(fitted, hypothesis))]);
  return {
    ...{ choices, specimens, terms, unit, members, fitted, draft, ranges: cells.data ?? [] },
    quantity: specimens.name || (terms.noun === "life" ? "Life" : "Strength"),
    tests: Object.fromEntries(tests),
    pairs: comparePairs(fitted, choices.test, ALPHA),
  };
}
