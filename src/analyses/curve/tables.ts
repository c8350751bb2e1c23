import { withUnit } from "../../charts/chart";
import { DISTRIBUTIONS } from "../../core/distributions/table";
import { scatterParameter } from "../../core/fatigue/curve";
import { countSpecimens, groupSample } from "../../core/fitting/sample";
import { capitalize } from "../../core/format";
import type { Table } from "../../finding/finding";
import { orBlank } from "../figures";
import { namesOf } from "../fit/study";
import { asGiven } from "../wording";
import { decadesOf } from "./charts";
import { assuredLife, type CurveStudy, headlineOf, survivors } from "./curves";
import { stressesOf } from "./read";

export const RIVALS = "Weibull and lognormal";

const MOST_LEVELS = 30;

export function curveTables(study: CurveStudy): Table[] {
  const { main, rival, curves, choices, at, risk, life, stress } = study;
  const many = study.shown.length > 1;
  const of = many ? `, ${main.group.label}` : "";
  const hasLimit = choices.model === "LIMIT";
  const lifeHeader = [withUnit(`${survivors(study)} reach`, life.unit), "Lower bound"];
  const answers = ({ fit }: typeof main) => {
    const { value, lower = "" } = assuredLife(study, fit);
    return [value, lower, ...(choices.life ? [headlineOf(study, fit).lower ?? ""] : [])];
  };
  const answerHeader = [...lifeHeader, ...(choices.life ? [withUnit("Allowable", stress.unit)] : [])];
  const withKinds = (table: Table, first: number): Table => ({
    ...table,
    kinds: table.header.map((_, j) => (j >= first ? "lower-limit" : undefined)),
  });
  const scatter = scatterParameter(choices.distribution);
  const levels = [...groupSample(main.group.sample, stressesOf(main.group))].sort(([a], [b]) => b - a);

  const tables = [
    rival &&
      withKinds(
        {
          title: `${RIVALS} at ${asGiven(at, stress.unit)}${of}`,
          header: ["Scatter", "Log-likelihood", ...answerHeader],
          rows: (choices.distribution === "WEIBULL" ? [main, rival] : [rival, main]).map((curve) => [
            DISTRIBUTIONS[curve.fit.distribution].title,
            curve.fit.loglik,
            ...answers(curve),
          ]),
        },
        3,
      ),
    many &&
      withKinds(
        {
          title: `Each curve at ${asGiven(at, stress.unit)}`,
          header: [
            namesOf(study.by),
            "n",
            "Failures",
            "Intercept",
            "Slope",
            capitalize(scatter.name),
            "Constant scatter, p",
            hasLimit ? withUnit("Median limit", stress.unit) : "Straight line, p",
            ...answerHeader,
          ],
          rows: curves.map((curve) => {
            const { n, failures, intercept, slope, spread, constantScatter, curvature, limit } = curve.fit;
            return [
              curve.group.label,
              n,
              failures,
              intercept,
              slope,
              scatter.fromPart(spread),
              orBlank(constantScatter),
              orBlank(hasLimit ? limit : curvature),
              ...answers(curve),
            ];
          }),
        },
        9,
      ),
    withKinds(
      {
        title: withUnit(`Stress for each life${of}`, stress.unit),
        header: [withUnit(life.name, life.unit), "Half survive", `${survivors(study)} survive`, "Allowable"],
        rows: decadesOf(study).map((x) => [
          x,
          orBlank(() => main.fit.strength(x, 0.5)),
          orBlank(() => main.fit.strength(x, risk)),
          orBlank(() => main.fit.strength(x, risk, "lower")),
        ]),
      },
      3,
    ),
    levels.length <= MOST_LEVELS && {
      title: `Tests at each stress${of}`,
      header: [withUnit(stress.name, stress.unit), "Failures", "Run-outs", withUnit("Fitted median", life.unit)],
      rows: levels.map(([level, sample]) => {
        const { n, failures } = countSpecimens(sample);
        return [level, failures, n - failures, main.fit.life(level, 0.5)];
      }),
    },
  ];
  return tables.filter((table) => typeof table === "object");
}
