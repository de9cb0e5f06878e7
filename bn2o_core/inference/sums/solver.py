"""Chooses between the recursion and the enumerations, knowing the costs beforehand."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from bn2o_core.inference.arithmetic import Logs, sum_safely
from bn2o_core.inference.budget import Cost
from bn2o_core.inference.problem import Problem, Sums
from bn2o_core.inference.sums.grid import GRID_SETUP_SECONDS, Chosen, at_most, grid_cost, run_grid
from bn2o_core.inference.sums.pairs import pairs_cost, run_pairs
from bn2o_core.inference.sums.planning import cheapest_schedule
from bn2o_core.inference.sums.recursion import run_recursion
from bn2o_core.inference.sums.schedule import Schedule
from bn2o_core.inference.sums.tree import Nodes, chunk_length, count_states, states_up_to
from bn2o_core.inference.sums.tree_sum import enumeration_cost, run_enumeration
from bn2o_core.progress import Progress

_MANY_PAIRS = 20_000


class Solver(NamedTuple):
    """One way to sum over a problem's states, and what it will cost."""

    cost: Cost
    run: Callable[[Logs, Progress], Sums]

    def solve(self, progress: Progress) -> Sums:
        return sum_safely(
            lambda logs: self.run(logs, progress),
            lambda sums: sums.total,
            self.cost,
            "Mark fewer findings present.",
        )


def cheapest_solver(problem: Problem, d_max: int | None = None) -> Solver:
    """For all states, or for those with at most `d_max` diseases."""
    n_diseases = problem.n_diseases
    deepest = n_diseases if d_max is None else d_max
    n_states = count_states(n_diseases, deepest)

    def walk_tree(logs: Logs, progress: Progress) -> Sums:
        tree = states_up_to(n_diseases, deepest, chunk_length(problem.n_findings))
        return run_enumeration(problem, tree, n_states - 1, logs, progress)

    def fill_grid(logs: Logs, progress: Progress) -> Sums:
        return run_grid(problem, at_most(n_diseases, deepest), logs, progress)

    best = Solver(enumeration_cost(problem, n_states), walk_tree)
    if not best.cost.fits(GRID_SETUP_SECONDS):
        best = _cheaper(best, Solver(grid_cost(n_diseases, problem.n_findings), fill_grid))
    if d_max == 2 and n_states > _MANY_PAIRS and (cost := pairs_cost(problem)):
        best = _cheaper(best, Solver(cost, lambda logs, progress: run_pairs(problem, progress)))
    if schedule := cheapest_schedule(problem, d_max, best.cost):
        best = _cheaper(best, recursion_solver(problem, schedule))
    return best


def _cheaper(first: Solver, second: Solver) -> Solver:
    return second if second.cost.ranking < first.cost.ranking else first


def recursion_solver(problem: Problem, schedule: Schedule) -> Solver:
    return Solver(schedule.cost, partial(run_recursion, problem, schedule))


def grid_solver(problem: Problem, chosen: Chosen) -> Solver:
    """For the chosen states of the grid."""
    cost = grid_cost(problem.n_diseases, problem.n_findings)
    return Solver(cost, partial(run_grid, problem, chosen))


def tree_solver(problem: Problem, tree: list[Nodes], n_nodes: int) -> Solver:
    """For the base states of a listed tree."""
    run = partial(run_enumeration, problem, tree, n_nodes)
    return Solver(enumeration_cost(problem, n_nodes), run)
