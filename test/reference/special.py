"""Writes special.json: /usr/bin/python3 test/reference/special.py.

Each special function by mpmath, at 50 digits, over the whole range in which Weaklink calls it. A row is the arguments,
then the value.
"""

import json
from pathlib import Path

import mpmath as mp

mp.mp.dps = 50


def gamma_tails(x, a):
    """P and Q. mpmath's own routine does not converge for the largest shapes, so P is summed as 1F1."""
    with mp.workdps(360):
        x, a = mp.mpf(x), mp.mpf(a)
        lower = mp.exp(a * mp.log(x) - x - mp.loggamma(a + 1)) * mp.hyp1f1(1, a + 1, x, maxterms=10**7)
        return lower, 1 - lower


def beta_median(a, b):
    a, b = mp.mpf(a), mp.mpf(b)
    log_beta = mp.loggamma(a) + mp.loggamma(b) - mp.loggamma(a + b)
    density = lambda t: mp.exp((a - 1) * mp.log(t) + (b - 1) * mp.log1p(-t) - log_beta)
    x, sd = (a - mp.mpf(1) / 3) / (a + b - mp.mpf(2) / 3), mp.sqrt(a * b / (a + b) ** 2 / (a + b + 1))
    for _ in range(5):
        x -= (mp.quad(density, mp.linspace(max(0, x - 14 * sd), x, 5)) - 0.5) / density(x)
    return x


def normal_quantile(p):
    tail = min(mp.mpf(p), 1 - mp.mpf(p))
    z = mp.findroot(lambda z: mp.log(mp.ncdf(z) / tail), -mp.sqrt(-2 * mp.log(tail)))
    return z if p < 0.5 else -z


def table(function, arguments):
    return [[x, float(function(mp.mpf(x)))] for x in arguments]


# Shapes run from half a degree of freedom to a full column of specimens.
shapes = [0.5, 1, 2.5, 9, 19.5, 20, 100, 999, 1500, 30_000, 1_048_576]
points = [(a + z * a**0.5, a) for a in shapes for z in (-30, -6, -1.25, 0, 0.3, 2, 7, 30)]
points += [(x, a) for a in shapes[:7] for x in (1e-2, a + 1, 600)] + [(1e-200, 0.5), (1451.5877, 1500)]
tails = [(x, a, *gamma_tails(x, a)) for x, a in points if x > 0]
ranks = [(i, n - i + 1) for n in (1, 2, 7, 30, 298, 301, 5000, 1_048_576) for i in {1, 2, 3.7, 149, 150, n // 2} if 1 <= i <= n]
arguments = [1e-9, 0.01, 0.5, 1.9, 3.1, 4.2, 7.9, 8.1, 20, 77.7, 400, 3000, 100_000]

result = {
    "gammaCdf": [[x, a, float(lower)] for x, a, lower, _ in tails],
    "chiSquareSurvival": [[2 * x, 2 * a, float(upper)] for x, a, _, upper in tails],
    "betaMedian": [[a, b, float(beta_median(a, b))] for a, b in sorted(ranks)],
    "logGamma": table(mp.loggamma, [1e-300, 1e-5, 0.3, 0.5, 1.00001, 1.46, 1.9, 2.5, 7.9, 8.1, 101, 171.7, 5e4, 1e6, 1e15]),
    "erfc": table(mp.erfc, [-30, -6, -1, -0.1, 1e-20, 0.2, 0.8, 1.2, 2.8, 3, 6, 12, 26]),
    "erfcx": table(lambda x: mp.exp(x * x) * mp.erfc(x), [-26, -6.2, -3, -0.5, 0, 1e-9, 0.4, 2, 10, 49, 51, 1e4, 6e7, 1e15]),
    "normalCdf": table(mp.ncdf, [-37, -20, -8.3, -3, -1, 0, 0.5, 3, 8]),
    "normalLogSurvival": table(lambda z: mp.log1p(-mp.ncdf(z)) if z < 0 else mp.log(mp.ncdf(-z)), [-30, -5, -0.1, 0, 1, 8, 40, 1e3, 1e8]),
    "normalQuantile": table(normal_quantile, [1e-300, 1e-150, 1e-50, 1e-20, 1e-16, 1e-9, 1e-4, 0.02, 0.1, 0.2, 0.3, 0.49, 0.7, 0.95, 1 - 1e-9]),
    "besselJ0": table(lambda x: mp.besselj(0, x), arguments),
    "besselJ1": table(lambda x: mp.besselj(1, x), arguments),
}
Path(__file__).with_suffix(".json").write_text(json.dumps(result) + "\n")
