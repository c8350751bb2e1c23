import { weibullSample } from "../analyses/size/support";
import { usePreview } from "./support/preview";
import { studiesOf } from "./support/studies";

const open = usePreview();

const beside = (inserted, start) => Object.entries(inserted).find(([label]) => label.startsWith(start))[1];

test("the example's vessel and laminate go into the sheet, and so does a disk predicted from bars", async () => {
  const preview = await open();
  const { pane } = preview;
  const studies = studiesOf(preview);
  await studies.start(/^What pressure will a wound vessel/);
  await studies.press("Example: T800 strand, laminate and vessel");
  await studies.concludes(/90% of vessels hold a pressure of 21.59 MPa/);
  await studies.fill("Service pressure", 150);
  await studies.choose("Unit of pressure", "bar");
  await studies.concludes(/^Meets the target.*215.9 bar. In service it is 150 bar/);
  await studies.press("Fiber stress");
  expect(await preview.axe()).toEqual([]);
  expect(beside(await studies.insertFormulas(), "Pressure by weakest link")).toBeNear(215.9, 0, 0.1);

  await studies.show("T800 laminate");
  await studies.concludes(/90% of parts survive a stress of 4,022 MPa/);
  await pane.getByText(/5.4% above what was measured/).waitFor();

  await preview.workbook("addSheet", { name: "Bars", cells: [] });
  await preview.setCells("A1", ["Strength (MPa)", ...weibullSample(30, 10, 600).map(Math.round)]);
  await studies.start(/^How much weaker is a larger/);
  await preview.select("A2");
  await studies.press("New, from the selection");
  await studies.enterDimensions("Coupon", [40, 20, 4, 3]);
  await pane.getByRole("group", { name: "Part", exact: true }).getByRole("radio", { name: "Ring on ring" }).check();
  await studies.enterDimensions("Part", [46.8, 40, 20, 2]);
  await studies.fill("Reliability", 99);
  await studies.press("Enter it");
  await preview.page.keyboard.type("0.28");
  await studies.concludes(/^The allowable stress is [\d.]+ MPa: 99% of parts survive it, with 95% confidence/);
  await studies.goDark();
  expect(await preview.axe()).toEqual([]);
  const lower = beside(await studies.insertFormulas(), "Allowable stress");
  await studies.concludes(new RegExp(`stress is ${Math.floor(10 * lower) / 10} MPa`));
});
