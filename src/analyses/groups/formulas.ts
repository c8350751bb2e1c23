// A comparison of groups as live formulas, and as a what-if block in Excel's own.
import { withUnit } from "../../charts/chart";
import { InputError } from "../../core/errors";
import type { Side } from "../../core/fitting/options";
import { capitalize, formatPercent, roundTo } from "../../core/format";
import { HYPOTHESES } from "../../core/groups/observed";
import { readGroups, SUFFIXES } from "../../families/groups";
import { formatAddress } from "../../sheets/address";
import type { Calculation, Entry } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import { CHANCE } from "../../sheets/number-format";
import { orMissing } from "../figures";
import { P_VALUE, percentLine } from "../lines";
import type { References } from "../table/listing";
import { oneSided } from "../wording";
import { comparedBy } from "./choices";
import { type Comparison, type Member, TAIL } from "./comparison";
import { hypothesisWords } from "./tables";

/** Columns side by side are given to the functions as they stand, where those read the same groups from them. */
function referencesOf({ ranges, members, specimens }: Comparison): References {
  const listed = (samples: { values: ArrayLike<number> }[]) =>
    JSON.stringify(samples.map((sample) => Object.values(sample).map((list) => list && Array.from(list))));
  try {
    const { groups } = readGroups(ranges[0].values, null, null, null);
    if (
      ranges.length === 1 &&
      listed(groups.map(({ sample }) => sample)) === listed(members.map(({ fit }) => fit.sample))
    ) {
      return { data: formatAddress(ranges[0].area, "$"), factors: {}, lines: [] };
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return specimens.references();
}

export function groupsFormulas(comparison: Comparison): Calculation {
  const { members, choices, terms, unit } = comparison;
  const { data, censored, factors, lines } = referencesOf(comparison);
  const distribution = literal(choices.distribution);
  const pairs = (output?: string) =>
    `=${call("GROUPS.PAIRS", data, factors.group, output && literal(output), censored, distribution, literal(choices.test))}`;
  const withBounds = (name: string) => [name, "Lower", "Upper"];
  return [
    { heading: "Do the groups differ?" },
    ...HYPOTHESES.map((hypothesis) => ({
      label: `p-value, ${hypothesisWords(hypothesis, terms)}`,
      formula: `=${call("GROUPS.TEST", data, factors.group, literal(`p_${SUFFIXES[hypothesis]}`), censored, distribution)}`,
      format: P_VALUE,
    })),
    { heading: "Each group" },
    percentLine("confidence", "Confidence of each bound", oneSided(choices.confidence)),
    {
      table: [
        [
          ...["Group", "n", ...withBounds(capitalize(terms.shape.words))],
          ...withBounds(withUnit(capitalize(terms.scale.words), unit)),
          withUnit(`${formatPercent(TAIL)} ${terms.noun}`, unit),
        ],
        ...members.map((member) => memberRow(member, comparison)),
      ],
    },
    { heading: `Letters, for a difference in ${comparedBy(choices.test, terms)}` },
    { spill: pairs("letters"), rows: members.length, columns: 2 },
    { heading: "Pairs" },
    { spill: pairs(), rows: comparison.pairs.pairs.length + 1, columns: 7 },
    ...lines,
    ...members.flatMap(({ specimens }) => specimens.references().lines),
  ];
}

function memberRow({ name, specimens, shape, scale }: Member, { choices, terms }: Comparison): Entry[] {
  const { data, censored } = specimens.references();
  const distribution = literal(choices.distribution);
  const fit = (output: string) =>
    call("DIST.FIT", data, distribution, literal(output), censored, undefined, undefined, "2*{confidence}-1");
  const parameter = (output: string, at: (side: Side) => number) =>
    (["estimate", "lower", "upper"] as const).map((side): Entry => {
      const formula = fit(side === "estimate" ? output : `${output}_${side}`);
      return orMissing(() => at(side)) === undefined
        ? ""
        : { formula: output === "mu" ? `=EXP(${formula})` : `=${formula}` };
    });
  return [
    name,
    { formula: `=${fit("n")}`, format: "#,##0" },
    ...parameter(terms.shape.output, shape),
    ...parameter(terms.scale.output, scale),
    { formula: `=${call("DIST.PERCENTILE", data, distribution, TAIL, literal("estimate"), censored)}` },
  ];
}

const CDFS = { WEIBULL: "WEIBULL.DIST", LOGNORMAL: "LOGNORM.DIST", NORMAL: "NORM.DIST" };

/** The estimated share of each group that fails by a value. It starts at the weakest group's 5% point. */
export function groupsWhatIf({ members, choices, terms, unit }: Comparison): Calculation {
  const start = Math.min(...members.map(({ fit }) => Math.abs(fit.percentile(TAIL))));
  return [
    { key: "value", label: terms.noun === "life" ? "Life" : "Stress", value: roundTo(start, 2), unit },
    ...members.slice(0, 9).map(({ name, fit }) => ({
      label: `Estimated to fail: ${name}`,
      formula: `=${call(CDFS[choices.distribution], "{value}", ...Object.values(fit.model.parameters), "TRUE")}`,
      format: CHANCE,
    })),
  ];
}
