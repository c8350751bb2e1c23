// The sentences and labels that a fit study's questions share.
import { withUnit } from "../../charts/chart";
import type { Model } from "../../core/distributions/model";
import { type DistributionName, DISTRIBUTIONS } from "../../core/distributions/table";
import type { Fit } from "../../core/fitting/fit";
import { BOUNDS, METHODS } from "../../core/fitting/options";
import { RANKS } from "../../core/fitting/ranks";
import { capitalize, formatCount, formatList, formatNumber, formatPercent } from "../../core/format";
import { showStated } from "../../finding/figure";
import type { Figure, Input } from "../../finding/finding";
import { describeCounts } from "../table/record";
import { describeConfidence, oneSidedPercent, withConfidence } from "../wording";
import type { FitSettings } from "./settings";
import type { Study } from "./study";

/** For the middle of a sentence. */
const lowered = (title: string): string =>
  /^(Weibull|Benard|Hazen|Fisher)/.test(title) ? title : title.charAt(0).toLowerCase() + title.slice(1);

export const nameOf = (distribution: DistributionName): string => lowered(DISTRIBUTIONS[distribution].title);

export const share = ({ reliability }: FitSettings): string => formatPercent(reliability, 6);

export const methodOf = ({ method, ranks }: FitSettings): string =>
  `${lowered(METHODS[method].title)}; ranks: ${lowered(RANKS[ranks].title)}`;

const WEIBULL_NAMES: Record<Study["kind"], Record<string, string | undefined>> = {
  strength: { shape: "Weibull modulus", scale: "Characteristic strength" },
  fatigue: { shape: "Weibull shape", scale: "Characteristic life" },
};

/** With a threshold, the scale is measured from it, and is no characteristic strength. */
export function parameterName(
  { kind, settings }: Pick<Study, "kind" | "settings">,
  name: string,
  distribution = settings.distribution,
): string {
  const own = name === "scale" && distribution === "WEIBULL3" ? undefined : WEIBULL_NAMES[kind][name];
  return own ?? (name === "sd" ? "Standard deviation" : capitalize(name));
}

export const parameterUnit = ({ quantity }: Study, name: string): string | undefined =>
  ["shape", "mu", "sigma"].includes(name) ? undefined : quantity.unit;

export const parameterLabel = (study: Study, name: string): string =>
  withUnit(parameterName(study, name), parameterUnit(study, name));

/** "shape 12.3, scale 430". */
export const describeParameters = ({ parameters }: Model): string =>
  Object.entries(parameters)
    .map(([name, value]) => `${name} ${formatNumber(value)}`)
    .join(", ");

export const describeP = (p: number): string => (p < 0.001 ? "p < 0.001" : `p = ${formatNumber(p, 2)}`);

/** "90% of specimens survive 312.4 MPa, with 95% confidence." */
export function survivalSentence({ settings, draft }: Study, figure: Figure): string {
  const claim = `${share(settings)} of specimens survive`;
  const stated = figure.lower ?? figure.value;
  if (typeof stated !== "number" || stated <= 0) return `there is no value above zero that ${claim}.`;
  if (figure.lower !== undefined) return `${claim} ${showStated(figure)}, ${withConfidence(settings.confidence)}.`;
  return `about ${claim} ${showStated(figure)}${draft ? ". The confidence bound is on its way." : ", with no confidence bound."}`;
}

const boundsOf = (fits: Pick<Fit, "bounds">[]) =>
  formatList([...new Set(fits.map(({ bounds }) => lowered(BOUNDS[bounds].title)))]);

export function describeFits(settings: FitSettings, fits: Pick<Fit, "bounds">[]): string {
  return `${DISTRIBUTIONS[settings.distribution].title} by ${methodOf(settings)}. Bounds: ${boundsOf(fits)}; ${describeConfidence(settings.confidence)}.`;
}

/** For a paper. `tested` says whether the K-S test was run. */
export function methodsParagraph(study: Study, fits: Pick<Fit, "bounds">[], tested: boolean): string {
  const { settings, groups, leftOut } = study;
  const { distribution, method, ranks, shape } = settings;
  const samples = groups.map(({ sample }) => sample);
  const model = distribution === "WEIBULL" ? "two-parameter Weibull" : nameOf(distribution);
  const sentences = [
    `A ${model} distribution was fitted to ${groups.length > 1 ? `each of ${formatCount(groups.length, "group")}, with in all ` : ""}${describeCounts(samples)} by ${lowered(METHODS[method].title)}.`,
    distribution === "WEIBULL" && shape && `The shape was held at ${formatNumber(shape)}.`,
    samples.some(({ censored }) => censored) && "Run-outs were treated as right-censored.",
    samples.some(({ upper }) => upper) && "Failures between two readings were treated as interval-censored.",
    `Plotting positions were ${lowered(RANKS[ranks].title)} ranks${samples.some(({ censored }) => censored) ? ", adjusted for run-outs" : ""}.`,
    `Confidence bounds (${boundsOf(fits)}) are one-sided at ${oneSidedPercent(settings.confidence)} each.`,
    tested && "The fit was checked by a Kolmogorov–Smirnov test whose p-value allows for the fitted parameters.",
    leftOut.some(({ why }) => !/^(a summary|the mean|blank)/.test(why)) &&
      "The specimens listed as left out were not used.",
  ];
  return sentences.filter(Boolean).join(" ");
}

export function inputsOf(study: Study): Input[] {
  const { settings, quantity } = study;
  const { distribution, shape, demand } = settings;
  const inputs: (Input | false | 0 | undefined)[] = [
    { label: "Distribution", value: DISTRIBUTIONS[distribution].title },
    distribution === "WEIBULL" && shape && { label: `Known ${parameterName(study, "shape")}`, value: shape },
    { label: "Fitted by", value: METHODS[settings.method].title },
    { label: "Ranks", value: RANKS[settings.ranks].title },
    { label: "Bounds", value: BOUNDS[settings.bounds].title },
    { label: "Confidence of each bound", value: oneSidedPercent(settings.confidence) },
    { label: "Reliability", value: share(settings) },
    demand && { label: "Must reach", value: demand, unit: quantity.unit },
  ];
  return [...inputs.filter((input) => typeof input === "object"), ...study.inputs];
}

export const notCovered = ({ kind }: Study): string[] =>
  kind === "strength"
    ? ["parts of another size or under other stresses than the specimens", "slow crack growth"]
    : ["other loads or environments than those of the test"];
