// Parts with single cracks of random size and direction, each stepped through time by da/dt = A·(K/Kc)^N. It shares no
// formula with the product. `node test/simulations/cracks.js` compares 200,000 parts for each load with the functions.
const { stressRateTests } = require("../support/growth-tests");

const { cos, log, max, min, PI, sqrt, abs, exp } = Math;

const MATERIAL = { shape: 8, scale: 500, exponent: 16, constant: 200 };
const STRESSES = [
  [150, 60, -40],
  [120, 120, 0],
  [90, -20, -170],
];
const SIZES = [0.6, 1, 1.2];

// With Kc = Y = 1, a crack of length a has the strength 1/√a.
const SPEED = 2 / ((MATERIAL.exponent - 2) * MATERIAL.constant);

/** The crack's length after a stage of loading, or Infinity once it runs. Midpoint steps, each under 2% of growth. */
function grow(length, normal, { duration, load, steps = 1 }) {
  const intensity = (a, t) => max(0, normal * load(min(t, duration))) * sqrt(a);
  const speed = (a, t) => SPEED * exp(MATERIAL.exponent * log(intensity(a, t)));
  for (let t = 0; t < duration;) {
    if (intensity(length, t) >= 1) return Infinity;
    const now = speed(length, t);
    const dt = min(duration / steps, (0.02 * length) / now);
    const taken = min(dt, duration - t);
    length += taken * speed(length + (now * taken) / 2, t + taken / 2);
    t += dt;
  }
  return intensity(length, duration) >= 1 ? Infinity : length;
}

/** The first stage in which a new part breaks, or the number of stages if it survives them. */
function breakPart(random, stages, peak, total) {
  const { shape, scale, exponent, constant } = MATERIAL;
  // Cracks stronger than this could not break even if the peak load were held throughout.
  const safeAbove = (stress) => 1.02 * stress * (1 + (stress ** 2 * total) / constant) ** (1 / (exponent - 2));
  let first = stages.length;
  STRESSES.forEach(([s1, s2, s3], row) => {
    // Of cracks in all directions, only one in 2m + 1 counts in uniaxial tension.
    const density = (2 * shape + 1) * SIZES[row];
    const expected = density * (safeAbove(peak * max(s1, -s3)) / scale) ** shape;
    for (let count = -log(random()); count < expected; count -= log(random())) {
      const strength = scale * (count / density) ** (1 / shape);
      const [tilt, turn] = [random() ** 2, cos(PI * random()) ** 2];
      const normal = (1 - tilt) * (s1 * turn + s2 * (1 - turn)) + s3 * tilt;
      if (strength > safeAbove(peak * abs(normal))) continue;
      for (let stage = 0, length = strength ** -2; stage < first; stage++) {
        length = grow(length, normal, stages[stage]);
        if (length === Infinity) first = stage;
      }
    }
  });
  return first;
}

const held = (duration, level) => ({ duration, load: () => level });
const cycle = (duration, shape) => ({ duration, steps: 48, load: (t) => shape(t / duration) });
const unloading = (duration, level) => ({ duration, steps: 150, load: (t) => level * (1 - t / duration) });

/** Rows of `{ name, formula, simulated, error }`, where `error` is the standard error of the simulation. */
function compareWithCracks(evaluate, random, parts) {
  const { shape, scale, exponent, constant } = MATERIAL;
  const part = [STRESSES, SIZES.map((size) => [size])];

  // Tension bars of unit volume at evenly spaced ranks, so that the fit returns the material. Their own constant
  // follows from that of one crack by the mean over directions.
  const q = shape / (exponent - 2);
  const truth = { ...MATERIAL, constant: constant * ((2 * q * exponent + 1) / (2 * shape + 1)) ** (1 / q) };
  let rank = 0;
  const tests = stressRateTests(() => ((rank++ % 200) + 0.5) / 200, { each: 200, inert: 200, rates: [0.01, 1], truth });
  const predicted = (time, load, ...varying) =>
    evaluate("LIFE.PF", [
      tests,
      "TENSION",
      [[1, 1, 1]],
      ...part,
      time,
      null,
      null,
      null,
      load,
      null,
      null,
      null,
      ...varying,
    ]);
  const proved = (time, proof, output, ...timing) =>
    evaluate("LIFE.PROOF", [
      ...part,
      shape,
      scale,
      exponent,
      constant,
      time,
      proof,
      output,
      null,
      null,
      null,
      null,
      ...timing,
    ]);

  function simulate(stages, peak) {
    const total = stages.reduce((sum, { duration, load }) => sum + duration * min(1, load(0) / peak) ** exponent, 0);
    const counts = Array(stages.length + 1).fill(0);
    for (let i = 0; i < parts; i++) counts[breakPart(random, stages, peak, total)]++;
    return counts;
  }
  const row = (name, [[formula]], broken, of) => ({
    name,
    formula,
    simulated: broken / of,
    error: sqrt((formula * (1 - formula)) / of),
  });
  const loaded = (name, formula, stage) => row(name, formula, simulate([stage], stage.load(0))[0], parts);
  function tested(name, proof, hold, unload, time) {
    const [inHold, inUnloading, inService] = simulate(
      [held(hold, proof), unloading(unload, proof), held(time, 1)],
      proof,
    );
    const lost = inHold + inUnloading;
    return [
      row(`${name}: lost`, proved(time, proof, "lost", hold, unload), lost, parts),
      row(`${name}: survivors that fail`, proved(time, proof, "probability", hold, unload), inService, parts - lost),
    ];
  }
  const sine = cycle(1e4, (x) => cos(2 * PI * x));
  const triangle = cycle(1e5, (x) => 0.2 + 0.8 * abs(1 - 2 * x));
  return [
    loaded("held", predicted(1e4, 1), held(1e4, 1)),
    loaded("brief", predicted(0.002, 2.2), held(0.002, 2.2)),
    loaded("sine, reversed", predicted(1e4, 1, "SINE", -1), sine),
    loaded("triangle", predicted(1e5, 1, "TRIANGLE", 0.2), triangle),
    ...tested("quick unloading", 2, 0.01, 0.005, 1e4),
    ...tested("slow unloading", 1.5, 1, 20, 1e4),
  ];
}

module.exports = { compareWithCracks };

if (require.main === module) {
  const { requireSource } = require("../../scripts/source");
  const random = requireSource("core/numeric/random").seededRandom(1);
  console.log("| load | formula | simulated | standard errors apart |\n| --- | --- | --- | --- |");
  for (const row of compareWithCracks(requireSource("functions/registry").evaluate, random, 200_000)) {
    const apart = (row.simulated - row.formula) / row.error;
    console.log(`| ${row.name} | ${row.formula.toFixed(4)} | ${row.simulated.toFixed(4)} | ${apart.toFixed(1)} |`);
  }
}
