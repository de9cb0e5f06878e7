"""State-space aggregation (Kozlov and Singh, 1996, section 5.1).

One similar state σ stands for all states outside the base. Findings are independent given σ, so
its weight is P(σ) ∏_present P(f | σ) ∏_absent P(not f | σ), of which disease j gets the share
α_j = P(d_j | σ). Absent findings that are folded in first change the priors that σ is formed from,
and drop out of that product.
"""

import math

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.inference.arithmetic import add
from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.inference.compiled import kernel, work_clock
from bn2o_core.inference.posterior import Posterior, finish
from bn2o_core.inference.problem import fold_rows, pose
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
    fold_absent: bool = False,
    max_seconds: float = MAX_SECONDS,
    progress: Progress = no_progress,
) -> Posterior:
    """Posteriors from the base states and one similar state that stands for the rest.

    With `fold_absent`, the absent findings are folded into the priors, which is exact, before the
    similar state is formed. That is usually closer. The base states are the same either way.
    """
    started = work_clock()
    query = pose(network, evidence)
    states = partition(network, rule, progress)
    sums = states.sum_base_states(query, max_seconds, portion(progress, 0, 0.9))

    problem, log_folded = query.problem, query.log_folded
    if len(query.absent) and not fold_absent:
        # A level's higher rows are folded even so: given σ, they are not independent of its own.
        observed = np.concatenate([query.present, query.absent])
        problem, log_folded = fold_rows(network, query.priors, observed, query.higher)
    similar = states.merge(problem, max_seconds, portion(progress, 0.9, 1))
    probabilities, log_scale = np.empty(len(sums.by_disease)), log_folded - query.log_folded
    weights = (sums.total, sums.by_disease, similar.prior, similar.by_disease)
    findings = (similar.on, similar.off, len(query.present))
    total = _add_similar(*weights, *findings, log_scale, probabilities)
    return finish(network, "aggregation", started, probabilities, total + query.log_folded)


@kernel
def _add_similar(
    base: float,
    base_by_disease: Floats,
    similar: float,
    similar_by_disease: Floats,
    on: Floats,
    off: Floats,
    n_present: int,  # These come first among the findings.
    log_scale: float,  # From σ's weights to the base states'.
    probabilities: Floats,
) -> float:
    """All in logarithms, but for the probabilities that it fills. It gives the total weight."""
    if similar > -math.inf:
        for i in range(len(on)):
            log_scale += (on[i] if i < n_present else off[i]) - similar
    total = add(base, similar + log_scale, True)
    for j in range(len(probabilities)):
        from_similar = math.exp(similar_by_disease[j] + log_scale - total)
        probabilities[j] = math.exp(base_by_disease[j] - total) + from_similar
    return total
