"""All states of a few diseases as a grid: a row sets the first half of them, a column the rest.

A state's chance of a finding is on[row] + off[row] · on[column], which runs along a row in
vector instructions. That is several times faster a state than walking a tree of states.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numba import uint64

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.inference.arithmetic import (
    LOGS_SLOWDOWN,
    Logs,
    add,
    decode_logs,
    encode,
    encode_logs,
    log,
    log_complement,
    log_failure,
    mul,
    zero,
)
from bn2o_core.inference.budget import Cost
from bn2o_core.inference.compiled import kernel
from bn2o_core.inference.problem import Problem, SimilarState, Sums, dense_rows
from bn2o_core.inference.sums.tree import unlikely_above, unlikely_findings
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress

Chosen = Callable[[slice], Bools]
"""For some rows, which of their states count."""

GRID_SETUP_SECONDS = 3e-4
_MAX_DISEASES = 40
_CHUNK_ENTRIES = 2**25
_TILE = 256  # Columns at a time, so that their chances stay in the processor's cache.


class _Half(NamedTuple):
    states: Bools  # (states, diseases)
    log_priors: Floats
    log_off: Floats  # (states, findings)


def _states(n_diseases: int) -> Bools:
    return (np.arange(1 << n_diseases)[:, None] >> np.arange(n_diseases) & 1).astype(bool)


def _halves(log_absent: Floats, log_present: Floats, links: Floats, leaks: Floats) -> list[_Half]:
    """The rows, which carry the leaks, and the columns."""
    middle, halves = len(links) // 2, []
    for part, start in ((slice(middle), log_failure(leaks)), (slice(middle, None), 0)):
        states = _states(len(links[part]))
        log_priors = np.where(states, log_present[part], log_absent[part]).sum(axis=1)
        log_off = start + np.einsum("sj,ji->si", states.astype(float), log_failure(links[part]))
        halves.append(_Half(states, log_priors, log_off))
    return halves


def _network_halves(network: Network, findings: Ints) -> list[_Half]:
    links, priors = dense_rows(network, findings).T, network.priors
    return _halves(log_complement(priors), log(priors), links, network.leaks[findings])


def _by_disease(halves: list[_Half], log_totals: list[Floats]) -> Sums:
    """From the weight of each row and of each column."""
    parts = [
        np.logaddexp.reduce(np.where(half.states, totals[:, None], -np.inf))
        for half, totals in zip(halves, log_totals, strict=True)
    ]
    return Sums(float(np.logaddexp.reduce(log_totals[0])), np.concatenate(parts))


def grid_cost(n_diseases: int, n_findings: int) -> Cost:
    if n_diseases > _MAX_DISEASES:
        return Cost(np.inf)
    sides = 2 ** (n_diseases / 2 + 1) * (n_findings + n_diseases)
    seconds = GRID_SETUP_SECONDS + 2e-8 * sides + 2.0**n_diseases * (8e-10 + 1.5e-10 * n_findings)
    return Cost(seconds, 40 * sides + _CHUNK_ENTRIES / 4)


def at_most(n_diseases: int, d_max: int) -> Chosen:
    rows, columns = (
        np.bitwise_count(np.arange(1 << n)).astype(np.int8)
        for n in (n_diseases // 2, (n_diseases + 1) // 2)
    )
    return lambda some: columns <= min(d_max, n_diseases) - rows[some, None]


def base_grid(network: Network, threshold: float) -> Bools:
    """λ's base states."""
    rows, columns = _network_halves(network, unlikely_findings(network, threshold))
    base = np.zeros((len(rows.states), len(columns.states)), dtype=bool)
    _mark_unlikely(unlikely_above(threshold) - rows.log_off, columns.log_off.T.copy(), base)
    return base


def run_grid(problem: Problem, chosen: Chosen, logs: Logs, progress: Progress) -> Sums:
    halves = _halves(problem.log_absent, problem.log_present, problem.dense_links(), problem.leaks)
    rows, columns = halves
    row_priors, row_off = encode_logs(rows.log_priors, logs), encode_logs(rows.log_off, logs)
    row_on = encode(-np.expm1(rows.log_off), logs)
    by_column = (encode_logs(columns.log_priors, logs), encode(-np.expm1(columns.log_off.T), logs))
    totals = [encode(np.zeros(len(half.states)), logs) for half in halves]
    per_row = len(columns.states) * (problem.n_findings + 4) * (LOGS_SLOWDOWN if logs else 1)
    length, weights = max(1, _CHUNK_ENTRIES // per_row), np.empty(_TILE)
    for first in range(0, len(row_priors), length):
        some = slice(first, first + length)
        by_row = (chosen(some), row_priors[some], row_on[some], row_off[some])
        _add_rows(*by_row, *by_column, totals[0][some], totals[1], weights, logs)
        progress(first / len(row_priors))
    return _by_disease(halves, [decode_logs(total, logs) for total in totals])


def similar_in_grid(problem: Problem, base: Bools) -> SimilarState:
    """σ, in plain arithmetic only."""
    halves = _halves(problem.log_absent, problem.log_present, problem.dense_links(), problem.leaks)
    rows, columns = halves
    row_priors, column_priors = np.exp(rows.log_priors), np.exp(columns.log_priors)
    similar = ~base * column_priors
    by_row = row_priors * similar.sum(axis=1)
    sums = _by_disease(halves, [log(by_row), log(row_priors @ similar)])
    still_off = row_priors[:, None] * np.exp(rows.log_off)
    on = by_row @ -np.expm1(rows.log_off)
    on += (still_off * (similar @ -np.expm1(columns.log_off))).sum(axis=0)
    off = (still_off * (similar @ np.exp(columns.log_off))).sum(axis=0)
    return SimilarState(sums.total, sums.by_disease, log(on), log(off))


@kernel
def _mark_unlikely(row_limits: Floats, column_log_off: Floats, base: Bools) -> None:
    for row in range(len(base)):
        for i in range(len(column_log_off)):
            limit = row_limits[row, i]
            if limit < 0:
                for column in range(base.shape[1]):
                    base[row, column] |= column_log_off[i, column] > limit


@kernel
def _add_rows(
    chosen: Bools,
    row_priors: Floats,
    row_on: Floats,  # (rows, findings)
    row_off: Floats,
    column_priors: Floats,
    column_on: Floats,  # (findings, columns)
    row_totals: Floats,
    column_totals: Floats,
    weights: Floats,
    logs: Logs,
) -> None:
    width, nothing = min(len(weights), len(column_priors)), zero(logs)
    for start in range(0, len(column_priors), width):
        for row in range(len(row_priors)):
            for k in range(width):
                weight = mul(row_priors[row], column_priors[uint64(start + k)], logs)
                weights[k] = weight if chosen[row, uint64(start + k)] else nothing
            for i in range(len(column_on)):
                on, off = row_on[row, i], row_off[row, i]
                for k in range(width):
                    chance = add(on, mul(off, column_on[i, uint64(start + k)], logs), logs)
                    weights[k] = mul(weights[k], chance, logs)
            total = row_totals[row]
            for k in range(width):
                total = add(total, weights[k], logs)
                column = uint64(start + k)
                column_totals[column] = add(column_totals[column], weights[k], logs)
            row_totals[row] = total
