// Formulas and the pane share one thread, which heavy work must leave free.
const { measureResponsiveness } = require("../responsiveness");

module.exports = async ({ figure }) =>
  (await measureResponsiveness()).map(({ work, setting, longestMs }) => ({
    work: `longest main-thread task: ${work}, ${setting}`,
    result: `${figure(longestMs)} ms`,
    goal: "at most 100 ms",
    met: longestMs <= 100,
  }));
