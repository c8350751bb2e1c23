"""Writes allowables.json: tolerance factors and tests between groups, by SciPy and mpmath. Run it in this folder."""
import json

import mpmath as mp
import numpy as np
from scipy import integrate, optimize, special, stats

rng = np.random.default_rng(15)
SHARES = {"B": 0.1, "A": 0.01}


def normal_factor(basis, n, degrees):
    return stats.nct.ppf(0.95, degrees, -stats.norm.ppf(SHARES[basis]) * n**0.5) / n**0.5


def hanson_koopmans(basis, n, j):
    p = SHARES[basis]
    misses = lambda z: integrate.quad(
        lambda t: (1 - (p / t) ** (1 / z)) ** (j - 1) * stats.beta.pdf(t, j, n - j + 1), p, 1, epsabs=1e-13, limit=200
    )[0]
    return optimize.brentq(lambda z: misses(z) - 0.05, 0.5, 200, xtol=1e-12)


def lot_factors(m, alpha):
    """Vangel (2002), in 60 digits, so that nothing needs to be rearranged."""
    mp.mp.dps = 60
    hazard = lambda t: mp.npdf(t) / mp.ncdf(-t)

    def weight(t):
        h = hazard(t)
        u = h - t
        return mp.exp((m - 1) * (-mp.log(h) + (m - 1) * u * u / (2 * m) + t * u + 1 / mp.mpf(2))) * mp.sqrt(1 - h * u)

    peak = max(weight(mp.mpf(t) / 4) for t in range(-24, 8))
    edges = [-12, -5, -4, -3, -2, 0, 3, 10, 100, 1e3, 1e4, 1e6]

    def area(f, start):
        points = [start] + [edge for edge in edges if edge > start]
        g = lambda t: float(f(mp.mpf(t)) * weight(mp.mpf(t)) / peak)
        return sum(integrate.quad(g, a, b, epsrel=1e-8, epsabs=0)[0] for a, b in zip(points, points[1:]))

    total = area(lambda t: 1, -20)
    factors = lambda q: (-stats.norm.ppf(-np.expm1(np.log1p(-q) / m)), -stats.norm.ppf(q) / m**0.5)

    def excess(q):
        k1, k2 = factors(q)
        gap = lambda t: (m - 1) * (hazard(t) - t) / m
        start = optimize.brentq(lambda t: float(gap(mp.mpf(t))) - (k1 - k2), -20, 100)
        return q + area(lambda t: q - mp.ncdf(mp.sqrt(m) * (gap(t) - k1)), start) / total - alpha

    return factors(optimize.brentq(excess, alpha / 2, alpha, xtol=1e-8 * alpha))


def loglik(law, y, out, location, log_spread):
    z = (y - location) / np.exp(log_spread)
    if law == "WEIBULL":
        return (z[~out] - log_spread).sum() - np.exp(np.minimum(z, 500)).sum()
    return (-z[~out] ** 2 / 2 - log_spread).sum() + special.log_ndtr(-z[out]).sum()


def best(f, starts):
    options = {"xatol": 1e-8, "fatol": 1e-11, "maxfev": 20000}
    return max(-optimize.minimize(lambda p: -f(p), s, method="Nelder-Mead", options=options).fun for s in starts)


def comparison(law, groups, limit=np.inf):
    groups = [np.round(x, 3) for x in groups]
    parts = [((np.log if law != "NORMAL" else np.array)(np.minimum(x, limit)), x > limit) for x in groups]
    means, spreads = [y.mean() for y, _ in parts], [np.log(y.std()) for y, _ in parts]
    total = lambda locations, logs: sum(loglik(law, *part, a, b) for part, a, b in zip(parts, locations, logs))
    k, wide = len(parts), np.log(np.concatenate([y for y, _ in parts]).std())
    own = sum(best(lambda p: loglik(law, *part, *p), [[a, b]]) for part, a, b in zip(parts, means, spreads))
    nulls = [
        best(lambda p: total([p[0]] * k, [p[1]] * k), [[np.mean(means), wide]]),
        best(lambda p: total(p[1:], [p[0]] * k), [[max(spreads), *means]]),
        best(lambda p: total([p[0]] * k, p[1:]), [[means[i], *np.where(np.arange(k) == i, spreads, wide + 1)] for i in range(k)]),
    ]
    return {
        "distribution": law,
        "data": np.minimum(np.concatenate(groups), limit).tolist(),
        "groups": [g + 1 for g, x in enumerate(groups) for _ in x],
        "censored": (np.concatenate(groups) > limit).astype(int).tolist(),
        "statistics": [2 * (own - null) for null in nulls],
    }


def batches(sizes):
    groups = [np.round(rng.normal(100 + 2 * i, 4, n)) for i, n in enumerate(sizes)]
    levene = stats.levene(*groups, center="median")
    return {
        "data": np.concatenate(groups).tolist(),
        "batches": [g + 1 for g, x in enumerate(groups) for _ in x],
        "standardized": stats.anderson_ksamp(groups).statistic,
        "levene": [levene.statistic, levene.pvalue],
    }


weibull = lambda shape, scale, n: scale * rng.weibull(shape, n)
reference = {
    "normal": [[b, n, v, normal_factor(b, n, v)] for b in "BA" for n, v in [(2, 1), (3, 2), (18, 17), (2, 90), (19, 54), (300, 299), (10000, 9999)]],
    "hansonKoopmans": [[b, n, j, hanson_koopmans(b, n, j)] for b, n, j in [("B", 2, 2), ("B", 9, 6), ("B", 18, 9), ("B", 28, 12), ("A", 2, 2), ("A", 18, 18), ("A", 298, 298)]],
    "ranks": [[b, n, int(stats.binom.ppf(0.05, n, SHARES[b]))] for b in "BA" for n in [28, 29, 45, 46, 298, 299, 473, 5000, 1000000]],
    "lots": [[m, alpha, *lot_factors(m, alpha)] for m, alpha in [(2, 0.5), (2, 1e-5), (5, 0.01), (1000, 0.05)]],
    "f": [[f, a, b, stats.f.sf(f, a, b)] for f in [0.01, 1, 3, 40] for a, b in [(1, 1), (2, 15), (19, 400), (1, 1e6)]],
    "t": [[alpha, v, stats.t.isf(alpha / 2, v)] for alpha in [0.5, 0.05, 1e-5, 5e-8] for v in [1, 2, 30, 1e6]],
    "batches": batches([5, 9, 2, 14]),
    "comparisons": [
        comparison("WEIBULL", [weibull(8, 400, 10), weibull(20, 430, 25), weibull(5, 390, 4)]),
        comparison("WEIBULL", [weibull(60, 300, 8), weibull(40, 600, 9), weibull(90, 450, 12)]),
        comparison("WEIBULL", [weibull(1.5, 900, 15), weibull(3, 1100, 12)], 1100),
        comparison("LOGNORMAL", [rng.lognormal(6, 0.5, 12), rng.lognormal(6.2, 0.9, 14), rng.lognormal(5, 0.2, 6)], 500),
        comparison("NORMAL", [rng.normal(100, 2, 7), rng.normal(130, 3, 9)], 132),
    ],
}
with open("allowables.json", "w") as file:
    json.dump(reference, file, separators=(",", ":"))
    file.write("\n")
