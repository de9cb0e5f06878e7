"""Fits one finding's noisy-MAX to its chances in the original, by maximum likelihood.

The likelihood has a term for each level: among patients at that level or below, being at it is a
noisy-OR (see model/levels.py). In θ = −ln(1 − link) each term is concave, so its peak is the best.
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.special import xlogy

from bn2o_core.arrays import Floats

# A leak is never quite 0, nor a link quite 1, so that no patient of the original is impossible.
_LEAST_LEAK, _MOST_THETA = 1e-9, 20.0
_MOST_STEPS = 60
_CONVERGED = 1e-14
# Another normal state must explain this much more than the first choice: in nats, and as a share.
_NOTABLE_NATS, _NOTABLE_SHARE = 1e-3, 0.05
# It is confusing for "yes" or a rare state to be the normal one, so that takes more.
_NATS_IF_CONFUSING, _RARE = 0.02, 0.2


class Groups(NamedTuple):
    """Patients, grouped by which diseases they have."""

    has: Floats
    """(groups, diseases): 0 or 1."""
    masses: Floats
    """(the finding's states, groups): the weight of the patients in each."""


class FindingFit(NamedTuple):
    order: list[int]
    """The finding's states, rising from the normal one."""
    thetas: Floats
    """(levels, the leak and then each disease)."""
    log_likelihood: float

    @property
    def chances(self) -> Floats:
        """(the leak and then each disease, levels): that it alone gives exactly that level."""
        higher = np.cumsum(self.thetas[::-1], axis=0)[::-1] - self.thetas
        return (np.exp(-higher) * -np.expm1(-self.thetas)).T


def nearest_first(normal: int, size: int) -> list[int]:
    return sorted(range(size), key=lambda state: (abs(state - normal), state))


def fit_exclusive(chances: Floats, order: list[int]) -> FindingFit:
    """Exact where each patient has one disease. `chances` is (states, diseases)."""
    at_most = chances[order].cumsum(axis=0)
    known = at_most[1:] > 0
    spared = np.divide(at_most[:-1], at_most[1:], out=np.zeros(known.shape), where=known)
    totals = -np.log(np.clip(spared, np.exp(-_MOST_THETA), 1 - _LEAST_LEAK))
    leaks = totals.min(axis=1, keepdims=True)
    return FindingFit(order, np.hstack([leaks, totals - leaks]), 0.0)


def fit_finding(groups: Groups, order: list[int]) -> FindingFit:
    causes = np.ones((len(groups.has), 1 + groups.has.shape[1]))
    causes[:, 1:] = groups.has
    masses = groups.masses[order]
    below = masses.cumsum(axis=0)[:-1]
    fits = [_fit_row(causes, on, off) for on, off in zip(masses[1:], below, strict=True)]
    return FindingFit(order, np.array([f[0] for f in fits]), sum(f[1] for f in fits))


def best_order(groups: Groups, normal: int, is_settled: bool, signs: list[int]) -> list[int]:
    """The first choice of normal state and the listed order, unless another fits notably better.

    A disease can only raise a finding's level. So a state that diseases make likelier cannot well
    be the normal one, whatever its name. `signs` has 1 for a name that means present.
    """
    masses, totals = groups.masses, groups.masses.sum(axis=1)
    counts = groups.has.sum(axis=1)
    illness = masses @ counts / np.maximum(totals, 1e-300)
    healthiest = masses[:, counts == counts.min()].sum(axis=1)
    normals = [normal]
    if not is_settled:
        normals += [int(healthiest.argmax()), int(np.where(totals > 0, illness, np.inf).argmin())]
    orders = []
    for state in normals:
        orders.append(tuple(nearest_first(state, len(masses))))
        orders.append((state, *sorted(orders[-1][1:], key=illness.__getitem__)))
    first, *others = dict.fromkeys(orders)
    if not others:
        return list(first)
    unexplained = xlogy(totals, totals / totals.sum()).sum()
    perfect = xlogy(masses, masses / np.maximum(masses.sum(axis=0), 1e-300)).sum() - 1e-7
    best = fit_finding(groups, list(first))
    for order in others:
        if best.log_likelihood >= perfect:
            break
        fit = fit_finding(groups, list(order))
        margin = _NOTABLE_SHARE * (best.log_likelihood - unexplained) + _NOTABLE_NATS
        if fit.log_likelihood >= perfect:
            margin = 0 if order[0] == best.order[0] else _NOTABLE_NATS
        is_rare = healthiest[order[0]] < _RARE * healthiest.max()
        if order[0] != best.order[0] and (is_rare or signs[order[0]] > max(0, signs[normal])):
            margin += _NATS_IF_CONFUSING
        if fit.log_likelihood > best.log_likelihood + margin:
            best = fit
    return best.order


def thinned(groups: Groups, most: int, rng: np.random.Generator) -> Groups:
    """About that many groups. Light ones are kept by chance, and then weigh more."""
    weights = groups.masses.sum(axis=0)
    if len(weights) <= most:
        return groups
    keeping = np.minimum(weights * most / weights.sum(), 1)
    kept = rng.random(len(weights)) < keeping
    return Groups(groups.has[kept], groups.masses[:, kept] / keeping[kept])


def _fit_row(causes: Floats, on: Floats, off: Floats) -> tuple[Floats, float]:
    """Newton's method within the bounds. Returns θ, and the log-likelihood there."""
    lowest = np.zeros(causes.shape[1])
    lowest[0] = _LEAST_LEAK
    # A patient has few diseases. Sparse products also use one thread, which a busy server needs.
    by_group = sparse.csr_array(causes)
    by_cause = by_group.T.tocsr()
    weighted = by_cause.copy()

    def likelihood(theta: Floats) -> float:
        totals = by_group @ theta
        return float(np.sum(on * np.log(-np.expm1(-totals)) - off * totals))

    theta = _first_guess(by_cause @ on, by_cause @ off, lowest)
    best = likelihood(theta)
    for _ in range(_MOST_STEPS):
        totals = by_group @ theta
        odds = np.exp(-totals) / -np.expm1(-totals)
        weighted.data = (on * odds * (1 + odds))[by_cause.indices]
        step = _step(theta, by_cause @ (on * odds - off), weighted @ causes, lowest)
        for halvings in range(30):
            tried = np.clip(theta + step / 2**halvings, lowest, _MOST_THETA)
            if (reached := likelihood(tried)) >= best:
                break
        else:
            break
        theta, best, gain = tried, reached, reached - best
        if gain < _CONVERGED * len(causes):
            break
    return theta, best


def _step(theta: Floats, slope: Floats, curvature: Floats, lowest: Floats) -> Floats:
    """A parameter that is heading past a bound moves by itself, and the others together."""
    scale = np.sqrt(np.maximum(np.diag(curvature), 1e-60))
    step = np.clip(slope / scale**2, -2 * _MOST_THETA, 2 * _MOST_THETA)
    free = (theta + step > lowest) & (theta + step < _MOST_THETA)
    scaled = (curvature / np.outer(scale, scale))[np.ix_(free, free)]
    scaled[np.diag_indices_from(scaled)] = 1 + 1e-9
    step[free] = np.linalg.solve(scaled, (slope / scale)[free]) / scale[free]
    return step


def _first_guess(on: Floats, off: Floats, lowest: Floats) -> Floats:
    """Each cause's θ as if it acted alone, above a leak of half the overall chance."""
    spared = (off + 1e-300) / (on + off + 1e-300)
    alone = -np.log(np.maximum(spared, 1e-3))
    theta = np.maximum(alone - alone[0] / 2, 0)
    return np.clip(theta, lowest, _MOST_THETA)
