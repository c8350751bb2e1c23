// S-N curves: life against stress, for one sample or for each group.
import { between, type Chart, type Layer, withUnit } from "../../charts/chart";
import { thinned } from "../../charts/thinning";
import { caution } from "../../core/caution";
import { DISTRIBUTIONS } from "../../core/distributions/table";
import { type FatigueCurve, fitLine, scatterParameter } from "../../core/fatigue/curve";
import type { Side } from "../../core/fitting/options";
import { capitalize, formatPercent, formatQuantity } from "../../core/format";
import { extent, logGrid } from "../../core/numeric/grids";
import type { Finding, Table } from "../../finding/finding";
import type { Quantity } from "../../units/header";
import { describeCounts } from "../table/record";
import type { Specimens } from "../table/specimens";
import { bounded, orBlank, orMissing } from "../figures";
import { boundsLabel } from "../wording";
import { describe, MAX_POINTS } from "./charts";
import { curveFormulas, curveWhatIf } from "./curve-formulas";
import { eachGroup } from "./fitting";
import { groupedCautions, namesOf, type Study } from "./study";
import { share, survivalSentence } from "./wording";

export interface Curve {
  group: Specimens;
  color: number;
  stresses: number[];
  curve: FatigueCurve;
}

export function curveFinding(study: Study): Finding {
  const { settings, quantity } = study;
  const { curveDistribution: distribution, confidence } = settings;
  const stress: Quantity = study.groups[0].factors.stress ?? { name: "Stress" };
  const { results, failures } = eachGroup(study, (group, color): Curve => {
    const stresses = group.factors.stress?.numbers ?? [];
    return {
      group,
      color,
      stresses,
      curve: fitLine(group.sample, stresses, { distribution, confidence }),
    };
  });

  const at = settings.curveStress ?? Math.min(...results.map(({ curve }) => curve.stressRange[0]));
  const risk = 1 - settings.reliability;
  const lives = results.map(({ curve }) =>
    bounded(`${share(settings)} survive`, (side) => curve.life(at, risk, side), quantity.unit, "lower-limit"),
  );
  const assured = lives.map(({ lower, value }) => lower ?? (typeof value === "number" ? value : Infinity));
  const lowest = assured.indexOf(Math.min(...assured));
  const { curve, group } = results[lowest];
  const many = study.groups.length > 1;
  const where = `At ${formatQuantity(at, stress.unit, 7)}${many ? `, ${namesOf(study.by)} ${group.label} has the shortest life` : ""}`;
  const beyond = ({ stressRange: [low, high] }: FatigueCurve) =>
    at < low || at > high
      ? [
          caution(
            "extrapolated",
            "serious",
            "That stress lies outside the stresses at which specimens failed, so the life is extrapolated.",
          ),
        ]
      : [];

  return {
    title: `S-N ${many ? "curves" : "curve"} of ${study.subject}`,
    conclusion: `${where}: ${survivalSentence(study, lives[lowest])}`,
    charts: [curveChart(study, stress, results, many)],
    figures: [
      ...(many ? [{ label: namesOf(study.by), value: group.label }] : []),
      lives[lowest],
      bounded("Median life", (side) => curve.life(at, 0.5, side), quantity.unit),
      bounded("Slope", curve.slopeBound),
      { label: "Intercept", value: curve.intercept },
      { label: capitalize(scatterParameter(curve.distribution).name), value: scatterParameter(curve.distribution).fromPart(curve.spread) },
      { label: "Specimens", value: describeCounts([group.sample]) },
    ],
    boundsLabel: boundsLabel(settings.confidence),
    tables: many ? [tableOfCurves(study, results, at)] : [],
    leftOut: study.leftOut,
    cautions: [
      ...study.cautions,
      ...failures,
      ...groupedCautions(results.map((one) => [one.group, [...one.curve.cautions(), ...beyond(one.curve)]])),
    ],
    method:
      `ln life = intercept + slope × ln stress, with ${DISTRIBUTIONS[distribution].title} scatter, by maximum likelihood ` +
      `with run-outs. Bounds: ${curve.bounds === "LR" ? "" : "calibrated "}likelihood ratio, ${formatPercent(confidence, 6)} two-sided.`,
    source: { description: study.source.description },
    formulas: curveFormulas(study, stress, at),
    whatIf: curveWhatIf(study, results[lowest], stress, at),
  };
}

function curveChart({ quantity, settings }: Study, stress: Quantity, curves: Curve[], many: boolean): Chart {
  const layers = curves.flatMap(({ group, color, stresses, curve }): Layer[] => {
    const { values, censored } = group.sample;
    const [low, high] = extent([...extent(stresses), ...(settings.curveStress ? [settings.curveStress] : [])]);
    const along = (probability: number, side?: Side) =>
      logGrid(low / 1.04, high * 1.04, side ? 9 : 2).map((y) => ({ x: curve.life(y, probability, side), y }));
    const points = (runOut: boolean) =>
      thinned(
        stresses.map((_, i) => i).filter((i) => Boolean(censored?.[i]) === runOut),
        MAX_POINTS,
      ).map((i) => ({
        x: values[i],
        y: stresses[i],
        tip: `${describe(group, i, quantity)}\n${runOut ? "Run-out" : "Failed"} at ${formatQuantity(stresses[i], stress.unit, 7)}`,
      }));
    const band = many ? undefined : orMissing(() => between(along(0.1, "lower"), along(0.1, "upper")));
    return [
      { kind: "points", color, name: many ? group.label : "Failures", points: points(false) },
      ...(censored
        ? [{ kind: "points", marker: "runout-x", color, name: "Run-outs", points: points(true) } as const]
        : []),
      { kind: "line", color, name: "10% failed", dashed: true, points: along(0.1) },
      { kind: "line", color, name: "50%", points: along(0.5) },
      { kind: "line", color, name: "90%", faint: true, points: along(0.9) },
      ...(band
        ? [
            {
              kind: "region",
              color,
              name: `${formatPercent(settings.confidence, 6)} band of the 10% curve`,
              outline: band,
            } as const,
          ]
        : []),
    ];
  });
  return {
    title: "S-N",
    description: `${stress.name} against ${quantity.name}, with the curves at which 10, 50 and 90% have failed`,
    x: { label: withUnit(quantity.name, quantity.unit), scale: "log" },
    y: { label: withUnit(stress.name, stress.unit), scale: "log" },
    // The groups come first in the legend.
    layers: layers.sort(
      (a, b) => Number("marker" in a || a.kind !== "points") - Number("marker" in b || b.kind !== "points"),
    ),
  };
}

function tableOfCurves({ by, settings, quantity }: Study, curves: Curve[], at: number): Table {
  const life = withUnit(`${share(settings)} survive`, quantity.unit);
  const scatter = capitalize(scatterParameter(settings.curveDistribution).name);
  return {
    title: "Table of curves",
    header: [namesOf(by), "n", "Failures", "Intercept", "Slope", scatter, life, "Lower bound", "Constant scatter, p"],
    rows: curves.map(({ group, curve }) => [
      ...[group.label, curve.n, curve.failures, curve.intercept, curve.slope, scatterParameter(curve.distribution).fromPart(curve.spread)],
      ...(["estimate", "lower"] as const).map((side) => orBlank(() => curve.life(at, 1 - settings.reliability, side))),
      orBlank(curve.constantScatter),
    ]),
  };
}
