"""Whole states drawn from the posterior, for analyses whose exact runs would take too long."""

import math
from collections.abc import Callable

import numpy as np
from scipy import sparse

from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.arithmetic import log_complement
from bn2o_core.inference.budget import MAX_SECONDS, Cost
from bn2o_core.inference.problem import fold
from bn2o_core.inference.sampling.chains import CHAINS, Chains
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, portion

__all__ = ["by_chain", "draw_states", "log_silence", "with_errors"]

_PER_CHAIN = 400
_SECONDS = 0.6
_MAX_SPACING = 40
_SECONDS_PER_CALL = 2e-5


def draw_states(network: Network, evidence: Evidence, progress: Progress) -> sparse.csr_array:
    """One row a state, chain after chain, with a 1 for each present disease. Seeded."""
    problem, random = fold(network, evidence)[0], np.random.default_rng(0)
    parts = [(diseases, Chains(part, random)) for diseases, part in problem.components()]
    per_move = CHAINS * _PER_CHAIN * sum(chains.seconds_per_move for _, chains in parts)
    Cost(2 * per_move + CHAINS * _PER_CHAIN * _SECONDS_PER_CALL * len(parts)).require(
        MAX_SECONDS, "Even the shortest sampling", "Mark fewer findings present."
    )
    spacing = int(np.clip(_SECONDS / max(per_move, 1e-9), 1, _MAX_SPACING))
    n_draws = CHAINS * _PER_CHAIN

    # A disease that touches no present finding is independent of the rest.
    counts = random.binomial(n_draws, np.minimum(np.exp(problem.log_present), 1))
    counts[problem.link_disease] = 0
    rows = [random.choice(n_draws, count, replace=False) for count in counts[counts > 0]]
    columns = [np.repeat(np.arange(len(counts)), counts)]
    for done, (diseases, chains) in enumerate(parts):
        step = portion(progress, done / len(parts), (done + 1) / len(parts))
        members = _walk(chains, spacing, random, step)
        rows.append(np.repeat(np.arange(n_draws), [len(state) for state in members]))
        columns.append(diseases[np.concatenate(members)])
    places = np.concatenate([np.zeros(0, np.int64), *rows]), np.concatenate(columns)
    return sparse.csr_array((np.ones(len(places[0])), places), shape=(n_draws, len(counts)))


def _walk(
    chains: Chains, spacing: int, random: np.random.Generator, progress: Progress
) -> list[Ints]:
    chains.sample(spacing * _PER_CHAIN // 3, portion(progress, 0, 0.2))
    walks: list[list[Ints]] = [[] for _ in range(CHAINS)]
    for draw in range(_PER_CHAIN):
        done = 0.2 + 0.8 * draw / _PER_CHAIN
        chains.run(spacing, portion(progress, done, done))
        for walk, members, count in zip(walks, chains.members, chains.counts, strict=True):
            walk.append(members[:count].copy())
    drawn = []
    for walk in walks:
        # The chains favour larger states; evenly spaced resampling takes that out again.
        weights = np.cumsum(1 / chains.boosts[[len(state) for state in walk]])
        marks = (np.arange(_PER_CHAIN) + random.random()) / _PER_CHAIN * weights[-1]
        drawn += [walk[at] for at in random.permutation(np.searchsorted(weights, marks))]
    return drawn


def log_silence(network: Network, states: sparse.csr_array, rows: Ints) -> Floats:
    """(states, rows): ln P(no disease of the state causes the finding)."""
    log_failures = network.rows.links[rows]
    log_failures.data = log_complement(log_failures.data)
    return (states @ log_failures.T).toarray()


def by_chain(values: Floats) -> Floats:
    """Splits the first axis, of draws, into (chains, draws of one chain)."""
    return values.reshape(CHAINS, _PER_CHAIN, *values.shape[1:])


def with_errors(statistic: Callable[..., Floats], *means: Floats) -> tuple[Floats, Floats]:
    """A statistic of the chains' pooled means, and its standard error by the jackknife."""
    others = [
        statistic(*(np.delete(mean, chain, axis=0).mean(axis=0) for mean in means))
        for chain in range(CHAINS)
    ]
    errors = math.sqrt(CHAINS - 1) * np.std(others, axis=0)
    return statistic(*(mean.mean(axis=0) for mean in means)), errors
