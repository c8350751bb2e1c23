import { type Chart, type Layer, withUnit } from "../../../charts/chart";
import { AT_SCALE } from "../../figures";
import { boundsLabel } from "../../wording";
import { band, COLORS, curve, distribution, paperAxes, paperProbabilities, reliabilityRule } from "../layers";
import { WHAT_IF_POINT } from "../lines";
import type { VesselModel } from "./model";

export function vesselCharts(vessel: VesselModel): Chart[] {
  const { unit, reliability } = vessel;
  const { confidence, pressure } = vessel.choices;
  const probabilities = paperProbabilities(1 - reliability);
  const service: Layer[] = pressure ? [{ kind: "rule", x: pressure, label: "In service", color: "gray" }] : [];
  const tests = { name: "Measured", color: COLORS.tests };
  return [
    {
      title: "Burst pressure",
      description: "The probability that the vessel bursts, against pressure, on Weibull paper.",
      ...paperAxes("Pressure", unit),
      layers: [
        ...band(
          probabilities,
          vessel.bounds,
          boundsLabel(confidence),
          vessel.byWeakestLink ? COLORS.weakestLink : COLORS.multiStep,
        ),
        curve(probabilities, vessel.weakestLink, { name: "Weakest link", color: COLORS.weakestLink }),
        curve(probabilities, vessel.multiStep, { name: "Multi-step", color: COLORS.multiStep }, true),
        ...(vessel.tests ? distribution(probabilities, vessel.tests, tests, unit) : []),
        reliabilityRule(reliability),
        ...service,
      ],
      whatIf: WHAT_IF_POINT,
    },
    {
      title: "Fiber stress",
      description: "The fiber stress in each layer against pressure, with a dot where it reaches the design strength.",
      x: { label: withUnit("Pressure", unit) },
      y: { label: withUnit("Fiber stress", vessel.material.stressUnit) },
      layers: [
        ...stressLines(vessel, 1 - reliability),
        { kind: "rule", y: vessel.coupons.scale, label: "Strand", color: "gray" },
        ...service,
      ],
    },
  ];
}

function stressLines({ layers, alone, pressure }: VesselModel, probability: number): Layer[] {
  const reach = 2 * pressure(AT_SCALE);
  return layers.flatMap((layer, i): Layer[] => {
    const limit = alone(probability, layer);
    const at = (x: number) => ({ x, y: x * layer.stressPerPressure });
    const style = { name: i ? "Helical" : "Hoop", color: 3 + i };
    const line: Layer = { kind: "line", points: [at(0), at(Math.min(limit, reach))], ...style };
    return limit > reach ? [line] : [line, { kind: "points", points: [at(limit)], ...style }];
  });
}
