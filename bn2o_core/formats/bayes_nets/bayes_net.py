"""Any discrete Bayesian network: what every reader here gives, and the checks that it passes."""

import json
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from typing import Any, NamedTuple

import numpy as np

from bn2o_core.display import some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.bayes_nets.nodes import Node
from bn2o_core.formats.text.limits import (
    MAX_LINKS,
    MAX_NODES,
    MAX_STATES,
    MAX_TABLE_ENTRIES,
    MAX_TABLE_PARENTS,
    MAX_TABLE_ROWS,
    require_at_most,
)

# What rounding to two decimals can do to the sum of a row.
_SUM_TOLERANCE = 0.0201
_MOST_OBSTACLES_NAMED = 100


class StoredCase(NamedTuple):
    name: str
    states: list[tuple[str, str]]
    """Each observed node, with its state."""
    diagnoses: list[str]


@dataclass
class BayesNet:
    """One that exists has no cycle, and every node has probabilities that add up."""

    nodes: list[Node]
    layout: str
    """What kind of file it was, in words."""
    about: dict[str, str] = field(default_factory=dict)
    """Its `name`, `description`, `source`, `scope` and `provenance`, where the file has them."""
    cases: list[StoredCase] = field(default_factory=list)
    numbered: bool = False
    """Its states have numbers instead of names."""

    def __post_init__(self) -> None:
        for node in self.nodes:
            if node.table is None and node.gate is None:
                raise node.refusal("has no probabilities. Check that the file is complete.")
            require_sums(node, _SUM_TOLERANCE)
        causes = {parent for node in self.nodes for parent in node.parents}
        if any(node.parents for node in self.nodes if node.identifier in causes):
            self.parents_first  # noqa: B018  (refuses a cycle, which two layers cannot have)

    @cached_property
    def by_identifier(self) -> dict[str, Node]:
        return {node.identifier: node for node in self.nodes}

    @cached_property
    def parents_first(self) -> list[str]:
        try:
            return list(
                TopologicalSorter({n.identifier: n.parents for n in self.nodes}).static_order()
            )
        except CycleError as error:
            raise InvalidNetwork(
                f"These nodes cause each other in a circle: {some(error.args[1], 8)}. Remove one "
                "of those links."
            ) from None

    def labels(self) -> dict[str, Any]:
        """Those arguments of a `Network` that describe the whole."""
        texts = {key: self.about.get(key, "") for key in ("name", "description", "source", "scope")}
        return texts | {"provenance": stored_record(self.about, "provenance")}


def stored_record(properties: dict[str, str], key: str) -> dict[str, Any]:
    """A property that we wrote as JSON."""
    try:
        record = json.loads(properties.get(key, "{}"))
    except (ValueError, RecursionError):
        record = None
    if not isinstance(record, dict):
        raise InvalidNetwork(f"The property bn2o_{key} is damaged. Remove it.")
    return record


def connect(listed: list[Node]) -> None:
    """Check the nodes and their parents before any table is read, and give each its `shape`."""
    if not listed:
        raise InvalidNetwork("The file has no nodes. Check that it is complete.")
    require_at_most(len(listed), 2 * MAX_NODES, "nodes")
    require_at_most(sum(len(node.parents) for node in listed), MAX_LINKS, "links")
    sizes: dict[str, int] = {}
    for node in listed:
        if node.identifier in sizes:
            raise node.refusal("is defined twice. Keep one, or rename the other.")
        sizes[node.identifier] = len(node.states)
    for node in listed:
        node.shape = [sizes.get(parent, 1) for parent in node.parents]
    _refuse_obstacles(listed)
    for node in listed:
        if not node.states:
            raise node.refusal("has no states. Check that the file is complete.")
        if len(set(node.states)) < len(node.states):
            raise node.refusal(f"has a state twice among {some(node.states, 6)}. Rename one.")
        if len(set(node.parents)) < len(node.parents):
            raise node.refusal(f"lists a parent twice among {some(node.parents, 6)}. Keep one.")
        if unknown := [parent for parent in node.parents if parent not in sizes]:
            raise node.refusal(f"has the parent {unknown[0][:80]!r}, which is not a node.")
    entries = sum(node.n_rows * len(node.states) for node in listed if not node.compact)
    require_at_most(entries, 8 * MAX_TABLE_ENTRIES, "numbers in tables")


def require_few_rows(nodes: list[Node]) -> None:
    require_at_most(sum(node.n_rows for node in nodes), MAX_TABLE_ROWS, "rows of tables")


def require_sums(node: Node, tolerance: float) -> None:
    if node.table is None:
        return
    errors = np.abs(node.table.sum(axis=1) - 1)
    if errors.max() > tolerance:
        *others, last = map(str, node.table[errors.argmax()].tolist())
        listed = f"{', '.join(others[:20])} and {last}" if others else last
        raise node.refusal(f"has the probabilities {listed}, which must add up to 1.")


def _refuse_obstacles(nodes: list[Node]) -> None:
    """All at once, so that mending one does not lead to the next refusal."""
    found = defaultdict(list)
    for node in nodes:
        if obstacle := node.obstacle or _excess(node):
            found[obstacle].append(node.identifier)
    if found:
        clauses = [
            f"{some(names, _MOST_OBSTACLES_NAMED)} {'is' if len(names) == 1 else 'are'} {obstacle}"
            for obstacle, names in list(found.items())[:_MOST_OBSTACLES_NAMED]
        ]
        raise InvalidNetwork(
            f"{'; '.join(clauses)}. Only chance nodes with states and a table, or noisy-MAX nodes "
            "in XDSL, can be opened or flattened. Change or remove these nodes."
        )


def _excess(node: Node) -> str:
    if len(node.states) > MAX_STATES:
        return f"past the limit of {MAX_STATES} states"
    if node.compact:
        return ""
    if len(node.parents) > MAX_TABLE_PARENTS:
        return f"a full table over {len(node.parents)} parents (the limit is {MAX_TABLE_PARENTS})"
    if node.n_rows * len(node.states) > MAX_TABLE_ENTRIES:
        return f"past the limit of {MAX_TABLE_ENTRIES:,} numbers in a table"
    return ""
