// Runs in the page: Excel's Chart, for model.js. It records what is set, and refuses what Excel would.
window.createExcelChart = (identity, refuse) => {
  const list = (items) => ({
    items,
    get Count() {
      return items.length;
    },
    GetItemAt: (i) => items[i] ?? refuse("InvalidArgument", "There is no such item."),
  });
  const axis = () => ({ Title: {}, MajorGridlines: {} });
  const [allSeries, entries] = [[], []];

  function addSeries(Name) {
    const points = [];
    const series = {
      temporary: true,
      Name,
      Format: { Line: {} },
      Points: list(points),
      SetXAxisValues: ({ address }) => void (series.x = address),
      SetValues({ address, RowCount }) {
        series.y = address;
        points.push(...Array.from({ length: RowCount }, () => ({ DataLabel: {} })));
      },
      Delete() {
        entries.pop();
        allSeries.splice(allSeries.indexOf(series), 1);
      },
    };
    entries.push({ Visible: true });
    return allSeries[allSeries.push(series) - 1];
  }

  addSeries("Guessed by Excel");
  return {
    ...identity,
    Title: {},
    PlotArea: {},
    Legend: { LegendEntries: list(entries) },
    Axes: { CategoryAxis: axis(), ValueAxis: axis() },
    Series: Object.assign(list(allSeries), { Add: addSeries }),
  };
};
