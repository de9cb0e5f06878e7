"""Decides which of each node's two states means "present".

A disease makes its findings more likely. So each link fixes the choice at one end, given the
other, and a connected part of the network has just two choices in all.
"""

import heapq
from collections.abc import Callable, Iterable

import numpy as np

from bn2o_core.formats.bayes_nets.nodes import Node
from bn2o_core.formats.text.cells import keyword

_PRESENT = {"present", "yes", "true", "1", "on", "positive", "pos", "y", "t", "abnormal"}
_ABSENT = {"absent", "no", "false", "0", "off", "negative", "neg", "n", "f", "normal", "none"}
_PRESENT |= {"faulty", "sick", "ill"}
_ABSENT |= {"ok", "healthy", "notpresent"}

Choice = dict[str, int]
"""The present state, by node."""
Neighbours = dict[str, list[tuple[float, str, int]]]
"""For each link of a node: minus its strength, the other end, and 1 if their choices differ."""


def choose_states(
    nodes: dict[str, Node], misfit: Callable[[Node, Choice], float]
) -> tuple[Choice, list[str]]:
    """The choice, and the nodes at which both were possible, so that the rarer state was taken.

    `misfit` is how far a finding's table is from noisy-OR, beyond rounding.
    """
    choice = _stated(nodes)
    if len(choice) == len(nodes):
        return choice, []
    neighbours = _neighbours(nodes)
    _spread(choice, list(choice), neighbours)
    for identifier, node in nodes.items():
        hint = named_state(node) if node.default is None else 1 - node.default
        if identifier not in choice and hint is not None:
            choice[identifier] = hint
            _spread(choice, [identifier], neighbours)
    parts = []
    for identifier in nodes:
        if identifier not in choice:
            choice[identifier] = 1
            parts.append(_spread(choice, [identifier], neighbours))
    guessed = []
    for part in parts:
        scores = []
        for _ in range(2):
            members = [nodes[identifier] for identifier in part]
            worst = max((misfit(node, choice) for node in members if node.parents), default=0.0)
            scores.append((worst, _commonness(members, choice)))
            _flip(choice, part)
        if scores[1] < scores[0]:
            _flip(choice, part)
        if scores[0][0] == scores[1][0] == 0:
            guessed += part
    return choice, guessed


def _flip(choice: Choice, part: list[str]) -> None:
    for identifier in part:
        choice[identifier] ^= 1


def _commonness(nodes: list[Node], choice: Choice) -> float:
    roots = (node for node in nodes if not node.parents)
    return sum(float(n.table[0, choice[n.identifier]]) for n in roots if n.table is not None)


def sign_of(state: str) -> int:
    """1 for a name that means present, −1 for one that means absent, and otherwise 0."""
    word = keyword(state)
    return (word in _PRESENT) - (word in _ABSENT)


def named_state(node: Node) -> int | None:
    """The one that its name alone makes the present one."""
    signs = [sign_of(state) for state in node.states]
    return None if signs[0] == signs[1] else int(signs[1] > signs[0])


def _declared(node: Node, has_faults: bool) -> int | None:
    """In a model of faults, "on" or "yes" may be the healthy state, and a default always may."""
    if node.fault is not None:
        return node.fault
    named, words = named_state(node), set(map(keyword, node.states))
    is_doubtful = has_faults or named == node.default
    return None if is_doubtful and "present" not in words else named


def _stated(nodes: dict[str, Node]) -> Choice:
    """From the states' marks and names and from the noisy-OR nodes, which must agree."""
    has_faults = any(node.fault is not None for node in nodes.values())
    declared = {key: _declared(node, has_faults) for key, node in nodes.items()}
    choice = {key: state for key, state in declared.items() if state is not None}
    for node in nodes.values():
        if not node.gate:
            continue
        active = [states[0] for states in node.gate.strengths]
        ends = zip(node.parents, active, node.gate.chances[:-1:2, 1].tolist(), strict=True)
        for identifier, state, link in [(node.identifier, node.gate.levels[1], 1.0), *ends]:
            if link and choice.setdefault(identifier, state) != state:
                states = nodes[identifier].states
                raise node.not_bn2o(
                    f"is not a noisy-OR: it takes {states[state]!r} as the active state of "
                    f"{identifier!r}, where its name, its mark or another node makes that "
                    f"{states[1 - state]!r}. The states may be in the wrong order."
                )
    return choice


def _neighbours(nodes: dict[str, Node]) -> Neighbours:
    neighbours: Neighbours = {identifier: [] for identifier in nodes}
    for node in nodes.values():
        if node.table is None:
            continue
        second = node.table[:, 1].reshape((2,) * len(node.parents))
        for axis, parent in enumerate(node.parents):
            changes = np.diff(second, axis=axis).ravel()
            change = float(changes[np.abs(changes).argmax()])
            if abs(change) > 1e-12:
                neighbours[parent].append((-abs(change), node.identifier, int(change < 0)))
                neighbours[node.identifier].append((-abs(change), parent, int(change < 0)))
    return neighbours


def _spread(choice: Choice, seeds: list[str], neighbours: Neighbours) -> list[str]:
    """Extend the choice from the seeds, and return them with all that they reached.

    Strong links go first, since rounding could turn a weak one round.
    """

    def onward(node: str) -> Iterable[tuple[float, str, int]]:
        return ((rank, other, choice[node] ^ differs) for rank, other, differs in neighbours[node])

    reached, frontier = list(seeds), sorted(step for seed in seeds for step in onward(seed))
    while frontier:
        _, node, state = heapq.heappop(frontier)
        if node not in choice:
            choice[node] = state
            reached.append(node)
            for step in onward(node):
                heapq.heappush(frontier, step)
    return reached
