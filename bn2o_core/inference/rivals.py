"""Finds rival explanations, so that the sampler can jump between them.

One rare disease and a pair of commoner ones may explain the same findings, while every state
on the way from one to the other is far less likely than both. The search bans a disease of a
good explanation and climbs to the best one without it; what changed is a swap. The swaps only
propose: a poor or missing one slows the chains, and leaves their target as it is.
"""

import heapq
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Ints
from bn2o_core.inference.arithmetic import Logs
from bn2o_core.inference.budget import CHUNK_SECONDS, Progress
from bn2o_core.inference.gibbs import Model, Swaps, climb

State = frozenset[int]
Swap = tuple[tuple[int, ...], ...]

_MAX_SWAPS = 32
_MAX_RIVALS = 6
# An explanation this far below the best one, in logarithms, is no rival.
_LOG_RANGE = 10.0
_SECONDS_PER_CLIMB = 4e-5


class _Peak(NamedTuple):
    """A state that no single move improves. The likeliest sorts first."""

    depth: float  # Minus its log weight.
    diseases: tuple[int, ...]


def pack(swaps: Sequence[Swap]) -> Swaps:
    sets = [side for swap in swaps for side in swap]
    starts = np.cumsum([0, *map(len, sets)], dtype=np.int64)
    return Swaps(starts, np.array([j for side in sets for j in side], dtype=np.int64))


def find_swaps(
    model: Model,
    logs: Logs,
    states: Sequence[Ints],
    seconds: float,
    seconds_per_move: float,
    progress: Progress,
) -> Swaps:
    """The swaps between the likeliest explanations near these states, in a predicted time."""
    search = _Search(model, logs, seconds, seconds_per_move, progress)
    depths: dict[Swap, float] = {}
    for one, other in search.pairs([frozenset(state.tolist()) for state in states]):
        first, second = set(one.diseases), set(other.diseases)
        swap = tuple(sorted([tuple(sorted(first - second)), tuple(sorted(second - first))]))
        if max(map(len, swap)) > 1:  # The Gibbs move makes the smaller ones.
            depths[swap] = min(max(one.depth, other.depth), depths.get(swap, np.inf))
    near = [swap for swap in depths if depths[swap] < search.least_depth + _LOG_RANGE]
    return pack(sorted(near, key=depths.__getitem__)[:_MAX_SWAPS])


class _Search:
    def __init__(
        self, model: Model, logs: Logs, seconds: float, seconds_per_move: float, progress: Progress
    ) -> None:
        self.model, self.logs, self.progress = model, logs, progress
        self.seconds_left, self.seconds_per_move = seconds, seconds_per_move
        self.members = np.zeros(len(model.odds) + 1, dtype=np.int64)
        self.scratch = np.empty(len(model.leaks)), np.empty(len(model.odds))
        self.least_depth = np.inf

    def pairs(self, states: Sequence[State]) -> Iterator[tuple[_Peak, _Peak]]:
        """Pairs of rivals, from the likeliest explanation outwards."""
        queue = sorted({self._climb(state, []) for state in states if self.seconds_left > 0})
        yield from ((queue[0], other) for other in queue[1:])
        seen = {peak.diseases for peak in queue}
        while queue and self.seconds_left > 0:
            peak = heapq.heappop(queue)
            for disease in peak.diseases:
                for rival in self._rivals(peak, disease):
                    yield peak, rival
                    if rival.diseases not in seen:
                        seen.add(rival.diseases)
                        heapq.heappush(queue, rival)

    def _rivals(self, peak: _Peak, disease: int) -> Iterator[_Peak]:
        """Ban the disease, then also those that took its place, and so on."""
        state, banned = frozenset(peak.diseases) - {disease}, [disease]
        for _ in range(_MAX_RIVALS):
            if self.seconds_left <= 0:
                return
            rival = self._climb(state, banned)
            if rival.depth > self.least_depth + _LOG_RANGE:
                return
            yield rival
            if not (newcomers := set(rival.diseases) - state):
                return
            banned += sorted(newcomers)

    def _climb(self, state: State, banned: list[int]) -> _Peak:
        self.progress(0)
        self.members[: len(state)] = sorted(state)
        max_moves = max(1, int(CHUNK_SECONDS / self.seconds_per_move))
        count, log_weight, moves = climb(
            self.model,
            self.members,
            len(state),
            np.array(banned, dtype=np.int64),
            max_moves,
            *self.scratch,
            self.logs,
        )
        self.seconds_left -= _SECONDS_PER_CLIMB + moves * self.seconds_per_move
        self.least_depth = min(self.least_depth, -log_weight)
        return _Peak(-log_weight, tuple(sorted(self.members[:count].tolist())))
