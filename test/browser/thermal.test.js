import { eventually, usePreview } from "./support/preview";
import { studiesOf } from "./support/studies";

const open = usePreview();

test("the alumina example opens, follows the form and the slider, and goes into the sheet", async () => {
  const preview = await open();
  const { pane } = preview;
  const studies = studiesOf(preview);
  const limitsInSheet = async () =>
    (await preview.read("Alumina!A1:H90")).flatMap((row) =>
      row.filter((_, j) => /^Estimated difference/.test(row[j - 1])),
    );

  await studies.start(/^What temperature difference/);
  await pane.getByText(/^Still to enter: the material/).waitFor();
  expect(await preview.axe()).toEqual([]);
  await studies.press(/^Example: Alumina/);
  await studies.concludes(/99% of rods survive a difference of 166.6 °C/);
  await eventually(async () => expect(await limitsInSheet()).toBeNear([79.01, 166.63], 1e-4));

  await studies.press("Stresses");
  await pane.getByRole("slider").press("End");
  await pane.getByRole("img", { name: /Stresses across the radius.*6\.8 s/ }).waitFor();
  await studies.fill("Heat transfer coefficient", 20);
  await pane.getByText(/Rely on the result for the 150 °C in service, and not on that limit/).waitFor();
  await studies.fill("Difference in service", 1600);
  await studies.concludes(/^Outside the model/);
  expect(await preview.axe()).toEqual([]);

  await studies.show("Alumina tube");
  await studies.concludes(/tubes survive a difference of 79(\.0\d)? °C/);
  await studies.fill("Young's modulus", 185_000);
  await studies.press("Use 185 GPa");
  await studies.concludes(/158 °C/);
  await studies.insertFormulas();
  expect(await limitsInSheet()).toContainEqual(expect.closeTo(158.02, 1));

  await studies.goDark();
  await studies.press("Cracks");
  await pane.getByRole("img", { name: /Hasselman/ }).waitFor();
  expect(await preview.axe()).toEqual([]);
});
