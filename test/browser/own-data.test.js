// A result must rest on the cells and the choices that the user thinks it does.
import { cell } from "../support/functions";
import { eventually, usePreview } from "./support/preview";

const open = usePreview();
const STRENGTHS = [412.5, 388.1, 455.3, 431.2, 367.9, 402.4, 478.6, 396.7, 441.8, 419.2, 350.3, 426.1];

test("a German machine's file opens, its doubts are asked, and the answers outlast an inserted column", async () => {
  const preview = await open({ width: 1000, height: 650 });
  const { pane } = preview;
  const answer = (name) =>
    pane.getByRole("group", { name: "Question" }).getByRole("button", { name, exact: true }).click();
  const lines = STRENGTHS.map(
    (x, i) => `${i + 1};${i % 2 ? 800 : 20};${String(x).replace(".", ",")};${i === 6 ? "läuft" : "Bruch"}`,
  );
  const buffer = Buffer.from(
    ["Prüfung 7", "Probe;Temperatur (°C);Festigkeit (MPa);Zustand", ...lines].join("\r\n"),
    "latin1",
  );
  await pane.getByLabel("File of test results").setInputFiles({ name: "Los 7.csv", mimeType: "text/csv", buffer });

  await pane.getByRole("group", { name: "Question" }).waitFor();
  await answer("Take each of its values by itself");
  await pane.getByText('D9 is "läuft"').waitFor();
  await answer("A run-out");
  await pane.getByLabel("Temperatur", { exact: true }).selectOption({ label: "20 °C" });
  await pane.getByText("5 failures and 1 run-out from Festigkeit").waitFor();

  await preview.insertColumns("'Los 7'!B1");
  await eventually(async () =>
    expect(await pane.getByLabel("Cells", { exact: true }).inputValue()).toBe("'Los 7'!A1:E14"),
  );
  const cold = STRENGTHS.filter((_, i) => i % 2 === 0);
  const shape = cell(
    "WEIBULL.FIT",
    cold,
    "shape",
    cold.map((x) => x === 478.6),
  );
  await pane
    .getByText(`modulus ${Number(shape.toPrecision(4))}`)
    .first()
    .waitFor();
  await pane.locator("[aria-busy=true]").waitFor({ state: "detached" });
  await pane.getByRole("button", { name: "Insert formulas", exact: true }).click();
  await eventually(async () =>
    expect((await preview.formulas()).map(({ value }) => value)).toContainEqual(expect.closeTo(shape, 6)),
  );
  expect(preview.problems).toEqual([]);
});
