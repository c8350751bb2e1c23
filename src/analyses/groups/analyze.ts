// Is B really stronger than A?
import { caution } from "../../core/caution";
import { capitalize, formatCount, formatList, formatNumber, formatPercent } from "../../core/format";
import { testFit } from "../../core/goodness/test";
import { GROUP_DISTRIBUTIONS } from "../../core/groups/compare";
import { HYPOTHESES } from "../../core/groups/observed";
import { REPLICATES } from "../../core/groups/simulation";
import type { Figure, Finding, FindingCaution } from "../../finding/finding";
import { bounded, orMissing } from "../figures";
import type { StudyInput } from "../input";
import { describeCounts } from "../table/record";
import { boundsLabel, describeConfidence, oneSidedPercent } from "../wording";
import { conclude, remarksOn } from "./answer";
import { contourChart, probabilityChart } from "./charts";
import { ALPHA, comparedBy, type GroupsChoices, termsOf } from "./choices";
import { compare, type Comparison } from "./comparison";
import { groupsFormulas, groupsWhatIf } from "./formulas";
import { hypothesisWords, journalTable, showP, testTables } from "./tables";

export function analyzeGroups(input: StudyInput<GroupsChoices>): Finding {
  const comparison = compare(input);
  const { specimens, terms, choices, draft } = comparison;
  return {
    title: `Comparison of ${comparison.members.length} groups${specimens.which}`,
    conclusion: conclude(comparison),
    remarks: draft ? [] : remarksOn(comparison),
    distribution: capitalize(terms.title),
    charts: [probabilityChart(comparison), contourChart(comparison)],
    figures: figuresOf(comparison),
    boundsLabel: boundsLabel(choices.confidence),
    tables: [journalTable(comparison), ...(draft ? [] : testTables(comparison))],
    cautions: [...specimens.cautions, ...groupCautions(comparison)],
    leftOut: specimens.leftOut,
    notCovered: ["differences in how the groups were made or tested, such as in the size of their specimens"],
    inputs: [
      { label: "Distribution", value: capitalize(terms.title) },
      { label: "Groups", value: `from "${specimens.factors.group?.name}"` },
      { label: "Compared in", value: comparedBy(choices.test, terms) },
      { label: "Significance", value: formatPercent(ALPHA) },
      { label: "Confidence of each bound", value: oneSidedPercent(choices.confidence) },
      ...specimens.inputs,
    ],
    method:
      `Each group is fitted by maximum likelihood. Likelihood-ratio tests compare them, with p-values from ` +
      `${formatNumber(REPLICATES, 6)} simulated data sets and Holm's adjustment for pairs.`,
    methodsParagraph: methodsParagraph(comparison),
    source: specimens.source,
    formulas: groupsFormulas(comparison),
    whatIf: groupsWhatIf(comparison),
  };
}

/** The three p-values, and as many of the groups' parameters as make eight figures. */
function figuresOf({ members, tests, terms, choices, unit, draft }: Comparison): Figure[] {
  const ofShape = choices.distribution === "NORMAL" ? unit : undefined;
  const scales = members.map(({ name, scale }) => bounded(`${capitalize(terms.scale.words)}, ${name}`, scale, unit));
  const shapes = members.map(({ name, shape }) => bounded(`${capitalize(terms.shape.words)}, ${name}`, shape, ofShape));
  return [
    ...HYPOTHESES.map((hypothesis) => ({
      label: `p-value, ${hypothesisWords(hypothesis, terms)}`,
      value: draft ? "…" : showP(tests[hypothesis]().pValue()),
    })),
    ...(members.length <= 5 ? scales : []),
    ...(members.length === 2 ? shapes : []),
  ];
}

/** Below this many failures in a group, only a large difference shows. */
const FEW = 10;

function groupCautions({ members, choices, terms, draft }: Comparison): FindingCaution[] {
  const names = (some: typeof members) =>
    formatList(
      some.map(({ name }) => name),
      "and",
    );
  const cautions: FindingCaution[] = [];
  // The groups share the 5%, or one of many would often fail by chance.
  const misfits = draft
    ? []
    : members.filter(({ fit }) => (orMissing(() => testFit(fit, "AD").pValue()) ?? 1) <= ALPHA / members.length);
  if (misfits.length) {
    const text = `The ${terms.title} distribution does not fit ${names(misfits)}, and the tests assume that it does.`;
    const remedies = GROUP_DISTRIBUTIONS.filter((other) => other !== choices.distribution).map((distribution) => ({
      label: `Try ${termsOf(distribution).title}`,
      choices: { distribution },
    }));
    cautions.push({ ...caution("poor-fit", "serious", text), remedies });
  }
  const few = members.filter(({ fit }) => fit.failures < FEW);
  if (few.length) {
    const which = few.length < members.length ? names(few) : "each group";
    cautions.push(
      caution("few-specimens", "minor", `With under ${FEW} failures in ${which}, only a large difference can show.`),
    );
  }
  return cautions;
}

const BOUNDS_WORDS: Partial<Record<string, string>> = { EXACT: "exact", CALIBRATED: "calibrated likelihood-ratio" };

function methodsParagraph({ members, choices, terms, specimens }: Comparison): string {
  const bounds = [...new Set(members.map(({ fit }) => BOUNDS_WORDS[fit.bounds] ?? "likelihood-ratio"))];
  return (
    `A two-parameter ${terms.title} distribution was fitted by maximum likelihood to each of ` +
    `${formatCount(members.length, "group")} (n = ${members.map(({ fit }) => fit.n).join(", ")}; ` +
    `${describeCounts([specimens.sample])} in all), and plotted at exact median ranks. Confidence bounds were ` +
    `${formatList(bounds)}; ${describeConfidence(choices.confidence)}. Groups were compared by likelihood-ratio tests of ` +
    `${formatList(
      HYPOTHESES.map((hypothesis) => hypothesisWords(hypothesis, terms)),
      "and",
    )}, with p-values from ` +
    `${formatNumber(REPLICATES, 6)} data sets simulated under each hypothesis. Pairs were tested for ` +
    `${hypothesisWords(choices.test, terms)}, with Holm's adjustment at ${formatPercent(ALPHA)}.`
  );
}
