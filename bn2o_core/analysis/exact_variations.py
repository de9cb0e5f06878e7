"""For analyses that run exact inference many times, each on a variation of one case."""

import math
from dataclasses import replace

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.inference.exact import ExactPlan, exact, plan_exact
from bn2o_core.inference.problem import fold
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.model.odds import log_multipliers, odds_of
from bn2o_core.progress import Progress

__all__ = ["EXACT_SECONDS", "log_chance", "observed_part", "pinned", "seconds_per_run"]

EXACT_SECONDS = 1.5
"""An analysis whose exact runs are predicted to take longer samples instead."""
_MAX_LOG_MULTIPLIER = 100.0


def seconds_per_run(network: Network, evidence: Evidence) -> float:
    """The predicted time of one call of `exact`, planning included; infinite if it is refused."""
    problem = fold(network, evidence)[0]
    plan = plan_exact(problem)
    if not plan.cost.fits(MAX_SECONDS / 4):  # A variation can cost more than the case itself.
        return math.inf
    setup = 1e-3 + 1e-7 * problem.n_diseases + 3e-7 * len(problem.link_value)
    planning = 2e-4 * (len(plan.parts) if isinstance(plan, ExactPlan) else 1) + min(
        3 * plan.cost.seconds, 0.3
    )
    return setup + planning + plan.cost.seconds


def plain_case(network: Network, evidence: Evidence) -> tuple[Network, Evidence]:
    """The same question in yes/no findings, with only the evidence that counts."""
    return network.reduced(network.counted(evidence))


def observed_part(
    network: Network,
    evidence: Evidence,
    *,
    priors: Floats | None = None,
    leaks: Floats | None = None,
    diseases: tuple[str, ...] | None = None,
) -> Network:
    """A cheap copy with only the observed findings, and other priors or leaks if they are given.

    It has no ontology, levels or factors, so give it what `plain_case` returns. Its diseases are
    numbered unless `diseases` gives their ids.
    """
    rows = np.array([network.finding_positions[f] for f in evidence.observed], dtype=np.int64)
    return Network(
        network.priors if priors is None else priors,
        (network.leaks if leaks is None else leaks)[rows],
        network.links[rows],
        diseases=diseases,
        findings=[network.findings[row] for row in rows],
    )


def editable_part(network: Network, evidence: Evidence) -> Network:
    """A cheap copy with only what the `counted` evidence observes, levels and factors included."""
    subjects = [seen.subject for seen in network.observations(evidence)]
    findings = [subject for subject in subjects if subject in network.finding_positions]
    rows = np.array([network.finding_positions[finding] for finding in findings], dtype=np.int64)
    factors = [network.factor_by_id[s] for s in subjects if s in network.factor_by_id]
    return Network(
        network.priors,
        network.leaks[rows],
        network.links[rows],
        diseases=network.diseases,
        findings=findings,
        levels=network.levels,
        factors=[replace(factor, requires=()) for factor in factors],
    )


def multipliers(network: Network, evidence: Evidence) -> Floats:
    """What the observed factors together multiply each disease's prior odds by."""
    logs = np.zeros(len(network.diseases))
    for seen in network.observations(evidence):
        logs += log_multipliers(network, odds_of(network, seen))
    return np.exp(np.minimum(logs, _MAX_LOG_MULTIPLIER))


def pinned(network: Network, evidence: Evidence, column: int, present: bool) -> Network:
    """The observed part, in which one disease is certainly present, or certainly absent."""
    priors = network.priors.copy()
    priors[column] = present
    return observed_part(network, evidence, priors=priors)


def log_chance(network: Network, evidence: Evidence, progress: Progress) -> float:
    """ln P(evidence), where impossible evidence is ordinary."""
    progress(0)
    try:
        return exact(network, evidence, progress=progress).log_evidence
    except ImpossibleEvidence:
        return -math.inf
