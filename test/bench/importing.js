// The memory that the pane's process takes, Workers included, to read a very large stress table.
const { execFile } = require("node:child_process");
const { appendFileSync, mkdtempSync, rmSync, statSync } = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { promisify } = require("node:util");
const { launch } = require("../browser/support/browser");
const { openInExcel } = require("../browser/support/excel");

const ROWS_AT_ONCE = 10_000;

function writeTable(file, rows) {
  const number = (size) => (size * Math.random()).toExponential(5);
  const line = (element) => [element, ...[300, 200, 100, 50, 50, 50, 0.001].map(number)].join();
  appendFileSync(file, "Element,SX,SY,SZ,SXY,SYZ,SXZ,Volume\n");
  for (let done = 0; done < rows; done += ROWS_AT_ONCE) {
    appendFileSync(file, Array.from({ length: ROWS_AT_ONCE }, (_, i) => `${line(done + i + 1)}\n`).join(""));
  }
}

/** The resident memory of the largest renderer, which is the page's. */
async function megabytesInUse(session) {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const renderers = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const { stdout } = await promisify(execFile)("ps", ["-o", "rss=", "-p", renderers.join()]);
  return (Math.max(...stdout.trim().split(/\s+/).map(Number)) * 1024) / 1e6;
}

/** Gives `{ fileMegabytes, idle, peak }`. It needs `ps`, so not Windows. */
async function measureImport(rows) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "weaklink-"));
  const site = await launch();
  try {
    const file = path.join(folder, "stresses.csv");
    writeTable(file, rows);
    const session = await site.browser.newBrowserCDPSession();
    const { page } = await openInExcel(site);
    await page.getByRole("button", { name: /Will my part survive/ }).click();
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Choose file of stresses" }).click();
    const idle = await megabytesInUse(session);
    await (await chooser).setFiles(file);

    let [peak, reading] = [idle, true];
    const read = page.getByText(`${rows.toLocaleString("en-US")} rows, peak stress`).waitFor({ timeout: 600_000 });
    const watch = async () => {
      while (reading) {
        peak = Math.max(peak, await megabytesInUse(session));
        await new Promise((resume) => setTimeout(resume, 50));
      }
    };
    await Promise.all([read.finally(() => (reading = false)), watch()]);
    return { fileMegabytes: statSync(file).size / 1e6, idle, peak };
  } finally {
    await site.close();
    rmSync(folder, { recursive: true });
  }
}

module.exports = { measureImport };
