// The entry of the page that Excel opens. It is small: the pane's code loads only after Office is ready.
import { excelWorkbook } from "../../host/excel/workbook";
import { sitePrefix } from "../../host/prefix";

/** office.js also tells whether it started us with the pane closed, which its types leave out. */
type ReadyInfo = { host: Office.HostType; addin?: { visibilityMode?: string } | null };

const status = document.getElementById("status") as HTMLElement;

/** Undefined where Office does not tell its theme. */
function officeIsDark(): boolean | undefined {
  try {
    const [, ...channels] = /(\w\w)(\w\w)(\w\w)$/.exec(Office.context.officeTheme.bodyBackgroundColor) ?? [];
    return channels.length ? channels.reduce((sum, hex) => sum + parseInt(hex, 16), 0) < 3 * 128 : undefined;
  } catch {
    return undefined;
  }
}

async function start(): Promise<void> {
  if (typeof Office === "undefined") throw new Error("office.js did not load from Microsoft. Check the connection.");
  const { host, addin } = (await Office.onReady()) as ReadyInfo;
  if (host !== Office.HostType.Excel) {
    const link = Object.assign(document.createElement("a"), { href: "./", textContent: "open the preview" });
    status.replaceChildren("This page runs inside Excel. To try Weaklink in a browser, ", link, ".");
    return;
  }
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.12")) {
    throw new Error("It needs Microsoft 365, Excel 2021 or later, or Excel on the web.");
  }
  const { mountPane } = await import("../mount");
  const element = document.getElementById("pane") as HTMLElement;
  await mountPane(element, excelWorkbook(addin?.visibilityMode !== "Hidden"), {
    prefix: sitePrefix(),
    dark: officeIsDark(),
  });
}

start().catch((error: Error) => (status.textContent = `Weaklink could not start: ${error.message}`));
