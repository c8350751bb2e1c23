// Turns Excel's events into the two that the pane hears.
import { parseReference } from "../areas";
import { Listeners } from "../listeners";
import type { CellsChange, Workbook } from "../workbook";
import { run } from "./run";
import type { Visibility } from "./visibility";

interface Edit {
  worksheetId: string;
  address: string;
}

/** What has happened since the listeners were last told. */
interface News {
  edits: Edit[];
  structural?: boolean;
  recalculated?: boolean;
}

type SheetNames = Map<string, string>;

/** Past this many, as when the pane has long been closed, anything may have changed. */
const MAX_EDITS = 200;

export function followEvents(visibility: Visibility): Pick<Workbook, "onSelectionChanged" | "onCellsChanged"> {
  const [selectionListeners, changeListeners] = [new Listeners(), new Listeners<CellsChange>()];
  let names: SheetNames = new Map();
  let news: News | undefined;
  let telling = false;
  let movedUnseen = false;
  let subscribed: Promise<unknown> | undefined;

  function note({ edits = [], ...flags }: Partial<News> = {}): void {
    news = { ...news, ...flags, edits: [...(news?.edits ?? []), ...edits] };
    if (news.edits.length > MAX_EDITS) news = { ...news, edits: [], structural: true };
    void tell();
  }

  /** Events name a sheet by its id, and none tells of a renamed sheet before ExcelApi 1.17. So the names are read. */
  async function tell(): Promise<void> {
    if (telling) return;
    telling = true;
    try {
      while (news && visibility.isVisible()) {
        const [told, before] = [news, names];
        news = undefined;
        names = await run(readSheetNames).catch(() => before);
        for (const change of changesIn(told, before, names)) changeListeners.tell(change);
      }
    } finally {
      telling = false;
    }
  }

  async function register(context: Excel.RequestContext): Promise<void> {
    const sheets = context.workbook.worksheets;
    const restructured = async () => note({ structural: true });
    const selected = async () => {
      note();
      movedUnseen = !visibility.isVisible();
      if (!movedUnseen) selectionListeners.tell();
    };
    sheets.onSelectionChanged.add(selected);
    sheets.onActivated.add(selected);
    sheets.onChanged.add(async (edit) =>
      note(edit.changeType === "RangeEdited" ? { edits: [edit] } : { structural: true }),
    );
    sheets.onCalculated.add(async () => note({ recalculated: true }));
    sheets.onAdded.add(async () => note());
    sheets.onDeleted.add(restructured);
    sheets.onRowSorted.add(restructured);
    sheets.onColumnSorted.add(restructured);
    sheets.onRowHiddenChanged.add(async (rows) => note({ edits: [rows] }));
    names = await readSheetNames(context);
  }

  /** Subscribes to Excel once, for the first listener: listeners come and go with every view, and each trip is slow. */
  function listen<Event>(listeners: Listeners<Event>, listener: (event: Event) => void) {
    subscribed ??= run(register).catch((error: unknown) => {
      subscribed = undefined;
      throw error;
    });
    return listeners.add(listener);
  }

  visibility.onChanged((visible) => {
    if (!visible || !subscribed) return;
    note();
    if (movedUnseen) selectionListeners.tell();
    movedUnseen = false;
  });
  // Someone who renames a sheet and goes straight to the pane causes no event in Excel.
  addEventListener("focus", () => subscribed && note());

  return {
    onSelectionChanged: (listener) => listen(selectionListeners, listener),
    onCellsChanged: (listener) => listen(changeListeners, listener),
  };
}

async function readSheetNames(context: Excel.RequestContext): Promise<SheetNames> {
  const sheets = context.workbook.worksheets.load("items/id,items/name");
  await context.sync();
  return new Map(sheets.items.map(({ id, name }) => [id, name]));
}

function changesIn({ edits, structural, recalculated }: News, before: SheetNames, now: SheetNames): CellsChange[] {
  if (structural || [...before].some(([id, name]) => now.get(id) !== name)) return [{ structural: true }];
  try {
    const areas = edits.flatMap(({ worksheetId, address }) =>
      address.split(/[,;]/).map((part) => parseReference(part.trim(), now.get(worksheetId))),
    );
    return [...(areas.length ? [{ areas }] : []), ...(recalculated ? [{}] : [])];
  } catch {
    // An edit that cannot be placed may be anywhere.
    return [{ structural: true }];
  }
}
