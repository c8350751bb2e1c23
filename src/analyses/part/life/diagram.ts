import { type Chart, type Layer, withUnit } from "../../../charts/chart";
import { levelOf } from "../../../core/fitting/options";
import { capitalize, formatTarget } from "../../../core/format";
import { longestTest } from "../../../core/life/cautions";
import { logGrid } from "../../../core/numeric/grids";
import { factor } from "../../../units/units";
import { SPT_TITLE } from "../../life/charts";
import { readableUnit } from "../../life/duration";
import { withConfidence } from "../../wording";
import { formulaTerms } from "../formulas";
import { lifeCalls } from "./formulas";
import type { Loaded } from "./loaded";

/** The part's strength-probability-time diagram, from the longest test to beyond the service life. */
export function partDiagram(loaded: Loaded): Chart {
  const { part, choices, tests, service, life } = loaded;
  const { noun, perFactor, design } = part.loads;
  const { probability = 0.001, confidence } = choices;
  const longest = longestTest(tests.fit);
  const unit = readableUnit(service.time, tests.timeUnit);
  const toTests = factor(unit, tests.timeUnit);
  const times = logGrid(Math.min(longest / 10, service.time / 100), Math.max(longest, 10 * service.time), 11);
  const calls = lifeCalls(loaded);

  function line(chance: number, side: "estimate" | "lower"): Layer & { kind: "line" } {
    const level = side === "lower" ? levelOf(side, confidence) : undefined;
    const formula = calls?.load(`{x}*${toTests}`, String(chance), side);
    return {
      kind: "line",
      points: times.map((time) => ({ x: time / toTests, y: perFactor * life.load(time, chance, level) })),
      live: formula === undefined ? undefined : { y: `=${formulaTerms(part).loadAt(formula)}` },
    };
  }
  const layers: Layer[] = [
    ...(probability < 0.1 ? [{ ...line(0.5, "estimate"), name: "Half fail", color: 1 }] : []),
    { ...line(probability, "estimate"), name: `${formatTarget(probability)} fail` },
    { ...line(probability, "lower"), name: `The same, ${withConfidence(confidence)}`, dashed: true },
    { kind: "rule", x: longest / toTests, label: "Longest test", color: "gray" },
    { kind: "rule", x: service.time / toTests, label: "Life", color: "gray" },
  ];
  if (design) layers.push({ kind: "rule", y: design, label: "Design", color: "gray" });
  return {
    title: SPT_TITLE,
    description: "The strength-probability-time diagram: the load that the part carries for a time.",
    x: { label: withUnit("Time under load", unit), scale: "log" },
    y: { label: withUnit(capitalize(noun), part.loads.unit), scale: "log" },
    layers,
  };
}
