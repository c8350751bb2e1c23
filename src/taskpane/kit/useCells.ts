import { useEffect, useState } from "react";
import type { Value } from "../../input/cell";
import { parseAddress, type SheetRange } from "../../sheets/address";
import { usePane } from "./pane";
import { messageOf } from "./useAnalysis";
import { same } from "./useStable";

export interface Cells {
  /** Undefined without an address, on an error, and until the cells have been read. */
  range?: SheetRange;
  error?: string;
  loading: boolean;
}

const MAX_CELLS = 12_000_000;
const SETTLE_MS = 120;

/** The cells at an address such as "Sheet1!A1:A30", kept up to date as the user edits them. */
export function useCells(address: string | undefined): Cells {
  const { workbook } = usePane();
  const [state, setState] = useState<{ address: string; range?: SheetRange; error?: string }>();

  useEffect(() => {
    if (!address) return undefined;
    let controller: AbortController | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let shown: Value[][] | undefined;

    const read = async () => {
      controller?.abort();
      const { signal } = (controller = new AbortController());
      try {
        const area = parseAddress(address);
        if (area.rows * area.columns > MAX_CELLS) {
          throw new Error(`${address} has more than the limit of 12,000,000 cells. Select fewer columns.`);
        }
        const values = await workbook.read(area, { signal });
        if (signal.aborted || same(values, shown)) return;
        shown = values;
        setState({ address, range: { area, values } });
      } catch (error) {
        if (signal.aborted) return;
        shown = undefined;
        setState({ address, error: messageOf(error) });
      }
    };

    void read();
    const unsubscribe = workbook.onCellsChanged(() => {
      clearTimeout(timer);
      timer = setTimeout(read, SETTLE_MS);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
      controller?.abort();
    };
  }, [workbook, address]);

  if (!address) return { loading: false };
  return state?.address === address ? { range: state.range, error: state.error, loading: false } : { loading: true };
}
