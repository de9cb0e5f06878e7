"""A problem's links in lists by disease and by finding, for the kernels that plan the recursion.

The recursion's table has one axis for each open vertex. A vertex is a finding, or a held disease:
one with so many present findings that an axis of its own is cheaper than opening them all.
Here finding i is vertex i, and disease j is vertex j + the number of findings.
"""

from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Bools, Ints
from bn2o_core.inference.compiled import helper, kernel
from bn2o_core.inference.problem import Problem

MAX_AXES = 40


class Adjacency(NamedTuple):
    starts: Ints
    """Vertex v has the places from starts[v] to starts[v + 1] in the two lists below."""
    neighbours: Ints
    entries: Ints
    """Of each link, in the problem's own arrays."""


def adjacency_of(problem: Problem) -> Adjacency:
    n_findings, size = len(problem.leaks), 2 * len(problem.link_value)
    starts = np.zeros(n_findings + len(problem.log_present) + 2, np.int64)
    neighbours, entries = np.empty(size, np.int64), np.empty(size, np.int64)
    _list_links(problem.link_finding, problem.link_disease, n_findings, starts, neighbours, entries)
    return Adjacency(starts, neighbours, entries)


@kernel
def _list_links(
    findings: Ints, diseases: Ints, n_findings: int, starts: Ints, neighbours: Ints, entries: Ints
) -> None:
    """A counting sort. Each start is kept one place on, where it moves to the next start."""
    for entry in range(len(findings)):
        starts[findings[entry] + 2] += 1
        starts[n_findings + diseases[entry] + 2] += 1
    for vertex in range(2, len(starts)):
        starts[vertex] += starts[vertex - 1]
    for entry in range(len(findings)):
        finding, disease = findings[entry], n_findings + diseases[entry]
        here, there = starts[finding + 1], starts[disease + 1]
        neighbours[here], entries[here], starts[finding + 1] = disease, entry, here + 1
        neighbours[there], entries[there], starts[disease + 1] = finding, entry, there + 1


@helper
def filled(size: int, value: int) -> Ints:
    """As `np.full`, which takes far longer to compile."""
    values = np.empty(size, np.int64)
    for at in range(size):
        values[at] = value
    return values


@helper
def degree(links: Adjacency, vertex: int) -> int:
    return links.starts[vertex + 1] - links.starts[vertex]


@helper
def open_for(
    links: Adjacency, held: Bools, finding: int, seen: Ints, opened: Ints, count: int
) -> int:
    """Add to `opened` what must open before the finding closes, and return their new count.

    `held` goes by vertex. A disease that is not held is marked as seen once its findings are.
    """
    if not seen[finding]:
        seen[finding], opened[count], count = 1, finding, count + 1
    for place in range(links.starts[finding], links.starts[finding + 1]):
        disease = links.neighbours[place]
        if seen[disease]:
            continue
        seen[disease] = 1
        if held[disease]:
            opened[count], count = disease, count + 1
            continue
        for other in range(links.starts[disease], links.starts[disease + 1]):
            vertex = links.neighbours[other]
            if not seen[vertex]:
                seen[vertex], opened[count], count = 1, vertex, count + 1
    return count
