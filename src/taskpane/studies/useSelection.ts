import { useEffect, useEffectEvent, useState } from "react";
import { looksLikeData } from "../../analyses/table/selection";
import type { Area, SheetRange } from "../../sheets/address";
import { isOneCell } from "../../studies/areas";
import { rowAsClick, selectedTable, studiesAt, topOf } from "../../studies/selection";
import { SCRATCH, type Study } from "../../studies/study";
import { usePane } from "../kit/pane";
import { isPicking } from "../kit/picking";
import { kindOf } from "./input";
import { isOwnSelection } from "./own-selection";

/** A selection that keeps moving, as under a held key, is inspected once it has rested this long. */
const SETTLE_MS = 40;

export interface Selection {
  areas: Area[];
  /** The top of the first area, to suggest a question from. */
  top: SheetRange;
  /** The study whose cells these are. */
  study?: Study;
  /** The study that stayed on show in spite of this selection. */
  passedOverBy?: string;
}

/**
 * Follows the selection: a study's cells bring that study back, and other data becomes the scratch fit. It only offers
 * to, while the user may be picking cells for the study on show. Returns the selected data.
 */
export function useSelection(following: boolean): Selection | undefined {
  const { workbook, store, kinds } = usePane();
  const [selection, setSelection] = useState<Selection>();
  const isFollowing = useEffectEvent(() => following);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let turn = 0;
    let lastMove = -Infinity;

    async function inspect(own: number, follow: boolean) {
      const before = store.state.shown;
      const marked = await workbook.selections();
      if (isOwnSelection(marked)) return;
      const selected = await rowAsClick(workbook, marked);
      const areas = await selectedTable(workbook, selected);
      const [top, holders] = await Promise.all([
        topOf(workbook, areas[0]),
        studiesAt(workbook, store.state.studies, selected),
      ]);
      if (own !== turn) return;
      const cells = areas.reduce((sum, { rows, columns }) => sum + rows * columns, 0);
      const isData = cells > 2 && (areas.length > 1 || looksLikeData(top.values));
      const study = holders.find(({ id }) => id === before) ?? holders.at(-1);
      if (!study && !isData) return setSelection(undefined);

      const shown = store.find(before);
      const isPart = kindOf(kinds, shown)?.materials !== undefined;
      // A click in a part's own coupons is the start of an edit, whose effect on the part the user wants to see.
      const editsMaterial = isOneCell(selected) && holders.some(({ id }) => id === shown?.material);
      const stays =
        !follow ||
        !isFollowing() ||
        store.state.shown !== before ||
        isPicking() ||
        (isPart && (!study || editsMaterial));
      setSelection({ areas, top, study, passedOverBy: stays && follow ? before : undefined });
      if (stays) return;
      if (study) store.show(study.id);
      else store.follow(areas);
    }

    function schedule(follow: boolean) {
      const own = ++turn;
      clearTimeout(timer);
      if (!workbook.isVisible()) return;
      const isMoving = performance.now() - lastMove < 3 * SETTLE_MS;
      lastMove = performance.now();
      // A picture or a chart is simply not data.
      timer = setTimeout(() => inspect(own, follow).catch(() => undefined), isMoving ? SETTLE_MS : 0);
    }

    const showsNothing = () => !store.find(store.state.shown);
    schedule(showsNothing());
    const subscriptions = [
      workbook.onSelectionChanged(() => schedule(true)),
      workbook.onVisibilityChanged((visible) => visible && schedule(showsNothing())),
      workbook.onCellsChanged(({ areas, structural }) => {
        const wasScratch = store.state.shown === SCRATCH;
        if (structural) store.dropScratch();
        // A paste may select its cells before it fills them, or fill the cells that were selected already.
        const pasted = areas?.some(({ rows, columns }) => rows * columns > 2) && !structural;
        if ((structural && wasScratch) || pasted || (areas && showsNothing())) schedule(true);
      }),
    ];
    return () => {
      turn++;
      clearTimeout(timer);
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }, [workbook, store, kinds]);

  return selection;
}
