// Measures the built add-in against its speed goals, as one table. `npm run bench -- fit size` runs only those topics.
const os = require("node:os");
const { printChosenGoals } = require("./goals");

console.log(`${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}\n`);
console.log("| Work | Measured | Goal | Verdict |\n| --- | --- | --- | --- |");
printChosenGoals();
