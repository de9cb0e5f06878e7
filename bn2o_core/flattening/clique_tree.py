"""Exact posteriors in the original, for many patients at once.

Variables are summed out one at a time. Each forms a clique with its neighbours, and sends its sum
to the first of them to go. A pass back then gives every posterior. An array has an axis for each
variable of its clique, in the order of going, and a last one for the patients.
"""

import heapq
import math
from collections.abc import Sequence
from itertools import combinations

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.flattening.original import UNKNOWN, Original, States
from bn2o_core.progress import Progress, no_progress

# Numbers multiplied for one patient. At this limit, 300 patients take a few seconds.
MAX_COST = 2_000_000
_NUMBERS_AT_ONCE = 4_000_000
_MAX_VARIABLES = 8_000
_MAX_NEIGHBOURS = 20

Table = tuple[list[int], Floats]
"""Some variables, and an array with an axis for each."""


class CliqueTree:
    def __init__(self, sizes: list[int], tables: list[Table], cliques: dict[int, set[int]]) -> None:
        rank = {variable: at for at, variable in enumerate(cliques)}
        self._sizes = sizes
        self._cliques = {v: sorted({v, *c}, key=rank.__getitem__) for v, c in cliques.items()}
        self._senders: dict[int, list[int]] = {variable: [] for variable in cliques}
        self._tables: dict[int, list[Floats]] = {variable: [] for variable in cliques}
        for variable, clique in self._cliques.items():
            if len(clique) > 1:
                self._senders[clique[1]].append(variable)
        for scope, table in tables:
            axes = np.argsort([rank[variable] for variable in scope])
            home = scope[axes[0]]
            self._tables[home].append(self._spread(table.transpose(axes)[..., None], scope, home))
        volumes = {v: math.prod(sizes[u] for u in clique) for v, clique in self._cliques.items()}
        self._batch = max(1, _NUMBERS_AT_ONCE // sum(volumes.values()))
        self.cost = sum(volume * (2 + len(self._senders[v])) for v, volume in volumes.items())

    @classmethod
    def of(cls, original: Original, needed: Sequence[int]) -> "CliqueTree | None":
        """For these nodes and their ancestors. None if that would cost too much."""
        nodes = sorted({*needed, *np.flatnonzero(original.above[needed].any(axis=0)).tolist()})
        gates = [node for node in nodes if node in original.gates]
        if sum(len(original.parents[node]) for node in gates) > _MAX_VARIABLES:
            return None
        if sum(_gate_volume(original, node) for node in gates) > MAX_COST:
            return None
        sizes = list(original.sizes)
        tables = [table for node in nodes for table in _tables(original, node, sizes)]
        cliques = _eliminate(sizes, [scope for scope, _ in tables])
        tree = cls(sizes, tables, cliques) if cliques else None
        return tree if tree and tree.cost <= MAX_COST else None

    def posteriors(
        self, evidence: States, nodes: Sequence[int], progress: Progress = no_progress
    ) -> dict[int, Floats]:
        """For each node: (its states, patients). Zeros where the evidence is impossible."""
        parts, count = [], evidence.shape[1]
        for start in range(0, count, self._batch):
            progress(start / count)
            parts.append(self._solve(evidence[:, start : start + self._batch], nodes))
        return {node: np.hstack([part[node] for part in parts]) for node in nodes}

    def _solve(self, evidence: States, nodes: Sequence[int]) -> dict[int, Floats]:
        beliefs: dict[int, Floats] = {}
        sent: dict[int, Floats] = {}
        for variable, clique in self._cliques.items():
            belief = np.ones([*(self._sizes[v] for v in clique), evidence.shape[1]])
            terms = [*self._tables[variable]]
            terms += [self._received(sent[s], s, variable) for s in self._senders[variable]]
            if variable < len(evidence) and (evidence[variable] != UNKNOWN).any():
                seen, states = evidence[variable], np.arange(self._sizes[variable])[:, None]
                fits = (seen == UNKNOWN) | (seen == states)
                terms.append(self._spread(fits.astype(np.float64), [variable], variable))
            for count, term in enumerate(terms, 1):
                belief *= term
                if count % 16 == 0:  # A long product would underflow.
                    belief = _normalised(belief)
            beliefs[variable] = _normalised(belief)
            sent[variable] = beliefs[variable].sum(axis=0)
        for variable, clique in reversed(self._cliques.items()):
            if len(clique) > 1:
                others = (at for at, v in enumerate(self._cliques[clique[1]]) if v not in clique)
                shared = beliefs[clique[1]].sum(axis=tuple(others))
                beliefs[variable] /= np.where(sent[variable] > 0, sent[variable], 1)
                beliefs[variable] *= shared
        return {n: beliefs[n].sum(axis=tuple(range(1, beliefs[n].ndim - 1))) for n in nodes}

    def _received(self, message: Floats, sender: int, home: int) -> Floats:
        return self._spread(message, self._cliques[sender][1:], home)

    def _spread(self, array: Floats, scope: Sequence[int], home: int) -> Floats:
        """With an axis of length 1 for each other variable of the clique."""
        shape = [self._sizes[v] if v in scope else 1 for v in self._cliques[home]]
        return array.reshape(*shape, array.shape[-1])


def _normalised(belief: Floats) -> Floats:
    totals = belief.reshape(-1, belief.shape[-1]).sum(axis=0)
    belief /= np.where(totals > 0, totals, 1)
    return belief


def _gate_volume(original: Original, node: int) -> int:
    return original.sizes[node] ** 2 * sum(original.nodes[node].shape)


def _tables(original: Original, node: int, sizes: list[int]) -> list[Table]:
    """A noisy-MAX becomes a chain of new variables, each the highest level so far."""
    parents, size = original.parents[node], original.sizes[node]
    if node in original.tables:
        return [([*parents, node], original.tables[node].reshape(*original.nodes[node].shape, -1))]
    leak, *effects = original.gates[node]
    chain = [*range(len(sizes), len(sizes) + len(parents)), node]
    sizes += [size] * len(parents)
    tables: list[Table] = [([chain[0]], leak[0])]
    reached = np.triu(np.ones((size, size)))
    for at, (parent, effect) in enumerate(zip(parents, effects, strict=True)):
        at_most = reached[:, None, :] * effect.cumsum(axis=1)
        tables.append(([chain[at], parent, chain[at + 1]], np.diff(at_most, axis=2, prepend=0)))
    scope, last = tables.pop()
    return [*tables, (scope, last[..., original.levels_of(node)])]


def _eliminate(sizes: list[int], scopes: list[list[int]]) -> dict[int, set[int]] | None:
    """Each variable's neighbours when it goes. The one that joins the fewest pairs goes first."""
    neighbours: dict[int, set[int]] = {}
    for scope in scopes:
        for variable in scope:
            neighbours.setdefault(variable, set()).update(set(scope) - {variable})

    def price(variable: int) -> tuple[float, int, int]:
        near = neighbours[variable]
        if len(near) > _MAX_NEIGHBOURS:
            return math.inf, 0, variable
        volume = sizes[variable] * math.prod(sizes[other] for other in near)
        joined = sum(b not in neighbours[a] for a, b in combinations(near, 2))
        return (math.inf if volume > MAX_COST else joined), volume, variable

    prices = {variable: price(variable) for variable in neighbours}
    queue, cliques = sorted(prices.values()), {}
    while queue:
        entry = heapq.heappop(queue)
        if prices.get(variable := entry[2]) != entry:
            continue
        if entry[0] == math.inf:
            return None
        del prices[variable]
        near = cliques[variable] = neighbours.pop(variable)
        for other in near:
            neighbours[other] |= near
            neighbours[other] -= {other, variable}
        for other in near:
            prices[other] = price(other)
            heapq.heappush(queue, prices[other])
    return cliques
