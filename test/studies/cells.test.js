import { formatAddress, parseAddress } from "../../src/sheets/address";
import { readCells } from "../../src/studies/reading";
import { rowAsClick, selectedTable } from "../../src/studies/selection";
import { watchCells } from "../../src/studies/watching";

const at = (address) => parseAddress(address, "Lab");

/** One sheet, whose held cells are keyed by their address. */
function sheet(rows) {
  const filled = (i, j) => (rows[i]?.[j] ?? "") !== "";
  const book = {
    reads: 0,
    visible: true,
    locate: async (keys) => keys.map((key) => (key === "deleted" ? undefined : at(key))),
    async read({ row, column, rows: height, columns }) {
      book.reads++;
      return Array.from({ length: height }, (_, i) =>
        Array.from({ length: columns }, (_, j) => rows[row + i]?.[column + j] ?? ""),
      );
    },
    async region(cell) {
      const width = Math.max(...rows.map(({ length }) => length));
      const inUse = (i) => Array.from({ length: width }, (_, j) => filled(i, j)).includes(true);
      let [top, end] = [cell.row, cell.row + 1];
      while (inUse(top - 1)) top--;
      while (inUse(end)) end++;
      return { ...cell, row: top, rows: end - top, column: 0, columns: width };
    },
    hiddenRows: async () => [],
    hasFormulas: async () => false,
    isVisible: () => book.visible,
    onCellsChanged: (listener) => ((book.changed = listener), () => undefined),
    onVisibilityChanged: (listener) => ((book.shown = listener), () => undefined),
  };
  return book;
}

const column = (...cells) => cells.map((cell) => [cell]);

test.each([
  ["just below", column("Strength", 1, 2, 3, 4, 5), "Lab!A1:A6"],
  ["after a blank row", column("Strength", 1, 2, 3, "", "412 MPa"), "Lab!A1:A6"],
  ["beside a longer column", [["Strength", "Other"], ...[1, 2, 3, 4, "", ""].map((cell) => [cell, 9])], "Lab!A1:A5"],
  ["not in a remark", column("Strength", 1, 2, 3, "tested in May"), undefined],
])("numbers beyond a study's cells are noticed %s", async (_, rows, expected) => {
  const { grown } = (await readCells(sheet(rows), { key: "A1:A4" })).range;
  expect(grown && formatAddress(grown)).toBe(expected);
});

test("rows that were declined are offered again only when there are more", async () => {
  const book = sheet(column("Strength", 1, 2, 3, 4, 5));
  expect((await readCells(book, { key: "A1:A4", declinedRows: 2 })).range.grown).toBeUndefined();
  expect((await readCells(book, { key: "A1:A4", declinedRows: 1 })).range.grown).toBeDefined();
});

test("deleted cells are named by where they were", async () => {
  expect(await readCells(sheet([]), { key: "deleted", address: "Lab!A1:A9" })).toEqual({
    error: "The cells that were at Lab!A1:A9 have been deleted.",
    lost: true,
  });
});

test("one click stands for the whole table, across blank rows", async () => {
  const book = sheet(column("Strength", "", 1, 2, "", 3, 4));
  for (const click of ["A3", "A7"])
    expect((await selectedTable(book, [at(click)])).map((area) => formatAddress(area))).toEqual(["Lab!A1:A7"]);
});

test.each([
  ["a specimen's row", "A3:C3", "A1:C9", "A3"],
  ["the values of one row, without its label", "B3:C3", "A1:C9", "B3:C3"],
  ["a lot that is written across the page", "A2:M2", "A1:M3", "A2:M2"],
  ["several rows", "A3:C6", "A1:C9", "A3:C6"],
])("only one specimen counts as a click in its table: %s", async (_, selected, table, meant) => {
  expect(await rowAsClick({ region: async () => at(table) }, [at(selected)])).toEqual([at(meant)]);
});

test("only an edit in or next to the cells reads them again, and a closed pane waits", async () => {
  jest.useFakeTimers();
  const book = sheet(column("Strength", 1, 2, 3));
  const stop = watchCells(book, { key: "A1:A4" }, () => undefined);
  async function readsAfter(action) {
    await jest.advanceTimersByTimeAsync(500);
    const before = book.reads;
    action();
    await jest.advanceTimersByTimeAsync(500);
    return book.reads > before;
  }
  const edit = (address) => () => book.changed({ areas: [at(address)] });
  expect([
    await readsAfter(edit("C2")),
    await readsAfter(edit("A20")),
    await readsAfter(() => book.changed({})),
  ]).toEqual([false, false, false]);
  expect([
    await readsAfter(edit("A2")),
    await readsAfter(edit("A5")),
    await readsAfter(() => book.changed({ structural: true })),
  ]).toEqual([true, true, true]);
  book.visible = false;
  expect(await readsAfter(edit("A2"))).toBe(false);
  expect(await readsAfter(() => book.shown((book.visible = true)))).toBe(true);
  stop();
  jest.useRealTimers();
});
