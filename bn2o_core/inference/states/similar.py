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
    decode_logs,
    encode,
    encode_logs,
    encoded,
    mul,
    one,
    zero,
)
from bn2o_core.inference.budget import Cost
from bn2o_core.inference.compiled import helper, kernel
from bn2o_core.inference.problem import Problem, SimilarState
from bn2o_core.inference.sums.tree import Nodes
from bn2o_core.inference.sums.tree_sum import END
from bn2o_core.progress import Progress


def counting_cost(problem: Problem, d_max: int) -> Cost:
    entries = problem.n_diseases * (d_max + 2.0)
    return Cost(
        2e-9 * entries * (problem.n_findings + 3),
        8 * (entries + problem.n_diseases * problem.n_findings),
    )


def similar_beyond(problem: Problem, d_max: int, logs: Logs, progress: Progress) -> SimilarState:
    """σ for the states with more than `d_max` diseases, by a recursion on their number."""
    n_diseases, n_findings = problem.n_diseases, problem.n_findings
    absent, present = encode_logs(problem.log_absent, logs), encode_logs(problem.log_present, logs)
    prefixes = np.empty((n_diseases + 1, d_max + 2))
    # One array, so that one call decodes it: each disease, then each finding off and on, then σ.
    found = np.empty(n_diseases + 2 * n_findings + 1)
    _count_diseases(absent, present, prefixes, np.empty(d_max + 1), found, logs)
    model = (absent, present, problem.leaks, problem.dense_links())
    batch = max(1, 2**22 // prefixes.size)
    for first in range(0, n_findings, batch):
        stop = min(first + batch, n_findings)
        _count_with_findings(*model, first, stop, prefixes[0], prefixes[1], found, logs)
        progress(first / n_findings)
    found = decode_logs(found, logs)
    off, on = found[n_diseases:-1:2], found[n_diseases + 1 : -1 : 2]
    return SimilarState(found[-1], found[:n_diseases], on, off)


def similar_outside(
    problem: Problem, tree: list[Nodes] | None, logs: Logs, progress: Progress
) -> SimilarState:
    """σ for the subtrees that λ prunes. In each, the later diseases keep their priors."""
    leaks, links = problem.leaks, problem.dense_links()
    absent, present = encode_logs(problem.log_absent, logs), encode_logs(problem.log_present, logs)
    link_on, link_off = encode(links, logs), encode(1 - links, logs)
    levels = problem.n_diseases + 2
    # By the first disease that is left free: the subtrees' mass, and that with each finding off
    # and on through the diseases before it.
    masses = encode(np.zeros(levels - 1), logs)
    joint = encode(np.zeros((levels - 1, 2, len(leaks))), logs)
    by_disease = encode(np.zeros(problem.n_diseases), logs)
    chances = np.empty((levels, 2, len(leaks)))
    chances[0] = encode([1 - leaks, leaks], logs)
    if tree is None:
        masses[0], joint[0] = encode(1, logs), chances[0]
    else:
        model = (link_on, link_off, absent, present)
        prefixes, totals = encode(np.ones(levels), logs), encode(np.zeros(levels), logs)
        path = np.zeros(levels, dtype=np.int64)
        stack = (chances, prefixes, totals)
        top = 0
        for done, nodes in enumerate(tree):
            top = _add_subtrees(*nodes, *model, *stack, path, top, masses, joint, by_disease, logs)
            progress(done / len(tree))
        # END is only there to empty the stack, so what it adds is thrown away.
        _add_subtrees(
            *END, *model, *stack, path, top, masses.copy(), joint.copy(), by_disease, logs
        )

    _free_later_diseases(link_on, link_off, absent, present, masses, joint, by_disease, logs)
    off, on = decode_logs(joint[-1], logs)
    return SimilarState(decode_logs(masses, logs)[-1], decode_logs(by_disease, logs), on, off)


@helper
def _arriving(counts: Floats, k: int, logs: Logs) -> float:
    """What one more present disease moves into bucket k. The last bucket means "more"."""
    below = counts[k - 1] if k > 0 else zero(logs)
    return add(below, counts[k], logs) if k == len(counts) - 1 else below


@kernel
def _count_diseases(
    absent: Floats,
    present: Floats,
    prefixes: Floats,  # [j, k]: k of the diseases before j are present.
    at_least: Floats,  # [k]: at least k of the diseases after j are present.
    found: Floats,  # Gets P(σ, d_j) for each disease, and last P(σ).
    logs: Logs,
) -> None:
    d_max = len(at_least) - 1
    for k in range(d_max + 2):
        prefixes[0, k] = one(logs) if k == 0 else zero(logs)
        at_least[min(k, d_max)] = prefixes[0, min(k, d_max)]
    for j in range(len(present)):
        for k in range(d_max + 2):
            moved = mul(present[j], _arriving(prefixes[j], k, logs), logs)
            prefixes[j + 1, k] = add(mul(absent[j], prefixes[j, k], logs), moved, logs)
    found[-1] = prefixes[-1, -1]
    for j in range(len(present) - 1, -1, -1):
        others = zero(logs)
        for k in range(d_max + 2):
            others = add(others, mul(prefixes[j, k], at_least[max(d_max - k, 0)], logs), logs)
        found[j] = mul(present[j], others, logs)
        for k in range(d_max, 0, -1):
            moved = mul(present[j], at_least[k - 1], logs)
            at_least[k] = add(mul(absent[j], at_least[k], logs), moved, logs)


@kernel
def _count_with_findings(
    absent: Floats,
    present: Floats,
    leaks: Floats,
    links: Floats,  # (diseases, findings)
    first: int,
    stop: int,
    off: Floats,  # [k]: k of the diseases so far are present, and the finding is off.
    on: Floats,
    found: Floats,  # After the diseases, gets P(σ, finding off) and P(σ, finding on) for each.
    logs: Logs,
) -> None:
    for i in range(first, stop):
        for k in range(len(off)):
            off[k] = encoded(1 - leaks[i] if k == 0 else 0.0, logs)
            on[k] = encoded(leaks[i] if k == 0 else 0.0, logs)
        for j in range(len(present)):
            link_on, link_off = encoded(links[j, i], logs), encoded(1 - links[j, i], logs)
            for k in range(len(off) - 1, -1, -1):
                was_off = mul(present[j], _arriving(off, k, logs), logs)
                was_on = mul(present[j], _arriving(on, k, logs), logs)
                now_on = add(was_on, mul(was_off, link_on, logs), logs)
                on[k] = add(mul(absent[j], on[k], logs), now_on, logs)
                off[k] = add(mul(absent[j], off[k], logs), mul(was_off, link_off, logs), logs)
        found[len(present) + 2 * i], found[len(present) + 2 * i + 1] = off[-1], on[-1]


@kernel
def _free_later_diseases(
    link_on: Floats,  # (diseases, findings)
    link_off: Floats,
    absent: Floats,
    present: Floats,
    masses: Floats,  # Becomes a running sum, as `joint` does, so that the last is all of σ.
    joint: Floats,
    by_disease: Floats,
    logs: Logs,
) -> None:
    for j in range(len(present)):
        by_disease[j] = add(by_disease[j], mul(masses[j], present[j], logs), logs)
        masses[j + 1] = add(masses[j + 1], masses[j], logs)
        for i in range(link_on.shape[1]):
            off, on = joint[j, 0, i], joint[j, 1, i]
            fails = add(absent[j], mul(present[j], link_off[j, i], logs), logs)
            caused = mul(off, mul(present[j], link_on[j, i], logs), logs)
            joint[j + 1, 0, i] = add(joint[j + 1, 0, i], mul(off, fails, logs), logs)
            joint[j + 1, 1, i] = add(joint[j + 1, 1, i], add(on, caused, logs), logs)


@kernel
def _add_subtrees(
    depths: NDArray[np.int32],
    diseases: NDArray[np.int32],
    is_base: Bools,
    link_on: Floats,  # (diseases, findings)
    link_off: Floats,
    absent: Floats,
    present: Floats,
    chances: Floats,  # (depth, off or on, findings)
    prefixes: Floats,
    totals: Floats,
    path: Ints,
    top: int,
    masses: Floats,
    joint: Floats,
    by_disease: Floats,
    logs: Logs,
) -> int:
    for node in range(len(depths)):
        depth, j = depths[node], diseases[node]
        while top >= depth:
            by_disease[path[top]] = add(by_disease[path[top]], totals[top], logs)
            totals[top - 1] = add(totals[top - 1], totals[top], logs)
            top -= 1
        mass = mul(prefixes[depth], present[j], logs)
        prefixes[depth] = mul(prefixes[depth], absent[j], logs)
        top, path[depth], prefixes[depth + 1] = depth, j, mass
        for i in range(link_on.shape[1]):
            off = chances[depth - 1, 0, i]
            chances[depth, 0, i] = mul(off, link_off[j, i], logs)
            chances[depth, 1, i] = add(
                chances[depth - 1, 1, i], mul(off, link_on[j, i], logs), logs
            )
        totals[depth] = zero(logs) if is_base[node] else mass
        if not is_base[node]:
            masses[j + 1] = add(masses[j + 1], mass, logs)
            for side in range(2):
                for i in range(link_on.shape[1]):
                    share = mul(mass, chances[depth, side, i], logs)
                    joint[j + 1, side, i] = add(joint[j + 1, side, i], share, logs)
    return top
