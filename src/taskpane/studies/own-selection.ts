// The pane moves the selection too: to what it inserted, or to a new sheet. That must not change the study on show.
import type { Workbook } from "../../host/workbook";
import type { Area } from "../../sheets/address";
import { sameArea } from "../../studies/areas";

let moving = 0;
let own: Area | undefined;

export function isOwnSelection(areas: Area[]): boolean {
  if (moving || (own && areas.length === 1 && sameArea(own, areas[0]))) return true;
  own = undefined;
  return false;
}

const MOVERS = new Set<string | symbol>(["select", "write", "addSheet", "addPicture", "addChart", "deleteSheet"]);

/** The workbook, noting where the pane's own actions leave the selection. */
export function notingOwnSelection(workbook: Workbook): Workbook {
  return new Proxy(workbook, {
    get(target, name: keyof Workbook) {
      const member = target[name];
      if (!MOVERS.has(name)) return member;
      return async (...args: unknown[]) => {
        moving++;
        try {
          const result = await (member as (...args: unknown[]) => unknown)(...args);
          own = await target.selection().catch(() => undefined);
          return result;
        } finally {
          moving--;
        }
      };
    },
  });
}
