// What a user does in Excel, behind the add-in's back. The methods are named as the preview's driver names them.
const { parseAddress } = require("../../../../src/sheets/address");

class ExcelUser {
  constructor(page) {
    this.page = page;
  }

  /** Runs `action(range, argument)` in the page, on the range at `address`. */
  async onRange(address, action, argument) {
    const area = parseAddress(address, await this.page.evaluate(() => window.excel.workbook.active.Name));
    const range = await this.page.evaluateHandle(
      ({ sheet, row, column, rows, columns }) =>
        window.excel.workbook.Worksheets.GetItem(sheet).GetRangeByIndexes(row, column, rows, columns),
      area,
    );
    await range.evaluate(action, argument);
  }

  /** Writes rows from `address`; a flat list is a column. */
  setCells(address, rows) {
    return this.onRange(
      address,
      ({ Worksheet, RowIndex, ColumnIndex }, values) => {
        Worksheet.GetRangeByIndexes(RowIndex, ColumnIndex, values.length, values[0].length).Formulas = values;
      },
      rows.map((row) => [row].flat()),
    );
  }

  select(address) {
    return this.onRange(address, (range) => (range.Worksheet.Activate(), range.Select()));
  }

  async selectAll(addresses) {
    const places = addresses
      .map((address) => parseAddress(address, ""))
      .map(({ row, column, rows, columns }) => [row, column, rows, columns]);
    await this.onRange(
      addresses[0],
      (range, all) => (range.Select(), void (window.excel.workbook.selected = all)),
      places,
    );
  }

  insertRows(address) {
    return this.onRange(address, (range) => void range.GetEntireRow().Insert());
  }

  deleteRows(address) {
    return this.onRange(address, (range) => range.GetEntireRow().Delete());
  }

  insertColumns(address) {
    return this.onRange(address, (range) => void range.GetEntireColumn().Insert());
  }

  deleteColumns(address) {
    return this.onRange(address, (range) => range.GetEntireColumn().Delete());
  }

  showRows(address) {
    return this.onRange(address, (range) => void (range.RowHidden = false));
  }

  filterRows(address, shown) {
    return this.onRange(
      address,
      (range, value) => range.Worksheet.AutoFilter.Apply(range, 0, { values: [value] }),
      shown,
    );
  }

  /** ExcelApi 1.12 has no event for this. The user then goes to the pane. */
  renameSheet(sheet, name) {
    return this.page.evaluate(
      ([old, now]) => {
        window.excel.workbook.Worksheets.GetItem(old).Name = now;
        dispatchEvent(new FocusEvent("focus"));
      },
      [sheet, name],
    );
  }
}

module.exports = { ExcelUser };
