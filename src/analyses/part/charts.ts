import { between, type Chart, type Feed, type Layer, withUnit } from "../../charts/chart";
import { thinned } from "../../charts/thinning";
import type { Side } from "../../core/fitting/options";
import { plottingPositions } from "../../core/fitting/ranks";
import { capitalize, formatNumber } from "../../core/format";
import { CRITERIA } from "../../core/multiaxial/criteria";
import { logGrid } from "../../core/numeric/grids";
import { boundsLabel } from "../wording";
import { formulaTerms } from "./formulas";
import type { Measured } from "./measured";
import type { Part } from "./part";
import type { Curve, Forecast, Prediction } from "./prediction";

export function probabilityChart(
  part: Part,
  { live, whatIf }: Prediction,
  forecast: Forecast,
  measured?: Measured,
): Chart {
  const { estimate, band, criteria = [], period } = forecast;
  const { probability: accepted, criterion, confidence } = part.choices;
  const { noun, unit, working, design } = part.loads;
  const least = Math.min(accepted ?? 1, Math.max(estimate.probability(working), 1e-9), 0.01) / 3;
  const probabilities = logGrid(least, 4.6, 15).map((risk) => -Math.expm1(-risk));
  const trace = (curve: Curve) => probabilities.map((y) => ({ x: curve.load(y), y }));
  const feed = (side: Side): Feed | undefined =>
    live && { x: `=${formulaTerms(part).loadAt(live.factor("{y}", side))}` };

  // The other criteria are drawn as their range: eight lines with their names would fill the pane.
  const others = criteria.filter((other) => other.criterion !== criterion).sort((a, b) => a.load(0.5) - b.load(0.5));
  const extremes = others.length > 2 ? [others[0], others[others.length - 1]] : others;
  const layers: Layer[] = [
    {
      kind: "line",
      points: trace(estimate),
      name: part.pooled ? "Estimate" : CRITERIA[criterion].label,
      live: feed("estimate"),
    },
    ...extremes.map((other): Layer => ({
      kind: "line",
      points: trace(other),
      name: "Other criteria",
      color: "gray",
      faint: true,
    })),
  ];
  if (band) {
    const [lower, upper] = live?.bounded ? [feed("lower"), feed("upper")] : [];
    const hopeful = trace(band.hopeful).map(({ x, y }) => ({ x: Number.isNaN(x) ? estimate.load(y) : x, y }));
    const outline = between(trace(band.cautious), hopeful);
    layers.push({ kind: "region", outline, name: boundsLabel(confidence), live: lower && upper && [lower, upper] });
  }
  if (measured) {
    const points = thinned(plottingPositions(measured.sample, "MEDIAN")).map(({ value, probability }) => ({
      x: value * measured.toLoad,
      y: probability,
      tip: formatNumber(value),
    }));
    layers.push({ kind: "points", points, name: "Tested parts", color: 1 });
  }
  if (accepted)
    layers.push({ kind: "rule", y: accepted, label: "Target", color: "gray", live: live && "={probability}" });
  if (design && design > (band?.cautious ?? estimate).load(least) / 2 && design < 1.5 * estimate.load(0.99)) {
    layers.push({ kind: "rule", x: design, label: "Design", color: "gray", live: live && "={load}" });
  }
  return {
    title: "Probability",
    description: `The part's chance of failure${period ? ` ${period}` : ""} against its load.`,
    x: { label: withUnit(capitalize(noun), unit), scale: "log" },
    y: { label: `Chance of failure${period ? ` ${period}` : ""}`, scale: "weibull" },
    layers,
    whatIf:
      !whatIf || whatIf.some((line) => "key" in line && line.key === "chance")
        ? { x: "={load}", y: "={chance}" }
        : undefined,
  };
}
