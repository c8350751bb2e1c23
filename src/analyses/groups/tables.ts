import { withUnit } from "../../charts/chart";
import type { Side } from "../../core/fitting/options";
import { capitalize, formatNumber, formatPercent, formatPValue, roundTo } from "../../core/format";
import { HYPOTHESES, type Hypothesis } from "../../core/groups/observed";
import type { Table } from "../../finding/finding";
import { orMissing } from "../figures";
import { comparedBy, type Terms } from "./choices";
import { type Comparison, TAIL } from "./comparison";

/** "8.12 (5.91–10.3)", with the bounds rounded outward. */
function withInterval(at: (side: Side) => number, digits: number): string {
  const show = (value: number) =>
    value >= 1e-3 && value < 1e9
      ? value.toLocaleString("en-US", { minimumSignificantDigits: digits, maximumSignificantDigits: digits })
      : formatNumber(value, digits);
  const bound = (side: Side) => {
    const value = orMissing(() => at(side));
    return value === undefined ? "none" : show(roundTo(value, digits, side === "lower" ? "down" : "up"));
  };
  return `${show(at("estimate"))} (${bound("lower")}–${bound("upper")})`;
}

/** The table that a journal expects. */
export function journalTable({ members, pairs, terms, choices, unit, draft }: Comparison): Table {
  const hasRunOuts = members.some(({ fit }) => fit.failures < fit.n);
  const letters = draft ? undefined : orMissing(pairs.letters);
  return {
    title: `Groups, with ${formatPercent(choices.confidence)} intervals`,
    header: [
      ...["Group", "n", ...(hasRunOuts ? ["Failures"] : [])],
      withUnit(capitalize(terms.shape.words), choices.distribution === "NORMAL" ? unit : undefined),
      withUnit(capitalize(terms.scale.words), unit),
      withUnit(`${formatPercent(TAIL)} ${terms.noun}`, unit),
      "Letters",
    ],
    rows: members.map(({ name, fit, shape, scale }, i) => [
      ...[name, fit.n, ...(hasRunOuts ? [fit.failures] : [])],
      ...[withInterval(shape, 3), withInterval(scale, 4), withInterval((side) => fit.percentile(TAIL, side), 4)],
      letters?.[i] ?? "",
    ]),
  };
}

/** As much of the journal's table as fits the pane: the names with their letters, and the two parameters. */
export function shortened({ header, rows }: Table): Table {
  return {
    title: "Estimates and letters",
    header: [header[0], ...header.slice(-4, -2)],
    rows: rows.map((row) => [
      row.at(-1) ? `${row[0]} (${row.at(-1)})` : row[0],
      ...row.slice(-4, -2).map((text) => String(text).split(" ")[0]),
    ]),
  };
}

/** "0.032" or "< 0.0001". */
export const showP = (p: number): string => formatPValue(p).replace(/^p (= )?/, "");

/** "one Weibull modulus". */
export const hypothesisWords = (hypothesis: Hypothesis, terms: Terms): string =>
  `one ${hypothesis === "SAME" ? "distribution" : comparedBy(hypothesis, terms)}`;

export function testTables({ members, pairs, tests, terms, choices }: Comparison): Table[] {
  return [
    {
      title: `Pairs, compared in ${comparedBy(choices.test, terms)}`,
      header: ["Pair", "Different", "p, adjusted", "p", "Ratio of medians", "Statistic"],
      rows: pairs.pairs.map(({ first, second, ratio, test, adjusted, different }) => [
        `${members[second].name} vs. ${members[first].name}`,
        ...[different() ? "yes" : "not shown", showP(adjusted()), showP(test().pValue()), ratio, test().statistic],
      ]),
    },
    {
      title: "Tests of all groups",
      header: ["Hypothesis", "p, simulated", "p, chi-square", "Statistic", "Degrees of freedom"],
      rows: HYPOTHESES.map((hypothesis) => {
        const { pValue, chiSquare, statistic, degrees } = tests[hypothesis]();
        return [
          capitalize(hypothesisWords(hypothesis, terms)),
          showP(pValue()),
          showP(chiSquare()),
          statistic,
          degrees,
        ];
      }),
    },
  ];
}
