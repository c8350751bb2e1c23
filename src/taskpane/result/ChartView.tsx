import { useLayoutEffect, useRef, useState } from "react";
import type { Chart } from "../../charts/chart";
import { renderChart } from "../../charts/render";
import { usePane } from "../kit/pane";

/** A chart as wide as the pane. */
export function ChartView({ chart }: { chart: Chart; onPick?(id: string | number): void }) {
  const { dark } = usePane();
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return undefined;
    const measure = () => setWidth(element.clientWidth);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (width) frame.current?.replaceChildren(renderChart(chart, { width, dark, tips: true }));
  }, [chart, width, dark]);

  return <div ref={frame} />;
}
