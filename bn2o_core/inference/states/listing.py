"""Finds λ's base states, once for each network and value: they do not depend on the evidence."""

import threading
from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Bools
from bn2o_core.errors import TooExpensive
from bn2o_core.inference.compiled import off_the_clock
from bn2o_core.inference.states.weightless import (
    LOG_ROUNDING,
    Bound,
    bound_similar_states,
    keeps_every_state,
)
from bn2o_core.inference.sums.grid import base_grid, grid_cost
from bn2o_core.inference.sums.tree import Nodes, states_below
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

_MAX_GRID_SECONDS = 0.02
_SECONDS_A_BASE_STATE = 4e-8  # In the tree, with the similar states that are listed beside it.
_MAX_KEPT_BYTES = 64 * 2**20


class Listing(NamedTuple):
    """The base states in the form that is quickest to sum. None is needed for all, or for none."""

    n_base_states: int
    tree: list[Nodes] | None = None
    grid: Bools | None = None
    bound: Bound | None = None
    """Where they are too many to list, and the similar states weigh next to nothing."""
    n_listed: int = 0
    """How many states a sum goes through."""

    @property
    def bytes(self) -> int:
        arrays = [self.grid] if self.grid is not None else [a for n in self.tree or [] for a in n]
        return 2**14 + sum(array.nbytes for array in arrays)


_kept: dict[tuple[str, float], Listing] = {}
_lock = threading.Lock()


def listing(network: Network, threshold: float, progress: Progress) -> Listing:
    """Off the clock, so that a method's time means the same whether this was known or not."""
    # A network that has no fingerprint yet would spend time on making one.
    if "fingerprint" in vars(network) and (found := _kept.get((network.fingerprint, threshold))):
        _keep((network.fingerprint, threshold), found)
        return found
    with off_the_clock():
        key = (network.fingerprint, threshold)
        found = _kept.get(key) or _find(network, threshold, progress)
        if found.bytes <= _MAX_KEPT_BYTES:
            _keep(key, found)
        return found


def _keep(key: tuple[str, float], found: Listing) -> None:
    with _lock:
        is_new = _kept.pop(key, None) is None
        _kept[key] = found
        excess = sum(kept.bytes for kept in _kept.values()) - _MAX_KEPT_BYTES if is_new else 0
        while excess > 0:
            excess -= _kept.pop(next(iter(_kept))).bytes


def _find(network: Network, threshold: float, progress: Progress) -> Listing:
    n_states = 1 << len(network.diseases)
    if keeps_every_state(network, threshold):
        return Listing(n_states)
    cost = grid_cost(len(network.diseases), len(network.findings))
    if cost.fits(_MAX_GRID_SECONDS):
        grid = base_grid(network, threshold)
        count = int(np.count_nonzero(grid))
        if count * _SECONDS_A_BASE_STATE > cost.seconds:
            return Listing(count, grid=grid, n_listed=grid.size)
        progress = no_progress
    try:
        tree = states_below(network, threshold, progress)
    except TooExpensive:
        bound = bound_similar_states(network, threshold)
        if bound.log_prior > LOG_ROUNDING:
            raise
        return Listing(n_states - bound.n_states, bound=bound)
    if tree is None:
        return Listing(0)
    # The last run is a short view of long arrays.
    tree[-1] = Nodes(tree[-1].depth.copy(), tree[-1].disease.copy(), tree[-1].is_base.copy())
    count = 1 + sum(int(nodes.is_base.sum()) for nodes in tree)
    return Listing(count, tree, n_listed=sum(len(nodes.depth) for nodes in tree))
