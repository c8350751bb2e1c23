import { between, type Chart, type Layer } from "../../charts/chart";
import { formatNumber, formatPercent } from "../../core/format";
import { logGrid } from "../../core/numeric/grids";
import { boundsLabel } from "../wording";
import type { Scenario } from "./scenario";

/** On Weibull paper, where the small chances that matter can be read. */
export function reliabilityChart({ choices, reliability, estimate, bounds, limit }: Scenario): Chart {
  const probabilities = logGrid(Math.min(0.005, (1 - reliability) / 4), 4.6, 17).map((risk) => -Math.expm1(-risk));
  const layers: Layer[] = [{ kind: "line", name: "Estimate", points: probabilities.map((y) => ({ x: limit(y), y })) }];
  if (bounds) {
    const ends = probabilities.map((y) => ({ y, ...bounds.limit(y) }));
    const [lower, upper] = (["lower", "upper"] as const).map((side) => ends.map((end) => ({ x: end[side], y: end.y })));
    layers.push({ kind: "region", name: boundsLabel(choices.confidence), outline: between(lower, upper) });
  }
  layers.push({ kind: "rule", y: 1 - reliability, label: `${formatPercent(reliability)} reliability`, color: "gray" });
  if (choices.deltaT) layers.push({ kind: "rule", x: choices.deltaT, label: "In service", color: "gray" });
  return {
    title: "Probability",
    description:
      `The chance of failure against the temperature difference. By estimate, ${formatPercent(reliability)} survive ` +
      `${formatNumber(estimate)} °C, and one half ${formatNumber(limit(0.5))} °C.`,
    x: { label: "Temperature difference (°C)", scale: "log" },
    y: { label: "Chance of failure", scale: "weibull" },
    layers,
    whatIf: { x: "={deltaT}", y: "={chance}" },
  };
}
