// How long the page's main thread is ever held while the built functions work, read from Chromium's own trace.
const { launch } = require("../browser/support/browser");
const { openInExcel } = require("../browser/support/excel");

const WORKLOADS = {
  "1,000 fits of 30": { calls: 1000, rows: 30 },
  "one fit of 100,000": { calls: 1, rows: 100_000 },
  "one fit of 1,000,000": { calls: 1, rows: 1_000_000 },
};

/** Runs in the page, so that making the data is not measured. */
function prepare({ calls, rows }) {
  const sample = () => Array.from({ length: rows }, () => [400 * (-Math.log(1 - Math.random())) ** 0.1]);
  window.work = Array.from({ length: calls }, () =>
    window.prepareCall("WEIBULL.FIT", [sample(), [["shape"]], null, null, null, null, null, null]),
  );
}

/** Starts calls a hundred to a task. The mark tells which thread of the trace is the page's. */
async function perform() {
  performance.mark("weaklink");
  const answers = [];
  for (const [i, start] of window.work.entries()) {
    if (i % 100 === 0) await new Promise((resume) => setTimeout(resume));
    answers.push(start());
  }
  const shapes = await Promise.all(answers);
  if (!shapes.every((shape) => shape > 3 && shape < 40)) throw new Error("A fit went wrong.");
}

/** functions.js with nothing around it but a table of what it associates. */
async function openAlone(site) {
  const { page } = await site.newPage();
  await page.route("**/alone", (route) =>
    route.fulfill({ contentType: "text/html; charset=utf-8", body: "<!doctype html>" }),
  );
  await page.goto(`${site.url}alone`);
  await page.evaluate(() => {
    const bodies = {};
    window.CustomFunctions = { associate: (name, body) => (bodies[name] = body) };
    window.prepareCall = (name, args) => async () => (await bodies[name](...args, {}))[0][0];
  });
  await page.addScriptTag({ url: "functions.js" });
  return page;
}

/** The production page. office.js parses each call's arguments in one task, which no add-in can split. */
async function openUnderOfficeJs(site) {
  const { page } = await openInExcel(site);
  await page.getByRole("button", { name: "New", exact: true }).waitFor();
  await page.evaluate(() => {
    window.prepareCall = (name, args) => {
      const { start } = window.excel.prepare(name, args);
      return async () => (await start()).value[0][0];
    };
  });
  return page;
}

async function longestTask(site, page) {
  await site.browser.startTracing(page, { categories: ["toplevel", "blink.user_timing"] });
  await page.evaluate(perform);
  const { traceEvents } = JSON.parse(await site.browser.stopTracing());
  const mark = traceEvents.find(({ name }) => name === "weaklink");
  const tasks = traceEvents.filter(
    ({ pid, tid, ts, dur }) => pid === mark.pid && tid === mark.tid && ts + dur > mark.ts,
  );
  const longest = (key) => tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000;
  return { longestMs: longest("dur"), longestCpuMs: longest("tdur") };
}

/** Rows of `{ work, setting, longestMs, longestCpuMs }`. The CPU time leaves out waits for a busy machine. */
async function measureResponsiveness() {
  const site = await launch();
  const rows = [];
  try {
    for (const [setting, open] of Object.entries({ "functions.js": openAlone, "with office.js": openUnderOfficeJs })) {
      for (const [work, size] of Object.entries(WORKLOADS)) {
        const page = await open(site);
        await page.evaluate(prepare, size);
        await page.requestGC();
        rows.push({ work, setting, ...(await longestTask(site, page)) });
        await page.context().close();
      }
    }
  } finally {
    await site.close();
  }
  return rows;
}

module.exports = { measureResponsiveness };
