// Opens dist/taskpane.html under Microsoft's own office.js, with our side playing Excel as `window.excel`.
const path = require("node:path");
const { ExcelUser } = require("./user");

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const officeFolder = path.join(path.dirname(require.resolve("@microsoft/office-js/package.json")), "dist");

/** `excel` is passed to `playExcel`; the other options are those of `newPage`. `requests` lists what the page loaded. */
async function openInExcel(site, { excel = {}, beforeLoad, ...options } = {}) {
  const { page, problems } = await site.newPage({ width: 320, ...options });
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await page.route(`${CDN}**`, (route) =>
    route.fulfill({
      path: path.join(officeFolder, new URL(route.request().url()).pathname.replace("/lib/1/hosted/", "")),
      headers: { "Access-Control-Allow-Origin": "*" },
    }),
  );
  for (const part of ["range", "chart", "model", "bridge"])
    await page.addInitScript({ path: path.join(__dirname, `${part}.js`) });
  await page.addInitScript((chosen) => window.playExcel(chosen), excel);
  await beforeLoad?.(page);
  await page.goto(`${site.url}taskpane.html`, { waitUntil: "domcontentloaded" });
  await page.waitForFunction(() => window.excel.functionsReady);
  // From here on, office.js throws at any API newer than the version that our side declares.
  await page.evaluate(() => (window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true));

  /** Resolves to `{ ok, value, errorCode }`. */
  const call = (name, ...args) => page.evaluate((sent) => window.excel.call(...sent).answer, [name, args]);
  const showPane = (shown) => page.evaluate((state) => window.excel.showPane(state), shown);

  /** Waits until the page has asked nothing of Excel for `ms`. */
  async function quiet(ms = 300) {
    for (let before, now; now === undefined || now !== before; now = await page.evaluate(() => window.excel.requests)) {
      before = await page.evaluate(() => window.excel.requests);
      await page.waitForTimeout(ms);
    }
  }
  return { page, problems, requests, call, showPane, quiet, user: new ExcelUser(page) };
}

module.exports = { CDN, openInExcel };
