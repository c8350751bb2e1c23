// One distribution fitted to each of several groups.
import { withUnit } from "../../charts/chart";
import { caution } from "../../core/caution";
import { DISTRIBUTIONS } from "../../core/distributions/table";
import type { Fit } from "../../core/fitting/fit";
import { countSpecimens } from "../../core/fitting/sample";
import { decide } from "../../finding/decision";
import type { Finding, Table } from "../../finding/finding";
import { bounded, orBlank } from "../figures";
import { nameKey } from "../table/labels";
import type { Specimens } from "../table/specimens";
import { boundsLabel, oneSided, oneSidedPercent } from "../wording";
import { distributionCharts } from "./charts";
import { cautionsOn, COMPARE, eachGroup, extrapolation, fitSample, type Verdict, verdictOn } from "./fitting";
import { feedsOf, groupedFormulas } from "./formulas";
import { scatterCharts } from "./scatter";
import { groupedCautions, namesOf, recordOf, type Study } from "./study";
import { fitWhatIf } from "./what-if";
import {
  describeFits,
  inputsOf,
  methodsParagraph,
  nameOf,
  notCovered,
  parameterLabel,
  share,
  survivalSentence,
} from "./wording";

interface Fitted {
  group: Specimens;
  color: number;
  fit: Fit;
  verdict: Verdict;
}

export function groupedFinding(study: Study): Finding {
  const { settings, quantity, groups } = study;
  const { results: fitted, failures } = eachGroup(study, (group, color): Fitted => {
    const fit = fitSample(study, group.sample);
    return { group, color, fit, verdict: verdictOn(study, fit) };
  });
  const risk = 1 - settings.reliability;
  const survived = fitted.map(({ fit }) =>
    bounded(`${share(settings)} survive`, (side) => fit.percentile(risk, side), quantity.unit, "lower-limit"),
  );
  const assured = survived.map(({ lower, value }) => lower ?? Number(value));
  const k = assured.indexOf(Math.min(...assured));
  const weakest = fitted[k];
  const tested = fitted.filter(({ verdict }) => verdict.p !== undefined);
  const accepted = tested.filter(({ verdict }) => !verdict.rejected).length;
  const scatter = fitted.map(({ group, fit }) => [group, fit.model.moments().cv] as const);
  const { title } = DISTRIBUTIONS[settings.distribution];
  const name = nameOf(settings.distribution);
  const among = fitted.length === groups.length ? `${groups.length} groups` : `the ${fitted.length} groups with a fit`;
  const rejection = {
    ...caution("rejected", "serious", `The K-S test rejects the ${name} distribution.`),
    remedies: [COMPARE],
  };
  const lowest = weakest.group.keys.map((key, j) => nameKey(key, study.by[j])).join(" / ");
  const fits = fitted.map(({ fit }) => fit);

  return {
    ...recordOf(study),
    title: `${title} fits of ${study.subject} by ${namesOf(study.by, " and ")}`,
    distribution: title,
    decision: decide({ headline: survived[k], confidence: oneSided(settings.confidence) }),
    conclusion: `${title} fits: in ${lowest.slice(0, 36)}, the lowest of ${among}, ${survivalSentence(study, survived[k])}`,
    remarks: [
      ...(tested.length
        ? [`The K-S test accepts the ${name} distribution for ${accepted} of ${tested.length} groups.`]
        : []),
      ...new Set(fits.flatMap((fit) => cautionsOn(study, fit).remarks)),
    ],
    charts: [
      ...distributionCharts({
        quantity,
        paper: settings.distribution,
        samples: fitted.map(({ group, color, fit }) => ({
          name: group.label,
          color,
          group,
          failures: fit.points(),
          live: feedsOf(study, group).points,
        })),
        curves: fitted.map(({ group, color, fit }) => ({
          name: group.label,
          color,
          model: fit.model,
          live: feedsOf(study, group).line("estimate"),
        })),
        reach: risk,
      }),
      ...scatterCharts(study, new Map(scatter.filter(([, cv]) => cv > 0 && cv < Infinity))),
    ],
    figures: [{ label: "Lowest group", value: weakest.group.label }, survived[k]],
    boundsLabel: boundsLabel(settings.confidence),
    tables: [tableOfFits(study, fitted)],
    cautions: [
      ...study.cautions,
      ...failures,
      ...groupedCautions(
        fitted.map(({ group, fit, verdict }) => [
          group,
          [...(verdict.rejected ? [rejection] : []), ...cautionsOn(study, fit).cautions],
        ]),
      ),
      ...extrapolation(study, weakest.fit.n, risk),
    ],
    inputs: inputsOf(study),
    notCovered: notCovered(study),
    method: describeFits(settings, fits),
    methodsParagraph: methodsParagraph(study, fits, tested.length > 0),
    formulas: groupedFormulas(
      study,
      weakest.group,
      fitted.map(({ group }) => group),
    ),
    whatIf: fitWhatIf(study, weakest.fit.model, `Group ${weakest.group.label}`),
  };
}

function tableOfFits(study: Study, fitted: Fitted[]): Table {
  const { settings, quantity, groups, by } = study;
  const { demand } = settings;
  const names = DISTRIBUTIONS[settings.distribution].parameters.map(({ name }) => name);
  const risk = 1 - settings.reliability;
  const level = oneSidedPercent(settings.confidence);
  type Column = [header: string, cell: (one: Fitted) => number, kind?: NonNullable<Table["kinds"]>[number]];
  const chances: Column[] = demand
    ? [
        [`Fail by ${demand}`, ({ fit }) => fit.probability(demand), "probability"],
        [`Upper ${level} bound`, ({ fit }) => fit.probability(demand, "upper"), "probability-limit"],
      ]
    : [];
  const columns: Column[] = [
    ...names.map((name): Column => [parameterLabel(study, name), ({ fit }) => fit.parameter(name)]),
    ["CV (%)", ({ fit }) => 100 * fit.model.moments().cv],
    [withUnit(`${share(settings)} survive`, quantity.unit), ({ fit }) => fit.percentile(risk)],
    [`Lower ${level} bound`, ({ fit }) => fit.percentile(risk, "lower"), "lower-limit"],
    ...chances,
    ["K-S p", ({ verdict }) => verdict.p ?? NaN],
  ];
  return {
    title: "Table of fits",
    header: [namesOf(by), "n", "Failures", ...columns.map(([header]) => header)],
    kinds: [undefined, undefined, undefined, ...columns.map(([, , kind]) => kind)],
    rows: groups.map((group) => {
      const { n, failures } = countSpecimens(group.sample);
      const own = fitted.find((other) => other.group === group);
      return [group.label, n, failures, ...columns.map(([, cell]) => (own ? orBlank(() => cell(own)) : ""))];
    }),
  };
}
