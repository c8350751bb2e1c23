// `weaklink stresses` on a cantilever of ten-node tets in a compressed .vtu, beside VTK with NumPy (cantilever.py).
const { spawnSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { requireSource } = require("../../../scripts/source");

const { gaussLegendre, integrate } = requireSource("core/numeric/quadrature");

const PYTHON = "/usr/bin/python3";
const SCRIPT = path.join(__dirname, "../cantilever.py");
const COMMAND = path.join(__dirname, "../../../lib/cli/bin/weaklink.js");
const WORK = "`weaklink stresses`, 384,000 ten-node tets";

/** Runs a program, and reports its wall time, its CPU time and its peak memory in kB. */
const METER = `
import resource, subprocess, sys, time
start = time.time()
subprocess.run(sys.argv[1:], check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.time() - start, used.ru_utime + used.ru_stime, used.ru_maxrss)`;

function measure(...command) {
  const { status, stdout, stderr } = spawnSync(PYTHON, ["-c", METER, ...command], { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  const lines = stdout.trim().split("\n");
  const [wall, cpu, memory] = lines.pop().split(" ").map(Number);
  return { seconds: process.argv.includes("--cpu") ? cpu : wall, megabytes: memory / 1000, said: lines[0] };
}

/** The cantilever's effective volume at a stress of 100, from its formula. */
function exact(shape) {
  const rule = gaussLegendre(120);
  const tension = (x, z) => x * (z - 0.5) + Math.hypot(x * (z - 0.5), 0.3 * z * (1 - z));
  return 120 * integrate((x) => integrate((z) => tension(x, z) ** shape, rule), rule);
}

function fromTable(file, shape) {
  const rows = readFileSync(file, "utf8").trim().split("\n").slice(1);
  return rows.reduce((sum, line) => {
    const [s1, s2, s3, volume] = line.split(",").map(Number);
    return sum + volume * [s1, s2, s3].reduce((risk, stress) => risk + (Math.max(stress, 0) / 100) ** shape, 0);
  }, 0);
}

module.exports = async ({ figure, median }) => {
  if (spawnSync(PYTHON, ["-c", "import numpy, vtkmodules"]).status !== 0) {
    return [{ work: WORK, result: "needs python3-vtk9 and python3-numpy", goal: "3 times as fast as VTK" }];
  }
  const folder = mkdtempSync(path.join(tmpdir(), "weaklink-bench-"));
  const [large, small, table] = ["large.vtu", "small.vtu", "table.csv"].map((name) => path.join(folder, name));
  try {
    measure(PYTHON, SCRIPT, "write", "40", large);
    measure(PYTHON, SCRIPT, "write", "18", small);
    const ours = (file) => measure(process.execPath, COMMAND, "stresses", file, "--out", table);
    const runs = [1, 2, 3].map(() => [ours(small), measure(PYTHON, SCRIPT, "risk", large), ours(large)]);
    const [few, theirs, many] = [0, 1, 2].map((i) => median(runs.map((run) => run[i].seconds)));
    const megabytes = Math.max(...runs.map((run) => run[2].megabytes));
    const error = Math.max(...[3, 10, 30, 60].map((shape) => Math.abs(fromTable(table, shape) / exact(shape) - 1)));
    const theirError = Math.abs(Number(runs[0][1].said) / exact(10) - 1);
    return [
      {
        work: `${WORK}, against VTK with NumPy on element means`,
        result: `${figure(theirs / many)} times as fast (${figure(many)} s, ${figure(theirs)} s)`,
        goal: "at least 3",
        met: theirs >= 3 * many,
      },
      {
        work: "its largest error in the risk, at moduli 3 to 60",
        result: `${figure(100 * error)}% (element means at 10: ${figure(100 * theirError)}%)`,
        goal: "at most 1%",
        met: error <= 0.01,
      },
      { work: "its peak memory", result: `${figure(megabytes)} MB`, goal: "at most 500", met: megabytes <= 500 },
      {
        work: "its time over that for 34,992 tets, an eleventh as many",
        result: `${figure(many / few)} times`,
        goal: "at most 12",
        met: many <= 12 * few,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
};
