// Each export reaches its worksheet function, and names the results as its type says.
import { seededRandom } from "../../src/core/numeric/random";
import * as weaklink from "../../src/index";
import { cells, table } from "../support/functions";
import { pooledCoupons } from "../support/pooled-coupons";

const data = [612, 655, 688, 701, 724, 739, 760, 781, 805, 842];
const OUTPUTS = [["estimate", "lower", "upper", "note"]];
const asPrediction = ([[estimate, lower, upper, note]]) => ({ estimate, lower, upper, note });
const BARS = { specimen: "BEND3", dimensions: [40, 4, 3] };

test("basis values are those of one condition", () => {
  const sheet = table("BASIS.VALUE", data, null, null, null, null, "NORMAL");
  const values = weaklink.basisValues({ data, method: "NORMAL" });
  expect(values).toMatchObject({ bBasis: sheet.b_basis, aBasis: sheet.a_basis, method: "NORMAL", n: 10 });
  const conditions = data.map((_, i) => (i % 2 ? "hot" : "cold"));
  expect(weaklink.basisValues({ data, conditions, condition: "hot" }).n).toBe(5);
  expect(() => weaklink.basisValues({ data, conditions })).toThrow(/condition is missing/);
});

test("a weak lot fails, and what does not apply is undefined", () => {
  expect(weaklink.acceptLot({ data, sample: [500, 510, 520] })).toMatchObject({
    verdict: "fail",
    sampleMean: 510,
    sampleMinimum: 500,
    meanUpper: undefined,
    count: 3,
  });
});

test("groups are compared together and in pairs", () => {
  const input = {
    data: [...data, ...data.map((x) => 2 * x)],
    groups: [..."aaaaaaaaaabbbbbbbbbb"],
    distribution: "LOGNORMAL",
  };
  expect(weaklink.compareGroups(input)).toMatchObject({ verdict: "different", groups: 2, pSame: expect.any(Number) });
  const [pair, ...others] = weaklink.comparePairs(input);
  expect([pair, others]).toMatchObject([{ first: "a", second: "b", different: "yes", pAdjusted: pair.pValue }, []]);
  expect(pair.ratio).toBeNear(2);
});

test("unlike specimens are pooled as by the formula, and a part's load and probability agree", () => {
  const columns = pooledCoupons(30, seededRandom(1));
  const coupons = columns[0].map(([strength], i) => ({
    strength,
    specimen: columns[1][i][0],
    dimensions: columns[2][i].filter(Boolean),
    origin: columns[3][i][0] || undefined,
  }));
  const { surface_shape, p_weakest_link } = table("PART.POOL", ...columns);
  expect(weaklink.fitPooled({ coupons })).toMatchObject({ surfaceShape: surface_shape, pWeakestLink: p_weakest_link });
  const [volumeStresses, surfaceStresses] = ["volume", "area"].map((size) => [
    ["s1", size],
    [300, 100],
  ]);
  const part = { coupons, volumeStresses, surfaceStresses, criterion: ["PIA", "SHETTY-NOTCH"] };
  const { lower } = weaklink.pooledAllowableLoad({ ...part, probability: 0.001 });
  expect(weaklink.pooledFailureProbability({ ...part, load: lower }).upper).toBeNear(0.001, 1e-3);
  expect(() => weaklink.fitPooled({ coupons: [{ stress: 1 }] })).toThrow(/coupons\[0\] has the key stress/);
});

describe("crack growth", () => {
  const random = seededRandom(1);
  const tests = Array.from({ length: 24 }, (_, i) => {
    const rate = 10 ** (i % 4);
    return { stress: 300 * rate ** (1 / 21) * (-Math.log(random())) ** (1 / 15), rate };
  });
  const sheet = [["stress", "rate"], ...tests.map(({ stress, rate }) => [stress, rate])];
  const part = { tests, ...BARS, stresses: [[100]], sizes: 5 };

  test("is fitted from a list of tests, whose keys are checked", () => {
    const { exponent, exponent_lower } = table("LIFE.FIT", sheet);
    expect(weaklink.fitCrackGrowth({ tests })).toMatchObject({
      exponent,
      exponentLower: exponent_lower,
      scale: undefined,
    });
    expect(() => weaklink.fitCrackGrowth({ tests: [{ stress: 1, runOut: true }] })).toThrow(/tests\[0\].*runOut/);
  });

  test("gives a probability, a load and a life that agree, with a load ratio of 0 meaning 0", () => {
    const cycled = { ...part, waveform: "SINE", ratio: 0 };
    const { estimate: probability } = weaklink.lifeFailureProbability({ ...cycled, time: 1e6 });
    expect(weaklink.lifeAllowableLoad({ ...cycled, time: 1e6, probability }).estimate).toBeNear(1, 1e-6);
    expect(weaklink.lifeTime({ ...cycled, probability }).estimate).toBeNear(1e6, 1e-5);
  });

  test("gives what a proof test assures", () => {
    const input = {
      stresses: [[100]],
      sizes: 5,
      shape: 10,
      scale: 500,
      exponent: 20,
      constant: 100,
      time: 1e6,
      proof: 2,
    };
    const names = ["probability", "lost", "assured_life", "proof_needed", "note"];
    const [probability, lost, assuredLife, proofNeeded, note] = cells("LIFE.PROOF", ...Object.values(input), [
      names,
    ])[0];
    expect(weaklink.proofTest({ ...input, hold: 0 })).toEqual({ probability, lost, assuredLife, proofNeeded, note });
  });
});

test("a wall and a tube get bounds from coupons", () => {
  const wall = { probability: 0.01, coupon: [100, 2, 0.2], part: [300, 20, 1], model: "VESSEL" };
  expect(weaklink.structureStrengthFromCoupons({ ...wall, data })).toEqual(
    asPrediction(cells("MULTISTEP.STRENGTH", 0.01, 0, 0, wall.coupon, wall.part, "VESSEL", data, OUTPUTS)),
  );
  expect(() => weaklink.structureStrengthFromCoupons(wall)).toThrow(/data is missing/);

  const tube = { body: "HOLLOW-CYLINDER", dimensions: [5, 10, 50], modulus: 380e3, poisson: 0.25, expansion: 8e-6 };
  const tested = { ...tube, criterion: "PIA", data, specimen: "BEND3", specimenDimensions: BARS.dimensions };
  const { lower } = weaklink.thermalLimitFromCoupons({ ...tested, probability: 0.01 });
  expect(weaklink.thermalFailureProbabilityFromCoupons({ ...tested, deltaT: lower }).upper).toBeNear(0.01, 1e-6);
});
