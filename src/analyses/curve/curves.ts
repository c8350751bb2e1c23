// A study's fitted curves, and what each says of the service stress and the required life.
import { boundedCache } from "../../core/cache";
import { caution } from "../../core/caution";
import { type DistributionName } from "../../core/distributions/table";
import { attempt, NoEstimateError } from "../../core/errors";
import type { FatigueCurve } from "../../core/fatigue/curve";
import { CURVE_FITS, EndlessLifeError } from "../../core/fatigue/limit";
import type { Side } from "../../core/fitting/options";
import { formatPercent } from "../../core/format";
import type { Figure, FindingCaution } from "../../finding/finding";
import { reportProgress } from "../../worker/serve";
import { bounded } from "../figures";
import { groupedCautions } from "../fit/study";
import type { StudyInput } from "../input";
import { Question } from "../needs";
import type { Specimens } from "../table/specimens";
import type { CurveChoices } from "./choices";
import { readTests, stressesOf, type Tests } from "./read";

export interface Curve {
  group: Specimens;
  color: number;
  fit: FatigueCurve;
}

export interface CurveStudy extends Tests {
  choices: CurveChoices;
  /** The service stress, or else the lowest stress at which a specimen failed. */
  at: number;
  /** The share that may fail. */
  risk: number;
  curves: Curve[];
  /** The one that the answer is about: the worst. */
  main: Curve;
  /** The same specimens with the other distribution. */
  rival?: Curve;
  /** About the groups that have no curve. */
  unfitted: FindingCaution[];
}

/** Each reading is computed once. A life without end is Infinity, and a draft has no bounds that take a search. */
function fitCurve({ choices, draft }: StudyInput<CurveChoices>, group: Specimens, distribution: DistributionName) {
  const { model, confidence } = choices;
  const fit = CURVE_FITS[model](group.sample, stressesOf(group), { distribution, confidence });
  const known = boundedCache<number>(500);
  const read = (name: string, side: Side = "estimate", compute: () => number) =>
    known(`${name} ${side}`, () => {
      if (draft && model === "LIMIT" && side !== "estimate")
        throw new NoEstimateError("The bounds are still being computed.");
      const value = attempt(compute);
      if (value instanceof EndlessLifeError) return Infinity;
      if (value instanceof NoEstimateError) throw value;
      return value;
    });
  return {
    ...fit,
    life: (stress, p, side) => read(`life ${stress} ${p}`, side, () => fit.life(stress, p, side)),
    strength: (life, p, side) => read(`strength ${life} ${p}`, side, () => fit.strength(life, p, side)),
    limit: (side) => read("limit", side, () => fit.limit(side)),
    slopeBound: (side) => read("slope", side, () => fit.slopeBound(side)),
  } satisfies FatigueCurve;
}

export function fitCurves(input: StudyInput<CurveChoices>): CurveStudy {
  const { choices } = input;
  const tests = readTests(input);
  const outcomes = tests.shown.map((group, color) => {
    reportProgress(color / tests.shown.length);
    return { group, color, fit: attempt(() => fitCurve(input, group, choices.distribution)) };
  });
  const curves = outcomes.flatMap(({ fit, ...rest }) => (fit instanceof NoEstimateError ? [] : { fit, ...rest }));
  const reasons = outcomes.map(({ fit }) => (fit instanceof NoEstimateError ? [fit.message] : []));
  if (!curves.length) {
    if (choices.model === "LINE") throw outcomes[0].fit;
    throw new Question(inPane(reasons[0][0]), [USE_LINE]);
  }
  const at = choices.stress ?? Math.min(...curves.map(({ fit }) => fit.stressRange[0]));
  const partial = { ...tests, choices, at, risk: Number((1 - choices.reliability).toPrecision(12)) };
  const assured = curves.map(({ fit }) => {
    const { lower, value } = headlineOf(partial, fit);
    return lower ?? (input.draft && typeof value === "number" ? value : 0);
  });
  const main = curves[assured.indexOf(Math.min(...assured))];
  const other = attempt(() =>
    fitCurve(input, main.group, choices.distribution === "WEIBULL" ? "LOGNORMAL" : "WEIBULL"),
  );
  return {
    ...partial,
    curves,
    main,
    rival: other instanceof NoEstimateError ? undefined : { ...main, fit: other },
    unfitted: groupedCautions(
      outcomes.map(({ group }, i) => [
        group,
        reasons[i].map((text) => caution("no-fit", "serious", `No curve. ${inPane(text)}`)),
      ]),
    ),
  };
}

export const USE_LINE = { label: "Use the straight line", choices: { model: "LINE" } };

/** The formulas' names for the models, as the pane has them. */
export const inPane = (text: string): string =>
  text
    .replace(" Use the model LIMIT, which has a fatigue limit.", "")
    .replace(/([Tt]he )?model LINE/g, (_, the = "the ") => `${the}straight line`)
    .replace(/(the )?model LIMIT/g, "a fatigue limit");

type Asked = Pick<CurveStudy, "choices" | "at" | "risk" | "life" | "stress">;

export const survivors = ({ choices }: Asked): string => formatPercent(choices.reliability, 6);

export function lifeFigure({ at, life }: Asked, fit: FatigueCurve, label: string, probability: number): Figure {
  const [value, lower, upper] = (["estimate", "lower", "upper"] as const).map((side) => {
    const found = attempt(() => fit.life(at, probability, side));
    return found instanceof NoEstimateError ? undefined : found;
  });
  return { label, value: value ?? "none", lower, upper, unit: life.unit };
}

export const assuredLife = (study: Asked, fit: FatigueCurve): Figure => ({
  ...lifeFigure(study, fit, `Life that ${survivors(study)} reach`, study.risk),
  kind: "lower-limit",
});

/** The allowable stress where a life is required, and otherwise the life at the stress. */
export function headlineOf(study: Asked, fit: FatigueCurve): Figure {
  const { life } = study.choices;
  if (!life) return assuredLife(study, fit);
  return bounded("Allowable stress", (side) => fit.strength(life, study.risk, side), study.stress.unit, "lower-limit");
}
