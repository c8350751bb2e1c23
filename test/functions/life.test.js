import fc from "fast-check";
import { seededRandom } from "../../src/core/numeric/random";
import reference from "../reference/life.json";
import { DECLARATIONS } from "../../src/help/declarations";
import { cell, cells, fault, table } from "../support/functions";
import { stressRateTests, stressRuptureTests, TRUTH } from "../support/growth-tests";

const TEN_YEARS = 315_576_000;
const [RATES, RUPTURES] = reference.tests;
const INERT = reference.tests[4];
const PART = {
  specimen: "BEND4",
  dimensions: [40, 20, 4, 3],
  stresses: [
    [60, 0],
    [55, 55],
    [40, -50],
  ],
  sizes: [200, 150, 900],
  criterion: "PIA",
};
const SIDES = [["lower", "estimate", "upper"]];

/** Calls a function with its arguments by name. */
const named = (name, args) =>
  cells(name, ...DECLARATIONS.find((one) => one.name === name).parameters.map((one) => args[one.name] ?? null));
const first = (name, args) => named(name, args)[0][0];

test.each(reference.cases)("$call agrees with SciPy: $name", ({ call, args, outputs, tolerance = 1e-6, ...rest }) => {
  const given = { ...args, tests: reference.tests[args.tests], output: outputs && Object.keys(outputs) };
  expect(named(call, given)).toBeNear(outputs ? Object.values(outputs) : rest.expect, tolerance);
});

describe("LIFE.FIT", () => {
  test("leaves what needs inert strengths blank, and says why", () => {
    expect(table("LIFE.FIT", RATES)).toMatchObject({
      scale: "",
      unit_constant: "",
      note: expect.stringMatching(/inert/),
    });
    expect(cell("LIFE.FIT", INERT, "unit_scale")).toEqual(fault("#N/A", /specimen/));
    expect(cell("LIFE.FIT", RATES, "shape", "REGRESSION")).toEqual(fault("#N/A", /MLE/));
  });

  test("at one rate with the exponent known is the Weibull fit of the strengths", () => {
    const tests = RATES.slice(0, 11);
    const { shape, scale } = table(
      "WEIBULL.FIT",
      tests.map(([stress]) => stress),
    );
    const fit = table("LIFE.FIT", tests, null, null, null, 20);
    expect([fit.shape, fit.rate_strength]).toBeNear([(shape * 18) / 21, scale / 0.03 ** (1 / 21)], 1e-6);
    expect(fit.exponent_lower).toBe("");
  });

  const reversed = RATES.map(([stress, rate], i) => [stress, i ? 1 / rate : rate]);
  test.each([
    [
      "a single rate beside inert strengths",
      INERT.filter(([, rate]) => ["rate", 0.03, "inert"].includes(rate)),
      /single rate/,
    ],
    ["a single held stress", RUPTURES.filter(([stress], i) => !i || stress === 130), /single held stress/],
    ["strength that falls with rate", reversed, /no crack growth/],
    [
      "life that rises with stress",
      RUPTURES.map(([stress, ...rest], i) => [i ? 400 - stress : stress, ...rest]),
      /above 2/,
    ],
    ["nothing but run-outs", RUPTURES.filter(([, , censored]) => censored), /no coupon that broke/],
    ["two failures", [RATES[0], RATES[1], RATES[40]], /too few failures/],
  ])("has no fit for %s", (_, tests, message) => {
    expect(cell("LIFE.FIT", tests)).toEqual(fault("#N/A", message));
  });

  test("refuses a regression on both kinds of test, and says that it drops run-outs", () => {
    expect(cell("LIFE.FIT", reference.tests[2], null, "REGRESSION")).toEqual(fault("#VALUE!", /mixes/));
    expect(cell("LIFE.FIT", RUPTURES, "note", "REGRESSION")).toMatch(/run-outs out/);
  });

  test("gives only the cautious bound where the tests allow no growth at all", () => {
    const tests = stressRateTests(seededRandom(4), { each: 6, rates: [1, 10], truth: { ...TRUTH, exponent: 40 } });
    const [exponents] = cells("LIFE.FIT", tests, [["exponent_lower", "exponent_upper"]]);
    const [[lower, , upper]] = named("LIFE.LOAD", {
      ...PART,
      tests,
      time: TEN_YEARS,
      probability: 0.01,
      output: SIDES,
    });
    expect([...exponents, lower, upper]).toEqual([
      ...[expect.any(Number), fault("#N/A", /1,000/)],
      ...[expect.any(Number), fault("#N/A", /cautious/)],
    ]);
  });

  test("notes a plateau at fast rates, which makes the exponent too high, and not once inert strengths explain it", () => {
    const plan = { each: 12, rates: [0.1, 10, 1e3, 1e5, 1e7] };
    const without = table("LIFE.FIT", stressRateTests(seededRandom(1), plan));
    const withInert = table("LIFE.FIT", stressRateTests(seededRandom(1), { ...plan, inert: 12 }), null, null, 0.99);
    expect([without.exponent > 25, without.note]).toEqual([true, expect.stringMatching(/one power law/)]);
    expect(withInert.exponent_lower < TRUTH.exponent && TRUTH.exponent < withInert.exponent_upper).toBe(true);
    expect(withInert.note).not.toMatch(/power law/);
  });
});

describe("a part's life", () => {
  const life = { ...PART, tests: RATES, time: TEN_YEARS };

  test("tends to the first loading of the inert strengths as the time goes to 0", () => {
    const { unit_scale: scale, shape } = table("LIFE.FIT", INERT, null, null, null, null, "BEND4", PART.dimensions);
    expect(first("LIFE.PF", { ...life, tests: INERT, time: 1e-12, load: 3 })).toBeNear(
      first("BATDORF.PF", { ...PART, shape, scale, load: 3 }),
      1e-8,
    );
  });

  test("counts the flaws that a reversed load opens, even where the peak opens none", () => {
    const pressed = { ...life, stresses: -60, sizes: 100, waveform: "SQUARE" };
    expect(first("LIFE.PF", pressed)).toBe(0);
    expect(first("LIFE.LOAD", { ...pressed, probability: 0.1 })).toEqual(fault("#N/A", /no tension/));
    expect(first("LIFE.PF", { ...pressed, ratio: -1 })).toBeNear(first("LIFE.PF", { ...pressed, load: -1 }));
  });

  test.each([
    [{}, /time is [\d,]+ times the longest test/],
    [{ time: 0.001 }, /briefer than any test/],
    [{ waveform: "SINE" }, /zirconia/],
    [{}, /bounds are optimistic.*confidence of 0.96/],
  ])("notes %j", (change, message) => {
    expect(first("LIFE.PF", { ...life, ...change, output: "note" })).toMatch(message);
  });

  test.each([
    [{ time: 0 }, /time is blank or 0/],
    [{ load: 0 }, /load is blank or 0/],
    [{ ratio: -1 }, /waveform is blank/],
    [{ waveform: "SINE", ratio: 10 }, /ratio is 10/],
    [{ exponent: 2 }, /exponent is 2/],
    [{ time: Array(30_000).fill(1), output: "upper" }, /would take minutes/],
  ])("refuses what is wrong, case %#", (change, message) => {
    expect(first("LIFE.PF", { ...life, ...change })).toEqual(fault("#VALUE!", message));
  });

  const sample = fc.record({
    seed: fc.nat(),
    kind: fc.constantFrom("rates", "inert", "ruptures"),
    time: fc.constantFrom(1e3, TEN_YEARS),
    probability: fc.constantFrom(1e-9, 0.01, 0.6),
    ratio: fc.constantFrom(0.1, -0.9),
  });
  function question({ seed, kind, ...rest }) {
    const random = seededRandom(seed);
    const tests =
      kind === "ruptures"
        ? stressRuptureTests(random, { each: 10 })
        : stressRateTests(random, { each: 6, inert: kind === "inert" ? 8 : 0 });
    return { ...PART, ...rest, tests, waveform: "SINE" };
  }
  const holds = (check) => fc.assert(fc.property(sample.map(question), check), { seed: 1, numRuns: 6 });

  test("has a probability, a load and a time that are inverses, bounds included", () =>
    holds((given) => {
      const [loads] = named("LIFE.LOAD", { ...given, output: SIDES });
      expect(loads[0] < loads[1] && loads[1] < loads[2]).toBe(true);
      const at = { ...given, load: [loads] };
      const chances = named("LIFE.PF", { ...at, output: [["upper", "estimate", "lower"]] });
      expect(chances).toBeNear(Array(3).fill(given.probability), 1e-4);
      expect(named("LIFE.TIME", { ...at, output: SIDES })).toBeNear(Array(3).fill(given.time), 1e-3);
    }));

  test("is the same in pascals and hours, and in any order of the rows", () =>
    holds((given) => {
      const [header, ...rows] = given.tests;
      const toHours = header[1] === "rate" ? 3.6e9 : 1 / 3600;
      const converted = rows.map(([stress, x, ...rest]) => [1e6 * stress, x === "inert" ? x : x * toHours, ...rest]);
      const other = {
        tests: [header, ...converted.reverse()],
        stresses: given.stresses.map((row) => row.map((stress) => 1e6 * stress)),
        time: given.time / 3600,
      };
      const loads = (change) => named("LIFE.LOAD", { ...given, ...change, output: SIDES });
      expect(loads(other)).toBeNear(loads({}), 1e-5);
    }));

  test("has a cautious bound that covers a second, distant peak of the likelihood", () => {
    // Over one decade of rates, all near the inert strength, a high exponent and a very low one fit alike.
    const truth = { ...TRUTH, exponent: 60 };
    const tests = stressRateTests(seededRandom(5), { each: 10, inert: 2, rates: [1, 10], truth });
    const given = { ...life, tests, probability: 0.01 };
    const atLowExponent = first("LIFE.LOAD", { ...given, exponent: 2.05 });
    const drop = cell("LIFE.FIT", tests, "loglik") - cell("LIFE.FIT", tests, "loglik", null, null, 2.05);
    expect([cell("LIFE.FIT", tests, "exponent") > 20, drop < 1.35]).toEqual([true, true]);
    expect(first("LIFE.LOAD", { ...given, output: "lower" })).toBeLessThan(atLowExponent);
  });
});

test.each([
  ["CONSTANT", -1, 1],
  ["RAMP", 0, 1 / 21],
  ["SQUARE", 0.9, (1 + 0.9 ** 20) / 2],
  // The mean of cos^40 is C(40, 20)/2^40.
  ["SINE", 0, 137_846_528_820 / 2 ** 40],
  ["SINE", 1, 1],
  ["TRIANGLE", 1, 1],
])("LIFE.EQUIVALENT has the closed form for %s at a ratio of %d", (waveform, ratio, share) => {
  expect(cell("LIFE.EQUIVALENT", 1, 20, waveform, ratio)).toBeNear(share, 1e-12);
});

describe("LIFE.PROOF", () => {
  const proved = { ...PART, shape: 9, scale: 620, exponent: 24, constant: 150, time: TEN_YEARS, proof: 2.6 };

  test("agrees with the damage module of srlife", () => {
    const given = { stresses: [[300, 150]], sizes: 100, shape: 7.65, scale: 1122.83029, exponent: 30, constant: 320 };
    expect(named("LIFE.PROOF", { ...given, time: [1, 10_000], criterion: "PIA" })).toBeNear(
      [0.01913884, 0.21264532],
      1e-6,
    );
  });

  test.each(["PIA", "NORMAL", "SHETTY-GRIFFITH"])(
    "leaves no risk at the factor that it says is needed: %s",
    (criterion) => {
      const given = { ...proved, criterion, hold: 2, unload: 0.01 };
      const needed = first("LIFE.PROOF", { ...given, output: "proof_needed" });
      const [[at, below]] = named("LIFE.PROOF", { ...given, proof: [[needed, 0.97 * needed]] });
      expect([at, below > 0]).toEqual([0, true]);
      expect(first("LIFE.PROOF", { ...given, proof: needed, output: "assured_life" })).toBeNear(TEN_YEARS);
    },
  );

  test("loses in an instant test what the first loading breaks", () => {
    const given = { ...proved, criterion: "SERR-GRIFFITH" };
    expect(first("LIFE.PROOF", { ...given, output: "lost" })).toBeNear(first("BATDORF.PF", { ...given, load: 2.6 }));
  });

  test.each(["VOLUME", "SURFACE"])("gives a long table, which it bins, the sum of its short pieces: %s", (flaws) => {
    const random = seededRandom(2);
    const stresses = Array.from({ length: 400 }, () => [80 * random(), 120 * random() - 60, -90 * random()]);
    const given = {
      ...proved,
      flaws,
      criterion: "SHETTY-GRIFFITH",
      sizes: 1,
      hold: 1,
      output: [["probability", "lost"]],
    };
    const risks = (rows) => named("LIFE.PROOF", { ...given, stresses: rows })[0].map((p) => -Math.log1p(-p));
    const [a, b] = [stresses.slice(0, 200), stresses.slice(200)].map(risks);
    expect(risks(stresses)).toBeNear([a[0] + b[0], a[1] + b[1]], 2e-3);
  });

  test.each([
    [0, /best case/],
    [0.01, /^$/],
    [5, /cracks grow during it/],
  ])("notes an unloading in %d s", (unload, message) => {
    expect(first("LIFE.PROOF", { ...proved, unload, output: "note" })).toMatch(message);
  });
});
