// One distribution fitted to one sample.
import type { Model } from "../../core/distributions/model";
import { DISTRIBUTIONS } from "../../core/distributions/table";
import { type Fit, fitDistribution } from "../../core/fitting/fit";
import { formatChance, formatPercent, formatQuantity } from "../../core/format";
import type { Figure, Finding } from "../../finding/finding";
import { bounded, orMissing } from "../figures";
import { boundsLabel, roundDown, sureness } from "../wording";
import { distributionCharts } from "./charts";
import { singleFormulas } from "./formulas";
import type { Group } from "./groups";
import { describeCounts, type Study } from "./study";
import { fitWhatIf, parameterLabel } from "./what-if";
import { describeFits, describeParameters, nameOf, share, verdictOn } from "./wording";

export function fitGroup({ settings }: Study, { observed }: Group): Fit {
  const { distribution, method, ranks, confidence, bounds } = settings;
  return fitDistribution(observed.sample, { distribution, method, ranks, confidence, bounds });
}

export function singleFinding(study: Study): Finding {
  const { settings, quantity } = study;
  const [group] = study.groups;
  const fit = fitGroup(study, group);
  const { title, parameters } = DISTRIBUTIONS[settings.distribution];
  const verdict = verdictOn(fit);
  const risk = 1 - settings.reliability;
  const { demand } = settings;
  const survived = bounded(`${share(settings)} survive`, (side) => fit.percentile(risk, side), quantity.unit);
  const failing = demand && {
    ...bounded(`Fail by ${formatQuantity(demand, quantity.unit, 7)}`, (side) => fit.probability(demand, side)),
    percent: true,
  };
  const answer = failing ? demandSentence(study, failing, demand) : survivalSentence(study, survived);
  const { mean, cv } = fit.model.moments();

  return {
    title: `${title} fit of ${study.subject}`,
    conclusion: verdict.rejected
      ? `The ${nameOf(settings.distribution)} distribution does not fit these data, so do not rely on its answer: ${answer.replace(/^[A-Z]/, (letter) => letter.toLowerCase())}`
      : answer,
    remarks: [verdict.sentence, ...verdict.notes],
    charts: distributionCharts({
      quantity,
      paper: settings.distribution,
      samples: [
        { name: `Failures (${fit.failures.toLocaleString("en-US")})`, color: 0, group, failures: fit.points() },
      ],
      curves: [{ name: legendOf(fit.model), color: 0, model: fit.model }],
      band: fit,
      reach: risk,
    }),
    figures: [
      ...parameters.map(({ name }) =>
        bounded(parameterLabel(name, quantity.unit), (side) => fit.parameter(name, side)),
      ),
      survived,
      ...(failing ? [failing] : []),
      ...("mean" in fit.model.parameters
        ? []
        : [{ label: "Mean", value: orMissing(() => mean) ?? "none", unit: quantity.unit }]),
      { label: "Scatter, sd/mean", value: orMissing(() => cv) ?? "none", percent: true },
      { label: "Specimens", value: describeCounts([group]) },
      ...(study.skipped ? [{ label: "Cells left out", value: `${study.skipped} blank, zero or n/a` }] : []),
    ],
    boundsLabel: boundsLabel(settings.confidence),
    warnings: [...study.warnings, ...fit.notes(), ...extrapolation(fit, demand ? fit.probability(demand) : risk)],
    method: describeFits(settings, [fit]),
    source: study.source,
    formulas: singleFormulas(study),
    whatIf: fitWhatIf(study, fit.model),
  };
}

/** A picture leaves the pane without its table, so its legend carries the fit. A third parameter crowds out the name. */
function legendOf(model: Model): string {
  const { title, hasThreshold } = DISTRIBUTIONS[model.distribution];
  return `${hasThreshold ? "Fit" : title}: ${describeParameters(model)}`;
}

export function survivalSentence({ settings, quantity }: Study, { value, lower }: Figure): string {
  const claim = `${share(settings)} of specimens like these survive`;
  const stated = lower ?? value;
  if (typeof stated !== "number" || stated <= 0) return `There is no value above zero that ${claim}, by this fit.`;
  const amount = formatQuantity(roundDown(stated), quantity.unit);
  return lower === undefined
    ? `About ${claim} ${amount}, with no confidence bound.`
    : `${sureness(settings.confidence)} sure that ${claim} ${amount}.`;
}

function demandSentence({ settings, quantity }: Study, { value, upper }: Figure, demand: number): string {
  const opening = `The chance that a specimen fails by ${formatQuantity(demand, quantity.unit, 7)} is ${formatChance(Number(value))}`;
  return upper === undefined
    ? `${opening}, with no confidence bound.`
    : `${opening}; ${sureness(settings.confidence)} sure that it is at most ${formatChance(upper)}.`;
}

/** Bounds allow for few specimens, but not for a lower tail that follows another law. */
function extrapolation({ n }: Fit, probability: number): string[] {
  if (probability * n > 0.1) return [];
  return [
    `The answer lies far below what ${n} specimens can show (about ${formatPercent(1 / n, 2)} failed). It holds only if the distribution does so there too.`,
  ];
}
