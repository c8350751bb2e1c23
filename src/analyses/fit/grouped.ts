// One distribution fitted to each of several groups.
import { withUnit } from "../../charts/chart";
import { DISTRIBUTIONS } from "../../core/distributions/table";
import { attempt, NoEstimateError } from "../../core/errors";
import type { Fit } from "../../core/fitting/fit";
import { countSpecimens } from "../../core/fitting/sample";
import { formatPercent } from "../../core/format";
import type { Finding, Table } from "../../finding/finding";
import { reportProgress } from "../../worker/serve";
import { bounded, orBlank } from "../figures";
import { boundsLabel } from "../wording";
import { distributionCharts } from "./charts";
import { groupedFormulas } from "./formulas";
import type { Group } from "./groups";
import { namesOf } from "./quantity";
import { scatterCharts } from "./scatter";
import { fitGroup, survivalSentence } from "./single";
import { describeCounts, groupedNotes, nameSome, type Study } from "./study";
import { fitWhatIf, parameterLabel } from "./what-if";
import { describeFits, nameOf, share, type Verdict, verdictOn } from "./wording";

interface Fitted {
  group: Group;
  color: number;
  fit: Fit;
  verdict: Verdict;
}

/** The results of the groups that have one, and a warning for the others. One failure never spoils the rest. */
export function eachGroup<T>(study: Study, analyze: (group: Group, color: number) => T) {
  const outcomes = study.groups.map((group, i) => {
    reportProgress(i / study.groups.length);
    return [group, attempt(() => analyze(group, i))] as const;
  });
  const results = outcomes.flatMap(([, outcome]) => (outcome instanceof NoEstimateError ? [] : [outcome]));
  if (!results.length) throw outcomes[0][1];
  const failures = outcomes.map(([group, outcome]) => {
    return [group, outcome instanceof NoEstimateError ? [`No fit. ${outcome.message}`] : []] as [Group, string[]];
  });
  return { results, failures: groupedNotes(failures) };
}

export function groupedFinding(study: Study): Finding {
  const { settings, quantity, groups } = study;
  const { results: fitted, failures } = eachGroup(study, (group, color): Fitted => {
    const fit = fitGroup(study, group);
    return { group, color, fit, verdict: verdictOn(fit) };
  });
  const risk = 1 - settings.reliability;
  const survived = fitted.map(({ group, fit }) =>
    bounded(group.label, (side) => fit.percentile(risk, side), quantity.unit),
  );
  const assured = survived.map(({ lower, value }) => lower ?? Number(value));
  const weakest = assured.indexOf(Math.min(...assured));
  const rejected = fitted.filter(({ verdict }) => verdict.rejected).map(({ group }) => group.label);
  const accepted = fitted.filter(({ verdict }) => verdict.p !== undefined && !verdict.rejected).length;
  const scatter = fitted.map(({ group, fit }) => [group, fit.model.moments().cv] as const);
  const name = nameOf(settings.distribution);
  const among = fitted.length === groups.length ? `${groups.length} groups` : `the ${fitted.length} groups with a fit`;

  return {
    title: `${DISTRIBUTIONS[settings.distribution].title} fits of ${study.subject} by ${namesOf(study.by, " and ")}`,
    conclusion: `Lowest of ${among}: ${fitted[weakest].group.label}. ${survivalSentence(study, survived[weakest])}`,
    remarks: [`The K-S test accepts the ${name} distribution for ${accepted} of ${groups.length} groups.`],
    charts: [
      ...distributionCharts({
        quantity,
        paper: settings.distribution,
        samples: fitted.map(({ group, color, fit }) => ({ name: group.label, color, group, failures: fit.points() })),
        curves: fitted.map(({ group, color, fit }) => ({ name: group.label, color, model: fit.model })),
        reach: risk,
      }),
      ...scatterCharts(study, new Map(scatter.filter(([, cv]) => cv > 0 && cv < Infinity))),
    ],
    figures: [
      { ...survived[weakest], label: `${share(settings)} of ${survived[weakest].label} survive` },
      { label: "Specimens", value: describeCounts(groups) },
    ],
    boundsLabel: boundsLabel(settings.confidence),
    tables: [tableOfFits(study, fitted)],
    warnings: [
      ...study.warnings,
      ...failures,
      ...(rejected.length
        ? [`${nameSome(rejected, groups.length)}: The K-S test rejects the ${name} distribution.`]
        : []),
      ...groupedNotes(fitted.map(({ group, fit }) => [group, fit.notes().map(withoutCount)])),
    ],
    method: describeFits(
      settings,
      fitted.map(({ fit }) => fit),
    ),
    source: study.source,
    formulas: groupedFormulas(study),
    whatIf: fitWhatIf(study, fitted[weakest].fit.model, `Group ${fitted[weakest].group.label}`),
  };
}

/** The table has each group's count, and without it the same note of many groups is one warning. */
const withoutCount = (note: string) =>
  note.replace(/^Only \d+ failures?: f/, "F").replace(/^With \d+ failures?/, "With few failures");

function tableOfFits({ settings, quantity, groups, by }: Study, fitted: Fitted[]): Table {
  const names = DISTRIBUTIONS[settings.distribution].parameters.map(({ name }) => name);
  const risk = 1 - settings.reliability;
  const results = (found?: Fitted) => {
    if (!found) return Array<string>(names.length + 4).fill("");
    const { fit, verdict } = found;
    return [
      ...names.map((name) => fit.parameter(name)),
      orBlank(() => 100 * fit.model.moments().cv),
      orBlank(() => fit.percentile(risk)),
      orBlank(() => fit.percentile(risk, "lower")),
      verdict.p ?? "",
    ];
  };
  return {
    title: "Table of fits",
    header: [
      ...[namesOf(by), "n", "Failures", ...names.map((name) => parameterLabel(name, quantity.unit)), "CV (%)"],
      withUnit(`${share(settings)} survive`, quantity.unit),
      `Lower ${formatPercent((1 + settings.confidence) / 2, 6)} bound`,
      "K-S p",
    ],
    rows: groups.map((group) => {
      const { n, failures } = countSpecimens(group.observed.sample);
      return [group.label, n, failures, ...results(fitted.find((other) => other.group === group))];
    }),
  };
}
