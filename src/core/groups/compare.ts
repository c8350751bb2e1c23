// Likelihood-ratio tests of whether groups of specimens differ, with p-values that hold for small groups.
import { lazy } from "../cache";
import { type Caution, caution } from "../caution";
import type { Family } from "../distributions/families";
import { DISTRIBUTIONS } from "../distributions/table";
import { NoEstimateError } from "../errors";
import { countSpecimens, hasIntervals, type Sample } from "../fitting/sample";
import { formatList, formatNumber } from "../format";
import { extent } from "../numeric/grids";
import { chiSquareSurvival } from "../numeric/special";
import { fitHypothesis, type Hypothesis, type ObservedGroup, observeGroup } from "./observed";
import { planTests } from "./plan";
import { REPLICATES, simulatedPValue } from "./simulation";

export const GROUP_DISTRIBUTIONS = ["WEIBULL", "LOGNORMAL", "NORMAL"] as const;

export type GroupDistribution = (typeof GROUP_DISTRIBUTIONS)[number];

export const MAX_GROUPS = 20;

export interface Group {
  name: string;
  sample: Sample;
  /** Of each Weibull specimen, to compare the groups as the weakest link carries them to one size. */
  sizes?: readonly number[];
}

export interface FittedGroups {
  family: Family;
  groups: ObservedGroup[];
  /** The user's value at which a group's z is `z`, under a line of that group. */
  valueAt(group: ObservedGroup, z: number): number;
  /** The straightened axis over y: a line's spread is `unit`/b. */
  unit: number;
}

export interface GroupTest {
  /** Twice the log-likelihood that the hypothesis loses against every group having its own fit. */
  statistic: number;
  degrees: number;
  /** The large-sample p-value, which is too small for small groups. */
  chiSquare(): number;
  pValue(): number;
}

/** The least p-value that the simulation can give. */
export const P_FLOOR = 1 / (REPLICATES + 1);

export function hasTwoFailures({ values, censored }: Sample): boolean {
  const [least, greatest] = extent(Array.from(values).filter((_, i) => !censored?.[i]));
  return greatest - least > 1e-12 * greatest;
}

/** Fits each group alone. */
export function fitGroups(groups: readonly Group[], distribution: GroupDistribution): FittedGroups {
  const short = groups.filter(({ sample }) => !hasTwoFailures(sample)).map(({ name }) => `"${name}"`);
  if (groups.some(({ sample }) => hasIntervals(sample))) {
    throw new NoEstimateError("Comparing groups needs the value of each failure, but data holds intervals.");
  }
  if (short.length) {
    throw new NoEstimateError(
      `${short.length > 1 ? "Groups" : "Group"} ${formatList(short, "and")} must have two different failures to be ` +
        "compared. Add failures, or leave the group out.",
    );
  }
  const { family, logarithmic } = DISTRIBUTIONS[distribution];
  const straightened = groups.map(({ sample }) => Float64Array.from(sample.values, logarithmic ? Math.log : Number));
  const [origin, last] = extent(straightened.flatMap((values) => extent(values)));
  const unit = last - origin;
  return {
    family,
    unit,
    groups: groups.map(({ sample, sizes }, g) =>
      observeGroup(family, { ...sample, sizes, values: straightened[g].map((x) => (x - origin) / unit) }),
    ),
    valueAt({ likelihood, b, h }, z) {
      const x = origin + unit * (likelihood.center + (z - h) / b);
      return logarithmic ? Math.exp(x) : x;
    },
  };
}

export function testGroups(
  { family, groups }: Pick<FittedGroups, "family" | "groups">,
  hypothesis: Hypothesis,
): GroupTest {
  const { lines, loglik } = fitHypothesis(hypothesis, groups);
  const statistic = Math.max(0, 2 * (groups.reduce((sum, group) => sum + group.loglik, 0) - loglik));
  const degrees = (hypothesis === "SAME" ? 2 : 1) * (groups.length - 1);
  const spreads = lines.map(({ b }) => (hypothesis === "SCALE" ? lines[0].b / b : 1));
  const chiSquare = () => chiSquareSurvival(statistic, degrees);
  // With 10 failures a group, statistics run under a third above chi-square's, so no replicate would come near this one.
  const isBeyondDoubt = () =>
    chiSquare() < 1e-10 && groups.every(({ sample }) => countSpecimens(sample).failures >= 10);
  const simulated = () =>
    simulatedPValue({ family, hypothesis, plans: planTests(family, groups, lines), spreads }, statistic);
  return { statistic, degrees, chiSquare, pValue: lazy(() => (isBeyondDoubt() ? P_FLOOR : simulated())) };
}

/** `names` are those of the p-values that lie at the floor. */
export function floorCautions(names: readonly string[]): Caution[] {
  if (!names.length) return [];
  const text =
    `${formatList(names, "and")} ${names.length > 1 ? "are" : "is"} at the floor of ` +
    `${formatNumber(REPLICATES, 6)} simulations, and may be much smaller: report p < 0.0001.`;
  return [caution("p-at-floor", "minor", text)];
}
