"""A rule applied to a network: which states are base states, and sums over either kind."""

import math
from functools import cached_property, partial

import numpy as np

from bn2o_core.arrays import Ints
from bn2o_core.errors import Bn2oError, TooExpensive
from bn2o_core.inference.arithmetic import LOG_TRUSTED, sum_safely
from bn2o_core.inference.budget import MAX_SECONDS, Cost
from bn2o_core.inference.exact import ExactPlan, plan_exact
from bn2o_core.inference.problem import Problem, Query, Sums, fold_rows
from bn2o_core.inference.rules import DMax, Lambda, Rule, symbol_of
from bn2o_core.inference.states.listing import Listing, listing
from bn2o_core.inference.states.similar import (
    SimilarState,
    counting_cost,
    similar_beyond,
    similar_outside,
)
from bn2o_core.inference.states.weightless import bound_similar_states
from bn2o_core.inference.sums.grid import similar_in_grid
from bn2o_core.inference.sums.solver import Solver, cheapest_solver, grid_solver, tree_solver
from bn2o_core.inference.sums.tree import Nodes, count_states, states_below
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress


class Partition:
    """A network's states, split into base states and similar ones."""

    def __init__(self, network: Network, rule: Rule, found: Listing) -> None:
        self.network, self.rule, self._listing = network, rule, found
        self.n_base_states = found.n_base_states
        """At least this many, if `is_bound`."""
        self.n_listed = found.n_listed
        """How many states a sum under λ goes through. d_max needs no list."""
        self.is_bound = found.bound is not None
        """There are similar states, too many to count, but they provably weigh next to nothing."""
        self.saves_nothing = self.is_bound or found.n_base_states == 1 << len(network.diseases)
        """The approximations give the exact answer here, at its cost."""

    @cached_property
    def tree(self) -> list[Nodes] | None:
        """For λ, the listed states, or None where there is no base state. d_max needs no list."""
        if isinstance(self.rule, DMax):
            return None
        return self._listing.tree or states_below(self.network, self.rule.value, no_progress)

    @property
    def similar_prior(self) -> float:
        """P(σ), the prior mass outside the base states. At most this, if `is_bound`."""
        if bound := self._listing.bound:
            return max(math.exp(bound.log_prior), 1e-300)
        no_findings = np.zeros(0, dtype=np.int64)
        return min(1.0, math.exp(self.similar_state(no_findings).prior))

    @property
    def remedy(self) -> str:
        """The way out when a sum over these states is too expensive."""
        if self.saves_nothing and isinstance(self.rule, Lambda):
            return "λ saves nothing here: use d_max, or mark fewer findings."
        return f"Lower {symbol_of(self.rule)}, or mark fewer findings."

    def solver(self, problem: Problem) -> Solver | ExactPlan:
        """For the base states, of which there must be some."""
        if self.saves_nothing:
            return plan_exact(problem)
        if isinstance(self.rule, DMax):
            return cheapest_solver(problem, self.rule.value)
        if self._listing.grid is not None:
            return grid_solver(problem, self._listing.grid.__getitem__)
        return tree_solver(problem, self._listing.tree or [], self.n_listed)

    def sum_base_states(self, query: Query, max_seconds: float, progress: Progress) -> Sums:
        """The sums of the query's problem, so without the chance of its absent findings."""
        return self.sum_with_cost(query, max_seconds, progress)[0]

    def sum_with_cost(
        self, query: Query, max_seconds: float, progress: Progress
    ) -> tuple[Sums, Cost]:
        if not self.n_base_states:
            return Sums(-np.inf, np.full(query.problem.n_diseases, -np.inf)), Cost(0)
        solver = self.solver(query.problem)
        self._require(solver.cost, max_seconds)
        sums, bound = solver.solve(progress), self._listing.bound
        if bound and query.priors is not self.network.priors:
            bound = bound_similar_states(self.network, self.rule.value, query.priors)
        if bound and not bound.is_lost_in(sums, query.log_folded):
            raise TooExpensive(
                f"{self.rule} keeps too many base states to list, and this evidence is so unlikely "
                "that the few similar states might matter. Raise λ, or use d_max."
            )
        return sums, solver.cost

    def similar_state(self, rows: Ints) -> SimilarState:
        """σ before any evidence, with the findings in `rows`."""
        return self.merge(fold_rows(self.network, self.network.priors, rows)[0])

    def merge(
        self, problem: Problem, max_seconds: float = MAX_SECONDS, progress: Progress = no_progress
    ) -> SimilarState:
        """σ from the problem's priors. It is empty where it cannot change an answer."""
        if self.saves_nothing:
            nothing = np.full(problem.n_findings, -np.inf)
            return SimilarState(-np.inf, np.full(problem.n_diseases, -np.inf), nothing, nothing)
        if self._listing.grid is not None:
            similar = similar_in_grid(problem, self._listing.grid)
            if _smallest(similar) > LOG_TRUSTED:
                return similar
        cost = self.merge_cost(problem)
        if isinstance(self.rule, Lambda):
            run = partial(similar_outside, problem, self._listing.tree or self.tree)
        else:
            run = partial(similar_beyond, problem, self.rule.value)
        self._require(cost, max_seconds)
        return sum_safely(lambda logs: run(logs, progress), _smallest, cost, self.remedy)

    def merge_cost(self, problem: Problem) -> Cost:
        if isinstance(self.rule, DMax):
            return counting_cost(problem, self.rule.value)
        each = 2e-9 if self._listing.grid is not None else 2e-8
        seconds = self.n_listed * (each + 1e-9 * problem.n_findings)
        return Cost(seconds, 96.0 * problem.n_diseases * problem.n_findings)

    def _require(self, cost: Cost, max_seconds: float) -> None:
        if not cost.fits(max_seconds):
            cost.require(max_seconds, f"The sum at {self.rule}", self.remedy)


def _smallest(similar: SimilarState) -> float:
    return min([similar.prior, *similar.on.tolist(), *similar.off.tolist()])


def partition(network: Network, rule: Rule, progress: Progress = no_progress) -> Partition:
    """Raises `TooExpensive` where λ keeps too many base states to find, and they matter."""
    if not isinstance(rule, Rule):
        raise Bn2oError(f"The rule is {rule!r}; give DMax(n) or Lambda(x).")
    if isinstance(rule, Lambda):
        return Partition(network, rule, listing(network, rule.value, progress))
    return Partition(network, rule, Listing(count_states(len(network.diseases), rule.value)))
