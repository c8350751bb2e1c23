// Crack-growth tests drawn from known parameters. Each coupon acts as one flaw: an inert strength s has broken once
// s^(N−2) ≤ σ^(N−2) + ∫σ^N dt/B.
const TRUTH = { shape: 10, scale: 430, exponent: 20, constant: 200 };

const inertStrength = (random, { shape, scale }) => scale * (-Math.log(random())) ** (1 / shape);

/** By bisection, in units of the inert strength. */
function strengthAtRate(inert, rate, { exponent, constant }) {
  const growth = inert ** 3 / (rate * (exponent + 1) * constant);
  let [low, high] = [0, 1];
  for (let i = 0; i < 50; i++) {
    const x = (low + high) / 2;
    if (x ** (exponent - 2) * (1 + growth * x ** 3) > 1) high = x;
    else low = x;
  }
  return inert * low;
}

/** A headed table with `each` coupons at every rate, and `inert` more without crack growth. */
function stressRateTests(random, { each, inert = 0, rates = [0.03, 0.3, 3, 30], truth = TRUTH }) {
  const draw = () => inertStrength(random, truth);
  return [
    ["stress", "rate"],
    ...rates.flatMap((rate) => Array.from({ length: each }, () => [strengthAtRate(draw(), rate, truth), rate])),
    ...Array.from({ length: inert }, () => [draw(), "inert"]),
  ];
}

/** A headed table with `each` coupons held at every stress, and taken off test at `limit`. */
function stressRuptureTests(random, { each, stresses = [170, 195, 220], limit = 360_000, truth = TRUTH }) {
  const row = (stress) => {
    const life = (truth.constant * ((inertStrength(random, truth) / stress) ** (truth.exponent - 2) - 1)) / stress ** 2;
    // One that breaks on loading never comes to be held.
    return life > 0 ? [stress, Math.min(life, limit), Number(life > limit)] : row(stress);
  };
  return [
    ["stress", "time", "censored"],
    ...stresses.flatMap((stress) => Array.from({ length: each }, () => row(stress))),
  ];
}

module.exports = { stressRateTests, stressRuptureTests, TRUTH };
