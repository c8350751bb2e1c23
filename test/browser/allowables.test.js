import { LAMINATE } from "../../src/examples/laminate";
import { ZIRCONIA } from "../../src/examples/zirconia";
import { eventually, usePreview } from "./support/preview";

const open = usePreview();

/** Pastes a table, and takes the question that the pane suggests for it. */
async function startFrom(table, question) {
  const preview = await open({ width: 1000, height: 650 });
  const { pane } = preview;
  await preview.paste("A1", table);
  await pane.getByRole("button", { name: question }).click();
  const conclusion = () => pane.getByRole("status", { name: "Conclusion" }).textContent();
  const concludes = (pattern) =>
    eventually(async () => {
      expect(await conclusion()).toMatch(pattern);
      expect(await pane.locator("[aria-busy=true]").count()).toBe(0);
    });
  return {
    ...{ preview, pane, conclusion, concludes },
    press: (name) => pane.getByRole("button", { name, exact: true }).click(),
    unfold: (title) => pane.locator("summary", { hasText: title }).click(),
    /** All that a sheet holds, as one text. */
    textOf: async (sheet) => (await preview.read(`'${sheet}'!A1:P130`)).flat().join("\n"),
    async insertedFormulas() {
      await pane.getByRole("button", { name: "Insert formulas" }).click();
      return eventually(async () => {
        const cells = await preview.formulas();
        expect(cells.length).toBeGreaterThan(10);
        expect(cells.filter(({ value }) => String(value).startsWith("#"))).toEqual([]);
        return cells;
      });
    },
  };
}

test("a pasted qualification gives allowables, takes an override and a new lot, and goes into a report", async () => {
  const study = await startFrom(LAMINATE.table, "What value may I design to?");
  const { preview, pane, press, unfold, concludes } = study;
  await concludes(/^B-basis \(A-basis\) in MPa: CTD .*ETW .*ANOVA/);
  const plot = await pane
    .getByRole("img", { name: /by batch and condition/ })
    .evaluate((svg) => svg.getBoundingClientRect().bottom);
  expect(plot).toBeLessThan(600);

  await unfold("Normalizing");
  await pane.getByLabel("Normalize to the nominal").check();
  await pane.getByLabel("Nominal ply (mm)").fill("0.19");
  await pane.getByLabel("Plies").fill("12");
  await concludes(/By pooled SD and ANOVA/);
  await pane.getByRole("group", { name: "Checks of ETW" }).getByRole("button", { name: "Override" }).first().click();
  await pane.getByLabel(/ETW: taken that the batches agree/).fill("Panel C was wetter");
  await concludes(/^B-basis(?!.*ANOVA)/);
  expect(await preview.axe()).toEqual([]);

  const printed = Number((await study.conclusion()).match(/ETW ([\d.]+)/)[1]);
  const inserted = (await study.insertedFormulas()).find(({ formula }) =>
    /^=BASIS.VALUE.*"ETW","b_basis"/.test(formula),
  );
  expect(inserted.value).toBeCloseTo(printed + 0.05, 1);

  await preview.setCells("A80", [
    ["Thickness (mm)", "Strength (MPa)"],
    [2.28, 820],
    [2.3, 640],
    [2.27, 835],
    [2.29, 850],
  ]);
  await unfold(/^New lot/);
  await pane.getByLabel("Cells of the lot", { exact: true }).fill("A80:B84");
  await pane.getByLabel("Cells of the lot", { exact: true }).press("Enter");
  await press("RTD");
  await concludes(/^The lot fails .*the lowest is 645.6/);

  await press("Report in a new sheet");
  await eventually(async () =>
    expect(await study.textOf("Report")).toMatch(/The lot fails[^]*B-basis, ETW[^]*overridden/),
  );
  expect(preview.problems).toEqual([]);
});

test("pasted columns are compared, as live formulas too, and go into a report", async () => {
  const study = await startFrom(ZIRCONIA.table, "Is one group really stronger than another?");
  const { preview, pane, press, concludes } = study;
  await concludes(/^The groups differ \(Weibull.*Ground \(b\)/);
  await press("90% contours");
  await pane.getByRole("img", { name: /confidence contour/ }).waitFor();
  expect(await preview.axe()).toEqual([]);

  await study.insertedFormulas();
  expect(await study.textOf("Sheet1")).toMatch(/Ground \(MPa\)\nb\n/);
  await pane.getByLabel("Distribution").selectOption({ label: "Normal" });
  await concludes(/\(normal,/);
  await press("Report in a new sheet");
  await eventually(async () => expect(await study.textOf("Report")).toContain("Ground (b)"));
  expect(preview.problems).toEqual([]);
});
