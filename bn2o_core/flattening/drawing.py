"""Draws patients from the original.

A rare disease would hardly ever be drawn. So each disease is forced on some patients of its own,
and every patient gets the weight that makes the whole a fair sample again.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Bools, Floats
from bn2o_core.flattening.original import Original, States
from bn2o_core.progress import Progress, no_progress

_FEWEST, _MOST = 20_000, 120_000
# States and links, times patients: about two seconds.
_WORK = 1.2e8


class Disease(NamedTuple):
    node: int
    state: int


class Draws(NamedTuple):
    states: States
    weights: Floats
    """They sum to 1."""


def affordable_draws(original: Original) -> int:
    work = sum(original.sizes) + sum(map(len, original.parents))
    return int(np.clip(_WORK / work, _FEWEST, _MOST))


def having(diseases: Sequence[Disease], states: States) -> Bools:
    """(diseases, patients)."""
    return np.array([states[node] == state for node, state in diseases])


def draw(
    original: Original,
    diseases: Sequence[Disease],
    count: int,
    rng: np.random.Generator,
    progress: Progress = no_progress,
) -> Draws:
    each = count // (2 * len(diseases)) if diseases else 0
    forced = defaultdict(list)
    for at, (node, state) in enumerate(diseases):
        forced[node].append((state, slice(at * each, (at + 1) * each)))
    states = original.unknown(count)
    # How much more often each patient comes up here than in a single unforced draw.
    frequency = np.full(count, float(count - each * len(diseases)))
    for node in range(len(original.nodes)):
        progress(node / len(original.nodes))
        chances, left = original.chances(node, states), rng.random(count)
        states[node] = 0
        for chance in chances[:-1]:
            left -= chance
            states[node] += left >= 0
        for state, patients in forced[node]:
            states[node, patients] = state
        for state, _ in forced[node]:
            has = states[node] == state
            with np.errstate(divide="ignore", over="ignore"):
                frequency[has] += each / chances[state, has]
    weights = 1 / frequency
    return Draws(states, weights / weights.sum())
