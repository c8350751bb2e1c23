// Runs in the page: the small part of Excel's object model that Weaklink uses, under the names that office.js sends.
// It is strict where Excel is, and it calculates nothing: a formula's value is 0.
window.createExcelModel = (notify, saved) => {
  const refuse = (code, message) => {
    throw Object.assign(new Error(message), { code });
  };
  const collection = (items, more) => ({ items, ...more });
  const range = window.createExcelRanges({ workbook: () => workbook, notify, refuse });

  let nextId = 1;
  const byId = (items, key) =>
    items.find(({ Id, Name }) => Id === key || Name?.toLowerCase() === key.toLowerCase()) ??
    refuse("ItemNotFound", "The requested resource doesn't exist.");

  const sheets = [];
  function addSheet(Name) {
    if (!/^(?!')[^\\/?*[\]:]{1,31}(?<!')$/.test(Name)) refuse("InvalidArgument", "The name is not allowed.");
    if (sheets.some((sheet) => sheet.Name.toLowerCase() === Name.toLowerCase())) refuse("ItemAlreadyExists", Name);
    const [shapes, charts] = [[], []];
    const sheet = {
      Id: `{${nextId++}}`,
      Name,
      cells: {},
      widths: [],
      heights: [],
      hidden: {},
      filtered: {},
      PageLayout: { SetPrintArea: ({ address }) => void (sheet.PageLayout.printArea = address) },
      AutoFilter: {
        Apply({ RowIndex, ColumnIndex, RowCount }, column, { values }) {
          for (let row = RowIndex + 1; row < RowIndex + RowCount; row++) {
            sheet.filtered[row] = !values.includes(String(sheet.cells[`${row},${ColumnIndex + column}`]?.value));
          }
          notify("rowsHidden", sheet, { address: `${RowIndex + 2}:${RowIndex + RowCount}` });
        },
      },
      Charts: collection(charts, {
        GetItem: (id) => byId(charts, id),
        Add(type) {
          const remove = () => void charts.splice(charts.indexOf(chart), 1);
          const chart = window.createExcelChart(
            { Id: `{${nextId}}`, Name: `Chart ${nextId++}`, type, Delete: remove },
            refuse,
          );
          return charts[charts.push(chart) - 1];
        },
      }),
      Shapes: collection(shapes, {
        GetItem: (id) => byId([...shapes, ...charts], id),
        AddImage(png) {
          if (!png.startsWith("iVBORw0KGgo")) refuse("InvalidArgument", "The picture is not a PNG in base64.");
          return shapes[shapes.push({ Id: `{${nextId++}}`, png }) - 1];
        },
      }),
      GetRangeByIndexes: (...place) => range(sheet, ...place),
      GetUsedRangeOrNullObject: () => range(sheet, 0, 0, 2 ** 20, 2 ** 14).GetUsedRangeOrNullObject(),
      Activate() {
        if (workbook.active !== sheet) Object.assign(workbook, { active: sheet, selected: [[0, 0, 1, 1]] });
        notify("activated", sheet);
      },
      Delete() {
        sheets.splice(sheets.indexOf(sheet), 1);
        if (workbook.active === sheet) sheets[0].Activate();
        notify("deleted", sheet);
      },
    };
    sheets.push(sheet);
    notify("added", sheet);
    return sheet;
  }

  const names = [];
  function addName(Name, { Worksheet, RowIndex, ColumnIndex, RowCount, ColumnCount }) {
    if (!/^[A-Z_][\w.]*$/i.test(Name)) refuse("InvalidArgument", "The name is not allowed.");
    const name = {
      Id: Name,
      Name,
      Visible: true,
      sheet: Worksheet,
      /** From the first to just past the last. */
      row: [RowIndex, RowIndex + RowCount],
      column: [ColumnIndex, ColumnIndex + ColumnCount],
      GetRangeOrNullObject() {
        const [[top, bottom], [left, right]] = [name.row, name.column];
        const exists = sheets.includes(Worksheet) && bottom > top && right > left;
        return exists ? range(Worksheet, top, left, bottom - top, right - left) : null;
      },
      Delete: () => void names.splice(names.indexOf(name), 1),
    };
    return names[names.push(name) - 1];
  }

  /** Inserts `count` rows or columns before `from`, or deletes that many if it is negative. */
  function shift(sheet, axis, from, count) {
    const moved = (index) => (index < from ? index : Math.max(from, index + count));
    const survives = (index) => index < from || index + count >= from;
    const cells = Object.values(sheet.cells).filter((cell) => survives(cell[axis]));
    for (const cell of cells) cell[axis] = moved(cell[axis]);
    sheet.cells = Object.fromEntries(cells.map((cell) => [`${cell.row},${cell.column}`, cell]));
    for (const states of axis === "row" ? ["hidden", "filtered"] : []) {
      const rows = Object.entries(sheet[states]).filter(([row]) => survives(Number(row)));
      sheet[states] = Object.fromEntries(rows.map(([row, state]) => [moved(Number(row)), state]));
    }
    for (const name of names.filter((each) => each.sheet === sheet)) {
      const [first, end] = name[axis];
      name[axis] = [moved(first), end === from ? end : moved(end)];
    }
  }

  const workbook = {
    /** The selected areas; null while a picture is selected. */
    selected: [[0, 0, 1, 1]],
    /** Every range whose contents were asked for. */
    reads: [],
    opened: [],
    /** While true, Excel will not open a file. */
    refusesFiles: false,
    Application: {
      CreateWorkbook(base64) {
        if (workbook.refusesFiles) refuse("InvalidArgument", "The argument is invalid.");
        return { Open: () => void workbook.opened.push(base64) };
      },
    },
    Worksheets: collection(sheets, {
      Add: addSheet,
      GetItem: (key) => byId(sheets, key),
      GetActiveWorksheet: () => workbook.active,
    }),
    Names: collection(names, {
      Add: addName,
      GetItem: (key) => byId(names, key),
      GetItemOrNullObject: (key) => names.find(({ Name }) => Name === key) ?? null,
    }),
    GetSelectedRanges() {
      if (!workbook.selected) refuse("InvalidSelection", "Not a range.");
      return { temporary: true, Areas: collection(workbook.selected.map((place) => range(workbook.active, ...place))) };
    },
    shift,
    /** The cells and names, to be given as `saved` when the workbook is opened again. */
    save: () => ({
      sheets: sheets.map(({ Name, cells, hidden, filtered }) => ({ Name, cells, hidden, filtered })),
      names: names.flatMap((name) => {
        const place = name.GetRangeOrNullObject();
        if (!place) return [];
        return [[name.Name, name.sheet.Name, place.RowIndex, place.ColumnIndex, place.RowCount, place.ColumnCount]];
      }),
    }),
  };
  for (const sheet of saved?.sheets ?? [{ Name: "Sheet1" }]) Object.assign(addSheet(sheet.Name), sheet);
  for (const [name, sheet, ...place] of saved?.names ?? []) addName(name, range(byId(sheets, sheet), ...place));
  workbook.active = sheets[0];
  return workbook;
};
