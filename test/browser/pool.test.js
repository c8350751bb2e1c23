import { seededRandom } from "../../src/core/numeric/random";
import { cell } from "../support/functions";
import { GEOMETRIES, pooledCoupons, pooledTable, TYPE_NAMES } from "../support/pooled-coupons";
import { eventually, usePreview } from "./support/preview";
import { studiesOf } from "./support/studies";

const open = usePreview();

const [STRENGTHS, ...REST] = pooledCoupons(45, seededRandom(3));
const COUPONS = [STRENGTHS.map(([strength]) => [Math.round(strength)]), ...REST];

test("unlike bars with their origins and a solver's file give a part's load from both populations, in a report", async () => {
  const preview = await open({ width: 1000, height: 642 });
  const studies = studiesOf(preview);
  const words = { VOLUME: "pore", SURFACE: "S", "": "" };

  await preview.paste(
    "A1",
    pooledTable(COUPONS).map(([value, type, origin]) => [value, type, words[origin] ?? origin]),
  );
  await studies.start(/^What do unlike specimens/);
  await studies.press("A volume flaw");
  for (const [k, drawing] of [/^4-point bar/, /^3-point bar/, /^Tension bar/].entries()) {
    await preview.pane
      .getByRole("group", { name: TYPE_NAMES[k], exact: true })
      .getByRole("radio", { name: drawing })
      .click();
    await studies.enterDimensions(TYPE_NAMES[k], GEOMETRIES[k][1]);
  }
  await studies.concludes(
    /^The Weibull modulus is [\d.]+ for volume flaws and [\d.]+ for surface flaws. The specimens agree/,
  );
  expect(await preview.axe()).toEqual([]);

  await studies.start(/^Will my part survive/);
  await preview.pane.locator("input[type=file]").first().setInputFiles(`${__dirname}/../fixtures/solvers/solids.frd`);
  for (const answer of [/^step 1/, "MPa, mm", "No", "Use this model"]) await studies.press(answer);
  await studies.fill("Load in the model", 1000);
  await studies.fill("Its unit", "N");
  await studies.fill("Design load", 80);
  await studies.fill("At most 1 may fail in", 1000);
  await studies.concludes(/^Meets the target.*1 in 1,000 parts fail, with 95% confidence.*is 80 N/);
  const [stated, allowable] = /The allowable load is ([\d.]+) N/.exec(await studies.conclusion());

  // The file's solids fill 20 mm³ under one stress. Their faces can only add to that risk.
  const inside = [
    ["sx", "sy", "sz", "sxy", "syz", "szx", "volume"],
    [800, 1000, 1200, 80, 100, 120, 20],
  ];
  const unloaded = [
    ["s1", "area"],
    [-1, 1],
  ];
  const withoutFaces =
    1000 * cell("PART.POOL", ...COUPONS, "load_lower", inside, unloaded, ...Array(6).fill(null), 0.001);
  expect(Number(allowable)).toBeLessThanOrEqual(withoutFaces);
  expect(Number(allowable)).toBeNear(withoutFaces, 0.05);

  await preview.reload();
  await studies.concludes(new RegExp(stated));
  await preview.pane.getByText(/flaws govern the part, with/).waitFor();
  expect((await studies.insertFormulas())["Allowable load"]).toBe(Number(allowable));

  await studies.press("Report in a new sheet");
  await eventually(async () => {
    const { sheet } = await preview.workbook("selection");
    const text = (await preview.workbook("read", { sheet, row: 0, column: 0, rows: 90, columns: 8 })).flat().join(" ");
    expect(text).toMatch(new RegExp(`Meets the target.*${stated}.*flaws govern the part`, "s"));
  });
});
