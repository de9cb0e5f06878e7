"""Proofs that λ's similar states weigh nothing, for networks whose states cannot be listed.

A state is similar only if every finding reaches λ in it. On a large sparse network some finding
never does, or so many need a cause of their own that no likely state has them all.
"""

import math
from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.arithmetic import log, log_failure
from bn2o_core.inference.problem import Sums, link_entries
from bn2o_core.inference.sums.tree import unlikely_above, unlikely_findings
from bn2o_core.model.network import Network

LOG_ROUNDING = math.log(2.0**-55)
_ROUNDS = 8


class Bound(NamedTuple):
    """What the similar states come to at most."""

    n_states: int
    log_prior: float

    def is_lost_in(self, sums: Sums, log_folded: float) -> bool:
        """Whether they cannot change a digit of any posterior, however small, or of the total."""
        smallest = sums.by_disease[sums.by_disease > -np.inf].min(initial=sums.total)
        return bool(self.log_prior <= smallest + log_folded + LOG_ROUNDING)


def keeps_every_state(network: Network, threshold: float) -> bool:
    """Whether some finding stays below λ with all its causes present."""
    rows = unlikely_findings(network, threshold)
    if not len(rows):
        return False
    counts = np.diff(network.links.indptr)[rows]
    # Those with the fewest causes nearly always settle it, without a pass over every link.
    for some in (rows[counts == counts.min()], rows):
        places, _, values = link_entries(network, some)
        log_off = np.bincount(places, log_failure(values), len(some))
        if (log_off + log_failure(network.leaks[some]) > unlikely_above(threshold)).any():
            return True
    return False


def bound_similar_states(network: Network, threshold: float, priors: Floats | None = None) -> Bound:
    """From findings whose leaks are below λ and that share no cause: each needs one present."""
    priors = network.priors if priors is None else priors
    rows = unlikely_findings(network, threshold)
    places, diseases, _ = link_entries(network, rows)
    log_uncaused = np.bincount(places, log_failure(priors)[diseases], len(rows))
    log_caused = log(-np.expm1(log_uncaused))
    counts = np.bincount(places, minlength=len(rows))
    ranks = np.argsort(np.argsort(log_caused / np.maximum(counts, 1), kind="stable"))
    chosen = _without_shared_causes(ranks, places, diseases, len(network.diseases))
    sizes = counts[chosen].tolist()
    n_states = math.prod((1 << size) - 1 for size in sizes) << len(network.diseases) - sum(sizes)
    return Bound(n_states, float(log_caused[chosen].sum()))


def _without_shared_causes(ranks: Ints, places: Ints, diseases: Ints, n_diseases: int) -> Ints:
    """In each round, the findings that rank first for every one of their causes."""
    chosen = []
    for _ in range(_ROUNDS):
        first = np.full(n_diseases, len(ranks))
        np.minimum.at(first, diseases, ranks[places])
        wins = ~np.isin(places, places[ranks[places] > first[diseases]])
        chosen.append(np.unique(places[wins]))
        free = ~np.isin(places, places[np.isin(diseases, diseases[wins])])
        places, diseases = places[free], diseases[free]
    return np.concatenate(chosen)
