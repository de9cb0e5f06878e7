"""Aggregation with two changes that go beyond the paper, at the same base states.

The absent findings are folded into the priors before the similar states are merged, which is
exact. And the similar states form many groups in place of one, chosen for the case at hand so
that the diseases that matter most are the same throughout a group.
"""

from functools import partial

import numpy as np

from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.arithmetic import Logs, sum_safely
from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.inference.compiled import work_clock
from bn2o_core.inference.posterior import Posterior, finish
from bn2o_core.inference.problem import Problem, Sums, pose
from bn2o_core.inference.rules import DMax, Rule
from bn2o_core.inference.states.groups import (
    patterns_cost,
    subtrees_cost,
    sum_patterns,
    sum_subtrees,
)
from bn2o_core.inference.states.partition import partition
from bn2o_core.inference.sums.solver import Solver
from bn2o_core.inference.sums.tree import states_below
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

N_LEADING = 10


def refined_aggregation(
    network: Network,
    evidence: Evidence,
    rule: Rule,
    *,
    max_seconds: float = MAX_SECONDS,
    progress: Progress = no_progress,
) -> Posterior:
    """Posteriors from the base states and many groups of similar states.

    Under d_max, there is a group for each on/off pattern of the ten leading diseases. Under λ,
    the search for base states takes the leading diseases first, and each subtree that it prunes
    is a group.
    """
    started = work_clock()
    query = pose(network, evidence)
    problem = query.problem
    states = partition(network, rule, progress)
    sums = states.sum_base_states(query, max_seconds, portion(progress, 0, 0.6))
    if not states.saves_nothing:
        order = rank_diseases(problem, sums)
        if isinstance(rule, DMax):
            groups = _by_pattern(problem, rule.value, order[:N_LEADING])
        else:
            groups = _by_subtree(network, problem, rule, order, portion(progress, 0.6, 0.6))
        groups.cost.require(max_seconds, f"Grouping the similar states at {rule}", states.remedy)
        log_base = sums.total
        similar = sum_safely(
            lambda logs: groups.run(logs, portion(progress, 0.6, 1)),
            lambda found: max(log_base, found.total),
            groups.cost,
            states.remedy,
        )
        sums = Sums(
            np.logaddexp(sums.total, similar.total),
            np.logaddexp(sums.by_disease, similar.by_disease),
        )
    log_evidence = sums.total + query.log_folded
    return finish(network, "refined_aggregation", started, sums.probabilities, log_evidence)


def rank_diseases(problem: Problem, base: Sums) -> Ints:
    """The diseases that matter most to this case come first.

    Abstraction's posterior alone misses a disease that only helps beside others, so each
    disease's share of the present findings' prior causes counts as much.
    """
    causes = np.exp(problem.log_present[problem.link_disease]) * problem.link_value
    totals = problem.leaks + np.bincount(problem.link_finding, causes, problem.n_findings)
    shares = causes / np.maximum(totals[problem.link_finding], 1e-300)
    score = _normalised(np.bincount(problem.link_disease, shares, problem.n_diseases).astype(float))
    if base.total > -np.inf:
        score += _normalised(base.probabilities)
    return np.argsort(-score, kind="stable")


def _normalised(values: Floats) -> Floats:
    return values / max(values.sum(), 1e-300)


def _by_pattern(problem: Problem, d_max: int, leading: Ints) -> Solver:
    cost = patterns_cost(problem, d_max, len(leading))
    return Solver(cost, partial(sum_patterns, problem, d_max, leading))


def _by_subtree(
    network: Network, problem: Problem, rule: Rule, order: Ints, searching: Progress
) -> Solver:
    links = network.links[:, order]
    ranked = Network(network.priors[order], network.leaks, links)
    # This order is the case's own, so the search is part of the work, and is not kept.
    problem, tree = problem.reordered(order), states_below(ranked, rule.value, searching)

    def run(logs: Logs, progress: Progress) -> Sums:
        sums = sum_subtrees(problem, tree, logs, progress)
        return Sums(sums.total, sums.by_disease[np.argsort(order)])

    return Solver(subtrees_cost(problem, tree or []), run)
