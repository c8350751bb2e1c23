// The fit study as a new user meets it. Expected values are the worksheet functions' on the clean numbers.
import { cell } from "../support/functions";
import { eventually, usePreview } from "./support/preview";

const open = usePreview();
const STRENGTHS = [433.4, 411, 373.7, 390.6, 441.5, 447.1, 289.5, 258.8, 449.3, 385.7, 264.5, 395.9];

const MACHINE = [
  ["Flexure, lot 24", "", "", "", "", ""],
  ["Specimen", "Width", "Thickness", "Peak force", "Flexural strength", "Comment"],
  ["", "mm", "mm", "N", "MPa", ""],
  ...STRENGTHS.map((x, i) => [i + 1, 4 + (i % 3) / 100, 3, Math.round(0.6 * x), x, i === 6 ? "invalid" : ""]),
  ["Mean", 4.01, 3, 227, 378.42, ""],
  ["SD", 0.01, 0, 42, 69.76, ""],
];

const press = ({ pane }, name) => pane.getByRole("button", { name, exact: true }).click();
const sees = ({ pane }, text) => pane.getByText(text).first().waitFor();
const concludes = ({ pane }, pattern) =>
  eventually(async () => expect(await pane.getByRole("status", { name: "Conclusion" }).textContent()).toMatch(pattern));
const basisOf = (values) => cell("DIST.PERCENTILE", values, "WEIBULL", 0.1, "lower");
const states = (preview, values) => concludes(preview, `survive ${Math.floor(10 * basisOf(values)) / 10} MPa`);

/** A plot is replaced when its slower results fill in, and one that has just gone has no box. */
const boxOf = (locator) =>
  eventually(async () => {
    const box = await locator.boundingBox();
    expect(box).not.toBeNull();
    return box;
  });

/** Inserts the formulas, and returns the numbers that they give. */
async function inserted(preview) {
  await press(preview, "Insert formulas");
  await eventually(async () => expect((await preview.formulas()).length).toBeGreaterThan(5));
  const values = (await preview.formulas()).map(({ value }) => value);
  expect(values.filter((value) => /^#/.test(value))).toEqual([]);
  return values;
}

test("one click in a testing machine's table gives its plot, and what is left out reaches the formulas", async () => {
  const preview = await open({ width: 1000, height: 650 });
  const { pane } = preview;
  const valid = STRENGTHS.filter((_, i) => i !== 6);
  await preview.paste("A1", MACHINE);
  await preview.select("C8");
  await states(preview, valid);
  await sees(preview, "11 failures from Flexural strength; 3 rows left out");
  const plot = pane.getByRole("img", { name: /Weibull probability plot/ });
  const box = await boxOf(plot);
  expect(box.y + box.height).toBeLessThan(650);
  await preview.setCells("A20", ['=WEIBULL.FIT(A1:F17,"shape")']);
  expect((await preview.read("A20"))[0][0]).toBeNear(cell("WEIBULL.FIT", valid, "shape"));

  // The weakest point, by a click on it; then another, from the list; then a hidden row.
  const dot = await boxOf(plot.locator("[data-mark=dot] path").first());
  await preview.page.mouse.move(dot.x + dot.width / 2 - 2, dot.y + dot.height / 2);
  await preview.page.mouse.click(dot.x + dot.width / 2, dot.y + dot.height / 2);
  await states(
    preview,
    valid.filter((x) => x !== 258.8),
  );
  await pane.getByText("4 rows left out").click();
  const row = (text) => pane.getByRole("region", { name: "Rows" }).getByRole("row").filter({ hasText: text });
  await row("258.8").getByText("Restore").click();
  await row("264.5").getByText("Leave out").click();
  await preview.hideRows("A5");
  await sees(preview, "1 hidden row not used");
  const rest = valid.filter((x) => x !== 264.5 && x !== 411);
  await states(preview, rest);
  expect(await preview.axe()).toEqual([]);
  expect(await inserted(preview)).toContainEqual(expect.closeTo(basisOf(rest), 6));
  expect(preview.problems).toEqual([]);
});

test("the blade example gives Kang's fit, another distribution, and a comparison", async () => {
  const preview = await open({ example: true, width: 1000, height: 650 });
  const { pane } = preview;
  await concludes(preview, /^Weibull fit: 90% of specimens survive [\d,.]+ cycles/);
  await sees(preview, "shape 2.622");
  await pane.getByLabel("Distribution", { exact: true }).selectOption({ label: "Compare all four" });
  await pane.getByRole("button", { name: /^Use the .* distribution$/ }).click();
  await concludes(preview, / fit: /);
  await pane.getByLabel("Distribution", { exact: true }).selectOption({ label: "Lognormal" });
  await pane.getByLabel("Direction / Level").selectOption({ label: "All 12 groups" });
  await concludes(preview, /^Lognormal fits: in .*, the lowest of 12 groups/);
  expect(preview.problems).toEqual([]);
});
