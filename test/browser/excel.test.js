// dist/taskpane.html under Microsoft's office.js. SIZE.SCALE(s, 2, 1, 4) is s / 2, by its closed form.
import { readFileSync } from "node:fs";
import path from "node:path";
import { eventually, root } from "./support/browser";
import { excelFile, partsOf, STUDY, withMacros } from "../support/excel-file";
import { CDN, openInExcel } from "./support/excel";
import { goToShare } from "./support/pane";
import { useBrowser } from "./support/use-browser";

const open = useBrowser(openInExcel);

const HALF = ["SIZE.SCALE", [[400]], [[2]], [[1]], [[4]], null];
const ANSWER = { ok: true, value: [[200]] };
const ERROR_CODES = { notAvailable: 1, value: 7 };

/** Stresses across the middle of a 50,000-fiber tow's distribution, which take minutes. */
const stresses = Array.from({ length: 200 }, (_, i) => [0.61 + i * 1e-5]);
const SLOW = ["MULTISTEP.H", [stresses, [[50_000]], [[5]], [[1]], null]];

/** Keeps every Worker in `window.workers`, and counts the jobs given to them. */
const watchWorkers = (page) =>
  page.addInitScript(() => {
    Object.assign(window, { workers: [], jobs: 0 });
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        window.workers.push(this);
      }
      postMessage(message) {
        if (message.path?.[0] === "run") window.jobs++;
        super.postMessage(message);
      }
    };
  });

describe("the functions", () => {
  let page, call;
  // The pane's code never arrives, so these also show that the functions do not wait for it.
  const withoutPane = (loading) => Promise.all([watchWorkers(loading), loading.route(/pane\/\d/, () => undefined)]);
  beforeAll(async () => ({ page, call } = await open({ keep: true, beforeLoad: withoutPane })));

  const jobs = () => page.evaluate(() => window.jobs);
  const kill = () => page.evaluate(() => window.workers.at(-1).terminate());
  async function startSlowCall() {
    const before = await jobs();
    await page.evaluate((sent) => void (window.slow = window.excel.call(...sent)), SLOW);
    await eventually(async () => expect(await jobs()).toBe(before + 1));
  }

  test("answer from a Worker", async () => {
    expect(await call(...HALF)).toMatchObject(ANSWER);
    expect(page.workers().map((worker) => worker.url())).toEqual([expect.stringContaining("functions.js")]);
  });

  test("are all associated, and each explains missing arguments", async () => {
    const { functions } = JSON.parse(readFileSync(path.join(root, "dist/functions.json"), "utf8"));
    // A blank value is normalized to a blank, so that function is given one.
    const blanks = (id, parameters) => parameters.map((_, i) => (id === "BASIS.NORMALIZE" && !i ? [[1]] : null));
    const answers = await Promise.all(functions.map(({ id, parameters }) => call(id, ...blanks(id, parameters))));
    for (const [i, { id, parameters }] of functions.entries()) {
      const { value, errorCode } = answers[i];
      const named = new RegExp(parameters.map(({ name }) => name).join("|"));
      expect({ id, value, errorCode }).toEqual({
        id,
        value: expect.stringMatching(named),
        errorCode: ERROR_CODES.value,
      });
    }
  });

  test("keep their error messages, alone and inside a spill", async () => {
    expect(await call("SIZE.SCALE", [[400]], [[1e-4]], [[4]], [[1]], null)).toEqual({
      ok: false,
      errorCode: ERROR_CODES.notAvailable,
      value: expect.stringMatching(/beyond the range of numbers/),
    });
    const { value } = await call("SIZE.SCALE", [[400]], [[2, 1e-4]], [[4]], [[1]], null);
    expect(value).toMatchObject([[800, { code: "#N/A", message: expect.stringMatching(/beyond the range/) }]]);
  });

  test("carry long ranges to the Worker and back in order", async () => {
    const wrong = await page.evaluate(async () => {
      const strengths = Array.from({ length: 35_000 }, (_, i) => [2 * i + 2]);
      const { value } = await window.excel.call("SIZE.SCALE", [strengths, [[2]], [[1]], [[4]], null]).answer;
      return strengths.filter((_, i) => !(Math.abs(value[i][0] - i - 1) < 1e-6)).length;
    });
    expect(wrong).toBe(0);
  });

  test("give up a canceled call, and go on to the next", async () => {
    await startSlowCall();
    const workers = await page.evaluate(() => (window.slow.cancel(), window.workers.length));
    expect(await call(...HALF)).toMatchObject(ANSWER);
    expect(await page.evaluate(() => window.workers.length)).toBe(workers + 1);
  });

  test("start a new Worker when theirs has died", async () => {
    await kill();
    expect(await call(...HALF)).toMatchObject(ANSWER);
  });

  test("answer a call whose Worker dies twice, and the calls behind it", async () => {
    await startSlowCall();
    const [behind, started] = [call(...HALF), await jobs()];
    await kill();
    await eventually(async () => expect(await jobs()).toBe(started + 1));
    await kill();
    const answer = await page.evaluate(() => window.slow.answer);
    expect(answer).toMatchObject({ ok: false, value: expect.stringMatching(/stopped unexpectedly/) });
    expect(await behind).toMatchObject(ANSWER);
  });

  test("compute in place where no Worker can start", async () => {
    await page.evaluate(() => {
      window.Worker = class {
        constructor() {
          throw new DOMException("Workers are not allowed here.", "SecurityError");
        }
      };
    });
    await kill();
    expect(await call(...HALF)).toMatchObject(ANSWER);
  });
});

describe("the pane", () => {
  const STRENGTHS = [412, 455, 389, 501, 467, 430, 478, 445, 398, 462, 441, 419];
  const TABLE = [["Note", "Strength (MPa)"], ...STRENGTHS.map((strength, i) => [i % 2 ? "drop" : "show", strength])];
  let excel, page, user;

  const button = (name) => page.getByRole("button", { name, exact: true });
  const seen = (name) => page.evaluate((key) => JSON.parse(JSON.stringify(window.excel[key])), name);
  const cellsRead = () => page.evaluate(() => window.excel.workbook.reads.splice(0));
  const formulas = () =>
    page.evaluate(() => Object.values(window.excel.workbook.active.cells).flatMap((cell) => cell.formula ?? []));
  const jobs = () => page.evaluate(() => window.jobs);

  /** The answer, once the pane has stopped reading and calculating. */
  async function conclusion() {
    await excel.quiet();
    await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
    return page.getByRole("status", { name: "Conclusion" }).innerText();
  }

  describe("with a study", () => {
    let first;
    beforeAll(async () => {
      ({ page, user } = excel = await open({
        keep: true,
        prefix: "WL",
        excel: { background: "#262626" },
        beforeLoad: watchWorkers,
      }));
      await button("New").waitFor();
      await user.setCells("A1", TABLE);
      await user.setCells("A20", ["Other (MPa)", ...STRENGTHS.map((strength) => 2 * strength)]);
      await user.select("A1:B13");
      first = await conclusion();
    });
    afterAll(() => page.close());

    test("fits the selection, in Office's theme, and asks only for its own files and office.js", async () => {
      expect(first).toMatch(/\d MPa/);
      expect(
        await page
          .locator("#pane > *")
          .first()
          .evaluate((pane) => getComputedStyle(pane).colorScheme),
      ).toBe("dark");
      const own = new URL(".", page.url()).href;
      expect(
        excel.requests.filter((url) => ![own, CDN, "blob:", "data:"].some((start) => url.startsWith(start))),
      ).toEqual([]);
    });

    test("tries a failed save again, says so while it keeps failing, and loses nothing", async () => {
      expect(await seen("saves")).toBe(0);
      await page.evaluate(() => (window.excel.refusesSaves = true));
      await button("Keep as a study").click();
      const warning = page.getByText(/could not be saved in the workbook/);
      await warning.waitFor();
      expect(await seen("saves")).toBeGreaterThan(1);
      await page.evaluate(() => (window.excel.refusesSaves = false));
      await warning.waitFor({ state: "detached" });
      const [name] = await page.evaluate(() =>
        window.excel.workbook.Names.items.map(({ Name, Visible }) => ({ Name, Visible })),
      );
      expect(name.Visible).toBe(false);
      expect((await seen("settings")).weaklink).toContain(name.Name);
    });

    test("saves nothing and changes nothing when the selection moves, since either can clear Undo", async () => {
      const state = () => page.evaluate(() => [window.excel.saves, window.excel.workbook.save()]);
      const before = await state();
      await user.select("A20:A32");
      expect(await conclusion()).not.toBe(first);
      for (const address of ["K40", "B5"]) await user.select(address);
      expect(await conclusion()).toBe(first);
      expect(await state()).toEqual(before);
    });

    test("reads nothing again after an edit elsewhere or a recalculation, but does after an edit of its cells", async () => {
      await cellsRead();
      const before = await jobs();
      await user.setCells("H5", [1]);
      await page.evaluate(() => window.excel.recalculate());
      await excel.quiet();
      expect([await cellsRead(), await jobs()]).toEqual([[], before]);
      await user.setCells("B2", [300]);
      expect(await conclusion()).not.toBe(first);
      expect(await cellsRead()).toContain("Sheet1!A1:B13");
    });

    test("does no work while it is closed, and is up to date when it opens", async () => {
      await excel.showPane(false);
      await excel.quiet();
      const work = async () => [await seen("requests"), await jobs()];
      const before = await work();
      await user.setCells("B2", [STRENGTHS[0]]);
      for (const address of ["A20:A32", "B5"]) await user.select(address);
      await page.evaluate(() => window.excel.recalculate());
      await excel.quiet();
      expect(await work()).toEqual(before);
      expect(await excel.call(...HALF)).toMatchObject(ANSWER);
      await excel.showPane(true);
      expect(await conclusion()).toBe(first);
    });

    test("follows its cells through inserted rows and columns and a renamed sheet, and so do its formulas", async () => {
      await user.insertRows("A1:A3");
      await user.insertColumns("A1");
      await user.renameSheet("Sheet1", "Lot 7");
      expect(await conclusion()).toBe(first);
      await button("Insert formulas").click();
      await eventually(async () =>
        expect(await formulas()).toContainEqual(expect.stringMatching(/WL\.[A-Z]+\.[A-Z]+\('Lot 7'!\$B\$4:\$C\$16/)),
      );
      expect((await formulas()).join()).not.toContain("Sheet1");
    });

    test("draws a chart of Excel's own", async () => {
      await button("Insert chart").click();
      const series = () =>
        page.evaluate(
          () => window.excel.workbook.active.Charts.items[0].Series.items.filter(({ x, y }) => x && y).length,
        );
      await eventually(async () => expect(await series()).toBeGreaterThan(2));
      await excel.quiet();
      expect(await page.evaluate(() => window.excel.workbook.active.Charts.items.length)).toBe(1);
    });

    test("fits only the rows that a filter shows, says so, and inserts its formulas where they can be seen", async () => {
      await user.setCells("A40", ["Strength (MPa)", ...STRENGTHS.filter((_, i) => i % 2 === 0)]);
      await user.select("A40:A46");
      const ofShown = await conclusion();
      await user.select("C5");
      expect(await conclusion()).toBe(first);
      await user.filterRows("B4:C16", "show");
      expect(await conclusion()).toBe(ofShown);
      await page
        .getByText(/6 hidden rows/)
        .first()
        .waitFor();
      await button("Insert formulas").click();
      await page.getByText(/at [A-Z]+17 on Lot 7/).waitFor();
    });

    test("gives the same answer when the workbook is opened again, and does nothing until the pane is", async () => {
      const [before, settings, saved] = [
        await conclusion(),
        await seen("settings"),
        await page.evaluate(() => window.excel.workbook.save()),
      ];
      await page.close();
      ({ page, user } = excel = await open({ excel: { settings, saved, closed: true }, beforeLoad: watchWorkers }));
      await button("New").waitFor();
      await excel.quiet();
      expect([await cellsRead(), await jobs()]).toEqual([[], 0]);
      await excel.showPane(true);
      expect(await conclusion()).toBe(before);
      expect(await seen("saves")).toBe(0);
    });
  });

  test("on a Mac that will not open a copy with macros, says so and offers ways that work", async () => {
    ({ page } = await open({ excel: { mac: true } }));
    await page.evaluate(
      (file) => {
        window.excel.file = file;
        window.excel.workbook.refusesFiles = true;
      },
      [...withMacros(excelFile(STUDY))],
    );
    await goToShare(page);
    await button("Copy for sharing").click();
    await page.getByText(/Excel would not open the copy .*cannot download files/).waitFor();
    expect(await page.getByRole("link", { name: /Open the preview/ }).getAttribute("href")).toBe("./");

    await page.evaluate(() => (window.excel.workbook.refusesFiles = false));
    await button("Copy without macros").click();
    await page.getByText(/Excel has opened the copy .*The macros are left out/).waitFor();
    const [opened] = await page.evaluate(() => window.excel.workbook.opened);
    expect(JSON.stringify(partsOf(Buffer.from(opened, "base64")))).not.toMatch(/vba|macroEnabled|_xldudf/i);
  });

  test("passes the self-test's checks of held cells and hidden rows, and leaves nothing behind", async () => {
    ({ page } = await open());
    await button("Help").click();
    await page.getByText("Self-test", { exact: true }).click();
    await button("Run the self-test").click();
    await button("Yes").click();
    const lines = (await page.getByLabel("Result of the self-test").inputValue()).split("\n");
    expect(lines.filter((line) => /held|hidden|filter/i.test(line)).map((line) => line.slice(0, 2))).toEqual(
      Array(7).fill("ok"),
    );
    expect(await page.evaluate(() => window.excel.workbook.save())).toMatchObject({
      sheets: [{ Name: "Sheet1" }],
      names: [],
    });
  });

  test("says so in an Excel that is too old", async () => {
    const { page } = await open({ excel: { apiVersion: "1.9" } });
    await eventually(async () => expect(await page.getByRole("status").innerText()).toMatch(/Excel 2021 or later/));
  });
});
