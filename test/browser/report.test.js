import { crc32 } from "node:zlib";
import { partsOf } from "../support/excel-file";
import { goToShare } from "./support/pane";
import { eventually, usePreview } from "./support/preview";
import { studiesOf } from "./support/studies";

const open = usePreview();

const button = (preview, name) => preview.pane.getByRole("button", { name, exact: true });

const answerOf = (preview) => studiesOf(preview).conclusion();

const clipboard = (preview) => preview.page.evaluate(() => navigator.clipboard.readText());

// Made up.
const STRENGTHS = ["Strength (MPa)", 412, 389, 455, 367, 431, 402, 448, 395, 420, 338, 440, 409];

describe("pasted strengths", () => {
  let preview, answer;
  beforeAll(async () => {
    preview = await open({ keep: true });
    await preview.paste("A1", STRENGTHS);
    answer = await answerOf(preview);
  });
  afterAll(() => preview.page.close());

  test("are one click from a report, which is a workbook with real charts", async () => {
    const { name, bytes } = await preview.download(() => button(preview, "Report as a workbook").click());
    expect(name).toMatch(/Weibull.*\.xlsx$/);
    expect(Object.keys(partsOf(bytes))).toEqual(
      expect.arrayContaining(["xl/charts/chart1-1.xml", "xl/worksheets/sheet2.xml"]),
    );
  });

  test("give a figure for a paper, under the user's own labels, and a paragraph of methods", async () => {
    await button(preview, "For a paper").click();
    await preview.pane.getByLabel("Title", { exact: true }).fill("Lot <7>");
    await preview.pane.getByLabel("Horizontal axis").fill("σ & more");
    await preview.pane.getByLabel("Black and gray only").check();
    expect(await preview.axe()).toEqual([]);

    const svg = (await preview.download(() => button(preview, "Save SVG").click())).bytes.toString();
    expect(svg).toMatch(/>Lot &lt;7&gt;</);
    expect(svg).toMatch(/>σ &amp; more</);
    for (const color of svg.match(/#[\da-f]{6}\b/g)) expect(color).toMatch(/^#(..)\1\1$/);

    const { bytes: png } = await preview.download(() => button(preview, "Save PNG").click());
    const chunk = png.indexOf("pHYs");
    expect(png.readUInt32BE(16)).toBeNear((130 / 25.4) * 300, 0.002);
    expect(png.readUInt32BE(chunk + 4) * 0.0254).toBeNear(300, 1e-4);
    expect(png.readUInt32BE(chunk + 13)).toBe(crc32(png.subarray(chunk, chunk + 13)));

    await button(preview, "Copy PNG").click();
    await preview.pane.getByText("The picture is copied.").waitFor();
    await button(preview, "Copy methods").click();
    await eventually(async () => expect(await clipboard(preview)).toMatch(/likelihood/i));
  });

  test("give a chart and formulas beside them, and the study on show stays", async () => {
    await button(preview, "Insert chart").click();
    await preview.pane.getByText(/chart .*is at C1 on Sheet1/).waitFor();
    await button(preview, "Insert formulas").click();
    await preview.pane.getByText(/^Live formulas are at/).waitFor();
    expect((await preview.read("C1"))[0][0]).toMatch(/^Weaklink: /);
    expect((await preview.formulas()).filter(({ value }) => String(value).startsWith("#"))).toEqual([]);
    expect(await answerOf(preview)).toBe(answer);
  });

  test("are one click from a report in the workbook, whose what-if block follows a change", async () => {
    await button(preview, "Report in a new sheet").click();
    await preview.pane.getByText('The report is on the new sheet "Report".').waitFor();
    expect((await preview.workbook("selection")).sheet).toBe("Report");
    const rows = await preview.read("Report!A1:J40");
    expect(rows.slice(2, 5).some(([line]) => line && answer.includes(line))).toBe(true);
    expect((await preview.read("Details!A1:J200")).flat()).toEqual(expect.arrayContaining(STRENGTHS.slice(1)));

    const results = async () =>
      (await preview.formulas()).filter(({ sheet }) => sheet === "Report").map(({ value }) => value);
    const before = await results();
    const input = rows.findIndex((row) => typeof row[8] === "number");
    await preview.setCells(`Report!I${input + 1}`, [1.1 * rows[input][8]]);
    // Plain formulas never show as busy, so there is no sign of when they have recalculated.
    await eventually(async () => expect(await results()).not.toEqual(before));
    const after = await results();
    expect(after.filter((value) => String(value).startsWith("#"))).toEqual([]);
  });
});

test("studies chosen under Share are reported side by side", async () => {
  const preview = await open();
  const { pane } = preview;
  await studiesOf(preview).openExample("Si₃N₄ disks from bars");
  await answerOf(preview);
  await goToShare(pane);
  for (const name of ["Si₃N₄ disk", "Si₃N₄ bars"]) await pane.getByRole("checkbox", { name, exact: true }).check();
  expect(await preview.axe()).toEqual([]);
  await button(preview, "Report in a new sheet").click();
  await pane.getByText('The report is on the new sheet "Side by side".').waitFor();
  const lines = (await preview.read("A1:A10")).flat();
  expect(lines).toEqual(
    expect.arrayContaining([expect.stringMatching(/^Si₃N₄ disk: /), expect.stringMatching(/^Si₃N₄ bars: /)]),
  );
});
