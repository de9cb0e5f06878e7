"""The nodes of a general Bayesian network, as other programs' files describe them."""

import math
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.display import some
from bn2o_core.errors import InvalidNetwork

_MOST_WORDS_IN_A_NAME = 24
_REMEDY = " To get the nearest BN2O, run bn2o flatten, or call flatten() in Python."


class NeedsFlattening(InvalidNetwork):
    """A file holds a sound Bayesian network that is not BN2O."""

    @property
    def reason(self) -> str:
        return str(self).removesuffix(_REMEDY)


@dataclass
class Gate:
    """A noisy-MAX as a file states it outright. With two states a node, it is a noisy-OR."""

    levels: list[int]
    """The child's states, rising from "off"."""
    strengths: list[list[int]]
    """Each parent's states, with "off" last."""
    chances: Floats
    """A row for each state in `strengths` and a last one for the leak; a column for each level."""

    def effects(self) -> list[Floats]:
        """For each parent, its rows of `chances` in the order of its own states."""
        effects, start = [], 0
        for states in self.strengths:
            effects.append(self.chances[start + np.argsort(states)])
            start += len(states)
        return effects


@dataclass
class Node:
    identifier: str
    states: list[str]
    parents: list[str] = field(default_factory=list)
    shape: list[int] = field(default_factory=list)
    """How many states each parent has."""
    table: Floats | None = None
    """One row for each set of parent states, the last parent's varying fastest."""
    gate: Gate | None = None
    compact: bool = False
    """The file gives it a gate, so its parents may be many."""
    obstacle: str = ""
    """What it is that cannot be read, such as "of the kind 'decision'"."""
    properties: dict[str, str] = field(default_factory=dict)
    """Its true `id`, `name`, `group` and `kind`, and its details."""
    role: str = ""
    """As the file marks it for diagnosis: "target" or "observation"."""
    faults: list[int] = field(default_factory=list)
    """The states that the file marks as faults."""
    default: int | None = None
    """The state that the file marks as the usual one."""

    @property
    def is_finding(self) -> bool:
        return bool(self.parents) or self.properties.get("kind") == "finding"

    @property
    def true_id(self) -> str:
        return self.properties.get("id", self.identifier)

    @property
    def fault(self) -> int | None:
        return self.faults[0] if len(self.faults) == 1 else None

    @property
    def n_rows(self) -> int:
        """Of its full table."""
        return math.prod(self.shape)

    def refusal(self, reason: str) -> InvalidNetwork:
        return InvalidNetwork(f"Node {self.identifier[:80]!r} {reason}")

    def not_bn2o(self, reason: str) -> NeedsFlattening:
        return NeedsFlattening(f"{self.refusal(reason)}{_REMEDY}")

    def probabilities(self, words: Sequence[str], count: int) -> list[float]:
        """The numbers that the words spell, of which there must be `count`."""
        if len(words) != count:
            raise self.refusal(
                f"has {len(words):,} probabilities where {count:,} are needed. Mend it, or check "
                "that the file is complete."
            )
        values = []
        for word in words:
            try:
                values.append(float(word))
            except ValueError:
                values.append(np.nan)
            if not 0 <= values[-1] <= 1:
                raise self.refusal(f"has the probability {word[:40]!r}; it must be from 0 to 1.")
        return values

    def set_table(self, words: Sequence[str]) -> None:
        """From numbers in which the node's own state varies fastest."""
        values = self.probabilities(words, len(self.states) * self.n_rows)
        self.table = np.reshape(values, (-1, len(self.states)))

    def set_results(self, results: Sequence[int]) -> None:
        """From the one state that it takes in each row."""
        if len(results) != self.n_rows:
            raise self.refusal(
                f"has {len(results):,} results where {self.n_rows:,} are needed. Mend it, or "
                "check that the file is complete."
            )
        self.table = np.eye(len(self.states))[list(results)]

    def state_named(self, name: str) -> int:
        if name not in self.states:
            raise self.refusal(f"has no state {name[:40]!r}; it has {some(self.states, 8)}.")
        return self.states.index(name)


def follow_agrum(nodes: list[Node], guesses: list[str]) -> None:
    """pyAgrum 3.3 lets the first parent vary fastest in XDSL and UAI, against both formats."""
    affected = [node for node in nodes if node.table is not None and len(node.parents) > 1]
    for node in affected:
        node.parents.reverse()
        node.shape.reverse()
    if affected:
        guesses.append(
            "The file looks written by pyAgrum, so its tables were read in pyAgrum 3.3's order of "
            "parents, which is the reverse of the format's. Check a link, or save it as BIF."
        )


def owners_of_tables(headings: list[list[str]], nodes: Mapping[str, Node]) -> list[Node]:
    """The first node of each heading, once it has the others as its parents."""
    owners: dict[str, Node] = {}
    for ends in headings:
        if unknown := [end for end in ends or [""] if end not in nodes]:
            raise InvalidNetwork(
                f"The table of ({some(ends, 6)}) names {some(unknown)}, "
                "which the file does not declare. Mend the name."
            )
        if ends[0] in owners:
            raise nodes[ends[0]].refusal("has two tables. Keep one.")
        owners[ends[0]] = nodes[ends[0]]
        nodes[ends[0]].parents = ends[1:]
    return list(owners.values())


def spaced_names(words: list[str], known: Container[str]) -> list[str]:
    """pgmpy puts spaces both between names and inside them. Prefers the fewest names."""
    if all(word in known for word in words) and " ".join(words) not in known:
        return words
    # For each start from which the rest can be read: the names that this takes, and the next start.
    best = {len(words): (0, len(words))}
    for start in reversed(range(len(words))):
        stops = range(start + 1, min(start + _MOST_WORDS_IN_A_NAME, len(words)) + 1)
        ways = [
            (best[s][0] + 1, s) for s in stops if s in best and " ".join(words[start:s]) in known
        ]
        if ways:
            best[start] = min(ways)
    if 0 not in best:
        return words
    names, start = [], 0
    while start < len(words):
        names.append(" ".join(words[start : best[start][1]]))
        start = best[start][1]
    return names
