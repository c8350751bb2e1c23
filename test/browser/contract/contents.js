// What the pane may expect of any spreadsheet: cells, sheets, pictures and settings.
import { parseAddress } from "../../../src/sheets/address";
import { eventually } from "../support/browser";
import { cellsOf, png } from "./samples";

export function keepsContents(host) {
  const { ask, read } = host;

  test("values come back as they were written, and text stays text", async () => {
    const values = [
      ["=1+1", "-3 mm", "007", "TRUE", "'tis", "Strength"],
      [1 / 3, 0, 5e-300, true, false, ""],
    ];
    await ask("addSheet", { name: "Values", cells: cellsOf(values) });
    expect(await read("Values!A1:F2")).toEqual(values);
    expect(await ask("formulas")).toEqual([]);
  });

  test("rows may be ragged, and a null leaves its cell alone", async () => {
    await ask("addSheet", { name: "Ragged", cells: cellsOf([[1, 2, 3], [4]]) });
    await ask("write", { sheet: "Ragged", row: 0, column: 1 }, { cells: cellsOf([[null, 9], [], [7]]) });
    expect(await read("Ragged!A1:C3")).toEqual([
      [1, 2, 9],
      [4, "", ""],
      ["", 7, ""],
    ]);
  });

  test("a new sheet gets a legal, unused name and is shown", async () => {
    const names = [];
    for (const name of ["Lot 7/8", "lot 7/8"]) names.push(await ask("addSheet", { name, cells: [] }));
    expect(names).toEqual(["Lot 7 8", "lot 7 8 (2)"]);
    expect((await ask("selection")).sheet).toBe("lot 7 8 (2)");
  });

  test("reading a deleted sheet says what happened", async () => {
    await ask("deleteSheet", await ask("addSheet", { name: "Gone", cells: [] }));
    await expect(read("Gone!A1")).rejects.toThrow(/no sheet called "Gone"/);
  });

  test("a whole column is cut to its cells in use", async () => {
    const cells = cellsOf([[1], [1, "Strength"], [1, 410], [1, 420], [1]]);
    const sheet = await ask("addSheet", { name: "Column", cells });
    await ask("select", parseAddress("B1:B1048576", sheet));
    expect(await ask("selection")).toEqual(parseAddress("B2:B4", sheet));
  });

  test("an area past the limit is refused", async () => {
    await expect(read("Sheet1!A1:Z1048576")).rejects.toThrow(/more than 15,000,000 cells/);
  });

  test("the free column lies past every cell and picture", async () => {
    const sheet = await ask("addSheet", { name: "Free", cells: [], columnWidths: Array(8).fill(20) });
    expect(await ask("freeAnchor")).toEqual({ sheet, row: 0, column: 0 });
    await ask("write", { sheet, row: 5, column: 1 }, { cells: cellsOf([[1]]) });
    expect((await ask("freeAnchor")).column).toBe(3);
    // Twenty characters are about 110 points, so the picture covers D, E and half of F.
    await ask("addPicture", { sheet, row: 0, column: 3 }, { png, width: 275, height: 90, description: "A plot" });
    expect((await ask("freeAnchor")).column).toBe(7);
  });

  test("formulas are listed with their places", async () => {
    const sheet = await ask("addSheet", { name: "Formulas", cells: [[], [{ value: 0 }, { formula: "=A2*2" }]] });
    const expected = [{ sheet, row: 1, column: 1, formula: "=A2*2", value: 0 }];
    await eventually(async () => expect(await ask("formulas")).toEqual(expected));
  });

  test("listeners hear of edits and selections until they leave", async () => {
    const sheet = await ask("addSheet", { name: "Events", cells: [] });
    await host.page.evaluate(() => {
      window.heard = [];
      const listen = (kind, name) => window.workbook[kind](() => window.heard.push(name));
      listen("onCellsChanged", "left")();
      listen("onCellsChanged", "cells");
      listen("onSelectionChanged", "selection");
    });
    await eventually(async () => {
      await ask("write", { sheet, row: 0, column: 0 }, { cells: cellsOf([[1]]) });
      await ask("select", parseAddress("B2:B3", sheet));
      expect(await host.page.evaluate(() => [...new Set(window.heard)].sort())).toEqual(["cells", "selection"]);
    });
  });

  test("settings are kept", async () => {
    await ask("saveSettings", '{"version":1}');
    expect(await ask("loadSettings")).toBe('{"version":1}');
  });
}
