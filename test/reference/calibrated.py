"""Reference values for CALIBRATED bounds. Writes calibrated.json.

r* is taken straight from its definition: the quantity to be bounded is made the first parameter, the others are
maximized by a general optimizer, and every derivative is a finite difference. The samples are simulated here.
"""
import json
from pathlib import Path

import numpy as np
from scipy import optimize, stats

np.seterr(all="ignore")
rng = np.random.default_rng(11)
LAWS = {"WEIBULL": stats.gumbel_l, "LOGNORMAL": stats.norm, "NORMAL": stats.norm}


def jacobian(f, x, h=1e-4):
    return np.array([(f(x + step) - f(x - step)) / (2 * h) for step in h * np.eye(len(x))]).T


def maximize(f, x):
    x = optimize.minimize(lambda p: -f(p), x, method="BFGS").x
    return x - np.linalg.solve(jacobian(lambda p: jacobian(f, p), x), jacobian(f, x))


def bounds(law, y, out, place, start, directions=None):
    """The 5% and 95% bounds on p[0], where place(p) gives each specimen's location and the spread."""

    def each(p, y=y):
        location, spread = place(p)
        return np.where(out, law.logsf(y, location, spread), law.logpdf(y, location, spread))

    total = lambda p: each(p).sum()
    fit = maximize(total, np.array(start, float))
    scores = jacobian(each, fit)
    if directions is None:
        phi = lambda p: each(p) @ scores
    else:
        phi = lambda p: (each(p, y + 1e-4) - each(p, y - 1e-4)) / 2e-4 @ directions
    information = lambda f, x: np.linalg.det(-jacobian(lambda p: jacobian(f, p), x))
    se = np.sqrt(np.linalg.inv(-jacobian(lambda p: jacobian(total, p), fit))[0, 0])

    def modified(psi):
        held = lambda rest: total(np.r_[psi, rest])
        at = np.r_[psi, maximize(held, fit[1:])]
        r = np.sign(fit[0] - psi) * np.sqrt(2 * (total(fit) - total(at)))
        u = np.linalg.det(np.c_[phi(fit) - phi(at), jacobian(phi, at)[:, 1:]]) / np.linalg.det(jacobian(phi, fit))
        u *= np.sqrt(information(total, fit) / information(held, at[1:]))
        return r + np.log(u / r) / r

    z = stats.norm.ppf(0.95)
    return [optimize.brentq(lambda v: modified(v) + s * z, fit[0] + s * se / 2, fit[0] + s * 5 * se) for s in (-1, 1)]


def censor(y, scheme):
    limit = {"failure": np.sort(y)[7], "limit": np.sort(y)[7:9].mean(), "random": rng.permutation(y) + 0.1}[scheme]
    return np.minimum(y, limit), y > limit


result = {"samples": [], "curves": []}
for name, law in LAWS.items():
    back = (lambda v: np.array(v)) if name == "NORMAL" else np.exp
    for scheme in ["failure", "limit", "random"]:
        y, out = censor(law.rvs(6, 0.3, 12, random_state=rng), scheme)
        directions = np.c_[np.ones(12), y] if scheme == "failure" else None
        point = lambda p: (p[0] - np.exp(p[1]) * law.ppf(0.1), np.exp(p[1]))
        spread = np.exp(bounds(law, y, out, lambda p: (p[1], np.exp(p[0])), [-1, 6], directions))
        result["samples"].append(
            dict(
                distribution=name,
                scheme=scheme,
                data=back(y).tolist(),
                censored=out.tolist(),
                point=back(bounds(law, y, out, point, [5.5, -1], directions)).tolist(),
                scatter=(1 / spread[::-1] if name == "WEIBULL" else spread).tolist(),
            )
        )

stresses = np.repeat([100.0, 120, 140, 160], 4)
x = np.log(stresses / 110)
for name in ["WEIBULL", "LOGNORMAL"]:
    law = LAWS[name]
    for limit in [np.inf, 13.6]:
        y = law.rvs(13 - 8 * x, 0.5, random_state=rng)
        y, out = np.minimum(y, limit), y > limit
        directions = None if out.any() else np.c_[np.ones(16), y, x]
        life = lambda p: (p[0] + p[2] * x - np.exp(p[1]) * law.ppf(0.1), np.exp(p[1]))
        slope = lambda p: (p[2] + p[0] * x, np.exp(p[1]))
        result["curves"].append(
            dict(
                distribution=name,
                runOuts=int(out.sum()),
                data=np.exp(y).tolist(),
                censored=out.tolist(),
                stresses=stresses.tolist(),
                life=np.exp(bounds(law, y, out, life, [12, -0.5, -8], directions)).tolist(),
                slope=bounds(law, y, out, slope, [-8, -0.5, 13], directions),
            )
        )

# Bars of 40/20 × 4 × 3 in four-point bending, and a part of 500 at a stress of 300 with 2,000 at 200, to fail at 1e-4.
y, out = censor(stats.gumbel_l.rvs(np.log(700), 1 / 9, 12, random_state=rng), "limit")


def coupons(p):
    m = np.exp(-p[1])
    ratio = (500 + 2000 * (2 / 3) ** m) / ((20 * m + 40) / (m + 1) * 12 / (2 * (m + 1)))
    return p[0] + np.log(300) + np.log(ratio / -np.log1p(-1e-4)) / m, 1 / m


load = np.exp(bounds(stats.gumbel_l, y, out, coupons, [-0.5, -2.2]))
result["part"] = dict(data=np.exp(y).tolist(), censored=out.tolist(), load=load.tolist())

(Path(__file__).parent / "calibrated.json").write_text(json.dumps(result) + "\n")
