// Error rates of the tests between groups, of the verdict on gauge lengths, and of basis values.
const { drawSample, gaussian, percentages } = require("./trials");

const rejects = (p) => (typeof p === "number" ? p <= 0.05 : undefined);

/** Groups of `sizes` specimens from one distribution, as the arguments data, groups and censored. */
function drawGroups({ sizes, ...plan }, random) {
  const samples = sizes.split("+").map((n) => drawSample({ ...plan, n: Number(n) }, random));
  return {
    data: samples.flatMap(({ data }) => data),
    groups: samples.flatMap(({ data }, g) => data.map(() => [g + 1])),
    censored: samples.flatMap(({ censored }) => censored),
  };
}

/** How often a true hypothesis is rejected at 5%: by the simulated p-value, then by chi-square. */
const groupRates = (evaluate, random, { trials, test, ...plan }) =>
  percentages(trials, () => {
    const { data, groups, censored } = drawGroups(plan, random);
    // The first group differs in what the hypothesis leaves free. The Weibull scale of the draws is 600.
    const move = { same: (x) => x, common_shape: (x) => 1.3 * x, common_scale: (x) => 600 * (x / 600) ** 2 }[test];
    const moved = data.map(([x], i) => [groups[i][0] === 1 ? move(x) : x]);
    const names = [[`p_${test}`, `chisq_${test}`]];
    const [[simulated, chiSquare]] = evaluate("GROUPS.TEST", [moved, groups, names, censored, plan.distribution]);
    return [rejects(simulated), rejects(chiSquare)];
  });

/** How often GROUPS.PAIRS finds any difference among groups that have none. */
const pairRates = (evaluate, random, { trials, ...plan }) =>
  percentages(trials, () => {
    const { data, groups, censored } = drawGroups(plan, random);
    return [evaluate("GROUPS.PAIRS", [data, groups, "different", censored]).some(([word]) => word === "yes")];
  });

/**
 * How often weakest-link scaling is rejected: by its one test, then by either of the two large-sample ones. Risk grows
 * as length^exponent, so an exponent of 1 is a true case. `lengths` that are "measured" each differ a little.
 */
function scalingRates(evaluate, random, { trials, n, exponent, lengths, limit }) {
  const sizes = [10, 50, 200].flatMap((length) =>
    Array.from({ length: n }, () => [length * (lengths === "measured" ? 1 + 0.02 * gaussian(random) : 1)]),
  );
  const end = limit === "none" ? Infinity : limit;
  return percentages(trials, () => {
    const values = sizes.map(([size]) => 3000 * (-Math.log(random()) / size ** exponent) ** (1 / 5));
    const [data, censored] = [values.map((x) => [Math.min(x, end)]), values.map((x) => [x > end])];
    const names = [["p_scaling", "p_weakest_link", "p_common_shape"]];
    const [[one, link, shape]] = evaluate("SIZE.FIT", [data, sizes, names, censored]);
    return [rejects(one), [link, shape].some(rejects)];
  });
}

/** How often the B- and A-basis values lie above the true 10% and 1% points, with `share` of the variance between batches. */
const basisRates = (evaluate, random, { trials, method, population, batches, n, share }) =>
  percentages(trials, () => {
    const labels = Array.from({ length: batches * n }, (_, i) => [1 + Math.floor(i / n)]);
    const shifts = Array.from({ length: batches }, () => Math.sqrt(share) * gaussian(random));
    const normal = ([batch]) => 100 + 5 * (shifts[batch - 1] + Math.sqrt(1 - share) * gaussian(random));
    const weibull = (risk) => 100 * risk ** (1 / 20);
    const data = labels.map((label) => [population === "normal" ? normal(label) : weibull(-Math.log(random()))]);
    const truths = population === "normal" ? [93.59224, 88.36826] : [0.9, 0.99].map((r) => weibull(-Math.log(r)));
    const [values] = evaluate("BASIS.VALUE", [data, labels, null, null, [["b_basis", "a_basis"]], method]);
    return values.map((value, i) => typeof value === "number" && value > truths[i]);
  });

module.exports = { basisRates, groupRates, pairRates, scalingRates };
