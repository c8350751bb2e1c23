import { useEffect, useRef, useState } from "react";
import type { Unsubscribe } from "../../host/workbook";
import type { Reading } from "../../studies/reading";
import type { Cells } from "../../studies/study";
import { watchCells } from "../../studies/watching";
import { usePane } from "../kit/pane";
import { same, useStable } from "../kit/useStable";
import type { ReadingOf } from "./input";

/** Keeps these cells read. A reading keeps its identity for as long as its content is the same. */
export function useReadings(list: Cells[]): ReadingOf {
  const { workbook } = usePane();
  const wanted = useStable(list);
  const [readings, setReadings] = useState<Record<string, Reading | undefined>>({});
  const watchers = useRef(new Map<string, Unsubscribe>());

  useEffect(() => {
    const running = watchers.current;
    const byName = new Map(wanted.map((cells) => [JSON.stringify(cells), cells]));
    const report = (name: string, reading: Reading | undefined) =>
      setReadings((all) => (same(all[name], reading) ? all : { ...all, [name]: reading }));
    for (const [name, stop] of running) {
      if (byName.has(name)) continue;
      stop();
      running.delete(name);
      report(name, undefined);
    }
    for (const [name, cells] of byName) {
      if (!running.has(name))
        running.set(
          name,
          watchCells(workbook, cells, (reading) => report(name, reading)),
        );
    }
  }, [workbook, wanted]);

  useEffect(() => {
    const running = watchers.current;
    return () => {
      for (const stop of running.values()) stop();
      running.clear();
    };
  }, []);

  return (cells) => readings[JSON.stringify(cells)];
}
