"""Sums for every query at once. A query is a set of present findings; bit i of its number says
whether it holds finding i. A table gives, for each query, the weight of some states with all of
that query's findings present. Nothing here subtracts.
"""

import math
from collections.abc import Iterator

import numpy as np
from numba import uint64

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.inference.budget import Cost
from bn2o_core.inference.compiled import helper, kernel
from bn2o_core.inference.sums.tree import Nodes
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress

_BLOCK_DISEASES = 5
_BATCH_STATES = 512
# Up to this many states, a plain loop beats the fixed cost of a matrix product.
_FEW_STATES = 24


def subset_products(chances: Floats) -> Floats:
    """The product over each subset of the last axis."""
    products = np.empty((*chances.shape[:-1], 1 << chances.shape[-1]))
    products[..., 0] = 1
    for i in range(chances.shape[-1]):
        size = 1 << i
        np.multiply(products[..., :size], chances[..., i, None], out=products[..., size : 2 * size])
    return products


def tables_by_count_cost(network: Network, rows: int) -> Cost:
    n_diseases, entries = len(network.diseases), rows * 2.0 ** len(network.findings)
    levels = math.ceil(math.log2(n_diseases)) + 1
    passes = levels * (network.links.nnz + 8 * n_diseases)
    return Cost(2e-10 * passes * entries + 2e-5 * levels * n_diseases, 8 * entries * levels)


def tables_by_count(
    network: Network, rows: int, progress: Progress
) -> Iterator[tuple[int | None, Floats]]:
    """First the tables of all states, then those of the states with each disease present.

    Row k is for states with k diseases, and the last row for that many or more. A table is only
    valid until the next is asked for. Each disease needs a table of all the others; halving the
    diseases recursively shares that work, at n log n steps.
    """
    n_diseases, links = len(network.diseases), network.links.T.toarray(order="C")
    spare = np.empty(1 << len(network.findings))
    n_steps, done = n_diseases * (math.log2(n_diseases) + 1.1) + 1, 0

    def include(table: Floats, diseases: range, *, present_only: bool = False) -> Floats:
        nonlocal done
        for j in diseases:
            prior = network.priors[j]
            _include(table, links[j], 0.0 if present_only else 1 - prior, prior, spare)
            done += 1
            progress(min(done / n_steps, 1.0))
        return table

    copies: dict[int, Floats] = {}

    def copy(table: Floats, level: int) -> Floats:
        """Into memory that is used again, since fresh pages cost as much as the sums."""
        if level not in copies:
            copies[level] = np.empty_like(table)
        copies[level][:] = table
        return copies[level]

    def leave_out(
        table: Floats, diseases: range, level: int
    ) -> Iterator[tuple[int | None, Floats]]:
        if len(diseases) == 1:
            if diseases[0] == 0:
                yield None, include(copy(table, level), diseases)
            yield diseases[0], include(table, diseases, present_only=True)
            return
        left, right = diseases[: len(diseases) // 2], diseases[len(diseases) // 2 :]
        yield from leave_out(include(copy(table, level), right), left, level + 1)
        yield from leave_out(include(table, left), right, level)

    leaks_only = np.zeros((rows, len(spare)))
    leaks_only[0] = subset_products(network.leaks)
    yield from leave_out(leaks_only, range(n_diseases), 0)


@kernel
def _include(table: Floats, links: Floats, absent: float, present: float, spare: Floats) -> None:
    """Add one disease. If it causes finding i, a query that holds i needs only its others."""
    size, last = len(spare), len(table) - 1
    for count in range(last, -1, -1):
        row, above = table[count], table[min(count + 1, last)]
        if row[0] == 0:
            continue  # No state has this many diseases yet.
        for k in range(size):
            spare[k] = present * row[k]
            row[k] *= absent
        for i in range(len(links)):
            link, stride = links[i], 1 << i
            if link == 0:
                continue
            if stride < 8:
                for pair in range(size >> 1):
                    low = uint64(pair + (pair & -stride))
                    high = low + uint64(stride)
                    spare[high] = link * spare[low] + (1 - link) * spare[high]
                continue
            for block in range(0, size, 2 * stride):
                for k in range(stride):
                    low, high = uint64(block + k), uint64(block + stride + k)
                    spare[high] = link * spare[low] + (1 - link) * spare[high]
        for k in range(size):
            above[k] += spare[k]


def listed_states_cost(network: Network, n_states: int) -> Cost:
    n_diseases, n_queries = len(network.diseases), 2.0 ** len(network.findings)
    blocks = math.ceil(n_diseases / _BLOCK_DISEASES)
    per_state = 6e-11 * n_queries + 5e-9 * math.sqrt(n_queries) + 1e-6
    return Cost(
        blocks * n_states * per_state,
        8 * (n_diseases + 3 + _BLOCK_DISEASES) * n_queries + 3.0 * n_states * n_diseases,
    )


def base_states(tree: list[Nodes] | None, n_diseases: int) -> Bools:
    """(states, diseases): the base states of λ's tree."""
    if tree is None:
        return np.zeros((0, n_diseases), dtype=bool)
    depths, diseases = (
        np.concatenate([nodes[field][nodes.is_base] for nodes in tree]) for field in (0, 1)
    )
    states = np.zeros((len(depths) + 1, n_diseases), dtype=bool)
    rows, parents = np.arange(1, len(states)), np.zeros(1, dtype=np.int64)
    for depth in range(1, depths.max(initial=0) + 1):
        level = rows[depths == depth]
        # Depth first, a state's parent is the latest one listed a level up.
        states[level] = states[parents[np.searchsorted(parents, level) - 1]]
        states[level, diseases[level - 1]] = True
        parents = level
    return states


def add_states(network: Network, states: Bools, tables: Floats, progress: Progress) -> None:
    """Add the states to `tables`, which has a row for each disease and a last one for the total.

    With the findings in two halves, a state's weight in every query is an outer product, so a
    set of states takes one matrix product. States that agree on a block of diseases share it.
    """
    n_diseases, half = len(network.diseases), len(network.findings) // 2
    model = (network.links.T.toarray(order="C"), network.leaks, network.priors)
    high = np.empty((_BATCH_STATES, 1 << len(network.findings) - half))
    low, spare = (
        np.empty((_BATCH_STATES, 1 << half)),
        np.empty((_BLOCK_DISEASES + 2, tables[0].size)),
    )
    done = 0

    def multiply(rows: Ints, weights: Floats) -> None:
        _fill_halves(states[rows], *model, high, low)
        square = weights.reshape(-1, 1 << half)
        if len(rows) > _FEW_STATES:
            np.matmul(high[: len(rows)].T, low[: len(rows)], out=square)
        else:
            whole_fours = -(-len(rows) // 4) * 4
            high[len(rows) : whole_fours] = low[len(rows) : whole_fours] = 0
            _multiply_few(high[:whole_fours], low, square)

    def weigh(rows: Ints, block: Ints, weights: Floats) -> None:
        """Sum these states into `weights`, and add their part to each of the block's diseases."""
        nonlocal done
        if not len(block):
            multiply(rows[:_BATCH_STATES], weights)
            for first in range(_BATCH_STATES, len(rows), _BATCH_STATES):
                multiply(rows[first : first + _BATCH_STATES], spare[0])
                weights += spare[0]
                progress((done + first) / work)
            done += len(rows)
            progress(done / work)
            return
        has = states[rows, block[0]]
        weigh(rows[has] if has.any() else rows, block[1:], weights)
        if has.any():
            tables[block[0]] += weights
            if not has.all():
                weigh(rows[~has], block[1:], spare[len(block)])
                weights += spare[len(block)]

    # Only the first block needs the states that hold none of it, so the rare diseases come last.
    order = np.argsort(-states.sum(axis=0), kind="stable")
    blocks = np.split(order, range(_BLOCK_DISEASES, n_diseases, _BLOCK_DISEASES))
    parts = [
        np.arange(len(states)),
        *(np.flatnonzero(states[:, b].any(axis=1)) for b in blocks[1:]),
    ]
    work = sum(map(len, parts))
    for block, rows in zip(blocks, parts, strict=True):
        if len(rows):
            weigh(rows, block, spare[-1])
            if block is blocks[0]:
                tables[-1] += spare[-1]


@helper
def _fill_products(chances: Floats, start: float, products: Floats) -> None:
    products[0] = start
    for i in range(len(chances)):
        for k in range(1 << i):
            products[uint64(k + (1 << i))] = products[uint64(k)] * chances[i]


@kernel
def _fill_halves(
    states: Bools, links: Floats, leaks: Floats, priors: Floats, high: Floats, low: Floats
) -> None:
    """Each state's chance of every subset of either half of the findings. `high` has its prior."""
    chances, half = np.empty(len(leaks)), len(leaks) // 2
    for row in range(len(states)):
        prior = 1.0
        for i in range(len(leaks)):
            chances[i] = leaks[i]
        for j in range(len(priors)):
            prior *= priors[j] if states[row, j] else 1 - priors[j]
            if states[row, j]:
                for i in range(len(leaks)):
                    chances[i] = links[j, i] + (1 - links[j, i]) * chances[i]
        _fill_products(chances[half:], prior, high[row])
        _fill_products(chances[:half], 1.0, low[row])


@kernel
def _multiply_few(high: Floats, low: Floats, product: Floats) -> None:
    """highᵀ · low, four states at a time."""
    for row in range(len(product)):
        total = product[row]
        for k in range(len(total)):
            total[k] = 0
        for s in range(0, len(high), 4):
            a, b, c, d = high[s, row], high[s + 1, row], high[s + 2, row], high[s + 3, row]
            for k in range(len(total)):
                total[k] += (
                    a * low[s, k] + b * low[s + 1, k] + c * low[s + 2, k] + d * low[s + 3, k]
                )
