"""The similar state σ: P(σ), α_j = P(d_j | σ) and P(f_i | σ), summed directly.

The paper writes these as one minus a sum over the base states (equation 6), which loses every
digit once P(σ) is small. Nothing here subtracts.
"""

import numpy as np
from numpy.typing import NDArray

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.inference.arithmetic import Logs, add, decode_logs, encode, log, mul, one, zero
from bn2o_core.inference.budget import Cost
from bn2o_core.inference.compiled import helper, kernel
from bn2o_core.inference.problem import SimilarState, dense_rows
from bn2o_core.inference.sums.tree import Nodes
from bn2o_core.inference.sums.tree_sum import END
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress


def counting_cost(network: Network, d_max: int, n_findings: int) -> Cost:
    entries = len(network.diseases) * (d_max + 2.0)
    return Cost(2e-9 * entries * (n_findings + 3), 8 * entries)


def similar_beyond(
    network: Network, d_max: int, rows: Ints, logs: Logs, progress: Progress
) -> SimilarState:
    """σ for the states with more than `d_max` diseases, by a recursion on their number."""
    absent, present = encode(1 - network.priors, logs), encode(network.priors, logs)
    prefixes = np.empty((len(present) + 1, d_max + 2))
    by_disease = np.empty(len(present))
    _count_diseases(absent, present, prefixes, np.empty(d_max + 1), by_disease, logs)
    joint = np.empty((len(rows), 2, d_max + 2))
    batch = max(1, 2**20 // prefixes.size)
    for first in range(0, len(rows), batch):
        some = slice(first, first + batch)
        links, leaks = dense_rows(network, rows[some]), network.leaks[rows[some]]
        joint[some] = encode(0, logs)
        joint[some, :, 0] = encode(np.column_stack([1 - leaks, leaks]), logs)
        link_on, link_off = encode(links, logs), encode(1 - links, logs)
        _count_with_findings(absent, present, link_on, link_off, joint[some], logs)
        progress(first / len(rows))
    off, on = decode_logs(joint[:, :, -1], logs).T
    return SimilarState(decode_logs(prefixes[-1], logs)[-1], decode_logs(by_disease, logs), on, off)


def similar_outside(
    network: Network, tree: list[Nodes] | None, rows: Ints, logs: Logs, progress: Progress
) -> SimilarState:
    """σ for the subtrees that λ prunes. In each, the later diseases keep their priors."""
    priors, leaks, links = network.priors, network.leaks[rows], dense_rows(network, rows).T
    levels = len(priors) + 2
    # By the first disease that is left free: the subtrees' mass, and that with each finding off
    # and on through the diseases before it.
    masses = encode(np.zeros(levels - 1), logs)
    joint = encode(np.zeros((levels - 1, 2, len(rows))), logs)
    by_disease = encode(np.zeros(len(priors)), logs)
    chances = np.empty((levels, 2, len(rows)))
    chances[0] = encode([1 - leaks, leaks], logs)
    if tree is None:
        masses[0], joint[0] = encode(1, logs), chances[0]
    else:
        link_on, link_off = encode(links, logs), encode(1 - links, logs)
        model = (link_on, link_off, encode(1 - priors, logs), encode(priors, logs))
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

    masses, joint = decode_logs(masses, logs), decode_logs(joint, logs)
    off, on = joint[0]
    freed = np.logaddexp.accumulate(masses)
    log_causes = log(priors)[:, None] + log(links)
    log_fails = log((1 - priors)[:, None] + priors[:, None] * (1 - links))
    for j in range(len(priors)):
        on = np.logaddexp(np.logaddexp(on, off + log_causes[j]), joint[j + 1, 1])
        off = np.logaddexp(off + log_fails[j], joint[j + 1, 0])
    by_disease = np.logaddexp(decode_logs(by_disease, logs), freed[:-1] + log(priors))
    return SimilarState(freed[-1], by_disease, on, off)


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
    by_disease: Floats,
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
    for j in range(len(present) - 1, -1, -1):
        others = zero(logs)
        for k in range(d_max + 2):
            others = add(others, mul(prefixes[j, k], at_least[max(d_max - k, 0)], logs), logs)
        by_disease[j] = mul(present[j], others, logs)
        for k in range(d_max, 0, -1):
            moved = mul(present[j], at_least[k - 1], logs)
            at_least[k] = add(mul(absent[j], at_least[k], logs), moved, logs)


@kernel
def _count_with_findings(
    absent: Floats,
    present: Floats,
    link_on: Floats,  # (findings, diseases)
    link_off: Floats,
    joint: Floats,  # (findings, off or on, count)
    logs: Logs,
) -> None:
    for i in range(len(joint)):
        off, on = joint[i, 0], joint[i, 1]
        for j in range(len(present)):
            for k in range(len(off) - 1, -1, -1):
                was_off = mul(present[j], _arriving(off, k, logs), logs)
                was_on = mul(present[j], _arriving(on, k, logs), logs)
                now_on = add(was_on, mul(was_off, link_on[i, j], logs), logs)
                on[k] = add(mul(absent[j], on[k], logs), now_on, logs)
                off[k] = add(mul(absent[j], off[k], logs), mul(was_off, link_off[i, j], logs), logs)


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
