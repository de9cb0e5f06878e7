"""State-space aggregation (Kozlov and Singh, 1996, section 5.1).

One similar state σ stands for all states outside the base. Findings are independent given σ, so
its weight is P(σ) ∏_present P(f | σ) ∏_absent P(not f | σ), of which disease j gets the share
α_j = P(d_j | σ).
"""

import numpy as np

from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.inference.compiled import work_clock
from bn2o_core.inference.posterior import Posterior, finish
from bn2o_core.inference.problem import Sums, fold
from bn2o_core.inference.rules import Rule
from bn2o_core.inference.states.partition import partition
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion


def aggregation(
    network: Network,
    evidence: Evidence,
    rule: Rule,
    *,
    max_seconds: float = MAX_SECONDS,
    progress: Progress = no_progress,
) -> Posterior:
    """Posteriors from the base states and one similar state that stands for the rest."""
    started = work_clock()
    problem, log_folded = fold(network, evidence)
    states = partition(network, rule, progress)
    base = states.sum_base_states(problem, log_folded, max_seconds, portion(progress, 0, 0.9))
    sums = Sums(base.total + log_folded, base.by_disease + log_folded)

    present, absent = network.locate(evidence)
    similar = states.similar_state(
        np.append(present, absent), max_seconds, portion(progress, 0.9, 1)
    )
    if similar.prior > -np.inf:
        joint = np.append(similar.on[: len(present)], similar.off[len(present) :])
        log_likelihood = (joint - similar.prior).sum()
        sums = Sums(
            np.logaddexp(sums.total, similar.prior + log_likelihood),
            np.logaddexp(sums.by_disease, similar.by_disease + log_likelihood),
        )
    return finish(network, "aggregation", started, sums.probabilities, sums.total)
