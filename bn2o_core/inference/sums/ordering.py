"""Orders in which the recursion can close its findings."""

import heapq
from dataclasses import dataclass

import numpy as np

from bn2o_core.arrays import Bools, Ints
from bn2o_core.inference.compiled import helper, kernel
from bn2o_core.inference.problem import Problem
from bn2o_core.inference.sums.adjacency import MAX_AXES, Adjacency, degree, filled, open_for


@dataclass(frozen=True)
class Graph:
    """Vertices 0 … findings − 1 are the findings; the held diseases follow.

    Sets of vertices are Python integers used as bit masks, so they have no limit on size.
    """

    needs: list[int]  # For each finding, the vertices that must have opened before it closes.
    streamed: list[int]  # For each finding, its diseases that are not held.
    n_held: int


def build_graph(problem: Problem, held: Bools) -> Graph:
    n_findings, disease, finding = problem.n_findings, problem.link_disease, problem.link_finding
    needs = _singletons(np.arange(n_findings))
    opened_by = np.zeros(problem.n_diseases, dtype=object)
    np.bitwise_or.at(opened_by, disease, needs[finding])
    opened_by[held] = _singletons(n_findings + np.arange(held.sum()))
    np.bitwise_or.at(needs, finding, opened_by[disease])

    linked = np.zeros((n_findings, (problem.n_diseases + 7) // 8), dtype=np.uint8)
    free = ~held[disease]
    bit = (1 << disease[free] % 8).astype(np.uint8)
    np.bitwise_or.at(linked, (finding[free], disease[free] // 8), bit)
    streamed = [int.from_bytes(row.tobytes(), "little") for row in linked]
    return Graph(needs.tolist(), streamed, int(held.sum()))


def _singletons(positions: Ints) -> np.ndarray:
    return np.array([1 << position for position in positions.tolist()], dtype=object)


def beam_order(graph: Graph, breadth: int) -> Ints | None:
    """Keep the `breadth` most promising beginnings at each length. Suits few, tangled findings."""
    n_findings = len(graph.needs)
    # Each entry: promise, work so far, closed findings, seen vertices, finished diseases, order.
    beam: list[tuple[int, int, int, int, int, tuple[int, ...]]] = [(0, 0, 0, 0, 0, ())]
    for length in range(n_findings):
        longer: dict[int, tuple[int, int, int, int, int, tuple[int, ...]]] = {}
        for _, work, closed, seen, finished, order in beam:
            unfinished = ~finished
            for finding in range(n_findings):
                now_closed = closed | 1 << finding
                if now_closed == closed:
                    continue
                now_seen = seen | graph.needs[finding]
                entries = 1 << (now_seen.bit_count() - length)
                now_work = work + entries * (2 + (graph.streamed[finding] & unfinished).bit_count())
                if now_closed not in longer or now_work < longer[now_closed][1]:
                    # A wide table also burdens the steps that follow.
                    promise = now_work + 32 * entries
                    done = finished | graph.streamed[finding]
                    entry = (promise, now_work, now_closed, now_seen, done, (*order, finding))
                    longer[now_closed] = entry
        beam = heapq.nsmallest(breadth, longer.values())
        if beam[0][3].bit_count() - length - graph.n_held > MAX_AXES:
            return None
    return np.array(min(beam, key=lambda entry: entry[1])[5], dtype=np.int64)


def depth_first_order(links: Adjacency, held: Bools, n_findings: int) -> Ints | None:
    """Stay beside the newest open vertices. Suits chains and near-trees of any length."""
    order = np.empty(n_findings, np.int64)
    return order if _depth_first(*links, held, order) else None


@kernel
def _depth_first(starts: Ints, neighbours: Ints, entries: Ints, held: Bools, order: Ints) -> bool:
    links, n_findings = Adjacency(starts, neighbours, entries), len(order)
    seen, opened = filled(len(held), 0), filled(len(held), 0)
    # The frontier has the findings beside an open vertex, oldest first. Each enters it once.
    frontier, entered = filled(n_findings, 0), filled(n_findings, 0)
    size = n_open = 0
    for done in range(n_findings):
        if size == 0:
            frontier[0], size = _least_linked(links, held, entered), 1
            entered[frontier[0]] = 1
        place = _cheapest_recent(links, held, seen, frontier, size)
        order[done], size = frontier[place], size - 1
        for later in range(place, size):
            frontier[later] = frontier[later + 1]
        for at in range(open_for(links, held, order[done], seen, opened, 0)):
            vertex = opened[at]
            n_open += vertex < n_findings
            for beside in range(degree(links, vertex) if held[vertex] else 1):
                finding = neighbours[starts[vertex] + beside] if held[vertex] else vertex
                if not entered[finding]:
                    entered[finding], frontier[size], size = 1, finding, size + 1
        n_open -= 1
        if n_open > MAX_AXES:
            return False
    return True


@helper
def _least_linked(links: Adjacency, held: Bools, entered: Ints) -> int:
    """Of the findings that are left, one that opens few vertices."""
    best, fewest = 0, 1 << 62
    for finding in range(len(entered)):
        if not entered[finding]:
            count = 0
            for place in range(links.starts[finding], links.starts[finding + 1]):
                disease = links.neighbours[place]
                count += 1 if held[disease] else degree(links, disease) - 1
            if count < fewest:
                best, fewest = finding, count
    return best


@helper
def _cheapest_recent(links: Adjacency, held: Bools, seen: Ints, frontier: Ints, size: int) -> int:
    """The place of a recent finding that opens nothing else, or failing that of the newest."""
    for place in range(size - 1, max(size - 1 - MAX_AXES, -1), -1):
        if not _opens_others(links, held, seen, frontier[place]):
            return place
    return size - 1


@helper
def _opens_others(links: Adjacency, held: Bools, seen: Ints, finding: int) -> bool:
    for place in range(links.starts[finding], links.starts[finding + 1]):
        disease = links.neighbours[place]
        if seen[disease]:
            continue
        if held[disease]:
            return True
        for other in range(links.starts[disease], links.starts[disease + 1]):
            if not seen[links.neighbours[other]] and links.neighbours[other] != finding:
                return True
    return False
