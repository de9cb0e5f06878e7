"""Tries orders for the recursion, for as long as planning is cheaper than the work."""

from collections.abc import Iterator

import numpy as np

from bn2o_core.arrays import Bools
from bn2o_core.inference.budget import Cost
from bn2o_core.inference.problem import Problem
from bn2o_core.inference.sums.adjacency import adjacency_of
from bn2o_core.inference.sums.ordering import Graph, beam_order, build_graph, depth_first_order
from bn2o_core.inference.sums.schedule import Schedule, build_schedule

_MAX_PLANNING_SECONDS = 0.3
_PAYBACK = 3  # Planning goes on only while the work would take this many times as long.
_MAX_BEAM_FINDINGS = 100
_DEPTH_FIRST = 0


def _first_try_seconds(problem: Problem) -> float:
    """To find a depth-first order and lay it out."""
    return 1e-5 + 1e-7 * len(problem.leaks) + 3e-8 * (len(problem.link_value) + problem.n_diseases)


def first_schedule(problem: Problem, d_max: int | None) -> Schedule | None:
    """Depth first, with no disease held. That is all that a small query is worth."""
    n_findings, links = len(problem.leaks), adjacency_of(problem)
    held = np.zeros(n_findings + len(problem.log_present), np.bool_)
    order = depth_first_order(links, held, n_findings)
    return None if order is None else build_schedule(problem, links, held, order, d_max)


def cheapest_schedule(problem: Problem, d_max: int | None, rival: Cost) -> Schedule | None:
    """The best schedule found while planning stays much cheaper than the work, or than `rival`."""
    n_findings, spent = problem.n_findings, _first_try_seconds(problem)
    if rival.fits(_PAYBACK * spent) or n_findings * (n_findings + problem.n_diseases) > 4e8:
        return None
    best = first_schedule(problem, d_max)
    quick = 4 * _PAYBACK * spent  # Too little work for even the cheapest of the other tries.
    if rival.fits(quick) or (best and best.cost.fits(quick)):
        return best
    links = adjacency_of(problem)
    graphs: dict[int, Graph] = {}
    for held, breadth, seconds in _strategies(problem):
        cost = min(rival, best.cost if best else rival, key=lambda cost: cost.ranking)
        if cost.fits(_PAYBACK * (spent + seconds)) or spent + seconds > _MAX_PLANNING_SECONDS:
            continue
        spent += seconds
        if breadth == _DEPTH_FIRST:
            order = depth_first_order(links, held, n_findings)
        else:
            if (n_held := int(held.sum())) not in graphs:
                graphs[n_held] = build_graph(problem, held[n_findings:])
            order = beam_order(graphs[n_held], breadth)
        found = None if order is None else build_schedule(problem, links, held, order, d_max)
        if found and (best is None or found.cost.ranking < best.cost.ranking):
            best = found
    return best


def _strategies(problem: Problem) -> Iterator[tuple[Bools, int, float]]:
    """Which vertices to hold, the breadth of the search for an order, and the seconds it takes."""
    n_findings, n_links = problem.n_findings, len(problem.link_value)
    vertices = n_findings + problem.link_disease
    degrees = np.bincount(vertices, minlength=n_findings + problem.n_diseases)
    # The diseases with at least so many findings, for the lowest degrees and then the highest.
    found = np.flatnonzero(np.bincount(degrees)[2:]) + 2
    thresholds = [*found[:2].tolist(), *found[2:][::-1].tolist()][:8]
    setup, per_beam = 1e-4 + 1e-5 * n_findings + 2e-7 * n_links, 2e-7 * n_findings**2
    nobody, tangled = degrees < 0, n_findings <= _MAX_BEAM_FINDINGS
    if tangled:
        yield nobody, 1, setup + per_beam
    if tangled and n_findings > 12:
        yield nobody, 8, setup + 8 * per_beam
    for threshold in thresholds:
        held = degrees >= threshold
        yield held, _DEPTH_FIRST, 2 * _first_try_seconds(problem)
        if tangled and np.count_nonzero(held) <= 24:
            yield held, 4, setup + 4 * per_beam
    if tangled and n_findings > 12:
        yield nobody, 128, setup + 128 * per_beam
