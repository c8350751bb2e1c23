// The same work in R and SciPy. Each peer times itself, without its start-up, and gives undefined if it is missing.
const { spawnSync } = require("node:child_process");

const CPU = process.argv.includes("--cpu");
const [R_CLOCK, PYTHON_CLOCK] = CPU ? ["user.self", "process_time"] : ["elapsed", "perf_counter"];

function run(programs, args) {
  for (const program of programs) {
    const { status, stdout } = spawnSync(program, args, { encoding: "utf8" });
    if (status !== 0) continue;
    const [seconds, ...version] = stdout.trim().split(/\s+/);
    return { seconds: Number(seconds), name: version.join(" ") };
  }
  return undefined;
}

const survreg = (n) =>
  run(
    ["Rscript"],
    [
      "-e",
      `library(survival); set.seed(1)
      samples <- replicate(1050, rweibull(${n}, 10, 400), simplify = FALSE)
      fit <- function(x) 1 / survreg(Surv(x) ~ 1, dist = "weibull")$scale
      for (x in samples[1:50]) fit(x)
      seconds <- system.time(for (x in samples[-(1:50)]) fit(x))[["${R_CLOCK}"]] / 1000
      cat(seconds, "R survival", format(packageVersion("survival")))`,
    ],
  );

const scipy = (n, work) =>
  run(
    ["python3", "/usr/bin/python3", "python"],
    [
      "-c",
      [
        "import time, numpy, scipy",
        "from scipy import stats",
        `x = 400 * numpy.random.default_rng(1).weibull(10, ${n})`,
        `start = time.${PYTHON_CLOCK}()`,
        work,
        `print(time.${PYTHON_CLOCK}() - start, 'SciPy', scipy.__version__)`,
      ].join("\n"),
    ],
  );

const scipyFit = (n) => scipy(n, "stats.weibull_min.fit(x, floc=0)");

const scipyGoodness = (n, replicates) =>
  scipy(
    n,
    `stats.goodness_of_fit(stats.weibull_min, x, known_params={'loc': 0}, statistic='ks', n_mc_samples=${replicates})`,
  );

module.exports = { scipyFit, scipyGoodness, survreg };
