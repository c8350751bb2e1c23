// The coefficient of variation against the group.
import { type Chart, type Layer, withUnit } from "../../charts/chart";
import { formatPercent } from "../../core/format";
import { describeKey } from "../table/labels";
import type { Specimens } from "../table/specimens";
import type { Study } from "./study";

/** One chart for each grouping column. With two, each value of the other column gets a line. */
export function scatterCharts(study: Study, scatter: Map<Specimens, number>): Chart[] {
  return study.by.map(({ name: column, unit }, k) => {
    const keys = [...new Set(study.groups.map(({ keys }) => keys[k]))];
    const numeric = keys.every((key) => typeof key === "number");
    const lines = new Map<string, { x: number; y: number; tip: string }[]>();
    for (const [group, y] of scatter) {
      const name =
        study.by.length > 1 ? `${study.by[1 - k].name} ${describeKey(group.keys[1 - k], study.by[1 - k])}` : "";
      const x = numeric ? Number(group.keys[k]) : keys.indexOf(group.keys[k]);
      lines.set(name, [...(lines.get(name) ?? []), { x, y, tip: `${group.label}: ${formatPercent(y)}` }]);
    }
    const layers = [...lines].flatMap(([name, points], color): Layer[] => [
      { kind: "points", name, color, points },
      { kind: "line", name, color, points: numeric || name ? points.sort((a, b) => a.x - b.x) : [] },
    ]);
    return {
      title: study.by.length > 1 ? `Scatter by ${column}` : "Scatter",
      description: `Coefficient of variation of ${study.quantity.name} against ${column}`,
      x: { label: withUnit(column, unit), categories: numeric ? undefined : keys.map(String) },
      y: { label: "Coefficient of variation", percent: true, domain: [0, 1.1 * Math.max(...scatter.values())] },
      layers,
    };
  });
}
