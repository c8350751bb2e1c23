// Hasselman's diagram. The radii of penny-shaped cracks are computed in millimeters and shown in micrometers.
import { readCrackedSolid } from "../../families/thermal";
import type { Chart, Layer } from "../../charts/chart";
import { formatNumber } from "../../core/format";
import { logGrid } from "../../core/numeric/grids";
import { criticalStress, restrainedStress, unstableRange, weakestCrack } from "../../core/thermal/hasselman";
import type { Table } from "../../finding/finding";
import { readInput } from "./choices";
import type { Scenario } from "./scenario";

export interface Cracks {
  chart: Chart;
  table: Table;
  unstable: boolean;
}

/** Undefined until the fracture energy and the crack density are both given. */
export function analyzeCracks({ choices, shown, modulus, strength }: Scenario): Cracks | undefined {
  if (!choices.fractureEnergy || !choices.crackDensity) return undefined;
  const solid = readCrackedSolid(
    [[modulus]],
    [[strength.poisson]],
    [[readInput(choices, "fractureEnergy") / 1000]],
    readInput(choices, "crackDensity"),
  );
  const perDegree = restrainedStress(solid, readInput(choices, "expansion") / 1e6);
  const weakest = weakestCrack(solid);
  const mildest = weakest.stress / perDegree;
  const range = unstableRange(solid)(shown * perDegree);
  const [shortest, longest] = range ?? [weakest.length, weakest.length];
  const curve = (from: number, to: number) =>
    logGrid(from, to, 80).map((length) => ({ x: 1000 * length, y: criticalStress(solid, length) / perDegree }));

  const drop = `${formatNumber(shown, 3)} °C`;
  const verdict = range
    ? `Unstable from ${formatNumber(1000 * shortest, 3)} to ${formatNumber(1000 * longest, 3)} µm`
    : "Every crack is stable";
  const marked: Layer[] = range ? [{ kind: "region", name: verdict, color: 1, outline: curve(shortest, longest) }] : [];
  const chart: Chart = {
    title: "Cracks",
    description: `Hasselman's diagram of critical temperature drop against crack radius. ${verdict} at ${drop}.`,
    x: { label: "Crack radius (µm)", scale: "log" },
    y: {
      label: "Temperature drop (°C)",
      scale: "log",
      domain: [Math.min(shown, mildest) / 2, 3 * Math.max(shown, mildest)],
    },
    layers: [
      ...marked,
      { kind: "line", name: "Critical drop, if held on all sides", points: curve(shortest / 15, longest * 3) },
      { kind: "rule", y: shown, label: range ? drop : `${drop}: every crack is stable` },
    ],
  };
  const rows = [["Least drop that makes a crack run (°C)", mildest]];
  if (range) {
    rows.push(
      [`Radius of the shortest unstable crack at ${drop} (µm)`, 1000 * shortest],
      [`Radius of the longest unstable crack at ${drop} (µm)`, 1000 * longest],
    );
  }
  const table = { title: "If held on all sides and cooled (Hasselman)", header: ["Result", "Value"], rows };
  return { chart, table, unstable: range !== undefined };
}
