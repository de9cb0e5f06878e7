"""The paper's two families of random networks."""

from collections.abc import Callable
from numbers import Integral, Real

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
    "random_network",
]

MAX_NODES = 100_000
MAX_LINKS = 2_000_000

# The values that a public part of CPCS uses, weighted so that half lie near 0 or 1.
CPCS_LINKS = (0.002, 0.025, 0.2, 0.5, 0.8, 0.985)
CPCS_WEIGHTS = (0.20, 0.18, 0.26, 0.11, 0.13, 0.12)

Draw = Callable[[np.random.Generator, int], Floats]


def random_network(
    n_diseases: int,
    n_findings: int,
    *,
    seed: int,
    density: float = 1.0,
    prior_range: tuple[float, float] = (0.0, 0.1),
    progress: Progress = no_progress,
) -> Network:
    """Links from Beta(2, 4), leaks from U(0, 0.1), and priors uniform in `prior_range`.

    `density` is the share of disease-finding pairs that are linked.
    """
    return _generate(
        "Beta(2,4)",
        lambda random, count: random.uniform(0, 0.1, count),
        lambda random, count: random.beta(2, 4, count),
        *(n_diseases, n_findings, seed, density, prior_range, progress),
    )


def cpcs_like_network(
    n_diseases: int,
    n_findings: int,
    *,
    seed: int,
    density: float = 1.0,
    prior_range: tuple[float, float] = (0.0, 0.1),
    progress: Progress = no_progress,
) -> Network:
    """Links on CPCS's coarse scale, and leaks log-uniform from 1e-4 to 1e-2.

    The other arguments are those of `random_network`.
    """
    return _generate(
        "CPCS-like",
        lambda random, count: 10 ** random.uniform(-4, -2, count),
        lambda random, count: random.choice(CPCS_LINKS, count, p=CPCS_WEIGHTS),
        *(n_diseases, n_findings, seed, density, prior_range, progress),
    )


def _generate(
    family: str,
    draw_leaks: Draw,
    draw_links: Draw,
    n_diseases: int,
    n_findings: int,
    seed: int,
    density: float,
    prior_range: tuple[float, float],
    progress: Progress,
) -> Network:
    _check(n_diseases, n_findings, seed, density, prior_range)
    random = np.random.default_rng(seed)
    priors = random.uniform(*prior_range, n_diseases)
    leaks = draw_leaks(random, n_findings)
    counts = _links_per_finding(random, n_diseases, n_findings, density)
    columns = []
    for done, count in enumerate(counts):
        progress(done / n_findings)
        if count < n_diseases:
            columns.append(np.sort(random.choice(n_diseases, count, replace=False)))
        else:
            columns.append(np.arange(n_diseases))
    starts = np.append(0, np.cumsum(counts))
    links = (draw_links(random, starts[-1]), np.concatenate(columns), starts)
    return Network(
        priors,
        leaks,
        sparse.csr_array(links, shape=(n_findings, n_diseases)),
        name=f"{family} {n_diseases:,} × {n_findings:,}",
        description=f"Random numbers of the {family} family, with no medical meaning.",
        source=(
            f"Generated with seed {seed}, density {density:.4g} and priors from "
            f"{prior_range[0]:g} to {prior_range[1]:g}."
        ),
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


def _check(
    n_diseases: int, n_findings: int, seed: int, density: float, prior_range: tuple[float, float]
) -> None:
    wholes = {"n_diseases": (n_diseases, 1), "n_findings": (n_findings, 1), "seed": (seed, 0)}
    for name, (value, least) in wholes.items():
        if not isinstance(value, Integral) or value < least:
            raise InvalidNetwork(f"{name} is {value!r}; give a whole number, {least} or more.")
    if not isinstance(density, Real) or not 0 <= density <= 1:
        raise InvalidNetwork(f"The density is {density!r}; it must be from 0 to 1.")
    if np.shape(prior_range) != (2,) or not 0 <= prior_range[0] <= prior_range[1] <= 1:
        raise InvalidNetwork(
            f"The prior range is {prior_range!r}; give its low and high ends, from 0 to 1."
        )
    if max(n_diseases, n_findings) > MAX_NODES or density * n_diseases * n_findings > MAX_LINKS:
        raise TooExpensive(
            f"{n_diseases:,} diseases by {n_findings:,} findings at density {density:g} is past "
            f"the limit of {MAX_NODES:,} of either and {MAX_LINKS:,} links. Lower the size or "
            "the density."
        )
