// The entry of the preview: the add-in's functions and pane beside a spreadsheet that runs in the page.
import { CommandType } from "@univerjs/presets";
import { sitePrefix } from "../host/prefix";
import { UniverWorkbook } from "../host/univer/workbook";
import { switchFocusWithF6 } from "./keyboard";
import { loadFunctions } from "./runtime";
import { openSpreadsheet } from "./spreadsheet";
import { WorkStore } from "./storage";
import "./handover";
import "./preview.css";

const byId = <Kind extends HTMLElement>(id: string) => document.getElementById(id) as Kind;
const warn = (message: string) => void (byId("warning").textContent = message);

async function start(store: WorkStore): Promise<void> {
  const prefix = sitePrefix();
  const [functions, work] = await Promise.all([loadFunctions(prefix), store.load()]);
  const { api, book } = await openSpreadsheet(byId("sheet"), functions, work?.workbook);

  let settings = work?.settings;
  const save = () => store.changed(() => ({ workbook: book.save(), settings }));
  api.addEvent(api.Event.CommandExecuted, ({ id, type, options }) => {
    // Results are computed afresh on every visit, so only edits count.
    const edit = id.endsWith("-defined-name") || !/^(doc|formula)\./.test(id);
    if (type === CommandType.MUTATION && edit && !options?.onlyLocal) save();
  });
  api.addEvent(api.Event.ActiveSheetChanged, save);

  const workbook = new UniverWorkbook(api, book, {
    functionNames: functions.map(({ name }) => name),
    settings: {
      load: () => settings,
      save(latest) {
        if (latest !== settings) save();
        settings = latest;
      },
    },
  });
  window.weaklinkPreview = { workbook, prefix, firstVisit: !work };
  byId<HTMLIFrameElement>("pane").src = "preview-pane.html";

  const download = byId<HTMLButtonElement>("download");
  download.disabled = false;
  download.onclick = () =>
    workbook.file().then(
      (file) => workbook.open(file, "Weaklink preview.xlsx"),
      (error: Error) => warn(`The workbook could not be written: ${error.message}`),
    );
}

function offerReset(store: WorkStore): void {
  const dialog = byId<HTMLDialogElement>("reset-dialog");
  byId("reset").onclick = () => dialog.showModal();
  byId("reset-cancel").onclick = () => dialog.close();
  byId("reset-confirm").onclick = () => store.erase().then(() => location.reload());
}

const store = new WorkStore(warn);
offerReset(store);
switchFocusWithF6(byId("sheet"), byId("pane"));
start(store).catch((error: Error) => warn(`The preview could not start: ${error.message}`));
