"""Exact posteriors: the sum over all states, one independent component at a time."""

from dataclasses import dataclass

from bn2o_core.arrays import Ints
from bn2o_core.inference.budget import MAX_SECONDS, Cost
from bn2o_core.inference.compiled import work_clock
from bn2o_core.inference.posterior import Posterior, finish
from bn2o_core.inference.problem import Problem, Sums, fold
from bn2o_core.inference.sums.planning import first_schedule
from bn2o_core.inference.sums.solver import Solver, cheapest_solver, recursion_solver
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

_SPLITTING_SECONDS = 2e-4
_MAX_UNSPLIT_FINDINGS = 250  # The weight of many more would underflow.


@dataclass(frozen=True)
class ExactPlan:
    """A solver for each component, with the positions of its diseases."""

    problem: Problem
    parts: list[tuple[Ints, Solver]]

    @property
    def cost(self) -> Cost:
        costs = [solver.cost for _, solver in self.parts]
        return Cost(sum(c.seconds for c in costs), max((c.bytes for c in costs), default=0))

    def solve(self, progress: Progress) -> Sums:
        log_posteriors = self.problem.log_present.copy()
        total, done, seconds = self.problem.log_unlinked(), 0.0, self.cost.seconds
        for diseases, solver in self.parts:
            share = solver.cost.seconds / seconds
            sums = solver.solve(portion(progress, done, min(done + share, 1.0)))
            log_posteriors[diseases] = sums.by_disease - sums.total
            total += sums.total
            done += share
        return Sums(total, log_posteriors + total)


def plan_exact(problem: Problem) -> Solver | ExactPlan:
    """One recursion over everything, where that is done sooner than the components are found."""
    splitting = _SPLITTING_SECONDS + 3e-7 * len(problem.link_value)
    if len(problem.leaks) <= _MAX_UNSPLIT_FINDINGS:
        whole = first_schedule(problem, None)
        if whole and whole.cost.fits(splitting):
            return recursion_solver(problem, whole)
    parts = []
    for diseases, part in problem.components():
        parts.append((diseases, cheapest_solver(part)))
        if not parts[-1][1].cost.fits(1e5):
            break  # One hopeless component settles it.
    return ExactPlan(problem, parts)


def exact_cost(network: Network, evidence: Evidence) -> Cost:
    """What `exact` would take, without doing it."""
    return plan_exact(fold(network, evidence)[0]).cost


def exact(
    network: Network,
    evidence: Evidence,
    *,
    max_seconds: float = MAX_SECONDS,
    progress: Progress = no_progress,
) -> Posterior:
    """Every disease's exact posterior.

    Raises `TooExpensive` beforehand if the predicted time is over `max_seconds`.
    """
    started = work_clock()
    problem, log_folded = fold(network, evidence)
    plan = plan_exact(problem)
    if not plan.cost.fits(max_seconds):
        plan.cost.require(
            max_seconds,
            f"Exact inference with {problem.n_findings:,} present findings",
            "Use the sampled estimate, or mark fewer findings present.",
        )
    sums = plan.solve(progress)
    return finish(network, "exact", started, sums.probabilities, sums.total + log_folded)
