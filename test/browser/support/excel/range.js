// Runs in the page: Excel's Range, for model.js.
window.createExcelRanges = ({ workbook, notify, refuse }) => {
  const letters = (column) =>
    (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
  const DEFAULT_WIDTH = 48;

  /** What Excel makes of an entry: as if it had been typed. */
  function enter(entry) {
    if (typeof entry !== "string") return { value: entry };
    if (entry.startsWith("'")) return { value: entry.slice(1) };
    if (entry.trim() !== "" && Number.isFinite(Number(entry))) return { value: Number(entry) };
    if (/^(true|false)$/i.test(entry)) return { value: /^t/i.test(entry) };
    return /^[=+-]/.test(entry) ? { formula: entry, value: 0 } : { value: entry };
  }

  function range(sheet, top, left, rows, columns) {
    if (top < 0 || left < 0 || rows < 1 || columns < 1 || top + rows > 2 ** 20 || left + columns > 2 ** 14) {
      refuse("InvalidArgument", "The range lies outside the sheet.");
    }
    const [wholeRows, wholeColumns] = [columns === 2 ** 14, rows === 2 ** 20];
    const end = (row, column) => (wholeRows ? "" : letters(column)) + (wholeColumns && !wholeRows ? "" : row + 1);
    const address = end(top, left) + (rows * columns > 1 ? `:${end(top + rows - 1, left + columns - 1)}` : "");
    const hiddenStates = () =>
      Array.from({ length: rows }, (_, i) => Boolean(sheet.hidden[top + i] || sheet.filtered[top + i]));
    const allOrNone = (states) => (states.every(Boolean) ? true : states.some(Boolean) ? null : false);
    function shift(sign, changeType) {
      const [axis, from, count] = wholeRows ? ["row", top, rows] : ["column", left, columns];
      if (!wholeRows && !wholeColumns) refuse("NotImplemented", "The stand-in shifts only whole rows and columns.");
      workbook().shift(sheet, axis, from, sign * count);
      notify("changed", sheet, { address, changeType: (wholeRows ? "Row" : "Column") + changeType });
      return range(sheet, top, left, rows, columns);
    }
    const grid = (each) =>
      Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => each(top + i, left + j)));
    function read(each) {
      workbook().reads.push(`${sheet.Name}!${address}`);
      return grid((row, column) => each(sheet.cells[`${row},${column}`] ?? {}));
    }
    const cellAt = (row, column) => (sheet.cells[`${row},${column}`] ??= { row, column });
    function write(matrix, change) {
      if (matrix.length !== rows || matrix.some((row) => row.length !== columns)) {
        refuse("InvalidArgument", "The array does not fit the range.");
      }
      // Across a filter, Excel skips the rows that are filtered out and starts the array again after them.
      let start = top;
      grid((row, column) => {
        if (rows > 1 && sheet.filtered[row]) return void (start = row + 1);
        const entry = matrix[row - start][column - left];
        if (entry !== null) Object.assign(cellAt(row, column), change(entry));
      });
    }
    function style(part, fixed = {}) {
      const set = (_, name, value) => {
        if (name === "ColumnWidth") grid((_row, column) => (sheet.widths[column] = value));
        else if (name === "RowHeight") grid((row) => (sheet.heights[row] = value));
        else grid((row, column) => (cellAt(row, column)[part + name] = value));
        return true;
      };
      return new Proxy(fixed, { set });
    }
    const inside = ({ row, column }) => row >= top && row < top + rows && column >= left && column < left + columns;
    const offset = (count, sizes, usual) =>
      Array.from({ length: count }).reduce((x, _, i) => x + (sizes[i] ?? usual), 0);

    return {
      temporary: true,
      address,
      Worksheet: sheet,
      RowIndex: top,
      ColumnIndex: left,
      RowCount: rows,
      ColumnCount: columns,
      get Left() {
        return offset(left, sheet.widths, DEFAULT_WIDTH);
      },
      get Top() {
        return offset(top, sheet.heights, 15);
      },
      get Values() {
        return read((cell) => cell.value ?? "");
      },
      get Formulas() {
        return read((cell) => cell.formula ?? cell.value ?? "");
      },
      set Formulas(matrix) {
        write(matrix, (entry) => ({ formula: undefined, ...enter(entry) }));
        notify("changed", sheet, { address, changeType: "RangeEdited" });
      },
      set NumberFormat(matrix) {
        write(matrix, (format) => ({ format }));
      },
      Format: style("", { Font: style("Font"), Fill: style("Fill"), Borders: { GetItem: (edge) => style(edge) } }),
      get RowHidden() {
        return allOrNone(hiddenStates());
      },
      set RowHidden(hidden) {
        for (let i = 0; i < rows; i++) sheet.hidden[top + i] = hidden;
        notify("rowsHidden", sheet, { address: `${top + 1}:${top + rows}` });
      },
      GetRowProperties: () => hiddenStates().map((rowHidden) => ({ rowHidden })),
      get HasSpill() {
        const spilled = Object.values(sheet.cells).filter((cell) => inside(cell) && cell.spilled).length;
        return spilled === rows * columns || (spilled ? null : false);
      },
      GetEntireRow: () => range(sheet, top, 0, rows, 2 ** 14),
      GetEntireColumn: () => range(sheet, 0, left, 2 ** 20, columns),
      Insert: () => shift(1, "Inserted"),
      Delete: () => void shift(-1, "Deleted"),
      GetSurroundingRegion() {
        if (sheet.protected) refuse("AccessDenied", "The sheet is protected.");
        const filled = Object.values(sheet.cells).filter((cell) => (cell.value ?? "") !== "");
        let [north, south, west, east] = [top, top, left, left];
        for (let before; before !== (before = south - north + east - west);) {
          for (const { row, column } of filled) {
            if (row < north - 1 || row > south + 1 || column < west - 1 || column > east + 1) continue;
            [north, south, west, east] = [
              Math.min(north, row),
              Math.max(south, row),
              Math.min(west, column),
              Math.max(east, column),
            ];
          }
        }
        return range(sheet, north, west, south - north + 1, east - west + 1);
      },
      GetRow: (i) => range(sheet, top + i, left, 1, columns),
      GetBoundingRect: (last) => range(sheet, top, left, last.RowIndex + last.RowCount - top, columns),
      Merge: () => void (cellAt(top, left).span = columns),
      Select() {
        if (workbook().active !== sheet) refuse("GeneralException", "Only the active sheet has a selection.");
        workbook().selected = [[top, left, rows, columns]];
        notify("selected", sheet);
      },
      GetUsedRangeOrNullObject() {
        const used = Object.values(sheet.cells).filter((cell) => inside(cell) && (cell.value ?? "") !== "");
        if (used.length === 0) return null;
        const extreme = (pick, key) => used.reduce((best, cell) => pick(best, cell[key]), used[0][key]);
        const [row, column] = [extreme(Math.min, "row"), extreme(Math.min, "column")];
        const size = [extreme(Math.max, "row") - row + 1, extreme(Math.max, "column") - column + 1];
        return range(sheet, row, column, ...size);
      },
      GetSpecialCellsOrNullObject() {
        // Asked about one cell, Excel searches the whole sheet.
        const found = Object.values(sheet.cells).filter(
          (cell) => (rows * columns === 1 || inside(cell)) && cell.formula,
        );
        const areas = found.map(({ row, column }) => range(sheet, row, column, 1, 1));
        return areas.length ? { temporary: true, AreaCount: areas.length, Areas: { items: areas } } : null;
      },
    };
  }

  return range;
};
