// An S-N curve as live Weaklink formulas, and in Excel's own functions for a report.
import { withUnit } from "../../charts/chart";
import { scatterParameter } from "../../core/fatigue/curve";
import type { Side } from "../../core/fitting/options";
import { capitalize } from "../../core/format";
import type { Calculation } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import { CHANCE } from "../../sheets/number-format";
import { orMissing } from "../figures";
import { namesOf } from "../fit/study";
import { confidenceLine, ESTIMATE_ONLY, P_VALUE, percentLine, TWO_SIDED, where } from "../lines";
import type { Curve, CurveStudy } from "./curves";

function formula(name: string, { group, fit }: Curve, output: string, ...where: string[]): string {
  const { data, censored, factors } = group.references();
  const confidence = /lower|upper/.test(output) ? TWO_SIDED : undefined;
  const model = fit.model === "LINE" ? undefined : literal(fit.model);
  return call(
    name,
    data,
    factors.stress,
    ...where,
    literal(output),
    censored,
    literal(fit.distribution),
    confidence,
    model,
  );
}

export const strengthFormula = (curve: Curve, life: string, probability: string, side: Side = "estimate"): string =>
  formula("FATIGUE.STRENGTH", curve, side, life, probability);

export function curveFormulas(study: CurveStudy): Calculation {
  const { choices, main, curves, life, stress, at, risk } = study;
  const hasLimit = choices.model === "LIMIT";
  const scatter = scatterParameter(choices.distribution).name;
  type Result = {
    label: string;
    of(curve: Curve): string;
    unit?: string;
    format?: string;
    headline?: "bound" | "estimate";
  };
  const fitted = (label: string, output: string, more?: Partial<Result>): Result => ({
    label,
    of: (curve) => formula("FATIGUE.FIT", curve, output),
    ...more,
  });
  const lifeAt = (label: string, side: Side, headline: Result["headline"]): Result => ({
    label,
    of: (curve) => formula("FATIGUE.LIFE", curve, side, "{stress}", "1-{reliability}"),
    unit: life.unit,
    headline: choices.life ? undefined : headline,
  });
  const stressFor = (label: string, side: Side, headline: Result["headline"]): Result => ({
    label,
    of: (curve) => strengthFormula(curve, "{life}", "1-{reliability}", side),
    unit: stress.unit,
    headline,
  });
  const results = [
    ...(choices.life
      ? [
          stressFor("Allowable stress", "lower", "bound"),
          stressFor("Stress for that life, estimate", "estimate", "estimate"),
        ]
      : []),
    lifeAt("Life at the reliability, lower bound", "lower", "bound"),
    lifeAt("Life at the reliability, estimate", "estimate", "estimate"),
    ...(hasLimit
      ? [fitted("Median fatigue limit", "limit", { unit: stress.unit }), fitted("Sigma of the limit", "limit_sigma")]
      : []),
    fitted("Intercept", "intercept"),
    fitted("Slope", "slope"),
    ...(main.fit.spread ? [fitted(capitalize(scatter), scatter)] : []),
    fitted("Log-likelihood", "loglik"),
    ...(orMissing(main.fit.curvature) === undefined
      ? []
      : [fitted("p-value, straight line", "p_curvature", { format: P_VALUE })]),
  ];
  const table = [
    [namesOf(study.by), ...curves.map(({ group }) => group.label)],
    ...results.map(({ label, of, unit, format }) => [
      withUnit(label, unit),
      ...curves.map((curve) => ({ formula: `=${of(curve)}`, format })),
    ]),
  ];
  const many = study.shown.length > 1;
  return [
    { heading: many ? `Results for ${main.group.label}` : "Results" },
    ...results.map(({ of, ...line }) => ({ ...line, formula: `=${of(main)}` })),
    ...where(
      curves.some(({ fit }) => fit.life(at, risk) === Infinity),
      { note: "A life is #N/A where that share of specimens never fails." },
    ),
    ...where(many, { heading: "Each curve" }, { table }),
    { heading: "Inputs" },
    { key: "stress", label: choices.stress ? "Service stress" : stress.name, value: at, unit: stress.unit },
    ...where(choices.life, { key: "life", label: "Required life", value: choices.life ?? 0, unit: life.unit }),
    percentLine("reliability", "Reliability", choices.reliability),
    confidenceLine(choices.confidence),
    ...curves.flatMap(({ group }) => group.references().lines),
  ];
}

export function curveWhatIf(study: CurveStudy): Calculation {
  const {
    main: { fit, group },
    choices,
    at,
    risk,
    life,
    stress,
  } = study;
  const { intercept, slope, spread, limitSigma } = fit;
  const limit = fit.limit();
  const location = `${literal(intercept)}+${literal(slope)}*LN({stress}${limit ? `-${literal(limit)}` : ""})`;
  const lines: Calculation = [];
  if (limit) {
    // The chance of failure by a life is an integral, which Excel's own functions lack.
    const median = Math.exp(spread * (fit.distribution === "WEIBULL" ? Math.log(Math.LN2) : 0));
    const below = limitSigma
      ? `LOGNORM.DIST({stress},${literal(Math.log(limit))},${literal(limitSigma)},TRUE)`
      : `IF({stress}>${literal(limit)},1,0)`;
    lines.push(
      { label: "Share that ever fails, estimate", formula: `=${below}`, format: CHANCE },
      {
        label: "Median life at the median limit",
        formula: `=IF({stress}>${literal(limit)},${literal(median)}*EXP(${location}),"no limit")`,
        unit: life.unit,
      },
    );
  } else {
    const cdf =
      fit.distribution === "WEIBULL"
        ? `WEIBULL.DIST({life},${literal(1 / spread)},EXP(${location}),TRUE)`
        : `LOGNORM.DIST({life},${location},${literal(spread)},TRUE)`;
    const start = choices.life ?? Number((orMissing(() => fit.life(at, risk)) || 1).toPrecision(3));
    lines.push(
      { key: "life", label: life.name, value: start, unit: life.unit },
      { label: "Chance of failure, estimate", formula: `=${cdf}`, format: CHANCE },
    );
  }
  return [
    { key: "stress", label: stress.name, value: at, unit: stress.unit },
    ...lines,
    ...where(study.shown.length > 1, { note: `For ${namesOf(study.by)} ${group.label}.` }),
    ESTIMATE_ONLY,
  ];
}
