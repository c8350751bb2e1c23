import { useLayoutEffect, useRef, useState } from "react";
import type { Chart } from "../../charts/chart";
import { renderChart } from "../../charts/render";
import { usePane } from "../kit/pane";

interface Props {
  chart: Chart;
  /** In pixels, with the legend. By default it follows the width. */
  height?: number;
  /** Called with the `id` of a dot that is clicked. */
  onPick?(id: string | number): void;
}

/** A chart as wide as the pane. */
export function ChartView({ chart, height, onPick }: Props) {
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

  // A new handler alone must not draw the chart again.
  const pick = useRef(onPick);
  useLayoutEffect(() => {
    pick.current = onPick;
  });
  const pickable = onPick !== undefined;

  useLayoutEffect(() => {
    if (!width) return;
    const picked = pickable ? (id: string | number) => pick.current?.(id) : undefined;
    const theme = dark ? "dark" : "light";
    frame.current?.replaceChildren(renderChart(chart, { width, height, theme, tips: true, onPick: picked }));
  }, [chart, width, height, dark, pickable]);

  return <div ref={frame} />;
}
