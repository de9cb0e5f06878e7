"""Lists states as a tree, depth first. A child is its parent plus one later disease.

Under both rules, removing a disease from a base state leaves a base state, so the base states
form a subtree at the root. The root, in which no disease is present, is not listed.
"""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.errors import TooExpensive
from bn2o_core.inference.arithmetic import log_failure
from bn2o_core.inference.budget import Cost
from bn2o_core.inference.compiled import kernel
from bn2o_core.inference.problem import link_entries
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress

# The size of λ's tree shows only in the search, so its limit is low enough to refuse promptly.
MAX_SEARCH_STATES = 2**24
_MAX_SEARCH_ENTRIES = 2**30
_CHUNK_ENTRIES = 2**20
_MAX_KEPT_STATES = 2**13


class Nodes(NamedTuple):
    """A run of states. Every child of a base state is listed, in order, or none is."""

    depth: NDArray[np.int32]  # The number of present diseases.
    disease: NDArray[np.int32]  # The last of them.
    is_base: Bools  # A similar state stands for its whole subtree.


@lru_cache(maxsize=256)
def count_states(n_diseases: int, d_max: int) -> int:
    """The number of states with at most `d_max` diseases."""
    if d_max >= n_diseases:
        return 1 << n_diseases
    total = term = 1
    for size in range(d_max):
        term = term * (n_diseases - size) // (size + 1)
        total += term
    return total


def unlikely_above(threshold: float) -> float:
    """A finding's probability is below λ where ln P(absent) is above this.

    The margin makes a probability that equals λ but for rounding count as equal, so not below.
    """
    return math.log1p(-threshold) * (1 - 1e-13) if threshold < 1 else -1e8


def chunk_length(n_findings: int) -> int:
    """How many states to handle between two progress reports."""
    return max(16, _CHUNK_ENTRIES // (16 + n_findings))


def unlikely_findings(network: Network, threshold: float) -> Ints:
    """Those below λ when no disease is present. No other finding can ever be."""
    return np.flatnonzero(log_failure(network.leaks) > unlikely_above(threshold))


def states_up_to(n_diseases: int, d_max: int, length: int) -> Iterable[Nodes]:
    """The states with 1 to `d_max` diseases, in runs of `length`. Short lists are kept."""
    if count_states(n_diseases, d_max) <= min(length, _MAX_KEPT_STATES):
        return _few_states(n_diseases, d_max)
    return _list_states(n_diseases, d_max, length)


@lru_cache(maxsize=32)
def _few_states(n_diseases: int, d_max: int) -> list[Nodes]:
    return list(_list_states(n_diseases, d_max, _MAX_KEPT_STATES))


def _list_states(n_diseases: int, d_max: int, length: int) -> Iterator[Nodes]:
    # One finding that nothing causes makes every state a base state.
    return _search(np.zeros((n_diseases, 1)), np.zeros(1), 1.0, min(d_max, n_diseases), length)


def states_below(network: Network, threshold: float, progress: Progress) -> list[Nodes] | None:
    """The tree for λ, or None where not even its root is a base state."""
    rows = unlikely_findings(network, threshold)
    if not len(rows):
        return None
    n_diseases = len(network.diseases)
    limit = min(MAX_SEARCH_STATES, _MAX_SEARCH_ENTRIES // len(rows))
    harmless = _most_harmless(network, rows, threshold)
    if 1 << harmless > limit:
        raise TooExpensive(
            f"λ = {threshold:g} keeps at least 2^{harmless} base states; the limit is {limit:,}. "
            "The similar states may still matter, so the exact answer cannot stand in. "
            "Choose another λ, or use d_max."
        )
    Cost(0, 32.0 * n_diseases * len(rows)).require(0, f"λ = {threshold:g}", "Use d_max instead.")
    links = network.links[rows].T.toarray(order="C")
    tree, listed = [], 0
    for nodes in _search(
        links, network.leaks[rows], threshold, n_diseases, chunk_length(len(rows))
    ):
        progress(0)  # How many states are to come is unknown.
        tree.append(nodes)
        listed += len(nodes.depth)
        if listed > limit:
            raise TooExpensive(
                f"λ = {threshold:g} keeps too many base states: the limit for the search is "
                f"{limit:,}. Lower λ, or use d_max."
            )
    return tree


def count_below(network: Network, threshold: float, max_entries: int) -> tuple[int, int] | None:
    """How many base states λ has, and the entries that the search took. None past the limit."""
    rows = unlikely_findings(network, threshold)
    if not len(rows):
        return 0, 0
    n_diseases, width = len(network.diseases), 16 + len(rows)
    if max(n_diseases, 1 << _most_harmless(network, rows, threshold)) * width > max_entries:
        return None
    links, count, entries = network.links[rows].T.toarray(order="C"), 1, 0
    for nodes in _search(
        links, network.leaks[rows], threshold, n_diseases, chunk_length(len(rows))
    ):
        count += int(np.count_nonzero(nodes.is_base))
        entries += len(nodes.depth) * width
        if entries > max_entries:
            return None
    return count, entries


def _most_harmless(network: Network, rows: Ints, threshold: float) -> int:
    """A number of diseases that can all be present while one finding stays below the threshold."""
    n_diseases = len(network.diseases)
    counts = np.diff(network.links.indptr)[rows]
    unlinked = n_diseases - int(counts.min())
    if 1 << unlinked > MAX_SEARCH_STATES:
        return unlinked
    places, _, values = link_entries(network, rows)
    order = np.lexsort((values, places))
    # The cap keeps a link of 1 finite; such a link is too strong for any threshold.
    strengths = -np.log1p(-np.minimum(values[order], 1 - 1e-12))
    totals = np.append(0, np.cumsum(strengths))
    running = totals[1:] - totals[np.cumsum(counts) - counts][places]
    room = np.log1p(-network.leaks[rows]) - np.log1p(-min(threshold, 1 - 1e-9))
    weak = np.bincount(places[running < room[places] - 1e-6], minlength=len(rows))
    return int((n_diseases - counts + weak).max())


def _search(
    links: Floats, leaks: Floats, threshold: float, deepest: int, length: int
) -> Iterator[Nodes]:
    if deepest == 0:
        return
    log_failures, floor = log_failure(links), unlikely_above(threshold)
    log_off = np.empty((deepest + 1, len(leaks)))
    log_off[0] = log_failure(leaks)
    following = np.zeros(deepest + 2, dtype=np.int64)
    depth = 1
    while depth:
        nodes = Nodes(
            np.empty(length, np.int32), np.empty(length, np.int32), np.empty(length, bool)
        )
        depth, count = _extend(log_failures, floor, log_off, following, depth, *nodes)
        yield Nodes(nodes.depth[:count], nodes.disease[:count], nodes.is_base[:count])


@kernel
def _extend(
    log_failures: Floats,  # (diseases, findings)
    floor: float,
    log_off: Floats,  # (depth, findings): ln P(absent | the state at that depth of the path)
    following: Ints,  # The next disease to try at each depth.
    depth: int,
    depths: NDArray[np.int32],
    diseases: NDArray[np.int32],
    is_base: Bools,
) -> tuple[int, int]:
    count = 0
    while depth > 0 and count < len(depths):
        disease = following[depth]
        if disease == len(log_failures):
            depth -= 1
            continue
        following[depth] = disease + 1
        unlikely = 0
        for i in range(log_off.shape[1]):
            log_off[depth, i] = log_off[depth - 1, i] + log_failures[disease, i]
            unlikely += log_off[depth, i] > floor
        depths[count], diseases[count], is_base[count] = depth, disease, unlikely > 0
        count += 1
        if unlikely > 0 and depth + 1 < len(log_off):
            depth += 1
            following[depth] = disease + 1
    return depth, count
