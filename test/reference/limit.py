"""Writes limit.json: S-N curves with a random fatigue limit, and the test of curvature, by SciPy.

Nothing is shared with the TypeScript. The integrals are Gauss-Legendre panels in the limit, the fit is by Nelder-Mead in
Pascual and Meeker's own parameters, and a bound is the root of a profile in which the intercept is solved for.
Run it from this folder: python3 limit.py
"""

import json

import numpy as np
from scipy import optimize, special

NORMAL = (lambda z: np.exp(-z * z / 2) / np.sqrt(2 * np.pi), special.ndtr)
EXTREME = (lambda z: np.exp(z - np.exp(np.minimum(z, 50))), lambda z: -np.expm1(-np.exp(np.minimum(z, 50))))
NODES, WEIGHTS = np.polynomial.legendre.leggauss(8)
SHARES = ((np.arange(30)[:, None] + (NODES + 1) / 2) / 30).ravel()
SHARE_WEIGHTS = np.tile(WEIGHTS / 60, 30)
DROP = special.ndtri(0.95) ** 2 / 2


def integrate(f, w, stress, intercept, slope, spread, log_limit, limit_sigma):
    """The mean of f(z) over the limits below each stress."""
    w, stress = np.atleast_1d(w)[:, None], np.atleast_1d(stress)[:, None]
    width = np.clip((np.log(stress) - log_limit) / limit_sigma, -7, 7) + 7
    v = -7 + width * SHARES
    excess = np.maximum(stress - np.exp(log_limit + limit_sigma * v), 1e-300)
    z = (w - intercept - slope * np.log(excess)) / spread
    return (f(z) * NORMAL[0](v) * width) @ SHARE_WEIGHTS


def peak(f, start):
    found = optimize.minimize(lambda x: -f(x), start, method="Nelder-Mead", options={"xatol": 1e-6, "fatol": 1e-9, "maxfev": 6000, "adaptive": True})
    return found.x, -found.fun


def curvature(family, w, stress, out):
    x = np.log(stress / 300)

    def best(degree):
        def loglik(p):
            z = (w - np.polyval(p[1:], x)) / np.exp(p[0])
            return np.log(np.where(out, 1 - family[1](z), family[0](z) / np.exp(p[0])) + 1e-300).sum()

        return peak(loglik, [0.1, *np.polyfit(x, w, degree)])[1]

    return special.chdtrc(1, 2 * (best(2) - best(1)))


def case(family, seed):
    random = np.random.default_rng(seed)
    stress = np.repeat([225.0, 250, 290, 340, 400], 8)
    scatter = random.normal(size=40) if family is NORMAL else np.log(random.exponential(size=40))
    excess = np.maximum(stress - 200 * np.exp(0.04 * random.normal(size=40)), 1e-9)
    lives = np.minimum(np.round(np.exp(26 - 3 * np.log(excess) + 0.5 * scatter)), 1e7)
    w, out = np.log(lives), lives == 1e7

    def loglik(*model):
        density = integrate(family[0], w[~out], stress[~out], *model) / model[2] / lives[~out]
        return np.log(density + 1e-300).sum() + np.log(1 - integrate(family[1], w[out], stress[out], *model)).sum()

    rest = lambda p: (p[0], np.exp(p[1]), p[2], np.exp(p[3]))
    top, most = peak(lambda p: loglik(p[0], *rest(p[1:])), [26, -3, -0.7, np.log(200), -3.2])
    model = (top[0], *rest(top[1:]))

    def shift(at, others):
        """The 10% point of ln life less the intercept; far too long where under 10% ever fail."""
        excess = lambda x: integrate(family[1], x, at, 0, *others)[0] - 0.1
        return optimize.brentq(excess, -200, 50) if excess(50) > 0 else 50

    def bounds(profile, estimate, reach):
        excess = lambda value: most - profile(value) - DROP
        return [optimize.brentq(excess, estimate, estimate + side * reach, xtol=1e-5) for side in (-1, 1)]

    held = lambda at, life: peak(lambda p: loglik(life - shift(at, rest(p)), *rest(p)), top[1:])[1]
    life = top[0] + shift(260, model[1:])
    strength = optimize.brentq(lambda at: top[0] + shift(at, model[1:]) - np.log(1e6), 210, 400)
    slope = lambda value: peak(lambda p: loglik(p[0], *rest([value, *p[1:]])), [top[0] - 4.6 * (value - top[1]), *top[2:]])[1]
    return {
        "data": lives.tolist(),
        "stresses": stress.tolist(),
        "censored": out.astype(int).tolist(),
        "outputs": {
            "intercept": top[0],
            "slope": top[1],
            **({"sigma": model[2]} if family is NORMAL else {"shape": 1 / model[2]}),
            "limit": np.exp(model[3]),
            "limit_sigma": model[4],
            "loglik": most,
            "p_curvature": curvature(family, w, stress, out),
            **dict(zip(["slope_lower", "slope_upper"], bounds(slope, top[1], 2))),
        },
        "life": np.exp([life, *bounds(lambda value: held(260, value), life, 0.8)]).tolist(),
        "strength": [strength, *bounds(lambda value: held(value, np.log(1e6)), strength, 10)],
    }


with open("limit.json", "w") as file:
    json.dump({"LOGNORMAL": case(NORMAL, 2), "WEIBULL": case(EXTREME, 4)}, file)
