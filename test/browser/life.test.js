import { seededRandom } from "../../src/core/numeric/random";
import { cell } from "../support/functions";
import { stressRateTests } from "../support/growth-tests";
import { eventually, usePreview } from "./support/preview";
import { studiesOf } from "./support/studies";

const open = usePreview();

const DISK = [12, 10, 1.2];
const TESTS = [
  ["Strength (MPa)", "Stress rate (MPa/s)"],
  ...stressRateTests(seededRandom(1), { each: 8, inert: 8 })
    .slice(1)
    .map(([stress, rate]) => [Math.round(stress), rate]),
];

test("stress-rate tests on disks and a solver's file give the load for ten years, in a report", async () => {
  const preview = await open({ width: 1000, height: 642 });
  const { pane } = preview;
  const studies = studiesOf(preview);

  await preview.paste("A1", TESTS);
  await studies.start(/^How much does it weaken/);
  await studies.concludes(/^The crack-growth exponent N is [\d.]+, and at least/);
  const plot = pane.getByRole("img", { name: /against its stress rate/ });
  expect(await plot.evaluate((one) => one.getBoundingClientRect().bottom)).toBeLessThan(600);
  await studies.fill("Poisson's ratio", 0.25);
  await pane.getByRole("radio", { name: "Ball on 3 balls" }).check();
  await studies.enterDimensions("Coupon", DISK);

  await studies.start(/^Will my part survive/);
  await pane.locator("input[type=file]").first().setInputFiles(`${__dirname}/../fixtures/solvers/solids.frd`);
  await studies.press(/^step 1/);
  await studies.press("MPa, mm");
  await studies.press("No");
  await studies.press("Use this model");
  await studies.press("10 years");
  await studies.fill("Load in the model", 1000);
  await studies.fill("Its unit", "N");
  await studies.fill("Design load", 20);
  await studies.fill("At most 1 may fail in", 1000);
  await studies.concludes(/^Meets the target.*1 in 1,000 parts fail in 10 years, with 95% confidence.*is 20 N/);

  // The file's solids fill 20 mm³, all under this one stress.
  const part = [[[800, 1000, 1200, 80, 100, 120]], 20];
  const expected = cell(
    "LIFE.LOAD",
    TESTS,
    "BALL-ON-THREE-BALLS",
    DISK,
    ...part,
    315_576_000,
    0.001,
    "lower",
    null,
    0.25,
  );
  const [stated, allowable] = /The allowable load is ([\d.]+) N/.exec(await studies.conclusion());
  expect(Number(allowable)).toBeNear(1000 * expected, 2e-3);

  await pane.locator("summary", { hasText: /^Proof test/ }).click();
  await pane.getByLabel("Overload each part before service").check();
  await studies.fill("Unloading takes", 600);
  await pane.getByText(/cracks grow during it/).waitFor();
  await studies.fill("Unloading takes", 0.01);
  await pane.getByText(/cracks grow during it/).waitFor({ state: "detached" });
  await studies.conclusion();
  await studies.press("Proof test");
  await pane.getByRole("img", { name: /breaks more parts in the test/ }).waitFor();
  expect(await preview.axe()).toEqual([]);

  const inserted = await studies.insertFormulas();
  expect(inserted["Allowable load"]).toBe(Number(allowable));

  await studies.press("Report in a new sheet");
  await eventually(async () => {
    const { sheet } = await preview.workbook("selection");
    const lines = (await preview.workbook("read", { sheet, row: 0, column: 0, rows: 90, columns: 8 })).map((row) =>
      row.join(" "),
    );
    expect(lines.slice(0, 6).join("\n")).toMatch(new RegExp(`Meets the target.*${stated}.*in 10 years`, "s"));
    expect(lines.join(" ")).toMatch(/times the longest test/);
  });
  if (process.env.SHOT) await preview.page.screenshot({ path: "/tmp/life/r.png" });
});
