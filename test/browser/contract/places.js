// What the pane may expect of any spreadsheet: where cells are, which of them show, and what has changed.
import { formatAddress, parseAddress } from "../../../src/sheets/address";
import { cellsOf } from "./samples";

const LOTS = cellsOf([["Lot", "Strength"], ...[..."ABBAAB"].map((lot, i) => [lot, 400 + i])]);

export function keepsPlaces(host) {
  const { ask, read, user } = host;
  const whereIs = async (...keys) => (await ask("locate", keys)).map((area) => area && formatAddress(area));

  test("held cells follow inserted and deleted rows and columns, and a renamed sheet", async () => {
    const sheet = await ask("addSheet", { name: "Held", cells: LOTS });
    const key = await ask("hold", parseAddress("A2:B7", sheet));
    for (const [change, where, expected] of [
      ["insertRows", "A1:A3", "A5:B10"],
      ["insertRows", "A7", "A5:B11"],
      ["insertRows", "A12", "A5:B11"],
      ["insertColumns", "A1:B1", "C5:D11"],
      ["deleteRows", "A4:A5", "C4:D9"],
      ["deleteRows", "A9:A12", "C4:D8"],
      ["deleteColumns", "C1", "C4:C8"],
    ]) {
      await user()[change](where);
      expect([change, where, ...(await whereIs(key))]).toEqual([change, where, `Held!${expected}`]);
    }
    await user().renameSheet(sheet, "Anna's lot (2)");
    await user().insertRows("A1");
    expect(await whereIs(key)).toEqual(["'Anna''s lot (2)'!C5:C9"]);
    expect(await read("'Anna''s lot (2)'!C5:C9")).toEqual([[401], [""], [402], [403], [404]]);
  });

  test("held cells that are deleted or released are nowhere", async () => {
    const sheet = await ask("addSheet", { name: "It's lost", cells: LOTS });
    const keys = [];
    for (const address of ["A2:A3", "B5", "A6", "A7"]) keys.push(await ask("hold", parseAddress(address, sheet)));
    await user().deleteRows("A2:A3");
    await user().deleteColumns("B1");
    for (const key of [keys[2], keys[2], ""]) await ask("release", key);
    expect(await whereIs(...keys, "")).toEqual([undefined, undefined, undefined, "'It''s lost'!A5", undefined]);
    await ask("deleteSheet", sheet);
    await expect(ask("hold", parseAddress("A1", sheet))).rejects.toThrow(/no sheet called/);
    await ask("addSheet", { name: sheet, cells: LOTS });
    expect(await whereIs(keys[3])).toEqual([undefined]);
  });

  test("every area of a selection is given", async () => {
    const sheet = await ask("addSheet", { name: "Areas", cells: LOTS });
    await user().selectAll(["B2:B3", "A5:B6"]);
    expect(await ask("selections")).toEqual([parseAddress("B2:B3", sheet), parseAddress("A5:B6", sheet)]);
  });

  test("a region ends at blank rows and columns, and takes in what touches a corner", async () => {
    const cells = cellsOf([[], ["", 1, 2], ["", 3, "", "", "", 9], ["", "", "", 4], [], ["", 5]]);
    const sheet = await ask("addSheet", { name: "Region", cells });
    const around = async (address) => formatAddress(await ask("region", parseAddress(address, sheet)));
    expect([await around("B3"), await around("B6"), await around("J9")]).toEqual([
      "Region!B2:D4",
      "Region!B6",
      "Region!J9",
    ]);
  });

  test("formulas are told from values", async () => {
    const sheet = await ask("addSheet", { name: "Mixed", cells: [[{ value: 1 }], [{ value: 2 }, { formula: "=A1" }]] });
    const answers = [];
    for (const address of ["A1", "A1:A2", "B2", "A1:C9"])
      answers.push(await ask("hasFormulas", parseAddress(address, sheet)));
    expect(answers).toEqual([false, false, true, true]);
  });

  test("hidden and filtered rows are known, and values written beside them land in their own rows", async () => {
    const sheet = await ask("addSheet", { name: "Filtered", cells: LOTS });
    const hidden = (address) => ask("hiddenRows", parseAddress(address, sheet));
    expect(await hidden("A1:B7")).toEqual([]);
    await ask("filterRows", parseAddress("A1:B7", sheet), "A");
    await ask("hideRows", sheet, 8, 2);
    expect([await hidden("B2:B12"), await hidden("A3:B4")]).toEqual([
      [1, 2, 5, 7, 8],
      [0, 1],
    ]);
    await user().showRows("A9:A10");
    expect(await ask("freeAnchor")).toEqual({ sheet, row: 7, column: 3 });

    const numbers = [[1], [2], [3], [4], [5], [6], [7]];
    await ask("write", { sheet, row: 0, column: 3 }, { cells: cellsOf(numbers), rowHeights: { 2: 30 } });
    expect(await read("Filtered!D1:D7")).toEqual(numbers);
    expect(await hidden("A1:B12")).toEqual([2, 3, 6]);
  });

  test("a change says which cells it touched, or that cells have moved", async () => {
    const sheet = await ask("addSheet", { name: "News", cells: LOTS });
    await host.page.evaluate(
      () => void (window.leave = window.workbook.onCellsChanged((change) => window.news?.push(change))),
    );
    async function newsOf(action) {
      await host.page.waitForTimeout(150);
      await host.page.evaluate(() => (window.news = []));
      await action();
      await host.page.waitForFunction(() => window.news.some(({ areas, structural }) => areas || structural));
      return host.page.evaluate(() => window.news.find(({ areas, structural }) => areas || structural));
    }
    const covering =
      (row) =>
      ({ areas, structural }) =>
        !structural &&
        areas.some((area) => area.row <= row && row < area.row + area.rows && area.column === 0 && area.columns > 100);

    expect(await newsOf(() => user().setCells("C3", [1, 2]))).toEqual({ areas: [parseAddress("C3:C4", sheet)] });
    expect(covering(20)(await newsOf(() => ask("hideRows", sheet, 20, 1)))).toBe(true);
    expect(covering(2)(await newsOf(() => user().filterRows("A1:B7", "A")))).toBe(true);
    for (const action of [
      () => ask("insertRows", sheet, 0, 1),
      () => user().deleteColumns("C1"),
      () => user().renameSheet(sheet, "Newer"),
      () => ask("deleteSheet", "Newer"),
    ]) {
      expect(await newsOf(action)).toEqual({ structural: true });
    }

    await host.page.waitForTimeout(150);
    await host.page.evaluate(() => (window.news = []));
    await ask("hold", parseAddress("A1", await ask("addSheet", { name: "Added", cells: LOTS, columnWidths: [20] })));
    await host.page.waitForTimeout(150);
    expect(await host.page.evaluate(() => (window.leave(), window.news))).not.toContainEqual({ structural: true });
  });
}
