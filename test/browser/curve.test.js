import reference from "../reference/limit.json";
import { eventually, usePreview } from "./support/preview";
import { studiesOf } from "./support/studies";

const open = usePreview();

const { data, stresses, censored, strength } = reference.LOGNORMAL;
const TABLE = [
  ["Stress (MPa)", "Cycles", "Result"],
  ...data.map((x, i) => [stresses[i], x, censored[i] ? "run-out" : "failed"]),
];

test("pasted lives that bend give a fatigue limit, SciPy's allowable stress and a report", async () => {
  const preview = await open({ width: 1000, height: 642 });
  const studies = studiesOf(preview);

  await preview.paste("A1", TABLE);
  await studies.press("How long does it last at a stress?");
  await studies.concludes(/^At 225 MPa, 90% last at least [\d,]+ cycles.*Weibull, straight line/);
  await studies.choose("Distribution", "Lognormal");
  await studies.concludes(/lognormal/);
  await studies.press("Fit a fatigue limit");
  await studies.fill("Required life", 1e6);
  await studies.fill("Service stress", 230);
  const allowable = Math.floor(10 * strength[1]) / 10;
  await studies.concludes(new RegExp(`^Meets the target The allowable stress is ${allowable} MPa.*fatigue limit`));
  expect(await preview.axe()).toEqual([]);
  expect((await studies.insertFormulas())["Allowable stress"]).toBe(allowable);

  await studies.press("Report in a new sheet");
  await eventually(async () => {
    const { sheet } = await preview.workbook("selection");
    const rows = await preview.workbook("read", { sheet, row: 0, column: 0, rows: 6, columns: 8 });
    expect(rows.flat().join(" ")).toMatch(new RegExp(`Meets the target.*${allowable} MPa`));
  });
});
