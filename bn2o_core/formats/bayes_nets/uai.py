"""The UAI competitions' model format. Variables and states have numbers, not names.

A table's child comes last in its scope, and the last variable of a scope varies fastest.
"""

import re
from collections.abc import Iterator
from itertools import islice

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.bayes_nets.bayes_net import BayesNet, connect, require_few_rows
from bn2o_core.formats.bayes_nets.nodes import Node, follow_agrum
from bn2o_core.formats.bayes_nets.noisy_or import allowance
from bn2o_core.formats.text.limits import MAX_NODES, MAX_STATES, require_at_most
from bn2o_core.formats.text.source import Source

_COMMENT = re.compile(r"#.*|^c\b.*", re.M)
# pyAgrum names the child after each scope.
_AGRUM_SCOPE = re.compile(r"^(?:[3-9]|[12]\d)(?: \d+){3,29}   # \S", re.M)


def read_uai(source: Source) -> BayesNet:
    text = source.text()
    words = (match[0] for match in re.finditer(r"\S+", _COMMENT.sub("", text)))
    if (kind := next(words, "")).upper() != "BAYES":
        raise InvalidNetwork(
            f"It begins with {kind[:20]!r}, not BAYES, so it is not a directed network. "
            "Export it as a Bayesian network."
        )
    count = _whole(words, "number of variables")
    require_at_most(count, 2 * MAX_NODES, "variables")
    nodes = [Node(f"v{number}", []) for number in range(count)]
    names = [f"state {number}" for number in range(MAX_STATES + 1)]
    for node in nodes:
        node.states = names[: _whole(words, f"number of states of {node.identifier}")]
    if (tables := _whole(words, "number of tables")) != count:
        raise InvalidNetwork(f"There are {tables} tables for {count} variables; each needs one.")
    children = [_scope(words, nodes, number) for number in range(1, count + 1)]
    connect(nodes)
    require_few_rows(nodes)
    for done, node in enumerate(children):
        source.progress(done / count)
        if node.table is not None:
            raise node.refusal("has two tables. The child must come last in each scope.")
        size = _whole(words, f"size of the table of {node.identifier}")
        node.set_table(list(islice(words, min(size, 2 * len(node.states) * node.n_rows))))
    if extra := next(words, ""):
        raise InvalidNetwork(f"{extra[:20]!r} follows the last table. Check the tables' sizes.")
    if _AGRUM_SCOPE.search(text):
        follow_agrum(nodes, source.guesses)
    else:
        _follow_pgmpy(children, source.guesses)
    return BayesNet(nodes, "a UAI network", numbered=True)


def _follow_pgmpy(nodes: list[Node], guesses: list[str]) -> None:
    """pgmpy lets the first variable of a scope vary fastest. Only then do its rows add up to 1."""
    tables = [node.table for node in nodes if node.table is not None]
    if all(map(_adds_up, tables)):
        return
    turned = [
        table.reshape(len(node.states), *reversed(node.shape)).T.reshape(table.shape)
        for node, table in zip(nodes, tables, strict=True)
    ]
    if all(map(_adds_up, turned)):
        for node, table in zip(nodes, turned, strict=True):
            node.table = table
        guesses.append(
            "The tables add up only in pgmpy's order, where the first variable of a scope varies "
            "fastest, against the format. They were read in that order."
        )


def _adds_up(table: Floats) -> bool:
    return bool(np.abs(table.sum(axis=1) - 1).max() <= allowance(table, table.shape[1]))


def _whole(words: Iterator[str], what: str) -> int:
    word = next(words, None)
    if word is None:
        raise InvalidNetwork(f"The file ends before the {what}. Check that it is complete.")
    if not re.fullmatch("[0-9]{1,12}", word):
        raise InvalidNetwork(f"The {what} is {word[:20]!r}; it must be a whole number.")
    return int(word)


def _scope(words: Iterator[str], nodes: list[Node], table: int) -> Node:
    """Give the table's child its parents, and return it."""
    size = _whole(words, f"size of scope {table}")
    scope = [_whole(words, f"variable in scope {table}") for _ in range(min(size, len(nodes)))]
    if not 0 < size <= len(nodes) or max(scope) >= len(nodes):
        raise InvalidNetwork(
            f"Scope {table} lists {size} variables, {scope[:8]}, but they must be among 0 to "
            f"{len(nodes) - 1}. Mend it."
        )
    child = nodes[scope[-1]]
    child.parents = [nodes[number].identifier for number in scope[:-1]]
    return child
