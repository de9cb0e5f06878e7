"""The similar state σ: P(σ), α_j = P(d_j | σ) and P(f_i | σ), summed directly.

The paper writes these as one minus a sum over the base states (equation 6), which loses every
digit once P(σ) is small. Nothing here subtracts.
"""

import numpy as np
from numpy.typing import NDArray

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.inference.arithmetic import (
    Logs,
    add,
    encoded,
    mul,
    one,
    to_log,
    zero,
)
from bn2o_core.inference.budget import Cost
from bn2o_core.inference.compiled import helper, kernel
from bn2o_core.inference.problem import Problem, SimilarState
from bn2o_core.inference.sums.tree import Nodes
from bn2o_core.inference.sums.tree_sum import (
    ABSENT,
    BY_DISEASE,
    PREFIXES,
    PRESENT,
    TOTALS,
    climb,
    start_walk,
)
from bn2o_core.progress import Progress


def counting_cost(problem: Problem, d_max: int) -> Cost:
    n_diseases, n_findings = problem.n_diseases, problem.n_findings
    entries = n_diseases * (d_max + 2.0)
    return Cost(2e-9 * entries * (n_findings + 3), 8 * (entries + 2 * n_diseases * n_findings))


def similar_beyond(problem: Problem, d_max: int, logs: Logs, progress: Progress) -> SimilarState:
    """σ for the states with more than `d_max` diseases, by a recursion on their number."""
    links, ledger, _ = start_walk(problem, logs)
    n_findings = len(problem.leaks)
    prefixes = np.empty((len(problem.log_present) + 1, d_max + 2))
    prior = _count_diseases(ledger, prefixes, np.empty(d_max + 1), logs)
    off, on = np.empty(n_findings), np.empty(n_findings)
    batch = max(1, 2**22 // prefixes.size)
    for first in range(0, n_findings, batch):
        stop = min(first + batch, n_findings)
        _count_with_findings(links, ledger, problem.leaks, first, stop, prefixes, off, on, logs)
        progress(first / n_findings)
    return SimilarState(prior, ledger[BY_DISEASE, :-2], on, off)


def similar_outside(
    problem: Problem, tree: list[Nodes] | None, logs: Logs, progress: Progress
) -> SimilarState:
    """σ for the subtrees that λ prunes. In each, the later diseases keep their priors."""
    walk, leaks = start_walk(problem, logs), problem.leaks
    # By the first disease that is left free: the subtrees' mass, and that with each finding off
    # and on through the diseases before it.
    masses, joint = np.empty(len(walk.path) - 1), np.empty((len(walk.path) - 1, 2, len(leaks)))
    chances, top = np.empty((len(walk.path), 2, len(leaks))), 0
    _start_subtrees(leaks, tree is None, chances, masses, joint, logs)
    for done, nodes in enumerate(tree or []):
        top = _add_subtrees(*nodes, *walk, top, chances, masses, joint, logs)
        progress(done / len(tree or []))
    prior = _free_later_diseases(*walk, top, masses, joint, logs)
    return SimilarState(prior, walk.ledger[BY_DISEASE, :-2], joint[-1, 1], joint[-1, 0])


@helper
def _arriving(counts: Floats, row: int, k: int, logs: Logs) -> float:
    """What one more present disease moves into bucket k. The last bucket means "more"."""
    below = counts[row, k - 1] if k > 0 else zero(logs)
    return add(below, counts[row, k], logs) if k == counts.shape[1] - 1 else below


@kernel
def _count_diseases(
    ledger: Floats,
    prefixes: Floats,  # [j, k]: k of the diseases before j are present.
    at_least: Floats,  # [k]: at least k of the diseases after j are present.
    logs: Logs,
) -> float:
    """Gives ln P(σ), and puts each ln P(σ, d_j) in the ledger."""
    d_max, n_diseases = len(at_least) - 1, len(prefixes) - 1
    for k in range(d_max + 2):
        prefixes[0, k] = one(logs) if k == 0 else zero(logs)
        at_least[min(k, d_max)] = prefixes[0, min(k, d_max)]
    for j in range(n_diseases):
        for k in range(d_max + 2):
            moved = mul(ledger[PRESENT, j], _arriving(prefixes, j, k, logs), logs)
            prefixes[j + 1, k] = add(mul(ledger[ABSENT, j], prefixes[j, k], logs), moved, logs)
    for j in range(n_diseases - 1, -1, -1):
        absent, present, others = ledger[ABSENT, j], ledger[PRESENT, j], zero(logs)
        for k in range(d_max + 2):
            others = add(others, mul(prefixes[j, k], at_least[max(d_max - k, 0)], logs), logs)
        ledger[BY_DISEASE, j] = to_log(mul(present, others, logs), logs)
        for k in range(d_max, 0, -1):
            moved = mul(present, at_least[k - 1], logs)
            at_least[k] = add(mul(absent, at_least[k], logs), moved, logs)
    return to_log(prefixes[-1, -1], logs)


@kernel
def _count_with_findings(
    links: Floats,
    ledger: Floats,
    leaks: Floats,
    first: int,
    stop: int,
    counts: Floats,  # [0 or 1, k]: the finding is off or on, and k diseases so far are present.
    off: Floats,  # Gets ln P(σ, finding off).
    on: Floats,
    logs: Logs,
) -> None:
    for i in range(first, stop):
        for k in range(counts.shape[1]):
            counts[0, k] = encoded(1 - leaks[i] if k == 0 else 0.0, logs)
            counts[1, k] = encoded(leaks[i] if k == 0 else 0.0, logs)
        for j in range(links.shape[1]):
            absent, present = ledger[ABSENT, j], ledger[PRESENT, j]
            for k in range(counts.shape[1] - 1, -1, -1):
                was_off = mul(present, _arriving(counts, 0, k, logs), logs)
                was_on = mul(present, _arriving(counts, 1, k, logs), logs)
                now_off = mul(was_off, links[0, j, i], logs)
                now_on = add(was_on, mul(was_off, links[1, j, i], logs), logs)
                counts[0, k] = add(mul(absent, counts[0, k], logs), now_off, logs)
                counts[1, k] = add(mul(absent, counts[1, k], logs), now_on, logs)
        off[i], on[i] = to_log(counts[0, -1], logs), to_log(counts[1, -1], logs)


@kernel
def _start_subtrees(
    leaks: Floats, from_root: bool, chances: Floats, masses: Floats, joint: Floats, logs: Logs
) -> None:
    """`from_root` means that there is no base state, so the whole tree is similar."""
    for i in range(len(leaks)):
        chances[0, 0, i], chances[0, 1, i] = encoded(1 - leaks[i], logs), encoded(leaks[i], logs)
    for j in range(len(masses)):
        masses[j] = one(logs) if from_root and j == 0 else zero(logs)
        for side in range(2):
            for i in range(len(leaks)):
                joint[j, side, i] = mul(masses[j], chances[0, side, i], logs)


@kernel
def _add_subtrees(
    depths: NDArray[np.int32],
    diseases: NDArray[np.int32],
    is_base: Bools,
    links: Floats,
    ledger: Floats,
    path: Ints,
    top: int,
    chances: Floats,  # (depth, off or on, findings)
    masses: Floats,
    joint: Floats,
    logs: Logs,
) -> int:
    for node in range(len(depths)):
        depth, j = depths[node], diseases[node]
        climb(ledger, path, top, depth, logs)
        mass = mul(ledger[PREFIXES, depth], ledger[PRESENT, j], logs)
        ledger[PREFIXES, depth] = mul(ledger[PREFIXES, depth], ledger[ABSENT, j], logs)
        top, path[depth], ledger[PREFIXES, depth + 1] = depth, j, mass
        for i in range(links.shape[2]):
            off, on = chances[depth - 1, 0, i], chances[depth - 1, 1, i]
            chances[depth, 0, i] = mul(off, links[0, j, i], logs)
            chances[depth, 1, i] = add(on, mul(off, links[1, j, i], logs), logs)
        ledger[TOTALS, depth] = zero(logs) if is_base[node] else mass
        if not is_base[node]:
            masses[j + 1] = add(masses[j + 1], mass, logs)
            for side in range(2):
                for i in range(links.shape[2]):
                    share = mul(mass, chances[depth, side, i], logs)
                    joint[j + 1, side, i] = add(joint[j + 1, side, i], share, logs)
    return top


@kernel
def _free_later_diseases(
    links: Floats,
    ledger: Floats,
    path: Ints,
    top: int,
    masses: Floats,  # Becomes a running sum, as `joint` does, so that the last is all of σ.
    joint: Floats,
    logs: Logs,
) -> float:
    """Gives ln P(σ), and leaves the other results as logarithms too."""
    climb(ledger, path, top, 1, logs)
    for j in range(links.shape[1]):
        absent, present = ledger[ABSENT, j], ledger[PRESENT, j]
        weight = add(ledger[BY_DISEASE, j], mul(masses[j], present, logs), logs)
        ledger[BY_DISEASE, j] = to_log(weight, logs)
        masses[j + 1] = add(masses[j + 1], masses[j], logs)
        for i in range(links.shape[2]):
            off, on = joint[j, 0, i], joint[j, 1, i]
            fails = add(absent, mul(present, links[0, j, i], logs), logs)
            caused = mul(off, mul(present, links[1, j, i], logs), logs)
            joint[j + 1, 0, i] = add(joint[j + 1, 0, i], mul(off, fails, logs), logs)
            joint[j + 1, 1, i] = add(joint[j + 1, 1, i], add(on, caused, logs), logs)
    for side in range(2):
        for i in range(links.shape[2]):
            joint[-1, side, i] = to_log(joint[-1, side, i], logs)
    return to_log(masses[-1], logs)
