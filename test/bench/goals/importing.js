// A solver's table is read in pieces, so its size is not limited by memory.
const { measureImport } = require("../importing");

module.exports = async ({ figure }) => {
  const row = { work: "importing 2,000,000 rows, memory of the pane's process", goal: "under 500 MB" };
  if (process.platform === "win32") return [{ ...row, result: "needs `ps`" }];
  const { fileMegabytes, idle, peak } = await measureImport(2e6);
  const result = `${figure(peak)} MB (${figure(idle)} MB before) for a file of ${figure(fileMegabytes)} MB`;
  return [{ ...row, result, met: peak < 500 }];
};
