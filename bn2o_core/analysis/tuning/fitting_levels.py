"""Fits how each cause of a graded finding divides its link among the levels.

The link itself is fitted from whether the finding was present. Here it is held still, and
expectation maximisation shares it out, from the patients whose level was recorded.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.arithmetic import log
from bn2o_core.model.network import Network

_MAX_STEPS = 500
_TOLERANCE = 1e-8
_TINY = 1e-300


class _Graded(NamedTuple):
    """The patients with a recorded level of one finding."""

    finding: str
    cases: Ints
    level: Ints
    """Counted from 1."""
    causes: sparse.csr_array
    """(cases, causes): 1 where the patient has it. The first cause is the leak."""
    chances: Floats
    """(causes, levels)"""

    def at_most(self, chances: Floats) -> tuple[Floats, Floats]:
        """The chance of at most each level, from none up, by cause; and its logarithm by case."""
        none = np.maximum(1 - chances.sum(axis=1), 0)
        own = np.maximum(np.cumsum(np.column_stack([none, chances]), axis=1), _TINY)
        return own, self.causes @ np.log(own)

    def expected(self, chances: Floats) -> Floats:
        """(causes, levels): how many times each cause gave each level, as far as can be told."""
        own, log_all = self.at_most(chances)
        case, cause = self.causes.nonzero()
        level = self.level[case]
        up_to, under = log_all[case, level], log_all[case, level - 1]
        recorded = np.maximum(np.exp(up_to) - np.exp(under), _TINY)
        others_up_to = np.exp(up_to - np.log(own[cause, level]))
        others_exactly = np.maximum(others_up_to - np.exp(under - np.log(own[cause, level - 1])), 0)
        # A cause gave the recorded level while no other gave more, or less while another gave it.
        each = np.arange(1, chances.shape[1] + 1)
        weights = (each == level[:, None]) * others_up_to[:, None]
        weights += (each < level[:, None]) * others_exactly[:, None]
        counts = np.zeros_like(chances)
        np.add.at(counts, cause, weights * chances[cause] / recorded[:, None])
        return counts


def log_level_chances(
    network: Network, states: sparse.csr_array, levels: sparse.csr_array
) -> Floats:
    """For each case, ln P(the recorded levels | its diseases, and those findings are present)."""
    total = np.zeros(states.shape[0])
    for graded in _graded(network, states, levels):
        at_most, lines = np.exp(graded.at_most(graded.chances)[1]), np.arange(len(graded.cases))
        exactly = np.maximum(at_most[lines, graded.level] - at_most[lines, graded.level - 1], 0)
        total[graded.cases] += log(exactly / np.maximum(1 - at_most[:, 0], _TINY))
    return total


def with_fitted_levels(
    network: Network, states: sparse.csr_array, levels: sparse.csr_array, trust: float
) -> Network:
    """Each cause's present division counts as `trust` patients who have that cause."""
    fitted = dict(network.levels)
    for graded in _graded(network, states, levels):
        links = graded.chances.sum(axis=1, keepdims=True)
        # A step cannot leave 0, so every level starts with some of the link.
        chances = 0.9 * graded.chances + 0.1 * links / graded.chances.shape[1]
        for _ in range(_MAX_STEPS):
            counts = graded.expected(chances) + trust * graded.chances
            shares = counts / np.maximum(counts.sum(axis=1, keepdims=True), _TINY)
            chances, previous = links * shares, chances
            if np.abs(chances - previous).max() < _TOLERANCE:
                break
        is_seen = graded.causes.sum(axis=0) > 0
        leak, *own = np.where(is_seen[:, None], np.minimum(chances, 1), graded.chances).tolist()
        old = fitted[graded.finding]
        fitted[graded.finding] = replace(
            old, leak=leak, links=dict(zip(old.links, own, strict=True))
        )
    return replace(network, levels=fitted)


def _graded(
    network: Network, states: sparse.csr_array, levels: sparse.csr_array
) -> Iterator[_Graded]:
    """`levels` is (cases, `Network.rows`), and the last column of `states` is the leak."""
    cases, rows = levels.nonzero()
    owners = network.rows.finding[rows]
    for owner in np.unique(owners).tolist():
        finding, is_own = network.findings[owner], owners == owner
        graded = network.levels[finding]
        columns = [len(network.diseases), *(network.disease_positions[d] for d in graded.links)]
        yield _Graded(
            finding,
            cases[is_own],
            len(graded.names) - network.rows.n_higher[rows[is_own]],
            states[cases[is_own]][:, columns],
            np.array([graded.leak, *graded.links.values()]),
        )
