"""Estimated posteriors in an original that is too tangled for exact ones.

Each drawn patient is weighted by how well they fit the evidence.
"""

from collections.abc import Sequence

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.flattening.drawing import Draws
from bn2o_core.flattening.original import UNKNOWN, Original, States
from bn2o_core.progress import Progress, no_progress

# With this many equal draws, a posterior's standard error is at most 0.025.
_LEAST_EFFECTIVE_DRAWS = 400
_BATCH = 64


class WeighedDraws:
    def __init__(self, original: Original, draws: Draws) -> None:
        self._original, self._draws = original, draws

    def posteriors(
        self, evidence: States, nodes: Sequence[int], progress: Progress = no_progress
    ) -> dict[int, Floats]:
        """For each node: (its states, patients). Zeros where no draw fits the evidence."""
        sizes, count = [self._original.sizes[node] for node in nodes], evidence.shape[1]
        is_in = np.array(
            [
                self._draws.states[node] == state
                for node, size in zip(nodes, sizes, strict=True)
                for state in range(size)
            ],
            dtype=np.float32,
        )
        sums = []
        for start in range(0, count, _BATCH):
            progress(start / count)
            weights = np.array([self._weights(seen) for seen in evidence.T[start : start + _BATCH]])
            sums.append(is_in @ weights.T)
        parts = np.split(np.hstack(sums).astype(np.float64), np.cumsum(sizes)[:-1])
        return {n: p / np.maximum(p.sum(axis=0), 1e-300) for n, p in zip(nodes, parts, strict=True)}

    def bearable(self, observed: Sequence[tuple[int, int]]) -> list[int]:
        """Of these nodes and states in turn, the nodes that leave enough draws that fit."""
        weights, kept = self._draws.weights, []
        for node, state in observed:
            tried = weights * self._fit(node, state)
            if tried.sum() ** 2 > _LEAST_EFFECTIVE_DRAWS * np.square(tried).sum():
                weights = tried / tried.sum()
                kept.append(node)
        return kept

    def _weights(self, seen: States) -> Floats:
        weights = self._draws.weights
        for node in np.flatnonzero(seen != UNKNOWN).tolist():
            weights = weights * self._fit(node, seen[node])
        weights = weights / (weights.sum() or 1)
        # The tiniest numbers of single precision are very slow to multiply.
        return np.where(weights > 1e-30, weights, 0).astype(np.float32)

    def _fit(self, node: int, state: int) -> Floats:
        """Nothing was drawn from a leaf's state, so its chance can stand in, which is steadier."""
        if self._original.children[node] or not self._original.parents[node]:
            return (self._draws.states[node] == state).astype(np.float64)
        return self._original.chances(node, self._draws.states)[state]
