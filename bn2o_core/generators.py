"""The paper's two families of random networks, and one on the scales of the real CPCS."""

import math
from collections.abc import Callable
from numbers import Integral, Real
from typing import NamedTuple

import numpy as np
from scipy import sparse

from bn2o_core.arrays import Floats, Ints
from bn2o_core.errors import InvalidNetwork, TooExpensive
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

__all__ = [
    "CPCS_LINKS",
    "CPCS_WEIGHTS",
    "MAX_LINKS",
    "MAX_NODES",
    "Draw",
    "cpcs_like_network",
    "cpcs_network",
    "random_network",
]

MAX_NODES = 100_000
MAX_LINKS = 2_000_000

# The values that a public part of CPCS uses, weighted so that half lie near 0 or 1.
CPCS_LINKS = (0.002, 0.025, 0.2, 0.5, 0.8, 0.985)
CPCS_WEIGHTS = (0.20, 0.18, 0.26, 0.11, 0.13, 0.12)

# The powers of ten in `cpcs422b`, a public part of CPCS, and how many priors and leaks have each.
_CPCS_SCALE = (1e-5, 1e-4, 1e-3, 1e-2)
_CPCS_PRIOR_COUNTS = (24, 29, 10, 8)
_CPCS_LEAK_COUNTS = (27, 73, 108, 49)

Draw = Callable[[np.random.Generator, int], Floats]


class _Family(NamedTuple):
    name: str
    settings: str
    """For the network's source, after the seed and the density."""
    priors: Draw
    leaks: Draw
    links: Draw


def random_network(
    n_diseases: int,
    n_findings: int,
    *,
    seed: int,
    density: float = 1.0,
    prior_range: tuple[float, float] = (0.0, 0.1),
    leak_range: tuple[float, float] = (0.0, 0.1),
    link_shape: tuple[float, float] = (2, 4),
    progress: Progress = no_progress,
) -> Network:
    """Links from Beta(`link_shape`), and priors and leaks uniform in their ranges.

    `density` is the share of disease-finding pairs that are linked.
    """
    priors, leaks = _uniform(prior_range, "prior"), _uniform(leak_range, "leak")
    if not _is_pair(link_shape) or not all(0 < value < math.inf for value in link_shape):
        raise InvalidNetwork(f"The Beta shape is {link_shape!r}; give two numbers above 0.")
    family = _Family(
        f"Beta({link_shape[0]:g},{link_shape[1]:g})",
        _ranges(prior_range, None if tuple(leak_range) == (0, 0.1) else leak_range),
        priors,
        leaks,
        lambda random, count: random.beta(link_shape[0], link_shape[1], count),
    )
    return _generate(family, n_diseases, n_findings, seed, density, progress)


def cpcs_like_network(
    n_diseases: int,
    n_findings: int,
    *,
    seed: int,
    density: float = 1.0,
    prior_range: tuple[float, float] = (0.0, 0.1),
    leak_range: tuple[float, float] | None = None,
    progress: Progress = no_progress,
) -> Network:
    """Links on CPCS's coarse scale, and leaks log-uniform from 1e-4 to 1e-2.

    With a `leak_range`, the leaks are uniform in it. The rest is as in `random_network`.
    """
    priors = _uniform(prior_range, "prior")
    leaks = _small_leaks if leak_range is None else _uniform(leak_range, "leak")
    family = _Family("CPCS-like", _ranges(prior_range, leak_range), priors, leaks, _cpcs_links)
    return _generate(family, n_diseases, n_findings, seed, density, progress)


def cpcs_network(
    n_diseases: int,
    n_findings: int,
    *,
    seed: int,
    density: float = 1.0,
    prior_scale: float = 1.0,
    leak_scale: float = 1.0,
    progress: Progress = no_progress,
) -> Network:
    """Links, priors and leaks all on CPCS's own scales. Priors and leaks are from 1e-5 to 0.01.

    `prior_scale` and `leak_scale`, up to 100, multiply them. The rest of the draw stays the same.
    """
    priors = _on_cpcs_scale(_CPCS_PRIOR_COUNTS, prior_scale, "prior")
    leaks = _on_cpcs_scale(_CPCS_LEAK_COUNTS, leak_scale, "leak")
    settings = "CPCS's own scales"
    for kind, scale in (("priors", prior_scale), ("leaks", leak_scale)):
        if scale != 1:
            settings += f", {kind} times {scale:g}"
    family = _Family("CPCS", settings, priors, leaks, _cpcs_links)
    return _generate(family, n_diseases, n_findings, seed, density, progress)


def _cpcs_links(random: np.random.Generator, count: int) -> Floats:
    return random.choice(CPCS_LINKS, count, p=CPCS_WEIGHTS)


def _small_leaks(random: np.random.Generator, count: int) -> Floats:
    return 10 ** random.uniform(-4, -2, count)


def _on_cpcs_scale(counts: tuple[int, ...], scale: float, kind: str) -> Draw:
    if not isinstance(scale, Real) or not 0 <= scale <= 100:
        raise InvalidNetwork(f"The {kind} scale is {scale!r}; it must be from 0 to 100.")
    weights = np.divide(counts, sum(counts))
    return lambda random, count: float(scale) * random.choice(_CPCS_SCALE, count, p=weights)


def _uniform(ends: tuple[float, float], kind: str) -> Draw:
    if not _is_pair(ends) or not 0 <= ends[0] <= ends[1] <= 1:
        raise InvalidNetwork(
            f"The {kind} range is {ends!r}; give its low and high ends, from 0 to 1."
        )
    return lambda random, count: random.uniform(ends[0], ends[1], count)


def _is_pair(values: object) -> bool:
    items = np.asarray(values, dtype=object)
    return items.shape == (2,) and all(isinstance(item, Real) for item in items)


def _ranges(priors: tuple[float, float], leaks: tuple[float, float] | None) -> str:
    text = f"priors from {priors[0]:g} to {priors[1]:g}"
    return text if leaks is None else f"{text}, with leaks from {leaks[0]:g} to {leaks[1]:g}"


def _generate(
    family: _Family, n_diseases: int, n_findings: int, seed: int, density: float, progress: Progress
) -> Network:
    _check(n_diseases, n_findings, seed, density)
    random = np.random.default_rng(seed)
    priors = family.priors(random, n_diseases)
    leaks = family.leaks(random, n_findings)
    counts = _links_per_finding(random, n_diseases, n_findings, density)
    columns = []
    for done, count in enumerate(counts):
        progress(done / n_findings)
        if count < n_diseases:
            columns.append(np.sort(random.choice(n_diseases, count, replace=False)))
        else:
            columns.append(np.arange(n_diseases))
    starts = np.append(0, np.cumsum(counts))
    links = (family.links(random, starts[-1]), np.concatenate(columns), starts)
    return Network(
        priors,
        leaks,
        sparse.csr_array(links, shape=(n_findings, n_diseases)),
        name=f"{family.name} {n_diseases:,} × {n_findings:,}",
        description=f"Random numbers of the {family.name} family, with no medical meaning.",
        source=f"Generated with seed {seed}, density {density:.4g} and {family.settings}.",
    )


def _links_per_finding(
    random: np.random.Generator, n_diseases: int, n_findings: int, density: float
) -> Ints:
    """As in QMR, most findings have a few causes and a few have hundreds."""
    total = round(density * n_diseases * n_findings)
    counts = np.full(n_findings, int(total >= n_findings))
    if total == n_diseases * n_findings:
        return counts * n_diseases
    popularity = random.lognormal(0, 1.4, n_findings)
    while missing := total - counts.sum():
        shares = popularity * (counts < n_diseases)
        counts = np.minimum(counts + random.multinomial(missing, shares / shares.sum()), n_diseases)
    return counts


def _check(n_diseases: int, n_findings: int, seed: int, density: float) -> None:
    wholes = {"n_diseases": (n_diseases, 1), "n_findings": (n_findings, 1), "seed": (seed, 0)}
    for name, (value, least) in wholes.items():
        if not isinstance(value, Integral) or value < least:
            raise InvalidNetwork(f"{name} is {value!r}; give a whole number, {least} or more.")
    if not isinstance(density, Real) or not 0 <= density <= 1:
        raise InvalidNetwork(f"The density is {density!r}; it must be from 0 to 1.")
    if max(n_diseases, n_findings) > MAX_NODES or density * n_diseases * n_findings > MAX_LINKS:
        raise TooExpensive(
            f"{n_diseases:,} diseases by {n_findings:,} findings at density {density:g} is past "
            f"the limit of {MAX_NODES:,} of either and {MAX_LINKS:,} links. Lower the size or "
            "the density."
        )
