// The plot comes first, and whatever needs a simulation fills in after it.
const { measureSelecting } = require("../selecting");

module.exports = async ({ inUnits, median }) => {
  const { first, later } = await measureSelecting(3);
  return [
    inUnits("the pane, from selecting 30 values to the plot", median(later), 1),
    inUnits("the same, the first time in a newly opened pane", median(first), 1),
  ];
};
