"""The network that is being flattened, with its nodes numbered so that parents come first."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from bn2o_core.arrays import Bools, Floats
from bn2o_core.formats.bayes_nets.bayes_net import BayesNet

States = NDArray[np.int16]
"""(nodes, patients): each node's state, or `UNKNOWN`."""
UNKNOWN = -1


class Original:
    def __init__(self, net: BayesNet) -> None:
        self.net = net
        self.nodes = [net.by_identifier[key] for key in net.parents_first]
        self.positions = {node.identifier: at for at, node in enumerate(self.nodes)}
        self.listed = [self.positions[node.identifier] for node in net.nodes]
        """The nodes in the file's order."""
        self.sizes = [len(node.states) for node in self.nodes]
        self.parents = [[self.positions[key] for key in node.parents] for node in self.nodes]
        self.children: list[list[int]] = [[] for _ in self.nodes]
        for child, parents in enumerate(self.parents):
            for parent in parents:
                self.children[parent].append(child)
        self.tables = {
            at: _summing_to_one(node.table)
            for at, node in enumerate(self.nodes)
            if node.table is not None
        }
        self.gates = {
            at: [_summing_to_one(rows) for rows in (node.gate.chances[-1:], *node.gate.effects())]
            for at, node in enumerate(self.nodes)
            if node.gate
        }
        """For the leak and then each parent: (its states, the gate's levels)."""

    @cached_property
    def above(self) -> Bools:
        """(nodes, nodes): whether the second is an ancestor of the first."""
        above = np.zeros((len(self.nodes), len(self.nodes)), dtype=bool)
        for at, parents in enumerate(self.parents):
            above[at] = above[parents].any(axis=0)
            above[at, parents] = True
        return above

    def related(self, node: int) -> Bools:
        """(nodes,): those that can tell something about it, since they share an ancestor."""
        lineage = np.append(np.flatnonzero(self.above[node]), node)
        related = np.array(self.above[:, lineage].any(axis=1))
        related[lineage] = True
        return related

    def levels_of(self, node: int) -> list[int]:
        """A gate's level for each of its states."""
        gate = self.nodes[node].gate
        assert gate
        return np.argsort(gate.levels).tolist()

    def chances(self, node: int, states: States) -> Floats:
        """(the node's states, patients), given each patient's states of its parents."""
        parents = self.parents[node]
        if node in self.tables:
            rows = np.zeros(states.shape[1], dtype=np.intp)
            for parent in parents:
                rows *= self.sizes[parent]
                rows += states[parent]
            return self.tables[node].T.take(rows, axis=1)
        leak, *effects = self._at_most[node]
        at_most = np.repeat(leak, states.shape[1], axis=1)
        for parent, effect in zip(parents, effects, strict=True):
            at_most *= effect.take(states[parent], axis=1)
        return np.maximum(np.diff(at_most, axis=0, prepend=0, append=1), 0)[self.levels_of(node)]

    @cached_property
    def _at_most(self) -> dict[int, list[Floats]]:
        """For a gate's leak and each parent: (each level but the highest, its states)."""
        return {
            node: [np.ascontiguousarray(rows.cumsum(axis=1).T[:-1]) for rows in causes]
            for node, causes in self.gates.items()
        }

    def unknown(self, patients: int) -> States:
        return np.full((len(self.nodes), patients), UNKNOWN, dtype=np.int16)


def _summing_to_one(rows: Floats) -> Floats:
    return rows / rows.sum(axis=1, keepdims=True)
