"""Sums P(state) · P(present findings | state) over listed states, one by one."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.inference.arithmetic import Logs, add, encoded, from_log, mul, one, to_log, zero
from bn2o_core.inference.budget import Cost
from bn2o_core.inference.compiled import helper, kernel
from bn2o_core.inference.problem import Problem, Sums
from bn2o_core.inference.sums.tree import Nodes
from bn2o_core.progress import Progress

# The rows of a walk's ledger. These go by disease:
ABSENT, PRESENT, REST_ABSENT, BY_DISEASE = range(4)  # REST_ABSENT: this one and all later ones.
# and these by depth: the prior of the diseases before the next one, and the subtree's weight.
PREFIXES, TOTALS = 4, 5


class Walk(NamedTuple):
    """What a walk through a tree of states reads and keeps, in a kernel's form."""

    links: Floats  # (off or on, diseases, findings)
    ledger: Floats
    path: Ints  # The disease at each depth.


def enumeration_cost(problem: Problem, n_states: int) -> Cost:
    n_findings = len(problem.leaks)
    entries = len(problem.log_present) * n_findings
    seconds = min(n_states, 10**100) * (2.5e-8 + 4e-10 * n_findings)
    return Cost(1e-5 + 1e-9 * entries + seconds, 32.0 * entries)


def start_walk(problem: Problem, logs: Logs) -> Walk:
    n_diseases = len(problem.log_present)
    links, ledger = np.empty((2, n_diseases, len(problem.leaks))), np.empty((6, n_diseases + 2))
    _start(*problem, links, ledger, logs)
    return Walk(links, ledger, np.empty(n_diseases + 2, np.int64))


def run_enumeration(
    problem: Problem, tree: Iterable[Nodes], n_nodes: int, logs: Logs, progress: Progress
) -> Sums:
    """The sums over the root and the base states of `tree`, which has `n_nodes` nodes."""
    walk = start_walk(problem, logs)
    chances = np.empty((len(walk.path), len(problem.leaks)))
    top = done = 0
    for nodes in tree:
        top = _add_states(*nodes, *walk, problem.leaks, chances, top, logs)
        done += len(nodes.depth)
        progress(done / max(n_nodes, 1))
    total = _finish(walk.ledger, walk.path, problem.leaks, top, logs)
    return Sums(total, walk.ledger[BY_DISEASE, :-2])


@kernel
def _start(
    log_absent: Floats,
    log_present: Floats,
    leaks: Floats,
    link_disease: Ints,
    link_finding: Ints,
    link_value: Floats,
    links: Floats,
    ledger: Floats,
    logs: Logs,
) -> None:
    for k in range(ledger.shape[1]):
        ledger[REST_ABSENT, k] = ledger[PREFIXES, k] = one(logs)
        ledger[BY_DISEASE, k] = ledger[TOTALS, k] = zero(logs)
    log_rest = 0.0
    for j in range(len(log_present) - 1, -1, -1):
        log_rest += log_absent[j]
        ledger[REST_ABSENT, j] = from_log(log_rest, logs)
        ledger[ABSENT, j] = from_log(log_absent[j], logs)
        ledger[PRESENT, j] = from_log(log_present[j], logs)
        for i in range(len(leaks)):
            links[0, j, i], links[1, j, i] = one(logs), zero(logs)
    for entry in range(len(link_value)):
        j, i, link = link_disease[entry], link_finding[entry], link_value[entry]
        links[0, j, i], links[1, j, i] = encoded(1 - link, logs), encoded(link, logs)


@helper
def climb(ledger: Floats, path: Ints, top: int, depth: int, logs: Logs) -> None:
    """Leave the subtrees from depth `top` up to `depth`. Each hands its weight to its parent."""
    for level in range(top, depth - 1, -1):
        weight, j = ledger[TOTALS, level], path[level]
        ledger[BY_DISEASE, j] = add(ledger[BY_DISEASE, j], weight, logs)
        ledger[TOTALS, level - 1] = add(ledger[TOTALS, level - 1], weight, logs)


@kernel
def _add_states(
    depths: NDArray[np.int32],
    diseases: NDArray[np.int32],
    is_base: Bools,
    links: Floats,
    ledger: Floats,
    path: Ints,
    leaks: Floats,
    chances: Floats,  # (depth, findings): P(finding | the state at that depth of the path)
    top: int,
    logs: Logs,
) -> int:
    for i in range(len(leaks)):
        chances[0, i] = encoded(leaks[i], logs)
    for node in range(len(depths)):
        depth, j = depths[node], diseases[node]
        climb(ledger, path, top, depth, logs)
        prefix, top = mul(ledger[PREFIXES, depth], ledger[PRESENT, j], logs), depth - 1
        ledger[PREFIXES, depth] = mul(ledger[PREFIXES, depth], ledger[ABSENT, j], logs)
        if is_base[node]:
            likelihood = one(logs)
            for i in range(len(leaks)):
                chance = add(links[1, j, i], mul(links[0, j, i], chances[depth - 1, i], logs), logs)
                chances[depth, i] = chance
                likelihood = mul(likelihood, chance, logs)
            top, path[depth], ledger[PREFIXES, depth + 1] = depth, j, prefix
            prior = mul(prefix, ledger[REST_ABSENT, j + 1], logs)
            ledger[TOTALS, depth] = mul(prior, likelihood, logs)
    return top


@kernel
def _finish(ledger: Floats, path: Ints, leaks: Floats, top: int, logs: Logs) -> float:
    """Adds the root, and turns the results into logarithms."""
    climb(ledger, path, top, 1, logs)
    root = ledger[REST_ABSENT, 0]
    for leak in leaks:
        root = mul(root, encoded(leak, logs), logs)
    for j in range(ledger.shape[1]):
        ledger[BY_DISEASE, j] = to_log(ledger[BY_DISEASE, j], logs)
    return to_log(add(root, ledger[TOTALS, 0], logs), logs)
