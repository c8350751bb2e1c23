import { eventually, usePreview } from "./support/preview";
import { studiesOf } from "./support/studies";

const open = usePreview();

test("the silicon nitride example opens, follows the form, and goes into the sheet", async () => {
  const preview = await open({ width: 1000, height: 642 });
  const { pane } = preview;
  const studies = studiesOf(preview);

  await studies.start(/^Will my part survive/);
  await pane.getByText("Still to enter: the part's stresses and its material.").waitFor();
  expect(await preview.axe()).toEqual([]);
  await studies.press(/^Example: Si₃N₄/);
  await studies.concludes(
    /^Not sure.*The allowable load factor is 0\.9\d+: at most 1 in 100 parts fail, with 95% confidence/,
  );
  const firstScreen = [
    pane.getByLabel("Criterion", { exact: true }),
    pane.getByRole("img", { name: /against its load/ }),
  ];
  for (const element of firstScreen)
    expect(await element.evaluate((one) => one.getBoundingClientRect().bottom)).toBeLessThan(600);
  expect(await preview.read("'Si3N4 disks'!D1:F20")).toContainEqual([
    "PIA",
    expect.closeTo(5958, 0),
    expect.closeTo(4411, 0),
  ]);
  expect(await preview.axe()).toEqual([]);

  await studies.press("Risk map");
  await pane.getByRole("img", { name: /Where the part is likely to break/ }).waitFor();
  await studies.press("Envelopes");
  await pane.getByRole("img", { name: /as risky as uniaxial tension/ }).waitFor();

  await studies.fill("Load in the model", 116);
  await studies.fill("Its unit", "kgf");
  await studies.fill("At most 1 may fail in", 0.001);
  await studies.press("Use 1,000");
  await studies.concludes(/^Misses the target.*1 in 1,000 parts.*The design load is 116 kgf/);
  const allowable = Number(/allowable load is ([\d.]+)/.exec(await studies.conclusion())[1]);
  const inserted = await studies.insertFormulas();
  expect(Object.entries(inserted).find(([label]) => /^Allowable load/.test(label))[1]).toBeNear(allowable, 2e-4);

  const before = await studies.conclusion();
  await studies.choose("Criterion", "Independent action (PIA)");
  await pane.getByText("Each principal stress acts alone").waitFor();
  await eventually(async () => expect(await studies.conclusion()).not.toBe(before));
  await studies.goDark();
  expect(await preview.axe()).toEqual([]);
});
