// Excel loads this file before any formula can calculate.
const { gzipSync } = require("node:zlib");
const { bundle } = require("../built");

module.exports = async ({ figure }) => {
  const kilobytes = gzipSync(bundle).length / 1000;
  const result = `${figure(kilobytes)} kB`;
  return [{ work: "`functions.js`, gzipped", result, goal: "at most 130 kB", met: kilobytes <= 130 }];
};
