// The time from selecting 30 strengths to their plot, in the production page under office.js.
const { launch } = require("../browser/support/browser");
const { openInExcel } = require("../browser/support/excel");
const { strengths } = require("../support/typical-calls");
const { random } = require("./built");

const COUNT = 30;
/** Columns with a blank one between them. */
const COLUMNS = ["A", "C", "E", "G", "I", "K"];

/** Runs in the page. The ms from the selection until the plot whose axis has this title is laid out. */
function timeToPlot(range, title) {
  return new Promise((done) => {
    const observer = new MutationObserver(() => {
      const plot = [...document.querySelectorAll("svg[role=img]")].find((svg) => svg.textContent.includes(title));
      if (!plot?.getBoundingClientRect().height) return;
      observer.disconnect();
      done((window.selectionMs = performance.now() - start));
    });
    observer.observe(document.body, { childList: true, subtree: true });
    const start = performance.now();
    range.Select();
  });
}

/** The ms for each of several selections in a newly opened pane. The user pauses between them. */
async function timeSelections(site) {
  const { page, user, quiet } = await openInExcel(site);
  const titleOf = (column) => `Strength ${column}`;
  await page.getByRole("button", { name: "New", exact: true }).waitFor();
  await user.select("Z1");
  for (const column of COLUMNS) await user.setCells(`${column}1`, [titleOf(column), ...strengths(COUNT, random)]);
  await quiet(500);
  const times = [];
  for (const column of COLUMNS) {
    await user.onRange(`${column}1:${column}${COUNT + 1}`, timeToPlot, titleOf(column));
    times.push(await page.evaluate(() => window.selectionMs));
    await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
    await quiet();
  }
  await page.context().close();
  return times;
}

/** Gives `{ first, later }`, lists of ms from `panes` newly opened panes. */
async function measureSelecting(panes) {
  const site = await launch();
  try {
    const runs = [];
    for (let i = 0; i < panes; i++) runs.push(await timeSelections(site));
    return { first: runs.map(([first]) => first), later: runs.flatMap((times) => times.slice(1)) };
  } finally {
    await site.close();
  }
}

module.exports = { measureSelecting };
