// The four distributions side by side, for one sample or for each group.
import type { Value } from "../../input/cell";
import { type Caution, caution } from "../../core/caution";
import { DISTRIBUTION_NAMES, type DistributionName, DISTRIBUTIONS } from "../../core/distributions/table";
import { attempt, NoEstimateError } from "../../core/errors";
import { METHODS } from "../../core/fitting/options";
import { plottingPositions, RANKS } from "../../core/fitting/ranks";
import { formatList } from "../../core/format";
import { type Candidate, compareDistributions, type Recommendation } from "../../core/goodness/compare";
import type { Chart } from "../../charts/chart";
import type { Figure, Finding, Table } from "../../finding/finding";
import { distributionCharts } from "./charts";
import { orBlank, orMissing } from "../figures";
import { describeCounts } from "../table/record";
import type { Specimens } from "../table/specimens";
import { eachGroup } from "./fitting";
import { comparisonFeeds, comparisonFormulas } from "./formulas";
import { scatterCharts } from "./scatter";
import { groupedCautions, namesOf, recordOf, type Study } from "./study";
import { fitWhatIf } from "./what-if";
import { describeParameters, methodOf, nameOf, share } from "./wording";

interface Compared extends Recommendation {
  group: Specimens;
  candidates: Candidate[];
  chosen: Candidate;
}

const yesOrNo = (truth: boolean) => (truth ? "yes" : "no");

/** The tables' titles, and in each the columns' headers. */
const CRITERIA: Record<string, Record<string, (candidate: Candidate) => Value>> = {
  "Overall fit": {
    AICc: ({ aicc }) => aicc(),
    "K-S p": ({ test }) => test().pValue(),
    "Log-likelihood": ({ fit }) => fit().loglik(),
    r: ({ fit }) => fit().r(),
    "Critical r": ({ criticalCorrelation }) => criticalCorrelation(),
    "Modified K-S (%)": ({ modified }) => modified(),
  },
  "Tail fit (negative is the safe side)": {
    "Weakest failure": ({ tail }) => tail(1),
    "Next weakest": ({ tail }) => tail(2),
  },
  "Fatigue physics": {
    "Failure rate rises": ({ physics }) => yesOrNo(physics().hazardRises),
    Skewness: ({ physics }) => physics().skewness,
    Agrees: ({ physics }) => yesOrNo(physics().agrees),
    "Fatigue rank": ({ rank }) => rank(),
  },
  Parameters: {
    Parameters: ({ fit }) => describeParameters(fit().model),
  },
};

const shortName = ({ distribution, title }: Candidate) => (distribution === "WEIBULL3" ? "Weibull, 3 par." : title);

export interface Comparison extends Finding {
  /** For one sample. */
  recommended?: DistributionName;
}

/** The four fits over the data, while the criteria are still being simulated. */
function draftFinding(study: Study): Finding {
  const [group] = study.groups;
  const { method, ranks } = study.settings;
  const { candidates } = compareDistributions(group.sample, { method, ranks });
  return {
    ...recordOf(study),
    ...{ title: `Choice of distribution for ${study.subject}`, conclusion: "Comparing four distributions…" },
    ...{ figures: [], method: "", formulas: [], whatIf: [] },
    charts: study.groups.length > 1 ? [] : overlay(study, { group, candidates }),
  };
}

export function comparisonFinding(study: Study): Comparison {
  if (study.draft) return draftFinding(study);
  const { settings, groups } = study;
  const criteria: Table[] = Object.entries(CRITERIA).map(([title, columns]) => ({
    title,
    header: [groups.length > 1 ? `${namesOf(study.by)}, distribution` : "Distribution", ...Object.keys(columns)],
    rows: [],
  }));
  const { results, failures } = eachGroup(study, (group): Compared => {
    const { candidates, recommend } = compareDistributions(group.sample, {
      method: settings.method,
      ranks: settings.ranks,
    });
    const recommendation = recommend(study.kind);
    Object.values(CRITERIA).forEach((columns, k) => {
      for (const candidate of candidates) {
        const name = groups.length > 1 ? `${group.label}, ${shortName(candidate)}` : shortName(candidate);
        criteria[k].rows.push([name, ...Object.values(columns).map((measure) => orBlank(() => measure(candidate)))]);
      }
    });
    const chosen = candidates[DISTRIBUTION_NAMES.indexOf(recommendation.distribution)];
    return { ...recommendation, group, candidates, chosen };
  });

  const own = groups.length > 1 ? acrossGroups(study, results) : ofOneSample(study, results[0]);
  const survived = ({ chosen }: Compared) =>
    orMissing(() => chosen.fit().percentile(1 - settings.reliability)) ?? Infinity;
  const lowest = results.reduce((a, b) => (survived(b) < survived(a) ? b : a));
  const model = orMissing(() => lowest.chosen.fit().model);
  const rule =
    study.kind === "fatigue"
      ? "For lives, fits that agree with fatigue physics come first, then overall and tail fit count equally."
      : "For strengths, the lowest AICc of the maximum-likelihood fits is recommended.";
  return {
    title: `Choice of distribution for ${study.subject}`,
    ...own,
    remarks: [...dissent(results), ...own.remarks],
    tables: [...own.tables, ...criteria],
    recommended: groups.length > 1 ? undefined : results[0].distribution,
    distribution: formatList([...new Set(results.map(({ chosen }) => chosen.title))], "and"),
    inputs: [
      { label: "Fitted by", value: METHODS[settings.method].title },
      { label: "Ranks", value: RANKS[settings.ranks].title },
      { label: "Reliability", value: share(settings) },
      ...study.inputs,
    ],
    methodsParagraph: `Two- and three-parameter Weibull, normal and lognormal distributions were fitted to ${describeCounts(groups.map(({ sample }) => sample))} by ${methodOf(settings)}. ${rule}`,
    cautions: [...study.cautions, ...failures, ...groupedCautions(results.map((one) => [one.group, notesOn(one)]))],
    method: `Each distribution is fitted by ${methodOf(settings)}. ${rule}`,
    ...recordOf(study),
    formulas: comparisonFormulas(study),
    whatIf: model ? fitWhatIf(study, model, [lowest.chosen.title, lowest.group.label].filter(Boolean).join(", ")) : [],
  };
}

/** Physics can overrule the closest fit, and the reader should know where it has. */
function dissent(results: Compared[]): string[] {
  return DISTRIBUTION_NAMES.flatMap((name, i) => {
    const count = results.filter(
      ({ candidates, distribution }) => distribution !== name && orMissing(candidates[i].aiccRank) === 1,
    ).length;
    const where = results.length > 1 ? ` in ${count} of ${results.length} groups` : "";
    return count ? [`By AICc alone, the ${nameOf(name)} distribution would be chosen instead${where}.`] : [];
  });
}

function notesOn({ candidates }: Compared): Caution[] {
  return candidates.flatMap(({ title, fit }) => {
    const found = attempt(fit);
    if (found instanceof NoEstimateError) return [caution("no-fit", "minor", `${title} has no fit. ${found.message}`)];
    return found.model.threshold < 0
      ? [
          caution(
            "negative-threshold",
            "minor",
            `${title} has a negative threshold, which no strength or life can have.`,
          ),
        ]
      : [];
  });
}

function overlay(
  { quantity, settings }: Study,
  { group, candidates, chosen }: Pick<Compared, "group" | "candidates"> & Partial<Compared>,
): Chart[] {
  const feeds = comparisonFeeds(group);
  const failures = plottingPositions(group.sample, settings.ranks);
  return distributionCharts({
    quantity,
    paper: "WEIBULL",
    samples: [{ name: "Failures", color: "gray", group, failures, live: feeds.points }],
    curves: candidates.flatMap((candidate, color) => {
      const model = orMissing(() => candidate.fit().model);
      return model
        ? [
            {
              name: shortName(candidate),
              color,
              model,
              dashed: candidate !== chosen,
              live: feeds.line(candidate.distribution),
            },
          ]
        : [];
    }),
    reach: 1 - settings.reliability,
  });
}

function ofOneSample(study: Study, compared: Compared) {
  const { settings, quantity } = study;
  const figures = compared.candidates.map((candidate): Figure => {
    const label = `${shortName(candidate)}: ${share(settings)} survive`;
    const value = orMissing(() => candidate.fit().percentile(1 - settings.reliability));
    return { label, value: value ?? "no fit", unit: quantity.unit };
  });
  return { conclusion: compared.reason, charts: overlay(study, compared), remarks: [], figures, tables: [] };
}

function acrossGroups(study: Study, results: Compared[]) {
  const wins = DISTRIBUTION_NAMES.map((name) => results.filter(({ distribution }) => distribution === name).length);
  const most = Math.max(...wins);
  const leaders = DISTRIBUTION_NAMES.filter((_, i) => wins[i] === most);
  const leading = DISTRIBUTION_NAMES.indexOf(leaders[0]);
  const scatter = results.map(
    ({ group, candidates }) => [group, orMissing(() => candidates[leading].fit().model.moments().cv) ?? NaN] as const,
  );
  const verb = leaders.length > 1 ? "distributions each come" : "distribution comes";
  const grounds = study.kind === "fatigue" ? "by the fatigue rule, which puts physics before fit" : "on AICc";
  const table: Table = {
    title: "Recommendation for each group",
    header: [namesOf(study.by), "Distribution", "Reason"],
    rows: results.map(({ group, chosen, reason }) => [group.label, shortName(chosen), reason]),
  };
  return {
    conclusion: `The ${formatList(leaders.map(nameOf), "and")} ${verb} first in ${most} of ${study.groups.length} groups, ${grounds}.`,
    remarks: [
      `The scatter is that of the ${nameOf(leaders[0])} fits. Show one group to see the four distributions over its data.`,
    ],
    charts: scatterCharts(study, new Map(scatter.filter(([, cv]) => cv > 0))),
    figures: DISTRIBUTION_NAMES.map((name, i) => ({ label: `${DISTRIBUTIONS[name].title}: first in`, value: wins[i] })),
    tables: [table],
  };
}
