import { between, type Chart, type Layer, type Point, withUnit } from "../../charts/chart";
import { thinned } from "../../charts/thinning";
import { DISTRIBUTIONS } from "../../core/distributions/table";
import type { Side } from "../../core/fitting/options";
import { formatPercent } from "../../core/format";
import { extent, logGrid } from "../../core/numeric/grids";
import { orMissing } from "../figures";
import { describe, MAX_POINTS } from "../fit/charts";
import { asGiven, boundsLabel } from "../wording";
import { assuredLife, type Curve, type CurveStudy } from "./curves";
import { strengthFormula } from "./formulas";
import { stressesOf } from "./read";

/** The powers of ten that enclose the lives tested and the one asked about. */
export function decadesOf(study: CurveStudy): number[] {
  const { curves, choices, main } = study;
  const [least, greatest] = extent(
    curves.flatMap(({ group }) =>
      extent(Array.from(group.sample.values, (x, i) => x || (group.sample.upper?.[i] ?? 1))),
    ),
  );
  const { value } = assuredLife(study, main.fit);
  const reached =
    typeof value === "number" && value < Infinity ? Math.min(Math.max(value, least / 100), 1000 * greatest) : least;
  const [from, to] = extent([least / 1.2, 1.2 * greatest, reached, choices.life ?? least].map(Math.log10));
  const [first, last] = [Math.floor(from), Math.ceil(to)];
  const stride = Math.ceil((last - first) / 9);
  return Array.from({ length: Math.ceil((last - first) / stride) + 1 }, (_, i) => Number(`1e${first + i * stride}`));
}

export function curveCharts(study: CurveStudy): Chart[] {
  const { curves, main, rival, choices, risk, life, stress } = study;
  const many = study.shown.length > 1;
  const decades = decadesOf(study);
  const domain = extent(decades);
  const failed = (probability: number) => `${formatPercent(probability, 6)} failed`;

  const trace = ({ fit }: Curve, lives: number[], probability: number, side?: Side): Point[] =>
    lives.flatMap((x) => {
      const y = orMissing(() => fit.strength(x, probability, side));
      return y ? [{ x, y }] : [];
    });
  const line = (curve: Curve, probability: number, style: object): Layer => ({
    kind: "line",
    color: curve.color,
    name: failed(probability),
    points: trace(curve, logGrid(...domain, curve.fit.model === "LINE" ? 2 : 33), probability),
    live: { y: `=${strengthFormula(curve, "{x}", probability === risk ? "1-{reliability}" : String(probability))}` },
    ...style,
  });
  // Each point of a band takes a search. The decades are those of the table of stresses.
  const between10s = (x: number, i: number) => (i && decades.length < 7 ? [Math.sqrt(x * decades[i - 1]), x] : [x]);
  const [lower, upper] = (["lower", "upper"] as const).map((side) =>
    many ? [] : trace(main, decades.flatMap(between10s), risk, side),
  );
  const edge = (side: Side) => ({ y: `=${strengthFormula(main, "{x}", "1-{reliability}", side)}` });
  const band: Layer[] =
    lower.length > 1 && lower.length === upper.length
      ? [
          {
            kind: "region",
            color: main.color,
            name: boundsLabel(choices.confidence),
            outline: between(lower, upper),
            live: [edge("lower"), edge("upper")],
          },
        ]
      : [];
  const rules: Layer[] = [
    ...(choices.stress ? [{ kind: "rule", y: choices.stress, label: "Service", live: "={stress}" } as const] : []),
    ...(choices.life ? [{ kind: "rule", x: choices.life, label: "Required", live: "={life}" } as const] : []),
  ];

  const answers = choices.life ? trace(main, [choices.life], risk, "lower").map(({ y }) => y) : [];
  const [low, high] = extent([...curves.flatMap(({ group }) => extent(stressesOf(group))), study.at, ...answers]);
  const margin = (high / low) ** 0.18;
  const chart = (title: string, what: string, layers: Layer[]): Chart => ({
    title,
    description: `${stress.name} against ${life.name}, with ${what}`,
    x: { label: withUnit(life.name, life.unit), scale: "log", domain },
    y: { label: withUnit(stress.name, stress.unit), scale: "log", domain: [low / margin, high * margin ** 0.6] },
    layers: [...layers, ...rules],
  });
  const others = many ? [0.5] : [0.5, choices.reliability];
  return [
    chart("S-N curve", "the curves by which given shares have failed", [
      ...curves.map((curve) => specimenLayers(study, curve)[0]),
      ...curves.flatMap((curve) => specimenLayers(study, curve).slice(1)),
      ...curves.flatMap((curve) => [
        line(curve, risk, {}),
        ...others.filter((p) => p !== risk).map((p) => line(curve, p, p === 0.5 ? { dashed: true } : { faint: true })),
      ]),
      ...band,
    ]),
    ...(rival
      ? [
          chart("Weibull and lognormal", `each distribution's curve for ${failed(risk)}`, [
            ...specimenLayers(study, main).map((layer) => ({ ...layer, color: "gray" as const })),
            ...[main, rival].map((curve, color) =>
              line(curve, risk, {
                color,
                dashed: color > 0,
                name: `${DISTRIBUTIONS[curve.fit.distribution].title}, ${failed(risk)}`,
              }),
            ),
          ]),
        ]
      : []),
  ];
}

/** The failures first, then any run-outs and specimens that the user left out. */
function specimenLayers(study: CurveStudy, { group, color }: Curve): Layer[] {
  const { values, censored, upper } = group.sample;
  const stresses = stressesOf(group);
  const points = (runOut: boolean) =>
    thinned(
      stresses.map((_, i) => i).filter((i) => Boolean(censored?.[i]) === runOut),
      MAX_POINTS,
    ).map((i) => ({
      x: upper?.[i] ? Math.sqrt(upper[i] * (values[i] || upper[i])) : values[i],
      y: stresses[i],
      id: group.id(i),
      tip: `${describe(group, i, study.life)}\n${runOut ? "Run-out" : "Failed"} at ${asGiven(stresses[i], study.stress.unit)}`,
    }));
  const omitted = group.omitted.flatMap(({ id, cell, value }) => {
    const y = study.stressOf(id);
    return y > 0 ? [{ x: value, y, id, tip: `${cell}: ${asGiven(value, study.life.unit)}\nLeft out` }] : [];
  });
  const layers: (Layer & { kind: "points" })[] = [
    { kind: "points", color, name: study.shown.length > 1 ? group.label : "Failures", points: points(false) },
    { kind: "points", color, marker: "runout-x", name: "Run-outs", points: points(true) },
    { kind: "points", color: "gray", marker: "cross", name: "Left out", points: omitted },
  ];
  return layers.filter((layer) => layer.points.length);
}
