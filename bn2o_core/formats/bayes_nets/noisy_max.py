"""Between a noisy-MAX and its full table. The chance of at most each level is a noisy-OR's."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.formats.bayes_nets.nodes import Gate, Node
from bn2o_core.formats.bayes_nets.noisy_or import allowance
from bn2o_core.formats.bayes_nets.polarity import sign_of


class GradedFit(NamedTuple):
    levels: list[int]
    """The node's states, rising from "off"."""
    chances: Floats
    """That the leak, and then each parent, alone gives exactly each level above "off"."""
    error: float
    """The largest difference from the table."""


def graded_table(chances: Floats) -> Floats:
    """From `GradedFit.chances`. Every parent is absent first, and the last varies fastest."""
    none = np.maximum(1 - chances.sum(axis=1, keepdims=True), 0)
    at_most = np.minimum(np.hstack([none, chances]).cumsum(axis=1), 1)
    table = at_most[:1]
    for cause in at_most[:0:-1]:
        table = np.vstack([table, table * cause])
    return np.diff(table, axis=1, prepend=0)


def as_two_states(node: Node, off: int) -> Node:
    """The node with all its levels merged, which is a noisy-OR if it is a noisy-MAX."""
    merged = replace(node, states=["absent", "present"], faults=[], default=None)
    if node.gate:
        spared = node.gate.chances[:, 0]
        merged.gate = Gate([0, 1], node.gate.strengths, np.column_stack([spared, 1 - spared]))
    elif node.table is not None:
        spared = node.table[:, off] / node.table.sum(axis=1)
        merged.table = np.column_stack([spared, 1 - spared])
    return merged


def off_state(node: Node) -> int:
    """Of a finding with levels. Its chance is a product over the parents, whichever way round."""
    if node.gate:
        return node.gate.levels[0]
    assert node.table is not None
    table, tolerance = node.table, allowance(node.table, 2 * len(node.parents) + 2)

    def doubt(state: int) -> tuple[bool, bool, int, bool, float]:
        is_product = _product_error(table[:, state].reshape(node.shape)) <= tolerance
        named = sign_of(node.states[state])
        return not is_product, state in node.faults, named, state != node.default, -peaks[state]

    peaks = table.max(axis=0).tolist()
    return min(range(len(node.states)), key=doubt)


def fit_levels(table: Floats, off: int, tolerance: float) -> GradedFit:
    """To a table whose rows are laid out as `graded_table`'s, in the order of levels that fits."""
    levels = [off]
    # Nearest first, so that the listed order is kept wherever it fits.
    others = sorted(set(range(table.shape[1])) - {off}, key=lambda state: (abs(state - off), state))
    listed = _fit(table, [off, *others])
    if listed.error <= tolerance:
        return listed
    while others:
        errors = [_fit(_merged(table, [*levels, state]), None).error for state in others]
        levels.append(others.pop(int(np.argmin(np.maximum(errors, tolerance)))))
    return min(listed, _fit(table, levels), key=lambda fit: fit.error)


def _merged(table: Floats, lowest: list[int]) -> Floats:
    """With a column for each of the lowest levels, and one for all the rest."""
    return np.column_stack([table[:, lowest], 1 - table[:, lowest].sum(axis=1)])


def _fit(table: Floats, order: Sequence[int] | None) -> GradedFit:
    levels = list(order or range(table.shape[1]))
    ordered = table[:, levels]
    alone = [0, *(1 << bit for bit in reversed(range(len(table).bit_length() - 1)))]
    at_most = ordered[alone].cumsum(axis=1)
    leak = at_most[0].copy()
    at_most[1:] = np.divide(at_most[1:], leak, out=np.zeros_like(at_most[1:]), where=leak > 0)
    at_most[:, -1] = 1
    at_most = np.maximum.accumulate(np.minimum(at_most, 1), axis=1)
    chances = np.diff(at_most, axis=1).round(14)
    return GradedFit(levels, chances, float(np.abs(graded_table(chances) - ordered).max()))


def _product_error(column: Floats) -> float:
    """How far it is from a product with one term for each axis."""
    peak = tuple(map(int, np.unravel_index(column.argmax(), column.shape)))
    if not column[peak]:
        return np.inf
    product = np.array(column[peak])
    for axis in range(column.ndim):
        line = np.moveaxis(column, axis, -1)[peak[:axis] + peak[axis + 1 :]]
        product = np.multiply.outer(product, line / column[peak])
    return float(np.abs(product - column).max())
