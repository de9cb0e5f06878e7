"""State-space abstraction (Wellman and Liu, 1994): sum over the base states, and renormalise."""

import numpy as np

from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.inference.compiled import work_clock
from bn2o_core.inference.posterior import Posterior, finish
from bn2o_core.inference.problem import pose
from bn2o_core.inference.rules import Rule, symbol_of
from bn2o_core.inference.states.partition import partition
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress


def abstraction(
    network: Network,
    evidence: Evidence,
    rule: Rule,
    *,
    max_seconds: float = MAX_SECONDS,
    progress: Progress = no_progress,
) -> Posterior:
    """Posteriors from the base states alone.

    Its `log_evidence` is ln P(evidence and a base state), which is never above the exact one.
    """
    started = work_clock()
    query = pose(network, evidence)
    states = partition(network, rule, progress)
    sums = states.sum_base_states(query, max_seconds, progress)
    if sums.total == -np.inf:
        raise ImpossibleEvidence(
            f"No base state explains the evidence at {rule}. Raise {symbol_of(rule)}."
        )
    log_evidence = sums.total + query.log_folded
    return finish(network, "abstraction", started, sums.probabilities, log_evidence)
