// Competing kinds of flaw. Every specimen held all kinds and broke at its weakest, so each kind is fitted with the other
// kinds' failures as run-outs (ASTM C1239), and a specimen survives only if it survives them all.
import { withUnit } from "../../charts/chart";
import { caution } from "../../core/caution";
import { attempt, NoEstimateError } from "../../core/errors";
import type { Fit } from "../../core/fitting/fit";
import { isolateMode } from "../../core/fitting/modes";
import { formatCount, formatList } from "../../core/format";
import { findRoot } from "../../core/numeric/roots";
import { decide } from "../../finding/decision";
import type { Figure, Finding, FindingCaution } from "../../finding/finding";
import type { Value } from "../../input/cell";
import { isMissing, labelKey } from "../../input/specimens/cells";
import { markOf, originOf } from "../../input/specimens/words";
import { bounded, orMissing } from "../figures";
import { Question } from "../needs";
import { remedy } from "../table/choices";
import type { Specimens } from "../table/specimens";
import { boundsLabel, describeConfidence, oneSided } from "../wording";
import { distributionCharts } from "./charts";
import { cautionsOn, extrapolation, fitSample, optionsOf } from "./fitting";
import { populationFormulas } from "./population-formulas";
import { demandSentence } from "./single";
import { groupedCautions, recordOf, type Study } from "./study";
import {
  inputsOf,
  methodOf,
  notCovered,
  parameterLabel,
  parameterName,
  parameterUnit,
  share,
  survivalSentence,
} from "./wording";

const MAX_KINDS = 8;

interface Population {
  label: string;
  /** How the table spells it. */
  cells: Value[];
  fit: Fit;
  /** The same fit, at the confidence that the bound for all kinds together needs of each. */
  strict: Fit;
}

/** A blank or a run-out word names no flaw. A lone S or C may well: a surface, a corner. */
const namesFlaw = (cell: Value) => !isMissing(cell) && !(markOf(cell) === "runOut" && labelKey(cell).length > 1);

function fitPopulations(study: Study, { sample, factors }: Specimens): Population[] {
  const { settings } = study;
  const cells = factors.origin?.cells ?? [];
  const kinds = [...new Set(cells.filter((cell, i) => namesFlaw(cell) && !sample.censored?.[i]).map(labelKey))].sort();
  const asOne = remedy("Fit them as one population", settings.table ?? {}, {
    columns: settings.table?.columns?.map((one) => (one.role === "factor:origin" ? { ...one, role: "unused" } : one)),
  });
  if (!kinds.length || kinds.length > MAX_KINDS)
    throw new Question(`The column names ${kinds.length} kinds of flaw. It takes from 1 to ${MAX_KINDS}.`, [asOne]);
  const options = { ...optionsOf(settings), shape: undefined };
  // Bonferroni: if each bound fails at most 1/k as often, then all k hold together.
  const confidence = 1 - (1 - settings.confidence) / kinds.length;
  return kinds.map((kind) => {
    const own = cells.filter((cell) => labelKey(cell) === kind);
    const isolated = isolateMode(sample, (i) => labelKey(cells[i]) === kind);
    const fit = attempt(() => fitSample(study, isolated, options));
    const label = String(own[0]).trim();
    if (fit instanceof NoEstimateError) throw new Question(`"${label}" has no fit. ${fit.message}`, [asOne]);
    return { label, cells: own, fit, strict: fitSample(study, isolated, { ...options, confidence }) };
  });
}

export function populationsFinding(study: Study): Finding {
  const { settings, quantity, groups } = study;
  const { reliability, demand } = settings;
  if (settings.distribution !== "WEIBULL") {
    throw new Question("Competing kinds of flaw are fitted with the two-parameter Weibull distribution.", [
      { label: "Use it", choices: { distribution: "WEIBULL" } },
    ]);
  }
  if (groups.length > 1) {
    throw new Question(
      "Competing kinds of flaw are fitted for one group at a time. Which one?",
      groups.map(({ label }) => remedy(label, settings.table ?? {}, { group: label })),
    );
  }
  const [group] = groups;
  const populations = fitPopulations(study, group);
  const k = populations.length;
  const anyOf = (chances: number[]) => -Math.expm1(chances.reduce((sum, chance) => sum + Math.log1p(-chance), 0));
  const cdf = (x: number) => anyOf(populations.map(({ fit }) => fit.model.cdf(x)));
  const least = (probability: number) => Math.min(...populations.map(({ fit }) => fit.percentile(probability)));
  const eachRisk = (risk: number) => -Math.expm1(Math.log1p(-risk) / k);
  const quantile = (risk: number) =>
    findRoot((x) => cdf(x) / risk - 1, 0.999 * least(eachRisk(risk)), 1.001 * least(risk), 0);
  const survived: Figure = {
    ...{
      label: `${share(settings)} survive all kinds`,
      unit: quantity.unit,
      kind: "lower-limit",
      value: quantile(1 - reliability),
    },
    lower: orMissing(() =>
      Math.min(...populations.map(({ strict }) => strict.percentile(eachRisk(1 - reliability), "lower"))),
    ),
  };
  const failing: Figure | undefined = demand
    ? {
        label: "Chance of failure",
        kind: "probability",
        value: cdf(demand),
        upper: orMissing(() => anyOf(populations.map(({ strict }) => strict.probability(demand, "upper")))),
      }
    : undefined;
  const { n } = populations[0].fit;

  return {
    ...recordOf(study),
    title: `Competing flaws in ${study.subject}`,
    distribution: "Weibull, for each kind of flaw",
    decision: decide({ headline: failing ?? survived, confidence: oneSided(settings.confidence) }),
    conclusion: `Weibull fits of ${k} ${k > 1 ? "kinds" : "kind"} of flaw: ${failing ? demandSentence(study, failing) : survivalSentence(study, survived)}`,
    charts: distributionCharts({
      quantity,
      paper: "WEIBULL",
      samples: populations.map(({ label, fit }, color) => ({
        name: label,
        color,
        group,
        failures: fit.points(),
        shared: color > 0,
      })),
      curves: populations.map(({ label, fit }, color) => ({ name: label, color, model: fit.model })),
      combined: { name: "All kinds", quantile },
      reach: 1 - reliability,
    }),
    figures: [
      failing ?? survived,
      ...populations
        .slice(0, 3)
        .flatMap(({ label, fit }) =>
          ["shape", "scale"].map((name) =>
            bounded(
              `${parameterName(study, name)}, ${label}`,
              (side) => fit.parameter(name, side),
              parameterUnit(study, name),
            ),
          ),
        ),
    ],
    boundsLabel: boundsLabel(settings.confidence),
    tables: [
      {
        title: "Kinds of flaw",
        header: [
          "Kind",
          "Failures",
          parameterLabel(study, "shape"),
          parameterLabel(study, "scale"),
          withUnit(`${share(settings)} survive it`, quantity.unit),
        ],
        rows: populations.map(({ label, fit }) => [
          label,
          fit.failures,
          fit.parameter("shape"),
          fit.parameter("scale"),
          fit.percentile(1 - reliability),
        ]),
      },
    ],
    cautions: [
      ...study.cautions,
      ...unknownOrigins(group),
      ...unknownKinds(populations),
      ...groupedCautions(populations.map((one) => [one, cautionsOn(study, one.fit).cautions])),
      ...extrapolation(study, n, demand ? cdf(demand) : 1 - reliability),
    ],
    inputs: inputsOf({ ...study, settings: { ...settings, shape: undefined } }),
    notCovered: [...notCovered(study), "kinds of flaw that broke no specimen"],
    method:
      `Each kind of flaw is fitted by ${methodOf(settings)}, with the other kinds' failures as run-outs; ${describeConfidence(settings.confidence)}. ` +
      "The bound for all kinds together shares the risk and the doubt equally among them, which errs on the safe side.",
    methodsParagraph:
      `${formatCount(n, "specimen")} were classified by fracture origin. A two-parameter Weibull distribution was fitted to each of ${k} ` +
      `populations, with failures from the others treated as right-censored (${methodOf(settings)}). The bound for all populations together used Bonferroni's inequality.`,
    formulas: populationFormulas(study, group, populations),
    whatIf: [],
  };
}

function unknownOrigins({ sample, factors, cell }: Specimens): FindingCaution[] {
  const unknown = (factors.origin?.cells ?? []).flatMap((origin, i) =>
    isMissing(origin) && !sample.censored?.[i] ? [i] : [],
  );
  if (!unknown.length) return [];
  const text =
    `${formatCount(unknown.length, "specimen")}, the first in ${cell(unknown[0])}, ${unknown.length > 1 ? "have" : "has"} no kind of flaw, and ${unknown.length > 1 ? "count" : "counts"} as unbroken. ` +
    "If it broke, that makes the material look stronger: enter its likeliest kind.";
  return [caution("unknown-origin", "serious", text)];
}

/** "Unknown" as a kind of its own keeps those failures in the answer, but takes them from the kinds that caused them. */
function unknownKinds(populations: Population[]): FindingCaution[] {
  const labels = populations.flatMap(({ label }) =>
    (label.length > 1 || label === "?") && originOf(label) === "UNKNOWN" ? `"${label}"` : [],
  );
  if (!labels.length) return [];
  const text = `Specimens marked ${formatList(labels)} count as a kind of their own. The answer allows for them, but each true kind looks stronger than it is.`;
  return [caution("unknown-kind", "minor", text)];
}
