// Keeps the cells of the study on show up to date, and does no more reading than that needs.
import type { Unsubscribe, Workbook } from "../host/workbook";
import type { Area } from "../sheets/address";
import { overlap } from "./areas";
import { type CellSource, readCells, type Reading, ROWS_WATCHED_BELOW } from "./reading";
import type { Cells } from "./study";

type Host = CellSource & Pick<Workbook, "onCellsChanged" | "hasFormulas" | "isVisible" | "onVisibilityChanged">;

const SETTLE_MS = 100;

/** Reports the cells at once, and again whenever they may have changed. While the pane is closed it only takes note. */
export function watchCells(workbook: Host, cells: Cells, report: (reading: Reading | undefined) => void): Unsubscribe {
  let controller: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let overdue = false;
  /** Undefined until a reading has succeeded, and while one is under way: any change then counts. */
  let known: { area: Area; calculated: boolean } | undefined;

  async function read() {
    controller?.abort();
    known = undefined;
    overdue = !workbook.isVisible();
    if (overdue) return report(undefined);
    const { signal } = (controller = new AbortController());
    const reading = await readCells(workbook, cells, signal);
    if (signal.aborted) return;
    report(reading);
    if (!("range" in reading)) return;
    const { area } = reading.range;
    const calculated = await workbook.hasFormulas(area).catch(() => true);
    if (!signal.aborted) known = { area: withMargin(reading.range.grown ?? area), calculated };
  }

  const subscriptions = [
    workbook.onCellsChanged(({ areas, structural }) => {
      const watched = known;
      const untouched =
        watched && !structural && (areas ? !areas.some((area) => overlap(area, watched.area)) : !watched.calculated);
      if (untouched || overdue) return;
      clearTimeout(timer);
      timer = setTimeout(read, SETTLE_MS);
    }),
    workbook.onVisibilityChanged((visible) => {
      if (visible && overdue) void read();
    }),
  ];
  void read();
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    clearTimeout(timer);
    controller?.abort();
  };
}

/** Rows that are added next to the cells must be noticed. */
const withMargin = (area: Area): Area => ({ ...area, row: area.row - 1, rows: area.rows + 1 + ROWS_WATCHED_BELOW });
